//! Gathers the warnings about a whole input, whose texts are read one at a time.

use std::fmt;
use std::mem::discriminant;

use super::chunks::Chunk;
use super::formats::InputFormat;
use super::warning::Warning;
use crate::base::line_counter::LineCounter;

/// An input is damaged if it has this many damaged letters, or one in this many bytes. Less is a stray word.
const MANY_LETTERS: usize = 10;
const DAMAGE_SPACING: usize = 1000;

/// A warning, and where its cause was first seen.
#[derive(Clone, Debug)]
pub struct Notice {
    pub warning: Warning,
    pub input: String,
    line: Option<usize>,
}

/// In ASCII, so that it can be an HTTP header.
impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.line.map_or(Ok(()), |line| write!(f, "line {line}: ")).and_then(|()| self.warning.fmt(f))
    }
}

#[derive(Debug, Default)]
pub struct Survey {
    /// The first of each kind, in order.
    notices: Vec<Notice>,
    /// The first damage, which may yet prove to be a stray word.
    suspect: Option<Notice>,
    damaged_letters: usize,
    bytes: usize,
}

impl Survey {
    pub fn note(&mut self, warning: Option<Warning>, line: Option<usize>) {
        warning.into_iter().for_each(|warning| self.add(Notice { warning, input: String::new(), line }));
    }

    /// Looks at one more text. If it is a record's, `record_line` is where that starts.
    pub fn examine(&mut self, chunk: &Chunk, format: InputFormat, record_line: Option<usize>) {
        self.bytes += chunk.text.len();
        let Some(warning) = Warning::of_chunk(chunk, format) else { return };
        let Some((count, first)) = warning.damage(&chunk.text) else { return self.note(Some(warning), record_line) };
        let mut lines = LineCounter::at(chunk.line);
        lines.pass(&chunk.input()[..chunk.locate(first)]);
        self.suspect(Some(Notice { warning, input: String::new(), line: record_line.or(Some(lines.line)) }), count);
    }

    /// Adds what was found in a later part, of the input called `name`.
    pub fn merge(&mut self, later: Self, name: &str) {
        let named = |notice: Notice| Notice { input: name.to_owned(), ..notice };
        self.bytes += later.bytes;
        self.suspect(later.suspect.map(named), later.damaged_letters);
        later.notices.into_iter().for_each(|notice| self.add(named(notice)));
    }

    /// The warnings that hold whatever follows. Later calls give the same ones first.
    pub fn certain(&self) -> &[Notice] {
        &self.notices
    }

    /// All the warnings, if the input ends here.
    pub fn all(&self) -> impl Iterator<Item = &Notice> {
        let is_dense = self.damaged_letters < MANY_LETTERS && self.damaged_letters * DAMAGE_SPACING >= self.bytes;
        self.notices.iter().chain(self.suspect.iter().filter(move |_| is_dense))
    }

    fn suspect(&mut self, notice: Option<Notice>, count: usize) {
        self.suspect = self.suspect.take().or(notice);
        self.damaged_letters += count;
        if count > 0 && self.damaged_letters >= MANY_LETTERS {
            self.suspect.clone().into_iter().for_each(|notice| self.add(notice));
        }
    }

    fn add(&mut self, notice: Notice) {
        if self.notices.iter().all(|known| discriminant(&known.warning) != discriminant(&notice.warning)) {
            self.notices.push(notice);
        }
    }
}
