//! A record's words as rows of CSV or TSV, or as CoNLL-U.

use strum::VariantNames;

use super::{Product, Rejection};
use crate::api::sentence::Sentence;
use crate::api::worker::Worker;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::io::chunks::Chunk;
use crate::io::formats::json::put_confidence;
use crate::io::formats::{Offsets, Put, Unit, cells, conllu};
use crate::pipeline::options::Options;

/// The most bytes of an id, or of a field's name. Every row repeats them.
pub const LONGEST_LABEL: usize = 4096;

/// What `linga batch` and `/v1/batch` write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[strum(serialize_all = "lowercase")]
pub enum BatchFormat {
    /// JSON Lines: each record, with its sentences
    Json,
    /// A row for each word
    Csv,
    /// The same, with tabs
    Tsv,
    /// A document for each record, under its id
    Conllu,
}

/// Checkpoints depend on these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "snake_case")]
pub enum Column {
    Id,
    Field,
    Sentence,
    Word,
    Form,
    Lemma,
    Upos,
    Category,
    Feats,
    Start,
    End,
    Confidence,
    Token,
    DecidedBy,
    /// Why a record has no words. With this column, a bad record gets a row.
    Error,
}

/// The options of `linga batch` that decide its product.
pub struct BatchRequest {
    pub format: BatchFormat,
    pub options: Options,
    pub id_field: Option<String>,
    /// If empty, the usual ones.
    pub columns: Vec<Column>,
    pub exact: bool,
    pub has_into: bool,
    pub has_several_fields: bool,
}

impl BatchRequest {
    pub fn product(self) -> Result<Product> {
        let Self { format, options, id_field, mut columns, exact, has_into, has_several_fields } = self;
        let invalid = |message: &str| Err(Error::Invalid(message.into()));
        let is_table = matches!(format, BatchFormat::Csv | BatchFormat::Tsv);
        if !is_table && (exact || !columns.is_empty()) {
            return invalid("\"columns\" and \"exact\" are options of the formats csv and tsv");
        } else if is_table && (options.explain || options.nbest > 0) {
            return invalid("a row has no room for \"explain\" or \"nbest\"; use the format json or conllu");
        } else if (1..columns.len()).any(|at| columns[..at].contains(&columns[at])) {
            return invalid("\"columns\" names a column twice");
        } else if format == BatchFormat::Json {
            return Ok(Product::Sentences(options));
        } else if has_into {
            return invalid("\"into\" is an option of the format json");
        }
        if is_table && columns.is_empty() {
            columns = {
                use Column::*;
                vec![Id, Field, Sentence, Word, Form, Lemma, Upos, Category, Feats, Start, End, Confidence]
            };
            columns.retain(|&column| column != Column::Field || has_several_fields);
        }
        Ok(Product::Rows(Rows { format, options, id_field, columns, exact }))
    }
}

#[derive(Clone, Debug)]
pub struct Rows {
    pub format: BatchFormat,
    pub options: Options,
    /// The path of the id, if the user named one.
    pub id_field: Option<String>,
    pub columns: Vec<Column>,
    /// Whether a cell that a spreadsheet would take for a formula is left as it is.
    pub exact: bool,
}

/// What the rows of one text have in common.
pub struct Place<'a> {
    pub id: &'a str,
    /// The record's number, from 1.
    pub record: usize,
    pub field: &'a str,
    pub is_only_field: bool,
    /// How many sentences the record has had.
    pub sentences: usize,
}

impl Rows {
    fn delimiter(&self) -> u8 {
        if self.format == BatchFormat::Tsv { b'\t' } else { b',' }
    }

    /// Appends a row in which `cell` writes each column.
    #[inline(always)]
    fn put_row(&self, out: &mut Vec<u8>, mut cell: impl FnMut(Column, &mut Vec<u8>)) {
        let start = out.len();
        for &column in &self.columns {
            cell(column, out);
            out.push(self.delimiter());
        }
        out.pop();
        // Readers pass over an empty line.
        out.put(if out.len() == start { "\"\"\n" } else { "\n" });
    }

    /// Appends the header, if the format has one. It is quoted because DuckDB takes a table to have no quoting at all if
    /// its first rows have none.
    pub fn put_header(&self, out: &mut Vec<u8>) {
        if self.format != BatchFormat::Conllu {
            self.put_row(out, |column, out| _ = out.put("\"").put(Column::VARIANTS[column as usize]).put("\""));
        }
    }

