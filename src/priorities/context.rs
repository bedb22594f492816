//! Contextual priorities: left to right, each word's category is chosen by weights; then each word's reading.

use super::scene::Scene;
use super::{Decision, Weight};
use crate::bits::ones;
use crate::cohort::Cohort;
use crate::lookup::cache::Entries;
use crate::lookup::entry::{Entry, Reading};
use crate::pack::Pack;
use crate::pack::tagset::{TagId, Tagset};
use crate::pack::weights::{Model, OWN_LABEL, UNIT, Weights};

/// How many weights an explanation names for each choice.
const HEAVIEST: usize = 5;

/// One of the two choices made for a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Category,
    Reading,
}

impl Choice {
    pub const BOTH: [Self; 2] = [Self::Category, Self::Reading];

    pub fn model(self, weights: &Weights) -> &Model {
        match self {
            Self::Category => &weights.categories,
            Self::Reading => &weights.readings,
        }
    }

    /// The readings in `alive` that stand for the alternatives.
    pub fn candidates(self, entry: &Entry, alive: u64) -> u64 {
        match self {
            Self::Category => entry.leaders(alive).fold(0, |mask, at| mask | 1 << at),
            Self::Reading => alive,
        }
    }

    /// The readings that stay if the candidate `at` wins.
    pub fn keeps(self, entry: &Entry, at: usize) -> u64 {
        match self {
            Self::Category => entry.of_category(entry.readings[at].category),
            Self::Reading => 1 << at,
        }
    }

    /// A candidate, with its probability from the word alone.
    pub fn candidate(self, entry: &Entry, at: usize) -> (&Reading, f32) {
        let reading = &entry.readings[at];
        (reading, if self == Self::Category { reading.share } else { reading.weight })
    }

    /// The labels whose weights count for a candidate with this tag.
    pub fn labels(self, tagset: &Tagset, tag: TagId) -> Vec<&str> {
        match self {
            Self::Category => vec![tagset.name(tagset.tag(tag).category)],
            Self::Reading => tagset.tag(tag).feats.split_terminator('|').collect(),
        }
    }
}

#[derive(Default)]
pub struct Context {
    pub scene: Scene,
    /// By choice and tag: the numbers of its labels.
    labels: [Vec<Option<Vec<usize>>>; 2],
    /// By label.
    sums: Vec<i32>,
    scores: Vec<(usize, i32)>,
}

impl Context {
    /// Narrows each decision to one reading.
    pub fn decide(
        &mut self,
        pack: &Pack,
        entries: &Entries,
        cohorts: &[Cohort],
        decisions: &mut [Decision],
        explain: bool,
    ) {
        if explain && self.scene.values.names.is_none() {
            self.scene = Scene::named();
        }
        self.scene.set(&pack.tagset, entries, cohorts);
        for choice in Choice::BOTH {
            for (at, (cohort, decision)) in cohorts.iter().zip(decisions.iter_mut()).enumerate() {
                let entry = &entries[cohort.entry];
                let candidates = choice.candidates(entry, decision.readings);
                if candidates.is_power_of_two() {
                    continue;
                }
                self.scene.focus(at);
                self.score(pack, choice, entry, candidates);
                // The sort is stable, so a tie goes to the reading that is likelier from the word alone.
                self.scores.sort_by_key(|&(_, score)| std::cmp::Reverse(score));
                let (winner, best) = self.scores[0];
                decision.readings &= choice.keeps(entry, winner);
                decision.confidence /=
                    self.scores.iter().map(|&(_, score)| libm::expf((score - best) as f32 / UNIT)).sum::<f32>();
                if explain {
                    decision.weights.extend(self.heaviest(pack, choice, entry));
                }
                self.scene.narrow(&pack.tagset, entries, at, decision.readings);
            }
        }
    }

    fn score(&mut self, pack: &Pack, choice: Choice, entry: &Entry, candidates: u64) {
        let (model, tagset) = (choice.model(&pack.weights), &pack.tagset);
        self.sums.clear();
        self.sums.resize(model.labels.len(), 0);
        for template in model.templates.iter().filter(|template| !template.is_per_candidate()) {
            for (label, weight) in model.row(self.scene.key(tagset, template, choice.candidate(entry, 0))) {
                self.sums[label] += weight;
            }
        }
        self.scores.clear();
        let labels = &mut self.labels[choice as usize];
        labels.resize(tagset.tags.len(), None);
        for at in ones(candidates) {
            let tag = entry.readings[at].tag;
            let labels = labels[tag.index()].get_or_insert_with(|| label_numbers(model, &choice.labels(tagset, tag)));
            let mut score = labels.iter().map(|&label| self.sums[label]).sum();
            for template in model.templates.iter().filter(|template| template.is_per_candidate()) {
                score += model
                    .row(self.scene.key(tagset, template, choice.candidate(entry, at)))
                    .map(|pair| pair.1)
                    .sum::<i32>();
            }
            self.scores.push((at, score));
        }
    }

    /// The features that did most to put the winner before the runner-up.
    fn heaviest(&mut self, pack: &Pack, choice: Choice, entry: &Entry) -> Vec<Weight> {
        let (model, tagset) = (choice.model(&pack.weights), &pack.tagset);
        let (winner, second) = (self.scores[0].0, self.scores[1].0);
        let mut weights = Vec::new();
        for template in &model.templates {
            let [won, lost] = [winner, second].map(|at| {
                let labels =
                    label_numbers(model, &[choice.labels(tagset, entry.readings[at].tag), vec![OWN_LABEL]].concat());
                let row = model.row(self.scene.key(tagset, template, choice.candidate(entry, at)));
                row.filter(|(label, _)| labels.contains(label)).map(|pair| pair.1).sum::<i32>()
            });
            if won > lost {
                let values = self.scene.describe(tagset, template, choice.candidate(entry, winner));
                let slots = template
                    .slots
                    .iter()
                    .zip(values)
                    .map(|((what, place), value)| format!("{}@{}={value}", what.name(), place.name()));
                weights
                    .push(Weight { feature: slots.collect::<Vec<_>>().join(" "), weight: (won - lost) as f32 / UNIT });
            }
        }
        weights.sort_by(|a, b| b.weight.total_cmp(&a.weight));
        weights.truncate(HEAVIEST);
        weights
    }
}

fn label_numbers(model: &Model, labels: &[&str]) -> Vec<usize> {
    labels.iter().filter_map(|&label| model.labels.get(label)).map(|&number| number.into()).collect()
}
