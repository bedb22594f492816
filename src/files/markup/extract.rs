//! The text that a reader of markup writes, with the white space between its pieces.

use std::ops::Range;

use super::origin::{Flaw, Origin};
use super::{html, subtitles};

/// What separates two pieces of text. Of several in a row, the greatest counts.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Break {
    #[default]
    None,
    /// A space between a small letter and a capital, as in `<span>Início</span><span>Notícias</span>`.
    BeforeCapital,
    /// A space between two letters or digits.
    Word,
    Space,
    Line,
    /// A line of a cue, which a dash gives to another speaker.
    CueLine,
    /// A new cue, which may go on with the sentence.
    Cue,
    Paragraph,
}

/// How a stretch of markup with no tags is read.
#[derive(Clone, Copy)]
pub struct Content {
    /// Whether the end of a line is a line break, and not a space.
    pub keeps_lines: bool,
    pub has_references: bool,
}

impl Content {
    pub const ESCAPED: Self = Self { keeps_lines: false, has_references: true };
    pub const LITERAL: Self = Self { keeps_lines: false, has_references: false };
}

/// The last character of the text so far, and the break after it, which is written only when more text comes.
#[derive(Default)]
pub struct Seam {
    last: Option<char>,
    pending: Break,
    /// Whether an inline element has ended since that character.
    is_after_element: bool,
    /// Whether the word goes on, whatever white space comes first.
    is_joined: bool,
    has_flaw: bool,
}

/// What a reader writes to.
pub struct Extract<'a> {
    pub markup: &'a str,
    /// Where `markup` starts in that of the origin.
    base: usize,
    text: &'a mut String,
    origin: &'a mut Origin,
    seam: &'a mut Seam,
}

impl<'a> Extract<'a> {
    pub fn new(markup: &'a str, text: &'a mut String, origin: &'a mut Origin, seam: &'a mut Seam) -> Self {
        Self { markup, base: 0, text, origin, seam }
    }

    /// For reading `part` in place of as many bytes of the markup from `start` on.
    pub fn within<'b>(&'b mut self, start: usize, part: &'b str) -> Extract<'b> {
        Extract { markup: part, base: self.base + start, text: self.text, origin: self.origin, seam: self.seam }
    }

    pub fn separate(&mut self, by: Break) {
        if !self.seam.is_joined || by == Break::Paragraph {
            self.seam.pending = self.seam.pending.max(by);
        }
    }

    /// Two in a row make a blank line.
    pub fn break_line(&mut self) {
        self.separate(if self.seam.pending >= Break::Line { Break::Paragraph } else { Break::Line });
    }

    /// Goes on with the last word. After a hyphen it breaks the line, so that the lexicon decides whose the hyphen is.
    pub fn join(&mut self) {
        if self.seam.pending < Break::Paragraph {
            self.seam.pending = if self.seam.last == Some('-') { Break::Line } else { Break::None };
            self.seam.is_joined = true;
        }
    }

    pub fn end_inline(&mut self) {
        self.seam.is_after_element = true;
    }

    /// Starts an inline element, which is separated `by` this from one that has just ended.
    pub fn start_inline(&mut self, by: Break) {
        if self.seam.is_after_element {
            self.separate(by);
        }
    }

    /// Notes a flaw at a byte of the markup, unless the document has had one.
    pub fn note(&mut self, flaw: Flaw, byte: usize) {
        if !std::mem::replace(&mut self.seam.has_flaw, true) {
            self.origin.flaw = Some((flaw, self.base + byte));
        }
    }

    /// Adds the markup's `span`, which has no tags.
    pub fn add(&mut self, span: Range<usize>, content: Content) {
        let (markup, mut at) = (&self.markup[..span.end], span.start);
        while let Some(&first) = markup.as_bytes().get(at) {
            let rest = &markup[at..];
            let length = if first.is_ascii_whitespace() {
                let ends_line = first == b'\n' || (first == b'\r' && !rest.starts_with("\r\n"));
                if content.keeps_lines && ends_line {
                    self.break_line()
                } else {
                    self.separate(Break::Space)
                }
                1
            } else if let Some((length, decoded)) = content.has_references.then(|| html::reference(rest)).flatten() {
                self.replace(at..at + length, &decoded);
                length
            } else {
                let ends = |&byte: &u8| byte == b'&' || byte.is_ascii_whitespace();
                let length = 1 + rest.as_bytes()[1..].iter().take_while(|byte| !ends(byte)).count();
                self.write(&rest[..length], at..at + length);
                length
            };
            at += length;
        }
    }

    /// Adds the `text` that the markup's `span` stands for.
    pub fn replace(&mut self, span: Range<usize>, text: &str) {
        match text.trim_ascii() {
            "" => self.separate(Break::Space),
            text => self.write(text, span),
        }
    }

    fn write(&mut self, text: &str, source: Range<usize>) {
        let pending = std::mem::take(&mut self.seam.pending);
        (self.seam.is_after_element, self.seam.is_joined) = (false, false);
        if let Some(last) = std::mem::replace(&mut self.seam.last, text.chars().next_back()) {
            *self.text += match pending {
                Break::BeforeCapital if last.is_lowercase() && text.starts_with(char::is_uppercase) => " ",
                Break::Word if last.is_alphanumeric() && text.starts_with(char::is_alphanumeric) => " ",
                Break::None | Break::BeforeCapital | Break::Word => "",
                Break::Space => " ",
                Break::Line => "\n",
                Break::CueLine | Break::Cue if subtitles::goes_on(last, text, pending == Break::Cue) => "\n",
                _ => "\n\n",
            };
        }
        self.origin
            .note(self.text.len()..self.text.len() + text.len(), self.base + source.start..self.base + source.end);
        *self.text += text;
    }
}

/// Whether `name` is one of the space-separated `names`.
pub fn is_among(name: &str, names: &str) -> bool {
    names.as_bytes().split(|&byte| byte == b' ').any(|known| known == name.as_bytes())
}
