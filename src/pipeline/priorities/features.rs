//! A sentence as the contextual weights see it. The tagger and the learner draw their features from here alike.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use super::context::Choice;
use super::places::Functions;
use crate::base::bits::ones;
use crate::pack::tagset::Tagset;
use crate::pack::template::{Attribute, Place, Template, Value};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::values::Values;
use crate::pipeline::store::{Entries, EntryId};
use crate::pipeline::store::{PackedReading, Record};

/// The values of one word, by attribute. It is taken to be the likeliest of the readings that it has left.
type Row = [Value; Attribute::OF_WORD];

/// The values around the word in focus: a row of [`ROW`] for each place. The last is always 0.
pub type Window = [Value; 1024];
const ROW: usize = 32;

/// Where a slot's value is in a window.
#[inline]
pub fn cell((attribute, place): (Attribute, Place)) -> usize {
    const {
        assert!(Attribute::ALL.len() <= ROW && (Place::ALL.len() + 1) * ROW <= size_of::<Window>() / size_of::<Value>())
    };
    let place = match attribute {
        Attribute::Share | Attribute::Origin => Place::Candidate,
        Attribute::Accents | Attribute::Opening | Attribute::Verbs => Place::Here,
        _ if place == Place::Candidate && !Attribute::OF_CANDIDATE.contains(&attribute) => Place::Here,
        _ => place,
    };
    place as usize * ROW + attribute as usize
}

/// The parts of a window that some templates read.
#[derive(Default)]
pub struct Needs {
    /// At a fixed distance, and those that must be searched for.
    near: Vec<Place>,
    far: Vec<Place>,
    agreements: Vec<Place>,
}

impl Needs {
    pub fn of<'a>(templates: impl Iterator<Item = &'a Template>) -> Self {
        let mut needs = Self::default();
        for &(attribute, place) in templates.flat_map(|template| &template.slots) {
            let place = Place::ALL[cell((attribute, place)) / ROW];
            let lists = match place {
                Place::Candidate => continue,
                _ if (place as usize) < Place::Candidate as usize && attribute != Attribute::Distance => {
                    &mut needs.near
                }
                _ => &mut needs.far,
            };
            lists.extend((!lists.contains(&place)).then_some(place));
            let agreements = &mut needs.agreements;
            agreements.extend((attribute == Attribute::Agrees && !agreements.contains(&place)).then_some(place));
        }
        needs
    }
}

/// A reading of the word in focus, as a candidate in a choice.
#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub reading: &'a PackedReading,
    lemma: Value,
    /// The band of its probability among its rivals.
    band: u8,
}

impl<'a> Candidate<'a> {
    #[inline(always)]
    pub fn new(choice: Choice, record: Record<'a>, index: usize) -> Self {
        let reading = record.reading(index);
        Self { reading, lemma: record.lemma_value(reading), band: reading.bands[choice as usize] }
    }
}

pub struct FeatureContext {
    pub values: Values,
    /// By word, and then a row for a place with no word.
    rows: Vec<Row>,
    count: usize,
    functions: Functions,
    /// The entries whose values `values` has the names of.
    named: hashbrown::HashSet<EntryId>,
    pub window: Box<Window>,
}

impl Default for FeatureContext {
    fn default() -> Self {
        let (values, rows, functions, named) = Default::default();
        Self { values, rows, count: 0, functions, named, window: Box::new([0; _]) }
    }
}

impl FeatureContext {
    pub fn named() -> Self {
        Self { values: Values::named(), ..Self::default() }
    }

    pub fn set(&mut self, tagset: &Tagset, entries: &Entries, cohorts: &[Cohort]) {
        self.values.prepare(tagset);
        self.count = cohorts.len();
        self.rows.resize(self.rows.len().max(self.count + 2), Row::default());
        self.rows[self.count] = [self.values.constants.none; _];
        self.functions.resize(self.count);
        for (at, cohort) in cohorts.iter().enumerate() {
            let record = entries.record(cohort.entry);
            self.put(at, record, cohort.alive);
            // A writer will most likely want it.
            record.prefetch_text(record.best(cohort.alive).lemma);
        }
        if self.values.names.is_some() {
            cohorts.iter().for_each(|cohort| self.name(tagset, entries, cohort));
        }
        if let Some(first) = cohorts.first() {
            self.set_accents(entries.record(first.entry));
        }
    }

    /// Collects the names of a word's values.
    fn name(&mut self, tagset: &Tagset, entries: &Entries, cohort: &Cohort) {
        let record = entries.record(cohort.entry);
        self.values.of_set(tagset, ones(cohort.alive).fold(0, |set, at| set | record.reading(at).category.bit()));
        if self.named.insert(cohort.entry) {
            entries.name_values(cohort.entry, tagset, &mut self.values);
        }
    }

    fn set_accents(&mut self, record: Record) {
        self.window[cell((Attribute::Accents, Place::Here))] =
            self.values.constants.accents[record.setting().accents as usize];
    }

    pub fn set_opening(&mut self, opens_paragraph: bool) {
        self.window[cell((Attribute::Opening, Place::Here))] =
            self.values.constants.openings[usize::from(opens_paragraph)];
    }

