//! Contextual priorities: left to right, each word's category is chosen by weights; then each word's reading.

use super::plan::Plan;
use super::scene::Scene;
use super::{Decision, Weight};
use crate::base::bits::ones;
use crate::pack::tagset::{TagId, Tagset};
use crate::pack::template::{Attribute, Place, Template};
use crate::pack::weights::{Model, OWN_LABEL, Tally, UNIT, Weights};

/// How many weights an explanation names for each choice.
const HEAVIEST: usize = 5;

/// Stands for a score that is still to be worked out.
const UNSCORED: i32 = i32::MIN;

/// One of the two choices made for a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Choice {
    #[default]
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

    /// Whether a slot's value depends only on the entry and the candidate. The category is chosen before the reading.
    fn is_steady(self, (attribute, place): (Attribute, Place)) -> bool {
        let of_entry = (attribute as usize) < Attribute::FIXED || attribute == Attribute::Accents;
        match place {
            Place::Here => of_entry || (self, attribute) == (Self::Reading, Attribute::Category),
            Place::Candidate => Scene::OWN.contains(&attribute),
            _ => false,
        }
    }

    /// The labels whose weights count for a candidate with this tag.
    pub fn labels(self, tagset: &Tagset, tag: TagId) -> Vec<&str> {
        match self {
            Self::Category => vec![tagset.name(tagset.tag(tag).category)],
            Self::Reading => tagset.tag(tag).feats.split_terminator('|').collect(),
        }
    }
}

/// Makes one of the choices.
pub struct Chooser {
    choice: Choice,
    /// The templates that see only the entry and the candidate, and the others.
    plans: [Plan; 2],
    /// By entry, where its readings start in `steady`; and by reading, its score from the first plan.
    starts: Vec<Option<u32>>,
    steady: Vec<i32>,
    /// By tag: the numbers of its labels.
    labels: Vec<Option<Vec<usize>>>,
    tally: Tally,
    /// The candidates of the last word, with their scores.
    scores: Vec<(usize, i32)>,
}

impl Chooser {
    pub fn new(choice: Choice, model: &Model, tagset: &Tagset) -> Self {
        let is_steady = |template: &&Template| template.slots.iter().all(|&slot| choice.is_steady(slot));
        let (steady, others): (Vec<_>, Vec<_>) = model.templates.iter().partition(is_steady);
        let (plans, labels) = ([steady, others].map(Plan::new), vec![None; tagset.tags.len()]);
        Self {
            choice,
            plans,
            starts: Vec::new(),
            steady: Vec::new(),
            labels,
            tally: Tally::default(),
            scores: Vec::new(),
        }
    }

    /// Makes the choice for each word of the scene. With `explanations`, which has a list for each word, the scene must be named.
    pub fn decide(
        &mut self,
        scene: &mut Scene,
        model: &Model,
        tagset: &Tagset,
        decisions: &mut [Decision],
        explanations: &mut [Vec<Weight>],
    ) {
        for (at, decision) in decisions.iter_mut().enumerate() {
            let candidates = scene.candidates(self.choice, at);
            if candidates.is_power_of_two() {
                continue;
            }
            scene.focus(at, &self.plans[1].places);
            self.score(scene, model, tagset, at, candidates);
            // A tie goes to the first, which is likelier from the word alone.
            let (winner, best) =
                self.scores.iter().fold((0, i32::MIN), |best, &next| if next.1 > best.1 { next } else { best });
            let odds =
                |&(_, score): &(usize, i32)| if score == best { 1.0 } else { libm::expf((score - best) as f32 / UNIT) };
            decision.confidence /= self.scores.iter().map(odds).sum::<f32>();
            if let Some(explanation) = explanations.get_mut(at) {
                explanation.extend(self.heaviest(scene, model, tagset, at));
            }
            decision.readings = scene.choose(tagset, at, (self.choice, winner));
        }
    }

    fn score(&mut self, scene: &Scene, model: &Model, tagset: &Tagset, at: usize, candidates: u64) {
        let (entry, readings) = scene.entry(at);
        self.starts.resize(self.starts.len().max(entry.index() + 1), None);
        let start = *self.starts[entry.index()].get_or_insert_with(|| {
            self.steady.resize(self.steady.len() + readings, UNSCORED);
            (self.steady.len() - readings) as u32
        }) as usize;
        let unscored = ones(candidates).fold(0, |mask, at| mask | u64::from(self.steady[start + at] == UNSCORED) << at);
        if unscored != 0 {
            self.score_by(0, scene, model, tagset, at, unscored);
            self.scores.iter().for_each(|&(candidate, score)| self.steady[start + candidate] = score);
        }
        self.score_by(1, scene, model, tagset, at, candidates);
        self.scores.iter_mut().for_each(|(candidate, score)| *score += self.steady[start + *candidate]);
    }

    /// Scores the candidates by one of the plans.
    fn score_by(&mut self, plan: usize, scene: &Scene, model: &Model, tagset: &Tagset, at: usize, candidates: u64) {
        let plan = &mut self.plans[plan];
        self.tally.note(model, plan.word_keys(scene), None);
        for candidate in ones(candidates) {
            self.tally.note(model, plan.own_keys(scene, (self.choice, candidate)), Some(candidate));
        }
        self.tally.sum(model);
        self.scores.clear();
        for candidate in ones(candidates) {
            let tag = scene.readings(at)[candidate].tag();
            let labels =
                self.labels[tag.index()].get_or_insert_with(|| label_numbers(model, &self.choice.labels(tagset, tag)));
            let shared: i32 = labels.iter().map(|&label| self.tally.of_label(label)).sum();
            self.scores.push((candidate, shared + self.tally.of_candidate(candidate)));
        }
    }

    /// The features that did most to put the winner before the runner-up.
    fn heaviest(&mut self, scene: &Scene, model: &Model, tagset: &Tagset, at: usize) -> Vec<Weight> {
        self.scores.sort_by_key(|&(_, score)| std::cmp::Reverse(score));
        let rivals = [0, 1].map(|rank| {
            let candidate = self.scores[rank].0;
            let labels = [self.choice.labels(tagset, scene.readings(at)[candidate].tag()), vec![OWN_LABEL]].concat();
            ((self.choice, candidate), label_numbers(model, &labels))
        });
        let mut leads = Vec::new();
        for template in &model.templates {
            let [won, lost] = rivals.each_ref().map(|(candidate, labels)| {
                self.tally.note(model, &[template.key(scene.values(template, *candidate))], None);
                self.tally.sum(model);
                labels.iter().map(|&label| self.tally.of_label(label)).sum::<i32>()
            });
            leads.extend((won > lost).then_some((won - lost, template)));
        }
        leads.sort_by_key(|&(lead, _)| std::cmp::Reverse(lead));
        let described = leads.into_iter().take(HEAVIEST).map(|(lead, template)| {
            let slots = template.slots.iter().zip(scene.values(template, rivals[0].0));
            let slots = slots
                .map(|((what, place), value)| format!("{}@{}={}", what.name(), place.name(), scene.values.name(value)));
            Weight { feature: slots.collect::<Vec<_>>().join(" "), weight: lead as f32 / UNIT }
        });
        described.collect()
    }
}

fn label_numbers(model: &Model, labels: &[&str]) -> Vec<usize> {
    labels.iter().filter_map(|&label| model.labels.get(label)).map(|&number| number.into()).collect()
}
