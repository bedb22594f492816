//! The readings that the checker sees.
//!
//! The tagger takes a sentence to be right, so around an error it removes the true readings and keeps odd ones. The
//! checker therefore starts again from lookup. The tagger only says how tokens split, and which category is `@chosen`.

use hashbrown::HashMap;

use crate::api::sentence::Sentence;
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::{Accents, Case, Entry, Reading, Setting};
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::{Category, Tagset, features};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::{Entries, EntryId};
use crate::tools::spell::Speller;

const MAX_BYTES: usize = 12 << 20;
/// A cohort has a bit for each reading.
const MAX_READINGS: usize = u64::BITS as usize;

/// The tagger must be this sure of a reading that needs an accent, for that alone to be reported.
const SURE_OF_ACCENT: f32 = 0.9;

/// All that a word's entry depends on, besides its form.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Circumstances {
    setting: Setting,
    chosen: Category,
    /// The checker's own marks, for all its readings.
    marks: Marks,
    /// Whether the chosen reading needs an accent that the word lacks.
    is_restored: bool,
    /// Whether missing accents are reported, and if so whether the tagger is sure that this word lacks one.
    reports_accents: bool,
    is_sure: bool,
    keeps_rare: bool,
}

#[derive(Default)]
pub struct View {
    pub entries: Entries,
    pub cohorts: Vec<Cohort>,
    known: HashMap<String, Vec<(Circumstances, EntryId)>>,
}

impl View {
    /// Whether it takes so much memory that it is time for a new one.
    pub fn is_full(&self) -> bool {
        self.entries.size() > MAX_BYTES
    }

    /// Takes the words of `sentence`. With `keeps_rare` they have their rare readings too, which may excuse an error.
    pub fn fill(&mut self, sentence: &Sentence, speller: Option<&Speller>, keeps_rare: bool) {
        self.cohorts.clear();
        let mut tokens = ["", ""];
        for word in sentence.words() {
            if word.cohort().part == 0 {
                tokens = [tokens[1], &sentence.source[word.span()]];
            }
            let is_doubled = lowered(tokens[0]).eq(lowered(tokens[1]));
            let (tagged, chosen) = (word.entry(), word.chosen());
            let is_misspelt =
                speller.is_some_and(|speller| word.token().is_none() && is_misspelt(speller, word.form()));
            let marks = Marks::DOUBLED.when(is_doubled) | Marks::MISSPELT.when(is_misspelt);
            let is_restored = chosen.has(Marks::RESTORED);
            let reports_accents = speller.is_some() && !is_misspelt;
            let is_sure = reports_accents && is_restored && word.confidence() >= SURE_OF_ACCENT;
            let (setting, chosen) = (tagged.setting, chosen.category);
            let key = Circumstances { setting, chosen, marks, is_restored, reports_accents, is_sure, keeps_rare };
            let known = self.known.entry_ref(&*tagged.form).or_default();
            let entry = known.iter().find(|known| known.0 == key).map(|known| known.1).unwrap_or_else(|| {
                let lookup = Lookup::new(sentence.pack);
                let entry = plausible(lookup.tagset, &with_accents(&lookup, tagged, chosen), key);
                let entry = self.entries.add(&lookup, entry);
                known.push((key, entry));
                entry
            });
            self.cohorts.push(Cohort {
                entry,
                alive: self.entries.record(entry).all(),
                may_split: false,
                ..*word.cohort()
            });
        }
    }
}

fn lowered(token: &str) -> impl Iterator<Item = char> {
    token.chars().flat_map(char::to_lowercase)
}

fn is_misspelt(speller: &Speller, token: &str) -> bool {
    speller.words(token).next() == Some(0..token.len()) && !speller.accepts(token, 1)
}

