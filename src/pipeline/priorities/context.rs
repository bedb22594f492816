//! Contextual priorities: left to right, each word's category is chosen by weights; then each word's reading.
//!
//! A choice has two stages. The first is mostly sums worked out ahead. Only where its winner leads by little are the
//! features of the second looked up.

use super::features::{Candidate, FeatureContext, Needs};
use super::presums::Presums;
use super::templates::CompiledTemplates;
use super::{Decision, Weight};
use crate::base::bits::ones;
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pack::template::Template;
use crate::pack::weight_table::ScoreAccumulator;
use crate::pack::weights::{Model, OWN_LABEL, UNIT, Weights};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::Entries;
use crate::pipeline::store::Record;

/// How many weights an explanation names for each choice.
const HEAVIEST: usize = 5;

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

    /// The readings in `alive` that stand for the alternatives.
    #[inline]
    pub fn candidates(self, record: Record, mut alive: u64) -> u64 {
        let mut leaders = 0;
        while self == Self::Category && alive != 0 {
            leaders |= 1 << alive.trailing_zeros();
            alive &= !record.best(alive).same_category();
        }
        leaders | alive
    }

    /// The readings that may stay if a candidate wins.
    #[inline]
    pub fn kept(self, record: Record, winner: usize) -> u64 {
        if self == Self::Category { record.reading(winner).same_category() } else { 1 << winner }
    }

    /// The labels whose weights count for a candidate with this tag.
    pub fn labels(self, tagset: &Tagset, tag: TagId) -> Vec<&str> {
        match self {
            Self::Category => vec![tagset.name(tagset.tag(tag).category)],
            Self::Reading => tagset.tag(tag).feats.split_terminator('|').collect(),
        }
    }
}

/// What a choice reads.
#[derive(Clone, Copy)]
pub struct Models<'a> {
    pub choice: Choice,
    pub model: &'a Model,
    pub tagset: &'a Tagset,
    pub entries: &'a Entries,
}

/// By tag: the numbers that a model has for its labels.
#[derive(Default)]
pub struct Labels(Vec<Option<Box<[usize]>>>);

impl Labels {
    #[inline]
    pub fn of(&mut self, Models { choice, model, tagset, .. }: Models, tag: TagId) -> &[usize] {
        self.0[tag.index()].get_or_insert_with(|| label_numbers(model, &choice.labels(tagset, tag)).into())
    }
}

/// Makes one of the choices.
#[derive(Default)]
pub struct Chooser {
    pub presums: Presums,
    /// By a word's likeliest category and by stage: the templates that are not summed ahead.
    stages: Vec<[CompiledTemplates; 2]>,
    /// What any template reads.
    all_needs: Needs,
    labels: Labels,
    sums: ScoreAccumulator,
    /// The candidates of the last word, with their scores from the word alone, and with their whole scores.
    own: Vec<(usize, i32)>,
    scores: Vec<(usize, i32)>,
}

impl Chooser {
    fn prepare(&mut self, Models { model, tagset, .. }: Models) {
        if self.stages.is_empty() {
            self.presums.prepare(model);
            let compile = |category: Category, stage: usize| {
                CompiledTemplates::new(&model.templates, |at, template| {
                    let is_summed = model.summed(at).is_some();
                    model.stage(at) == stage && template.categories & category.bit() != 0 && !is_summed
                })
            };
            self.stages = tagset.all().map(|category| [0, 1].map(|stage| compile(category, stage))).collect();
            self.all_needs = Needs::of(model.templates.iter());
            self.labels.0.resize(tagset.tags.len(), None);
        }
    }

    /// Makes the choice for each word. With `explanations`, which has a list for each word, the context must be named.
    pub fn decide(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        cohorts: &[Cohort],
        decisions: &mut [Decision],
        explanations: &mut [Vec<Weight>],
    ) {
        self.prepare(models);
        for (at, decision) in decisions.iter_mut().enumerate().filter(|(_, found)| !found.readings.is_power_of_two()) {
            let (entry, model) = (cohorts[at].entry, models.model);
            let record = models.entries.record(entry);
            let candidates = models.choice.candidates(record, decision.readings);
            if candidates.is_power_of_two() {
                continue;
            }
            self.sums.clear(model.width(), candidates);
            self.presums.add_neighbours(context, models, cohorts, at, &mut self.sums);
            let own = self.presums.own(context, models, &mut self.labels, entry);
            self.own.clear();
            self.own.extend(ones(candidates).map(|candidate| (candidate, own[candidate].into())));
            let (category, mut stages) = (record.best(candidates).category, 1);
            let (winner, best) = loop {
                self.add_stage((category, stages - 1), context, models, at, record);
                let (winner, best, lead) = self.ranking();
                if stages == 2 || !model.is_doubtful(lead) || self.stages[category.index()][1].is_empty() {
                    break (winner, best);
                }
                stages += 1;
            };
            decision.confidence /= self.scores.iter().map(|&(_, score)| odds(best - score)).sum::<f32>();
            if let Some(explanation) = explanations.get_mut(at) {
                explanation.extend(self.heaviest(context, models, at, record, (category, stages)));
            }
            decision.readings &= models.choice.kept(record, winner);
            context.narrow(at, record, decision.readings);
        }
    }

