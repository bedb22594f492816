//! A word of a sentence, as it goes through the stages.

use std::sync::OnceLock;

use crate::pack::grammar::rule::Tier;
use crate::pipeline::priorities::Priority;
use crate::pipeline::priorities::evidence::{Influence, Source};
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
    #[inline]
    pub fn is_ambiguous(&self) -> bool {
        self.alive & self.alive.wrapping_sub(1) != 0
    }
}

/// Why readings went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// A tier, and an index into its rules.
    Rule(Tier, u32),
    Priority(Priority),
}

/// What a reason is made from.
#[derive(Clone, Debug)]
pub enum Grounds {
    None,
    /// An index into the tier's constraints, and whether its match took in the start of the sentence, and the end.
    Constraint {
        index: u32,
        edges: [bool; 2],
    },
    /// The readings that the weights put first, and what did so.
    Weights {
        kept: u64,
        influences: Vec<Influence>,
    },
}

/// Why readings went, in words.
#[derive(Clone, Debug, Default)]
pub struct Reason {
    pub why: String,
    /// The other words that mattered.
    pub context: Vec<usize>,
}

/// A step of the trace.
#[derive(Clone, Debug)]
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
    pub grounds: Grounds,
}

impl Removal {
    pub fn by_priority(by: Priority, word: usize, entry: EntryId, readings: u64, pass: u32) -> Self {
        Self { word, entry, readings, cause: Cause::Priority(by), pass, matched: [word; 2], grounds: Grounds::None }
    }
}

/// The removals in a sentence.
#[derive(Default)]
pub struct Trace {
    pub removals: Vec<Removal>,
    /// The number of the pass that is running, or would run next.
    pub pass: u32,
    /// By removal, once they have been asked for.
    pub reasons: OnceLock<Vec<Reason>>,
}

impl Trace {
    pub fn restart(&mut self) {
        self.removals.clear();
        self.reasons.take();
        self.pass = 1;
    }

    /// Gives the words new indexes.
    pub fn renumber(&mut self, new: impl Fn(usize) -> usize) {
        for step in &mut self.removals {
            (step.word, step.matched) = (new(step.word), step.matched.map(&new));
            let Grounds::Weights { influences, .. } = &mut step.grounds else { continue };
            for influence in influences {
                if let Source::Word { index, .. } = &mut influence.source {
                    *index = new(*index);
                }
            }
        }
    }

    /// Notes that `word` is split, and `added` words follow it. A match that ended on it takes those in.
    pub fn insert_words(&mut self, word: usize, added: usize) {
        self.renumber(|at| if at > word { at + added } else { at });
        self.removals.iter_mut().filter(|step| step.matched[1] == word).for_each(|step| step.matched[1] += added);
    }
}
