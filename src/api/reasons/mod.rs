//! Says why each reading went, in a sentence about the words of the text. The wording is the pack's.
//!
//! A reason has a *verdict*, such as `“canto” is a noun, not a finite verb`, and its grounds: the words that a rule
//! matched, or those that weighed most.

pub mod phrases;
mod quoting;
mod rules;
#[cfg(test)]
mod tests;
mod verdict;
mod weights;

use self::phrases::Phrases;
use super::sentence::Sentence;
use crate::pipeline::cohort::{Cause, Grounds, Reason, Removal};
use crate::pipeline::priorities::Priority;

/// The reason for each step of a sentence's trace.
pub fn of(sentence: Sentence) -> Vec<Reason> {
    let phrases = Phrases::new(sentence.pack, sentence.options().explain_in);
    let steps = &sentence.analysis.trace.removals;
    let of_word = steps.chunk_by(|a, b| a.word == b.word).flat_map(|steps| {
        steps.iter().enumerate().map(move |(index, step)| {
            let so_far = steps[..=index].iter().filter(|other| other.entry == step.entry);
            let left = so_far.fold(sentence.entries.record(step.entry).all(), |left, other| left & !other.readings);
            Explainer { sentence, phrases, step, left }.reason()
        })
    });
    of_word.collect()
}

/// Words the reason for one step.
struct Explainer<'a> {
    sentence: Sentence<'a>,
    phrases: Phrases<'a>,
    step: &'a Removal,
    /// The readings of the step's entry that are left after it.
    left: u64,
}

impl Explainer<'_> {
    fn reason(&self) -> Reason {
        match (self.step.cause, &self.step.grounds) {
            (Cause::Rule(tier, _), &Grounds::Constraint { index, edges }) => self.of_rule(tier, index as usize, edges),
            (_, Grounds::Weights { kept, influences }) => self.of_weights(*kept, influences),
            (Cause::Priority(priority @ Priority::Split), _) => self.of_priority(priority, self.left),
            (Cause::Priority(priority), _) => self.of_priority(priority, 1 << self.left.trailing_zeros()),
            (Cause::Rule(..), _) => Reason::default(),
        }
    }

    fn of_priority(&self, priority: Priority, kept: u64) -> Reason {
        let key = format!("priority.{}", <&str>::from(priority));
        let why = self.phrases.say(&key, &[("verdict", &self.verdict("verdict.here", kept))]);
        Reason { why: phrases::sentence(&why), context: Vec::new() }
    }
}
