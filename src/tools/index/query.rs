//! What a query asks of a document, in a form that every engine's writer reads, so that they agree.
//!
//! Each token of the query has one or more *ways* in which a document may have it: *e-mail* as its two parts, or as
//! the one word *email*. `all` needs a way of each token, and `phrase` needs the same ways side by side. So a phrase
//! finds no more than `all`, and `all` no more than `any`.

use super::cache::{Place, WordTerm};
use super::homographs::{self, MARKER};
use super::terms::{IndexedWord, Origin};
use super::{Match, SentenceTerms};

/// A phrase is written once for each choice of ways. Past this many it is cut into pieces that overlap.
const MAX_VARIANTS: usize = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// Any of these terms. With none, it finds nothing.
    Terms(Vec<String>),
    /// At least two slots, the first at offset 0.
    Phrase(Vec<Slot>),
    All(Vec<Query>),
    Any(Vec<Query>),
}

/// An offset in positions, and the terms of which a document must have one there.
pub type Slot = (usize, Vec<String>);

/// With no slots, a way stands for any `width` words.
#[derive(Clone, Default)]
struct Way {
    slots: Vec<Slot>,
    width: usize,
}

/// A token, or several that are typed apart.
struct Unit {
    /// The ways of the tagger's reading, the plainest first.
    read: Vec<Way>,
    /// The ways that allow for the document's having been read otherwise.
    tolerant: Vec<Way>,
}

/// Gathers the sentences of a query.
pub struct QueryBuilder {
    wanted: Match,
    /// All the terms, by position.
    terms: Vec<Slot>,
    units: Vec<Unit>,
}

impl QueryBuilder {
    pub fn new(wanted: Match) -> Self {
        Self { wanted, terms: Vec::new(), units: Vec::new() }
    }

    pub fn add(&mut self, sentence: SentenceTerms) {
        sentence.positioned().for_each(|(position, term)| add_term(&mut self.terms, position, term));
        let mut tokens = sentence.words.chunk_by(|a, b| a.span == b.span).peekable();
        while let Some(token) = tokens.next().filter(|_| self.wanted != Match::Any) {
            let mut unit = Unit::of_token(sentence, token);
            for word in token {
                let Origin::Joined { end } = word.origin else { continue };
                let mut apart = unit.tolerant[0].clone();
                while let Some(next) = tokens.next_if(|next| next[0].span.end <= end) {
                    apart.append(&Unit::of_token(sentence, next).tolerant[0]);
                }
                let whole = Way::single(texts(sentence.terms(word)), 1);
                if !apart.is_firm() {
                    apart.slots.clone_from(&whole.slots);
                }
                unit = Unit::sure(merged(vec![apart, whole]));
            }
            self.units.push(unit);
        }
    }

    pub fn finish(self) -> Query {
        let any = Query::any(self.terms.into_iter().map(|slot| Query::Terms(slot.1)));
        let join = match self.wanted {
            Match::Any => return any,
            Match::All => all_words,
            Match::Phrase => phrase,
        };
        let (read, tolerant): (Vec<_>, Vec<_>) = self.units.into_iter().map(|unit| (unit.read, unit.tolerant)).unzip();
        let count =
            |units: &[Vec<Way>], test: fn(&Way) -> bool| units.iter().filter(|ways| ways.iter().all(test)).count();
        if count(&tolerant, Way::is_firm) > 0 {
            join(&tolerant)
        } else if count(&tolerant, Way::has_terms) > 0 && count(&read, Way::has_terms) > 1 {
            // Markers alone are no match.
            Query::all([join(&tolerant), any])
        } else {
            join(&read)
        }
    }
}

fn all_words(units: &[Vec<Way>]) -> Query {
    let slots = |way: &Way| Query::all(way.slots.iter().map(|slot| Query::Terms(slot.1.clone())));
    let required = units.iter().filter(|ways| ways.iter().all(Way::has_terms));
    Query::all(required.map(|ways| Query::any(ways.iter().map(slots))))
}

fn phrase(units: &[Vec<Way>]) -> Query {
    let (mut pieces, mut variants) = (Vec::new(), vec![Way::default()]);
    for (at, ways) in units.iter().enumerate() {
        if let [way] = &ways[..] {
            variants.iter_mut().for_each(|variant| variant.append(way));
            continue;
        }
        if at > 0 && variants.len() * ways.len() > MAX_VARIANTS {
            pieces.push(std::mem::replace(&mut variants, units[at - 1].clone()));
        }
        let longer = |(variant, way): (&Way, &Way)| {
            let mut variant = variant.clone();
            variant.append(way);
            variant
        };
        variants = variants.iter().flat_map(|variant| ways.iter().map(move |way| (variant, way))).map(longer).collect();
    }
    pieces.push(variants);
    let required = pieces.into_iter().filter(|variants| variants.iter().all(Way::has_terms));
    Query::all(required.map(|variants| Query::any(variants.into_iter().map(|way| Query::phrase(way.slots)))))
}

impl Query {
    fn phrase(mut slots: Vec<Slot>) -> Self {
        if slots.len() < 2 {
            return Self::Terms(slots.pop().map(|slot| slot.1).unwrap_or_default());
        }
        let first = slots[0].0;
        Self::Phrase(slots.into_iter().map(|(offset, terms)| (offset - first, terms)).collect())
    }

    fn all(queries: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(queries, Self::All)
    }

    fn any(queries: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(queries, Self::Any)
    }

    fn joined(queries: impl IntoIterator<Item = Self>, join: fn(Vec<Self>) -> Self) -> Self {
        let mut queries: Vec<_> = queries.into_iter().collect();
        queries.dedup();
        if queries.len() > 1 { join(queries) } else { queries.pop().unwrap_or(Self::Terms(Vec::new())) }
    }
}

