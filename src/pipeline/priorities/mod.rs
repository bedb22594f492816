//! Priorities: choose one of the readings that the loop left.

pub mod boundaries;
pub mod context;
pub mod evidence;
pub mod features;
pub mod pairs;
mod places;
mod presums;
pub mod templates;
#[cfg(test)]
mod tests;

use self::boundaries::BoundaryScorer;
use self::context::{Choice, Chooser, Models};
use self::features::FeatureContext;
use super::analysis::SentenceAnalysis;
use crate::base::bits::ones;
use crate::base::cpu::with_fastest_instructions;
use crate::lookup::class::Traits;
use crate::lookup::entry::Entry;
use crate::pack::Pack;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::Category;
use crate::pack::weights::Reliability;
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::Entries;
use crate::pipeline::store::Record;

/// The reliability of a kind of word that the learner never met.
pub const UNSEEN_RELIABILITY: f32 = 0.9;

/// What settles a word where no rule does. Its name stands in a trace where a rule's id would.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Priority {
    Split,
    Context,
    Pairs,
    Order,
    Override,
}

/// How the readings that the loop left are ranked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Ties {
    /// By weights on the word and its surroundings.
    #[default]
    Context,
    /// By the likeliest chain of category pairs.
    Pairs,
    /// By the category order and its overrides.
    Order,
}

/// A feature that weighed for the chosen reading.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Weight))]
pub struct Weight {
    /// Attributes of the word or its surroundings, with their values.
    pub feature: String,
    /// The log-odds that it gave the chosen reading over the runner-up.
    pub weight: f32,
}

#[derive(Clone, Copy, Debug)]
pub struct Decision {
    /// In the end, one.
    pub readings: u64,
    /// Its probability among those that the loop left.
    pub confidence: f32,
    /// The priority that chose.
    pub by: Priority,
}

/// It remembers values that belong to one pack and one store of entries.
#[derive(Default)]
pub struct Priorities {
    context: FeatureContext,
    boundaries: Option<BoundaryScorer>,
    choosers: [Chooser; 2],
}

impl Priorities {
    /// Roughly how many bytes it remembers.
    pub fn size(&self) -> usize {
        self.choosers.iter().map(|chooser| chooser.presums.size()).sum()
    }

    /// Starts to fetch what will first be read of a sentence.
    #[inline]
    pub fn prefetch(&self, cohorts: &[Cohort]) {
        for cohort in cohorts {
            self.choosers.iter().for_each(|chooser| chooser.presums.prefetch(cohort.entry));
        }
    }

    /// Makes it fit for a store of entries that has been cleared.
    pub fn forget_entries(&mut self) {
        self.context = FeatureContext::default();
        self.choosers.iter_mut().for_each(|chooser| chooser.presums.clear());
    }

    /// The first word that opens another sentence though no full stop comes before it.
    pub fn boundary(
        &mut self,
        pack: &Pack,
        entries: &Entries,
        text: &str,
        cohorts: &[Cohort],
        opens_paragraph: bool,
    ) -> Option<usize> {
        let model = &pack.weights.boundaries;
        let mut candidates = boundaries::candidates(entries, text, cohorts).peekable();
        candidates.peek()?;
        self.context.set(&pack.tagset, entries, cohorts);
        self.context.set_opening(opens_paragraph);
        let scorer = self.boundaries.get_or_insert_with(|| BoundaryScorer::new(model));
        candidates.find(|&at| scorer.opens(&mut self.context, model, at))
    }

    /// Fills a sentence's decisions, and its explanations if its options ask for those.
    pub fn decide(&mut self, pack: &Pack, entries: &Entries, sentence: &mut SentenceAnalysis) {
        let SentenceAnalysis { cohorts, decisions, explanations, options, .. } = sentence;
        let (ties, explain) = (options.ties, options.explain);
        decisions.extend(cohorts.iter().map(|cohort| Decision {
            readings: cohort.alive,
            confidence: 1.0,
            by: Priority::Context,
        }));
        match ties {
            Ties::Context if !pack.weights.categories.templates.is_empty() => {
                if explain && self.context.values.names.is_none() {
                    self.context = FeatureContext::named();
                }
                explanations.resize(if explain { cohorts.len() } else { 0 }, Vec::new());
                self.context.set(&pack.tagset, entries, cohorts);
                for (choice, chooser) in Choice::BOTH.into_iter().zip(&mut self.choosers) {
                    let models = models(choice, pack, entries);
                    with_fastest_instructions(
                        #[inline(always)]
                        || chooser.decide(&mut self.context, models, sentence),
                    );
                }
            }
            Ties::Pairs => {
                let chain = pairs::likeliest(&pack.pairs, entries, cohorts, 1).remove(0);
                for ((cohort, decision), category) in cohorts.iter().zip(decisions).zip(chain.categories) {
                    choose(&entries[cohort.entry], category, Priority::Pairs, decision);
                }
            }
            _ => {
                for (cohort, decision) in cohorts.iter().zip(decisions) {
                    let entry = &entries[cohort.entry];
                    let (category, overridden) = pack.order.winner(entry.categories(cohort.alive), &entry.key);
                    choose(entry, category, if overridden { Priority::Override } else { Priority::Order }, decision);
                }
            }
        }
    }
}

fn models<'a>(choice: Choice, pack: &'a Pack, entries: &'a Entries) -> Models<'a> {
    Models { choice, model: choice.model(&pack.weights), tagset: &pack.tagset, entries }
}

/// Takes the reading of `category` that is likeliest from the word alone.
fn choose(entry: &Entry, category: Category, by: Priority, decision: &mut Decision) {
    let probability = |at: usize| entry.readings[at].share * entry.readings[at].weight;
    let chosen = (decision.readings & entry.of_category(category)).trailing_zeros() as usize;
    decision.confidence = probability(chosen) / ones(decision.readings).map(probability).sum::<f32>();
    (decision.readings, decision.by) = (1 << chosen, by);
}

/// How often lookup and the loop leave the right reading of a word like this one.
pub fn reliability(pack: &Pack, record: Record, alive: u64) -> f32 {
    pack.weights.reliability.get(&reliability_of(record, alive)).copied().unwrap_or(UNSEEN_RELIABILITY)
}

pub fn reliability_of(record: Record, alive: u64) -> Reliability {
    let best = record.best(alive);
    let lost = record.readings().iter().find(|reading| alive & reading.same_category() == 0);
    Reliability {
        category: best.category,
        origin: if best.has(Marks::GUESSED) { 0 } else { 1 + usize::from(record.has(Traits::COMMON)) },
        loss: lost.map_or(0, |lost| 1 + usize::from(!lost.has(Marks::RARE))),
    }
}
