//! Tests on a reading, and their plain evaluation.

use serde::{Deserialize, Serialize};

use crate::pack::tagset::{Category, feature};

/// What lookup notes about a reading, beyond its tag. Each mark is one bit.
pub mod mark {
    pub const CAPITAL: u16 = 1;
    pub const INITIAL: u16 = 1 << 1;
    pub const ENCLITIC: u16 = 1 << 2;
    pub const HOST: u16 = 1 << 3;
    pub const CONTRACTED: u16 = 1 << 4;
    pub const GUESSED: u16 = 1 << 5;
    pub const DERIVED: u16 = 1 << 6;
    pub const RESTORED: u16 = 1 << 7;
    pub const USUAL: u16 = 1 << 8;
    pub const LIKELIEST: u16 = 1 << 9;
    pub const UNLIKELY: u16 = 1 << 10;
    pub const RARE: u16 = 1 << 11;
    pub const STRAY: u16 = 1 << 12;
    /// Set only for the checker, on the category that the tagger chose.
    pub const CHOSEN: u16 = 1 << 13;
    /// Set only for the checker, on a token that repeats the one before it.
    pub const DOUBLED: u16 = 1 << 14;
    /// Set only for the checker, and only if it checks spelling.
    pub const MISSPELT: u16 = 1 << 15;

    /// The marks' names in rules, by bit.
    pub const NAMES: [&str; 16] = [
        "capital",
        "initial",
        "enclitic",
        "host",
        "contracted",
        "guessed",
        "derived",
        "restored",
        "usual",
        "likeliest",
        "unlikely",
        "rare",
        "stray",
        "chosen",
        "doubled",
        "misspelt",
    ];
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Test {
    Category(Category),
    /// A feature with this value, or with any.
    Feature(String, Option<String>),
    /// A feature whose value is that of a variable, or else differs from it.
    Variable {
        feature: String,
        name: String,
        same: bool,
    },
    /// In lower case.
    Forms(Vec<String>),
    Lemmas(Vec<String>),
    Mark(u16),
    Not(Box<Test>),
    All(Vec<Test>),
    Any(Vec<Test>),
}

/// A reading, as tests see it.
#[derive(Clone, Copy, Debug)]
pub struct Subject<'a> {
    pub category: Category,
    pub feats: &'a str,
    /// In lower case.
    pub form: &'a str,
    pub lemma: &'a str,
    pub marks: u16,
}

impl Test {
    pub fn negated(self) -> Self {
        match self {
            Self::Not(test) => *test,
            test => Self::Not(Box::new(test)),
        }
    }

    /// Whether the reading passes. A variable must have been bound.
    pub fn holds(&self, subject: &Subject) -> bool {
        match self {
            Self::Category(category) => subject.category == *category,
            Self::Feature(name, wanted) => {
                feature(subject.feats, name).is_some_and(|value| wanted.as_ref().is_none_or(|wanted| wanted == value))
            }
            Self::Variable { .. } => false,
            Self::Forms(forms) => forms.iter().any(|form| form == subject.form),
            Self::Lemmas(lemmas) => lemmas.iter().any(|lemma| lemma == subject.lemma),
            Self::Mark(bit) => subject.marks & bit != 0,
            Self::Not(test) => !test.holds(subject),
            Self::All(tests) => tests.iter().all(|test| test.holds(subject)),
            Self::Any(tests) => tests.iter().any(|test| test.holds(subject)),
        }
    }

    /// Calls `visit` on each test that has no parts.
    pub fn leaves<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        match self {
            Self::Not(test) => test.leaves(visit),
            Self::All(tests) | Self::Any(tests) => tests.iter().for_each(|test| test.leaves(visit)),
            leaf => visit(leaf),
        }
    }

    /// This test with each variable given its value.
    pub fn bind(&self, values: &[(&str, &str)]) -> Self {
        let each = |tests: &[Self]| tests.iter().map(|test| test.bind(values)).collect();
        match self {
            Self::Variable { feature, name, same } => {
                let value = values.iter().find(|(variable, _)| variable == name).map(|&(_, value)| value.to_owned());
                let equal = Self::Feature(feature.clone(), value);
                if *same { equal } else { Self::All(vec![Self::Feature(feature.clone(), None), equal.negated()]) }
            }
            Self::Not(test) => test.bind(values).negated(),
            Self::All(tests) => Self::All(each(tests)),
            Self::Any(tests) => Self::Any(each(tests)),
            leaf => leaf.clone(),
        }
    }
}