    #[inline(always)]
    fn put(&mut self, at: usize, record: Record, alive: u64) {
        let ((of_form, of_class), row) = (record.values(), &mut self.rows[at]);
        row[..Attribute::OF_FORM].copy_from_slice(of_form);
        row[Attribute::OF_FORM..Attribute::FIXED].copy_from_slice(of_class);
        self.narrow(at, record, alive);
    }

    /// Takes the word `at` to have only the readings in `alive`.
    #[inline(always)]
    pub fn narrow(&mut self, at: usize, record: Record, alive: u64) {
        let (best, tags, unsure) = (record.best(alive), &self.values.tags, self.values.constants.unsure);
        let tag = &tags[best.tag.index()];
        let ([mut gender, mut number, mut person], mut feats) = (tag.agreement, tag.feats);
        // The value of a set is the sum of its members'.
        let (mut left, mut rest) = (tag.category, alive & (alive - 1));
        if rest != 0 {
            for other in ones(rest & best.same_category()).map(|at| &tags[record.reading(at).tag.index()]) {
                let both = |own: Value, other: Value| select_unpredictable(own == other, own, unsure);
                (feats, gender) = (both(feats, other.feats), both(gender, other.agreement[0]));
                (number, person) = (both(number, other.agreement[1]), both(person, other.agreement[2]));
            }
            rest &= !best.same_category();
            while rest != 0 {
                left = left.wrapping_add(tags[record.best(rest).tag.index()].category);
                rest &= !record.best(rest).same_category();
            }
        }
        self.rows[at][Attribute::FIXED..].copy_from_slice(&[
            tag.category,
            left,
            record.lemma_value(best),
            gender,
            number,
            person,
            feats,
        ]);
        self.functions.set(at, tag.function | record.function());
    }

    /// How many of the other words are taken for finite verbs.
    #[inline(always)]
    pub fn other_verbs(&self, at: usize) -> usize {
        self.functions.other_verbs(at)
    }

    /// The word at a place, seen from the word `at`.
    pub fn word_at(&self, at: usize, place: Place) -> Option<usize> {
        match (place as usize).cmp(&(Place::Candidate as usize)) {
            Ordering::Less => (at + place as usize).checked_sub(Place::Here as usize).filter(|&near| near < self.count),
            Ordering::Equal => Some(at),
            Ordering::Greater => self.functions.find(at, place),
        }
    }

    /// Turns to the word `at`, and fills the parts of the window that are needed.
    #[inline(always)]
    pub fn focus(&mut self, at: usize, needs: &Needs) {
        self.window[cell((Attribute::Verbs, Place::Here))] = self.values.constants.verbs[self.other_verbs(at).min(2)];
        let near = |place: Place| (at + place as usize).wrapping_sub(Place::Here as usize).min(self.count);
        let window = self.window.as_chunks_mut::<ROW>().0;
        for &place in &needs.near {
            window[place as usize][..Attribute::OF_WORD].copy_from_slice(&self.rows[near(place)]);
        }
        for &place in &needs.far {
            let is_near = (place as usize) < Place::Candidate as usize;
            let found = if is_near { near(place) } else { self.functions.find(at, place).unwrap_or(self.count) };
            let (row, constants) = (&mut window[place as usize], &self.values.constants);
            row[..Attribute::OF_WORD].copy_from_slice(&self.rows[found]);
            let distance = constants.distances[found.abs_diff(at).min(constants.distances.len() - 1)];
            row[Attribute::Distance as usize] = select_unpredictable(found == self.count, constants.none, distance);
        }
    }

    /// Puts one word, or none, at every place: for the features that see nothing else. The sentence is left as it is.
    pub fn focus_alone(&mut self, word: Option<(Record, u64)>, needs: &Needs) {
        if let Some((record, alive)) = word {
            self.put(self.count + 1, record, alive);
            self.set_accents(record);
        }
        for &place in &needs.near {
            let row = &self.rows[self.count + usize::from(word.is_some())];
            self.window[place as usize * ROW..][..Attribute::OF_WORD].copy_from_slice(row);
        }
    }

    /// Puts a candidate of the word in focus in the window.
    #[inline(always)]
    pub fn consider(&mut self, Candidate { reading, lemma, band }: Candidate, needs: &Needs) {
        let (tag, constants) = (&self.values.tags[reading.tag.index()], &self.values.constants);
        let (window, share) = (self.window.as_chunks_mut::<ROW>().0, usize::from(band));
        let own = [tag.category, tag.feats, lemma, constants.shares[share], constants.origins[reading.origin()]];
        Attribute::OF_CANDIDATE
            .into_iter()
            .zip(own)
            .for_each(|(what, value)| window[Place::Candidate as usize][what as usize] = value);
        for &place in &needs.agreements {
            let row = &mut window[place as usize];
            let sign = |own: Value, other: Value| {
                usize::from((own != constants.unsure) & (other != constants.unsure)) << usize::from(own == other)
            };
            let [gender, number] = [Attribute::Gender, Attribute::Number].map(|what| row[what as usize]);
            let agreement = constants.agreements[3 * sign(tag.agreement[0], gender) + sign(tag.agreement[1], number)];
            row[Attribute::Agrees as usize] = if gender == constants.none { constants.none } else { agreement };
        }
    }

    /// The values of the feature that `template` makes from the window.
    pub fn values<'a>(&'a self, template: &'a Template) -> impl Iterator<Item = Value> + 'a {
        template.slots.iter().map(|&slot| self.window[cell(slot)])
    }
}
