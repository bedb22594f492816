//! A word of a sentence, as it goes through the stages.

use crate::pack::grammar::rule::Tier;
use crate::pipeline::store::EntryId;

#[derive(Clone, Copy, Debug)]
pub struct Cohort {
    pub entry: EntryId,
    /// The entry's readings that are left, as a mask. It is never empty.
    pub alive: u64,
    /// The bytes of its token in the text.
    pub start: usize,
    pub end: usize,
    /// Which of the token's words it is, and how many those are.
    pub part: u8,
    pub parts: u8,
    /// Whether it is a token that may yet be split.
    pub may_split: bool,
}

impl Cohort {
    pub fn is_ambiguous(&self) -> bool {
        !self.alive.is_power_of_two()
    }
}

/// Why readings went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// A tier, and an index into its rules.
    Rule(Tier, u32),
    /// One of the priorities, by name.
    Priority(&'static str),
}

/// A step of the trace.
#[derive(Clone, Copy, Debug)]
pub struct Removal {
    /// The index of the word.
    pub word: usize,
    /// The word's entry at the time: that of its whole token, if it was split later.
    pub entry: EntryId,
    pub readings: u64,
    pub cause: Cause,
    pub pass: u32,
    /// The first and the last of the words that the rule matched, this one among them.
    pub matched: [usize; 2],
}
