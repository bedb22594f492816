//! Plans where a homograph takes the place of another word, whose tag is one of its rarer readings: "Chego cedo" becomes
//! "Trabalho cedo". Text has too few of those readings to learn from, and the labels stay right.

use std::collections::BTreeMap;

use hashbrown::HashMap;

use super::settings::Settings;
use crate::base::random::Random;
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::{Entry, Reading, Setting};
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::{Category, Tagset};
use crate::train::treebank::GoldSentence;

/// How often the text must have a form, and the lemma of its rarer reading.
const MIN_FORM: u32 = 2;
const MIN_LEMMA: u32 = 4;
/// How many times commoner than that lemma another of the same form and UPOS may be.
const MAX_ODDS: u32 = 40;
/// A reading that the text has this often needs no more examples.
const ENOUGH: u32 = 200;
/// A form that is commoner than this gets no more examples for it.
const MAX_RIVAL: u32 = 2000;
/// The largest share of the words with one tag that may be replaced.
const MAX_SHARE: f32 = 0.25;
/// How many places are tried for each substitution.
const TRIES: usize = 40;
/// A neighbour of these classes is known by its lemma, and any other by its UPOS.
const FUNCTION_CLASSES: [&str; 4] = ["ADP", "SCONJ", "PRON", "CCONJ"];

/// A word's place: the index of its sentence, of its token, and of itself.
#[derive(Clone, Copy)]
struct Place {
    sentence: u32,
    token: u16,
    word: u16,
}

#[derive(Clone, Debug)]
pub struct Substitution {
    pub token: usize,
    pub form: String,
    pub lemma: String,
}

/// A UPOS with a lemma, or with no lemma for all its words.
type Lexeme<'a> = (&'a str, &'a str);

/// What the text shows of each word.
#[derive(Default)]
struct Survey<'a> {
    forms: BTreeMap<&'a str, u32>,
    uses: HashMap<Lexeme<'a>, u32>,
    /// How often each had a neighbour on its left (0) or its right (1).
    neighbours: HashMap<(Lexeme<'a>, usize, &'a str), u32>,
    /// How often each form had each UPOS and lemma.
    readings: HashMap<(&'a str, Lexeme<'a>), u32>,
    /// By category and features: the words that may be replaced.
    places: HashMap<(Category, &'a str), Vec<Place>>,
}

impl<'a> Survey<'a> {
    fn add(&mut self, index: usize, sentence: &'a GoldSentence, tagset: &Tagset, settings: &Settings) {
        let mut word = 0;
        for (token, (form, parts)) in sentence.given.tokens().enumerate().take(u16::MAX.into()) {
            let labels = &sentence.words[word];
            for lexeme in [(labels.upos, &*labels.lemma), (labels.upos, "")] {
                *self.uses.entry(lexeme).or_default() += 1;
                for (side, neighbour) in neighbours(sentence, word).into_iter().enumerate() {
                    *self.neighbours.entry((lexeme, side, neighbour)).or_default() += 1;
                }
            }
            let is_lower = form.chars().all(char::is_lowercase);
            if is_lower {
                *self.forms.entry(form).or_default() += 1;
                *self.readings.entry((form, (labels.upos, &labels.lemma))).or_default() += 1;
            }
            let is_plain = is_lower || (token == 0 && !text::is_upper(form) && form.chars().all(char::is_alphabetic));
            if is_plain
                && parts.len() == 1
                && labels.runner_up.is_none()
                && !settings.unique.contains(&labels.lemma)
                && let Ok(word) = u16::try_from(word)
                && let Ok(category) = tagset.classify(labels.upos, &labels.feats, &text::lower(form), &labels.lemma)
            {
                let place = Place { sentence: index as u32, token: token as u16, word };
                self.places.entry((category, &labels.feats)).or_default().push(place);
            }
            word += parts.len();
        }
    }

    /// How well a lemma goes between these neighbours, from 0 to 1: "gosto" needs its "de".
    fn fit(&self, lexeme: Lexeme, neighbours: [&str; 2]) -> f32 {
        let count = |lexeme, side: usize| self.neighbours.get(&(lexeme, side, neighbours[side])).copied().unwrap_or(0);
        let uses = |lexeme| self.uses.get(&lexeme).copied().unwrap_or(0) as f32;
        let of_side = |side| {
            let usual = count((lexeme.0, ""), side) as f32 / uses((lexeme.0, ""));
            let own = (count(lexeme, side) as f32 + usual) / (uses(lexeme) + 1.0);
            (own / usual).min(1.0)
        };
        (of_side(0) * of_side(1)).powi(2)
    }
}

fn neighbours(sentence: &GoldSentence, word: usize) -> [&str; 2] {
    [word.wrapping_sub(1), word + 1].map(|at| match sentence.words.get(at) {
        Some(other) if FUNCTION_CLASSES.contains(&other.upos) => &*other.lemma,
        other => other.map_or("", |other| other.upos),
    })
}

