//! Terms: the lemmas of content words, and their stems.
//!
//! The tagger may read a word one way in a document and another in a two-word query. So beside its lemma in context,
//! each word gives a stem, which depends only on its letters without case or accents. Stems also join a word's family.

use std::ops::Range;

use hashbrown::HashMap;

use super::plays;
use crate::api::sentence::Word;
use crate::api::worker::Worker;
use crate::base::text;
use crate::io::formats::json::{put_json, write_span};
use crate::io::formats::{Offsets, Put};
use crate::pack::Pack;
use crate::pack::grammar::condition::mark;
use crate::pack::indexing::Part;
use crate::pack::tagset::{Category, UPOS};
use crate::pipeline::lookup::Lookup;
use crate::pipeline::lookup::entry::{Accents, Entry, Reading, Role, Setting};

/// Terms are cut to this many characters, since search engines refuse very long ones.
const LONGEST_TERM: usize = 255;
/// The letters of a stem. Five to seven rank about alike.
const STEM: usize = 6;
/// The cache of stems is emptied at this size.
const MAX_CACHED: usize = 50_000;

/// A word as a search engine should file it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// A lemma in lower case, or a stem, which ends in `*`.
    pub term: String,
    /// The bytes of its token in the text.
    pub span: Range<usize>,
    /// How many words come before it, function words included. The terms of one word have the same position.
    pub position: usize,
    /// The word's universal part of speech.
    pub upos: &'static str,
}

/// Options for [`Worker::terms`]. Start from the default and set fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TermOptions {
    /// Whether to leave the stems out.
    pub lemmas_only: bool,
    /// Whether lemmas have their accents.
    pub keep_accents: bool,
    /// Whether the text is a query, where a function word that might be a noun, a name or an adjective stays.
    pub query: bool,
}

impl Worker {
    /// The terms of `text`, in order.
    ///
    /// ```
    /// let terms = linga::Tagger::new().worker().terms("Ele leu as informações.", &Default::default());
    /// assert_eq!(terms.iter().map(|term| &term.term).collect::<Vec<_>>(), ["ler", "ler*", "informacao", "inform*"]);
    /// ```
    pub fn terms(&mut self, text: &str, options: &TermOptions) -> Vec<Term> {
        let mut all = Vec::new();
        each_sentence(self, text, *options, |terms| {
            all.append(terms);
            true
        });
        all
    }
}

impl Term {
    pub(crate) fn write(&self, source: &str, offsets: &mut Offsets, out: &mut Vec<u8>) {
        put_json(out.put("{\"term\":"), &self.term);
        write_span(self.span.clone(), source, offsets, out);
        out.put(",\"position\":").put_number(self.position).put(",\"upos\":\"").put(self.upos).put("\"}");
    }
}

/// Gives `take` the terms of each sentence, for as long as it returns true.
pub fn each_sentence(
    worker: &mut Worker,
    text: &str,
    options: TermOptions,
    mut take: impl FnMut(&mut Vec<Term>) -> bool,
) {
    let tagger = worker.tagger().clone();
    let stems = worker.with_state(|_| Stems::default(), |_, stems| std::mem::take(stems));
    let mut maker = Maker { pack: &tagger.pack, options, stems, position: 0, terms: Vec::new() };
    // With no punctuation, a text may be a query or a title, whose first word had no context to be read by.
    let is_fragment = text.trim_end().ends_with(char::is_alphanumeric);
    let mut sentences = worker.tag(text);
    while let Some(sentence) = sentences.next_sentence() {
        let is_whole = sentence.text().len() == text.trim().len();
        for word in sentence.words() {
            maker.add(&word, options.query || (is_fragment && is_whole && maker.position == 0));
        }
        if !take(&mut maker.terms) {
            break;
        }
        maker.terms.clear();
    }
    worker.with_state(|_| Stems::default(), |_, stems| *stems = maker.stems);
}

type Stems = HashMap<String, (String, bool)>;

struct Maker<'a> {
    pack: &'a Pack,
    options: TermOptions,
    /// What [`Self::stem`] has found.
    stems: Stems,
    position: usize,
    terms: Vec<Term>,
}

impl Maker<'_> {
    fn add(&mut self, word: &Word, is_doubtful: bool) {
        let form = text::prefix(&word.entry().form, LONGEST_TERM);
        if !form.contains(char::is_alphanumeric) {
            return;
        }
        let mut reading = word.chosen();
        let alone;
        if !self.is_content(reading) {
            alone = (is_doubtful && word.token().is_none()).then(|| self.alone(&text::fold(form)));
            let Some(nominal) = alone.iter().flat_map(|entry| &entry.readings).find(|r| self.is_nominal(r)) else {
                self.position += 1;
                return;
            };
            reading = nominal;
        }
        let upos = self.pack.tagset.upos(reading.category);
        let upos = UPOS.into_iter().find(|&known| known == upos).unwrap_or("X");
        let term = |term, position| Term { term, span: word.span(), position, upos };
        let lemma = text::prefix(&reading.lemma, LONGEST_TERM);
        let lemma = if self.options.keep_accents { text::lower(lemma).into_owned() } else { text::fold(lemma) };
        self.terms.push(term(lemma, self.position));
        // People write "pós-graduação" and "pós graduação" alike, so the parts count as words.
        let folded = text::fold(form);
        for part in folded.split(['-', '/']).filter(|part| !part.is_empty()) {
            if !self.options.lemmas_only {
                let (stem, is_function_word) = self.stem(part);
                if part.len() == folded.len() || !is_function_word {
                    self.terms.push(term(stem, self.position));
                }
            }
            self.position += 1;
        }
    }

    fn is_content(&self, reading: &Reading) -> bool {
        reading.category != Category::FUSED && !plays(self.pack, reading, Part::Function)
    }

    fn is_nominal(&self, reading: &Reading) -> bool {
        let parts = [Part::Noun, Part::Name, Part::Modifier];
        !reading.has(mark::GUESSED)
            && reading.spelling.chars().nth(2).is_some()
            && parts.into_iter().any(|part| plays(self.pack, reading, part))
    }

    /// All that some letters may be, whatever their case and accents were.
    fn alone(&self, folded: &str) -> Entry {
        let setting = Setting { accents: Accents::Stripped, upper: true, role: Role::Word, ..Setting::default() };
        Lookup::new(self.pack).entry(&folded.to_uppercase(), setting)
    }

    /// The start of the likeliest lemma of some letters, and whether they can only be a function word.
    fn stem(&mut self, folded: &str) -> (String, bool) {
        if let Some(found) = self.stems.get(folded) {
            return found.clone();
        }
        let readings = self.alone(folded).readings;
        let is_function_word = !self.is_content(&readings[0]) && !readings.iter().any(|r| self.is_nominal(r));
        let lemma = text::fold(readings.iter().find(|r| self.is_content(r)).map_or(folded, |r| &r.lemma));
        // Numbers, codes and addresses have no family.
        let length = if lemma.chars().all(char::is_alphabetic) { STEM } else { LONGEST_TERM - 1 };
        let found = (format!("{}*", text::prefix(&lemma, length)), is_function_word);
        if self.stems.len() >= MAX_CACHED {
            self.stems.clear();
        }
        self.stems.insert(folded.to_owned(), found.clone());
        found
    }
}
