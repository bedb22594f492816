//! The rows of CSV and TSV, as spreadsheets save them and as people type them.
//!
//! The `csv` crate's own reader holds a row of any size and accepts any quoting, so one stray quote would swallow the
//! rows after it in silence. Its parser is used here directly, with a limit and a check.

use csv_core::{ReadFieldResult, ReadRecordResult, Reader, ReaderBuilder};

use super::line_counter::LineCounter;
use super::text;

pub const DELIMITERS: [u8; 3] = [b'\t', b';', b','];
/// More than any spreadsheet has. The last cell of a longer row holds all the rest.
const MAX_CELLS: usize = 20_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The line where it starts, from 1.
    pub line: usize,
    /// The row as it was written, without its line ending.
    pub raw: String,
    pub cells: Vec<String>,
    pub flaw: Option<Flaw>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// A quote opens a cell and does not close it. The row is one line, whose quotes were read as text.
    StrayQuote,
    /// It has no cells, and `raw` is only its start.
    TooLarge,
}

impl Row {
    pub fn is_blank(&self) -> bool {
        self.flaw.is_none() && self.cells.iter().all(|cell| cell.trim().is_empty())
    }
}

/// The rows of a whole text.
pub fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let (mut reader, mut rows) = (RowReader::new(delimiter, usize::MAX), Vec::new());
    reader.push(text, &mut rows);
    reader.finish(&mut rows);
    rows
}

/// The cells of a row that is one line.
pub fn cells(line: &str, delimiter: u8) -> Vec<String> {
    // Making a parser takes far longer than splitting.
    if line.contains('"') { RowReader::new(delimiter, usize::MAX).row(1, line).cells } else { split(line, delimiter) }
}

fn split(raw: &str, delimiter: u8) -> Vec<String> {
    raw.splitn(MAX_CELLS, char::from(delimiter)).map(str::to_owned).collect()
}

/// The rows do not depend on how the text was cut into pieces. It holds one row at most.
pub struct RowReader {
    parser: Reader,
    delimiter: u8,
    max_bytes: usize,
    lines: LineCounter,
    open: Option<Row>,
}

impl RowReader {
    /// `delimiter` must be ASCII.
    pub fn new(delimiter: u8, max_bytes: usize) -> Self {
        let parser = ReaderBuilder::new().delimiter(delimiter).build();
        Self { parser, delimiter, max_bytes, lines: LineCounter::at(1), open: None }
    }

    /// Adds to `rows` those that `text` completes.
    pub fn push(&mut self, mut text: &str, rows: &mut Vec<Row>) {
        loop {
            if self.open.is_none() {
                // Files that were joined have byte-order marks inside.
                let rest = text.trim_start_matches(['\n', '\r', '\u{feff}']);
                self.lines.pass(&text[..text.len() - rest.len()]);
                text = rest;
            }
            if text.is_empty() {
                return;
            }
            let end = self.row_end(text.as_bytes());
            let (part, rest) = text.split_at(end.unwrap_or(text.len()));
            let line = self.lines.line;
            let row = self.open.get_or_insert_with(|| Row { line, raw: String::new(), cells: Vec::new(), flaw: None });
            if row.flaw.is_none() {
                row.raw.push_str(part);
                row.flaw = (row.raw.len() > self.max_bytes).then_some(Flaw::TooLarge);
            }
            self.lines.pass(part);
            if end.is_some() {
                self.close(rows);
            }
            text = rest;
        }
    }

    /// Adds what is left when the input has ended.
    pub fn finish(&mut self, rows: &mut Vec<Row>) {
        while self.open.is_some() {
            self.close(rows);
        }
    }

    /// Where the open row ends in `bytes`, after the first byte of its line ending.
    fn row_end(&mut self, bytes: &[u8]) -> Option<usize> {
        let (mut cells, mut ends, mut at) = ([0; 512], [0; 16], 0);
        while at < bytes.len() {
            let (result, read, ..) = self.parser.read_record(&bytes[at..], &mut cells, &mut ends);
            at += read;
            if result == ReadRecordResult::Record {
                return Some(at);
            }
        }
        None
    }

