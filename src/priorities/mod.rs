//! Priorities: choose one of the readings that the loop left.

pub mod boundaries;
pub mod context;
pub mod pairs;
pub mod scene;
#[cfg(test)]
mod tests;
pub mod values;

use self::context::Context;
use crate::bits::ones;
use crate::cohort::Cohort;
use crate::lookup::cache::Entries;
use crate::lookup::entry::Entry;
use crate::pack::Pack;
use crate::pack::grammar::test::mark;
use crate::pack::tagset::{Category, Tagset};
use crate::pack::template::value_hash;

/// The reliability of a kind of word that the learner never met.
pub const UNSEEN_RELIABILITY: f32 = 0.9;

/// The names that stand in a trace where a rule's id would.
pub const NAMES: [&str; 5] = ["split", "context", "pairs", "order", "override"];

/// How the readings that the loop left are ranked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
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

#[derive(Clone, Debug)]
pub struct Decision {
    /// In the end, one.
    pub readings: u64,
    pub confidence: f32,
    /// The name of the priority that chose.
    pub by: &'static str,
    pub weights: Vec<Weight>,
}

#[derive(Default)]
pub struct Priorities {
    context: Context,
    pub decisions: Vec<Decision>,
}

impl Priorities {
    /// The first word that opens another sentence though no full stop comes before it.
    pub fn boundary(
        &mut self,
        pack: &Pack,
        entries: &Entries,
        cohorts: &[Cohort],
        opens_paragraph: bool,
    ) -> Option<usize> {
        boundaries::find(&mut self.context.scene, pack, entries, cohorts, opens_paragraph)
    }
    pub fn decide(&mut self, pack: &Pack, entries: &Entries, cohorts: &[Cohort], ties: Ties, explain: bool) {
        self.decisions.clear();
        let open =
            |cohort: &Cohort| Decision { readings: cohort.alive, confidence: 1.0, by: "context", weights: Vec::new() };
        self.decisions.extend(cohorts.iter().map(open));
        match ties {
            Ties::Context if !pack.weights.categories.templates.is_empty() => {
                self.context.decide(pack, entries, cohorts, &mut self.decisions, explain);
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
        for (cohort, decision) in cohorts.iter().zip(&mut self.decisions) {
            let kind = reliability_kind(&pack.tagset, &entries[cohort.entry], cohort.alive);
            decision.confidence *=
                pack.weights.reliability.get(&value_hash(&kind)).copied().unwrap_or(UNSEEN_RELIABILITY);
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

/// The kind of a word, for how often lookup and the loop leave its right reading: its likeliest category, where that comes
/// from, and the likeliest category that the loop took from it.
pub fn reliability_kind(tagset: &Tagset, entry: &Entry, alive: u64) -> String {
    let reading = entry.best(alive);
    let origin = match entry.seen {
        _ if reading.has(mark::GUESSED) => "guessed",
        0..=2 => "rare",
        _ => "common",
    };
    let left = entry.categories(alive);
    let lost = match entry.readings.iter().find(|reading| left & reading.category.bit() == 0) {
        None => "none",
        Some(lost) if lost.has(mark::RARE) => "rare",
        Some(_) => "likely",
    };
    format!("{}/{origin}/{lost}", tagset.name(reading.category))
}
