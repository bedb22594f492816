//! Where each byte of extracted text was in its markup.

use std::ops::Range;

/// The markup that a text was taken from.
#[derive(Debug, Default)]
pub struct Origin {
    pub markup: String,
    /// In order. Only white space lies between them in the text.
    pieces: Vec<Stretch>,
    /// The document's first flaw, with its byte, if it is in this part of the markup.
    pub flaw: Option<(Flaw, usize)>,
}

/// Why the text may not be what the markup's writer meant. Reading goes on past it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// XML that is not well formed.
    IllFormed,
    /// XML that ends inside an element.
    CutShort,
    /// A block of code in Markdown that runs to the end of the document.
    OpenFence,
    /// Subtitles in no format that is known.
    NoCues,
}

#[derive(Debug)]
struct Stretch {
    text: Range<usize>,
    markup: Range<usize>,
}

impl Stretch {
    /// Whether its bytes match one by one, as those of a character reference do not.
    fn is_copy(&self) -> bool {
        self.text.len() == self.markup.len()
    }

    /// Where a byte of its text is in the markup. Inside a reference, that is the reference's `edge`.
    fn locate(&self, byte: usize, edge: usize) -> usize {
        match byte.saturating_sub(self.text.start) {
            0 => self.markup.start,
            inside if self.is_copy() => self.markup.end.min(self.markup.start + inside),
            _ => edge,
        }
    }
}

impl Origin {
    pub(super) fn note(&mut self, text: Range<usize>, markup: Range<usize>) {
        let piece = Stretch { text, markup };
        let follows = |last: &Stretch| piece.text.start - last.text.end == piece.markup.start - last.markup.end;
        match self.pieces.last_mut() {
            Some(last) if last.is_copy() && piece.is_copy() && follows(last) => {
                (last.text.end, last.markup.end) = (piece.text.end, piece.markup.end);
            }
            _ => self.pieces.push(piece),
        }
    }

    /// Where that which starts at a byte of the text starts in the markup: after any tags there.
    pub fn start(&self, byte: usize) -> usize {
        let piece = self.pieces.get(self.pieces.partition_point(|piece| piece.text.end <= byte));
        piece.map_or(self.markup.len(), |piece| piece.locate(byte, piece.markup.start))
    }

    /// Where that which ends at a byte of the text ends in the markup: before any tags there.
    pub fn end(&self, byte: usize) -> usize {
        let before = &self.pieces[..self.pieces.partition_point(|piece| piece.text.start < byte)];
        before.last().map_or(0, |piece| piece.locate(byte, piece.markup.end))
    }

    /// Gives away all from a byte of the text on, and at least the markup past `read`.
    pub(super) fn split_off(&mut self, byte: usize, read: usize) -> Self {
        let cut = self.start(byte).min(read);
        let first = self.pieces.partition_point(|piece| piece.text.end <= byte);
        let shift = |range: &Range<usize>, by: usize| range.start.saturating_sub(by)..range.end - by;
        let moved = |piece: &Stretch| Stretch { text: shift(&piece.text, byte), markup: shift(&piece.markup, cut) };
        let pieces = self.pieces[first..].iter().map(moved).collect();
        self.pieces.truncate(self.pieces.partition_point(|piece| piece.text.start < byte));
        if let Some(last) = self.pieces.last_mut() {
            (last.text.end, last.markup.end) = (last.text.end.min(byte), last.markup.end.min(cut));
        }
        let flaw = self.flaw.take_if(|flaw| flaw.1 > cut).map(|(flaw, byte)| (flaw, byte - cut));
        Self { markup: self.markup.split_off(cut), pieces, flaw }
    }
}
