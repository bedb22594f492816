//! The texts of the words in a store: forms, lemmas and spellings.

use super::values::Values;
use crate::base::cpu::prefetch;
use crate::lookup::class::{TextIndex, WordClass};
use crate::pack::template::Value;
use crate::pipeline::growth::{self, Growing};

/// Where the texts of one word start.
#[derive(Clone, Copy)]
pub struct FirstText(u32);

#[derive(Clone, Copy)]
struct Span {
    /// Where it is in the letters. A store is cleared long before 32 bits run out.
    start: u32,
    /// Twice its length, and one more if it is simple.
    length: u32,
    /// What the contextual weights know it as.
    value: Value,
}

#[derive(Default)]
pub struct Texts {
    letters: String,
    spans: Vec<Span>,
}

impl Texts {
    /// Adds the texts that `class` makes of `form`.
    pub fn add(&mut self, form: &str, class: &WordClass, values: &mut Values) -> FirstText {
        let first = FirstText(self.spans.len() as u32);
        if self.letters.capacity() - self.letters.len() < 256 {
            self.letters.reserve(growth::step(self.letters.len(), 1, 256));
        }
        class.spell(form, |pieces| {
            let start = self.letters.len();
            self.letters.extend(pieces);
            let text = Text::new(&self.letters[start..]);
            let (value, length) =
                (values.of_text(text), 2 * (self.letters.len() - start) + usize::from(text.is_simple));
            self.spans.make_room(1).push(Span { start: start as u32, length: length as u32, value });
        });
        first
    }

    #[inline(always)]
    fn span(&self, first: FirstText, index: TextIndex) -> Span {
        self.spans[first.0 as usize + usize::from(index.0)]
    }

    #[inline(always)]
    pub fn get(&self, first: FirstText, index: TextIndex) -> Text<'_> {
        let Span { start, length, .. } = self.span(first, index);
        Text::within(&self.letters, start as usize..start as usize + length as usize / 2, length % 2 == 1)
    }

    #[inline(always)]
    pub fn value(&self, first: FirstText, index: TextIndex) -> Value {
        self.span(first, index).value
    }

    #[inline(always)]
    pub fn prefetch(&self, first: FirstText) {
        prefetch(&self.spans, first.0 as usize + 1);
    }

    #[inline(always)]
    pub fn prefetch_letters(&self, first: FirstText, index: TextIndex) {
        prefetch(self.letters.as_bytes(), self.span(first, index).start as usize);
    }

    pub fn size(&self) -> usize {
        self.letters.len() + size_of_val(&self.spans[..])
    }

    pub fn clear(&mut self) {
        self.letters.clear();
        self.spans.clear();
    }
}

/// A text as a writer wants it.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    /// It is these bytes of a longer text.
    whole: &'a str,
    start: usize,
    end: usize,
    /// Whether it is known to have no space, and nothing else that an output format or a weights file treats apart.
    pub is_simple: bool,
}

impl<'a> Text<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        const IS_ODD: [bool; 256] = {
            let (mut table, mut byte) = ([false; 256], 0);
            while byte < 256 {
                table[byte] =
                    !matches!(byte as u8, b'!' | b'#'..=b'*' | b','..=b'[' | b']'..=b'~' | 0x80..=0xbf | 0xc3);
                byte += 1;
            }
            table
        };
        let is_odd = text.bytes().fold(text.is_empty(), |is_odd, byte| is_odd | IS_ODD[usize::from(byte)]);
        Self::within(text, 0..text.len(), !is_odd)
    }

    /// A part of a longer text.
    #[inline(always)]
    pub fn within(whole: &'a str, span: std::ops::Range<usize>, is_simple: bool) -> Self {
        Self { whole, start: span.start, end: span.end, is_simple }
    }

    #[inline]
    pub fn as_str(self) -> &'a str {
        &self.whole[self.start..self.end]
    }

    /// If it is simple and short: its bytes with some that follow, and its length. A copy of a fixed size needs no call
    /// and no branch on the length.
    #[inline(always)]
    pub fn padded(self) -> Option<(&'a [u8; 16], usize)> {
        let (padded, length) = (self.whole.as_bytes().get(self.start..)?.first_chunk()?, self.end - self.start);
        (self.is_simple & (length <= padded.len())).then_some((padded, length))
    }
}
