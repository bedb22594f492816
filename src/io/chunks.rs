//! Cuts a stream of text between sentences, so that the pieces give the same result apart as together.

use std::io::Read;

use crate::base::error::Result;
use crate::files::decode::Decoder;
use crate::io::formats::{InputFormat, Unit, cg, conllu};
use crate::pack::Pack;
use crate::pipeline::segment::{Gap, Layout, Segmenter};

/// Past this many bytes with no blank line, running text is segmented to find a place to cut.
const PATIENCE: usize = 48 * 1024;
/// How much of its end is segmented first.
const TAIL: usize = 2048;

#[derive(Debug, Default)]
pub struct Chunk {
    pub text: String,
    /// What errors call the input.
    pub name: String,
    /// The number of its first line, and the offset of its start.
    pub line: usize,
    pub offset: usize,
    /// Whether it begins in the middle of a paragraph.
    pub continues: bool,
    /// Whether the CoNLL-U or CG before it has a contraction split into its words.
    pub source_splits: bool,
}

pub struct Chunks<'a, R> {
    decoder: Decoder<R>,
    format: InputFormat,
    unit: Unit,
    pack: &'a Pack,
    /// What has been read and not yet given.
    next: Chunk,
    failed: bool,
}

impl<'a, R: Read> Chunks<'a, R> {
    pub fn new(decoder: Decoder<R>, format: InputFormat, unit: Unit, pack: &'a Pack) -> Self {
        let next = Chunk { name: decoder.name.clone(), line: 1, ..Chunk::default() };
        Self { decoder, format, unit, pack, next, failed: false }
    }

    fn read(&mut self) -> Result<Chunk> {
        // Doubling keeps the work linear when there is nowhere to cut.
        let mut patience = PATIENCE;
        let (cut, continues) = loop {
            let searched = self.next.text.len();
            if !self.decoder.read_into(&mut self.next.text)? {
                break (self.next.text.len(), false);
            }
            let text = &self.next.text;
            if let Some(cut) = self.after_last_break(text.as_bytes(), searched.saturating_sub(4)) {
                break (cut, false);
            }
            if let (InputFormat::Plain(layout), true) = (self.format, text.len() > patience) {
                patience = text.len() * 2;
                if let Some((cut, gap)) = self.sentence_start(text, layout) {
                    break (cut, gap != Gap::Paragraph);
                }
            }
        };
        let rest = self.next.text.split_off(cut);
        let Chunk { text, name, line, offset, .. } = &self.next;
        let lines =
            if matches!(self.format, InputFormat::Plain(_)) { 0 } else { crate::base::text::lines(text).count() };
        let source_splits = self.next.source_splits
            || (self.format == InputFormat::Conllu && conllu::splits_a_contraction(text))
            || (self.format == InputFormat::Cg && cg::splits_a_contraction(text));
        let next = Chunk {
            source_splits,
            text: rest,
            name: name.clone(),
            line: line + lines,
            offset: offset + self.unit.length(text),
            continues,
        };
        Ok(std::mem::replace(&mut self.next, next))
    }

    /// The end of the last blank line past `from`, or of the last line if each is a sentence.
    fn after_last_break(&self, bytes: &[u8], from: usize) -> Option<usize> {
        let ends = memchr::memrchr2_iter(b'\n', b'\r', &bytes[from..]).map(|at| from + at + 1);
        // A CR may be half of a CRLF.
        let mut whole =
            ends.filter(|&end| bytes[end - 1] == b'\n' || bytes.get(end).is_some_and(|&next| next != b'\n'));
        whole.find(|&end| {
            let is_blank = matches!(bytes[..end], [.., b'\n', b'\n'] | [.., b'\n', b'\r', b'\n'] | [.., b'\r', b'\r']);
            is_blank || self.format == InputFormat::Plain(Layout::Lines)
        })
    }

    /// The start of a sentence near the end of `text`, which no text yet to come can move.
    fn sentence_start(&self, text: &str, layout: Layout) -> Option<(usize, Gap)> {
        let starts = |from: usize| {
            let mut segmenter = Segmenter::default();
            let first = || {
                segmenter.next(&text[from..], layout, self.pack).first().map(|token| (from + token.start, token.gap))
            };
            std::iter::from_fn(first).collect::<Vec<_>>()
        };
        let tail = text.len().saturating_sub(TAIL);
        let space =
            memchr::memchr(b' ', &text.as_bytes()[tail..]).filter(|_| layout == Layout::Text).map(|at| tail + at);
        // Begun in the middle of a sentence, the segmenter is in step after two; the last two may lack their ends.
        let found = match space.map(starts) {
            Some(found) if found.len() > 4 => found[found.len() - 3],
            _ => *starts(0).iter().skip(1).nth_back(2)?,
        };
        Some(found).filter(|_| found.1 != Gap::None || text.len() > 16 * PATIENCE)
    }
}

impl<R: Read> Iterator for Chunks<'_, R> {
    type Item = Result<Chunk>;

    fn next(&mut self) -> Option<Result<Chunk>> {
        if self.failed {
            return None;
        }
        let chunk = self.read();
        self.failed = chunk.is_err();
        Some(chunk).filter(|chunk| !chunk.as_ref().is_ok_and(|chunk| chunk.text.is_empty()))
    }
}
