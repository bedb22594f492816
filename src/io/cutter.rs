//! Cuts a stream of text between sentences, so that the pieces give the same result apart as together.

use std::io::Read;
use std::sync::Arc;

use crate::base::chars::{HYPHENS, is_word_char};
use crate::base::error::Result;
use crate::base::line_counter::LineCounter;
use crate::files::decode::{BLOCK, Decoder, LONGEST_RUN};
use crate::files::markup::Extractor;
use crate::io::chunks::Chunk;
use crate::io::formats::{InputFormat, Unit, cg, conllu};
use crate::pack::Pack;
use crate::pipeline::segment::{Gap, Layout, Segmenter};

/// Past this many bytes with no blank line, running text is segmented to find a place to cut.
const PATIENCE: usize = 48 * 1024;
/// How much of its end is segmented first.
const TAIL: usize = 2048;
/// How much white space is searched for a form feed, on each side of a blank line.
const WIDEST_GAP: usize = 64;
/// The most bytes of markup with no end of a sentence in them. A page may have whole images in it.
const LONGEST_MARKUP: usize = 64 << 20;

pub struct Chunks<'a, R> {
    decoder: Decoder<R>,
    format: InputFormat,
    unit: Unit,
    pack: &'a Pack,
    extractor: Option<Extractor>,
    /// What has been read and not yet given.
    next: Chunk,
    failed: bool,
}

impl<'a, R: Read> Chunks<'a, R> {
    pub fn new(decoder: Decoder<R>, format: InputFormat, unit: Unit, pack: &'a Pack) -> Self {
        let next = Chunk { name: decoder.name.clone(), line: 1, ..Chunk::default() };
        Self { decoder, format, unit, pack, extractor: format.markup().map(Extractor::new), next, failed: false }
    }

    fn read(&mut self) -> Result<Chunk> {
        // Doubling keeps the work linear when there is nowhere to cut.
        let mut patience = PATIENCE;
        let (cut, continues) = loop {
            let searched = self.next.text.len();
            if !self.read_more()? {
                break (self.next.text.len(), false);
            }
            let text = &self.next.text;
            if let Some(cut) = self.after_last_break(text, searched) {
                break (cut, self.format.layout() == Some(Layout::Lines) && !ends_with_blank_line(&text[..cut]));
            }
            if let Some(layout) = self.format.layout().filter(|_| text.len() > patience) {
                patience = (text.len() * 2).min(LONGEST_RUN);
                if let Some((cut, gap)) = self.sentence_start(text, layout) {
                    break (cut, gap != Gap::Paragraph);
                }
            }
        };
        let rest = self.next.text.split_off(cut);
        self.next.origin = self.extractor.as_mut().map(|extractor| Arc::new(extractor.take(cut)));
        let Chunk { text, name, line, offset, .. } = &self.next;
        let mut lines = LineCounter::at(*line);
        lines.pass(self.next.input());
        let offset = offset + self.unit.length(self.next.input());
        let source_splits = self.next.source_splits
            || (self.format == InputFormat::Conllu && conllu::splits_a_contraction(text))
            || (self.format == InputFormat::Cg && cg::splits_a_contraction(text));
        let (name, line) = (name.clone(), lines.line);
        let next = Chunk { text: rest, name, line, offset, continues, source_splits, ..Chunk::default() };
        Ok(std::mem::replace(&mut self.next, next))
    }

    /// Returns false once the input has ended.
    fn read_more(&mut self) -> Result<bool> {
        let text = &mut self.next.text;
        let Some(extractor) = &mut self.extractor else { return self.decoder.read_run(text) };
        self.decoder.limit(text.len(), LONGEST_RUN)?;
        self.decoder.limit(extractor.markup().len(), LONGEST_MARKUP)?;
        let more = self.decoder.read_into(extractor.markup())?;
        extractor.extract(text, !more);
        Ok(more)
    }

    /// The end of the last line that is sure to end a sentence, among those that end past `searched`.
    fn after_last_break(&self, text: &str, searched: usize) -> Option<usize> {
        let (bytes, from) = (text.as_bytes(), searched.saturating_sub(4));
        let ends = memchr::memrchr2_iter(b'\n', b'\r', &bytes[from..]).map(|at| from + at + 1);
        // A CR may be half of a CRLF.
        let mut whole =
            ends.filter(|&end| bytes[end - 1] == b'\n' || bytes.get(end).is_some_and(|&next| next != b'\n'));
        // After a short read the writer may be waiting for an answer, so the next line cannot be waited for.
        let is_waiting = text.len() - searched < BLOCK / 2;
        whole.find(|&end| {
            let is_blank = matches!(bytes[..end], [.., b'\n', b'\n'] | [.., b'\n', b'\r', b'\n'] | [.., b'\r', b'\r']);
            match self.format.layout() {
                Some(Layout::Lines) => true,
                Some(Layout::Text) => is_blank && ends_paragraph(text, end, is_waiting),
                None if self.format == InputFormat::Cg => is_blank || text[..end - 1].ends_with(cg::FLUSH),
                _ => is_blank,
            }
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

fn ends_with_blank_line(text: &str) -> bool {
    let line = text.strip_suffix("\r\n").or_else(|| text.strip_suffix(['\n', '\r'])).unwrap_or(text);
    line.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| matches!(c, '\n' | '\r'))
}

/// Whether the blank line before `end` ends a paragraph, and not a page or half of a word.
fn ends_paragraph(text: &str, end: usize, is_waiting: bool) -> bool {
    let (before, after) =
        (crate::base::text::suffix(&text[..end], WIDEST_GAP), crate::base::text::prefix(&text[end..], WIDEST_GAP));
    let (last, next) = (before.trim_end(), after.trim_start());
    let is_page = before[last.len()..].contains('\u{c}') || after[..after.len() - next.len()].contains('\u{c}');
    let is_broken = last.strip_suffix(HYPHENS).is_some_and(|word| word.ends_with(is_word_char));
    !is_page && !is_broken && (is_waiting || !next.is_empty())
}

impl<R: Read> Iterator for Chunks<'_, R> {
    type Item = Result<Chunk>;

    fn next(&mut self) -> Option<Result<Chunk>> {
        if self.failed {
            return None;
        }
        let chunk = self.read();
        self.failed = chunk.is_err();
        let is_void =
            |chunk: &Chunk| chunk.text.is_empty() && chunk.origin.as_ref().is_none_or(|origin| origin.flaw.is_none());
        Some(chunk).filter(|chunk| !chunk.as_ref().is_ok_and(is_void))
    }
}
