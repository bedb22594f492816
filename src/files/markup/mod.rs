//! Markup to plain text, with a map back to the markup's own offsets.

mod html;
mod origin;
mod subtitles;

use std::ops::Range;

pub use self::origin::Origin;
pub use self::subtitles::is_timing;

/// A kind of markup that text is taken out of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    /// A page or a fragment.
    Html,
    /// SRT or WebVTT.
    Subtitles,
}

/// Takes the text out of markup that may arrive in blocks.
pub struct Extractor {
    reader: Reader,
    /// The markup that has come and has not been taken, and how much of it has been read.
    origin: Origin,
    read: usize,
    /// How much was left unread the last time.
    unread: usize,
    seam: Seam,
}

enum Reader {
    Html(html::Reader),
    Subtitles(subtitles::Reader),
}

impl Extractor {
    pub fn new(markup: Markup) -> Self {
        let reader = match markup {
            Markup::Html => Reader::Html(html::Reader::default()),
            Markup::Subtitles => Reader::Subtitles(subtitles::Reader::default()),
        };
        Self { reader, origin: Origin::default(), read: 0, unread: 0, seam: Seam::default() }
    }

    /// Where more markup is to be added.
    pub fn markup(&mut self) -> &mut String {
        &mut self.origin.markup
    }

    /// Adds to `text` all that more markup cannot change.
    pub fn extract(&mut self, text: &mut String, is_last: bool) {
        let markup = std::mem::take(&mut self.origin.markup);
        // Doubling keeps the work linear in a long script.
        if is_last || markup.len() - self.read >= 2 * self.unread {
            let mut out = Extract { markup: &markup, text, origin: &mut self.origin, seam: &mut self.seam };
            self.read = match &mut self.reader {
                Reader::Html(reader) => reader.read(self.read, is_last, &mut out),
                Reader::Subtitles(reader) => reader.read(self.read, is_last, &mut out),
            };
            self.unread = markup.len() - self.read;
        }
        self.origin.markup = markup;
    }

    /// Takes the origin of the first `length` bytes of the text.
    pub fn take(&mut self, length: usize) -> Origin {
        let rest = self.origin.split_off(length, self.read);
        self.read -= self.origin.markup.len();
        std::mem::replace(&mut self.origin, rest)
    }
}

/// What separates two pieces of text.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Break {
    #[default]
    None,
    Space,
    Line,
    /// A line of a cue, which a dash gives to another speaker.
    CueLine,
    /// A new cue, which may go on with the sentence.
    Cue,
    Paragraph,
}

/// The last character of the text so far, and the break after it, which is written only when more text comes.
#[derive(Default)]
struct Seam {
    last: Option<char>,
    pending: Break,
}

/// What a reader writes to.
struct Extract<'a> {
    markup: &'a str,
    text: &'a mut String,
    origin: &'a mut Origin,
    seam: &'a mut Seam,
}

impl Extract<'_> {
    fn separate(&mut self, by: Break) {
        self.seam.pending = self.seam.pending.max(by);
    }

    /// Two in a row make a blank line.
    fn break_line(&mut self) {
        self.separate(if self.seam.pending >= Break::Line { Break::Paragraph } else { Break::Line });
    }

    /// Adds the markup's `span`, which has no tags, with its character references decoded.
    fn add(&mut self, span: Range<usize>, keeps_lines: bool) {
        let (markup, mut at) = (&self.markup[..span.end], span.start);
        while let Some(&first) = markup.as_bytes().get(at) {
            let rest = &markup[at..];
            let length = if first.is_ascii_whitespace() {
                let ends_line = first == b'\n' || (first == b'\r' && !rest.starts_with("\r\n"));
                if keeps_lines && ends_line {
                    self.break_line()
                } else {
                    self.separate(Break::Space)
                }
                1
            } else if let Some((length, decoded)) = html::reference(rest) {
                match decoded.trim_ascii() {
                    "" => self.separate(Break::Space),
                    decoded => self.write(decoded, at..at + length),
                }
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

    fn write(&mut self, text: &str, source: Range<usize>) {
        let pending = std::mem::take(&mut self.seam.pending);
        if let Some(last) = std::mem::replace(&mut self.seam.last, text.chars().next_back()) {
            *self.text += match pending {
                Break::None => "",
                Break::Space => " ",
                Break::Line => "\n",
                Break::CueLine | Break::Cue if subtitles::goes_on(last, text, pending == Break::Cue) => "\n",
                _ => "\n\n",
            };
        }
        self.origin.note(self.text.len()..self.text.len() + text.len(), source);
        *self.text += text;
    }
}