/// The readings of `entry` that are another word than its likeliest.
fn rarer<'e>(entry: &'e Entry, lookup: &Lookup, settings: &Settings) -> Vec<&'e Reading> {
    let (first, tagset) = (&entry.readings[0], lookup.tagset);
    let is_barred = |reading: &Reading| settings.never.is_in(&tagset.tag(reading.tag).feats);
    let is_other_word = |reading: &Reading| {
        let classes = [first, reading].map(|reading| tagset.upos(reading.category));
        let is_alike = |group: &Vec<String>| classes.iter().all(|class| group.iter().any(|listed| listed == class));
        let is_same_class = classes[0] == classes[1] || settings.alike.iter().any(is_alike);
        let is_same_lemma = first.lemma == reading.lemma || (classes[0] != classes[1] && classes[1] != "VERB");
        !(matches!(classes[1], "PROPN" | "") || (is_same_class && is_same_lemma))
    };
    let doubtful = Marks::GUESSED | Marks::DERIVED | Marks::RESTORED | Marks::RESPELT;
    let readings = entry.readings.iter().filter(|reading| !reading.has(doubtful) && !is_barred(reading));
    readings.filter(|reading| !is_barred(first) && is_other_word(reading)).collect()
}

/// The substitutions in `sentences`, by the index of the sentence.
pub fn plan(sentences: &[&GoldSentence], lookup: &Lookup, settings: &Settings) -> HashMap<usize, Vec<Substitution>> {
    let (mut plan, mut survey) = (HashMap::<usize, Vec<Substitution>>::new(), Survey::default());
    let words: usize = sentences.iter().map(|sentence| sentence.words.len()).sum();
    let wanted = settings.homographs.sentences * settings.homographs.words * words as f32;
    if wanted < 1.0 {
        return plan;
    }
    sentences.iter().enumerate().for_each(|(index, sentence)| survey.add(index, sentence, lookup.tagset, settings));
    // By category and features: each form and lemma, with its weight in the draw.
    let mut homographs: BTreeMap<(Category, &str), Vec<_>> = BTreeMap::new();
    for (&form, &count) in survey.forms.iter().filter(|found| *found.1 >= MIN_FORM) {
        let entry = lookup.entry(form, Setting::default());
        for reading in rarer(&entry, lookup, settings) {
            let (upos, feats) = (lookup.tagset.upos(reading.category), &*lookup.tagset.tag(reading.tag).feats);
            let lexeme = (upos, &*reading.lemma);
            let attested = survey.readings.get(&(form, lexeme)).copied().unwrap_or(0);
            let uses = |lexeme: Lexeme| survey.uses.get(&lexeme).copied().unwrap_or(0);
            // Context seldom tells two verbs apart, so examples of a scarce one would only make it win wrongly.
            let rivals = entry.readings.iter().filter(|other| lookup.tagset.upos(other.category) == upos);
            let rival = rivals.map(|other| uses((upos, &*other.lemma))).max().unwrap_or(0);
            if attested < ENOUGH && uses(lexeme) >= MIN_LEMMA.max(rival / MAX_ODDS) {
                // The likelier the reading, and the more there is to outweigh, the more examples it gets.
                let expected = lookup.expectation(&Reading { weight: 1.0, ..reading.clone() });
                let weight = (expected.min(ENOUGH as f32) * (count.min(MAX_RIVAL) as f32).sqrt()).sqrt();
                homographs.entry((reading.category, feats)).or_default().push((form, reading.lemma.clone(), weight));
            }
        }
    }
    let (all, mut random) = (homographs.values().flatten().map(|found| found.2).sum::<f32>(), Random::default());
    for (tag, homographs) in &homographs {
        let Some(places) = survey.places.get(tag) else { continue };
        let of_tag: f32 = homographs.iter().map(|found| found.2).sum();
        let scale = (wanted / all).min(MAX_SHARE * places.len() as f32 / of_tag);
        for (form, lemma, weight) in homographs {
            for _ in 0..(scale * weight + random.fraction()) as usize {
                let mut draw = || {
                    let place = places[(random.number() % places.len() as u64) as usize];
                    let around = neighbours(sentences[place.sentence as usize], place.word.into());
                    (random.fraction() < survey.fit((lookup.tagset.upos(tag.0), lemma), around)).then_some(place)
                };
                if let Some(Place { sentence, token, .. }) = (0..TRIES).find_map(|_| draw()) {
                    let substitution = Substitution { token: token.into(), form: (*form).into(), lemma: lemma.clone() };
                    plan.entry(sentence as usize).or_default().push(substitution);
                }
            }
        }
    }
    plan
}
