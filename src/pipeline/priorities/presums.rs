//! Weights summed ahead. A feature that sees only one word has the same weights wherever that word stands, so each entry
//! has one vector of sums for each place beside a target, and one score for each of its own readings.

use super::context::{Choice, Labels, Models};
use super::features::{Candidate, FeatureContext};
use super::templates::CompiledTemplates;
use crate::base::bits::ones;
use crate::pack::template::{BESIDE as PLACES, Place};
use crate::pack::weight_table::{LANES, ScoreAccumulator};
use crate::pack::weights::{Model, SUMMED};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::interner::{Interner, Run};
use crate::pipeline::store::EntryId;

const UNKNOWN: u32 = u32::MAX;

#[derive(Default)]
pub struct Presums {
    /// The templates of each of the places, and then those of the word itself.
    templates: Vec<CompiledTemplates>,
    /// The places that have templates, as indexes into [`PLACES`].
    places: u64,
    /// By entry: where each of its vectors starts, and where its scores do.
    vector_starts: Vec<[u32; PLACES.len()]>,
    score_starts: Vec<u32>,
    /// The vectors of a place with no word.
    edges: [Option<u32>; PLACES.len()],
    /// A sum for each label.
    vectors: Interner<[i16; LANES]>,
    /// By reading.
    scores: Vec<i16>,
    sums: ScoreAccumulator,
}

impl Presums {
    pub fn prepare(&mut self, model: &Model) {
        let of_group = |at| CompiledTemplates::new(&model.templates, |index, _| model.summed(index) == Some(at));
        self.templates = (0..=PLACES.len()).map(of_group).collect();
        self.places =
            (0..PLACES.len()).fold(0, |places, at| places | u64::from(!self.templates[at].of_word.is_empty()) << at);
    }

    pub fn size(&self) -> usize {
        size_of_val(&self.vector_starts[..])
            + size_of_val(&self.score_starts[..])
            + self.vectors.size()
            + 2 * self.scores.len()
    }

    pub fn clear(&mut self) {
        self.vector_starts.clear();
        self.score_starts.clear();
        self.scores.clear();
        (self.vectors, self.edges) = Default::default();
    }

    /// Adds to `sums` the vectors of the words around the word `at`.
    #[inline]
    pub fn add_neighbours(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        cohorts: &[Cohort],
        at: usize,
        sums: &mut ScoreAccumulator,
    ) {
        for place in ones(self.places) {
            let entry = beside(cohorts, at, place);
            let known = match entry {
                Some(entry) => self.vector_starts.get(entry.index()).map_or(UNKNOWN, |starts| starts[place]),
                None => self.edges[place].unwrap_or(UNKNOWN),
            };
            let start = if known == UNKNOWN { self.add_vector(context, models, place, entry) } else { known };
            sums.add(self.vectors.starting(Run::from_bits(start)));
        }
    }

    /// The scores of an entry's readings, from the word alone.
    #[inline]
    pub fn own(&mut self, context: &mut FeatureContext, models: Models, labels: &mut Labels, entry: EntryId) -> &[i16] {
        let known = self.score_starts.get(entry.index()).copied().unwrap_or(UNKNOWN);
        let start = if known == UNKNOWN { self.add_scores(context, models, labels, entry) } else { known };
        &self.scores[start as usize..]
    }

    #[cold]
    fn add_vector(
        &mut self,
        context: &mut FeatureContext,
        models: Models,
        place: usize,
        entry: Option<EntryId>,
    ) -> u32 {
        let (Models { model, entries, .. }, templates) = (models, &self.templates[place]);
        context.focus_alone(entry.map(|entry| (entries.record(entry), 1)), &templates.needs);
        self.sums.clear(model.width(), 0);
        self.sums.note(&model.tables[SUMMED], templates.of_word.keys(&context.window), None);
        self.sums.sum(&model.tables[SUMMED]);
        let lanes = 0..model.width() / LANES;
        let lane = |lane: usize| std::array::from_fn(|at| narrowed(self.sums.of_label(lane * LANES + at)));
        let start = self.vectors.intern(&lanes.map(lane).collect::<Vec<_>>()).to_bits();
        match entry {
            Some(entry) => slot(&mut self.vector_starts, entry, [UNKNOWN; _])[place] = start,
            None => self.edges[place] = Some(start),
        }
        start
    }

    #[cold]
    fn add_scores(&mut self, context: &mut FeatureContext, models: Models, labels: &mut Labels, entry: EntryId) -> u32 {
        let Models { choice, model, entries, .. } = models;
        let (record, templates) = (entries.record(entry), &self.templates[PLACES.len()]);
        let (start, mut left) = (self.scores.len() as u32, record.all());
        while left != 0 {
            let rivals = if choice == Choice::Category { left } else { record.best(left).same_category() };
            let is_open = match choice {
                Choice::Category => rivals != record.best(rivals).same_category(),
                Choice::Reading => !rivals.is_power_of_two(),
            };
            left &= !rivals;
            if !is_open {
                self.scores.extend(ones(rivals).map(|_| 0));
                continue;
            }
            context.focus_alone(Some((record, 1 << rivals.trailing_zeros())), &templates.needs);
            self.sums.clear(model.width(), rivals);
            self.sums.note(&model.tables[SUMMED], templates.of_word.keys(&context.window), None);
            for at in ones(rivals) {
                context.consider(Candidate::new(choice, record, at), &templates.needs);
                self.sums.note(&model.tables[SUMMED], templates.of_candidate.keys(&context.window), Some(at));
            }
            self.sums.sum(&model.tables[SUMMED]);
            for at in ones(rivals) {
                let shared = labels.of(models, record.reading(at).tag).iter().map(|&label| self.sums.of_label(label));
                self.scores.push(narrowed(shared.sum::<i32>() + self.sums.of_candidate(at)));
            }
        }
        *slot(&mut self.score_starts, entry, UNKNOWN) = start;
        start
    }
}

/// The entry of the word at one of [`PLACES`] from the word `at`.
#[inline(always)]
fn beside(cohorts: &[Cohort], at: usize, place: usize) -> Option<EntryId> {
    cohorts.get((at + PLACES[place] as usize).wrapping_sub(Place::Here as usize)).map(|word| word.entry)
}

fn slot<T: Clone>(list: &mut Vec<T>, entry: EntryId, blank: T) -> &mut T {
    list.resize(list.len().max(entry.index() + 1), blank);
    &mut list[entry.index()]
}

fn narrowed(sum: i32) -> i16 {
    sum.clamp(i16::MIN.into(), i16::MAX.into()) as i16
}
