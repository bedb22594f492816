//! The formats that sentences are read from and written in. `docs/tagging.md` describes them.

#[cfg(feature = "cli")]
pub mod cells;
pub mod cg;
pub mod conllu;
mod explained;
pub mod json;
mod reader;
pub mod table;
mod vrt;
mod writer;

use std::borrow::Cow;

pub(crate) use self::writer::Opening;
pub use crate::api::offsets::{Offsets, Unit};
use crate::api::sentence::Word;
use crate::files::markup::Markup;
use crate::lookup::Lookup;
use crate::pack::Pack;
use crate::pipeline::segment::Layout;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputFormat {
    Plain(Layout),
    Marked(Markup),
    Conllu,
    Cg,
}

impl InputFormat {
    /// How the text is segmented, unless its tokens are given.
    pub fn layout(self) -> Option<Layout> {
        match self {
            Self::Plain(layout) => Some(layout),
            Self::Marked(_) => Some(Layout::Text),
            Self::Conllu | Self::Cg => None,
        }
    }

    pub fn markup(self) -> Option<Markup> {
        if let Self::Marked(markup) = self { Some(markup) } else { None }
    }
}

/// The input formats of text that may be checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Prose {
    #[default]
    Text,
    Lines,
    Html,
    Markdown,
    Xml,
    Subtitles,
}

impl Prose {
    pub fn format(self) -> InputFormat {
        match self {
            Self::Text | Self::Lines => InputFormat::Plain(self.layout()),
            Self::Html => InputFormat::Marked(Markup::Html),
            Self::Markdown => InputFormat::Marked(Markup::Markdown),
            Self::Xml => InputFormat::Marked(Markup::Xml),
            Self::Subtitles => InputFormat::Marked(Markup::Subtitles),
        }
    }

    pub fn layout(self) -> Layout {
        if self == Self::Lines { Layout::Lines } else { Layout::Text }
    }
}

/// The input formats of a record's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum FieldFormat {
    #[default]
    Text,
    Html,
    Markdown,
    Xml,
    Subtitles,
}

impl FieldFormat {
    pub fn format(self) -> InputFormat {
        match self {
            Self::Text => Prose::Text,
            Self::Html => Prose::Html,
            Self::Markdown => Prose::Markdown,
            Self::Xml => Prose::Xml,
            Self::Subtitles => Prose::Subtitles,
        }
        .format()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Table(table::TableStyle),
    Conllu,
    Json,
    Cg,
    Vrt,
}

/// Appends to a buffer, which cannot fail.
pub trait Put {
    fn put(&mut self, text: &str) -> &mut Self;
    fn put_number(&mut self, number: usize) -> &mut Self;
}

impl Put for Vec<u8> {
    #[inline]
    fn put(&mut self, text: &str) -> &mut Self {
        self.extend_from_slice(text.as_bytes());
        self
    }

    #[inline]
    fn put_number(&mut self, number: usize) -> &mut Self {
        if number >= 100 {
            return self.put(itoa::Buffer::new().format(number));
        }
        let (tens, units) = (b'0' + number as u8 / 10, b'0' + number as u8 % 10);
        self.extend_from_slice(&[if number < 10 { units } else { tens }, units]);
        self.truncate(self.len() - usize::from(number < 10));
        self
    }
}

/// Whether white space, or the end of the text, follows a word's token.
#[inline(always)]
pub fn has_space_after(word: &Word, source: &str) -> bool {
    match source.as_bytes().get(word.span().end) {
        Some(&byte @ ..0x7f) => byte <= b' ',
        _ => starts_with_space(&source[word.span().end..]),
    }
}

fn starts_with_space(text: &str) -> bool {
    let mut after = text.chars().filter(|&c| !crate::base::text::is_invisible(c));
    after.next().is_none_or(|c| c.is_whitespace() || c.is_control())
}

/// A token on one line, for the formats that give each a line.
pub fn one_line<'t>(token: &'t str, pack: &Pack) -> Cow<'t, str> {
    Lookup::new(pack).unbroken(token)
}

/// `text`, or `_` if it is empty.
pub fn or_blank(text: &str) -> &str {
    if text.is_empty() { "_" } else { text }
}
