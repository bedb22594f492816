//! Keeps a JSON document that was cut short from taking the next ones with it, as when an API's pages are joined.
//!
//! A bracket at the very start of a line, inside a document, is either a value of that document or the start of the
//! next. The text from there to the next such bracket is held until it shows which.

use serde::de::IgnoredAny;

use super::groups::Framing;
use super::seek::{Seeker, Stop};
use super::split::{Record, Splitter};

/// How many bytes are enough to show it.
const LONGEST_HELD: usize = 1 << 20;

/// The records do not depend on how the text was cut into pieces.
pub struct Pages {
    splitter: Splitter,
    /// The path of the records in a page. With none, a page is an array.
    path: Option<String>,
    is_by_line: bool,
    held: String,
    at_line_start: bool,
}

impl Pages {
    pub fn new(framing: &Framing) -> Self {
        let (splitter, path) = (Splitter::new(framing), framing.records.clone());
        Self { splitter, path, is_by_line: framing.is_by_line, held: String::new(), at_line_start: true }
    }

    /// Adds to `records` those that `text` completes.
    pub fn push(&mut self, mut text: &str, records: &mut Vec<Record>) {
        if self.is_by_line || self.splitter.has_only_lines() {
            return self.splitter.push(text, records);
        }
        while let Some(&first) = text.as_bytes().first() {
            let opens = self.at_line_start && self.may_open_page(first);
            if opens {
                self.release(records);
            }
            let bytes = text.as_bytes();
            let mut starts = memchr::memchr2_iter(b'\n', b'\r', bytes).map(|at| at + 1);
            let end = starts.find(|&at| bytes.get(at).is_some_and(|&byte| self.may_open_page(byte)));
            let (part, rest) = text.split_at(end.unwrap_or(text.len()));
            if (opens && self.splitter.is_inside()) || !self.held.is_empty() {
                self.held.push_str(part);
                if self.held.len() > LONGEST_HELD {
                    self.release(records);
                }
            } else {
                self.splitter.push(part, records);
            }
            (self.at_line_start, text) = (part.ends_with(['\n', '\r']), rest);
        }
    }

    /// Adds what is left when the input has ended. Fails if the wanted array was never found.
    pub fn finish(&mut self, records: &mut Vec<Record>) -> Result<(), String> {
        self.release(records);
        self.splitter.finish(records)
    }

    fn may_open_page(&self, byte: u8) -> bool {
        byte == b'[' || (byte == b'{' && self.path.is_some())
    }

    fn release(&mut self, records: &mut Vec<Record>) {
        let held = std::mem::take(&mut self.held);
        if !held.is_empty() && self.is_page(&held.as_bytes()[..held.len().min(LONGEST_HELD)]) {
            self.splitter.end_document(records);
        }
        self.splitter.push(&held, records);
    }

    fn is_page(&self, start: &[u8]) -> bool {
        let mut values = serde_json::Deserializer::from_slice(start).into_iter::<IgnoredAny>();
        let is_whole = values.next().is_some_and(|first| first.is_ok());
        if is_whole && matches!(start[values.byte_offset()..].trim_ascii_start(), [b',' | b']' | b'}', ..]) {
            return false;
        }
        let Some(path) = &self.path else { return start[1..].trim_ascii_start().starts_with(b"{") };
        let (mut seeker, mut rest) = (Seeker::new(path), start);
        while let Some((at, stop)) = seeker.seek(rest) {
            match stop {
                Stop::Array => return true,
                Stop::Page => rest = &rest[at..],
                // In the array, it would be a record that lacks its comma.
                Stop::NoArray => return !self.splitter.is_in_array(),
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn read<'a>(path: Option<&str>, pieces: impl IntoIterator<Item = &'a str>) -> Vec<Record> {
        let records = path.map(Into::into);
        let framing = Framing { max_bytes: 1000, fields: Vec::new(), id_field: None, records, is_by_line: false };
        let (mut pages, mut records) = (Pages::new(&framing), Vec::new());
        pieces.into_iter().for_each(|piece| pages.push(piece, &mut records));
        let _ = pages.finish(&mut records);
        records
    }

    #[test]
    fn a_page_cut_anywhere_is_reported_and_leaves_the_next_ones_whole() {
        let page = |n: u8| serde_json::json!({"a": [1], "r": [{"n": n, "o": {"p": "q"}}, {"n": n}], "z": {"y": "x"}});
        let is_sound =
            |record: &&Record| record.fault.is_none() && serde_json::from_str::<IgnoredAny>(&record.text).is_ok();
        for (path, [first, next]) in [
            (Some("r"), [1, 2].map(|n| page(n).to_string())),
            (Some("r"), [1, 2].map(|n| format!("{:#}", page(n)))),
            (None, [1, 2].map(|n| page(n)["r"].to_string())),
        ] {
            for cut in (1..first.len()).map(|end| &first[..end]) {
                let records = read(path, [&*format!("{cut}\n{cut}\n{next}\n{next}\n")]);
                let (earlier, later) = records.split_at(records.len().saturating_sub(4));
                assert_eq!(
                    later.iter().filter(is_sound).filter(|record| record.text.contains('2')).count(),
                    4,
                    "{cut}"
                );
                assert!(earlier.iter().filter(is_sound).count() < earlier.len(), "{cut}");
            }
        }
    }

    #[test]
    fn records_at_the_start_of_their_lines_are_no_pages() {
        let records = read(Some("r"), ["{\"r\":[\n{\"r\":[{}]},\n{\"r\":[]}\n],\"z\":\n{\"r\":[1]}\n}\n"]);
        assert_eq!(records.iter().map(|record| &record.text).collect::<Vec<_>>(), ["{\"r\":[{}]}", "{\"r\":[]}"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn pieces_make_no_difference(text in "(\\{\"a\":\\[|\n\\{|\n\\[|\"b\":|[\\[\\]{}\",\\\\ \r\né]){0,30}") {
            for path in [None, Some("a"), Some("*.a")] {
                prop_assert_eq!(read(path, [&*text]), read(path, text.split_inclusive(|_| true)));
            }
        }
    }
}
