//! The formats that sentences are read from and written in. `docs/tagging.md` describes them.

pub mod cg;
pub mod conllu;
pub mod json;
mod reader;
pub mod table;
mod writer;

pub use crate::api::offsets::{Offsets, Unit};
use crate::api::sentence::Word;
use crate::pipeline::segment::Layout;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputFormat {
    Plain(Layout),
    Conllu,
    Cg,
}

impl InputFormat {
    /// How the text is segmented, unless its tokens are given.
    pub fn layout(self) -> Option<Layout> {
        match self {
            Self::Plain(layout) => Some(layout),
            Self::Conllu | Self::Cg => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Table,
    Conllu,
    Json,
    Cg,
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
#[inline]
pub fn has_space_after(word: &Word, source: &str) -> bool {
    if let Some(&byte @ ..0x7f) = source.as_bytes().get(word.span().end) {
        return byte <= b' ';
    }
    let mut after = source[word.span().end..].chars().filter(|&c| !crate::base::text::is_invisible(c));
    after.next().is_none_or(|c| c.is_whitespace() || c.is_control())
}

/// `text`, or `_` if it is empty.
pub fn or_blank(text: &str) -> &str {
    if text.is_empty() { "_" } else { text }
}
