//! Terms: which words of a text give them, and at which positions.

use std::fmt;
use std::ops::Range;

use super::cache::{Cached, Place, TermCache, Traits, WordTerm};
use super::homographs::{self, Homograph};
use super::stems::{Stemmer, Stems};
use super::word::WordTerms;
use super::{KeptWords, LONGEST_TERM, variants};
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
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Term {
    /// A lemma or a variant in lower case, or a stem, which ends in `*`.
    pub term: String,
    /// The bytes of its token in the text.
    pub span: Range<usize>,
    /// How many words come before it, function words included. The terms of one word have the same position.
    pub position: usize,
    /// The word's universal part of speech.
    #[serde(deserialize_with = "crate::api::deserialize::upos")]
    pub upos: Upos,
}

/// Behind this name, serde does not try to borrow it from the input.
type Upos = &'static str;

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

/// All that decides the terms of a text.
#[derive(Clone)]
pub struct TermSettings {
    pub options: TermOptions,
    pub keep: KeptWords,
    /// Whether a function word that is a homograph gives its [marker](homographs).
    pub has_markers: bool,
}

/// A checkpoint hashes this text, which for the releases was that of the options alone.
impl fmt::Debug for TermSettings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.options.fmt(f)?;
        if self.keep.is_empty() { Ok(()) } else { self.keep.fmt(f) }
    }
}

impl Worker {
    /// The terms of `text`, in order.
    ///
    /// ```
    /// let terms = linga::Tagger::new().worker().terms("Ele leu as informações.", &Default::default());
    /// assert_eq!(terms.iter().map(|term| &term.term).collect::<Vec<_>>(), ["ler", "ler*", "informacao", "inform*"]);
    /// ```
    pub fn terms(&mut self, text: &str, options: &TermOptions) -> Vec<Term> {
        self.terms_keeping(text, options, &KeptWords::default())
    }

    /// [`Self::terms`], and a term for each function word that `keep` has.
    ///
    /// ```
    /// let keep = linga::KeptWords::new(["não", "sem"])?;
    /// let terms = linga::Tagger::new().worker().terms_keeping("Fone sem fio.", &Default::default(), &keep);
    /// assert_eq!((&*terms[2].term, terms[2].position), ("sem", 1));
    /// # Ok::<(), linga::Error>(())
    /// ```
    pub fn terms_keeping(&mut self, text: &str, options: &TermOptions, keep: &KeptWords) -> Vec<Term> {
        let (mut all, settings) =
            (Vec::new(), TermSettings { options: *options, keep: keep.clone(), has_markers: false });
        each_sentence(self, text, &settings, |sentence| {
            for word in sentence.words {
                all.extend(sentence.terms(word).map(|term| Term {
                    term: term.text.to_owned(),
                    span: word.span.clone(),
                    position: word.position + usize::from(term.place.offset),
                    upos: word.upos(),
                }));
            }
            true
        });
        all
    }
}

/// A word of a text that gives terms. In a query, those that give none are there too.
pub struct IndexedWord {
    pub span: Range<usize>,
    position: usize,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need it"))]
    pub origin: Origin,
    cached: Cached,
}

/// Where an [`IndexedWord`]'s terms come from. All but the first two follow the word that they add to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// The tagger's reading.
    Tagged,
    /// A function word, as the noun, name or modifier that it might be.
    Doubtful,
    /// The word with its elision or its stop, as stored indexes have it.
    Alias,
    /// The tokens from here to the byte `end`, as one word.
    Joined {
        end: usize,
    },
    Marker,
}

impl IndexedWord {
    fn upos(&self) -> &'static str {
        UPOS.get(usize::from(self.cached.traits.upos)).unwrap_or(&"X")
    }

    /// How many positions it takes.
    #[cfg(feature = "cli")]
    pub fn width(&self) -> usize {
        self.cached.traits.width.into()
    }

    #[cfg(feature = "cli")]
    pub fn is_function(&self) -> bool {
        self.cached.traits.is_function
    }

    /// Whether it is kept wherever it stands, so that a query may insist on it.
    #[cfg(feature = "cli")]
    pub fn is_kept(&self) -> bool {
        self.cached.traits.is_kept
    }
}

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need the pack and the text"))]
pub struct SentenceTerms<'a> {
    pub words: &'a [IndexedWord],
    cache: &'a TermCache,
    pack: &'a Pack,
    text: &'a str,
}

impl<'a> SentenceTerms<'a> {
    pub fn terms(self, word: &IndexedWord) -> impl Iterator<Item = WordTerm<'a>> + Clone + use<'a> {
        self.cache.terms(word.cached)
    }
}

#[cfg(feature = "cli")]
impl<'a> SentenceTerms<'a> {
    /// Each term with its position.
    pub fn positioned(self) -> impl Iterator<Item = (usize, &'a str)> {
        self.words.iter().flat_map(move |word| {
            self.terms(word).map(|term| (word.position + usize::from(term.place.offset), term.text))
        })
    }

