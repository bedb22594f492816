//! Reads CSV and TSV as records: each row becomes a JSON object of strings, named by the header.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::reject::quoted_list;
use super::split::{EXCERPT, Fault, Record};
use crate::base::sheet::{self, DELIMITERS, Flaw, Row, RowReader};
use crate::base::text;
use crate::files::decode::BAD_BYTE;
use crate::io::formats::Put;
use crate::io::formats::json::put_json;

/// The header must begin within this many lines, and end within this many bytes.
const HEAD_LINES: usize = 100;
const HEAD_BYTES: usize = 64 * 1024;
/// The delimiter of a table with one column, whose commas need no quotes.
const NO_DELIMITER: u8 = 0x1f;

/// What the start of an input shows it to be.
pub enum Sniffed {
    TooShort,
    Json,
    Table(Box<Table>),
    /// A table without the wanted column, and what to tell the user.
    Lacking(String),
}

/// Tells a table from JSON by its header, which has the column `field` and comes before any line of JSON.
pub fn sniff(head: &str, is_whole: bool, field: &str, max_bytes: usize) -> Sniffed {
    if head.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}').starts_with(['{', '[']) {
        return Sniffed::Json;
    }
    let is_long = head.len() > HEAD_BYTES;
    let last_line_end = memchr::memrchr2(b'\n', b'\r', &head.as_bytes()[..head.len().min(HEAD_BYTES)]);
    let head = if is_whole && !is_long { head } else { &head[..last_line_end.map_or(0, |at| at + 1)] };
    let json_line = text::lines(head).take(HEAD_LINES).position(|line| line.trim_start().starts_with('{'));
    let tables = DELIMITERS.map(|delimiter| {
        let mut rows = sheet::rows(head, delimiter);
        rows.retain(|row| row.line <= json_line.unwrap_or(HEAD_LINES) && !row.is_blank());
        (delimiter, rows)
    });
    let headers = tables.iter().filter_map(|(delimiter, rows)| Some((*delimiter, header(rows, field)?)));
    if let Some((delimiter, header)) = headers.min_by_key(|(_, row)| (row.line, Reverse(row.cells.len()))) {
        let delimiter = if header.cells.len() > 1 { delimiter } else { NO_DELIMITER };
        return Sniffed::Table(Box::new(Table::new(delimiter, header.line, field, max_bytes)));
    }
    if json_line.is_some() {
        return Sniffed::Json;
    }
    if !is_whole && !is_long && text::lines(head).count() < HEAD_LINES {
        return Sniffed::TooShort;
    }
    // The likeliest header is the first of the most rows that are alike.
    let alike = tables.iter().flat_map(|(_, rows)| {
        let full = rows.iter().filter(|row| row.cells.iter().filter(|cell| !cell.trim().is_empty()).count() > 1);
        full.map(|row| (rows.iter().filter(|other| other.cells.len() == row.cells.len()).count(), row))
    });
    match alike.min_by_key(|&(count, row)| (Reverse(count), row.line)) {
        Some((2.., row)) => Sniffed::Lacking(format!(
            "the table has no column {field:?}; its columns are {}. Name the text's column with --field",
            quoted_list(row.cells.iter().map(|cell| cell.trim()))
        )),
        _ => Sniffed::Json,
    }
}

/// The first row that names `field`, unless it is data under a header of its own.
fn header<'a>(rows: &'a [Row], field: &str) -> Option<&'a Row> {
    let at = rows.iter().position(|row| column(&row.cells, field).is_some())?;
    let is_name = |cell: &String| !cell.is_empty() && !cell.contains(' ');
    let is_header = |row: &Row| row.cells.len() == rows[at].cells.len() && row.cells.iter().all(is_name);
    Some(&rows[at]).filter(|row| row.cells.len() == 1 || !rows[..at].iter().any(is_header))
}

/// The column named `field`, or else so named in another letter case.
fn column(names: &[String], field: &str) -> Option<usize> {
    let plain = |name: &str| text::nfc(name.trim()).to_lowercase();
    names.iter().position(|name| name.trim() == field).or_else(|| names.iter().position(|n| plain(n) == plain(field)))
}

