//! Weights summed ahead. A feature that sees only one word has the same weights wherever that word stands. So a word has
//! one vector of sums for each place beside a target, and one score for each of its own candidates.

use hashbrown::HashMap;

use super::context::{Labels, Models};
use super::features::{Candidate, FeatureContext};
use super::templates::CompiledTemplates;
use crate::base::bits::ones;
use crate::base::cpu::{prefetch, with_fastest_instructions};
use crate::pack::tagset::{Category, TagId};
use crate::pack::template::{BESIDE, Place};
use crate::pack::weight_table::{Block, ScoreAccumulator};
use crate::pack::weights::{Model, SUMMED};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::growth::Growing;
use crate::pipeline::interner::{Interner, ListId};
use crate::pipeline::store::EntryId;

/// A sum for each label.
type Vector = ListId<Block>;
/// Stands for a vector that is still to be summed.
const UNKNOWN: Vector = Vector::from_bits(u32::MAX);

/// The choice that a word with some readings left has to make.
#[derive(Clone, Copy, Default)]
pub struct Question {
    /// Where its candidates are, and how many. It has none if there is nothing to choose.
    first: u32,
    count: u8,
    /// The word's likeliest.
    pub category: Category,
    /// The readings that the word has left, if they are among its first 16. Otherwise 0.
    alive: u16,
}

impl Question {
    #[inline]
    pub fn is_settled(self) -> bool {
        self.count == 0
    }
}

/// A candidate of a question.
#[derive(Clone, Copy)]
pub struct Answer {
    pub tag: TagId,
    /// From the word alone.
    pub score: i16,
    /// Its index among the word's readings.
    pub reading: u8,
}

#[derive(Default)]
pub struct Presums {
    /// The templates of each of the places in [`BESIDE`], and then those of the word itself.
    templates: Vec<CompiledTemplates>,
    has_neighbours: bool,
    /// For a place with no word, and then by entry: its vector at each of those places.
    by_entry: Vec<[Vector; BESIDE.len()]>,
    vectors: Interner<Block>,
    /// By entry: its first question. Most have no other.
    first_questions: Vec<Question>,
    /// The others.
    questions: HashMap<(EntryId, u64), Question>,
    answers: Vec<Answer>,
    sums: ScoreAccumulator,
}

impl Presums {
    pub fn prepare(&mut self, model: &Model) {
        let of_group = |at| CompiledTemplates::new(&model.templates, |index, _| model.summed(index) == Some(at));
        self.templates = (0..=BESIDE.len()).map(of_group).collect();
        self.has_neighbours = self.templates[..BESIDE.len()].iter().any(|templates| !templates.is_empty());
    }

    /// Roughly how many bytes it takes.
    pub fn size(&self) -> usize {
        let questions = 2 * self.questions.len() * size_of::<((EntryId, u64), Question)>();
        size_of_val(&self.by_entry[..])
            + size_of_val(&self.first_questions[..])
            + self.vectors.size()
            + questions
            + size_of_val(&self.answers[..])
    }

    pub fn clear(&mut self) {
        self.by_entry.clear();
        self.vectors.clear();
        self.first_questions.clear();
        self.questions.clear();
        self.answers.clear();
    }

    #[inline(always)]
    pub fn prefetch(&self, entry: EntryId) {
        prefetch(&self.first_questions, entry.index());
        if self.has_neighbours {
            prefetch(&self.by_entry, entry.index() + 1);
        }
    }

    /// Starts to fetch the vectors that [`Self::start`] will add.
    #[inline(always)]
    pub fn prefetch_vectors(&self, cohorts: &[Cohort], at: usize) {
        for place in (0..BESIDE.len()).filter(|_| self.has_neighbours) {
            let known = self.by_entry.get(beside(cohorts, at, place).map_or(0, |entry| entry.index() + 1));
            let vector = known.map_or(UNKNOWN, |known| known[place]);
            self.vectors.prefetch(vector, 0);
        }
    }

