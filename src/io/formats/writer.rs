//! What the output formats have in common.

use std::io::{self, Write};

use super::{Format, Offsets, cg, conllu, json, table};
use crate::api::sentence::Sentence;

/// Sentences are written on any thread, and framed on the one that knows their place in the document.
pub trait Writer {
    fn sentence(&self, sentence: &Sentence, offsets: &mut Offsets, out: &mut Vec<u8>);

    /// Writes what comes before the sentence with this number, counted from 1.
    fn before(&self, _number: usize, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    /// Ends a document of `count` sentences.
    fn finish(&self, _count: usize, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    /// Roughly how many times longer than its text the output is.
    fn growth(&self) -> usize {
        16
    }
}

impl Format {
    pub(crate) fn writer(&self) -> &dyn Writer {
        match self {
            Self::Table(style) => style,
            Self::Conllu => &Conllu,
            Self::Json => &Json,
            Self::Cg => &Cg,
        }
    }
}

impl Writer for table::TableStyle {
    fn sentence(&self, sentence: &Sentence, _: &mut Offsets, out: &mut Vec<u8>) {
        table::write(sentence, *self, out);
    }
}

struct Conllu;

impl Writer for Conllu {
    fn sentence(&self, sentence: &Sentence, _: &mut Offsets, out: &mut Vec<u8>) {
        conllu::write(sentence, out);
    }

    fn before(&self, number: usize, out: &mut dyn Write) -> io::Result<()> {
        [b"# sent_id = ", itoa::Buffer::new().format(number).as_bytes(), b"\n"]
            .iter()
            .try_for_each(|part| out.write_all(part))
    }
}

struct Json;

impl Writer for Json {
    fn sentence(&self, sentence: &Sentence, offsets: &mut Offsets, out: &mut Vec<u8>) {
        json::write(sentence, offsets, out);
    }

    fn before(&self, number: usize, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(if number == 1 { b"{\"sentences\":[" } else { b",\n" })
    }

    fn finish(&self, count: usize, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(if count == 0 { b"{\"sentences\":[]}\n" } else { b"]}\n" })
    }

    fn growth(&self) -> usize {
        json::GROWTH
    }
}

struct Cg;

impl Writer for Cg {
    fn sentence(&self, sentence: &Sentence, _: &mut Offsets, out: &mut Vec<u8>) {
        cg::write(sentence, out);
    }
}
