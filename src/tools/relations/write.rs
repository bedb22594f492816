//! Writes relations as TSV, JSON or Turtle.

use std::io::{self, Write};

use super::Triple;
use crate::base::text::printable;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Tsv,
    /// One object, with a list.
    Json,
    #[strum(serialize = "jsonl")]
    JsonLines,
    Turtle,
}

const PREFIXES: &str = "\
@prefix word: <urn:linga:word:> .
@prefix rel: <urn:linga:relation:> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .

";

pub struct Writer<W> {
    out: W,
    format: Format,
    is_first: bool,
    /// The words whose labels have been written.
    labelled: hashbrown::HashSet<String>,
}

impl<W: Write> Writer<W> {
    pub fn new(mut out: W, format: Format) -> io::Result<Self> {
        match format {
            Format::Turtle => out.write_all(PREFIXES.as_bytes())?,
            Format::Json => out.write_all(b"{\"relations\":[")?,
            Format::Tsv | Format::JsonLines => {}
        }
        Ok(Self { out, format, is_first: true, labelled: hashbrown::HashSet::new() })
    }

    pub fn write(&mut self, triple: &Triple) -> io::Result<()> {
        let Triple { subject, relation, object } = triple;
        match self.format {
            Format::Tsv => write_row(&mut self.out, &[subject, relation, object]),
            Format::Json => {
                let comma = if std::mem::take(&mut self.is_first) { "" } else { "," };
                write!(self.out, "{comma}{}", serde_json::to_string(triple)?)
            }
            Format::JsonLines => writeln!(self.out, "{}", serde_json::to_string(triple)?),
            Format::Turtle => {
                writeln!(self.out, "word:{} rel:{} word:{} .", name(subject), name(relation), name(object))?;
                for word in [subject, object] {
                    if self.labelled.insert(word.clone()) {
                        // JSON's escapes are all Turtle's too.
                        writeln!(self.out, "word:{} rdfs:label {} .", name(word), serde_json::to_string(word)?)?;
                    }
                }
                Ok(())
            }
        }
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.format == Format::Json {
            writeln!(self.out, "]}}")?;
        }
        self.out.flush()
    }
}

/// Writes a line of TSV whose cells stay text in a spreadsheet, and whole in a CSV reader.
pub fn write_row(out: &mut impl Write, cells: &[&str]) -> io::Result<()> {
    let cell = |cell: &&str| match printable(cell) {
        formula if formula.trim_start().starts_with(['=', '+', '-', '@']) => format!("'{formula}"),
        plain => plain.into_owned(),
    };
    let cells: Vec<_> = cells.iter().map(cell).collect();
    // Only a quote that opens a cell misleads a reader, so other rows stay plain for `cut` and `awk`.
    if !cells.iter().any(|cell| cell.starts_with('"')) {
        return writeln!(out, "{}", cells.join("\t"));
    }
    let mut writer = csv::WriterBuilder::new().delimiter(b'\t').buffer_capacity(256).from_writer(Vec::new());
    writer.write_record(cells)?;
    out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
}

/// `text` as the local part of a Turtle name: Latin letters, digits and inner hyphens, with the rest percent-encoded.
fn name(text: &str) -> String {
    let mut name = String::new();
    for c in text.chars() {
        let is_latin = ('\u{c0}'..='\u{24f}').contains(&c) && c.is_alphabetic();
        if c.is_ascii_alphanumeric() || is_latin || c == '_' || (c == '-' && !name.is_empty()) {
            name.push(c);
        } else {
            name.extend(c.encode_utf8(&mut [0; 4]).bytes().map(|byte| format!("%{byte:02X}")));
        }
    }
    name
}
