//! Contextual priorities: left to right, each word's category is chosen by weights; then each word's reading.
//!
//! A choice has two stages. The first is mostly sums worked out ahead. Only where its winner leads by little are the
//! features of the second looked up.

use super::Priority;
use super::evidence::{Answered, heaviest};
use super::features::{Candidate, FeatureContext};
use super::presums::{Presums, Question};
use super::templates::CompiledTemplates;
use crate::base::bits::ones;
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pack::weight_table::{NO_LABEL, ScoreAccumulator};
use crate::pack::weights::{Model, UNIT, Weights};
use crate::pipeline::analysis::SentenceAnalysis;
use crate::pipeline::cohort::{Grounds, Removal};
use crate::pipeline::store::Entries;
use crate::pipeline::store::Record;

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

/// The numbers that a model has for the labels of each tag.
#[derive(Default)]
pub struct Labels {
    /// Every tag has `each` of them, the last of which may be [`NO_LABEL`].
    numbers: Vec<u16>,
    each: usize,
}

impl Labels {
    fn new(Models { choice, model, tagset, .. }: Models) -> Self {
        let tags = (0..=u16::MAX).map(TagId).take(tagset.tags.len());
        let lists: Vec<_> = tags.map(|tag| label_numbers(model, &choice.labels(tagset, tag))).collect();
        let each = lists.iter().map(Vec::len).max().unwrap_or(0);
        let padded = |list: Vec<u16>| list.into_iter().chain(std::iter::repeat(NO_LABEL)).take(each);
        Self { numbers: lists.into_iter().flat_map(padded).collect(), each }
    }

    /// The score of the candidate with this tag and this number.
    #[inline(always)]
    pub fn score(&self, sums: &ScoreAccumulator, tag: TagId, number: usize) -> i32 {
        let labels = self.numbers[tag.index() * self.each..][..self.each].iter();
        labels.fold(sums.of_candidate(number), |score, &label| score + sums.of_label(label.into()))
    }
}

/// The scores of a word's candidates.
struct Ranking {
    /// By candidate.
    scores: [i32; 64],
    /// A tie goes to the first, which is likelier from the word alone.
    winner: usize,
    lead: i32,
}

impl Default for Ranking {
    fn default() -> Self {
        Self { scores: [0; _], winner: 0, lead: 0 }
    }
}

impl Ranking {
    #[inline(always)]
    fn set(&mut self, scores: impl Iterator<Item = i32>) {
        let (mut winner, mut best, mut second) = (0, i32::MIN / 2, i32::MIN / 2);
        for (number, (score, kept)) in scores.zip(&mut self.scores).enumerate() {
            *kept = score;
            winner = std::hint::select_unpredictable(score > best, number, winner);
            (best, second) = (best.max(score), second.max(best.min(score)));
        }
        (self.winner, self.lead) = (winner, best - second);
    }
}

/// Makes one of the choices.
#[derive(Default)]
pub struct Chooser {
    pub presums: Presums,
    /// By a word's likeliest category and by stage: the templates that are not summed ahead.
    stages: Vec<[CompiledTemplates; 2]>,
    labels: Labels,
    sums: ScoreAccumulator,
    ranking: Ranking,
    /// The words of the sentence that have a choice to make.
    questions: Vec<(usize, Question)>,
}

impl Chooser {
    #[cold]
    fn prepare(&mut self, models @ Models { model, tagset, .. }: Models) {
        self.presums.prepare(model);
        let compile = |category: Category, stage: usize| {
            CompiledTemplates::new(&model.templates, |at, template| {
                model.stage(at) == stage && template.categories & category.bit() != 0 && model.summed(at).is_none()
            })
        };
        self.stages = tagset.all().map(|category| [0, 1].map(|stage| compile(category, stage))).collect();
        self.labels = Labels::new(models);
    }