    pub fn has_error_column(&self) -> bool {
        self.columns.contains(&Column::Error)
    }

    /// Appends the row of a bad record, which is at `place` in the input.
    pub fn put_error(&self, id: &str, place: &str, rejection: &Rejection, out: &mut Vec<u8>) {
        self.put_row(out, |column, out| match column {
            Column::Id => self.put_id(id, out),
            Column::Error => self.put_cell(&format!("{}: {place}: {}", rejection.code, rejection.message), out),
            _ => {}
        });
    }

    /// Appends the rows of one of a record's texts. It stops if `pause`, called after each sentence, returns false.
    pub fn put_text(
        &self,
        worker: &mut Worker,
        chunk: &Chunk,
        unit: Unit,
        place: &mut Place,
        out: &mut Vec<u8>,
        mut pause: impl FnMut(&mut Vec<u8>) -> bool,
    ) {
        let (mut offsets, mut labels) = (chunk.offsets(unit), [Vec::new(), Vec::new()]);
        self.put_id(place.id, &mut labels[0]);
        self.put_cell(place.field, &mut labels[1]);
        let mut sentences = worker.tag_with(&chunk.text, &self.options);
        while let Some(sentence) = sentences.next_sentence() {
            place.sentences += 1;
            match self.format {
                BatchFormat::Conllu => put_conllu(&sentence, place, out),
                _ => self.put_words(&sentence, place.sentences, &labels, &mut offsets, out),
            }
            if !pause(out) {
                return;
            }
        }
    }

    /// `id` and `field` are cells already.
    fn put_words(
        &self,
        sentence: &Sentence,
        number: usize,
        [id, field]: &[Vec<u8>; 2],
        offsets: &mut Offsets,
        out: &mut Vec<u8>,
    ) {
        for (index, word) in sentence.words().enumerate() {
            let (reading, [start, end]) = (word.reading(), offsets.span(sentence.source, word.span()));
            self.put_row(out, |column, out| match column {
                Column::Id => out.extend_from_slice(id),
                Column::Field => out.extend_from_slice(field),
                Column::Sentence => _ = out.put_number(number),
                Column::Word => _ = out.put_number(index + 1),
                Column::Form => self.put_cell(word.form(), out),
                Column::Lemma => self.put_cell(reading.lemma(), out),
                Column::Upos => _ = out.put(reading.upos()),
                Column::Category => self.put_cell(reading.category(), out),
                Column::Feats => self.put_cell(reading.feats(), out),
                Column::Start => _ = out.put_number(start),
                Column::End => _ = out.put_number(end),
                Column::Confidence => put_confidence(out, word.confidence()),
                Column::Token => self.put_cell(word.token().unwrap_or_default(), out),
                Column::DecidedBy => _ = out.put(word.decided_by().name()),
                Column::Error => {}
            });
        }
    }

    /// A negative number is no formula, and must still match the id in the user's own table.
    fn put_id(&self, id: &str, out: &mut Vec<u8>) {
        match id.strip_prefix('-') {
            Some(digits) if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) => _ = out.put(id),
            _ => self.put_cell(id, out),
        }
    }

    #[inline(always)]
    fn put_cell(&self, cell: &str, out: &mut Vec<u8>) {
        let bytes = cell.as_bytes();
        // Folding without a branch lets the compiler test many bytes at once.
        let is_odd = bytes.iter().fold(false, |is_odd, &byte| is_odd | (byte <= b',') | (byte == b';'));
        if is_odd || matches!(bytes, [b'=' | b'-' | b'@', ..]) {
            cells::put(cell, self.delimiter(), self.exact, out);
        } else {
            out.extend_from_slice(bytes);
        }
    }
}

fn put_conllu(sentence: &Sentence, place: &Place, out: &mut Vec<u8>) {
    let id = if place.id.is_empty() { &place.record.to_string() } else { place.id };
    if place.sentences == 1 {
        out.put(&conllu::newdoc(id));
    }
    out.put(if sentence.analysis.opens_paragraph { "# newpar\n" } else { "" });
    out.put("# sent_id = ").put(&conllu::escaped(&text::nfc(id), |c| c.is_whitespace() || matches!(c, '/' | '%')));
    out.put("-").put_number(place.sentences).put("\n");
    if !place.is_only_field {
        out.put("# field = ").put(&text::printable(place.field)).put("\n");
    }
    conllu::write(sentence, out);
}
