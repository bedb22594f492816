//! What a contextual weight may look at. `docs/accuracy.md` describes each attribute and place.

use serde::{Deserialize, Serialize};

/// Declares an enum whose variants have names in the weights file.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $variant:ident $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum $name { $($(#[$about])* $variant,)* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $text,)* }
            }

            fn parse(text: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|known| known.name() == text)
            }
        }
    };
}

named! {
    /// Something about a word. Those before `Class` depend on its letters, and the rest before `Category` on its class.
    Attribute {
        Word "word",
        Suffix1 "suffix1",
        Suffix2 "suffix2",
        Suffix3 "suffix3",
        Suffix4 "suffix4",
        Prefix "prefix",
        Class "class",
        Role "role",
        Likely "likely",
        Seen "seen",
        Shape "shape",
        Common "common",
        Inflection "inflection",
        Category "cat",
        Left "left",
        Lemma "lemma",
        Gender "gender",
        Number "number",
        Person "person",
        Features "feats",
        Agrees "agrees",
        Distance "distance",
        Accents "accents",
        Opening "opening",
        Verbs "verbs",
        Share "share",
        Origin "origin",
    }
}

impl Attribute {
    /// How many attributes depend on more of the word than its class.
    pub const OF_FORM: usize = Self::Class as usize;
    /// How many depend on the word alone.
    pub const FIXED: usize = Self::Category as usize;
    /// How many depend only on the word and the readings that it has left.
    pub const OF_WORD: usize = Self::Agrees as usize;
    /// Those that a candidate has of its own.
    pub const OF_CANDIDATE: [Self; 5] = [Self::Category, Self::Features, Self::Lemma, Self::Share, Self::Origin];
}

named! {
    /// Which word, seen from the one being decided.
    Place {
        Left3 "-3",
        Left2 "-2",
        Left1 "-1",
        Here "0",
        Right1 "+1",
        Right2 "+2",
        Right3 "+3",
        /// The reading being weighed.
        Candidate "it",
        Previous "-word",
        Next "+word",
        PreviousVerb "-verb",
        NextVerb "+verb",
        PreviousFinite "-finite",
        NextFinite "+finite",
        PreviousNoun "-noun",
        NextNoun "+noun",
        Head "-head",
        Conjunct "-conjunct",
        AfterGroup "+group",
        First "first",
        Last "last",
    }
}

/// The places beside a word whose features are summed ahead.
pub const BESIDE: [Place; 4] = [Place::Left2, Place::Left1, Place::Right1, Place::Right2];

pub const MAX_SLOTS: usize = 5;

/// A conjunction of attributes, written `word@0 cat@-1`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Template {
    pub slots: Vec<(Attribute, Place)>,
    /// Where the hash of a feature starts.
    pub seed: u64,
    /// It counts only for a word whose likeliest category is one of these.
    pub categories: u64,
}

impl Template {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.split_whitespace().count() > MAX_SLOTS {
            return Err(format!("a template has at most {MAX_SLOTS} slots"));
        }
        let slot = |word: &str| {
            let found = word
                .split_once('@')
                .and_then(|(attribute, place)| Attribute::parse(attribute).zip(Place::parse(place)));
            found.ok_or_else(|| format!("{word:?} is not a known attribute@place"))
        };
        Ok(Self {
            slots: text.split_whitespace().map(slot).collect::<Result<_, _>>()?,
            seed: super::table::hash(text),
            categories: u64::MAX,
        })
    }

    /// Whether it looks at the reading being weighed. Its features then have one weight each, not one for each label.
    pub fn is_per_candidate(&self) -> bool {
        self.slots.iter().copied().any(Self::sees_candidate)
    }

    /// If it sees only one word, whatever is around that: the index of its place in [`BESIDE`], or the next one for the
    /// word being decided. That word's category is one of its own attributes if it `is_decided`.
    pub fn lone_word(&self, is_decided: bool) -> Option<usize> {
        use Attribute::*;
        let is_fixed = |attribute: Attribute| (attribute as usize) < Attribute::FIXED;
        let is_own = |&(attribute, place): &(Attribute, Place)| match place {
            Place::Here => is_fixed(attribute) || attribute == Accents || (is_decided && attribute == Category),
            Place::Candidate => Attribute::OF_CANDIDATE.contains(&attribute),
            _ => false,
        };
        let beside = BESIDE.iter().position(|&at| self.slots.iter().all(|slot| slot.1 == at && is_fixed(slot.0)));
        if self.slots.iter().all(is_own) { Some(BESIDE.len()) } else { beside }.filter(|_| self.categories == u64::MAX)
    }

    pub fn sees_candidate((attribute, place): (Attribute, Place)) -> bool {
        place == Place::Candidate || matches!(attribute, Attribute::Agrees | Attribute::Share | Attribute::Origin)
    }

    /// The key of the feature whose slots have these values.
    #[inline]
    pub fn key(seed: u64, values: impl Iterator<Item = Value>) -> u64 {
        const FACTORS: [u64; MAX_SLOTS] = [
            0x9e37_79b9_7f4a_7c15,
            0xbf58_476d_1ce4_e5b9,
            0x94d0_49bb_1331_11eb,
            0x2d35_8dcc_aa6c_78a5,
            0x8bb8_4b93_962e_acc9,
        ];
        values.zip(FACTORS).fold(seed, |key, (value, factor)| key.wrapping_add(u64::from(value).wrapping_mul(factor)))
    }
}

/// The hash of an attribute's value. The few words that share one share their weights.
pub type Value = u32;

/// That of a set, written `NOM+VRB`, is the sum of its members'.
pub fn value_hash(value: &str) -> Value {
    let members = value.as_bytes().split(|&byte| byte == b'+');
    members.map(member_hash).fold(0, Value::wrapping_add)
}

/// The hash of a value that has no `+`.
#[inline]
pub fn member_hash(value: &[u8]) -> Value {
    (value.iter().rev().fold(SEED, |hash, &byte| prepend(hash, byte)) >> 32) as Value
}

/// The hashes of the last one, two, three and four letters of a value that has no `+`, or of all that it has.
#[inline]
pub fn suffix_hashes(value: &str) -> [Value; 4] {
    let (mut hashes, mut hash, mut letters) = ([0; 4], SEED, 0);
    for &byte in value.as_bytes().iter().rev() {
        hash = prepend(hash, byte);
        hashes[letters] = (hash >> 32) as Value;
        letters += usize::from(byte & 0xc0 != 0x80);
        if letters == hashes.len() {
            return hashes;
        }
    }
    hashes[letters..].fill((hash >> 32) as Value);
    hashes
}

const SEED: u64 = 0x2d35_8dcc_aa6c_78a5;

/// The hash reads a value backward, so that one pass gives those of its suffixes.
#[inline(always)]
fn prepend(hash: u64, byte: u8) -> u64 {
    (hash.rotate_left(29) ^ u64::from(byte)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hashes_of_suffixes_are_those_of_their_texts() {
        for word in ["é", "pé", "mão", "ação", "informações"] {
            let plain = [1, 2, 3, 4].map(|letters| value_hash(crate::base::text::suffix(word, letters)));
            assert_eq!(suffix_hashes(word), plain);
        }
    }
}
