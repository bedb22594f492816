//! Terms: which words of a text give them, and at which positions.

use std::ops::Range;

use super::cache::{Cached, TermCache, WordTerm};
use super::stems::{Stemmer, Stems};
use super::word::{WHOLE, WordTerms};
use super::{LONGEST_TERM, variants};
use crate::api::sentence::Word;
use crate::api::worker::Worker;
use crate::base::text;
#[cfg(feature = "cli")]
use crate::io::formats::{Offsets, Put, json::put_json};
use crate::pack::Pack;
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::indexing::Part;
use crate::pack::tagset::{Category, UPOS};

/// A word as a search engine should file it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// A lemma or a variant in lower case, or a stem, which ends in `*`.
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
    /// The kind of stem.
    pub stems: Stems,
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
        each_sentence(self, text, *options, |sentence| {
            for word in sentence.words {
                all.extend(sentence.terms(word).map(|term| Term {
                    term: term.text.to_owned(),
                    span: word.span.clone(),
                    position: word.position + term.offset,
                    upos: word.upos(),
                }));
            }
            true
        });
        all
    }
}

/// A word of a text that gives terms.
pub struct IndexedWord {
    span: Range<usize>,
    pub position: usize,
    /// Whether a document with the same text may lack its terms, or have them only in another form.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need it"))]
    pub is_optional: bool,
    cached: Cached,
}

impl IndexedWord {
    fn upos(&self) -> &'static str {
        UPOS.get(usize::from(self.cached.upos)).unwrap_or(&"X")
    }
}

#[derive(Clone, Copy)]
pub struct SentenceTerms<'a> {
    pub words: &'a [IndexedWord],
    cache: &'a TermCache,
}

impl<'a> SentenceTerms<'a> {
    pub fn terms(self, word: &IndexedWord) -> impl Iterator<Item = WordTerm<'a>> + Clone + use<'a> {
        self.cache.terms(word.cached)
    }

    /// Each term with its position. If `only_required`, optional words give none, unless there are no others.
    #[cfg(feature = "cli")]
    pub fn positioned(self, only_required: bool) -> impl Iterator<Item = (usize, &'a str)> {
        let placed = move |word: &'a IndexedWord| self.terms(word).map(|term| (word.position + term.offset, term.text));
        self.wanted(only_required).flat_map(placed)
    }

    #[cfg(feature = "cli")]
    pub fn wanted(self, only_required: bool) -> impl Iterator<Item = &'a IndexedWord> {
        let drops_optional = only_required && self.words.iter().any(|word| !word.is_optional);
        self.words.iter().filter(move |word| !(drops_optional && word.is_optional))
    }

    /// Appends the terms as JSON objects, each after `comma`, which then becomes one.
    #[cfg(feature = "cli")]
    pub fn write(self, source: &str, offsets: &mut Offsets, comma: &mut &str, out: &mut Vec<u8>) {
        for word in self.words {
            let [start, end] = offsets.span(source, word.span.clone());
            // The terms at one position differ only in their text.
            let mut shared: Option<(usize, Range<usize>)> = None;
            for term in self.terms(word) {
                out.put(std::mem::replace(comma, ",")).put("{\"term\":");
                if term.is_plain {
                    out.put("\"").put(term.text).put("\"");
                } else {
                    put_json(out, term.text);
                }
                if let Some((_, rest)) = shared.as_ref().filter(|shared| shared.0 == term.offset) {
                    out.extend_from_within(rest.clone());
                    continue;
                }
                let from = out.len();
                out.put(",\"start\":").put_number(start).put(",\"end\":").put_number(end);
                out.put(",\"position\":").put_number(word.position + term.offset);
                out.put(",\"upos\":\"").put(word.upos()).put("\"}");
                shared = Some((term.offset, from..out.len()));
            }
        }
    }
}

/// Gives `take` the terms of each sentence, for as long as it returns true.
pub fn each_sentence(
    worker: &mut Worker,
    text: &str,
    options: TermOptions,
    mut take: impl FnMut(SentenceTerms) -> bool,
) {
    let job = |worker: &mut Worker, state: &mut State| {
        let trimmed = text.trim();
        // With no punctuation, a text may be a query or a title, whose first word had no context to be read by.
        let is_fragment = trimmed.ends_with(char::is_alphanumeric);
        let last_end = text.trim_end_matches(|c: char| !c.is_alphanumeric()).len();
        let (mut sentences, mut position) = (worker.tag(text), 0);
        while let Some(sentence) = sentences.next_sentence() {
            state.cache.make_room();
            state.words.clear();
            let mut reader = Reader { pack: sentence.pack, options, state };
            let is_title = is_fragment && sentence.text().len() == trimmed.len();
            let (mut token_end, mut continued_to, mut elision) = (0, 0, None);
            for word in sentence.words() {
                let span = word.span();
                if matches!(text.as_bytes()[span.clone()], [byte] if byte.is_ascii_punctuation()) {
                    continue;
                }
                let opens_token = std::mem::replace(&mut token_end, span.end) != span.end;
                let mut cached = reader.tagged(&word);
                let mut is_optional = false;
                if cached.is_empty() && cached.width > 0 && (options.query || (is_title && position == 0)) {
                    // A function word seldom ends a query, so there even a short one or a contraction may be a noun.
                    let is_last = span.end >= last_end && (options.query || position == 0);
                    if opens_token && (is_last || word.token().is_none()) {
                        (cached, is_optional) = (reader.doubtful(&text[span.clone()], is_last), true);
                    }
                }
                let start = elision.take().unwrap_or(span.start);
                if cached.is_empty() && variants::is_elided(&text[span.clone()], &text[span.end..]) {
                    elision = Some(span.start);
                    continue;
                }
                if !cached.is_empty() {
                    let end = span.end + usize::from(variants::is_initial(&text[span.clone()], &text[span.end..]));
                    let unsplit = ((start..end) != span).then(|| reader.unsplit(&text[start..end], cached.upos));
                    let continued = variants::continued(word.form(), &text[span.end..]);
                    let whole = continued.filter(|_| span.end > continued_to).map(|(whole, length)| {
                        continued_to = span.end + length;
                        reader.continued(&whole, cached.upos)
                    });
                    is_optional |= span.end <= continued_to;
                    let words = &mut reader.state.words;
                    words.push(IndexedWord { span: span.clone(), position, is_optional, cached });
                    let optional = |cached| IndexedWord { span: span.clone(), position, is_optional: true, cached };
                    words.extend(unsplit.map(optional));
                    words.extend(whole.map(|cached| IndexedWord { span, position, is_optional: false, cached }));
                }
                position += usize::from(cached.width);
            }
            if !take(SentenceTerms { words: &state.words, cache: &state.cache }) {
                break;
            }
        }
    };
    worker.with_state(|_| State::default(), job);
}

