//! Priorities: choose one of the readings that the loop left.

pub mod boundaries;
pub mod context;
pub mod pairs;
mod places;
mod plan;
pub mod scene;
#[cfg(test)]
mod tests;

use self::context::{Choice, Chooser};
use self::plan::Plan;
use self::scene::Scene;
use crate::base::bits::ones;
use crate::pack::Pack;
use crate::pack::grammar::condition::mark;
use crate::pack::tagset::Category;
use crate::pack::weights::{Reliability, Tally};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::lookup::cache::Entries;
use crate::pipeline::lookup::entry::Entry;
use crate::pipeline::lookup::record::Record;

/// The reliability of a kind of word that the learner never met.
pub const UNSEEN_RELIABILITY: f32 = 0.9;

/// The names that stand in a trace where a rule's id would.
pub const NAMES: [&str; 5] = ["split", "context", "pairs", "order", "override"];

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
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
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
    /// The name of the priority that chose.
    pub by: &'static str,
}

/// It remembers values that belong to one pack and one store of entries.
#[derive(Default)]
pub struct Priorities {
    scene: Scene,
    boundaries: Option<(Plan, Tally)>,
    choosers: Option<[Chooser; 2]>,
    /// By word.
    pub decisions: Vec<Decision>,
    /// By word, if they were asked for.
    pub explanations: Vec<Vec<Weight>>,
}

impl Priorities {
    /// Makes it fit for another store of entries.
    pub fn forget_entries(&mut self) {
        self.scene.forget_entries();
        self.choosers = None;
    }

    /// The first word that opens another sentence though no full stop comes before it.
    pub fn boundary(
        &mut self,
        pack: &Pack,
        entries: &Entries,
        cohorts: &[Cohort],
        opens_paragraph: bool,
    ) -> Option<usize> {
        let model = &pack.weights.boundaries;
        let mut candidates = (0..cohorts.len()).filter(|&at| boundaries::is_candidate(entries, cohorts, at)).peekable();
        candidates.peek()?;
        self.scene.set(&pack.tagset, entries, cohorts);
        self.scene.set_opening(opens_paragraph);
        let scorer = self.boundaries.get_or_insert_with(|| (Plan::new(&model.templates), Tally::default()));
        candidates.find(|&at| boundaries::opens(&mut self.scene, scorer, model, at))
    }

    /// Keeps only the first of `words`, which become one. If it has another entry now, `readings` is its reading there.
    pub fn join(&mut self, words: std::ops::Range<usize>, readings: Option<u64>) {
        if !self.decisions.is_empty() {
            self.decisions.drain(words.start + 1..words.end);
            let first = &mut self.decisions[words.start];
            first.readings = readings.unwrap_or(first.readings);
        }
        if !self.explanations.is_empty() {
            self.explanations.drain(words.start + 1..words.end);
            self.explanations[words.start].retain(|_| readings.is_none());
        }
    }

    pub fn decide(&mut self, pack: &Pack, entries: &Entries, cohorts: &[Cohort], ties: Ties, explain: bool) {
        self.decisions.clear();
        self.decisions.extend(cohorts.iter().map(|cohort| Decision {
            readings: cohort.alive,
            confidence: 1.0,
            by: "context",
        }));
        self.explanations.clear();
        match ties {
            Ties::Context if !pack.weights.categories.templates.is_empty() => {
                if explain && self.scene.values.names.is_none() {
                    self.scene = Scene::named();
                }
                self.explanations.resize(if explain { cohorts.len() } else { 0 }, Vec::new());
                self.scene.set(&pack.tagset, entries, cohorts);
                let chooser = |choice: Choice| Chooser::new(choice, choice.model(&pack.weights), &pack.tagset);
                for (choice, chooser) in
                    Choice::BOTH.into_iter().zip(self.choosers.get_or_insert_with(|| Choice::BOTH.map(chooser)))
                {
                    chooser.decide(
                        &mut self.scene,
                        choice.model(&pack.weights),
                        &pack.tagset,
                        &mut self.decisions,
                        &mut self.explanations,
                    );
                }
            }
            Ties::Pairs => {
                let chain = pairs::likeliest(&pack.pairs, entries, cohorts, 1).remove(0);
                for ((cohort, decision), category) in cohorts.iter().zip(&mut self.decisions).zip(chain.categories) {
                    choose(&entries[cohort.entry], category, "pairs", decision);
                }
            }
            _ => {
                for (cohort, decision) in cohorts.iter().zip(&mut self.decisions) {
                    let entry = &entries[cohort.entry];
                    let (category, overridden) = pack.order.winner(entry.categories(cohort.alive), &entry.key);
                    choose(entry, category, if overridden { "override" } else { "order" }, decision);
                }
            }
        }
    }
}

/// Takes the reading of `category` that is likeliest from the word alone.
fn choose(entry: &Entry, category: Category, by: &'static str, decision: &mut Decision) {
    let probability = |at: usize| entry.readings[at].share * entry.readings[at].weight;
    let chosen = (decision.readings & entry.of_category(category)).trailing_zeros() as usize;
    decision.confidence = probability(chosen) / ones(decision.readings).map(probability).sum::<f32>();
    (decision.readings, decision.by) = (1 << chosen, by);
}

/// How often lookup and the loop leave the right reading of a word like this one.
pub fn reliability(pack: &Pack, record: Record, alive: u64) -> f32 {
    pack.weights.reliability.get(&standing(record, alive)).copied().unwrap_or(UNSEEN_RELIABILITY)
}

pub fn standing(record: Record, alive: u64) -> Reliability {
    let best = record.best(alive);
    let lost = record.glosses().iter().find(|gloss| alive & gloss.fellows() == 0);
    Reliability {
        category: best.category(),
        origin: if best.has(mark::GUESSED) { 0 } else { 1 + usize::from(record.head().is_common()) },
        loss: lost.map_or(0, |lost| 1 + usize::from(!lost.has(mark::RARE))),
    }
}
