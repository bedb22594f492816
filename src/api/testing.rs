//! A made-up language and a seeded runner, for property tests.

use std::fmt::Write;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::api::tagger::Tagger;
use crate::pack::Pack;
use crate::pack::source::Sources;

pub const CATEGORIES: [&str; 4] = ["A", "B", "C", "D"];

/// The readings that a word may have.
const READINGS: [&str; 6] = ["A\tGender=Masc", "A\tGender=Fem", "B\tGender=Masc", "B\tGender=Fem", "C", "D"];

/// The same cases on every run, and no files left behind.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1987), failure_persistence: None, ..Config::default() }
}

/// The word that has the readings in the mask `readings`.
fn word(readings: u8) -> String {
    let letters = ('a'..='f').enumerate().filter(|(at, _)| readings >> at & 1 == 1);
    std::iter::once('w').chain(letters.map(|found| found.1)).collect()
}

/// A sentence of up to `longest` words, about half of them unambiguous.
pub fn sentence(longest: usize) -> impl Strategy<Value = String> {
    let readings = prop_oneof![(0..6).prop_map(|at| 1u8 << at), 1..64u8];
    prop::collection::vec(readings.prop_map(word), 1..=longest).prop_map(|words| words.join(" "))
}

/// The language's tagset and lexicon, with `files` added, each a folder, a name and a text.
pub fn sources(files: &[(&str, &str, &str)]) -> Sources {
    let mut lexicon = String::new();
    for readings in 1..64 {
        for (at, reading) in READINGS.iter().enumerate().filter(|(at, _)| readings >> at & 1 == 1) {
            writeln!(lexicon, "{}\tl{}\t{reading}", word(readings), at % 3).unwrap();
        }
    }
    let mut sources = Sources::new("xx");
    sources.insert("tagsets", "categories.txt", "A NOUN\nB ADJ\nC VERB\nD ADP\n".into());
    sources.insert("lexicon", "words.tsv", lexicon);
    files.iter().for_each(|(folder, name, text)| sources.insert(folder, name, (*text).into()));
    sources
}

pub fn tagger(sources: &Sources) -> Tagger {
    Tagger::from_pack(Pack::compile(sources).unwrap())
}

/// Every way to take one item from each list.
pub fn product<T: Clone>(lists: &[Vec<T>]) -> Vec<Vec<T>> {
    lists.iter().fold(vec![Vec::new()], |paths, list| {
        paths.iter().flat_map(|path| list.iter().map(|item| [&path[..], std::slice::from_ref(item)].concat())).collect()
    })
}