    fn close(&mut self, rows: &mut Vec<Row>) {
        let Some(Row { line, raw, flaw, .. }) = self.open.take() else { return };
        let body = raw.trim_end_matches(['\n', '\r']);
        let last_line = body.rfind(['\n', '\r']).map(|at| at + 1);
        if flaw.is_some() {
            // Characters have up to four bytes, and all of these have surely arrived.
            rows.push(Row { line, raw: text::prefix(&raw, self.max_bytes / 4).to_owned(), cells: Vec::new(), flaw });
        } else if let row = self.row(line, body)
            && (row.flaw.is_none() || last_line.is_none())
        {
            rows.push(row);
        } else if let Some(last_line) = last_line {
            // A stray quote spoils its own line only. The quote that seemed to close it may open a sound cell.
            let swallowed = (line..).zip(text::lines(&body[..last_line])).filter(|found| !found.1.is_empty());
            rows.extend(swallowed.map(|(line, raw)| self.row(line, raw)));
            self.lines = LineCounter::at(line);
            self.lines.pass(&body[..last_line]);
            self.parser.reset();
            return self.push(&raw[last_line..], rows);
        }
        self.parser.reset();
    }

    fn row(&mut self, line: usize, raw: &str) -> Row {
        let quoted = raw.contains('"').then(|| self.unquote(raw));
        let flaw = matches!(quoted, Some(None)).then_some(Flaw::StrayQuote);
        Row { line, raw: raw.to_owned(), cells: quoted.flatten().unwrap_or_else(|| split(raw, self.delimiter)), flaw }
    }

    /// The cells of a row, if each that opens with a quote is quoted whole.
    fn unquote(&mut self, raw: &str) -> Option<Vec<String>> {
        self.parser.reset();
        let (mut rest, mut buffer, mut cells) = (raw.as_bytes(), vec![0; raw.len() + 1], Vec::new());
        while cells.len() < MAX_CELLS {
            let (result, read, length) = self.parser.read_field(rest, &mut buffer);
            let is_last = result != ReadFieldResult::Field { record_end: false };
            let (written, cell) = (&rest[..if is_last { read } else { read - 1 }], &buffer[..length]);
            let quoted_length = || length + cell.iter().filter(|&&byte| byte == b'"').count() + 2;
            if written.starts_with(b"\"") && !(written.ends_with(b"\"") && written.len() == quoted_length()) {
                return None;
            }
            cells.push(String::from_utf8(cell.to_vec()).ok()?);
            if is_last {
                return Some(cells);
            }
            rest = &rest[read..];
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn shown(text: &str) -> Vec<String> {
        let show =
            |row: &Row| format!("{}{} {}", row.line, if row.flaw.is_some() { "?" } else { "" }, row.cells.join("|"));
        rows(text, b',').iter().map(show).collect()
    }

    #[test]
    fn reads_quotes_and_numbers_rows_by_their_first_lines() {
        assert_eq!(shown("a,\"b\r\n\"\"c\"\"\",\r\n\r\n5\" d,\"\"\re"), ["1 a|b\r\n\"c\"|", "4 5\" d|", "5 e"]);
    }

    #[test]
    fn a_stray_quote_spoils_its_own_line_only() {
        assert_eq!(shown("1,\"a\n2,b\n3,\"c\nd\"\n4,\"e"), ["1? 1|\"a", "2 2|b", "3 3|c\nd", "5? 4|\"e"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn pieces_make_no_difference(text in "[a\",\r\né\u{feff}]{0,60}") {
            let read = |pieces: Vec<&str>| {
                let (mut reader, mut rows) = (RowReader::new(b',', 20), Vec::new());
                pieces.into_iter().for_each(|piece| reader.push(piece, &mut rows));
                reader.finish(&mut rows);
                rows
            };
            prop_assert_eq!(read(vec![&text]), read(text.split_inclusive(|_| true).collect()));
        }

        #[test]
        fn reads_what_the_csv_crate_writes(table in prop::collection::vec(prop::collection::vec("[a\", \r\né]{0,6}", 3), 0..6)) {
            let mut writer = csv::Writer::from_writer(Vec::new());
            table.iter().for_each(|row| writer.write_record(row).unwrap());
            let text = String::from_utf8(writer.into_inner().unwrap()).unwrap();
            prop_assert_eq!(rows(&text, b',').into_iter().map(|row| row.cells).collect::<Vec<_>>(), table);
        }
    }
}
