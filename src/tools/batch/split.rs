//! Cuts JSON Lines, or a JSON array, into records as its text arrives.

use crate::base::text;

/// How many characters are kept of a record that is too large.
const EXCERPT: usize = 1000;

/// One line, or one element of an array. It has not been parsed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    /// The line where it starts, from 1.
    pub line: usize,
    pub text: String,
    pub fault: Option<Fault>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It has more than this many bytes, and only its start was kept.
    TooLarge(usize),
    /// It stands for the end of an array that has no `]`.
    Unclosed,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Shape {
    /// At the start, or after an array.
    #[default]
    Unknown,
    Lines,
    Array,
}

/// Where the scan of an array's element stands.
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
#[derive(Debug, Default)]
pub struct Splitter {
    max_bytes: usize,
    shape: Shape,
    line: usize,
    after_cr: bool,
    open: Option<Record>,
    scan: Scan,
}

impl Splitter {
    pub fn new(max_bytes: usize) -> Self {
        Self { max_bytes, line: 1, ..Self::default() }
    }

    /// Adds to `records` those that `text` completes.
    pub fn push(&mut self, mut text: &str, records: &mut Vec<Record>) {
        while let Some(first) = text.chars().next() {
            if self.open.is_none() && self.passes_over(first) {
                self.count_lines(&text.as_bytes()[..1]);
                text = &text[first.len_utf8()..];
                continue;
            }
            let end = match self.shape {
                Shape::Array => self.element_end(text.as_bytes()),
                _ => memchr::memchr2(b'\n', b'\r', text.as_bytes()),
            };
            let (part, rest) = text.split_at(end.unwrap_or(text.len()));
            self.keep(part);
            if end.is_some() {
                records.extend(self.close());
            }
            text = rest;
        }
    }

    /// Adds what is left when the input has ended.
    pub fn finish(&mut self, records: &mut Vec<Record>) {
        let is_cut_inside = self.scan.depth > 0 || self.scan.in_string;
        records.extend(self.close());
        // An element that was cut short is rejected, which says it already.
        if std::mem::take(&mut self.shape) == Shape::Array && !is_cut_inside {
            records.push(Record { line: self.line, text: String::new(), fault: Some(Fault::Unclosed) });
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
        let scan = &mut self.scan;
        for (at, &byte) in bytes.iter().enumerate() {
            match byte {
                // No string goes over a line, so a stray quote spoils its own line only.
                b'\n' | b'\r' => *scan = Scan { in_string: false, escaped: false, on_new_line: true, ..*scan },
                _ if scan.escaped => scan.escaped = false,
                b'\\' if scan.in_string => scan.escaped = true,
                b'"' => scan.in_string = !scan.in_string,
                _ if scan.in_string => {}
                b',' | b']' if scan.depth == 0 => return Some(at),
                // This cannot be part of a sound record: the one before lacks its brace or its comma.
                b'{' if scan.on_new_line && scan.depth <= 1 && !matches!(scan.last, b':' | b'[') => return Some(at),
                b'{' | b'[' => scan.depth += 1,
                b'}' | b']' => scan.depth = scan.depth.saturating_sub(1),
                _ => {}
            }
            if !byte.is_ascii_whitespace() {
                (scan.last, scan.on_new_line) = (byte, false);
            }
        }
        None
    }

    fn keep(&mut self, part: &str) {
        let record = self.open.get_or_insert_with(|| Record { line: self.line, ..Record::default() });
        if record.fault.is_none() {
            record.text.push_str(part);
            if record.text.len() > self.max_bytes {
                // Characters have up to four bytes, and all of these have surely arrived.
                record.text = text::prefix(&record.text, EXCERPT.min(self.max_bytes / 4)).to_owned();
                record.fault = Some(Fault::TooLarge(self.max_bytes));
            }
        }
        self.count_lines(part.as_bytes());
    }

    fn close(&mut self) -> Option<Record> {
        self.scan = Scan::default();
        let mut record = self.open.take()?;
        record.text.truncate(record.text.trim_ascii_end().len());
        Some(record)
    }

    fn count_lines(&mut self, bytes: &[u8]) {
        let follows_cr = |at: usize| at.checked_sub(1).map_or(self.after_cr, |before| bytes[before] == b'\r');
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| bytes[at] == b'\r' || !follows_cr(at));
        self.line += ends.count();
        self.after_cr = follows_cr(bytes.len());
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn split<'a>(pieces: impl IntoIterator<Item = &'a str>, max_bytes: usize) -> Vec<Record> {
        let (mut splitter, mut records) = (Splitter::new(max_bytes), Vec::new());
        pieces.into_iter().for_each(|piece| splitter.push(piece, &mut records));
        splitter.finish(&mut records);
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

    proptest! {
        #[test]
        fn pieces_make_no_difference(text in "\\[?[\\[\\]{}\",:\\\\ \r\né\u{feff}]{0,60}") {
            prop_assert_eq!(split([text.as_str()], 12), split(text.split_inclusive(|_| true), 12));
        }
    }
}
