//! A sentence as the contextual weights see it. The tagger and the learner draw their features from here alike.

use std::hint::select_unpredictable;

use super::context::Choice;
use super::places::Functions;
use crate::base::bits::ones;
use crate::pack::tagset::Tagset;
use crate::pack::template::{Attribute, Place, Template};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::lookup::cache::{Entries, EntryId};
use crate::pipeline::lookup::record::{Gloss, Record};
use crate::pipeline::lookup::values::Values;

/// The values of one word, taken to be the likeliest of the readings that it has left, by attribute.
type Row = [u64; Attribute::OF_WORD];

#[derive(Clone, Copy)]
struct Member {
    entry: EntryId,
    alive: u64,
    /// Where its readings start.
    readings: u32,
    /// What its form adds to its function.
    function: u16,
}

/// A reading of the word in focus, by its index, as a candidate in a choice.
pub type Candidate = (Choice, usize);

#[derive(Default)]
pub struct Scene {
    pub values: Values,
    words: Vec<Member>,
    readings: Vec<Gloss>,
    /// By word, then a row that stands for a place with no word.
    rows: Vec<Row>,
    functions: Functions,
    /// By entry: whether `values` has the names of its values.
    is_named: Vec<bool>,
    accents: u64,
    opening: u64,
    /// The word being decided, and the row at each place from it.
    here: usize,
    places: [usize; Place::ALL.len()],
}

impl Scene {
    /// The attributes that a candidate has of its own.
    pub const OWN: [Attribute; 5] =
        [Attribute::Category, Attribute::Features, Attribute::Lemma, Attribute::Share, Attribute::Origin];

    pub fn named() -> Self {
        Self { values: Values::named(), ..Self::default() }
    }

    pub fn set(&mut self, tagset: &Tagset, entries: &Entries, cohorts: &[Cohort]) {
        self.values.prepare(tagset);
        // A sentence is often set twice, with the same words.
        let same = self.words.iter().zip(cohorts).take_while(|(word, cohort)| word.entry == cohort.entry).count();
        self.readings.truncate(self.words.get(same).map_or(usize::MAX, |word| word.readings as usize));
        self.words.truncate(same);
        self.rows.resize(self.rows.len().max(cohorts.len() + 1), Row::default());
        cohorts[same..].iter().for_each(|cohort| self.push(cohort.entry, entries.record(cohort.entry)));
        if self.values.names.is_some() {
            cohorts.iter().for_each(|cohort| self.name(tagset, entries, cohort.entry));
        }
        self.rows[cohorts.len()] = [self.values.constants.none; Attribute::OF_WORD];
        self.functions.resize(cohorts.len());
        for (at, cohort) in cohorts.iter().enumerate() {
            if self.words[at].alive != cohort.alive {
                self.narrow(tagset, at, cohort.alive);
            }
        }
        let accents = cohorts.first().map_or(0, |first| entries.record(first.entry).setting().accents as usize);
        self.accents = self.values.constants.accents[accents];
    }

    #[inline]
    fn push(&mut self, entry: EntryId, record: Record) {
        let head = record.head();
        self.rows[self.words.len()][..Attribute::FIXED].copy_from_slice(&{ head.fixed });
        self.words.push(Member { entry, alive: 0, readings: self.readings.len() as u32, function: head.function });
        self.readings.extend_from_slice(record.glosses());
    }

    fn name(&mut self, tagset: &Tagset, entries: &Entries, id: EntryId) {
        self.is_named.resize(self.is_named.len().max(id.index() + 1), false);
        if !std::mem::replace(&mut self.is_named[id.index()], true) {
            self.values.fixed(tagset, &entries[id]);
            entries[id].readings.iter().for_each(|reading| _ = self.values.of(&reading.lemma));
        }
    }

    /// Makes it fit for another store of entries, and drops the names that it has collected.
    pub fn forget_entries(&mut self) {
        *self = Self::default();
    }

    pub fn set_opening(&mut self, opens_paragraph: bool) {
        self.opening = self.values.constants.openings[usize::from(opens_paragraph)];
    }

    /// The entry of the word `at`, and how many readings that has.
    #[inline]
    pub fn entry(&self, at: usize) -> (EntryId, usize) {
        let end = self.words.get(at + 1).map_or(self.readings.len(), |next| next.readings as usize);
        (self.words[at].entry, end - self.words[at].readings as usize)
    }

    /// The readings of the word `at`, and those of the words after it.
    #[inline]
    pub fn readings(&self, at: usize) -> &[Gloss] {
        &self.readings[self.words[at].readings as usize..]
    }

    /// The readings that stand for the alternatives of a choice for the word `at`.
    #[inline]
    pub fn candidates(&self, choice: Choice, at: usize) -> u64 {
        let (mut left, mut leaders) = (self.words[at].alive, 0);
        if choice == Choice::Reading || left.is_power_of_two() {
            return left;
        }
        while left != 0 {
            leaders |= 1 << left.trailing_zeros();
            left &= !self.readings(at)[left.trailing_zeros() as usize].fellows();
        }
        leaders
    }

