//! Reads CSV and TSV as records: each row becomes a JSON object of strings, named by the header.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::fields::plain_name;
use super::groups::Framing;
use super::reject::quoted_list;
use super::split::{EXCERPT, Fault, Record};
use crate::base::sheet::{self, DELIMITERS, Flaw, Row, RowReader};
use crate::base::text;
use crate::files::decode::BAD_BYTE;
use crate::io::formats::Put;
use crate::io::formats::json::put_json;
use crate::io::warning::Warning;

/// The header must begin within this many lines, and end within this many bytes.
const HEAD_LINES: usize = 100;
const HEAD_BYTES: usize = 64 * 1024;
/// The delimiter of a table with one column, whose commas need no quotes.
const NO_DELIMITER: u8 = 0x1f;
/// How many rows show that a text is a table.
const SAMPLE_ROWS: usize = 20;

/// What the start of an input shows it to be.
pub enum Sniffed {
    TooShort,
    Json,
    Table(Box<Table>),
    /// A table without the wanted column, and what to tell the user.
    Lacking(String),
}

/// Tells a table from JSON by its header, which has the texts' columns and comes before any line of JSON.
pub fn sniff(head: &str, is_whole: bool, framing: &Framing) -> Sniffed {
    let start = head.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    if opens_json(start) {
        return Sniffed::Json;
    }
    let is_long = head.len() > HEAD_BYTES;
    let last_line_end = memchr::memrchr2(b'\n', b'\r', &head.as_bytes()[..head.len().min(HEAD_BYTES)]);
    let head = if is_whole && !is_long { head } else { &head[..last_line_end.map_or(0, |at| at + 1)] };
    let is_json = |line: &str| line.trim() == "{" || (line.trim_start().starts_with('{') && opens_json(line.trim()));
    let json_line = text::lines(head).take(HEAD_LINES).position(is_json);
    let table = |delimiter| {
        let mut rows = sheet::rows(head, delimiter);
        rows.retain(|row| row.line <= json_line.unwrap_or(HEAD_LINES) && !row.is_blank());
        (delimiter, rows)
    };
    let tables: Vec<_> = delimiters(start).map(table).collect();
    let headers = tables.iter().filter_map(|(delimiter, rows)| Some((*delimiter, header(rows, &framing.fields)?)));
    if let Some((delimiter, header)) = headers.min_by_key(|(_, row)| (row.line, Reverse(row.cells.len()))) {
        if let Some(id) = framing.id_field.as_ref().filter(|id| column(&header.cells, id).is_none()) {
            return lacking(header, id, "the id's column with --id-field");
        }
        let delimiter = if header.cells.len() > 1 { delimiter } else { NO_DELIMITER };
        return Sniffed::Table(Box::new(Table::new(delimiter, header.line, framing)));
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
        Some((2.., row)) if !row.raw.trim_start().starts_with(['{', '[']) => {
            let field = framing.fields.iter().find(|field| column(&row.cells, field).is_none());
            lacking(row, field.or(framing.fields.first()).map_or("", |field| field), "the text's column with --field")
        }
        _ => Sniffed::Json,
    }
}

fn lacking(header: &Row, name: &str, cure: &str) -> Sniffed {
    let columns = quoted_list(header.cells.iter().map(|cell| cell.trim()));
    Sniffed::Lacking(format!("the table has no column {name:?}; its columns are {columns}. Name {cure}"))
}

/// Whether `start` is surely JSON, and no title such as `[Draft] Sales`.
fn opens_json(start: &str) -> bool {
    let next = start.strip_prefix(['{', '[']).and_then(|rest| rest.trim_start().chars().next());
    matches!(next, Some('"' | '\'' | '{' | '}' | '[' | ']'))
}

/// Those that a table may have: the one in Excel's first line `sep=X`, and the usual ones.
fn delimiters(start: &str) -> impl Iterator<Item = u8> {
    let declared = match start.trim_start_matches('"').as_bytes().split_first_chunk() {
        Some((name, [delimiter, ..])) if b"sep=".eq_ignore_ascii_case(name as &[u8; 4]) => Some(*delimiter),
        _ => None,
    };
    let is_fit = |byte: &u8| byte.is_ascii() && !matches!(byte, b'"' | b'\n' | b'\r' | 0);
    declared.filter(is_fit).into_iter().chain(DELIMITERS).chain([b'|'])
}

/// Whether the input called `name`, which begins with `start`, is records rather than running text.
pub fn looks_like_records(name: &str, start: &str) -> bool {
    let name = [".gz", ".zst", ".zstd"].iter().fold(name, |name, ending| name.trim_end_matches(ending));
    let ending = name.rsplit_once('.').map_or(String::new(), |(_, ending)| ending.to_ascii_lowercase());
    let start = text::prefix(start.trim_start(), HEAD_BYTES / 8);
    let is_json = start.trim_start_matches(|c: char| c == '[' || c.is_whitespace()).starts_with('{')
        && opens_json(start)
        && start.contains("\":");
    let is_name = |cell: &String| {
        cell.len() <= 40 && !cell.starts_with(' ') && !cell.ends_with(['.', '!', '?']) && cell.split(' ').count() <= 3
    };
    let is_table = |delimiter: u8| {
        let Some(first) = text::lines(start).next().filter(|line| line.contains(char::from(delimiter))) else {
            return false;
        };
        let header = sheet::cells(first, delimiter);
        if !header.iter().all(is_name) || header.last().is_some_and(String::is_empty) {
            return false;
        }
        let mut rows = sheet::rows(start, delimiter);
        // The last may be cut short.
        rows.truncate(SAMPLE_ROWS.min(rows.len().saturating_sub(1).max(2)));
        rows.len() > 1 && rows.iter().all(|row| row.cells.len() == header.len())
    };
    ["csv", "tsv", "jsonl", "ndjson"].contains(&&*ending) || is_json || delimiters(start).any(is_table)
}