pub struct Table {
    reader: RowReader,
    rows: Vec<Row>,
    delimiter: u8,
    max_bytes: usize,
    field: String,
    /// What comes before this line is a title.
    header_line: usize,
    header: Vec<String>,
    /// Each column's name as JSON, with its colon.
    keys: Vec<Vec<u8>>,
}

impl Table {
    fn new(delimiter: u8, header_line: usize, field: &str, max_bytes: usize) -> Self {
        let (reader, field) = (RowReader::new(delimiter, max_bytes), field.to_owned());
        Self { reader, rows: vec![], delimiter, max_bytes, field, header_line, header: vec![], keys: vec![] }
    }

    /// Adds to `records` those that `text` completes, and all that is left if it is the last.
    pub fn push(&mut self, text: &str, is_last: bool, records: &mut Vec<Record>) {
        let mut rows = std::mem::take(&mut self.rows);
        self.reader.push(text, &mut rows);
        if is_last {
            self.reader.finish(&mut rows);
        }
        for row in rows.drain(..) {
            if row.line == self.header_line && row.flaw != Some(Flaw::TooLarge) {
                self.name_columns(row.cells);
            // Files that were joined repeat their header.
            } else if row.line >= self.header_line
                && !row.is_blank()
                && (row.cells.len() < 2 || row.cells != self.header)
            {
                records.push(self.record(row));
            }
        }
        self.rows = rows;
    }

    /// A column with no name, or with another's, gets its number, so that no cell is lost.
    fn name_columns(&mut self, header: Vec<String>) {
        let (wanted, mut taken) = (column(&header, &self.field), HashSet::from([self.field.clone()]));
        for (at, name) in header.iter().enumerate() {
            let mut name = match name.trim() {
                _ if wanted == Some(at) => self.field.clone(),
                "" => format!("column_{}", at + 1),
                name => text::nfc(name).into_owned(),
            };
            while wanted != Some(at) && !taken.insert(name.clone()) {
                name = format!("{name}_{}", at + 1);
            }
            let mut key = Vec::new();
            put_json(&mut key, &name);
            key.push(b':');
            self.keys.push(key);
        }
        self.header = header;
    }

    fn record(&self, row: Row) -> Record {
        if let Some(fault) = self.fault(&row) {
            let text = if row.flaw == Some(Flaw::TooLarge) { text::prefix(&row.raw, EXCERPT).into() } else { row.raw };
            return Record { line: row.line, text, fault: Some(fault) };
        }
        let mut json = Vec::with_capacity(row.raw.len() + 16 * self.keys.len().min(row.cells.len()));
        json.push(b'{');
        for ((key, name), cell) in self.keys.iter().zip(&self.header).zip(&row.cells) {
            // A spreadsheet may pad its rows with empty cells.
            if !cell.is_empty() || !name.trim().is_empty() {
                json.put(if json.len() > 1 { "," } else { "" }).extend_from_slice(key);
                put_json(&mut json, cell);
            }
        }
        json.push(b'}');
        Record { line: row.line, text: String::from_utf8(json).unwrap_or_default(), fault: None }
    }

    fn fault(&self, row: &Row) -> Option<Fault> {
        let columns = self.keys.len();
        let cells = row.cells.iter().rposition(|cell| !cell.trim().is_empty()).map_or(0, |last| last + 1);
        // TSV is mostly written with no quoting at all, and a text may well open with a quotation.
        let is_quotation = || self.delimiter == b'\t' || row.raw.matches('"').count().is_multiple_of(2);
        match row.flaw {
            Some(Flaw::TooLarge) => Some(Fault::TooLarge(self.max_bytes)),
            _ if row.raw.contains(BAD_BYTE) => Some(Fault::BadBytes),
            Some(Flaw::StrayQuote) if cells > columns || !is_quotation() => Some(Fault::StrayQuote),
            _ => (cells > columns).then_some(Fault::ExtraCells { cells, columns }),
        }
    }
}
