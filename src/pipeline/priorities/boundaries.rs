//! Sentence ends that no full stop marks: after a headline, and after a colon. Learned weights find them.

use super::features::FeatureContext;
use super::templates::CompiledTemplates;
use crate::base::chars::is_line_break;
use crate::base::text;
use crate::pack::weight_table::ScoreAccumulator;
use crate::pack::weights::Model;
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::Entries;
use crate::pipeline::store::values::function::{CLOSER, COLON, OPENER, QUOTE};

/// The label of the weights for ending a sentence before a word.
pub const END_LABEL: &str = "end";
/// A headline has at most this many words.
const LONGEST_HEADLINE: usize = 24;
/// What follows has at least this many, with its stop.
const SHORTEST_REST: usize = 3;
/// A quotation of fewer words, with its marks, is short.
const SHORTEST_QUOTATION: usize = 6;

/// The words before which a sentence might end. The cohorts' offsets are into `text`.
#[inline]
pub fn candidates<'a>(entries: &'a Entries, text: &'a str, cohorts: &'a [Cohort]) -> impl Iterator<Item = usize> + 'a {
    let words = cohorts.iter().enumerate().take((cohorts.len() + 1).saturating_sub(SHORTEST_REST)).skip(1);
    let openers = words.filter(|(_, cohort)| entries.record(cohort.entry).function() & OPENER != 0);
    openers.map(|found| found.0).filter(|&at| may_end_before(entries, text, cohorts, at))
}

#[inline(never)]
fn may_end_before(entries: &Entries, text: &str, cohorts: &[Cohort], at: usize) -> bool {
    let closers = if at <= LONGEST_HEADLINE { COLON | CLOSER } else { COLON };
    let function = |at: usize| entries.record(cohorts[at].entry).function();
    function(at - 1) & closers != 0
        && cohorts[at].start > cohorts[at - 1].end
        // A short quotation stays in the sentence that introduces it.
        && !(cohorts.len() - at < SHORTEST_QUOTATION && function(at) & QUOTE != 0)
        && !is_among_capitals(text, cohorts, at)
}

/// Whether the word `at` is in the middle of a line, and in capitals, which say nothing of where a sentence starts.
fn is_among_capitals(text: &str, cohorts: &[Cohort], at: usize) -> bool {
    let is_upper = |at: usize| cohorts.get(at).is_some_and(|word| text::is_upper(&text[word.start..word.end]));
    // One capital may be any sentence's first word, and one word after it may be an acronym: "O PT venceu".
    let is_letter = text[cohorts[at].start..cohorts[at].end].chars().nth(1).is_none();
    is_upper(at)
        && (!is_letter || (is_upper(at + 1) && (is_upper(at - 1) || is_upper(at + 2))))
        && !text[cohorts[at - 1].end..cohorts[at].start].contains(is_line_break)
}

/// Weighs the places where a sentence might end.
pub struct BoundaryScorer {
    stages: [CompiledTemplates; 2],
    label: Option<usize>,
    sums: ScoreAccumulator,
}

impl BoundaryScorer {
    pub fn new(model: &Model) -> Self {
        let label = model.labels.get(END_LABEL).map(|&label| label.into());
        let stages = [0, 1].map(|stage| CompiledTemplates::new(&model.templates, |at, _| model.stage(at) == stage));
        Self { stages, label, sums: ScoreAccumulator::default() }
    }

    /// Whether the word `at` opens another sentence, among words that have only been looked up.
    pub fn opens(&mut self, context: &mut FeatureContext, model: &Model, at: usize) -> bool {
        let Some(label) = self.label else { return false };
        self.sums.start(model.blocks(), &[]);
        for (templates, table) in self.stages.iter().zip(&model.tables) {
            context.focus(at, &templates.needs);
            templates.of_word.note(&context.window, table, &mut self.sums, None);
            self.sums.sum(table);
            if !model.is_doubtful(self.sums.of_label(label).abs(), false) {
                break;
            }
        }
        self.sums.of_label(label) > 0
    }
}
