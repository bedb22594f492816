//! Segmentation: text into sentences of tokens, with offsets into the text as it was given.

mod sentences;
mod tokens;

use self::sentences::{Boundaries, LOOKAHEAD};
pub use self::tokens::{Gap, Token, Tokens};
use crate::pack::Pack;
use crate::pipeline::lookup::Lookup;

/// A sentence is cut after this many tokens, which bounds the time and the memory that any text takes.
pub const LONGEST_SENTENCE: usize = 1000;

/// How a text marks its sentences and tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Layout {
    /// Running text. A blank line ends a paragraph.
    #[default]
    Text,
    /// One sentence a line.
    Lines,
    /// One token a line. A blank line ends a sentence.
    Vertical,
}

/// Gives the sentences of a text one at a time. It keeps its buffer from text to text.
#[derive(Default)]
pub struct Segmenter {
    /// The last sentence given, then the tokens read past it.
    tokens: Vec<Token>,
    given: usize,
    at: usize,
}

impl Segmenter {
    pub fn reset(&mut self) {
        self.tokens.clear();
        (self.given, self.at) = (0, 0);
    }

    /// The tokens of the next sentence; none at the end of the text.
    pub fn next(&mut self, text: &str, layout: Layout, pack: &Pack) -> &[Token] {
        self.tokens.drain(..self.given);
        let boundaries = Boundaries { text, lookup: Lookup::new(pack) };
        let mut length = 1;
        loop {
            while self.tokens.len() < length + LOOKAHEAD && self.read(text, layout, pack) {}
            let Some(next) = self.tokens.get(length) else { break };
            let ends = match layout {
                _ if next.gap == Gap::Paragraph || length == LONGEST_SENTENCE => true,
                Layout::Text => boundaries.ends_before(&self.tokens, length),
                Layout::Lines => next.gap == Gap::Line,
                Layout::Vertical => false,
            };
            if ends {
                break;
            }
            length += 1;
        }
        self.given = length.min(self.tokens.len());
        &self.tokens[..self.given]
    }

    /// Cuts the last sentence short, before the token that starts at the byte `start`.
    pub fn end_before(&mut self, start: usize) -> &[Token] {
        self.given = self.tokens.partition_point(|token| token.start < start);
        &self.tokens[..self.given]
    }

    fn read(&mut self, text: &str, layout: Layout, pack: &Pack) -> bool {
        let Some(mut token) = Tokens::new(text, self.at, &pack.specials).next() else {
            self.at = text.len();
            return false;
        };
        if layout == Layout::Vertical {
            // Further columns, after a tab, are not the token's.
            let rest = &text[token.start..];
            let line = &rest[..rest.find(['\n', '\r']).unwrap_or(rest.len())];
            token.end = token.start + line.split('\t').next().unwrap_or(line).trim_end().len();
            self.at = token.start + line.len();
        } else {
            self.at = token.end;
        }
        self.tokens.push(token);
        true
    }
}
