//! How likely each reading is from the word alone, which orders an entry's readings and gives them their marks.

use super::Lookup;
use super::entry::{Accents, Entry, Reading};
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::Category;

/// What the lemma and the tag say is worth this many sightings of the form itself.
const BACKOFF: f32 = 1.5;

/// The marks for a category's share of a word: at least the first figure, and under the second.
const SHARE_MARKS: [(Marks, f32, f32); 4] =
    [(Marks::USUAL, 0.9, 2.0), (Marks::UNLIKELY, 0.0, 0.15), (Marks::RARE, 0.0, 0.03), (Marks::STRAY, 0.0, 0.005)];

/// The key under which the learner counts a use of `entry`: capitalised for a name, or inside a sentence.
pub fn count_key(entry: &Entry, is_name: bool) -> String {
    let inside = !entry.setting.initial && !entry.setting.upper;
    if text::is_capitalised(&entry.form) && (is_name || inside) {
        text::capitalise(&entry.key)
    } else {
        entry.key.clone()
    }
}

impl Lookup<'_> {
    pub(super) fn weigh(&self, entry: &mut Entry) {
        for reading in &mut entry.readings {
            reading.category = self.tagset.tag(reading.tag).category;
        }
        let mut counts = [0.0; Category::LIMIT];
        let mut expected = [0.0; Category::LIMIT];
        let mut counted: Vec<(&str, Category)> = Vec::new();
        let mut weights = Vec::with_capacity(entry.readings.len());
        for reading in &entry.readings {
            let doubt =
                if reading.has(Marks::RESTORED) && entry.setting.accents == Accents::Absent { 0.1 } else { 1.0 };
            if !counted.contains(&(&reading.spelling, reading.category)) {
                counted.push((&reading.spelling, reading.category));
                counts[reading.category.index()] += doubt * self.sightings(entry, reading);
            }
            weights.push(doubt * self.expectation(reading));
            expected[reading.category.index()] += weights[weights.len() - 1];
        }
        for (reading, weight) in entry.readings.iter_mut().zip(weights) {
            reading.weight = weight / expected[reading.category.index()];
        }
        self.weigh_name(entry, &mut expected);
        let (seen, all_expected): (f32, f32) = (counts.iter().sum(), expected.iter().sum());
        entry.seen = (seen as u32).min(1 << 24);
        entry.seen_lower =
            self.lexicon.counts.form(&entry.key).map(|row| row.1).fold(0, u32::saturating_add).min(1 << 24);
        for reading in &mut entry.readings {
            let at = reading.category.index();
            reading.share = (counts[at] + BACKOFF * expected[at] / all_expected) / (seen + BACKOFF);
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

    /// How often the training text had this spelling in this category, in a letter case that the entry's may stand for.
    fn sightings(&self, entry: &Entry, reading: &Reading) -> f32 {
        let count = |key: &str| {
            self.lexicon.counts.form(key).find(|row| row.0 == reading.category).map_or(0.0, |row| row.1 as f32)
        };
        let key = if entry.key.starts_with(['<', '9', '-']) { &entry.key } else { &reading.spelling };
        let is_name = self.is_name(reading);
        match entry.setting {
            _ if !text::is_capitalised(&entry.form) || !key.starts_with(char::is_lowercase) => count(key),
            setting if setting.upper => count(key) + count(&text::capitalise(key)),
            setting if setting.initial && !is_name => count(key),
            _ => count(&text::capitalise(key)),
        }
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

    /// Sets the odds that a capitalised word is a name, by whether its capital has another reason.
    fn weigh_name(&self, entry: &Entry, expected: &mut [f32]) {
        let Some(name) = entry.readings.iter().find(|reading| self.is_name(reading)) else { return };
        let listed = entry.readings.iter().any(|reading| self.is_name(reading) && !reading.has(Marks::GUESSED));
        let unknown = entry.readings.iter().all(|reading| reading.has(Marks::GUESSED));
        let odds = match entry.setting.initial || entry.setting.upper {
            false if listed => 20.0,
            true if !listed && !unknown => 0.05,
            _ => 3.0,
        };
        let at = name.category.index();
        let others = expected.iter().sum::<f32>() - expected[at];
        if text::is_capitalised(&entry.form) && others > 0.0 {
            expected[at] = odds * others;
        }
    }
}
