//! The `tag` job: chunks of input in any format, to output in any format.

use std::io::{self, Write};

use crate::api::sentence::Sentence;
use crate::api::worker::Worker;
use crate::base::error::Result;
use crate::io::chunks::Chunk;
use crate::io::formats::{Format, InputFormat, Offsets, Opening, Unit, conllu};
use crate::pipeline::options::Options;

/// [`TagJob::stream`] hands on its output once it has this many bytes.
const SPILL: usize = 24 << 10;

#[derive(Clone, Copy, Debug)]
pub struct TagJob {
    pub input: InputFormat,
    pub format: Format,
    pub unit: Unit,
    pub options: Options,
}

/// The output for one chunk.
#[derive(Debug, Default)]
pub struct Tagged {
    bytes: Vec<u8>,
    /// Where each document, paragraph and sentence starts, in that order if several do. What is written there depends
    /// on the chunks before.
    starts: Vec<(usize, Opening)>,
}

impl Tagged {
    /// The buffer to write one more sentence in.
    pub fn next_sentence(&mut self) -> &mut Vec<u8> {
        self.open(Opening::Sentence);
        &mut self.bytes
    }

    fn open(&mut self, opening: Opening) {
        self.starts.push((self.bytes.len(), opening));
    }
}

impl TagJob {
    /// The output for a chunk, whole.
    pub fn tag(&self, worker: &mut Worker, chunk: &Chunk) -> Result<Tagged> {
        let mut tagged = Tagged::default();
        tagged.bytes.reserve(chunk.text.len().min(1 << 20) * self.format.writer().growth());
        self.tag_into(worker, chunk, &mut tagged, |_| Ok(()))?;
        Ok(tagged)
    }

    /// As [`Self::tag`], but output of more than `size` bytes goes to `spill`, and only the rest is returned.
    #[cfg(feature = "cli")]
    pub(crate) fn tag_in_parts(
        &self,
        worker: &mut Worker,
        chunk: &Chunk,
        size: usize,
        mut spill: impl FnMut(Tagged) -> io::Result<()>,
    ) -> Result<Tagged> {
        let mut tagged = Tagged::default();
        tagged.bytes.reserve(size.min(chunk.text.len() * self.format.writer().growth()));
        self.tag_into(worker, chunk, &mut tagged, |tagged| match tagged.bytes.len() > size {
            true => spill(std::mem::take(tagged)).map_err(crate::base::error::Error::io("the output")),
            false => Ok(()),
        })?;
        Ok(tagged)
    }

    /// Hands `spill` the output for a chunk as it is made, in parts that stay in the processor's cache.
    pub fn stream(
        &self,
        worker: &mut Worker,
        chunk: &Chunk,
        mut spill: impl FnMut(&Tagged) -> Result<()>,
    ) -> Result<()> {
        let mut tagged = Tagged::default();
        let done = self.tag_into(worker, chunk, &mut tagged, |tagged| {
            if tagged.bytes.len() >= SPILL {
                spill(tagged)?;
                tagged.bytes.clear();
                tagged.starts.clear();
            }
            Ok(())
        });
        done.and_then(|()| spill(&tagged))
    }

    fn tag_into(
        &self,
        worker: &mut Worker,
        chunk: &Chunk,
        tagged: &mut Tagged,
        mut after_sentence: impl FnMut(&mut Tagged) -> Result<()>,
    ) -> Result<()> {
        if chunk.opens_document() {
            tagged.open(Opening::Document(chunk.is_file.then(|| chunk.name.clone())));
        }
        self.input.each_sentence(worker, chunk, self.unit, &self.options, |sentence, rows, offsets| {
            rows.iter().flat_map(|rows| rows.openings()).for_each(|opening| tagged.open(opening));
            match rows {
                Some(rows) if self.format == Format::Conllu => conllu::fill(rows, sentence, &mut tagged.bytes),
                Some(rows) if rows.given.is_empty() => {}
                _ => self.write(sentence, offsets, tagged),
            }
            after_sentence(tagged)
        })
    }

    pub fn write(&self, sentence: &Sentence, offsets: &mut Offsets, tagged: &mut Tagged) {
        if sentence.analysis.opens_paragraph {
            tagged.open(Opening::Paragraph);
        }
        self.format.writer().sentence(sentence, offsets, tagged.next_sentence());
    }
}

/// Joins the output of chunks into one document.
pub struct Output<W> {
    out: W,
    format: Format,
    sentences: usize,
    /// What the next sentence opens.
    opening: Opening,
}

impl<W: Write> Output<W> {
    pub fn new(out: W, format: Format) -> Self {
        Self { out, format, sentences: 0, opening: Opening::Document(None) }
    }

    pub fn write(&mut self, tagged: &Tagged) -> io::Result<()> {
        let mut written = 0;
        for (start, opening) in &tagged.starts {
            match (opening, &self.opening) {
                (Opening::Sentence, _) => {
                    self.out.write_all(&tagged.bytes[std::mem::replace(&mut written, *start)..*start])?;
                    self.sentences += 1;
                    self.format.writer().before(self.sentences, &std::mem::take(&mut self.opening), &mut self.out)?;
                }
                (Opening::Paragraph, Opening::Document(_)) => {}
                _ => self.opening = opening.clone(),
            }
        }
        self.out.write_all(&tagged.bytes[written..])?;
        self.out.flush()
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.format.writer().finish(self.sentences, &mut self.out)?;
        self.out.flush().map(|()| self.out)
    }
}
