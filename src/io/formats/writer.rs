//! What the output formats have in common.

use std::io::{self, Write};

use super::{Format, Offsets, cg, conllu, json, table, vrt};
use crate::api::sentence::Sentence;

/// The largest part of the output that a sentence is the first of.
#[derive(Clone, Debug, Default)]
pub enum Opening {
    #[default]
    Sentence,
    Paragraph,
    /// With its id, if it has one. It opens a paragraph too.
    Document(Option<String>),
}

/// Sentences are written on any thread, and framed on the one that knows their place in the document.
pub trait Writer {
    fn sentence(&self, sentence: &Sentence, offsets: &mut Offsets, out: &mut Vec<u8>);

    /// Writes what comes before the sentence with this number, counted from 1.
    fn before(&self, _number: usize, _opening: &Opening, _out: &mut dyn Write) -> io::Result<()> {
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
            Self::Vrt => &vrt::Vrt,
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

    fn before(&self, number: usize, opening: &Opening, out: &mut dyn Write) -> io::Result<()> {
        match opening {
            Opening::Document(Some(id)) => out.write_all(conllu::newdoc(id).as_bytes())?,
            Opening::Document(None) => out.write_all(b"# newdoc\n")?,
            _ => {}
        }
        let head = if matches!(opening, Opening::Sentence) { "# sent_id = " } else { "# newpar\n# sent_id = " };
        [head, itoa::Buffer::new().format(number), "\n"].iter().try_for_each(|part| out.write_all(part.as_bytes()))
    }
}

struct Json;

impl Writer for Json {
    fn sentence(&self, sentence: &Sentence, offsets: &mut Offsets, out: &mut Vec<u8>) {
        json::write(sentence, offsets, out);
    }

    fn before(&self, number: usize, _: &Opening, out: &mut dyn Write) -> io::Result<()> {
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