    /// The winner, its score, and its lead. A tie goes to the first, which is likelier from the word alone.
    #[inline]
    fn ranking(&self) -> (usize, i32, i32) {
        let (mut winner, mut best, mut second) = (0, i32::MIN / 2, i32::MIN / 2);
        for &(candidate, score) in &self.scores {
            winner = std::hint::select_unpredictable(score > best, candidate, winner);
            (best, second) = (best.max(score), second.max(best.min(score)));
        }
        (winner, best, best - second)
    }

    /// Adds the features of one stage to the sums, and scores the candidates by those.
    #[inline]
    fn add_stage(
        &mut self,
        (category, stage): (Category, usize),
        context: &mut FeatureContext,
        models: Models,
        at: usize,
        record: Record,
    ) {
        let (Models { choice, model, .. }, templates) = (models, &self.stages[category.index()][stage]);
        context.focus(at, &templates.needs);
        self.sums.note(&model.tables[stage], templates.of_word.keys(&context.window), None);
        for &(candidate, _) in if templates.of_candidate.is_empty() { &[] } else { &self.own[..] } {
            context.consider(Candidate::new(choice, record, candidate), &templates.needs);
            self.sums.note(&model.tables[stage], templates.of_candidate.keys(&context.window), Some(candidate));
        }
        self.sums.sum(&model.tables[stage]);
        self.scores.clear();
        for &(candidate, own) in &self.own {
            let labels = self.labels.of(models, record.reading(candidate).tag);
            let shared: i32 = labels.iter().map(|&label| self.sums.of_label(label)).sum();
            self.scores.push((candidate, own + shared + self.sums.of_candidate(candidate)));
        }
    }

    /// The features that did most to put the winner before the runner-up.
    fn heaviest(
        &mut self,
        context: &mut FeatureContext,
        Models { choice, model, tagset, .. }: Models,
        at: usize,
        record: Record,
        (category, stages): (Category, usize),
    ) -> Vec<Weight> {
        let needs = &self.all_needs;
        context.focus(at, needs);
        self.scores.sort_by_key(|&(_, score)| std::cmp::Reverse(score));
        let rivals = [0, 1].map(|rank| {
            let reading = record.reading(self.scores[rank].0);
            let labels = [choice.labels(tagset, reading.tag), vec![OWN_LABEL]].concat();
            (Candidate::new(choice, record, self.scores[rank].0), label_numbers(model, &labels))
        });
        let mut leads = Vec::new();
        let counts = |&(at, template): &(usize, &Template)| {
            model.stage(at) < stages && template.categories & category.bit() != 0
        };
        for (index, template) in model.templates.iter().enumerate().filter(counts) {
            let [won, lost] = rivals.each_ref().map(|(candidate, labels)| {
                context.consider(*candidate, needs);
                self.sums.clear(model.width(), 0);
                let table = &model.tables[model.table(index)];
                self.sums.note(table, [Template::key(template.seed, context.values(template))].into_iter(), None);
                self.sums.sum(table);
                labels.iter().map(|&label| self.sums.of_label(label)).sum::<i32>()
            });
            leads.extend((won > lost).then_some((won - lost, template)));
        }
        leads.sort_by_key(|&(lead, _)| std::cmp::Reverse(lead));
        context.consider(rivals[0].0, needs);
        let described = leads.into_iter().take(HEAVIEST).map(|(lead, template)| {
            let slots = template.slots.iter().zip(context.values(template));
            let slots = slots.map(|((what, place), value)| {
                format!("{}@{}={}", what.name(), place.name(), context.values.name(value))
            });
            Weight { feature: slots.collect::<Vec<_>>().join(" "), weight: lead as f32 / UNIT }
        });
        described.collect()
    }
}

/// The odds of a candidate against one that leads it by this much. Past the table's end they are too small to show.
#[inline]
fn odds(lead: i32) -> f32 {
    static TABLE: std::sync::LazyLock<Vec<f32>> =
        std::sync::LazyLock::new(|| (0..12 * UNIT as i32).map(|lead| libm::expf(-lead as f32 / UNIT)).collect());
    TABLE.get(lead as usize).copied().unwrap_or(0.0)
}

pub fn label_numbers(model: &Model, labels: &[&str]) -> Vec<usize> {
    labels.iter().filter_map(|&label| model.labels.get(label)).map(|&number| number.into()).collect()
}
