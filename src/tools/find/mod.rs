//! The `find` job: a pattern of the rule language, matched on tagged text. `docs/finding.md` is its manual.

mod counts;
mod pattern;
mod word;
mod write;

use std::ops::Range;

pub use self::counts::{Counts, Key};
pub use self::pattern::Pattern;
use self::word::Words;
pub use self::write::{Concordance, Style};
use crate::api::worker::Worker;
use crate::base::error::Result;
use crate::base::line_counter::LineCounter;
use crate::io::chunks::Chunk;
use crate::io::formats::{InputFormat, Unit, cg};
use crate::pipeline::options::Options;

pub struct FindJob {
    pub pattern: Pattern,
    pub input: InputFormat,
    pub unit: Unit,
    pub style: Style,
    pub concordance: Concordance,
    /// If given, matches are counted and not listed.
    pub key: Option<Key>,
}

/// What was found in one chunk.
#[derive(Default)]
pub struct Found {
    pub matches: usize,
    pub lines: Vec<u8>,
    pub counts: Counts,
}

/// One match.
struct Hit<'a> {
    file: &'a str,
    line: usize,
    /// The sentence's words, and those of the match among them.
    words: Words<'a>,
    range: Range<usize>,
}

impl FindJob {
    /// Adds the matches of `chunk` to `found`, which keeps those that come before an error.
    pub fn find(&self, worker: &mut Worker, chunk: &Chunk, found: &mut Found) -> Result<()> {
        let (mut steps, mut lines, mut counted) = (Vec::new(), LineCounter::at(chunk.line), 0);
        let cohort_lines: Vec<_> =
            if self.input == InputFormat::Cg { cg::cohort_lines(chunk).collect() } else { Vec::new() };
        let mut words_before = 0;
        self.input.each_sentence(worker, chunk, self.unit, &Options::default(), |sentence, rows, offsets| {
            let words = Words { sentence, rows };
            for range in self.pattern.matches(words, &mut steps) {
                found.matches += 1;
                if let Some(key) = self.key {
                    found.counts.add(key, words, range);
                    continue;
                }
                let line = match (rows, cohort_lines.get(words_before + range.start)) {
                    (Some(rows), _) => rows.line + rows.words.get(range.start).map_or(0, |word| word.0),
                    (_, Some(&line)) => line,
                    _ => {
                        let start = chunk.locate(words.span(range.clone()).start).max(counted);
                        lines.pass(&chunk.input()[std::mem::replace(&mut counted, start)..start]);
                        lines.line
                    }
                };
                self.write(&Hit { file: &chunk.name, line, words, range }, offsets, &mut found.lines);
            }
            words_before += words.count();
            Ok(())
        })
    }
}
