//! The text of HTML, as a browser would show it. The tokenizer finds the tags, and what lies between them is text.

use std::ops::Range;

use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{Span, State, Token, Tokenizer};

use super::{Break, Extract};

/// No character reference is longer, in bytes.
const LONGEST_REFERENCE: usize = 34;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Element {
    #[default]
    Inline,
    /// It stands between words.
    Object,
    LineBreak,
    Block,
    Preformatted,
    /// A block whose content has no tags.
    Title,
    /// Its content has no tags, and is not prose.
    Script,
    /// Its content has tags, and is not prose.
    Hidden,
}

impl Element {
    fn named(name: &[u8]) -> Self {
        match std::str::from_utf8(name).unwrap_or_default() {
            "br" => Self::LineBreak,
            "pre" => Self::Preformatted,
            "title" | "textarea" => Self::Title,
            "script" | "style" | "noscript" | "iframe" | "noembed" | "noframes" => Self::Script,
            "template" | "svg" | "math" => Self::Hidden,
            "img" | "input" | "button" | "label" | "select" | "audio" | "video" | "object" | "canvas" => Self::Object,
            "address" | "article" | "aside" | "blockquote" | "body" | "caption" | "center" | "dd" | "details"
            | "dialog" | "div" | "dl" | "dt" | "fieldset" | "figcaption" | "figure" | "footer" | "form" | "h1"
            | "h2" | "h3" | "h4" | "h5" | "h6" | "head" | "header" | "hgroup" | "hr" | "html" | "legend" | "li"
            | "main" | "menu" | "nav" | "ol" | "option" | "p" | "section" | "summary" | "table" | "td" | "th"
            | "tr" | "ul" => Self::Block,
            _ => Self::Inline,
        }
    }
}

/// A tag, or a comment or a doctype, which count as inline.
struct Tag {
    element: Element,
    /// 1 if it opens its element, -1 if it closes it, and 0 if it does both.
    depth: isize,
    span: Range<usize>,
}

/// How many elements of these kinds are open.
#[derive(Default)]
pub struct Reader {
    hidden: usize,
    preformatted: usize,
}

impl Reader {
    /// Reads from `start` up to the end of a tag, or to the very end if no more will come. Returns where it stopped.
    pub(super) fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        let markup = out.markup;
        // The tokenizer also gives a comment that the end cuts short.
        let mut tags = tags(markup, start).take_while(|tag| is_last || tag.span.end < markup.len());
        let mut at = start;
        while let Some(tag) = tags.next() {
            self.text(at..tag.span.start, out);
            self.tag(&tag, out);
            at = tag.span.end;
            if tag.depth > 0 && matches!(tag.element, Element::Script | Element::Title) {
                let close = match tags.next() {
                    Some(close) => close.span,
                    None if is_last => markup.len()..markup.len(),
                    // The tokenizer can only start again from the opening tag.
                    None => return tag.span.start,
                };
                if tag.element == Element::Title {
                    self.text(at..close.start, out);
                    self.tag(&tag, out);
                }
                at = close.end;
            }
        }
        if !is_last {
            return at;
        }
        // What gave no tag though it looks like one was cut short.
        let rest = &markup.as_bytes()[at..];
        let cut =
            rest.windows(2).position(|pair| pair[0] == b'<' && (pair[1].is_ascii_alphabetic() || pair[1] == b'/'));
        self.text(at..at + cut.unwrap_or(rest.len()), out);
        markup.len()
    }

    fn text(&self, span: Range<usize>, out: &mut Extract) {
        if self.hidden == 0 {
            out.add(span, self.preformatted > 0);
        }
    }

    fn tag(&mut self, tag: &Tag, out: &mut Extract) {
        match tag.element {
            Element::Hidden => {
                self.hidden = self.hidden.saturating_add_signed(tag.depth);
                out.separate(Break::Space);
            }
            _ if self.hidden > 0 => {}
            Element::Inline | Element::Script => {}
            Element::Object => out.separate(Break::Space),
            Element::LineBreak => out.break_line(),
            Element::Block | Element::Title => out.separate(Break::Paragraph),
            Element::Preformatted => {
                self.preformatted = self.preformatted.saturating_add_signed(tag.depth);
                out.separate(Break::Paragraph);
            }
        }
    }
}

/// The tags of `markup` from the byte `start` on.
fn tags(markup: &str, start: usize) -> impl Iterator<Item = Tag> {
    let mut open = (Element::Inline, 0);
    let emitter = CallbackEmitter::new(move |event: CallbackEvent<'_>, span: Span<usize>| {
        let (element, depth, from) = match event {
            CallbackEvent::OpenStartTag { name } => {
                open = (Element::named(name), span.start);
                return None;
            }
            CallbackEvent::CloseStartTag { self_closing } => (open.0, isize::from(!self_closing), open.1),
            CallbackEvent::EndTag { name } => (Element::named(name), -1, span.start),
            CallbackEvent::Comment { .. } | CallbackEvent::Doctype { .. } => (Element::Inline, 0, span.start),
            _ => return None,
        };
        Some(Tag { element, depth, span: from..span.end })
    });
    let (markup, mut last) = (&markup[start..], 0);
    let mut tokenizer = Tokenizer::new_with_emitter(markup, emitter);
    std::iter::from_fn(move || {
        let Ok(tag) = tokenizer.next()?;
        match tag.element {
            Element::Script if tag.depth > 0 => tokenizer.set_state(State::RawText),
            Element::Title if tag.depth > 0 => tokenizer.set_state(State::RcData),
            _ => {}
        }
        // A span is trusted only as far as it can slice the markup.
        let edge = |at: usize, least: usize| (at.max(least)..markup.len()).find(|&at| markup.is_char_boundary(at));
        let from = edge(tag.span.start, last).unwrap_or(markup.len());
        last = edge(tag.span.end, from).unwrap_or(markup.len());
        Some(Tag { span: start + from..start + last, ..tag })
    })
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
