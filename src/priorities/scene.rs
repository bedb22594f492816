//! A sentence as the contextual weights see it. The tagger and the learner draw their features from here alike.

use super::context::Choice;
use super::values::function::*;
use super::values::{ReadingValues, Values};
use crate::bits::ones;
use crate::cohort::Cohort;
use crate::lookup::cache::Entries;
use crate::pack::tagset::Tagset;
use crate::pack::template::{Attribute, Place, Template};

/// How far the search for a place goes, in words.
const FARTHEST: usize = 20;

/// The attributes that depend on which readings a word has left.
const CHANGING: usize = Attribute::Agrees as usize - Attribute::FIXED;

/// One word, taken to be the likeliest of the readings that it has left.
#[derive(Clone, Copy)]
struct Row {
    /// The indexes of its values, and of its first reading's.
    word: u32,
    readings: u32,
    alive: u64,
    values: [u64; CHANGING],
}

impl Row {
    fn get(&self, attribute: Attribute) -> u64 {
        self.values[attribute as usize - Attribute::FIXED]
    }
}

/// A reading of the word in focus, by its index, as a candidate in a choice.
pub type Candidate = (Choice, usize);

#[derive(Default)]
pub struct Scene {
    pub values: Values,
    /// The words, then a row that stands for a place with no word.
    rows: Vec<Row>,
    /// By word.
    pub functions: Vec<u16>,
    accents: u64,
    opening: u64,
    /// The word being decided, and the row at each place from it.
    here: usize,
    places: [usize; Place::ALL.len()],
}

impl Scene {
    pub fn named() -> Self {
        Self { values: Values::named(), ..Self::default() }
    }

    pub fn set(&mut self, tagset: &Tagset, entries: &Entries, cohorts: &[Cohort]) {
        self.values.prepare(tagset);
        self.rows.pop();
        self.rows.truncate(cohorts.len());
        let nothing = Row { word: 0, readings: 0, alive: 0, values: [self.values.constants.none; CHANGING] };
        self.rows.resize(cohorts.len() + 1, nothing);
        self.functions.resize(cohorts.len(), 0);
        for (at, cohort) in cohorts.iter().enumerate() {
            let word = self.values.of_word(tagset, entries, cohort.entry);
            // A sentence is often set twice, with many words unchanged.
            if (self.rows[at].word, self.rows[at].alive) != (word, cohort.alive) {
                (self.rows[at].word, self.rows[at].readings) = (word, self.values.words[word as usize].readings);
                self.narrow(tagset, at, cohort.alive);
            }
        }
        self.accents = self.values.constants.accents
            [cohorts.first().map_or(0, |first| entries[first.entry].setting.accents as usize)];
    }

    pub fn forget_entries(&mut self) {
        self.rows.clear();
        self.values.forget_entries();
    }

    pub fn set_opening(&mut self, opens_paragraph: bool) {
        self.opening = self.values.constants.openings[usize::from(opens_paragraph)];
    }

    /// The values of the readings of the word `at`.
    #[inline]
    pub fn readings(&self, at: usize) -> &[ReadingValues] {
        &self.values.readings[self.rows[at].readings as usize..]
    }

    /// The readings that stand for the alternatives of a choice for the word `at`.
    #[inline]
    pub fn candidates(&self, choice: Choice, at: usize) -> u64 {
        let (mut left, mut leaders) = (self.rows[at].alive, 0);
        if choice == Choice::Reading || left.is_power_of_two() {
            return left;
        }
        while left != 0 {
            leaders |= 1 << left.trailing_zeros();
            left &= !self.readings(at)[left.trailing_zeros() as usize].fellows;
        }
        leaders
    }

    /// Takes a candidate of the word `at` as chosen, and returns the readings that stay.
    pub fn choose(&mut self, tagset: &Tagset, at: usize, (choice, reading): Candidate) -> u64 {
        let kept = if choice == Choice::Category { self.readings(at)[reading].fellows } else { 1 << reading };
        self.narrow(tagset, at, self.rows[at].alive & kept);
        self.rows[at].alive
    }

    /// Takes the word `at` to have only the readings in `alive`.
    fn narrow(&mut self, tagset: &Tagset, at: usize, alive: u64) {
        self.rows[at].alive = alive;
        let (readings, unsure) = (self.readings(at), self.values.constants.unsure);
        let best = readings[alive.trailing_zeros() as usize];
        let tag = self.values.tags[best.tag.index()];
        let [mut feats, mut gender, mut number, mut person] =
            [tag.feats, tag.agreement[0], tag.agreement[1], tag.agreement[2]];
        for other in ones(alive & (alive - 1) & best.fellows).map(|at| &self.values.tags[readings[at].tag.index()]) {
            let both = |own: u64, other: u64| if own == other { own } else { unsure };
            (feats, gender) = (both(feats, other.feats), both(gender, other.agreement[0]));
            (number, person) = (both(number, other.agreement[1]), both(person, other.agreement[2]));
        }
        let left = match alive & !best.fellows {
            0 => tag.category,
            others => {
                let categories = ones(others).fold(best.category.bit(), |set, at| set | readings[at].category.bit());
                self.values.of_set(tagset, categories)
            }
        };
        self.rows[at].values = [tag.category, left, best.lemma, gender, number, person, feats];
        self.functions[at] = tag.function | self.values.words[self.rows[at].word as usize].function;
    }

