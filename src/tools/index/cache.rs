//! The terms of the words seen so far, so that a word seen again costs one look-up and no allocation.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::{DefaultHashBuilder, HashTable};

/// The cache is emptied once it has this many words, or this many bytes of text.
const MAX_WORDS: usize = 110_000;
const MAX_TEXT: usize = 8 << 20;

/// What a term stands for in its word. In "500mg/dia", `mg*` is piece 2 of the part at offset 0.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need more than the offset"))]
pub struct Place {
    /// Its position, from that of the word.
    pub offset: u8,
    /// Whether it stands for a part of a compound, and not for the whole.
    pub is_part: bool,
    /// If it stands for a piece of the word or the part: which word that would be if they were typed apart, from 1.
    pub piece: u8,
}

impl Place {
    pub const WHOLE: Self = Self { offset: 0, is_part: false, piece: 0 };
}

/// One of a word's terms.
#[derive(Clone, Copy, Debug)]
pub struct WordTerm<'a> {
    pub text: &'a str,
    pub place: Place,
    /// Whether JSON takes it with no escape.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the writers need it"))]
    pub is_plain: bool,
}

/// Where a word's terms are in the cache. It is good until [`TermCache::make_room`].
#[derive(Clone, Copy, Debug)]
pub struct Cached {
    first: u32,
    count: u16,
    pub traits: Traits,
}

/// What the cache knows of a word besides its terms.
#[derive(Clone, Copy, Debug, Default)]
pub struct Traits {
    /// How many positions it takes.
    pub width: u8,
    /// Its place in the list of UPOS.
    pub upos: u8,
    /// A function word has terms only if it is kept.
    pub is_function: bool,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need it"))]
    pub is_kept: bool,
}

impl Cached {
    pub fn is_empty(self) -> bool {
        self.count == 0
    }
}

#[derive(Clone, Copy)]
struct Slot {
    start: u32,
    length: u16,
    place: Place,
    is_plain: bool,
}

#[derive(Default)]
pub struct TermCache {
    /// Each word's key in `text`, and its terms.
    words: HashTable<(Range<u32>, Cached)>,
    hasher: DefaultHashBuilder,
    /// A key, then its terms, and so on: a look-up brings them into the processor's cache together.
    text: String,
    slots: Vec<Slot>,
}

impl TermCache {
    pub fn make_room(&mut self) {
        if self.words.len() > MAX_WORDS || self.text.len() > MAX_TEXT {
            self.clear();
        }
    }

    pub fn clear(&mut self) {
        self.words.clear();
        self.text.clear();
        self.slots.clear();
    }

    /// The terms under `key`. If there are none yet, `make` adds them, and returns the word's traits.
    #[inline]
    pub fn get(&mut self, key: &str, make: impl FnOnce(&mut Draft) -> Traits) -> Cached {
        let Self { words, hasher, text, slots } = self;
        let hash = hasher.hash_one(key.as_bytes());
        if let Some(found) = words.find(hash, |(known, _)| bytes(text, known) == key.as_bytes()) {
            return found.1;
        }
        let (known, first) = (text.len() as u32..(text.len() + key.len()) as u32, slots.len());
        text.push_str(key);
        let traits = make(&mut Draft { text, slots, first });
        slots[first..].sort_by_key(|slot| slot.place.offset);
        let cached = Cached { first: first as u32, count: (slots.len() - first) as u16, traits };
        words.insert_unique(hash, (known, cached), |(known, _)| hasher.hash_one(bytes(text, known)));
        cached
    }

    /// In the order of their positions.
    #[inline]
    pub fn terms(&self, word: Cached) -> impl Iterator<Item = WordTerm<'_>> + Clone {
        self.slots[word.first as usize..][..word.count.into()].iter().map(|slot| WordTerm {
            text: &self.text[slot.range()],
            place: slot.place,
            is_plain: slot.is_plain,
        })
    }
}

fn bytes<'a>(text: &'a str, range: &Range<u32>) -> &'a [u8] {
    &text.as_bytes()[range.start as usize..range.end as usize]
}

impl Slot {
    fn range(&self) -> Range<usize> {
        self.start as usize..self.start as usize + usize::from(self.length)
    }
}

/// The terms of a word that is being added.
pub struct Draft<'a> {
    text: &'a mut String,
    slots: &'a mut Vec<Slot>,
    first: usize,
}

impl Draft<'_> {
    /// Adds `term` followed by `mark`, unless the word already has it at that offset.
    pub fn add(&mut self, term: &str, mark: &str, place: Place) {
        let start = self.text.len();
        self.text.extend([term, mark]);
        let new = &self.text[start..];
        let is_same = |slot: &Slot| slot.place.offset == place.offset && self.text[slot.range()] == *new;
        if term.is_empty() || self.slots[self.first..].iter().any(is_same) {
            return self.text.truncate(start);
        }
        let is_plain = !new.bytes().any(|byte| matches!(byte, ..b' ' | b'"' | b'\\'));
        self.slots.push(Slot { start: start as u32, length: new.len() as u16, place, is_plain });
    }
}
