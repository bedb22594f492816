//! Reads records from a stream, in groups that are worth handing to a thread.

use std::collections::VecDeque;
use std::io::Read;

use super::pages::Pages;
use super::required::Required;
use super::split::Record;
use super::table::{self, Sniffed, Table};
use crate::base::error::{Error, Result};
use crate::files::decode::{Decoder, has_nul};

/// A group ends at about this many bytes.
const GROUP: usize = 32 * 1024;
/// What a record counts for besides its text, so that many tiny ones make no huge group.
const OVERHEAD: usize = 32;
const BINARY: &str = "this is a binary file, not text";

/// How an input is cut into records.
#[derive(Clone, Debug)]
pub struct Framing {
    pub max_bytes: usize,
    /// The columns that mark a table's header.
    pub fields: Vec<String>,
    /// The path of the id, if the input must have it.
    pub id_field: Option<String>,
    /// The path of the array that holds the records.
    pub records: Option<String>,
    /// Whether a record is always a line or an element of an array, as checkpoints of format 1 count them.
    pub is_by_line: bool,
}

enum Source {
    /// The start of the input, until it shows what it is.
    Unknown(String),
    Json(Box<Pages>),
    Table(Box<Table>),
}

pub struct Groups<R> {
    /// Gone once the input has ended or failed.
    decoder: Option<Decoder<R>>,
    framing: Framing,
    source: Source,
    required: Required,
    /// How many records have been found, and how many bytes of text have been read since the last.
    count: usize,
    unfinished: usize,
    block: String,
    ready: VecDeque<Record>,
    failure: Option<Error>,
    is_prompt: bool,
}

impl<R: Read> Groups<R> {
    /// If `is_prompt`, each group takes one read at most, and so may be empty. Otherwise the groups depend on the text
    /// alone.
    pub fn new(decoder: Decoder<R>, framing: Framing, is_prompt: bool) -> Self {
        let source = match framing.is_by_line || framing.records.is_some() {
            true => Source::Json(Box::new(Pages::new(&framing))),
            false => Source::Unknown(String::new()),
        };
        let decoder = Some(decoder.marking_bad_bytes());
        let (required, block, ready) = (Required::new(&framing), String::new(), VecDeque::new());
        Self { decoder, framing, source, required, count: 0, unfinished: 0, block, ready, failure: None, is_prompt }
    }

    /// About how many bytes have been read of a record that has not ended.
    pub fn unfinished(&self) -> usize {
        self.unfinished
    }

    /// Returns false if there is no more to read.
    fn read(&mut self) -> bool {
        let Some(mut decoder) = self.decoder.take() else { return false };
        let (mut block, mut records) = (std::mem::take(&mut self.block), Vec::new());
        block.clear();
        let has_more = decoder.read_into(&mut block).and_then(|has_more| {
            let cut = self.cut(&block, !has_more, &mut records).and_then(|()| {
                records.iter().for_each(|record| self.required.pass(record));
                if has_more { Ok(()) } else { self.required.finish().inspect_err(|_| records.clear()) }
            });
            cut.map(|()| has_more).map_err(|cause| Error::Invalid(format!("{}: {cause}", decoder.name)))
        });
        match has_more {
            Ok(has_more) => self.decoder = has_more.then_some(decoder),
            Err(error) => self.failure = Some(error),
        }
        self.unfinished = if records.is_empty() { self.unfinished + block.len() } else { 0 };
        self.block = block;
        for record in records {
            self.count += 1;
            self.ready.push_back(Record { number: self.count, ..record });
        }
        true
    }

    fn cut(&mut self, text: &str, is_last: bool, records: &mut Vec<Record>) -> Result<(), String> {
        match &mut self.source {
            Source::Json(_) if self.count + self.unfinished == 0 && is_binary(text) => return Err(BINARY.into()),
            Source::Json(pages) => {
                pages.push(text, records);
                return if is_last { pages.finish(records) } else { Ok(()) };
            }
            Source::Table(table) => table.push(text, is_last, records),
            Source::Unknown(head) => {
                head.push_str(text);
                let source = match table::sniff(head, is_last, &self.framing) {
                    Sniffed::TooShort => return Ok(()),
                    Sniffed::Table(table) => Source::Table(table),
                    _ if is_binary(head) => return Err(BINARY.into()),
                    Sniffed::Json => Source::Json(Box::new(Pages::new(&self.framing))),
                    Sniffed::Lacking(message) => return Err(message),
                };
                let head = std::mem::take(head);
                self.source = source;
                return self.cut(&head, is_last, records);
            }
        }
        Ok(())
    }
}

/// Whether the start of an input that is no table shows a binary file, rather than JSON with a few bad bytes.
fn is_binary(start: &str) -> bool {
    has_nul(start) && !start.trim_start().starts_with(['{', '['])
}

impl<R: Read> Iterator for Groups<R> {
    type Item = Result<Vec<Record>>;

    fn next(&mut self) -> Option<Self::Item> {
        let (mut group, mut size, mut has_read) = (Vec::new(), 0, false);
        while size < GROUP {
            if let Some(record) = self.ready.pop_front() {
                size += record.text.len() + OVERHEAD;
                group.push(record);
            } else if (self.is_prompt && (size > 0 || has_read)) || !self.read() {
                break;
            } else {
                has_read = true;
            }
        }
        if group.is_empty() && self.decoder.is_none() { self.failure.take().map(Err) } else { Some(Ok(group)) }
    }
}
