//! A record's words as rows of CSV or TSV, or as CoNLL-U.

use strum::VariantNames;

use super::{Product, Rejection};
use crate::api::sentence::{Reading, Sentence};
use crate::api::worker::Worker;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::io::chunks::Chunk;
use crate::io::formats::json::put_confidence;
use crate::io::formats::{Offsets, Put, Unit, cells, conllu};
use crate::pipeline::options::Options;
use crate::pipeline::store::Text;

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

/// The columns that follow the id and the field, unless others are chosen.
const USUAL: [Column; 10] = {
    use Column::*;
    [Sentence, Word, Form, Lemma, Upos, Category, Feats, Start, End, Confidence]
};

/// A worker's cache. For commas and for tabs, by tag: the cells `upos`, `category` and `feats`, with a delimiter before
/// and after each. It is empty until the tag is met.
#[derive(Default)]
struct TagCells([Vec<Vec<u8>>; 2]);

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
            columns =
                [Column::Id].into_iter().chain(has_several_fields.then_some(Column::Field)).chain(USUAL).collect();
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
        let is_usual = matches!(self.columns.strip_suffix(&USUAL), Some([Column::Id] | [Column::Id, Column::Field]));
        let put_all = |worker: &mut Worker, TagCells(tags): &mut TagCells| {
            let tags = &mut tags[usize::from(self.format == BatchFormat::Tsv)];
            let mut sentences = worker.tag_with(&chunk.text, &self.options);
            while let Some(sentence) = sentences.next_sentence() {
                place.sentences += 1;
                match self.format {
                    BatchFormat::Conllu => put_conllu(&sentence, place, out),
                    _ if is_usual => self.put_usual_words(&sentence, place.sentences, &labels, &mut offsets, tags, out),
                    _ => self.put_words(&sentence, place.sentences, &labels, &mut offsets, out),
                }
                if !pause(out) {
                    return;
                }
            }
        };
        worker.with_state(|_| TagCells::default(), put_all);
    }

    /// As [`Self::put_words`], but faster, for the usual columns.
    fn put_usual_words(
        &self,
        sentence: &Sentence,
        number: usize,
        labels: &[Vec<u8>; 2],
        offsets: &mut Offsets,
        tags: &mut Vec<Vec<u8>>,
        out: &mut Vec<u8>,
    ) {
        let (delimiter, first) = (self.delimiter(), out.len());
        for label in &labels[..self.columns.len() - USUAL.len()] {
            out.extend(label.iter().chain([&delimiter]));
        }
        out.put_number(number).push(delimiter);
        // Every row begins as the first does.
        let start_of_row = first..out.len();
        for (index, word) in sentence.words().enumerate() {
            if index > 0 {
                out.extend_from_within(start_of_row.clone());
            }
            let (reading, [start, end]) = (word.reading(), offsets.span(sentence.source, word.span()));
            out.put_number(index + 1).push(delimiter);
            // It is taken for simple only to get its padding: the cell is tested in any case.
            self.put_short_cell(word.form_text(true), out);
            out.push(delimiter);
            self.put_short_cell(reading.lemma, out);
            match tags.get(reading.tag.index()).filter(|cells| !cells.is_empty() && reading.given_feats.is_none()) {
                Some(cells) => out.extend_from_slice(cells),
                None => self.put_new_tag(&reading, tags, out),
            }
            out.put_number(start).push(delimiter);
            out.put_number(end).push(delimiter);
            put_confidence(out, word.confidence());
            out.push(b'\n');
        }
    }

    #[cold]
    fn put_new_tag(&self, reading: &Reading, tags: &mut Vec<Vec<u8>>, out: &mut Vec<u8>) {
        let start = out.len();
        for cell in [reading.upos(), reading.category(), reading.feats()] {
            out.push(self.delimiter());
            self.put_cell(cell, out);
        }
        out.push(self.delimiter());
        // Whether a formula is guarded differs from one job to the next, and none begins with a letter.
        let is_safe = |cell: &str| cell.chars().next().is_none_or(char::is_alphabetic);
        if reading.given_feats.is_none() && is_safe(reading.category()) && is_safe(reading.feats()) {
            tags.resize(tags.len().max(reading.tag.index() + 1), Vec::new());
            tags[reading.tag.index()] = out[start..].to_vec();
        }
    }

    /// A short text is tested and copied as sixteen bytes, which needs no call and no branch on its length.
    #[inline(always)]
    fn put_short_cell(&self, text: Text, out: &mut Vec<u8>) {
        let is_plain = |&(padded, length): &(&[u8; 16], usize)| {
            let is_odd = |at: usize| is_odd(padded[at]) & ((at as u8) < length as u8);
            !(0..16).fold(may_open_formula(padded[0]), |any, at| any | is_odd(at))
        };
        let Some((padded, length)) = text.padded().filter(is_plain) else {
            return cells::put(text.as_str(), self.delimiter(), self.exact, out);
        };
        out.extend_from_slice(padded);
        out.truncate(out.len() - padded.len() + length);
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
        let may_be_formula = bytes.first().is_some_and(|&first| may_open_formula(first));
        if bytes.iter().fold(may_be_formula, |any, &byte| any | is_odd(byte)) {
            cells::put(cell, self.delimiter(), self.exact, out);
        } else {
            out.extend_from_slice(bytes);
        }
    }
}

/// Whether a cell with this byte may need quotes.
#[inline(always)]
fn is_odd(byte: u8) -> bool {
    (byte <= b',') | (byte == b';')
}

/// For a byte that is not odd.
#[inline(always)]
fn may_open_formula(byte: u8) -> bool {
    matches!(byte, b'=' | b'-' | b'@')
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
