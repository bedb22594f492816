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
use crate::pack::tagset::{Category, Tagset};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::{Entries, EntryId};
use crate::tools::spell::Speller;

const MAX_BYTES: usize = 12 << 20;

/// All that a word's entry depends on, besides its form: the chosen category and the checker's own marks too.
type Circumstances = (Setting, Category, Marks);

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

    pub fn fill(&mut self, sentence: &Sentence, speller: Option<&Speller>) {
        self.cohorts.clear();
        let mut tokens = ["", ""];
        for word in sentence.words() {
            if word.cohort().part == 0 {
                tokens = [tokens[1], &sentence.source[word.span()]];
            }
            let is_doubled = lowered(tokens[0]).eq(lowered(tokens[1]));
            let (tagged, chosen) = (word.entry(), word.chosen().category);
            let is_misspelt =
                speller.is_some_and(|speller| word.token().is_none() && is_misspelt(speller, word.form()));
            let marks = Marks::DOUBLED.when(is_doubled) | Marks::MISSPELT.when(is_misspelt);
            let (key, known) = ((tagged.setting, chosen, marks), self.known.entry_ref(&*tagged.form).or_default());
            let entry = known.iter().find(|known| known.0 == key).map(|known| known.1).unwrap_or_else(|| {
                let entry = self
                    .entries
                    .add(&Lookup::new(sentence.pack), plausible(&sentence.pack.tagset, tagged, chosen, marks));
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

/// The entry with the readings that a writer may well have meant. Those of the chosen category are among them.
fn plausible(tagset: &Tagset, entry: &Entry, chosen: Category, marks: Marks) -> Entry {
    // The phrases that are surely emphasised have lost their capitals by now, so any other capital may be a name's.
    let has_capital = text::is_capitalised(&entry.form) && entry.setting.case != Case::Upper;
    let is_acronym = has_capital && text::is_upper(&entry.form) && entry.form.chars().nth(1).is_some();
    let is_meant = |reading: &&Reading| {
        if is_acronym && tagset.is_name(reading.tag) {
            return true;
        }
        // "tem" stands for "têm" only if the writer is known to leave accents out.
        let has_exact_twin =
            || entry.readings.iter().any(|other| other.category == reading.category && !other.has(Marks::RESTORED));
        let is_respelt = reading.has(Marks::RESTORED) && entry.setting.accents != Accents::Stripped && has_exact_twin();
        !is_respelt
            && (reading.category == chosen || (!reading.has(Marks::RARE) && reading.category != Category::FUSED))
    };
    let mut readings: Vec<_> = entry.readings.iter().filter(is_meant).cloned().collect();
    for reading in &mut readings {
        reading.marks |= marks | Marks::CAPITAL.when(has_capital) | Marks::CHOSEN.when(reading.category == chosen);
    }
    Entry { readings, split: None, ..entry.clone() }
}
