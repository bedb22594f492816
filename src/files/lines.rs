//! The lines of a stream, one at a time.

use std::io::Read;

use super::decode::Decoder;
use crate::base::error::Result;

/// Gives each line with its number, whether it ends in LF, CRLF or CR.
pub struct Lines<R> {
    decoder: Decoder<R>,
    longest: usize,
    text: String,
    at: usize,
    number: usize,
    after_cr: bool,
    ended: bool,
}

impl<R: Read> Lines<R> {
    /// A line of more than `longest` bytes may come cut short, though still longer than that, so memory is bounded.
    pub fn new(decoder: Decoder<R>, longest: usize) -> Self {
        Self { decoder, longest, text: String::new(), at: 0, number: 0, after_cr: false, ended: false }
    }

    fn read(&mut self) -> Result<Option<String>> {
        let mut line = String::new();
        loop {
            let mut rest = &self.text[self.at..];
            if !rest.is_empty() && std::mem::take(&mut self.after_cr) {
                rest = rest.strip_prefix('\n').unwrap_or(rest);
            }
            let end = memchr::memchr2(b'\n', b'\r', rest.as_bytes());
            if line.len() <= self.longest {
                line.push_str(&rest[..end.unwrap_or(rest.len())]);
            }
            if let Some(end) = end {
                self.after_cr = rest.as_bytes()[end] == b'\r';
                self.at = self.text.len() - rest.len() + end + 1;
                return Ok(Some(line));
            }
            self.text.clear();
            self.at = 0;
            if std::mem::replace(&mut self.ended, true) {
                return Ok(Some(line).filter(|line| !line.is_empty()));
            }
            self.ended = !self.decoder.read_into(&mut self.text).inspect_err(|_| self.text.clear())?;
        }
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = Result<(usize, String)>;

    fn next(&mut self) -> Option<Self::Item> {
        self.number += 1;
        self.read().transpose().map(|line| line.map(|line| (self.number, line)))
    }
}