/// `entry` with every reading of the chosen category that an accent would give it, however rare: "saí" for "sai".
fn with_accents(lookup: &Lookup, entry: &Entry, chosen: Category) -> Entry {
    let mut entry = entry.clone();
    let last = entry.readings.iter().rposition(|reading| reading.category == chosen);
    if let Some(last) = last.filter(|_| !text::has_accent(&entry.form)) {
        let mut more = lookup.entry(&entry.form, Setting { accents: Accents::Stripped, ..entry.setting }).readings;
        more.retain(|new| {
            let is_new = entry.readings.iter().all(|known| known.tag != new.tag || known.lemma != new.lemma);
            is_new && new.category == chosen && new.has(Marks::RESTORED) && !new.has(Marks::GUESSED | Marks::RESPELT)
        });
        more.truncate(MAX_READINGS.saturating_sub(entry.readings.len()));
        entry.readings.splice(last + 1..last + 1, more);
    }
    entry
}

/// The entry with the readings that a writer may well have meant. Those of the chosen category are among them.
fn plausible(tagset: &Tagset, entry: &Entry, circumstances: Circumstances) -> Entry {
    let Circumstances { chosen, marks, is_restored, reports_accents, is_sure, keeps_rare, .. } = circumstances;
    // The phrases that are surely emphasised have lost their capitals by now, so any other capital may be a name's.
    let has_capital = text::is_capitalised(&entry.form) && entry.setting.case != Case::Upper;
    let is_acronym = has_capital && text::is_upper(&entry.form) && entry.form.chars().nth(1).is_some();
    let is_exact = |reading: &Reading| !reading.has(Marks::RESTORED);
    // Where an accent is all that marks the plural, as in "têm", its lack is an error of agreement.
    let is_other_number = |reading: &Reading| {
        let rest = |reading: &Reading| features(&tagset.tag(reading.tag).feats).filter(|(name, _)| *name != "Number");
        let is_twin = |other: &Reading| other.lemma == reading.lemma && rest(other).eq(rest(reading));
        entry.setting.accents != Accents::Stripped
            && entry.readings.iter().any(|other| is_exact(other) && is_twin(other))
    };
    let is_meant = |reading: &&Reading| {
        let is_likely = keeps_rare || !reading.has(Marks::RARE) || (is_restored && is_exact(reading));
        (is_acronym && tagset.is_name(reading.tag))
            || ((is_exact(reading) || !is_other_number(reading))
                && (reading.category == chosen || (is_likely && reading.category != Category::FUSED)))
    };
    let mut readings: Vec<_> = entry.readings.iter().filter(is_meant).cloned().collect();
    if readings.is_empty() {
        readings.clone_from(&entry.readings);
    }
    if is_acronym && readings.iter().any(|reading| tagset.is_name(reading.tag)) {
        readings.retain(|reading| tagset.is_name(reading.tag) || !reading.has(Marks::RESPELT));
    }
    let has_exact = readings.iter().any(is_exact);
    // Beside an exact reading of its category, a rule must show that only the one with an accent agrees.
    let has_twin = readings.iter().any(|reading| is_exact(reading) && reading.category == chosen);
    for reading in &mut readings {
        let is_chosen = reading.category == chosen;
        // An error may be why the tagger read "e" as "é", so no rule may build on that.
        let is_far_fetched = has_exact && !is_exact(reading) && reading.has(Marks::UNLIKELY);
        // What lookup makes of an acronym or of a misspelt word proves nothing either.
        let is_guess = reading.has(Marks::RESPELT) || (is_acronym && !tagset.is_name(reading.tag));
        let lacks_accent = has_exact && !is_exact(reading) && !reading.has(Marks::GUESSED | Marks::RESPELT);
        reading.marks |= marks
            | Marks::CAPITAL.when(has_capital)
            | Marks::CHOSEN.when(is_chosen && !is_far_fetched)
            | Marks::GUESSED.when(is_guess)
            | Marks::MISSPELT.when(reports_accents && (is_sure || has_twin) && is_chosen && lacks_accent);
    }
    Entry { readings, split: None, ..entry.clone() }
}