    /// The token of `word`, less any clitics.
    pub fn letters(self, word: &IndexedWord) -> &'a str {
        let token = &self.text[word.span.clone()];
        // A compound takes a position for each part, and a verb before its clitics takes one.
        if word.width() == 1 { without_clitics(token) } else { token }
    }

    pub fn homograph(self, word: &IndexedWord) -> Homograph {
        let letters = clipped(self.letters(word));
        Homograph::of(self.pack, letters, homographs::is_lone_capital(&self.text[..word.span.start], letters))
    }

    /// Whether some word is worth searching for: it has terms, and is kept or may well be a content word.
    pub fn has_content(self) -> bool {
        let mut with_terms = self.words.iter().filter(|word| !word.cached.is_empty());
        with_terms.any(|word| word.is_kept() || self.homograph(word).may_be_content())
    }

    /// Appends the terms as JSON objects, each after `comma`, which then becomes one.
    pub fn write(self, source: &str, offsets: &mut Offsets, comma: &mut &str, out: &mut Vec<u8>) {
        for word in self.words.iter().filter(|word| !word.cached.is_empty()) {
            let [start, end] = offsets.span(source, word.span.clone());
            // The terms at one position differ only in their text.
            let mut shared: Option<(u8, Range<usize>)> = None;
            for term in self.terms(word) {
                out.put(std::mem::replace(comma, ",")).put("{\"term\":");
                if term.is_plain {
                    out.put("\"").put(term.text).put("\"");
                } else {
                    put_json(out, term.text);
                }
                if let Some((_, rest)) = shared.as_ref().filter(|shared| shared.0 == term.place.offset) {
                    out.extend_from_within(rest.clone());
                    continue;
                }
                let from = out.len();
                out.put(",\"start\":").put_number(start).put(",\"end\":").put_number(end);
                out.put(",\"position\":").put_number(word.position + usize::from(term.place.offset));
                out.put(",\"upos\":\"").put(word.upos()).put("\"}");
                shared = Some((term.place.offset, from..out.len()));
            }
        }
    }
}

/// Gives `take` the terms of each sentence, for as long as it returns true.
pub fn each_sentence(
    worker: &mut Worker,
    text: &str,
    settings: &TermSettings,
    mut take: impl FnMut(SentenceTerms) -> bool,
) {
    let options = settings.options;
    let job = |worker: &mut Worker, state: &mut State| {
        if state.keep != settings.keep {
            state.cache.clear();
        }
        state.keep.clone_from(&settings.keep);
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
                let (token, after) = (&text[span.clone()], &text[span.end..]);
                let opens_token = std::mem::replace(&mut token_end, span.end) != span.end;
                let (mut cached, mut origin) = (reader.tagged(&word), Origin::Tagged);
                let is_function = cached.traits.is_function;
                if opens_token && word.token().is_some() && !settings.keep.is_empty() && is_function {
                    cached = Some(reader.contraction(token)).filter(|whole| !whole.is_empty()).unwrap_or(cached);
                }
                if cached.is_empty() && is_function && (options.query || (is_title && position == 0)) {
                    // A function word seldom ends a query, so there even a short one or a contraction may be a noun.
                    let is_last = span.end >= last_end && (options.query || position == 0);
                    if opens_token && (is_last || word.token().is_none()) {
                        (cached, origin) = (reader.doubtful(token, is_last), Origin::Doubtful);
                    }
                }
                let (start, Traits { width, upos, .. }) = (elision.take().unwrap_or(span.start), cached.traits);
                if cached.traits.is_function && variants::is_elided(token, after) {
                    elision = Some(span.start);
                    continue;
                }
                let add = |reader: &mut Reader, origin, cached: Cached| {
                    if !cached.is_empty() || (options.query && cached.traits.width > 0) {
                        reader.state.words.push(IndexedWord { span: span.clone(), position, origin, cached });
                    }
                };
                add(&mut reader, origin, cached);
                if settings.has_markers && is_function && opens_token {
                    let letters = without_clitics(token);
                    let marker = reader.marker(letters, homographs::is_lone_capital(&text[..span.start], letters));
                    add(&mut reader, Origin::Marker, marker);
                }
                let is_content = width > 0 && !cached.traits.is_function;
                let end = span.end + usize::from(is_content && variants::is_initial(token, after));
                if is_content && (start..end) != span {
                    let unsplit = reader.unsplit(&text[start..end], upos);
                    add(&mut reader, Origin::Alias, unsplit);
                }
                if span.end > continued_to && opens_token {
                    let is_word = |letters: &str| Stemmer(sentence.pack).is_listed(letters);
                    let number = is_content.then(|| variants::continued(word.form(), after)).flatten();
                    let letters = || variants::spaced_out(token, after, is_word).map(|found| (found, NO_UPOS));
                    if let Some(((whole, length), upos)) = number.map(|found| (found, upos)).or_else(letters) {
                        continued_to = span.end + length;
                        let whole = reader.continued(&whole, upos);
                        add(&mut reader, Origin::Joined { end: continued_to }, whole);
                    }
                }
                position += usize::from(width);
            }
            if !take(SentenceTerms { words: &state.words, cache: &state.cache, pack: sentence.pack, text }) {
                break;
            }
        }
    };
    worker.with_state(|_| State::default(), job);
}

