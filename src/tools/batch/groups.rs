//! Reads records from a stream, in groups that are worth handing to a thread.

use std::collections::VecDeque;
use std::io::Read;

use super::{Record, Splitter};
use crate::base::error::{Error, Result};
use crate::files::decode::Decoder;

/// A group ends at about this many bytes.
const GROUP: usize = 32 * 1024;
/// What a record counts for besides its text, so that many tiny ones make no huge group.
const OVERHEAD: usize = 32;

pub struct Groups<R> {
    /// Gone once the input has ended or failed.
    decoder: Option<Decoder<R>>,
    splitter: Splitter,
    ready: VecDeque<Record>,
    failure: Option<Error>,
    is_prompt: bool,
}

impl<R: Read> Groups<R> {
    /// If `is_prompt`, no record waits for more input. Otherwise the groups depend on the text alone.
    pub fn new(decoder: Decoder<R>, max_bytes: usize, is_prompt: bool) -> Self {
        let (decoder, splitter) = (Some(decoder.marking_bad_bytes()), Splitter::new(max_bytes));
        Self { decoder, splitter, ready: VecDeque::new(), failure: None, is_prompt }
    }

    /// Returns false if there is no more to read.
    fn read(&mut self) -> bool {
        let Some(mut decoder) = self.decoder.take() else { return false };
        let (mut text, mut records) = (String::new(), Vec::new());
        match decoder.read_into(&mut text) {
            Ok(true) => {
                self.splitter.push(&text, &mut records);
                self.decoder = Some(decoder);
            }
            Ok(false) => {
                self.splitter.push(&text, &mut records);
                self.splitter.finish(&mut records);
            }
            Err(error) => self.failure = Some(error),
        }
        self.ready.extend(records);
        true
    }
}

impl<R: Read> Iterator for Groups<R> {
    type Item = Result<Vec<Record>>;

    fn next(&mut self) -> Option<Self::Item> {
        let (mut group, mut size) = (Vec::new(), 0);
        while size < GROUP {
            if let Some(record) = self.ready.pop_front() {
                size += record.text.len() + OVERHEAD;
                group.push(record);
            } else if (self.is_prompt && size > 0) || !self.read() {
                break;
            }
        }
        if group.is_empty() { self.failure.take().map(Err) } else { Some(Ok(group)) }
    }
}
