//! Cuts JSON into records as its text arrives: lines, objects one after another, or the elements of arrays.

use super::groups::Framing;
use super::seek::{Seeker, Stop};
use crate::base::line_counter::LineCounter;
use crate::base::text;
use crate::io::warning::Warning;

/// How many characters are kept of a record that is too large.
pub const EXCERPT: usize = 1000;
/// How many bad pages may wait for the first good one.
const MAX_DOUBTED: usize = 1000;

/// A record as JSON, which has not been parsed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    /// The line where it starts, from 1.
    pub line: usize,
    /// With a fault, it is what the input had.
    pub text: String,
    pub fault: Option<Fault>,
    pub warning: Option<Warning>,
    /// Its place among the records, from 1.
    pub number: usize,
}

impl Record {
    pub fn new(line: usize, text: String, fault: Option<Fault>) -> Self {
        Self { line, text, fault, warning: None, number: 1 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It has more than this many bytes, and only its start was kept.
    TooLarge(usize),
    /// It stands for the end of an array or a document that is never closed.
    Unclosed,
    /// It stands for a document without the wanted array, or for text between documents.
    NoArray,
    /// A table's row has bytes that could not be decoded.
    BadBytes,
    StrayQuote,
    ExtraCells {
        cells: usize,
        columns: usize,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Shape {
    /// At the start, or after an array.
    #[default]
    Unknown,
    Lines,
    Array,
}

/// Where the scan of a record stands.
#[derive(Clone, Copy, Debug, Default)]
struct Scan {
    depth: usize,
    in_string: bool,
    escaped: bool,
    /// The last byte that was not white space, and whether a line has ended since.
    last: u8,
    on_new_line: bool,
}

/// The records do not depend on how the text was cut into pieces. It holds one record at most.
#[derive(Debug)]
pub struct Splitter {
    max_bytes: usize,
    is_by_line: bool,
    /// If given, only the arrays that it finds have records.
    seeker: Option<Seeker>,
    shape: Shape,
    lines: LineCounter,
    /// Where the open document starts, if there is a seeker.
    page_line: Option<usize>,
    /// Bad pages that came before any good one. If none comes, the path is at fault instead.
    doubted: Vec<Record>,
    open: Option<Record>,
    /// Whether the open record is an object outside any array.
    in_object: bool,
    scan: Scan,
}

impl Splitter {
    pub fn new(framing: &Framing) -> Self {
        Self {
            max_bytes: framing.max_bytes,
            is_by_line: framing.is_by_line,
            seeker: framing.records.as_deref().map(Seeker::new),
            shape: Shape::Unknown,
            lines: LineCounter::at(1),
            page_line: None,
            doubted: Vec::new(),
            open: None,
            in_object: false,
            scan: Scan::default(),
        }
    }

    /// Adds to `records` those that `text` completes.
    pub fn push(&mut self, mut text: &str, records: &mut Vec<Record>) {
        while !text.is_empty() {
            if self.open.is_none() {
                let rest = self.record_start(text, records);
                self.in_object = self.shape == Shape::Lines && !self.is_by_line && rest.starts_with('{');
                text = rest;
                if text.is_empty() {
                    return;
                }
            }
            let end = match self.shape {
                Shape::Array => self.element_end(text.as_bytes()),
                _ if self.in_object => self.object_end(text.as_bytes()),
                _ => memchr::memchr2(b'\n', b'\r', text.as_bytes()),
            };
            let (part, rest) = text.split_at(end.unwrap_or(text.len()));
            self.keep(part);
            if end.is_some() {
                self.close(records);
            }
            text = rest;
        }
    }

    /// Adds what is left when the input has ended. Fails if the wanted array was never found.
    pub fn finish(&mut self, records: &mut Vec<Record>) -> Result<(), String> {
        if self.seeker.as_ref().is_some_and(Seeker::has_stray_text) {
            self.push("\n", records);
        }
        self.end_document(records);
        self.seeker.as_ref().and_then(Seeker::complaint).map_or(Ok(()), Err)
    }

    /// Whether the input is JSON Lines, and so has no documents with records inside.
    pub fn has_only_lines(&self) -> bool {
        self.shape == Shape::Lines
    }

    pub fn is_in_array(&self) -> bool {
        self.shape == Shape::Array
    }

    /// Whether a document that holds records is open.
    pub fn is_inside(&self) -> bool {
        self.is_in_array() || self.seeker.as_ref().is_some_and(Seeker::is_inside)
    }

    /// Ends the open record and its document here, and reports them if they are cut short.
    pub fn end_document(&mut self, records: &mut Vec<Record>) {
        let is_cut_inside = self.scan.depth > 0 || self.scan.in_string;
        self.close(records);
        // An element that was cut short is rejected, which says it already.
        if self.is_inside() && !is_cut_inside {
            self.reject_page(Fault::Unclosed, records);
        }
        self.shape = Shape::Unknown;
        self.seeker.iter_mut().for_each(Seeker::restart);
    }

    fn reject_page(&mut self, fault: Fault, records: &mut Vec<Record>) {
        let text = self.seeker.as_mut().map(Seeker::take_excerpt).unwrap_or_default();
        self.doubted.push(Record::new(self.page_line.take().unwrap_or(self.lines.line), text, Some(fault)));
        if self.seeker.as_ref().is_none_or(|seeker| seeker.has_found) || self.doubted.len() > MAX_DOUBTED {
            records.append(&mut self.doubted);
        }
    }

    /// Passes over all that comes before the next record, and returns the rest of `text`.
    fn record_start<'t>(&mut self, mut text: &'t str, records: &mut Vec<Record>) -> &'t str {
        loop {
            if let (Some(seeker), Shape::Unknown) = (&mut self.seeker, self.shape) {
                let found = seeker.seek(text.as_bytes());
                let (passed, rest) = text.split_at(found.map_or(text.len(), |found| found.0));
                self.lines.pass(passed);
                text = rest;
                // A line between documents has its own number.
                self.page_line.take_if(|_| seeker.has_stray_text());
                match found {
                    None => return text,
                    Some((_, Stop::Page)) => self.page_line = Some(self.lines.line),
                    Some((_, Stop::NoArray)) => self.reject_page(Fault::NoArray, records),
                    Some((_, Stop::Array)) => {
                        records.append(&mut self.doubted);
                        self.shape = Shape::Array;
                    }
                }
                continue;
            }
            let rest = text.trim_ascii_start();
            let passed = rest.chars().next().filter(|&first| self.passes_over(first));
            let rest = &rest[passed.map_or(0, char::len_utf8)..];
            self.lines.pass(&text[..text.len() - rest.len()]);
            text = rest;
            if passed.is_none() {
                return text;
            }
        }
    }

    /// Whether `c`, met between records, starts none. Files that were joined have byte-order marks inside.
    fn passes_over(&mut self, c: char) -> bool {
        let is_blank = c.is_whitespace() || c == '\u{feff}';
        match (self.shape, c) {
            (Shape::Unknown, '[') => self.shape = Shape::Array,
            (Shape::Array, ']') => self.shape = Shape::Unknown,
            (Shape::Array, ',') => {}
            (Shape::Unknown, _) if !is_blank => {
                self.shape = Shape::Lines;
                return false;
            }
            _ => return is_blank,
        }
        true
    }

    fn element_end(&mut self, bytes: &[u8]) -> Option<usize> {
        self.scan.until(bytes, |scan, byte| match byte {
            b',' | b']' => scan.depth == 0,
            // This cannot be part of a sound record: the one before lacks its brace or its comma.
            b'{' => scan.on_new_line && scan.depth <= 1 && !matches!(scan.last, b':' | b'['),
            _ => false,
        })
    }

    /// An object ends with its line or where the next begins. One that is still open goes on to the next line.
    fn object_end(&mut self, bytes: &[u8]) -> Option<usize> {
        self.scan.until(bytes, |scan, byte| match (byte, scan.last) {
            (b'\n' | b'\r', _) => scan.in_string || scan.depth == 0,
            (b'{', b'}') if scan.depth == 0 => true,
            (b'{', b':' | b'[') => false,
            (b'{', last) => scan.on_new_line && (last != b',' || scan.depth <= 1),
            _ => false,
        })
    }

    fn keep(&mut self, part: &str) {
        let record = self.open.get_or_insert_with(|| Record { line: self.lines.line, ..Record::default() });
        if record.fault.is_none() {
            record.text.push_str(part);
            if record.text.len() > self.max_bytes {
                // Characters have up to four bytes, and all of these have surely arrived.
                record.text = text::prefix(&record.text, EXCERPT.min(self.max_bytes / 4)).to_owned();
                record.fault = Some(Fault::TooLarge(self.max_bytes));
            }
        }
        self.lines.pass(part);
    }

    fn close(&mut self, records: &mut Vec<Record>) {
        let is_cut_short = std::mem::take(&mut self.scan).depth > 0 && self.in_object;
        let Some(mut record) = self.open.take() else { return };
        record.text.truncate(record.text.trim_ascii_end().len());
        if !is_cut_short || record.fault.is_some() {
            return records.push(record);
        }
        // A line that was cut short must not take the sound records on the next lines with it.
        let starts = record.text.match_indices('{').map(|found| found.0);
        let ends = starts.filter(|&at| record.text[..at].ends_with(['\n', '\r'])).chain([record.text.len()]);
        let (mut start, mut lines) = (0, LineCounter::at(record.line));
        for end in ends {
            let text = &record.text[std::mem::replace(&mut start, end)..end];
            records.push(Record::new(lines.line, text.trim_ascii_end().to_owned(), None));
            lines.pass(text);
        }
    }
}

impl Scan {
    /// Goes on to the first byte that `is_end` picks, of those that end a line or are outside strings.
    fn until(&mut self, bytes: &[u8], is_end: impl Fn(&Self, u8) -> bool) -> Option<usize> {
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            match byte {
                b'\n' | b'\r' if is_end(self, byte) => return Some(at),
                // No string goes over a line, so a stray quote spoils its own line only.
                b'\n' | b'\r' => *self = Self { in_string: false, escaped: false, on_new_line: true, ..*self },
                _ if self.escaped => self.escaped = false,
                b'\\' if self.in_string => self.escaped = true,
                b'"' => self.in_string = !self.in_string,
                _ if self.in_string => {}
                _ if is_end(self, byte) => return Some(at),
                b'{' | b'[' => self.depth += 1,
                b'}' | b']' => self.depth = self.depth.saturating_sub(1),
                _ => {}
            }
            if !byte.is_ascii_whitespace() {
                (self.last, self.on_new_line) = (byte, false);
            }
            at += 1;
            if self.in_string && !self.escaped {
                let plain = bytes[at..].iter().take_while(|byte| !matches!(byte, b'"' | b'\\' | b'\n' | b'\r')).count();
                self.last = bytes[at..at + plain].trim_ascii_end().last().copied().unwrap_or(self.last);
                at += plain;
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn split<'a>(pieces: impl IntoIterator<Item = &'a str>, max_bytes: usize) -> Vec<Record> {
        split_at(None, pieces, max_bytes)
    }

    fn split_at<'a>(path: Option<&str>, pieces: impl IntoIterator<Item = &'a str>, max_bytes: usize) -> Vec<Record> {
        let records = path.map(Into::into);
        let framing = Framing { max_bytes, fields: Vec::new(), id_field: None, records, is_by_line: false };
        let (mut splitter, mut records) = (Splitter::new(&framing), Vec::new());
        pieces.into_iter().for_each(|piece| splitter.push(piece, &mut records));
        let _ = splitter.finish(&mut records);
        records
    }

    fn shown(text: &str) -> Vec<String> {
        split([text], 100).iter().map(|record| format!("{} {}", record.line, record.text)).collect()
    }

    #[test]
    fn numbers_lines_whatever_ends_them() {
        assert_eq!(shown("{}\r\n\r\n [1]\r\u{feff}x\n\ny"), ["1 {}", "3 [1]", "4 x", "6 y"]);
    }

    #[test]
    fn cuts_an_array_at_its_own_commas() {
        assert_eq!(
            shown("[{\"a\":\"],\\\"\"},\n{\"b\":\n{}} ,3]\n"),
            ["1 {\"a\":\"],\\\"\"}", "2 {\"b\":\n{}}", "3 3"]
        );
    }

    #[test]
    fn a_broken_element_does_not_swallow_the_next() {
        assert_eq!(shown("[\n{\"a\":\"x},\n{\"b\":1}\n]"), ["2 {\"a\":\"x},", "3 {\"b\":1}"]);
    }

    #[test]
    fn tells_of_large_records_and_open_arrays() {
        let faults: Vec<_> = split(["[\"0123456789\",{}"], 8).iter().map(|record| record.fault).collect();
        assert_eq!(faults, [Some(Fault::TooLarge(8)), None, Some(Fault::Unclosed)]);
    }

    #[test]
    fn a_line_cut_anywhere_leaves_the_next_ones_whole() {
        let line = r#"{"a": [{"b": "c\"}"}, {"d": {}}], "e": 1}"#;
        for cut in 1..line.len() {
            let expected = [format!("1 {}", line[..cut].trim_end()), format!("2 {line}"), format!("3 {line}")];
            assert_eq!(shown(&format!("{}\n{line}\n{line}", &line[..cut])), expected);
            assert_eq!(shown(&format!("{}\n{line}", &line[..cut])), expected[..2]);
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn pieces_make_no_difference_under_a_path(text in "\\{(\"a\":\\[|\"b\":|[\\[\\]{}\",\\\\ \né]){0,30}") {
            let at_a = |pieces: Vec<&str>| split_at(Some("a"), pieces, 12);
            prop_assert_eq!(at_a(vec![&text]), at_a(text.split_inclusive(|_| true).collect()));
        }

        #[test]
        fn pieces_make_no_difference(text in "\\[?[\\[\\]{}\",:\\\\ \r\né\u{feff}]{0,60}") {
            prop_assert_eq!(split([text.as_str()], 12), split(text.split_inclusive(|_| true), 12));
        }
    }
}