impl Unit {
    fn sure(ways: Vec<Way>) -> Self {
        Self { read: ways.clone(), tolerant: ways }
    }

    fn of_token(sentence: SentenceTerms, token: &[IndexedWord]) -> Self {
        let aliases = token.iter().filter(|word| word.origin == Origin::Alias);
        let aliases = texts(aliases.flat_map(|word| sentence.terms(word)));
        let mut words = token.iter().filter(|word| matches!(word.origin, Origin::Tagged | Origin::Doubtful));
        let Some(head) = words.next() else { return Self::sure(vec![Way::default()]) };
        let (read, homograph) = (ways(sentence, head, aliases), sentence.homograph(head));
        let (width, letters) = (head.width(), sentence.letters(head));
        // A contraction here may be one word in the document, and the reverse.
        let is_split = words.clone().next().is_some();
        let contracted = homograph.contracted.filter(|_| !is_split);
        let tolerant = if head.is_kept() {
            read.iter().cloned().chain(contracted.map(Way::gap)).collect()
        } else if head.is_function() || head.origin == Origin::Doubtful || !homograph.may_be_content() {
            [width].into_iter().chain(contracted).map(Way::gap).collect()
        } else {
            let widths = homograph.may_be_function().then_some(width).into_iter().chain(contracted);
            let marked = widths.map(|width| Way::single(vec![homographs::marker(letters)], width));
            merged(read.iter().cloned().chain(marked).collect())
        };
        let mut unit = Self { read, tolerant };
        for word in words {
            let way = &ways(sentence, word, Vec::new())[0];
            unit.read.iter_mut().for_each(|known| known.append(way));
            // The second word of "numa" may be a numeral or an article.
            let way = if word.is_kept() { way } else { &Way::gap(way.width) };
            unit.tolerant.iter_mut().for_each(|known| known.append(way));
        }
        if is_split && homograph.contracted.is_some() && homograph.may_be_whole() {
            unit.tolerant.push(Way::gap(1));
        }
        unit
    }
}

/// A word as its parts, as a whole, and as if its pieces were typed apart. `aliases` stand for the whole too.
fn ways(sentence: SentenceTerms, word: &IndexedWord, aliases: Vec<String>) -> Vec<Way> {
    let (terms, width) = (sentence.terms(word), word.width());
    let at = |test: &dyn Fn(Place) -> bool| texts(terms.clone().filter(|term| test(term.place)));
    let whole = [at(&|place| !place.is_part && place.piece == 0), aliases].concat();
    if whole.is_empty() {
        return vec![Way::gap(width)];
    }
    let (mut parts, mut apart) = (Way::default(), Way::default());
    for offset in (0..=u8::MAX).take(width) {
        let part = Way::single(at(&|place| place.offset == offset && place.is_part && place.piece == 0), 1);
        parts.append(&part);
        match terms.clone().filter(|term| term.place.offset == offset).map(|term| term.place.piece).max() {
            Some(last @ 1..) => (1..=last).for_each(|piece| {
                apart.append(&Way::single(at(&|place| place.offset == offset && place.piece == piece), 1));
            }),
            _ => apart.append(&part),
        }
    }
    let plainest = if parts.has_terms() { parts } else { Way::single(whole.clone(), width) };
    merged([plainest, Way::single(whole, 1), apart].into_iter().filter(Way::has_terms).collect())
}

/// The same choice in fewer ways: those that differ only in the terms of their one slot become one.
fn merged(ways: Vec<Way>) -> Vec<Way> {
    let mut kept: Vec<Way> = Vec::new();
    for way in ways {
        let is_like = |other: &&mut Way| {
            let has_same_slot = matches!((&other.slots[..], &way.slots[..]), ([a], [b]) if a.0 == b.0);
            other.width == way.width && (has_same_slot || other.slots == way.slots)
        };
        match (kept.iter_mut().find(is_like), &way.slots[..]) {
            (Some(like), [(offset, terms)]) => terms.iter().for_each(|term| add_term(&mut like.slots, *offset, term)),
            (Some(_), _) => {}
            (None, _) => kept.push(way),
        }
    }
    kept
}

impl Way {
    fn gap(width: usize) -> Self {
        Self { slots: Vec::new(), width }
    }

    fn single(terms: Vec<String>, width: usize) -> Self {
        let mut way = Self::gap(width);
        terms.iter().for_each(|term| add_term(&mut way.slots, 0, term));
        way
    }

    fn append(&mut self, next: &Self) {
        self.slots.extend(next.slots.iter().map(|(offset, terms)| (self.width + offset, terms.clone())));
        self.width += next.width;
    }

    fn has_terms(&self) -> bool {
        !self.slots.is_empty()
    }

    /// Whether markers alone cannot meet it.
    fn is_firm(&self) -> bool {
        self.slots.iter().any(|slot| !slot.1.iter().any(|term| term.starts_with(MARKER)))
    }
}

/// Adds a term to the last slot, or to a new one if that is at another offset.
fn add_term(slots: &mut Vec<Slot>, offset: usize, term: &str) {
    match slots.last_mut().filter(|last| last.0 == offset) {
        Some((_, terms)) if terms.iter().any(|known| known == term) => {}
        Some((_, terms)) => terms.push(term.to_owned()),
        None => slots.push((offset, vec![term.to_owned()])),
    }
}

fn texts<'a>(terms: impl Iterator<Item = WordTerm<'a>>) -> Vec<String> {
    terms.map(|term| term.text.to_owned()).collect()
}