/// The first row that names all the `fields`, unless it is data under a header of its own.
fn header<'a>(rows: &'a [Row], fields: &[String]) -> Option<&'a Row> {
    let at = rows.iter().position(|row| fields.iter().all(|field| column(&row.cells, field).is_some()))?;
    let is_name = |cell: &String| !cell.is_empty() && !cell.contains(' ');
    let is_header = |row: &Row| {
        row.cells.len() == rows[at].cells.len() && row.cells.iter().all(is_name) && !row.raw.contains("sep=")
    };
    Some(&rows[at]).filter(|row| row.cells.len() == 1 || !rows[..at].iter().any(is_header))
}

/// The column named `field`, or else so named in another letter case.
fn column(names: &[String], field: &str) -> Option<usize> {
    let exact = names.iter().position(|name| name.trim() == field);
    exact.or_else(|| names.iter().position(|name| plain_name(name) == plain_name(field)))
}

pub struct Table {
    reader: RowReader,
    rows: Vec<Row>,
    delimiter: u8,
    max_bytes: usize,
    fields: Vec<String>,
    /// What comes before this line is a title.
    header_line: usize,
    header: Vec<String>,
    /// Each column's name as JSON, with its colon.
    keys: Vec<Vec<u8>>,
}

impl Table {
    fn new(delimiter: u8, header_line: usize, framing: &Framing) -> Self {
        let (max_bytes, fields) = (framing.max_bytes, framing.fields.clone());
        let reader = RowReader::new(delimiter, max_bytes);
        Self { reader, rows: vec![], delimiter, max_bytes, fields, header_line, header: vec![], keys: vec![] }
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
                self.add(row, records);
            }
        }
        self.rows = rows;
    }

    /// A quote that opens one row's cell and a quote that ends a later one's make sound CSV of the rows between.
    fn add(&self, row: Row, records: &mut Vec<Record>) {
        if row.flaw.is_some() || self.keys.len() < 2 || memchr::memchr2(b'\n', b'\r', row.raw.as_bytes()).is_none() {
            return records.push(self.record(row));
        }
        let (delimiter, columns) = (char::from(self.delimiter), self.keys.len());
        let lines = || (row.line..).zip(text::lines(&row.raw)).filter(|(_, line)| !line.trim().is_empty());
        // TSV is mostly written with no quoting at all, and a text seldom has tabs.
        if delimiter == '\t' && lines().all(|(_, line)| line.split(delimiter).count() == columns) {
            let alone = |(line, raw): (usize, &str)| Row {
                line,
                raw: raw.to_owned(),
                cells: sheet::cells(raw, self.delimiter),
                flaw: None,
            };
            return records.extend(lines().map(|line| self.record(alone(line))));
        }
        let is_numbered = |line: &str| {
            let first = line.split(delimiter).next().unwrap_or_default();
            first.starts_with(|c: char| c.is_ascii_digit()) && !first.contains(' ')
        };
        let is_row = |line: &str| {
            // In prose, a space follows a comma.
            let tight = line.split(delimiter).skip(1).filter(|cell| !cell.starts_with(' ')).count() + 1;
            match is_numbered(&row.raw) {
                true => is_numbered(line) && [tight, line.split(delimiter).count()].contains(&columns),
                false => tight == columns,
            }
        };
        let (all, alike) =
            lines().skip(1).fold((0, 0), |sum, (_, line)| (sum.0 + 1, sum.1 + usize::from(is_row(line))));
        // The last line of any cell that is the row's first has all the delimiters, and that alone means nothing.
        let is_whole = lines().next().is_some_and(|(_, line)| line.split(delimiter).count() >= columns);
        let warning = (is_whole && 2 * alike > all).then_some(Warning::SwallowedRows);
        records.push(Record { warning, ..self.record(row) });
    }

    /// A column with no name, or with another's, gets its number, so that no cell is lost.
    fn name_columns(&mut self, header: Vec<String>) {
        let wanted: Vec<_> = self.fields.iter().map(|field| column(&header, field)).collect();
        let mut taken: HashSet<_> = self.fields.iter().cloned().collect();
        for (at, name) in header.iter().enumerate() {
            let field = wanted.iter().position(|&place| place == Some(at));
            let mut name = match (field, name.trim()) {
                (Some(field), _) => self.fields[field].clone(),
                (None, "") => format!("column_{}", at + 1),
                (None, name) => text::nfc(name).into_owned(),
            };
            while field.is_none() && !taken.insert(name.clone()) {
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
            return Record::new(row.line, text, Some(fault));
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
        Record::new(row.line, String::from_utf8(json).unwrap_or_default(), None)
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
