//! A sentence as the contextual weights see it. The tagger and the learner draw their features from here alike.

use super::values::{Function, Values};
use crate::bits::ones;
use crate::cohort::Cohort;
use crate::lookup::cache::{Entries, EntryId};
use crate::lookup::entry::{Accents, Reading};
use crate::pack::tagset::Tagset;
use crate::pack::template::{Attribute, Place, Template};

/// How far the search for a place goes, in words.
const FARTHEST: usize = 20;

/// One word, taken to be the likeliest of the readings that it has left.
#[derive(Clone, Copy)]
struct Row {
    entry: EntryId,
    values: [u64; Attribute::Agrees as usize],
    /// Gender, number and person, where its likeliest category leaves no doubt of them; else 0.
    agreement: [u64; 3],
    function: Function,
    /// Whether it is a quote or a bracket, which says nothing of its neighbours.
    transparent: bool,
    comma: bool,
}

#[derive(Default)]
pub struct Scene {
    pub values: Values,
    rows: Vec<Row>,
    accents: u64,
    opening: u64,
    /// The word being decided, and the word at each place from it.
    here: usize,
    places: [Option<usize>; Place::ALL.len()],
}

impl Scene {
    pub fn named() -> Self {
        Self { values: Values::named(), ..Self::default() }
    }

    pub fn set(&mut self, tagset: &Tagset, entries: &Entries, cohorts: &[Cohort]) {
        self.rows.clear();
        for cohort in cohorts {
            let row = self.row(tagset, entries, cohort.entry, cohort.alive);
            self.rows.push(row);
        }
        self.accents = self.values.of(match cohorts.first().map(|cohort| entries[cohort.entry].setting.accents) {
            Some(Accents::Absent) => "absent",
            Some(Accents::Stripped) => "stripped",
            _ => "present",
        });
    }

    pub fn set_opening(&mut self, opens_paragraph: bool) {
        self.opening = self.values.of(if opens_paragraph { "paragraph" } else { "sentence" });
    }

    /// Takes the word `at` to have only the readings in `alive`.
    pub fn narrow(&mut self, tagset: &Tagset, entries: &Entries, at: usize, alive: u64) {
        self.rows[at] = self.row(tagset, entries, self.rows[at].entry, alive);
    }

    fn row(&mut self, tagset: &Tagset, entries: &Entries, id: EntryId, alive: u64) -> Row {
        let entry = &entries[id];
        let best = entry.best(alive);
        let tag = self.values.of_tag(tagset, best.tag);
        let mut agreement = tag.agreement;
        let mut feats = tag.feats;
        for other in ones(alive).map(|at| &entry.readings[at]).take_while(|other| other.category == best.category) {
            let other = self.values.of_tag(tagset, other.tag);
            agreement = std::array::from_fn(|at| if agreement[at] == other.agreement[at] { agreement[at] } else { 0 });
            feats = if feats == other.feats { feats } else { self.values.of("?") };
        }
        let mut values = [0; Attribute::Agrees as usize];
        values[..Attribute::FIXED].copy_from_slice(&self.values.of_word(tagset, id, entry));
        values[Attribute::Category as usize] = tag.category;
        values[Attribute::Left as usize] = self.values.of_set(tagset, entry.categories(alive));
        values[Attribute::Lemma as usize] = self.values.of(&best.lemma);
        values[Attribute::Features as usize] = feats;
        for (attribute, value) in [Attribute::Gender, Attribute::Number, Attribute::Person].into_iter().zip(agreement) {
            values[attribute as usize] = if value == 0 { self.values.of("?") } else { value };
        }
        let transparent = entry.form.len() <= 3 && entry.form.starts_with(['«', '»', '"', '“', '”', '\'']);
        Row { entry: id, values, agreement, function: tag.function, transparent, comma: entry.form == "," }
    }

    /// Turns to the word `at`.
    pub fn focus(&mut self, at: usize) {
        self.here = at;
        self.places = std::array::from_fn(|place| self.find(Place::ALL[place]));
    }

