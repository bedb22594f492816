//! Positions in a text, in the unit that a caller counts in.

use std::ops::Range;
use std::sync::Arc;

use crate::files::markup::Origin;

/// What offsets count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Unit {
    #[default]
    Chars,
    Utf8,
    Utf16,
}

impl Unit {
    pub fn length(self, text: &str) -> usize {
        match self {
            Self::Chars => text.chars().count(),
            Self::Utf8 => text.len(),
            Self::Utf16 => text.encode_utf16().count(),
        }
    }
}

/// Turns byte positions in one text into offsets. It is quick when each position is near the last.
pub struct Offsets {
    unit: Unit,
    byte: usize,
    offset: usize,
    /// If the text was taken out of markup, offsets count in that.
    origin: Option<Arc<Origin>>,
}

impl Offsets {
    /// `start` is the offset of the text's first byte.
    pub fn new(unit: Unit, start: usize) -> Self {
        Self { unit, byte: 0, offset: start, origin: None }
    }

    pub(crate) fn through(self, origin: Option<Arc<Origin>>) -> Self {
        Self { origin, ..self }
    }

    /// The offsets of a span's start and end.
    #[inline]
    pub fn span(&mut self, text: &str, span: Range<usize>) -> [usize; 2] {
        let Some(origin) = self.origin.take() else { return [span.start, span.end].map(|byte| self.at(text, byte)) };
        let start = origin.start(span.start);
        let offsets = [start, origin.end(span.end).max(start)].map(|byte| self.at(&origin.markup, byte));
        self.origin = Some(origin);
        offsets
    }

    /// The offset of a byte. Only [`Self::span`] can tell where that is in markup.
    #[inline]
    pub fn at(&mut self, text: &str, byte: usize) -> usize {
        debug_assert!(self.origin.is_none());
        if byte >= self.byte {
            self.offset += self.unit.length(&text[self.byte..byte]);
        } else {
            self.offset -= self.unit.length(&text[byte..self.byte]);
        }
        self.byte = byte;
        self.offset
    }
}
