//! The encoding that HTML or XML declares for itself.

use encoding_rs::{Encoding, UTF_8};

use super::html::Tags;

/// The legacy encoding that is declared in the markup with which `start` begins, if it does begin with markup.
pub fn declared_encoding(start: &[u8]) -> Option<&'static Encoding> {
    let start = start.trim_ascii_start();
    start.starts_with(b"<").then_some(())?;
    let start = String::from_utf8_lossy(start);
    let declaration = start.strip_prefix("<?xml ").and_then(|rest| rest.split('>').next());
    let in_meta = || {
        Tags::new(&start, 0).filter(|tag| tag.name == "meta").find_map(|tag| match tag.get("charset") {
            Some(label) => Encoding::for_label(label.as_bytes()),
            None => parameter(
                &tag.get("content").filter(|_| tag.get("http-equiv").as_deref() == Some("content-type"))?,
                "charset",
            ),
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
