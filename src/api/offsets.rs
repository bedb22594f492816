//! Positions in a text, in the unit that a caller counts in.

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
}

impl Offsets {
    /// `start` is the offset of the text's first byte.
    pub fn new(unit: Unit, start: usize) -> Self {
        Self { unit, byte: 0, offset: start }
    }

    pub fn at(&mut self, text: &str, byte: usize) -> usize {
        if byte >= self.byte {
            self.offset += self.unit.length(&text[self.byte..byte]);
        } else {
            self.offset -= self.unit.length(&text[byte..self.byte]);
        }
        self.byte = byte;
        self.offset
    }
}
