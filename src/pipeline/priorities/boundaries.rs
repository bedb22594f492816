//! Sentence ends that no full stop marks: after a headline, and after a colon. Learned weights find them.

use super::plan::Plan;
use super::scene::Scene;
use crate::pack::weights::{Model, Tally};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::lookup::cache::Entries;
use crate::pipeline::lookup::values::function::{CLOSER, COLON, OPENER};

/// The label of the weights for ending a sentence before a word.
pub const END_LABEL: &str = "end";
/// A headline has at most this many words.
const LONGEST_HEADLINE: usize = 24;

/// Whether a sentence might end before the word `at`.
#[inline]
pub fn is_candidate(entries: &Entries, cohorts: &[Cohort], at: usize) -> bool {
    let closers = if at <= LONGEST_HEADLINE { COLON | CLOSER } else { COLON };
    let function = |at: usize| entries.record(cohorts[at].entry).head().function;
    (1..cohorts.len() - 1).contains(&at)
        && function(at) & OPENER != 0
        && function(at - 1) & closers != 0
        && cohorts[at].start > cohorts[at - 1].end
}

/// Whether the word `at` opens another sentence, in a scene of words that have only been looked up.
pub fn opens(scene: &mut Scene, (plan, tally): &mut (Plan, Tally), model: &Model, at: usize) -> bool {
    scene.focus(at, &plan.places);
    tally.note(model, plan.word_keys(scene), None);
    tally.sum(model);
    model.labels.get(END_LABEL).is_some_and(|&label| tally.of_label(label.into()) > 0)
}
