//! Reads a token that is made of letters: as it is spelled, as what its writer meant, as a name, or by a guess.

use super::entry::{Accents, Case, Entry, Reading, Role, Setting, Split};
use super::{Lookup, shape};
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::{Category, TagId};

/// The share of its say that the ending keeps when a dictionary or a prefix also reads a word.
const ENDING_BESIDE_OTHERS: f32 = 0.1;
/// The weight of what any word may be, whatever its ending.
const ANY_WORD: f32 = 0.01;

/// What the lexicon has for one spelling.
#[derive(Default)]
struct Found {
    /// As a common word, or as several words.
    readings: Vec<Reading>,
    names: Vec<Reading>,
    split: Option<Split>,
}

impl Lookup<'_> {
    pub(super) fn read_word(&self, entry: &mut Entry) {
        let (form, setting) = (&entry.form, entry.setting);
        let mut found = self.find(form, setting);
        // Among small letters, "C" and "MT" are names, and not short for "com" and "muito".
        let is_name = form.chars().nth(1).is_none() || found.names.iter().any(|name| name.lemma == *form);
        if !(is_name && text::is_upper(form) && setting.is_inside()) {
            self.add_meanings(&entry.key, entry, &mut found);
        }
        if found.readings.is_empty() {
            self.read_unlisted(entry, &mut found);
        }
        let Found { mut readings, mut names, split } = found;
        if shape::is_roman(form) {
            readings.extend(self.like(shape::ROMAN, form, Marks::empty()));
        }
        let may_be_name = split.is_none() && setting.role != Role::Contracted;
        let has_capital = text::has_capital(form);
        if may_be_name && has_capital {
            readings.extend(self.names(entry, names, Marks::GUESSED));
        } else if readings.iter().all(|reading| reading.has(Marks::GUESSED)) && !names.is_empty() {
            readings.extend(self.names(entry, names, Marks::empty()));
        } else if may_be_name && names.iter().any(|name| name.lemma == *form) {
            // A word that the treebank writes in lower case inside names.
            names.retain(|name| name.lemma == *form);
            readings.extend(names);
        } else if may_be_name && self.may_have_lost_capital(entry, &readings, &names) {
            let any = if names.is_empty() { Marks::GUESSED } else { Marks::empty() };
            let lowered = self.names(entry, names, any).into_iter();
            readings.extend(lowered.map(|name| Reading { marks: name.marks | Marks::LOWERED, ..name }));
        }
        (entry.readings, entry.split) = (readings, split);
    }

    /// The listed and derived readings of `form`, with those that need other accents where they may be meant.
    fn find(&self, form: &str, setting: Setting) -> Found {
        let lower = &*text::lower(form);
        let mut readings = self.known(&text::fold(form));
        let names: Vec<_> = readings.extract_if(.., |reading| self.is_name(reading)).collect();
        let is_exact = readings.iter().any(|reading| reading.spelling == lower);
        let mut split = None;
        if setting.role == Role::Token {
            split = self.contraction(form, lower, !is_exact, setting);
            if !is_exact && split.is_none() && form.contains('-') {
                split = self.cliticised(form, setting.is_bare()).map(|split| (split, lower.to_owned()));
            }
        }
        let is_something = is_exact
            || split.is_some()
            || (text::is_capitalised(form) && names.iter().any(|name| name.spelling == lower));
        let may_lack_accents = self.may_lack_accents(lower, setting);
        let dropped = &self.lexicon.affixes.dropped;
        readings.retain(|reading| {
            reading.spelling == lower
                || may_lack_accents
                || (!is_something && may_stand_for(lower, &reading.spelling, dropped))
        });
        if let Some((Split { words, .. }, spelling)) = &split {
            let lemma = words.iter().map(|word| text::lower(&word.0)).collect::<Vec<_>>().join("+");
            let fused = WordForm { form: spelling.clone(), lemma, tag: TagId::bare(Category::FUSED) };
            readings.push(Reading::new(fused, Marks::empty()));
        }
        mark_restored(&mut readings, lower);
        Found { readings, names, split: split.map(|found| found.0) }
    }

    /// Whether the lower-case `word` may stand for one with accents, even if it is a word as it is.
    pub(super) fn may_lack_accents(&self, word: &str, setting: Setting) -> bool {
        setting.role != Role::Contracted
            && (setting.is_bare() || (self.accent_rate(setting.accents) > 0.0 && !text::has_accent(word)))
    }

    /// Adds the readings of the words that the pack lists `typed` as standing for. Returns whether there are any.
    fn add_meanings(&self, typed: &str, entry: &Entry, found: &mut Found) -> bool {
        let is_word = found.readings.iter().any(|reading| !reading.has(Marks::RESTORED));
        let marks = Marks::RESTORED.when(is_word);
        let meanings = self.lexicon.typing.meanings(typed).filter(|_| entry.setting.role != Role::Contracted);
        meanings.fold(false, |any, standard| self.add_standard(standard, entry, marks, found) | any)
    }

    /// Adds the readings of the word that the entry's form stands for. If `standard` is a word as it is spelled, it is
    /// no other. Returns whether there are any.
    fn add_standard(&self, standard: &str, entry: &Entry, marks: Marks, found: &mut Found) -> bool {
        let form = match &entry.form {
            typed if text::is_upper(typed) && typed.chars().nth(1).is_some() => standard.to_uppercase(),
            typed if text::is_capitalised(typed) => text::capitalise(standard),
            _ => standard.to_owned(),
        };
        let mut other = self.find(&form, Setting { accents: Accents::Stripped, ..entry.setting });
        if text::has_accent(standard) || self.lexicon.typing.meanings(&entry.key).next().is_some() {
            let is_exact = other.readings.iter().any(|reading| !reading.has(Marks::RESTORED));
            other.readings.retain(|reading| !is_exact || !reading.has(Marks::RESTORED));
        }
        if found.split.is_some() {
            other.readings.retain(|reading| reading.tag != TagId::bare(Category::FUSED));
        }
        found.split = found.split.take().or(other.split);
        let count = other.readings.len();
        let is_exact = other.readings.iter().any(|reading| !reading.has(Marks::RESTORED));
        for mut reading in other.readings {
            reading.marks.set(Marks::RESTORED, is_exact && reading.has(Marks::RESTORED));
            found.readings.push(Reading { marks: reading.marks | Marks::RESPELT | marks, ..reading });
        }
        count > 0
    }

    /// Reads a word that is neither listed nor derived, other than as a name.
    fn read_unlisted(&self, entry: &Entry, found: &mut Found) {
        let (word, setting) = (&entry.key, entry.setting);
        let bare = setting.is_bare();
        let is_listed_name = text::is_capitalised(&entry.form) && !found.names.is_empty();
        let mut readings = if is_listed_name { Vec::new() } else { self.compound(word, bare) };
        readings.extend(self.respelled(word, bare));
        if setting.role == Role::Word && readings.is_empty() {
            // A treebank may give a contraction whole, or a clitic without its token.
            let contraction = self.lexicon.joins.contractions.get(word);
            let key = contraction.map_or_else(|| format!("-{word}"), |found| text::fold(&found.words[0]));
            readings.extend(self.listed(&key).map(|reading| Reading { spelling: word.clone(), ..reading }));
        }
        if readings.is_empty() && self.lexicon.typing.is_laughter(word) {
            readings = self.like(shape::LAUGHTER, word, Marks::empty());
        }
        let is_name = is_listed_name
            || (text::is_capitalised(&entry.form) && setting.is_inside() && !text::is_upper(&entry.form));
        if readings.is_empty() && !is_name {
            readings = self.supplied(word, bare);
            let short = self.unstretched(word).filter(|_| readings.is_empty() && !shape::is_roman(&entry.form));
            if readings.is_empty() && found.names.is_empty() && self.add_respelt(short.as_deref(), entry, found) {
                return;
            }
            readings = self.with_guesses(short.as_deref().unwrap_or(word), bare, readings);
            if short.is_some() {
                return found
                    .readings
                    .extend(readings.into_iter().map(|r| Reading { marks: r.marks | Marks::RESPELT, ..r }));
            }
        }
        mark_restored(&mut readings, word);
        found.readings = readings;
    }

    /// Adds the readings of the standard word behind a typed one, which is `short` if it was stretched.
    fn add_respelt(&self, short: Option<&str>, entry: &Entry, found: &mut Found) -> bool {
        let add = |standard: &str, found: &mut Found| self.add_standard(standard, entry, Marks::empty(), found);
        short.is_some_and(|short| add(short, found) | self.add_meanings(short, entry, found))
            // An accent on the wrong letter: "fámilia".
            || (self.accent_rate(Accents::Present) > 0.0 && text::has_accent(&entry.key) && add(&text::fold(&entry.key), found))
            || self.rewritten(short.unwrap_or(&entry.key)).is_some_and(|standard| add(&standard, found))
    }

    /// A dictionary's `readings` of the lower-case `word`, with those that its prefix and its ending suggest.
    fn with_guesses(&self, word: &str, bare: bool, mut readings: Vec<Reading>) -> Vec<Reading> {
        readings.extend(self.prefixed(word, bare));
        if readings.is_empty() {
            readings = self.rehyphenated(word);
        }
        // A dictionary has gaps and a prefix may be chance, so the ending still has its say, but a smaller one.
        let say = if readings.is_empty() { 1.0 } else { ENDING_BESIDE_OTHERS };
        let any = self.like(shape::UNKNOWN, word, Marks::GUESSED);
        let any = any.into_iter().map(|reading| Reading { weight: ANY_WORD, ..reading });
        for guess in self.guess(word, bare).into_iter().chain(any) {
            if readings.iter().all(|reading| reading.tag != guess.tag) {
                readings.push(Reading { weight: guess.weight * say, ..guess });
            }
        }
        readings
    }

    /// Whether a word in lower case is worth weighing as a name: it is listed as one, was seen as one, or is unknown.
    fn may_have_lost_capital(&self, entry: &Entry, readings: &[Reading], names: &[Reading]) -> bool {
        self.lower_rate(entry.setting.case) > 0.0
            && (!names.is_empty()
                || readings.iter().all(|reading| reading.has(Marks::GUESSED))
                || self.name_sightings(&entry.key) > 0.0)
    }

    /// The readings of a word as a name: those listed, and then with the mark `others`, unless that is empty, any other.
    fn names(&self, entry: &Entry, mut listed: Vec<Reading>, others: Marks) -> Vec<Reading> {
        if listed.iter().any(|name| name.spelling == entry.key) && !entry.setting.is_bare() {
            listed.retain(|name| name.spelling == entry.key);
        }
        let shouted = text::is_upper(&entry.form) && listed.iter().all(|name| name.lemma != entry.form);
        let written = || listed.first().filter(|_| shouted).map_or(&entry.form, |name| &name.lemma).clone();
        let lemma = self.expansion(entry).unwrap_or_else(written);
        listed.iter_mut().for_each(|name| name.lemma.clone_from(&lemma));
        if !others.is_empty() {
            let spelling = listed.first().map_or(&entry.key, |name| &name.spelling).clone();
            let rest = self.like(shape::NAME, &lemma, others).into_iter();
            listed.extend(rest.map(|name| Reading { spelling: spelling.clone(), ..name }));
        }
        listed
    }

    /// The word that an abbreviation stands for. A single letter may be anyone's initial.
    fn expansion(&self, Entry { form, key, .. }: &Entry) -> Option<String> {
        key.strip_suffix('.')?.chars().nth(1)?;
        let folded = text::fold(key);
        let words = self.lexicon.written.readings(&folded).filter(|word| text::lower(&word.form) == **key);
        let word = words.min_by_key(|word| word.form != *form)?;
        Some(word.lemma).filter(|lemma| !lemma.ends_with('.'))
    }

    /// How often a name is typed without its capital in such a sentence.
    pub(super) fn lower_rate(&self, case: Case) -> f32 {
        let rates = &self.lexicon.typing.rates;
        if case == Case::Lower { rates.lower_all } else { rates.lower_mixed }
    }

    /// How often a word is typed without its accents in such a sentence.
    pub(super) fn accent_rate(&self, accents: Accents) -> f32 {
        let rates = &self.lexicon.typing.rates;
        match accents {
            Accents::Present => rates.accents_present,
            Accents::Mixed => rates.accents_mixed,
            Accents::Absent => rates.accents_absent,
            Accents::Stripped => 1.0,
        }
    }
}

fn mark_restored(readings: &mut [Reading], typed: &str) {
    readings.iter_mut().filter(|reading| reading.spelling != typed).for_each(|r| r.marks |= Marks::RESTORED);
}

/// Whether a writer who uses accents may have meant `spelling` by `written`: accents may be missing, or differ as they do
/// between spelling norms, but a word with its only accent on another letter is another word.
fn may_stand_for(written: &str, spelling: &str, dropped: &str) -> bool {
    let mut accented = written.chars().zip(spelling.chars()).filter(|(letter, _)| !letter.is_ascii()).peekable();
    accented.peek().is_none()
        || accented.any(|(_, other)| !other.is_ascii())
        || written.contains(|c| dropped.contains(c))
}
