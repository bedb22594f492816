//! HTML's tags and character references, as the standard's tokenizer finds them.

use std::ops::Range;

use html5gum::emitters::callback::{Callback, CallbackEmitter, CallbackEvent};
use html5gum::{Span, State, StringReader, Token, Tokenizer};

/// No character reference is longer, in bytes.
const LONGEST_REFERENCE: usize = 34;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum TagKind {
    Start,
    /// A start tag that ends in `/>`.
    Empty,
    End,
    /// A comment, a doctype or a processing instruction.
    #[default]
    Other,
}

#[derive(Default)]
pub struct Tag {
    pub kind: TagKind,
    /// In lower case.
    pub name: String,
    pub span: Range<usize>,
    /// Whether it has the attribute `color`, `face` or `size`.
    pub is_styled: bool,
    /// Whether an attribute's value is HTML's media type.
    pub names_html: bool,
}

/// Gathers the tokenizer's events into tags.
#[derive(Default)]
struct Gatherer(Tag);

impl Callback<Tag, usize> for Gatherer {
    fn handle_event(&mut self, event: CallbackEvent<'_>, span: Span<usize>) -> Option<Tag> {
        let tag = |kind, name| Tag {
            kind,
            name: String::from_utf8_lossy(name).into_owned(),
            span: span.start..span.end,
            ..Tag::default()
        };
        match event {
            CallbackEvent::OpenStartTag { name } => self.0 = tag(TagKind::Start, name),
            CallbackEvent::AttributeName { name: b"color" | b"face" | b"size" } => self.0.is_styled = true,
            CallbackEvent::AttributeValue { value: b"text/html" | b"application/xhtml+xml" } => {
                self.0.names_html = true
            }
            CallbackEvent::CloseStartTag { self_closing } => {
                self.0.kind = if self_closing { TagKind::Empty } else { TagKind::Start };
                self.0.span.end = span.end;
                return Some(std::mem::take(&mut self.0));
            }
            CallbackEvent::EndTag { name } => return Some(tag(TagKind::End, name)),
            CallbackEvent::Comment { .. }
            | CallbackEvent::Doctype { .. }
            | CallbackEvent::ProcessingInstruction { .. } => return Some(tag(TagKind::Other, b"")),
            _ => {}
        }
        None
    }
}

/// The tags of some markup, from a byte on.
pub struct Tags<'a> {
    markup: &'a str,
    start: usize,
    /// The end of the last tag.
    last: usize,
    tokenizer: Tokenizer<StringReader<'a>, CallbackEmitter<Gatherer, Tag, usize>>,
}

impl<'a> Tags<'a> {
    pub fn new(markup: &'a str, start: usize) -> Self {
        let tokenizer = Tokenizer::new_with_emitter(&markup[start..], CallbackEmitter::new(Gatherer::default()));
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
        let Ok(tag) = self.tokenizer.next()?;
        // A span is trusted only as far as it can slice the markup.
        let (markup, start) = (self.markup, self.start);
        let edge = |at: usize, least: usize| {
            ((start + at).max(least)..markup.len()).find(|&at| markup.is_char_boundary(at)).unwrap_or(markup.len())
        };
        let from = edge(tag.span.start, self.last);
        self.last = edge(tag.span.end, from);
        Some(Tag { span: from..self.last, ..tag })
    }
}

/// The length and the value of the character reference with which `text` begins.
pub fn reference(text: &str) -> Option<(usize, String)> {
    let name = text.strip_prefix('&')?.bytes().take(LONGEST_REFERENCE);
    let length = 1 + name.take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'#').count();
    let written = &text[..length + usize::from(text[length..].starts_with(';'))];
    let decoded = Tokenizer::new(written).flatten().filter_map(|token| match token {
        Token::String(text) => Some(text.to_vec()),
        _ => None,
    });
    let mut decoded = String::from_utf8(decoded.flatten().collect()).ok().filter(|decoded| decoded != written)?;
    // An old name needs no semicolon, so letters may follow it: "&ccedilo".
    let first = decoded.chars().next()?.len_utf8();
    let rest = if written.ends_with(&decoded[first..]) { decoded.split_off(first).len() } else { 0 };
    Some((written.len() - rest, decoded))
}