    /// Turns to the word `at`, and finds the words at `places` from it.
    #[inline]
    pub fn focus(&mut self, at: usize, places: &[Place]) {
        self.here = at;
        for &place in places {
            self.places[place as usize] = self.find(place).unwrap_or(self.functions.len());
        }
    }

    #[inline]
    fn find(&self, place: Place) -> Option<usize> {
        const NEUTRAL: u16 = QUOTE | ADVERB | CLITIC;
        let (here, functions) = (self.here, &self.functions[..]);
        let before = |at: usize| (at.saturating_sub(FARTHEST)..at).rev();
        let after = || here + 1..functions.len().min(here + 1 + FARTHEST);
        let is = |wanted: u16| move |at: &usize| functions[*at] & wanted != 0;
        let is_not = |unwanted: u16| move |at: &usize| functions[*at] & unwanted == 0;
        // The first of a run of nouns carries a name's gender.
        let name_start = |at: usize| before(at).take_while(is(functions[at] & NOUN)).last().unwrap_or(at);
        let nouns = || before(here).filter(is(NOUN | PRONOUN)).map(name_start);
        match place {
            Place::Previous => before(here).find(is_not(NEUTRAL)),
            Place::Next => after().find(is_not(NEUTRAL)),
            Place::PreviousVerb => before(here).find(is(FINITE | NON_FINITE | PARTICIPLE)),
            Place::NextVerb => after().find(is(FINITE | NON_FINITE | SUBORDINATOR)),
            Place::PreviousFinite => before(here).find(is(FINITE | SUBORDINATOR)),
            Place::NextFinite => after().find(is(FINITE | SUBORDINATOR | COORDINATOR)),
            Place::PreviousNoun => nouns().next(),
            Place::NextNoun => after().find(is_not(QUOTE | MODIFIER | ADVERB | PARTICIPLE)),
            // The nearest noun group that no preposition governs: the likeliest subject or antecedent.
            Place::Head => {
                nouns().find(|&at| before(at).find(is_not(QUOTE | MODIFIER)).filter(is(PREPOSITION)).is_none())
            }
            Place::Conjunct => before(here).find(is_not(NEUTRAL)).filter(is(COORDINATOR | COMMA))?.checked_sub(1),
            // The first word past the noun groups and their complements.
            Place::AfterGroup => after().find(is_not(NEUTRAL | NOUN | PRONOUN | MODIFIER | PREPOSITION | PARTICIPLE)),
            Place::Candidate => Some(here),
            Place::First => Some(0),
            Place::Last => functions.len().checked_sub(1),
            offset => (here + offset as usize).checked_sub(Place::Here as usize).filter(|&at| at < functions.len()),
        }
    }

    /// The value at a place of an attribute that depends on the word alone.
    #[inline]
    pub fn fixed_value(&self, (attribute, place): (Attribute, Place)) -> u64 {
        self.values.words[self.rows[self.places[place as usize]].word as usize].fixed[attribute as usize]
    }

    /// The value at a place of an attribute that depends on the readings left.
    #[inline]
    pub fn changing_value(&self, (attribute, place): (Attribute, Place)) -> u64 {
        self.rows[self.places[place as usize]].get(attribute)
    }

    /// The value of any slot of a template.
    #[inline]
    pub fn value(&self, (attribute, place): (Attribute, Place), (choice, candidate): Candidate) -> u64 {
        let (at, constants) = (self.places[place as usize], &self.values.constants);
        let reading = &self.readings(self.here)[candidate];
        let tag = &self.values.tags[reading.tag.index()];
        match attribute {
            _ if at == self.functions.len() => constants.none,
            Attribute::Category if place == Place::Candidate => tag.category,
            Attribute::Features if place == Place::Candidate => tag.feats,
            Attribute::Lemma if place == Place::Candidate => reading.lemma,
            Attribute::Share => constants.shares[usize::from(reading.bands[choice as usize])],
            Attribute::Origin => constants.origins[usize::from(reading.origin)],
            Attribute::Accents => self.accents,
            Attribute::Opening => self.opening,
            Attribute::Distance => constants.distances[at.abs_diff(self.here).min(constants.distances.len() - 1)],
            Attribute::Agrees => {
                let sign = |own: u64, other: u64| {
                    usize::from(own != constants.unsure && other != constants.unsure) << usize::from(own == other)
                };
                let row = &self.rows[at];
                constants.agreements[3 * sign(tag.agreement[0], row.get(Attribute::Gender))
                    + sign(tag.agreement[1], row.get(Attribute::Number))]
            }
            _ if (attribute as usize) < Attribute::FIXED => self.fixed_value((attribute, place)),
            _ => self.changing_value((attribute, place)),
        }
    }

    /// The values of the feature that `template` makes here.
    pub fn values<'a>(&'a self, template: &'a Template, candidate: Candidate) -> impl Iterator<Item = u64> + 'a {
        template.slots.iter().map(move |&slot| self.value(slot, candidate))
    }
}
