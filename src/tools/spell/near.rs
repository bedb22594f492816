//! Near misses: the words that differ from an unknown one in their accents, or by one edit.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::{Analysis, Speller, distinct, plain};
use crate::base::text;

const MAX_WORDS: usize = 10;

impl Speller {
    /// The readings of up to ten words that `word` may stand for, in its letter case. Those that differ only in accents
    /// come first, then those with one letter added, dropped or changed, or two swapped.
    pub fn near_misses(&self, word: &str) -> Vec<Analysis> {
        let Some(lower) = plain(word) else { return Vec::new() };
        let key = text::fold(&lower);
        let listed = self.dictionaries.iter().flat_map(|dictionary| dictionary.alphabet.chars());
        let alphabet = ('a'..='z').chain(['-']).chain(listed).chain(key.chars()).collect();
        let mut words: BTreeMap<String, Vec<Analysis>> = BTreeMap::new();
        for analysis in
            edits(&key, &alphabet).iter().flat_map(|key| self.spellings(key)).filter(|it| !it.is_unsuggested)
        {
            words.entry(analysis.form.clone()).or_default().push(analysis);
        }
        // The lexicon does not list compounds or verbs with clitics, so their first word is mended alone.
        if let Some((first, rest)) = lower.split_once('-').filter(|_| self.lexicon.is_some()) {
            for form in self.suggestions(first).into_iter().map(|first| format!("{first}-{rest}").to_lowercase()) {
                words.insert(form.clone(), self.analyses(&form));
            }
        }
        let mut words: Vec<_> = words.into_iter().filter(|(form, all)| *form != lower && !all.is_empty()).collect();
        words.sort_by_cached_key(|(form, _)| {
            (text::fold(form) != key, !is_one_edit(&lower, form), Reverse(self.sightings(form)))
        });
        let cased = words.into_iter().take(MAX_WORDS).flat_map(|(form, all)| {
            // A word that is only a name keeps its capitals.
            let is_name = |analysis: &Analysis| analysis.parts[0] != form && analysis.parts[0].to_lowercase() == form;
            let form = match all.iter().all(is_name) {
                _ if text::is_upper(word) && word.chars().count() > 1 => form.to_uppercase(),
                true => all[0].parts[0].clone(),
                _ if text::is_capitalised(word) => text::capitalise(&form),
                _ => form.clone(),
            };
            all.into_iter().map(move |analysis| Analysis { form: form.clone(), ..analysis })
        });
        distinct(cased)
    }

    /// The words of [`Self::near_misses`].
    pub(crate) fn suggestions(&self, word: &str) -> Vec<String> {
        distinct(self.near_misses(word).into_iter().map(|analysis| analysis.form))
    }

    fn sightings(&self, form: &str) -> u64 {
        self.lookup().map_or(0, |lookup| lookup.lexicon.counts.form(form).map(|row| u64::from(row.1)).sum())
    }
}

/// `word`, and all that is one edit away from it.
fn edits(word: &str, alphabet: &BTreeSet<char>) -> BTreeSet<String> {
    let mut all = BTreeSet::from([word.to_owned()]);
    for at in word.char_indices().map(|found| found.0).chain([word.len()]) {
        let (head, tail) = word.split_at(at);
        let mut rest = tail.chars();
        let (first, after) = (rest.next(), rest.as_str());
        all.insert([head, after].concat());
        all.extend(first.zip(rest.next()).map(|(first, second)| format!("{head}{second}{first}{}", rest.as_str())));
        all.extend(alphabet.iter().flat_map(|c| [format!("{head}{c}{tail}"), format!("{head}{c}{after}")]));
    }
    // The lexicon files enclitics under a leading hyphen.
    all.retain(|edit| !edit.is_empty() && !edit.starts_with('-') && !edit.ends_with('-'));
    all
}

/// Whether the words are one edit apart, with accents counting.
fn is_one_edit(a: &str, b: &str) -> bool {
    let (a, b): (Vec<_>, Vec<_>) = (a.chars().collect(), b.chars().collect());
    let head = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
    let tail = a[head..].iter().rev().zip(b[head..].iter().rev()).take_while(|(a, b)| a == b).count();
    match (&a[head..a.len() - tail], &b[head..b.len() - tail]) {
        ([w, x], [y, z]) => (w, x) == (z, y),
        (a, b) => a.len() <= 1 && b.len() <= 1,
    }
}