    /// Starts `sums` with the vectors of the words around the word `at`.
    #[inline(always)]
    pub fn start(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        cohorts: &[Cohort],
        at: usize,
        sums: &mut ScoreAccumulator,
    ) {
        if !self.has_neighbours {
            return sums.start(models.model.blocks(), &[]);
        }
        let mut vectors = [UNKNOWN; BESIDE.len()];
        for (place, vector) in vectors.iter_mut().enumerate() {
            let entry = beside(cohorts, at, place);
            *vector = match self.by_entry.get(entry.map_or(0, |entry| entry.index() + 1)) {
                Some(known) if known[place] != UNKNOWN => known[place],
                _ => self.add_vector(context, models, place, entry),
            };
        }
        let [a, b, c, d] = vectors;
        let vector = |run| self.vectors.list(run, models.model.blocks());
        sums.start(models.model.blocks(), &[vector(a), vector(b), vector(c), vector(d)]);
    }

    #[cold]
    fn add_vector(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        place: usize,
        entry: Option<EntryId>,
    ) -> Vector {
        let (Models { model, entries, .. }, templates) = (models, &self.templates[place]);
        context.focus_alone(entry.map(|entry| (entries.record(entry), 1)), &templates.needs);
        self.sums.start(model.blocks(), &[]);
        templates.of_word.note(&context.window, &model.tables[SUMMED], &mut self.sums, None);
        self.sums.sum(&model.tables[SUMMED]);
        let vector = self.vectors.intern(self.sums.of_labels());
        self.by_entry.slot(entry.map_or(0, |entry| entry.index() + 1), [UNKNOWN; _])[place] = vector;
        vector
    }

    /// The question of a word that has some readings left.
    #[inline(always)]
    pub fn question(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        labels: &Labels,
        word: (EntryId, u64),
    ) -> Question {
        let first = self.first_questions.get(word.0.index()).filter(|first| u64::from(first.alive) == word.1);
        match first.or_else(|| self.questions.get(&word)) {
            Some(&question) => question,
            None => self.add_question_quickly(context, models, labels, word),
        }
    }

    #[inline(always)]
    pub fn candidates(&self, question: Question) -> &[Answer] {
        &self.answers[question.first as usize..][..question.count.into()]
    }

    #[inline(never)]
    fn add_question_quickly(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        labels: &Labels,
        word: (EntryId, u64),
    ) -> Question {
        with_fastest_instructions(
            #[inline(always)]
            || self.add_question(context, models, labels, word),
        )
    }

    #[inline(always)]
    fn add_question(
        &mut self,
        context: &mut FeatureContext,
        Models { choice, model, entries, .. }: Models,
        labels: &Labels,
        (entry, alive): (EntryId, u64),
    ) -> Question {
        let (record, templates, table) = (entries.record(entry), &self.templates[BESIDE.len()], &model.tables[SUMMED]);
        let (candidates, first) = (choice.candidates(record, alive), self.answers.len());
        if !candidates.is_power_of_two() {
            context.focus_alone(Some((record, 1 << alive.trailing_zeros())), &templates.needs);
            self.sums.start(model.blocks(), &[]);
            templates.of_word.note(&context.window, table, &mut self.sums, None);
            for (number, reading) in ones(candidates).enumerate() {
                self.sums.start_candidate(number, 0);
                context.consider(Candidate::new(choice, record, reading), &templates.needs);
                templates.of_candidate.note(&context.window, table, &mut self.sums, Some(number));
            }
            self.sums.sum(table);
            self.answers.make_room(64).extend(ones(candidates).enumerate().map(|(number, reading)| {
                let tag = record.reading(reading).tag;
                let score = labels.score(&self.sums, tag, number).clamp(i16::MIN.into(), i16::MAX.into()) as i16;
                Answer { tag, score, reading: reading as u8 }
            }));
        }
        let (count, category) = ((self.answers.len() - first) as u8, record.best(alive).category);
        let question = Question { first: first as u32, count, category, alive: alive.try_into().unwrap_or(0) };
        match self.first_questions.slot(entry.index(), Default::default()) {
            first @ Question { alive: 0, .. } if question.alive != 0 => *first = question,
            _ => _ = self.questions.insert((entry, alive), question),
        }
        question
    }
}

/// The entry of the word at one of the places in [`BESIDE`] from the word `at`.
#[inline(always)]
fn beside(cohorts: &[Cohort], at: usize, place: usize) -> Option<EntryId> {
    cohorts.get((at + BESIDE[place] as usize).wrapping_sub(Place::Here as usize)).map(|word| word.entry)
}