    fn find(&self, place: Place) -> Option<usize> {
        use Function::*;
        let (here, rows) = (self.here, &self.rows);
        let left = || (here.saturating_sub(FARTHEST)..here).rev();
        let right = || here + 1..rows.len().min(here + 1 + FARTHEST);
        let is = |at: &usize, functions: &[Function]| functions.contains(&rows[*at].function);
        let matters = |at: &usize| !rows[*at].transparent && !is(at, &[Adverb, Clitic]);
        match place {
            Place::Previous => left().find(matters),
            Place::Next => right().find(matters),
            Place::PreviousVerb => left().find(|at| is(at, &[Finite, NonFinite, Participle])),
            Place::NextVerb => right().find(|at| is(at, &[Finite, NonFinite, Subordinator])),
            Place::PreviousFinite => left().find(|at| is(at, &[Finite, Subordinator])),
            Place::NextFinite => right().find(|at| is(at, &[Finite, Subordinator, Coordinator])),
            Place::PreviousNoun => left().find(|at| is(at, &[Noun, Pronoun])).map(|at| self.name_start(at)),
            Place::NextNoun => right().find(|at| !rows[*at].transparent && !is(at, &[Modifier, Adverb, Participle])),
            // The nearest noun group that no preposition governs: the likeliest subject or antecedent.
            Place::Head => left().filter(|at| is(at, &[Noun, Pronoun])).map(|at| self.name_start(at)).find(|&at| {
                let before =
                    (at.saturating_sub(FARTHEST)..at).rev().find(|at| !rows[*at].transparent && !is(at, &[Modifier]));
                before.is_none_or(|before| !is(&before, &[Preposition]))
            }),
            Place::Conjunct => {
                left().find(matters).filter(|at| is(at, &[Coordinator]) || rows[*at].comma)?.checked_sub(1)
            }
            // The first word past the noun groups and their complements.
            Place::AfterGroup => {
                right().find(|at| matters(at) && !is(at, &[Noun, Pronoun, Modifier, Preposition, Participle]))
            }
            Place::Candidate => Some(here),
            Place::First => Some(0),
            Place::Last => rows.len().checked_sub(1),
            offset => (here + offset as usize).checked_sub(Place::Here as usize).filter(|&at| at < rows.len()),
        }
    }

    /// The first of a run of nouns, which carries a name's gender.
    fn name_start(&self, at: usize) -> usize {
        let run =
            (at.saturating_sub(FARTHEST)..at).rev().take_while(|&before| self.rows[before].function == Function::Noun);
        run.last().filter(|_| self.rows[at].function == Function::Noun).unwrap_or(at)
    }

    /// The value of a template's slot. `candidate` is the reading being weighed, with its probability from the word alone.
    pub fn value(
        &mut self,
        tagset: &Tagset,
        (attribute, place): (Attribute, Place),
        candidate: (&Reading, f32),
    ) -> u64 {
        let (reading, share) = candidate;
        let Some(at) = self.places[place as usize] else { return self.values.of("none") };
        match attribute {
            Attribute::Category if place == Place::Candidate => self.values.of_tag(tagset, reading.tag).category,
            Attribute::Features if place == Place::Candidate => self.values.of_tag(tagset, reading.tag).feats,
            Attribute::Lemma if place == Place::Candidate => self.values.of(&reading.lemma),
            Attribute::Share => self.values.of_share(share),
            Attribute::Origin => self.values.of_origin(reading),
            Attribute::Accents => self.accents,
            Attribute::Opening => self.opening,
            Attribute::Distance => self.values.of(match at.abs_diff(self.here) {
                near @ 0..4 => ["0", "1", "2", "3"][near],
                4..7 => "4-6",
                7..13 => "7-12",
                _ => "far",
            }),
            Attribute::Agrees => {
                let (own, other) = (self.values.of_tag(tagset, reading.tag).agreement, self.rows[at].agreement);
                let sign =
                    |at: usize| if own[at] == 0 || other[at] == 0 { 0 } else { 1 + usize::from(own[at] == other[at]) };
                self.values.of(["??", "?x", "?=", "x?", "xx", "x=", "=?", "=x", "=="][sign(0) * 3 + sign(1)])
            }
            _ => self.rows[at].values[attribute as usize],
        }
    }

    /// The key of the feature that `template` makes here.
    pub fn key(&mut self, tagset: &Tagset, template: &Template, candidate: (&Reading, f32)) -> u64 {
        template.key(template.slots.iter().map(|&slot| self.value(tagset, slot, candidate)))
    }

    /// The values of the feature that `template` makes here, as text. The scene must be a named one.
    pub fn describe(&mut self, tagset: &Tagset, template: &Template, candidate: (&Reading, f32)) -> Vec<String> {
        let values: Vec<_> = template.slots.iter().map(|&slot| self.value(tagset, slot, candidate)).collect();
        values.into_iter().map(|value| self.values.name(value).to_owned()).collect()
    }
}
