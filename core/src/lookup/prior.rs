//! How likely each reading is from the word alone, which orders an entry's readings and gives them their marks.

use super::Lookup;
use super::entry::{Accents, Case, Entry, Reading};
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::Category;

/// What the lemma and the tag say is worth this many sightings of the form itself.
const BACKOFF: f32 = 1.5;

/// The marks for a category's share of a word: at least the first figure, and under the second.
const SHARE_MARKS: [(Marks, f32, f32); 4] =
    [(Marks::USUAL, 0.9, 2.0), (Marks::UNLIKELY, 0.0, 0.15), (Marks::RARE, 0.0, 0.03), (Marks::STRAY, 0.0, 0.005)];

/// The odds that a word with a capital is a name, before its counts are known. The capital may have another reason: it
/// opens the sentence, or the word is in capitals.
mod name_odds {
    pub const LISTED: f32 = 20.0;
    pub const USUAL: f32 = 3.0;
    /// A common word, whose capital has another reason.
    pub const COMMON_WORD: f32 = 0.05;
}

/// The most sightings that an entry records.
const MOST_SEEN: u32 = 1 << 24;

impl Lookup<'_> {
    /// The key under which the learner counts a use of `entry`. It keeps its capitals as a name, or inside a sentence.
    pub fn count_key(&self, entry: &Entry, is_name: bool) -> String {
        match &entry.form {
            form if !text::is_capitalised(form) || !(is_name || entry.setting.is_inside()) => entry.key.clone(),
            _ if self.may_be_emphasised(entry) => entry.key.to_uppercase(),
            _ => text::capitalise(&entry.key),
        }
    }

    /// Whether a word is in capitals, though its sentence is not.
    pub(super) fn may_be_emphasised(&self, Entry { form, key, setting, .. }: &Entry) -> bool {
        self.lexicon.typing.rates.emphasis > 0.0
            && setting.case != Case::Upper
            && key.starts_with(char::is_lowercase)
            && text::is_upper(form)
            && form.chars().filter(|c| c.is_alphabetic()).nth(1).is_some()
    }

    /// Gives the readings their probabilities, marks and order. Those that need other letters or a capital go, unless
    /// they are likely enough to win somewhere.
    pub(super) fn weigh(&self, entry: &mut Entry) {
        for reading in &mut entry.readings {
            reading.category = self.tagset.tag(reading.tag).category;
        }
        let mut weights = self.set_shares(entry);
        let hopeless = self.hopeless(entry, &weights);
        if hopeless.contains(&true) {
            let mut hopeless = hopeless.into_iter();
            entry.readings.retain(|_| hopeless.next() == Some(false));
            entry.split.take_if(|_| entry.readings.iter().all(|reading| reading.category != Category::FUSED));
            weights = self.set_shares(entry);
        }
        for (reading, weight) in entry.readings.iter_mut().zip(weights) {
            reading.weight = weight;
            let marks = SHARE_MARKS.iter().filter(|(_, least, below)| (*least..*below).contains(&reading.share));
            reading.marks |= marks.map(|found| found.0).collect();
        }
        entry.readings.sort_by(|a, b| {
            b.share.total_cmp(&a.share).then(a.category.cmp(&b.category)).then(b.weight.total_cmp(&a.weight))
        });
        entry.readings.truncate(64);
        let likeliest = entry.readings[0].category;
        entry.readings.iter_mut().filter(|r| r.category == likeliest).for_each(|r| r.marks |= Marks::LIKELIEST);
    }

    /// Sets the probability of each reading's category, and returns that of each reading within its category.
    fn set_shares(&self, entry: &mut Entry) -> Vec<f32> {
        let mut counts = [0.0; Category::LIMIT];
        let mut expected = [0.0; Category::LIMIT];
        let mut weights = Vec::with_capacity(entry.readings.len());
        let is_contested = entry.setting.accents == Accents::Absent || is_word_as_typed(entry);
        let restored = if is_contested { self.accent_rate(entry.setting.accents) } else { 1.0 };
        for (at, reading) in entry.readings.iter().enumerate() {
            // A rate of 0 must still leave a probability.
            let rate = if reading.has(Marks::RESTORED) && restored > 0.0 { restored } else { 1.0 };
            if !entry.readings[..at].iter().any(|other| is_alike(other, reading)) {
                counts[reading.category.index()] += rate * self.sightings(entry, reading);
            }
            weights.push(rate * self.expectation(reading));
            expected[reading.category.index()] += weights[at];
        }
        for (reading, weight) in entry.readings.iter().zip(&mut weights) {
            *weight /= expected[reading.category.index()];
        }
        self.weigh_name(entry, &mut expected);
        let (seen, all_expected): (f32, f32) = (counts.iter().sum(), expected.iter().sum());
        entry.seen = (seen as u32).min(MOST_SEEN);
        let respelt = entry.readings.iter().find(|reading| reading.has(Marks::RESPELT) && !is_contested);
        let lower = self.lexicon.counts.form(respelt.map_or(&entry.key, |reading| &reading.spelling));
        entry.seen_lower = lower.map(|row| row.1).fold(0, u32::saturating_add).min(MOST_SEEN);
        for reading in &mut entry.readings {
            let at = reading.category.index();
            reading.share = (counts[at] + BACKOFF * expected[at] / all_expected) / (seen + BACKOFF);
        }
        weights
    }

    /// For each reading: whether it needs other letters or a capital, and is too unlikely to be offered. It is empty if
    /// there is none such.
    fn hopeless(&self, entry: &Entry, weights: &[f32]) -> Vec<bool> {
        let rates = &self.lexicon.typing.rates;
        let is_choosy = !entry.setting.is_bare() && is_word_as_typed(entry);
        let doubtful = Marks::LOWERED | Marks::RESTORED.when(is_choosy);
        if !entry.readings.iter().any(|reading| reading.has(doubtful)) {
            return Vec::new();
        }
        let is_hopeless = |reading: &Reading| {
            let alike = entry.readings.iter().zip(weights).filter(|(other, _)| is_alike(other, reading));
            let least = if reading.has(Marks::LOWERED) { rates.least_name } else { rates.least_restored };
            reading.has(doubtful) && reading.share * alike.map(|found| found.1).sum::<f32>() < least
        };
        let hopeless: Vec<_> = entry.readings.iter().map(is_hopeless).collect();
        if hopeless.contains(&false) { hopeless } else { Vec::new() }
    }

    /// How often the training text had this spelling in this category, in a letter case that the entry's may stand for.
    fn sightings(&self, entry: &Entry, reading: &Reading) -> f32 {
        let count = |key: &str| {
            self.lexicon.counts.form(key).find(|row| row.0 == reading.category).map_or(0.0, |row| row.1 as f32)
        };
        let key = if entry.key.starts_with(['<', '9', '-']) { &entry.key } else { &reading.spelling };
        let (is_name, emphasis) = (self.is_name(reading), self.lexicon.typing.rates.emphasis);
        let capitalised = || count(&text::capitalise(key));
        let upper = || if emphasis > 0.0 && key.chars().nth(1).is_some() { count(&key.to_uppercase()) } else { 0.0 };
        match entry.setting {
            _ if !key.starts_with(char::is_lowercase) => count(key),
            setting if reading.has(Marks::LOWERED) => {
                count(key) + self.lower_rate(setting.case) * (capitalised() + upper())
            }
            _ if !text::is_capitalised(&entry.form) => count(key),
            setting if setting.case == Case::Upper => count(key) + capitalised() + upper(),
            _ if self.may_be_emphasised(entry) => upper() + emphasis * (count(key) + capitalised()),
            setting if setting.initial && !is_name => count(key),
            _ => capitalised(),
        }
    }

    /// How often the training text had the lower-case `word` as a name, with a capital or in capitals.
    pub(super) fn name_sightings(&self, word: &str) -> f32 {
        let rows = [text::capitalise(word), word.to_uppercase()].map(|key| self.lexicon.counts.form(&key));
        rows.into_iter().flatten().filter(|row| self.tagset.upos(row.0) == "PROPN").map(|row| row.1 as f32).sum()
    }

    /// How often a reading is to be expected, from its lemma and its tag.
    pub fn expectation(&self, reading: &Reading) -> f32 {
        let counts = &self.lexicon.counts;
        let upos = self.tagset.upos(reading.category);
        let of_tag = (counts.tags.get(reading.tag.index()).copied().unwrap_or(0) as f32 + 0.5)
            / (counts.classes[reading.category.index()] as f32 + 1.0);
        if reading.has(Marks::GUESSED) {
            // The ending's own evidence is in the weight. The lexicon lists every tense alike, but text does not use them so.
            return reading.weight * of_tag;
        }
        let of_lemma =
            counts.lemma(&reading.lemma).filter(|row| self.tagset.upos(row.0) == upos).map(|row| row.1 as f32);
        let unseen = if reading.derivation.is_some() { 0.05 } else { 0.7 };
        reading.weight * (of_lemma.sum::<f32>() + unseen) * of_tag
    }

    /// Sets the odds that a word is a name, by whether it has a capital and whether that has another reason.
    fn weigh_name(&self, entry: &Entry, expected: &mut [f32]) {
        let Some(name) = entry.readings.iter().find(|reading| self.is_name(reading)) else { return };
        let is_listed = entry.readings.iter().any(|reading| self.is_name(reading) && !reading.has(Marks::GUESSED));
        // Many names are one rewrite away from a common word.
        let is_unknown = entry.readings.iter().all(|r| r.has(Marks::GUESSED | Marks::RESPELT) || self.is_name(r));
        let has_reason = !entry.setting.is_inside() || self.may_be_emphasised(entry);
        let odds = match name.has(Marks::LOWERED) {
            true if is_unknown && (is_listed || self.name_sightings(&entry.key) > 1.0) => name_odds::USUAL,
            true if is_unknown || is_listed => self.lower_rate(entry.setting.case) * name_odds::USUAL,
            true => self.lower_rate(entry.setting.case) * name_odds::COMMON_WORD,
            false if !text::is_capitalised(&entry.form) => return,
            false if is_listed && !has_reason => name_odds::LISTED,
            false if has_reason && !is_listed && !is_unknown => name_odds::COMMON_WORD,
            false => name_odds::USUAL,
        };
        let at = name.category.index();
        let others = expected.iter().sum::<f32>() - expected[at];
        if others > 0.0 {
            expected[at] = odds * others;
        }
    }
}

/// Whether the counts tell two readings apart.
fn is_alike(a: &Reading, b: &Reading) -> bool {
    a.category == b.category && a.spelling == b.spelling
}

/// Whether the word has a reading that needs no accent restored, and that is no mere guess.
fn is_word_as_typed(entry: &Entry) -> bool {
    let is_own = |reading: &Reading| !reading.has(Marks::RESTORED | Marks::GUESSED | Marks::LOWERED);
    entry.readings.iter().any(is_own)
}
