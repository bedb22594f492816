//! The schemas of the JSON that the jobs read and write by hand. The client tests check real replies against them.

#![expect(dead_code, reason = "these types only describe")]

use std::collections::BTreeMap;

use utoipa::ToSchema;

use super::reference::Reading;

#[derive(ToSchema)]
pub struct Tagged {
    sentences: Vec<Sentence>,
}

#[derive(ToSchema)]
pub struct Sentence {
    text: String,
    start: usize,
    end: usize,
    words: Vec<Word>,
    /// With `nbest`.
    chains: Option<Vec<Chain>>,
}

/// With `until`, a word that is still ambiguous has `readings` and no reading of its own.
#[derive(ToSchema)]
struct Word {
    form: String,
    /// The multiword token that the word is part of, and whose span it has.
    token: Option<String>,
    start: usize,
    end: usize,
    lemma: Option<String>,
    category: Option<String>,
    upos: Option<String>,
    feats: Option<BTreeMap<String, String>>,
    /// `lookup`, `constraints` or `priorities`.
    decided_by: Option<String>,
    #[schema(minimum = 0, maximum = 1)]
    confidence: Option<f32>,
    /// With `until`: all that survive that stage.
    readings: Option<Vec<Reading>>,
    /// With `explain`.
    removed: Option<Vec<Removed>>,
    /// With `explain`: the contextual features that weighed most.
    weights: Option<Vec<Weight>>,
}

#[derive(serde::Serialize, ToSchema)]
struct Removed {
    #[serde(flatten)]
    reading: Reading,
    /// An id in `/v1/rules`, or the name of a priority.
    rule: String,
    stage: String,
    pass: u32,
    /// The reason, in plain words.
    why: String,
    /// The other words that the rule matched, as indexes into the sentence's `words`.
    context: Vec<usize>,
}

/// A record with its own fields, and `terms` or `descriptors`.
#[derive(ToSchema)]
pub struct Indexed {
    terms: Option<Vec<Term>>,
    descriptors: Option<Vec<Descriptor>>,
}

#[derive(ToSchema)]
struct Term {
    term: String,
    start: usize,
    end: usize,
    position: usize,
    upos: String,
}

#[derive(ToSchema)]
struct Descriptor {
    descriptor: String,
    frequency: u64,
}

/// Any object that has the text in a field.
#[derive(ToSchema)]
pub struct Record {
    #[schema(example = "Gosto do mar.")]
    text: String,
}

#[derive(ToSchema)]
struct Weight {
    feature: String,
    weight: f32,
}

#[derive(ToSchema)]
struct Chain {
    probability: f32,
    categories: Vec<String>,
}
