//! The encoding that HTML or XML declares for itself.

use encoding_rs::{Encoding, UTF_8};
use html5gum::{Token, Tokenizer};

/// The legacy encoding that is declared in the markup with which `start` begins, if it does begin with markup.
pub fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let start = start.trim_ascii_start();
    start.starts_with(b"<").then_some(())?;
    let start = String::from_utf8_lossy(start);
    let declaration = start.strip_prefix("<?xml ").and_then(|rest| rest.split('>').next());
    let in_meta = || {
        Tokenizer::new(&*start).flatten().find_map(|token| match token {
            Token::StartTag(tag) if tag.name.as_slice() == b"meta" => {
                let get = |name: &str| Some(String::from_utf8_lossy(tag.attributes.get(name.as_bytes())?));
                let is_type = get("http-equiv").is_some_and(|name| name.eq_ignore_ascii_case("content-type"));
                match get("charset") {
                    Some(label) => Encoding::for_label(label.as_bytes()),
                    None => parameter(&get("content").filter(|_| is_type)?.to_ascii_lowercase(), "charset"),
                }
            }
            _ => None,
        })
    };
    let declared = declaration.and_then(|declaration| parameter(declaration, "encoding")).or_else(in_meta)?;
    // What could be read this far is not UTF-16, whatever it says.
    (declared != UTF_8 && declared.is_ascii_compatible()).then_some(declared)
}

/// The encoding that `name=LABEL` gives in `text`.
fn parameter(text: &str, name: &str) -> Option<&'static Encoding> {
    let value = text.split_once(name)?.1.trim_start().strip_prefix('=')?.trim_start_matches([' ', '"', '\'']);
    Encoding::for_label(value.split([' ', ';', '"', '\'']).next()?.as_bytes())
}
