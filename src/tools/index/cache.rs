//! The terms of the words seen so far, so that a word seen again costs one look-up and no allocation.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::{DefaultHashBuilder, HashTable};

/// The cache is emptied once it has this many words, or this many bytes of text.
const MAX_WORDS: usize = 110_000;
const MAX_TEXT: usize = 8 << 20;

/// One of a word's terms.
#[derive(Clone, Copy, Debug)]
pub struct WordTerm<'a> {
    pub text: &'a str,
    /// Its position, from that of the word.
    pub offset: usize,
    /// The piece of the word that it stands for, from 1, or 0 for the whole word.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only queries need it"))]
    pub piece: u8,
    /// Whether JSON takes it with no escape.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the writers need it"))]
    pub is_plain: bool,
}

/// Where a word's terms are in the cache. It is good until [`TermCache::make_room`].
#[derive(Clone, Copy, Debug)]
pub struct Cached {
    first: u32,
    count: u16,
    /// How many positions the word takes.
    pub width: u8,
    /// Its place in the list of UPOS.
    pub upos: u8,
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
    offset: u8,
    piece: u8,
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
            self.words.clear();
            self.text.clear();
            self.slots.clear();
        }
    }

    /// The terms under `key`. If there are none yet, `make` adds them, and returns the word's width and UPOS.
    #[inline]
    pub fn get(&mut self, key: &str, make: impl FnOnce(&mut Draft) -> (u8, u8)) -> Cached {
        let Self { words, hasher, text, slots } = self;
        let hash = hasher.hash_one(key.as_bytes());
        if let Some(found) = words.find(hash, |(known, _)| bytes(text, known) == key.as_bytes()) {
            return found.1;
        }
        let (known, first) = (text.len() as u32..(text.len() + key.len()) as u32, slots.len());
        text.push_str(key);
        let (width, upos) = make(&mut Draft { text, slots, first });
        slots[first..].sort_by_key(|slot| slot.offset);
        let cached = Cached { first: first as u32, count: (slots.len() - first) as u16, width, upos };
        words.insert_unique(hash, (known, cached), |(known, _)| hasher.hash_one(bytes(text, known)));
        cached
    }

    /// In the order of their positions.
    #[inline]
    pub fn terms(&self, word: Cached) -> impl Iterator<Item = WordTerm<'_>> + Clone {
        self.slots[word.first as usize..][..word.count.into()].iter().map(|slot| WordTerm {
            text: &self.text[slot.range()],
            offset: slot.offset.into(),
            piece: slot.piece,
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
    pub fn add(&mut self, term: &str, mark: &str, offset: u8, piece: u8) {
        let start = self.text.len();
        self.text.extend([term, mark]);
        let new = &self.text[start..];
        let is_same = |slot: &Slot| slot.offset == offset && self.text[slot.range()] == *new;
        if term.is_empty() || self.slots[self.first..].iter().any(is_same) {
            return self.text.truncate(start);
        }
        let is_plain = !new.bytes().any(|byte| matches!(byte, ..b' ' | b'"' | b'\\'));
        self.slots.push(Slot { start: start as u32, length: new.len() as u16, offset, piece, is_plain });
    }
}
