//! Segmentation: text into sentences of tokens, with offsets into the text as it was given.

mod conventions;
mod marks;
mod sentences;
mod tokens;

use self::marks::{Lists, Marker};
use self::sentences::{Boundaries, LOOKAHEAD};
use self::tokens::Kind;
pub use self::tokens::{Gap, Token, Tokens};
use crate::lookup::Lookup;
use crate::pack::Pack;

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
    /// The paragraph's lists.
    lists: Lists,
}

impl Segmenter {
    pub fn reset(&mut self) {
        self.tokens.clear();
        self.lists.clear();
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
                _ if next.gap >= Gap::Item || length == LONGEST_SENTENCE => true,
                Layout::Text => boundaries.ends_before(&self.tokens, length),
                Layout::Lines => next.gap >= Gap::Line,
                Layout::Vertical => next.gap == Gap::Page,
            };
            if ends {
                break;
            }
            length += 1;
        }
        self.given = length.min(self.tokens.len());
        if layout != Layout::Vertical
            && let Some(at) = boundaries.final_letter(&self.tokens[..self.given])
        {
            let token = self.tokens[at];
            self.tokens[at] = Token { end: token.end - 1, kind: Kind::Word, ..token };
            self.tokens.insert(at + 1, Token { start: token.end - 1, gap: Gap::None, kind: Kind::Terminal, ..token });
            self.given += 1;
        }
        &self.tokens[..self.given]
    }

    /// Cuts the last sentence short, before the token that starts at the byte `start`, unless no sentence could end there.
    pub fn end_before(&mut self, start: usize) -> &[Token] {
        let length = self.tokens.partition_point(|token| token.start < start);
        let (head, tail) = self.tokens.split_at(length);
        let is_title = |token: &Token| matches!(token.kind, Kind::Title | Kind::Label | Kind::Initial);
        let is_short_word = |token: &Token| token.kind == Kind::Word && token.end - token.start <= 4;
        // A title stays with its name, and with the article before it.
        let is_bound = head
            .last()
            .is_some_and(|last| is_title(last) || (is_short_word(last) && tail.first().is_some_and(is_title)));
        if !is_bound && head.iter().any(|token| !matches!(token.kind, Kind::Sign | Kind::Marker)) {
            self.given = length;
        }
        &self.tokens[..self.given]
    }

    #[inline]
    fn read(&mut self, text: &str, layout: Layout, pack: &Pack) -> bool {
        let Some(mut token) = Tokens::new(text, self.at, pack).joining_lines(layout == Layout::Text).next() else {
            self.at = text.len();
            return false;
        };
        let is_first = self.at == 0;
        self.at = token.end;
        match layout {
            Layout::Text if token.gap != Gap::Space || is_first => return self.read_marks(text, token, is_first, pack),
            Layout::Vertical => {
                // Further columns, after a tab, are not the token's.
                let rest = &text[token.start..];
                let line = &rest[..rest.find(['\n', '\r']).unwrap_or(rest.len())];
                token.end = token.start + line.split('\t').next().unwrap_or(line).trim_end().len();
                self.at = token.start + line.len();
            }
            _ => {}
        }
        self.tokens.push(token);
        true
    }

    /// Keeps `token`, and reads the rest of any list marker or footnote mark that it begins.
    fn read_marks(&mut self, text: &str, mut token: Token, is_first: bool, pack: &Pack) -> bool {
        let mark = if is_first || token.gap >= Gap::Line {
            self.marker_end(text, &mut token).map(|end| (end, Kind::Marker))
        } else if self.tokens.last().is_some_and(|last| last.kind != Kind::Word) {
            marks::note_end(text, token.start, &self.tokens).map(|end| (end, Kind::Note))
        } else {
            None
        };
        let Some((end, kind)) = mark.filter(|mark| token.end <= mark.0) else {
            self.tokens.push(token);
            return true;
        };
        for token in [token].into_iter().chain(Tokens::new(text, self.at, pack).take_while(|token| token.end <= end)) {
            self.tokens.push(Token { kind, ..token });
            self.at = token.end;
        }
        true
    }

    /// Where the marker ends, if `token`, the first of its line, opens an item.
    fn marker_end(&mut self, text: &str, token: &mut Token) -> Option<usize> {
        if token.gap == Gap::Paragraph || self.lists.ends_with_heading() {
            self.lists.clear();
            token.gap = token.gap.max(Gap::Item);
        }
        let marker = Marker::at(text, token.start)?;
        if let Some(previous) = self.tokens.last().filter(|_| token.gap < Gap::Item) {
            marker.opens_item(text, previous, &self.lists).then_some(())?;
            token.gap = Gap::Item;
        }
        Some(self.lists.add(marker, text))
    }
}
