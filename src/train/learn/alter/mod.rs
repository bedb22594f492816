//! Alters labelled text and keeps its labels, to show the learner what clean text does not: how people type, and the
//! rarer readings of homographs. Each sentence has its own random numbers, so the result never varies.

mod draft;
mod fragments;
mod homographs;
mod settings;

use std::collections::BTreeMap;

use hashbrown::HashMap;

pub use self::draft::Draft;
use self::draft::DraftToken;
use self::homographs::Substitution;
use self::settings::{Rate, Settings};
use crate::base::error::Result;
use crate::base::random::Random;
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::Setting;
use crate::pack::grammar::condition::Marks;
use crate::pack::source::Sources;
use crate::train::treebank::GoldSentence;

/// The classes that people put in capitals, and how often the next word is in capitals too.
const STRESSED: [&str; 4] = ["NOUN", "ADJ", "VERB", "ADV"];
const STRESS_GOES_ON: f32 = 0.35;
/// How often a fragment follows the one before it, after a comma.
const CHAINED: f32 = 0.3;
/// What a fragment may end in.
const STOPS: [&str; 5] = [".", ".", ".", "!", ""];

pub struct Alterer<'a> {
    settings: Settings,
    sentences: Vec<&'a GoldSentence>,
    substitutions: HashMap<usize, Vec<Substitution>>,
    /// By standard word: the spellings of it that are also words of their own, which only context can tell apart.
    spellings: BTreeMap<String, Vec<String>>,
}

impl<'a> Alterer<'a> {
    /// `sentences` are all those in the main conventions, and the other methods take an index into them.
    pub fn new(sources: &Sources, lookup: &Lookup, sentences: Vec<&'a GoldSentence>) -> Result<Self> {
        let (settings, mut spellings) = (Settings::read(sources)?, BTreeMap::<_, Vec<_>>::new());
        for line in sources.lines("lexicon", "spellings.txt")?.iter().filter(|line| line.keyword().0 == "means") {
            for (typed, standard) in line.rewrites(line.keyword().1)? {
                let readings = lookup.entry(&typed, Setting::default()).readings;
                if readings.iter().any(|reading| reading.marks.contains(Marks::RESPELT | Marks::RESTORED)) {
                    spellings.entry(standard).or_default().push(typed);
                }
            }
        }
        Ok(Self { substitutions: homographs::plan(&sentences, lookup, &settings), settings, sentences, spellings })
    }

    /// A sentence as it is altered, unless it stays as it is.
    pub fn altered(&self, index: usize) -> Option<Draft> {
        let (mut draft, mut random) = (Draft::of(self.sentences[index]), Random::seeded(2 * index as u64));
        let substitutions = self.substitutions.get(&index).map_or(&[][..], Vec::as_slice);
        for Substitution { token, form, lemma } in substitutions {
            draft.0[*token].replace(form);
            draft.0[*token].words[0].1.lemma.clone_from(lemma);
        }
        (self.retype(&mut draft, &mut random) || !substitutions.is_empty()).then_some(draft)
    }

    /// A sentence with no main clause that is cut from this one, if there is to be one.
    pub fn fragment(&self, index: usize) -> Option<Draft> {
        let mut random = Random::seeded(2 * index as u64 + 1);
        if random.fraction() >= self.settings.fragments.sentences {
            return None;
        }
        let mut tokens = self.phrase(index, &mut random)?;
        if random.fraction() < CHAINED
            && let Some(next) = (index + 1..self.sentences.len()).take(10).find_map(|at| self.phrase(at, &mut random))
        {
            tokens.extend([DraftToken::punctuation(",")].into_iter().chain(next));
        }
        let first = &mut tokens[0];
        (first.form, first.words[0].0) = (text::capitalise(&first.form), text::capitalise(&first.words[0].0));
        let stop = STOPS[(random.number() % STOPS.len() as u64) as usize];
        tokens.extend((!stop.is_empty()).then(|| DraftToken::punctuation(stop)));
        let mut draft = Draft(tokens);
        self.retype(&mut draft, &mut random);
        Some(draft)
    }

    /// One of the phrases of a sentence that the patterns match, if it is all in lower case.
    fn phrase(&self, index: usize, random: &mut Random) -> Option<Vec<DraftToken>> {
        let sentence = Draft::of(self.sentences[index]);
        let phrases = self.settings.patterns.iter().filter_map(|pattern| pattern.cut(&sentence));
        let mut phrases: Vec<_> =
            phrases.filter(|phrase| !phrase.iter().any(|token| text::is_capitalised(&token.form))).collect();
        random.shuffle(&mut phrases);
        phrases.pop()
    }

    /// Types a sentence as people do. Returns whether anything changed.
    fn retype(&self, Draft(tokens): &mut Draft, random: &mut Random) -> bool {
        let settings = &self.settings;
        let lower = |token: &mut DraftToken, _: &mut Random| token.edit(|form| text::lower(form).into_owned());
        let mut changed = alter(tokens, settings.spellings, random, |token, random| {
            let typed = self.spellings.get(&token.form).filter(|_| token.words.len() == 1);
            typed.inspect(|typed| token.replace(&typed[(random.number() % typed.len() as u64) as usize])).is_some()
        });
        changed |= alter(tokens, settings.accents, random, |token, _| token.edit(text::unaccent));
        changed |= alter(tokens, settings.lower, random, lower);
        changed |= alter(tokens.get_mut(1..).unwrap_or_default(), settings.names, random, lower);
        let opener = tokens.first_mut().filter(|first| first.upos() != "PROPN");
        changed |= alter(opener.map_or(&mut [][..], std::slice::from_mut), settings.uncapitalised, random, lower);
        let mut goes_on = false;
        changed |= alter(tokens, Rate { words: 1.0, ..settings.emphasis }, random, |token, random| {
            let starts = STRESSED.contains(&token.upos()) && random.fraction() < settings.emphasis.words;
            let is_stressed = (starts || goes_on) && token.upos() != "PUNCT";
            goes_on = is_stressed && random.fraction() < if goes_on { 2.0 * STRESS_GOES_ON } else { STRESS_GOES_ON };
            is_stressed && token.edit(str::to_uppercase)
        });
        let is_stopped = tokens.len() > 1 && tokens.last().is_some_and(|last| last.form == ".");
        changed | (is_stopped && random.fraction() < settings.unstopped.sentences && tokens.pop().is_some())
    }
}

/// Lets `change` alter some tokens, if their sentence is drawn. Returns whether it changed any.
fn alter(
    tokens: &mut [DraftToken],
    rate: Rate,
    random: &mut Random,
    mut change: impl FnMut(&mut DraftToken, &mut Random) -> bool,
) -> bool {
    random.fraction() < rate.sentences
        && tokens
            .iter_mut()
            .fold(false, |changed, token| changed | (random.fraction() < rate.words && change(token, random)))
}
