//! Terms: the lemmas of content words.
//!
//! The tagger may read a word one way in a document and another in a two-word query. So beside its lemma in context,
//! each word gives its usual lemma, which depends only on its letters without case or accents. Mostly they are one.

use std::ops::Range;

use hashbrown::HashMap;

use super::plays;
use crate::formats::json::put_json;
use crate::formats::{Offsets, Put};
use crate::lookup::Lookup;
use crate::lookup::entry::{Accents, Entry, Reading, Role, Setting};
use crate::pack::Pack;
use crate::pack::grammar::test::mark;
use crate::pack::indexing::Part;
use crate::pack::tagset::{Category, UPOS};
use crate::sentence::Word;
use crate::text;
use crate::worker::Worker;

/// Terms are cut to this many characters, since search engines refuse very long ones.
const LONGEST_TERM: usize = 255;
/// The cache of usual lemmas is emptied at this size.
const MOST_CACHED: usize = 50_000;

/// A word as a search engine should file it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// A lemma in lower case.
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
    /// Whether terms have their accents.
    pub keep_accents: bool,
    /// Whether the text is a query, where a function word that might be a noun, a name or an adjective stays.
    pub query: bool,
}

impl Worker {
    /// The terms of `text`, in order.
    ///
    /// ```
    /// let terms = linga::Tagger::new().worker().terms("Ele leu as informações.", &Default::default());
    /// assert_eq!(terms.iter().map(|term| &term.term).collect::<Vec<_>>(), ["ler", "informacao"]);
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
        out.put(",\"start\":").put_number(offsets.at(source, self.span.start));
        out.put(",\"end\":").put_number(offsets.at(source, self.span.end));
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
    let usual = std::mem::take(&mut worker.usual_lemmas);
    let mut maker = Maker { pack: &tagger.pack, options, usual, position: 0, terms: Vec::new() };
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
    worker.usual_lemmas = maker.usual;
}

struct Maker<'a> {
    pack: &'a Pack,
    options: TermOptions,
    /// By folded form: the usual lemma, and whether it is a function word as part of a longer one.
    usual: HashMap<String, (String, bool)>,
    position: usize,
    terms: Vec<Term>,
}

impl Maker<'_> {
    fn add(&mut self, word: &Word, is_doubtful: bool) {
        let form = text::prefix(&word.entry().form, LONGEST_TERM);
        if !form.contains(char::is_alphanumeric) {
            return;
        }
        let mut reading = word.reading().inner;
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
        let (first, folded) = (self.terms.len(), text::fold(form));
        let push = |maker: &mut Self, term: String| {
            let position = maker.position;
            if !term.is_empty() && !maker.terms[first..].iter().any(|t| t.term == term && t.position == position) {
                maker.terms.push(Term { term, span: word.span(), position, upos });
            }
        };
        push(self, spell(text::prefix(&reading.lemma, LONGEST_TERM), self.options));
        // People write "pós-graduação" and "pós graduação" alike, so the parts count as words.
        for part in folded.split(['-', '/']).filter(|part| !part.is_empty()) {
            let options = self.options;
            let (lemma, is_function_word) = self.usual(part);
            if part.len() == folded.len() || !is_function_word {
                let term = spell(lemma, options);
                push(self, term);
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

    fn usual(&mut self, folded: &str) -> &(String, bool) {
        if !self.usual.contains_key(folded) {
            if self.usual.len() >= MOST_CACHED {
                self.usual.clear();
            }
            let readings = self.alone(folded).readings;
            let is_function_word = !self.is_content(&readings[0]) && !readings.iter().any(|r| self.is_nominal(r));
            let content = readings.into_iter().find(|reading| self.is_content(reading));
            self.usual.insert(folded.to_owned(), (content.map_or(folded.to_owned(), |r| r.lemma), is_function_word));
        }
        &self.usual[folded]
    }
}

fn spell(lemma: &str, options: TermOptions) -> String {
    if options.keep_accents { text::lower(lemma).into_owned() } else { text::fold(lemma) }
}
