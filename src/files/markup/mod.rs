//! Markup to plain text, with a map back to the markup's own offsets.

mod charset;
mod extract;
mod html;
mod markdown;
mod origin;
mod subtitles;
mod xml;

pub use self::charset::declared_encoding;
use self::extract::{Extract, Seam};
pub use self::origin::{Flaw, Origin};
pub use self::subtitles::is_subtitles;

/// A kind of markup that text is taken out of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    /// A page or a fragment.
    Html,
    /// CommonMark, with GitHub's extensions.
    Markdown,
    /// TEI, or any other XML.
    Xml,
    /// SRT, WebVTT, ASS and others, which are told apart by their content.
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
    Markdown(markdown::Reader),
    Xml(xml::Reader),
    Subtitles(subtitles::Reader),
}

impl Reader {
    /// Reads from `start` on all that more markup cannot change. Returns where it stopped.
    fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        match self {
            Self::Html(reader) => reader.read(start, is_last, out),
            Self::Markdown(reader) => reader.read(start, is_last, out),
            Self::Xml(reader) => reader.read(start, is_last, out),
            Self::Subtitles(reader) => match reader.other_markup(&out.markup[start..]) {
                Some(markup) => {
                    *self = Self::new(markup);
                    self.read(start, is_last, out)
                }
                None => reader.read(start, is_last, out),
            },
        }
    }

    fn new(markup: Markup) -> Self {
        match markup {
            Markup::Html => Self::Html(html::Reader::default()),
            Markup::Markdown => Self::Markdown(markdown::Reader::default()),
            Markup::Xml => Self::Xml(xml::Reader::default()),
            Markup::Subtitles => Self::Subtitles(subtitles::Reader::default()),
        }
    }
}

impl Extractor {
    pub fn new(markup: Markup) -> Self {
        Self { reader: Reader::new(markup), origin: Origin::default(), read: 0, unread: 0, seam: Seam::default() }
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
            let mut out = Extract::new(&markup, text, &mut self.origin, &mut self.seam);
            self.read = self.reader.read(self.read, is_last, &mut out);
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
