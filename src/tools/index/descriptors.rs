//! Descriptors: nouns and noun groups in normal form, with their frequencies.

use std::cmp::Reverse;

use hashbrown::HashMap;
use serde::Serialize;

use super::plays;
use crate::api::sentence::Word;
use crate::api::worker::Worker;
use crate::base::text;
use crate::io::formats::Put;
use crate::io::formats::json::put_json;
use crate::lookup::Lookup;
use crate::pack::Pack;
use crate::pack::indexing::Part;
use crate::pack::tagset::feature;

/// The most modifiers of one noun, and the most words of one name.
const MAX_MODIFIERS: usize = 2;
const LONGEST_NAME: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Descriptor {
    pub descriptor: String,
    pub frequency: u64,
    /// In a collection, how many documents have it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub documents: Option<u64>,
}

/// The descriptors of `text`, the most frequent first. Stops early if `go_on`, asked after each sentence, says no.
pub fn of(worker: &mut Worker, text: &str, mut go_on: impl FnMut() -> bool) -> Vec<Descriptor> {
    let mut counts: HashMap<String, u64> = HashMap::new();
    let mut sentences = worker.tag(text);
    while let Some(sentence) = sentences.next_sentence() {
        let words: Vec<_> = sentence.words().collect();
        Groups { pack: sentence.pack, words: &words }.each(|found| *counts.entry_ref(found).or_default() += 1);
        if !go_on() {
            break;
        }
    }
    ranked(counts.into_iter().map(|(descriptor, frequency)| Descriptor { descriptor, frequency, documents: None }))
}

fn ranked(descriptors: impl Iterator<Item = Descriptor>) -> Vec<Descriptor> {
    let mut all: Vec<_> = descriptors.collect();
    all.sort_unstable_by(|a, b| (Reverse(a.frequency), &a.descriptor).cmp(&(Reverse(b.frequency), &b.descriptor)));
    all
}

/// The descriptors of many documents. It grows with their vocabulary.
#[derive(Debug, Default)]
pub struct Collection {
    documents: u64,
    /// Occurrences, and documents.
    counts: HashMap<String, (u64, u64)>,
}

impl Collection {
    pub fn add(&mut self, document: Vec<Descriptor>) {
        self.count(1, document.into_iter().map(|found| (found.descriptor, (found.frequency, 1))));
    }

    pub fn merge(&mut self, other: Self) {
        self.count(other.documents, other.counts.into_iter());
    }

    fn count(&mut self, documents: u64, counts: impl Iterator<Item = (String, (u64, u64))>) {
        self.documents += documents;
        for (descriptor, more) in counts {
            let sum = self.counts.entry(descriptor).or_default();
            *sum = (sum.0 + more.0, sum.1 + more.1);
        }
    }

    /// Appends the line that ends a collection's output.
    pub fn write(self, out: &mut Vec<u8>) {
        let all = self.counts.into_iter().map(|(descriptor, (frequency, documents))| Descriptor {
            descriptor,
            frequency,
            documents: Some(documents),
        });
        put_json(out.put("{\"collection\":{\"documents\":"), &self.documents);
        put_json(out.put(",\"descriptors\":"), &ranked(all));
        out.put("}}\n");
    }
}

/// Finds the noun groups of a sentence.
struct Groups<'a> {
    pack: &'a Pack,
    words: &'a [Word<'a>],
}

impl Groups<'_> {
    fn each(&self, mut emit: impl FnMut(&str)) {
        let mut at = 0;
        while at < self.words.len() {
            if self.is(at, Part::Name) {
                let end = self.name_end(at);
                emit(&self.as_written(at..end));
                at = end;
                continue;
            }
            if self.is(at, Part::Noun) {
                self.compounds(at, &mut emit);
            }
            at += 1;
        }
    }

    /// A noun, then each longer group that it heads.
    fn compounds(&self, head: usize, emit: &mut impl FnMut(&str)) {
        let mut group = text::lower(self.words[head].reading().lemma()).into_owned();
        emit(&group);
        let mut at = head + 1;
        while at <= head + MAX_MODIFIERS && self.modifies(at, head) {
            group.extend([" ", &self.singular(&self.words[at])]);
            emit(&group);
            at += 1;
        }
        // A complement keeps its number (banco de dados). One with an article is seldom part of a set phrase.
        if self.is(at, Part::Link) && self.is(at + 1, Part::Noun) {
            group.extend([" ", &text::lower(&self.as_written(at..at + 2))]);
            emit(&group);
            if self.modifies(at + 2, at + 1) && !self.modifies(at + 2, head) {
                group.extend([" ", &self.words[at + 2].chosen().spelling]);
                emit(&group);
            }
        }
    }

    fn is(&self, at: usize, part: Part) -> bool {
        let fits = |word: &Word| word.form().contains(char::is_alphabetic) && plays(self.pack, word.chosen(), part);
        self.words.get(at).is_some_and(fits)
    }

    fn modifies(&self, at: usize, noun: usize) -> bool {
        let agrees = |name| {
            let value = |at: usize| feature(self.words[at].reading().feats(), name);
            value(at).zip(value(noun)).is_none_or(|(a, b)| a == b)
        };
        self.is(at, Part::Modifier) && agrees("Gender") && agrees("Number")
    }

    /// A name goes on over more names, and over a link, contracted or not, that has a name after it.
    fn name_end(&self, start: usize) -> usize {
        let mut end = start + 1;
        loop {
            let link = if self.is(end, Part::Link) { self.words[end].cohort().parts.into() } else { 0 };
            if end + link >= start + LONGEST_NAME || !self.is(end + link, Part::Name) {
                return end;
            }
            end += link + 1;
        }
    }

    fn as_written(&self, range: std::ops::Range<usize>) -> String {
        let tokens = self.words[range].iter().filter(|word| word.cohort().part == 0);
        tokens.map(|word| text::normalize(word.token().unwrap_or(word.form()))).collect::<Vec<_>>().join(" ")
    }

    /// A modifier in the singular, in its own gender, to agree with the lemma of its noun.
    fn singular(&self, word: &Word) -> String {
        let (reading, lexicon) = (word.reading(), &self.pack.lexicon);
        let (spelling, lemma) = (&word.chosen().spelling, reading.lemma());
        if feature(reading.feats(), "Number") != Some("Plur") {
            return spelling.clone();
        }
        let fits = |tag| {
            let feats = &self.pack.tagset.tag(tag).feats;
            feature(feats, "Number") == Some("Sing") && feature(feats, "Gender") == feature(reading.feats(), "Gender")
        };
        let layers = [&lexicon.user, &lexicon.written, &lexicon.learned];
        let listed = layers.into_iter().flat_map(|layer| layer.forms(lemma)).find(|form| fits(form.tag));
        // The lexicon lists no forms for a guessed or derived word, but it can tell whether a shorter one is right.
        let shorter = || {
            let shorter = text::prefix(spelling, spelling.chars().count().saturating_sub(1).max(1));
            let entry = Lookup::new(self.pack).alone(shorter, false);
            entry.readings.iter().any(|other| other.lemma == lemma && fits(other.tag)).then(|| shorter.to_owned())
        };
        listed.map(|form| form.form).or_else(shorter).unwrap_or_else(|| text::lower(lemma).into_owned())
    }
}