#[derive(Default)]
struct State {
    cache: TermCache,
    key: String,
    words: Vec<IndexedWord>,
}

/// Finds the terms of words, in the cache if it can.
struct Reader<'a> {
    pack: &'a Pack,
    options: TermOptions,
    state: &'a mut State,
}

/// What a key of the cache stands for.
#[derive(Clone, Copy)]
enum Kind {
    Tagged,
    Doubtful,
    DoubtfulLast,
    Continued,
    Unsplit,
}

impl Reader<'_> {
    /// A word as the tagger read it.
    #[inline]
    fn tagged(&mut self, word: &Word) -> Cached {
        let (pack, reading) = (self.pack, word.reading());
        let (form, lemma) = (clipped(word.form()), clipped(reading.lemma()));
        // The whole reading is slow to come by, and few packs need it.
        let whole = pack.indexing.tests_spelling_or_marks.then(|| word.chosen().subject(&pack.tagset));
        let number = u32::from(reading.tag.0) << 16 | whole.map_or(0, |whole| whole.marks.bits());
        self.cached(Kind::Tagged, number, form, lemma, |terms| {
            let (form, tag) = (text::normalize(form), pack.tagset.tag(reading.tag));
            let subject = Subject::new(tag, "", lemma, Marks::empty());
            let is_function = pack.indexing.plays(Part::Function, &whole.unwrap_or(subject), &pack.tagset);
            match text::prefix(&form, LONGEST_TERM).contains(char::is_alphanumeric) {
                false => (0, 0),
                true if tag.category == Category::FUSED || is_function => (1, 0),
                true => (terms.add(&form, lemma), upos(pack, tag.category)),
            }
        })
    }

    /// A function word as the noun, name or modifier that it might be.
    fn doubtful(&mut self, token: &str, is_last: bool) -> Cached {
        let pack = self.pack;
        self.cached(if is_last { Kind::DoubtfulLast } else { Kind::Doubtful }, 0, token, "", |terms| {
            let form = text::normalize(token);
            match Stemmer(pack).nominal(&text::fold(&form), is_last) {
                Some(reading) => (terms.add(&form, &reading.lemma), upos(pack, reading.category)),
                None => (1, 0),
            }
        })
    }

    /// A word that the text has as several tokens.
    fn continued(&mut self, word: &str, upos: u8) -> Cached {
        let rules = &self.pack.indexing.variants;
        self.cached(Kind::Continued, upos.into(), word, "", |terms| {
            terms.add_variant(&variants::bare(&text::fold(word), rules), WHOLE);
            (0, upos)
        })
    }

    /// A word with the elision before it or the stop after it, which stored indexes have as one term.
    fn unsplit(&mut self, token: &str, upos: u8) -> Cached {
        self.cached(Kind::Unsplit, upos.into(), clipped(token), "", |terms| {
            let form = text::normalize(clipped(token));
            (terms.add(&form, &form), upos)
        })
    }

    #[inline]
    fn cached(
        &mut self,
        kind: Kind,
        number: u32,
        form: &str,
        lemma: &str,
        make: impl FnOnce(&mut WordTerms) -> (u8, u8),
    ) -> Cached {
        let (pack, options, State { cache, key, .. }) = (self.pack, self.options, &mut *self.state);
        let flags = [options.lemmas_only, options.keep_accents, options.stems == Stems::Family];
        let head =
            flags.into_iter().fold(kind as u64, |bits, flag| bits << 1 | u64::from(flag)) << 32 | u64::from(number);
        key.clear();
        // Seven bits at a time, which are ASCII.
        key.extend((0..6).map(|at| char::from((head >> (7 * at)) as u8 & 0x7f)));
        key.extend([form, "\0", lemma]);
        cache.get(key, |draft| make(&mut WordTerms { pack, options, draft }))
    }
}

/// As much of a token as can matter, with room for accents that are typed apart.
#[inline]
fn clipped(token: &str) -> &str {
    if token.len() <= LONGEST_TERM { token } else { text::prefix(token, 4 * LONGEST_TERM) }
}

fn upos(pack: &Pack, category: Category) -> u8 {
    UPOS.iter().position(|&known| known == pack.tagset.upos(category)).unwrap_or(UPOS.len()) as u8
}
