//! The `tag` job: chunks of input in any format, to output in any format.

use std::io::{self, Write};

use crate::api::sentence::Sentence;
use crate::api::worker::Worker;
use crate::base::error::Result;
use crate::io::chunks::Chunk;
use crate::io::formats::{Format, InputFormat, Offsets, Unit, cg, conllu, json, table};
use crate::pipeline::options::Options;

#[derive(Clone, Copy, Debug)]
pub struct Job {
    pub input: InputFormat,
    pub format: Format,
    pub unit: Unit,
    pub options: Options,
}

/// The output for one chunk.
#[derive(Debug, Default)]
pub struct Tagged {
    bytes: Vec<u8>,
    /// Where each sentence starts that needs a word about its place among all the others.
    starts: Vec<usize>,
}

impl Tagged {
    /// The buffer to write one more sentence in.
    pub fn next_sentence(&mut self) -> &mut Vec<u8> {
        self.starts.push(self.bytes.len());
        &mut self.bytes
    }
}

impl Job {
    pub fn tag(&self, worker: &mut Worker, chunk: &Chunk) -> Result<Tagged> {
        let mut tagged = Tagged::default();
        match self.input {
            InputFormat::Plain(layout) => {
                let growth = if self.format == Format::Json { json::GROWTH } else { 16 };
                tagged.bytes.reserve(chunk.text.len().min(1 << 20) * growth);
                let mut offsets = Offsets::new(self.unit, chunk.offset);
                let mut sentences = worker.tag_with(&chunk.text, &Options { layout, ..self.options });
                sentences.at_paragraph = !chunk.continues;
                while let Some(sentence) = sentences.next_sentence() {
                    self.write(&sentence, &mut offsets, &mut tagged);
                }
            }
            InputFormat::Conllu => {
                for block in conllu::read(chunk) {
                    let block = block?;
                    let sentence = worker.tag_given(&block.given, &self.options);
                    if self.format == Format::Conllu {
                        conllu::fill(&block, &sentence, &mut tagged.bytes);
                    } else if !block.given.is_empty() {
                        self.write(&sentence, &mut Offsets::new(self.unit, 0), &mut tagged);
                    }
                }
            }
            InputFormat::Cg => {
                for given in cg::read(chunk, &worker.tagger().pack.tagset)? {
                    self.write(&worker.tag_given(&given, &self.options), &mut Offsets::new(self.unit, 0), &mut tagged);
                }
            }
        }
        Ok(tagged)
    }

    pub fn write(&self, sentence: &Sentence, offsets: &mut Offsets, tagged: &mut Tagged) {
        let out = tagged.next_sentence();
        match self.format {
            Format::Table => table::write(sentence, out),
            Format::Conllu => conllu::write(sentence, out),
            Format::Json => json::write(sentence, offsets, out),
            Format::Cg => cg::write(sentence, out),
        }
    }
}

/// Joins the output of chunks into one document.
pub struct Output<W> {
    out: W,
    format: Format,
    sentences: usize,
}

impl<W: Write> Output<W> {
    pub fn new(out: W, format: Format) -> Self {
        Self { out, format, sentences: 0 }
    }

    pub fn write(&mut self, tagged: &Tagged) -> io::Result<()> {
        let mut written = 0;
        for &start in &tagged.starts {
            self.out.write_all(&tagged.bytes[written..start])?;
            written = start;
            self.sentences += 1;
            match self.format {
                Format::Conllu => writeln!(self.out, "# sent_id = {}", self.sentences)?,
                Format::Json => self.out.write_all(if self.sentences == 1 { b"{\"sentences\":[" } else { b",\n" })?,
                Format::Table | Format::Cg => {}
            }
        }
        self.out.write_all(&tagged.bytes[written..])?;
        self.out.flush()
    }

    pub fn finish(mut self) -> io::Result<W> {
        if self.format == Format::Json {
            self.out.write_all(if self.sentences == 0 { b"{\"sentences\":[]}\n" } else { b"]}\n" })?;
        }
        self.out.flush().map(|()| self.out)
    }
}