    /// Takes a candidate of the word `at` as chosen, and returns the readings that stay.
    pub fn choose(&mut self, tagset: &Tagset, at: usize, (choice, reading): Candidate) -> u64 {
        let kept = if choice == Choice::Category { self.readings(at)[reading].fellows() } else { 1 << reading };
        self.narrow(tagset, at, self.words[at].alive & kept);
        self.words[at].alive
    }

    /// Takes the word `at` to have only the readings in `alive`.
    #[inline]
    fn narrow(&mut self, tagset: &Tagset, at: usize, alive: u64) {
        self.words[at].alive = alive;
        let (readings, tags) = (&self.readings[self.words[at].readings as usize..], &self.values.tags);
        let best = &readings[alive.trailing_zeros() as usize];
        let (tag, unsure) = (&tags[best.tag().index()], self.values.constants.unsure);
        let ([mut gender, mut number, mut person], mut feats) = (tag.agreement, tag.feats);
        // The value of a set is the sum of its members'.
        let (mut left, mut categories) = (tag.category, best.category().bit());
        for reading in ones(alive & (alive - 1)).map(|at| &readings[at]) {
            let (other, is_fellow) = (&tags[reading.tag().index()], reading.category() == best.category());
            let both = |own: u64, other: u64| select_unpredictable(is_fellow & (own != other), unsure, own);
            (feats, gender) = (both(feats, other.feats), both(gender, other.agreement[0]));
            (number, person) = (both(number, other.agreement[1]), both(person, other.agreement[2]));
            left =
                left.wrapping_add(select_unpredictable(categories & reading.category().bit() == 0, other.category, 0));
            categories |= reading.category().bit();
        }
        self.rows[at][Attribute::FIXED..].copy_from_slice(&[
            tag.category,
            left,
            best.lemma,
            gender,
            number,
            person,
            feats,
        ]);
        self.functions.set(at, tag.function | self.words[at].function);
        if self.values.names.is_some() {
            self.values.of_set(tagset, categories);
        }
    }

    /// Turns to the word `at`, and finds the words near it and at `places` from it.
    #[inline]
    pub fn focus(&mut self, at: usize, places: &[Place]) {
        let count = self.words.len();
        self.here = at;
        for (offset, place) in self.places[..Place::Candidate as usize].iter_mut().enumerate() {
            *place = (at + offset).wrapping_sub(Place::Here as usize).min(count);
        }
        self.places[Place::Candidate as usize] = at;
        for &place in places.iter().filter(|&&place| place as usize > Place::Candidate as usize) {
            self.places[place as usize] = self.functions.find(at, place).unwrap_or(count);
        }
    }

    /// The values of [`Self::OWN`].
    #[inline]
    pub fn own_values(&self, (choice, candidate): Candidate) -> [u64; 5] {
        let (reading, constants) = (&self.readings(self.here)[candidate], &self.values.constants);
        let (tag, share) = (&self.values.tags[reading.tag().index()], reading.bands[choice as usize]);
        [
            tag.category,
            tag.feats,
            reading.lemma,
            constants.shares[usize::from(share)],
            constants.origins[reading.origin()],
        ]
    }

    /// The value at a place of one of the first [`Attribute::OF_WORD`] attributes.
    #[inline]
    pub fn word_value(&self, (attribute, place): (Attribute, Place)) -> u64 {
        self.rows[self.places[place as usize]][attribute as usize]
    }

    /// The value of any slot of a template.
    #[inline]
    pub fn value(&self, (attribute, place): (Attribute, Place), candidate: Candidate) -> u64 {
        let (at, constants) = (self.places[place as usize], &self.values.constants);
        match attribute {
            _ if at == self.words.len() => constants.none,
            Attribute::Category if place == Place::Candidate => self.own_values(candidate)[0],
            Attribute::Features if place == Place::Candidate => self.own_values(candidate)[1],
            Attribute::Lemma if place == Place::Candidate => self.own_values(candidate)[2],
            Attribute::Share => self.own_values(candidate)[3],
            Attribute::Origin => self.own_values(candidate)[4],
            Attribute::Accents => self.accents,
            Attribute::Opening => self.opening,
            Attribute::Distance => constants.distances[at.abs_diff(self.here).min(constants.distances.len() - 1)],
            Attribute::Agrees => {
                let sign = |own: u64, other: u64| {
                    usize::from((own != constants.unsure) & (other != constants.unsure)) << usize::from(own == other)
                };
                let (row, tag) =
                    (&self.rows[at], &self.values.tags[self.readings(self.here)[candidate.1].tag().index()]);
                constants.agreements[3 * sign(tag.agreement[0], row[Attribute::Gender as usize])
                    + sign(tag.agreement[1], row[Attribute::Number as usize])]
            }
            _ => self.word_value((attribute, place)),
        }
    }

    /// The values of the feature that `template` makes here.
    pub fn values<'a>(&'a self, template: &'a Template, candidate: Candidate) -> impl Iterator<Item = u64> + 'a {
        template.slots.iter().map(move |&slot| self.value(slot, candidate))
    }
}
