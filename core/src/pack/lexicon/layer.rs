//! The index of a set of words: by form, by lemma and by ending.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::affixes::Guessing;
use super::words::WordForm;
use crate::base::text;
use crate::pack::table::Table;
use crate::pack::tagset::{TagId, Tagset};

/// The longest ending that the tables hold, in letters.
pub const LONGEST_ENDING: usize = 6;

/// Turns one word into another. Words of one paradigm have the same edits, so the tables store them once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Edit<'a> {
    /// Bytes to take from the end.
    pub strip: usize,
    /// UTF-8, which is checked only when the edit is applied: most that are decoded never are.
    pub add: &'a [u8],
}

impl<'a> Edit<'a> {
    pub fn between(from: &str, to: &'a str) -> Self {
        let same = from.chars().zip(to.chars()).take_while(|(a, b)| a == b);
        let kept = same.map(|(c, _)| c.len_utf8()).sum();
        Self { strip: from.len() - kept, add: &to.as_bytes()[kept..] }
    }

    /// What stays of `from`, and what is added to it.
    #[inline]
    pub fn pieces<'f>(&self, from: &'f str) -> Option<[&'f str; 2]>
    where
        'a: 'f,
    {
        let add = if self.add.is_empty() { "" } else { str::from_utf8(self.add).ok()? };
        Some([from.get(..from.len().checked_sub(self.strip)?)?, add])
    }

    pub fn apply(&self, from: &str) -> Option<String> {
        let [kept, add] = self.pieces(from)?;
        let mut edited = String::with_capacity(kept.len() + add.len());
        edited.push_str(kept);
        edited.push_str(add);
        Some(edited)
    }
}

/// A reading, filed under a folded form or ending.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct EncodedReading<'a> {
    /// From the key to the true spelling.
    #[serde(borrow)]
    pub spelling: Edit<'a>,
    /// From the spelling to the lemma.
    pub lemma: Edit<'a>,
    pub tag: TagId,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Layer {
    forms: Table,
    lemmas: Table,
    endings: Table,
    /// The forms with more than letters, which running text may never have as one token.
    #[serde(skip)]
    pub composite: Vec<String>,
}

impl Layer {
    pub fn new(words: &[WordForm], guessing: &Guessing, tagset: &Tagset) -> Self {
        let keys: Vec<_> = words.iter().map(|word| text::fold(&word.form)).collect();
        let mut forms: HashMap<&str, Vec<EncodedReading>> = HashMap::new();
        let mut lemmas: HashMap<&str, Vec<(Edit, TagId)>> = HashMap::new();
        let mut endings: HashMap<(&str, EncodedReading), u32> = HashMap::new();
        for (word, key) in words.iter().zip(&keys) {
            let lemma = Edit::between(&word.form, &word.lemma);
            let record = EncodedReading { spelling: Edit::between(key, &word.form), lemma, tag: word.tag };
            let records = forms.entry(key).or_default();
            if records.contains(&record) {
                continue;
            }
            records.push(record);
            lemmas.entry(&word.lemma).or_default().push((Edit::between(&word.lemma, &word.form), word.tag));
            if !guessing.is_open(tagset.upos_of(word.tag)) || !word.form.chars().all(char::is_lowercase) {
                continue;
            }
            // An ending must hold all that the lemma changes, and leave a stem.
            for length in 1..=LONGEST_ENDING.min(key.chars().count().saturating_sub(2)) {
                let (ending, spelled) = (text::suffix(key, length), text::suffix(&word.form, length));
                if lemma.strip <= spelled.len() {
                    *endings
                        .entry((ending, EncodedReading { spelling: Edit::between(ending, spelled), ..record }))
                        .or_default() += 1;
                }
            }
        }
        let mut by_ending: HashMap<&str, Vec<(EncodedReading, u32)>> = HashMap::new();
        for ((ending, record), count) in endings {
            by_ending.entry(ending).or_default().push((record, count));
        }
        // What one word alone shows is no pattern.
        by_ending.retain(|_, records| records.iter().any(|&(_, count)| count > 1));
        by_ending.values_mut().for_each(|records| records.sort_unstable());
        let composite = words.iter().map(|word| &word.form).filter(|form| !form.chars().all(char::is_alphabetic));
        let mut composite: Vec<_> = composite.cloned().collect();
        composite.dedup();
        Self {
            forms: Table::encode(forms),
            lemmas: Table::encode(lemmas),
            endings: Table::encode(by_ending),
            composite,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.forms.is_empty()
    }

    /// Whether some word folds to the key that has this hash.
    #[inline]
    pub fn has(&self, hash: u64) -> bool {
        self.forms.locate(hash).is_some()
    }

    /// The readings of every word that folds to `key`.
    pub fn readings(&self, key: &str) -> impl Iterator<Item = WordForm> {
        self.readings_if(key, |_| true)
    }

    /// Their tags alone.
    pub fn tags(&self, key: &str) -> impl Iterator<Item = TagId> {
        self.forms.decode(key).map(|record: EncodedReading| record.tag)
    }

    /// Those among them whose tag is `wanted`.
    pub fn readings_if(&self, key: &str, wanted: impl Fn(TagId) -> bool) -> impl Iterator<Item = WordForm> {
        self.forms.decode(key).filter(move |record: &EncodedReading| wanted(record.tag)).filter_map(move |record| {
            let form = record.spelling.apply(key)?;
            Some(WordForm { lemma: record.lemma.apply(&form)?, form, tag: record.tag })
        })
    }

    /// The forms of `lemma`.
    pub fn forms(&self, lemma: &str) -> impl Iterator<Item = WordForm> {
        let word =
            move |(edit, tag): (Edit, TagId)| Some(WordForm { form: edit.apply(lemma)?, lemma: lemma.to_owned(), tag });
        self.lemmas.decode(lemma).filter_map(word)
    }

    /// How the words with this folded ending are read, and how many of them.
    pub fn ending(&self, ending: &str) -> impl Iterator<Item = (EncodedReading<'_>, u32)> {
        self.endings.decode(ending)
    }
}
