//! Contextual priorities: left to right, each word's category is chosen by weights; then each word's reading.

use super::plan::Plan;
use super::scene::Scene;
use super::{Decision, Weight};
use crate::bits::ones;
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
    plan: Plan,
    /// By tag: the numbers of its labels.
    labels: Vec<Option<Vec<usize>>>,
    /// By label.
    sums: Vec<i16>,
    /// The candidates of the last word, with their scores.
    scores: Vec<(usize, i32)>,
}

impl Chooser {
    pub fn new(choice: Choice, model: &Model, tagset: &Tagset) -> Self {
        let (plan, labels) = (Plan::new(&model.templates), vec![None; tagset.tags.len()]);
        Self { choice, plan, labels, sums: vec![0; model.width()], scores: Vec::new() }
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
            scene.focus(at, &self.plan.places);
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
        self.sums.fill(0);
        model.add(self.plan.keys(scene, (self.choice, 0), false), &mut self.sums);
        self.scores.clear();
        for candidate in ones(candidates) {
            let tag = scene.readings(at)[candidate].tag;
            let labels =
                self.labels[tag.index()].get_or_insert_with(|| label_numbers(model, &self.choice.labels(tagset, tag)));
            let shared: i32 = labels.iter().map(|&label| i32::from(self.sums[label])).sum();
            let own: i32 =
                self.plan.keys(scene, (self.choice, candidate), true).iter().map(|&key| model.weight(key)).sum();
            self.scores.push((candidate, shared + own));
        }
    }

    /// The features that did most to put the winner before the runner-up.
    fn heaviest(&mut self, scene: &Scene, model: &Model, tagset: &Tagset, at: usize) -> Vec<Weight> {
        self.scores.sort_by_key(|&(_, score)| std::cmp::Reverse(score));
        let rivals = [0, 1].map(|rank| {
            let candidate = self.scores[rank].0;
            let labels = [self.choice.labels(tagset, scene.readings(at)[candidate].tag), vec![OWN_LABEL]].concat();
            ((self.choice, candidate), label_numbers(model, &labels))
        });
        let mut leads = Vec::new();
        for template in &model.templates {
            let [won, lost] = rivals.each_ref().map(|(candidate, labels)| {
                self.sums.fill(0);
                model.add(&[template.key(scene.values(template, *candidate))], &mut self.sums);
                labels.iter().map(|&label| i32::from(self.sums[label])).sum::<i32>()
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
