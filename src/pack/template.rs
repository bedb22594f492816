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
    /// Something about a word. Those before `Category` depend on the word alone.
    Attribute {
        Word "word",
        Class "class",
        Likely "likely",
        Seen "seen",
        Shape "shape",
        Role "role",
        Suffix1 "suffix1",
        Suffix2 "suffix2",
        Suffix3 "suffix3",
        Suffix4 "suffix4",
        Prefix "prefix",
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
        Share "share",
        Origin "origin",
    }
}

impl Attribute {
    /// How many attributes depend on the word alone.
    pub const FIXED: usize = Self::Category as usize;
    /// How many depend only on the word and the readings that it has left.
    pub const OF_WORD: usize = Self::Agrees as usize;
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

pub const MAX_SLOTS: usize = 5;

/// A conjunction of attributes, written `word@0 cat@-1`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Template {
    pub slots: Vec<(Attribute, Place)>,
    /// Where the hash of a feature starts.
    pub seed: u64,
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
        Ok(Self { slots: text.split_whitespace().map(slot).collect::<Result<_, _>>()?, seed: super::table::hash(text) })
    }

    /// Whether it looks at the reading being weighed. Its features then have one weight each, not one for each label.
    pub fn is_per_candidate(&self) -> bool {
        self.slots.iter().copied().any(Self::sees_candidate)
    }

    pub fn sees_candidate((attribute, place): (Attribute, Place)) -> bool {
        place == Place::Candidate || matches!(attribute, Attribute::Agrees | Attribute::Share | Attribute::Origin)
    }

    /// The key of the feature whose slots have the values with these hashes.
    pub fn key(&self, mut values: impl Iterator<Item = u64>) -> u64 {
        Self::mix(self.seed, std::array::from_fn(|_| values.next().unwrap_or(0)))
    }

    /// The values are hashes already, so it is enough to keep each slot's apart.
    #[inline]
    pub fn mix(seed: u64, [a, b, c, d, e]: [u64; MAX_SLOTS]) -> u64 {
        seed ^ a ^ b.rotate_left(13) ^ c.rotate_left(27) ^ d.rotate_left(41) ^ e.rotate_left(53)
    }
}

/// The hash of an attribute's value. That of a set, written `NOM+VRB`, is the sum of its members'.
pub fn value_hash(value: &str) -> u64 {
    value.as_bytes().split(|&byte| byte == b'+').map(xxhash_rust::xxh3::xxh3_64).fold(0, u64::wrapping_add)
}
