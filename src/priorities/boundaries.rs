//! Sentence ends that no full stop marks: after a headline, and after a colon. Learned weights find them.

use super::context::Choice;
use super::plan::Plan;
use super::scene::Scene;
use super::values::function::{CLOSER, COLON, OPENER};
use crate::cohort::Cohort;
use crate::pack::weights::Model;

/// The label of the weights for ending a sentence before a word.
pub const END_LABEL: &str = "end";
/// A headline has at most this many words.
const LONGEST_HEADLINE: usize = 24;

/// Whether a sentence might end before the word `at` of a scene that is set to `cohorts`.
pub fn is_candidate(scene: &Scene, cohorts: &[Cohort], at: usize) -> bool {
    let closers = if at <= LONGEST_HEADLINE { COLON | CLOSER } else { COLON };
    (1..cohorts.len() - 1).contains(&at)
        && scene.functions[at] & OPENER != 0
        && scene.functions[at - 1] & closers != 0
        && cohorts[at].start > cohorts[at - 1].end
}

/// The first word that opens another sentence, among words that have only been looked up.
pub fn find(scene: &mut Scene, plan: &mut Plan, model: &Model, cohorts: &[Cohort]) -> Option<usize> {
    (0..cohorts.len()).find(|&at| {
        is_candidate(scene, cohorts, at) && {
            scene.focus(at, &plan.places);
            plan.keys(scene, (Choice::Category, 0), false).iter().map(|&key| model.weight(key)).sum::<i32>() > 0
        }
    })
}
