//! Tests on a reading, and their plain evaluation.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::pack::tagset::{Category, Tag, feature};

/// What lookup notes about a reading, beyond its tag. Rules name a mark in lower case.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, Pod, Zeroable)]
pub struct Marks(u32);

bitflags::bitflags! {
    impl Marks: u32 {
        const CAPITAL = 1;
        const INITIAL = 1 << 1;
        const ENCLITIC = 1 << 2;
        const HOST = 1 << 3;
        const CONTRACTED = 1 << 4;
        const GUESSED = 1 << 5;
        const DERIVED = 1 << 6;
        const RESTORED = 1 << 7;
        const USUAL = 1 << 8;
        const LIKELIEST = 1 << 9;
        const UNLIKELY = 1 << 10;
        const RARE = 1 << 11;
        const STRAY = 1 << 12;
        /// Set only for the checker, on the category that the tagger chose.
        const CHOSEN = 1 << 13;
        /// Set only for the checker, on a token that repeats the one before it.
        const DOUBLED = 1 << 14;
        /// Set only for the checker, and only if it checks spelling.
        const MISSPELT = 1 << 15;
        /// The word is read as another spelling: "vc" as "você".
        const RESPELT = 1 << 16;
        /// The word is read as a name that has lost its capital.
        const LOWERED = 1 << 17;
    }
}

impl Marks {
    /// These marks if the condition holds, or else none.
    pub fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::empty() }
    }

    /// The mark that rules call `name`.
    pub fn named(name: &str) -> Option<Self> {
        let is_named = |own: &str| own.bytes().map(|byte| byte.to_ascii_lowercase()).eq(name.bytes());
        Self::all().iter_names().find(|(own, _)| is_named(own)).map(|found| found.1)
    }

    /// Their names in rules.
    pub fn names(self) -> impl Iterator<Item = String> {
        self.iter_names().map(|(name, _)| name.to_lowercase())
    }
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
    Mark(Marks),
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
    pub marks: Marks,
}

impl<'a> Subject<'a> {
    pub fn new(tag: &'a Tag, form: &'a str, lemma: &'a str, marks: Marks) -> Self {
        Self { category: tag.category, feats: &tag.feats, form, lemma, marks }
    }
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
            Self::Mark(bit) => subject.marks.intersects(*bit),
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
