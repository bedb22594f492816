//! HTML's tags and character references, as the standard's tokenizer finds them.

use html5gum::{State, StringReader, Tokenizer};

use super::emitter::{Tag, TagEmitter};

/// No character reference is longer, in bytes.
const LONGEST_REFERENCE: usize = 34;

/// The tags of some markup, from a byte on.
pub struct Tags<'a> {
    markup: &'a str,
    start: usize,
    /// The end of the last tag.
    last: usize,
    tokenizer: Tokenizer<StringReader<'a>, TagEmitter<'a>>,
}

impl<'a> Tags<'a> {
    pub fn new(markup: &'a str, start: usize) -> Self {
        let tokenizer = Tokenizer::new_with_emitter(&markup[start..], TagEmitter::default());
        Self { markup, start, last: start, tokenizer }
    }

    /// The end tag of the element just opened, whose content has no tags.
    pub fn end_of(&mut self, name: &str) -> Option<Tag> {
        self.tokenizer.set_state(match name {
            "script" => State::ScriptData,
            "plaintext" => State::PlainText,
            _ => State::RawText,
        });
        self.next()
    }
}

impl Iterator for Tags<'_> {
    type Item = Tag;

    fn next(&mut self) -> Option<Tag> {
        let Ok(mut tag) = self.tokenizer.next()?;
        // A span is trusted only as far as it can slice the markup.
        let (markup, start) = (self.markup, self.start);
        let edge = |at: usize, least: usize| {
            ((start + at).max(least)..markup.len()).find(|&at| markup.is_char_boundary(at)).unwrap_or(markup.len())
        };
        let from = edge(tag.span.start, self.last);
        self.last = edge(tag.span.end, from);
        tag.span = from..self.last;
        Some(tag)
    }
}

/// The length and the value of the character reference with which `text` begins.
pub fn reference(text: &str) -> Option<(usize, String)> {
    let name = text.strip_prefix('&')?.bytes().take(LONGEST_REFERENCE);
    let length = 1 + name.take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'#').count();
    let written = &text[..length + usize::from(text[length..].starts_with(';'))];
    let mut decoded = Vec::new();
    Tokenizer::new_with_emitter(written, TagEmitter::with_text(&mut decoded)).for_each(drop);
    let mut decoded = String::from_utf8(decoded).ok().filter(|decoded| decoded != written)?;
    // An old name needs no semicolon, so letters may follow it: "&ccedilo".
    let first = decoded.chars().next()?.len_utf8();
    let rest = if written.ends_with(&decoded[first..]) { decoded.split_off(first).len() } else { 0 };
    Some((written.len() - rest, decoded))
}