#[derive(Default)]
struct State {
    cache: TermCache,
    /// The words that were kept when the cache was filled.
    keep: KeptWords,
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
    Contraction,
    Marker,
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
            if !text::prefix(&form, LONGEST_TERM).contains(char::is_alphanumeric) {
                return Traits::default();
            }
            let (is_function, upos) = (is_function || tag.category == Category::FUSED, upos(pack, tag.category));
            let width = if is_function { 1 } else { terms.add(&form, lemma) };
            // The spelling is the standard one: "não" for "naum". One letter may stand for it here and not elsewhere.
            let is_respelt = !terms.keep.is_empty() && terms.add_kept(&word.chosen().spelling, Place::WHOLE);
            let is_kept = terms.add_kept(&form, Place::WHOLE) || (is_respelt && form.len() > 1);
            Traits { width, upos, is_function, is_kept }
        })
    }

    /// The first word of a contraction, as the whole token if that is kept.
    fn contraction(&mut self, token: &str) -> Cached {
        let pack = self.pack;
        self.cached(Kind::Contraction, 0, clipped(token), "", |terms| {
            let form = text::normalize(clipped(token));
            let is_kept = terms.add_kept(&form, Place::WHOLE);
            let found = pack.lexicon.joins.contractions.get(&*text::lower(&form)).filter(|_| is_kept);
            if let Some(first) = found.and_then(|found| found.words.first()) {
                terms.add_kept(first, Place::WHOLE);
            }
            Traits { width: 1, upos: NO_UPOS, is_function: true, is_kept }
        })
    }

    /// The marker of a function word, if it is a homograph.
    #[inline]
    fn marker(&mut self, token: &str, is_lone_capital: bool) -> Cached {
        let (pack, token) = (self.pack, clipped(token));
        self.cached(Kind::Marker, is_lone_capital.into(), token, "", |terms| {
            if Homograph::of(pack, token, is_lone_capital).is_marked() {
                terms.draft.add(&homographs::marker(token), "", Place::WHOLE);
            }
            Traits::default()
        })
    }

    /// A function word as the noun, name or modifier that it might be.
    fn doubtful(&mut self, token: &str, is_last: bool) -> Cached {
        let pack = self.pack;
        self.cached(if is_last { Kind::DoubtfulLast } else { Kind::Doubtful }, 0, token, "", |terms| {
            let form = text::normalize(token);
            match Stemmer(pack).nominal(&text::fold(&form), is_last) {
                Some(reading) => {
                    let (width, upos) = (terms.add(&form, &reading.lemma), upos(pack, reading.category));
                    Traits { width, upos, ..Traits::default() }
                }
                None => Traits { width: 1, is_function: true, ..Traits::default() },
            }
        })
    }

    /// A word that the text has as several tokens.
    fn continued(&mut self, word: &str, upos: u8) -> Cached {
        let rules = &self.pack.indexing.variants;
        self.cached(Kind::Continued, upos.into(), word, "", |terms| {
            terms.add_variant(&variants::bare(&text::fold(word), rules), Place::WHOLE);
            Traits { upos, ..Traits::default() }
        })
    }

    /// A word with the elision before it or the stop after it, which stored indexes have as one term.
    fn unsplit(&mut self, token: &str, upos: u8) -> Cached {
        self.cached(Kind::Unsplit, upos.into(), clipped(token), "", |terms| {
            let form = text::normalize(clipped(token));
            Traits { width: terms.add(&form, &form), upos, ..Traits::default() }
        })
    }

    #[inline]
    fn cached(
        &mut self,
        kind: Kind,
        number: u32,
        form: &str,
        lemma: &str,
        make: impl FnOnce(&mut WordTerms) -> Traits,
    ) -> Cached {
        let (pack, options, State { cache, keep, key, .. }) = (self.pack, self.options, &mut *self.state);
        let flags = [options.lemmas_only, options.keep_accents, options.query, options.stems == Stems::Family];
        let head =
            flags.into_iter().fold(kind as u64, |bits, flag| bits << 1 | u64::from(flag)) << 32 | u64::from(number);
        key.clear();
        // Seven bits at a time, which are ASCII.
        key.extend((0..6).map(|at| char::from((head >> (7 * at)) as u8 & 0x7f)));
        key.extend([form, "\0", lemma]);
        cache.get(key, |draft| make(&mut WordTerms { pack, options, keep, draft }))
    }
}

/// As much of a token as can matter, with room for accents that are typed apart.
#[inline]
fn clipped(token: &str) -> &str {
    if token.len() <= LONGEST_TERM { token } else { text::prefix(token, 4 * LONGEST_TERM) }
}

/// The verb of a token that may have clitics.
fn without_clitics(token: &str) -> &str {
    token.split('-').find(|part| !part.is_empty()).unwrap_or(token)
}

/// Past the list of UPOS, and written as `X`.
const NO_UPOS: u8 = UPOS.len() as u8;

fn upos(pack: &Pack, category: Category) -> u8 {
    UPOS.iter().position(|&known| known == pack.tagset.upos(category)).map_or(NO_UPOS, |at| at as u8)
}
