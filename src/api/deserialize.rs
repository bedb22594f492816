//! Reads owned results back from their JSON, where that takes more than a derived implementation.

use std::collections::BTreeMap;

use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::document::{Document, OwnedReading, OwnedRemoved, OwnedSentence, OwnedWord};
use super::features::Features;
use super::sentence::DecidedBy;
use crate::pack::grammar::rule::Stage;
use crate::pipeline::priorities::Weight;

impl<'de> Deserialize<'de> for Features {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut pairs: Vec<_> = BTreeMap::<String, String>::deserialize(deserializer)?.into_iter().collect();
        if let Some(odd) = pairs.iter().find(|(name, value)| name.contains(['=', '|']) || value.contains('|')) {
            return Err(D::Error::custom(format!("{odd:?} is not a feature and its value")));
        }
        // The order of CoNLL-U.
        pairs.sort_by_key(|(name, _)| name.to_lowercase());
        Ok(Self(pairs.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("|")))
    }
}

/// Reads the one of `all` whose name is the next string.
fn named<'de, D: Deserializer<'de>, T: Copy>(input: D, all: &[T], name: fn(T) -> &'static str) -> Result<T, D::Error> {
    let given = String::deserialize(input)?;
    all.iter()
        .copied()
        .find(|&own| name(own) == given)
        .ok_or_else(|| D::Error::custom(format!("unknown name {given:?}")))
}

pub fn stage<'de, D: Deserializer<'de>>(input: D) -> Result<Stage, D::Error> {
    named(input, &[&Stage::LOOP[..], &[Stage::Priorities]].concat(), Stage::name)
}

pub fn upos<'de, D: Deserializer<'de>>(input: D) -> Result<&'static str, D::Error> {
    named(input, &crate::pack::tagset::UPOS, |upos| upos)
}

fn decided_by<'de, D: Deserializer<'de>>(input: D) -> Result<Option<DecidedBy>, D::Error> {
    named(input, &[DecidedBy::Lookup, DecidedBy::Constraints, DecidedBy::Priorities], DecidedBy::name).map(Some)
}

#[derive(Deserialize)]
struct WordFields {
    form: String,
    token: Option<String>,
    start: usize,
    end: usize,
    #[serde(flatten)]
    reading: Option<OwnedReading>,
    category_name: Option<String>,
    feats_name: Option<String>,
    #[serde(default, deserialize_with = "decided_by")]
    decided_by: Option<DecidedBy>,
    confidence: Option<f64>,
    readings: Option<Vec<OwnedReading>>,
    removed: Option<Vec<OwnedRemoved>>,
    #[serde(default)]
    weights: Vec<Weight>,
}

/// Its `span` is empty, unless it is read as part of a [`Document`]. A word that was left with several readings gets the
/// first, with a confidence of 0.
impl<'de> Deserialize<'de> for OwnedWord {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let WordFields {
            form,
            token,
            start,
            end,
            readings,
            removed,
            weights,
            category_name,
            feats_name,
            reading,
            decided_by,
            confidence,
        } = WordFields::deserialize(deserializer)?;
        let reading = reading.or_else(|| readings.as_ref()?.first().cloned());
        let OwnedReading { lemma, category, upos, feats } = reading
            .ok_or_else(|| D::Error::custom("a word needs lemma, category, upos and feats, or else readings"))?;
        let (span, decided_by, confidence) =
            (0..0, decided_by.unwrap_or(DecidedBy::Priorities), confidence.unwrap_or(0.0));
        Ok(Self {
            form,
            token,
            span,
            start,
            end,
            lemma,
            category,
            upos,
            feats,
            decided_by,
            confidence,
            readings,
            removed,
            weights,
            category_name,
            feats_name,
        })
    }
}

/// JSON has no spans in bytes, so they are worked out from the offsets in characters. The text between two sentences is
/// taken to be ASCII, as spaces and line breaks are. From the first sentence whose offsets do not fit its text, as with
/// markup, the spans are empty.
impl<'de> Deserialize<'de> for Document {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Fields {
            sentences: Vec<OwnedSentence>,
        }
        let Fields { mut sentences } = Fields::deserialize(deserializer)?;
        // How many more bytes than characters the text has so far.
        let _ = sentences.iter_mut().try_fold(0, restore_spans);
        Ok(Self { sentences })
    }
}

fn restore_spans(excess: usize, sentence: &mut OwnedSentence) -> Option<usize> {
    let bytes: Vec<_> = sentence.text.char_indices().map(|found| found.0).chain([sentence.text.len()]).collect();
    let (first, base) = (sentence.start, sentence.start.checked_add(excess)?);
    let byte = |offset: usize| base.checked_add(*bytes.get(offset.checked_sub(first)?)?);
    if sentence.end.checked_sub(first)? != bytes.len() - 1 {
        return None;
    }
    sentence.span = base..byte(sentence.end)?;
    for word in &mut sentence.words {
        word.span = byte(word.start)?..byte(word.end)?;
    }
    Some(sentence.span.end - sentence.end)
}