    /// Makes the choice for each word. If there are explanations to fill, the context must be named.
    #[inline(always)]
    pub fn decide(&mut self, context: &mut FeatureContext, models: Models, sentence: &mut SentenceAnalysis) {
        if self.stages.is_empty() {
            self.prepare(models);
        }
        let (SentenceAnalysis { cohorts, decisions, .. }, model) = (&*sentence, models.model);
        // No question depends on an answer, so they are all found first and wait for memory together.
        self.questions.clear();
        for (block, some) in decisions.chunks(64).enumerate() {
            let open = some.iter().rev().fold(0, |set, found| set << 1 | u64::from(!found.readings.is_power_of_two()));
            for at in ones(open).map(|bit| block * 64 + bit) {
                let word = (cohorts[at].entry, decisions[at].readings);
                let question = self.presums.question(context, models, &self.labels, word);
                self.presums.prefetch_vectors(cohorts, at);
                self.questions.push((at, question));
                self.questions.truncate(self.questions.len() - usize::from(question.is_settled()));
            }
        }
        for index in 0..self.questions.len() {
            let ((at, question), cohorts) = (self.questions[index], &sentence.cohorts);
            let record = models.entries.record(cohorts[at].entry);
            self.presums.start(context, models, cohorts, at, &mut self.sums);
            let (candidates, stages) = (self.presums.candidates(question), &self.stages[question.category.index()]);
            candidates.iter().enumerate().for_each(|(number, found)| self.sums.start_candidate(number, found.score));
            let mut stage = 0;
            loop {
                let (templates, table) = (&stages[stage], &model.tables[stage]);
                context.focus(at, &templates.needs);
                templates.of_word.note(&context.window, table, &mut self.sums, None);
                for (number, found) in candidates.iter().enumerate().filter(|_| !templates.of_candidate.is_empty()) {
                    context.consider(Candidate::new(models.choice, record, found.reading.into()), &templates.needs);
                    templates.of_candidate.note(&context.window, table, &mut self.sums, Some(number));
                }
                self.sums.sum(table);
                let numbered = candidates.iter().enumerate();
                self.ranking.set(numbered.map(|(number, found)| self.labels.score(&self.sums, found.tag, number)));
                if stage == 1
                    || !model.is_doubtful(self.ranking.lead, context.other_verbs(at) == 0)
                    || stages[1].is_empty()
                {
                    break;
                }
                stage = 1;
            }
            let Ranking { scores, winner, .. } = &self.ranking;
            if !sentence.explanations.is_empty() {
                let mut ranked: Vec<_> = scores.iter().zip(candidates).collect();
                ranked.sort_by_key(|&(score, _)| std::cmp::Reverse(score));
                let ranked: Vec<_> = ranked.iter().map(|found| usize::from(found.1.reading)).collect();
                let (category, winner) = (question.category, ranked[0]);
                explain(
                    context,
                    &Answered { models, at, record, category, last_stage: stage, winner },
                    &ranked,
                    sentence,
                );
            }
            let (rivals, decision) = (scores[..candidates.len()].iter(), &mut sentence.decisions[at]);
            decision.confidence /= rivals.map(|score| odds(scores[*winner] - score)).sum::<f32>();
            decision.readings &= models.choice.kept(record, candidates[*winner].reading.into());
            context.narrow(at, record, decision.readings);
        }
    }
}

/// Adds to the trace why each of the other candidates lost, the closest first, and keeps the heaviest weights.
#[cold]
fn explain(context: &mut FeatureContext, answered: &Answered, ranked: &[usize], sentence: &mut SentenceAnalysis) {
    let SentenceAnalysis { cohorts, decisions, explanations, trace, .. } = sentence;
    let (at, alive) = (answered.at, decisions[answered.at].readings);
    let readings = |candidate| alive & answered.models.choice.kept(answered.record, candidate);
    for &rival in &ranked[1..] {
        let leads = answered.leads(context, rival);
        if rival == ranked[1] {
            explanations[at].extend(heaviest(context, &leads));
        }
        let influences = answered.influences(context, decisions, &leads);
        trace.removals.push(Removal {
            grounds: Grounds::Weights { kept: readings(answered.winner), influences },
            ..Removal::by_priority(Priority::Context, at, cohorts[at].entry, readings(rival), trace.pass)
        });
    }
}

/// The odds of a candidate against one that leads it by this much. Past the table's end they are too small to show.
#[inline]
fn odds(lead: i32) -> f32 {
    static TABLE: std::sync::LazyLock<Vec<f32>> =
        std::sync::LazyLock::new(|| (0..12 * UNIT as i32).map(|lead| libm::expf(-lead as f32 / UNIT)).collect());
    TABLE.get(lead as usize).copied().unwrap_or(0.0)
}

pub fn label_numbers(model: &Model, labels: &[&str]) -> Vec<u16> {
    labels.iter().filter_map(|&label| model.labels.get(label)).copied().collect()
}
