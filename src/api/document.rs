//! Results that own their data. They serialise as `linga tag --format json` writes them, which a test checks: that
//! command has a writer of its own, since it must not allocate for each word.

use std::ops::Range;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::features::Features;
use super::offsets::Offsets;
use super::sentence::{DecidedBy, Reading, Removed, Sentence, Word};
use crate::pack::grammar::rule::Stage;
use crate::pipeline::options::{Options, Until};
use crate::pipeline::priorities::Weight;

/// A tagged text. Its JSON is that of `linga tag --format json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Document {
    /// Its sentences, in order.
    pub sentences: Vec<OwnedSentence>,
}

impl Document {
    /// The words of all its sentences.
    pub fn words(&self) -> impl Iterator<Item = &OwnedWord> {
        self.sentences.iter().flat_map(|sentence| &sentence.words)
    }
}

impl FromIterator<OwnedSentence> for Document {
    fn from_iter<I: IntoIterator<Item = OwnedSentence>>(sentences: I) -> Self {
        Self { sentences: sentences.into_iter().collect() }
    }
}

/// A [`Sentence`] that owns its data.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OwnedSentence {
    /// The sentence as the text has it.
    pub text: String,
    /// Its bytes in the text. They are not serialised.
    #[serde(skip)]
    pub span: Range<usize>,
    /// Where it starts, in characters.
    pub start: usize,
    /// Where it ends, in characters.
    pub end: usize,
    /// Its words, with contractions and clitics split.
    pub words: Vec<OwnedWord>,
    /// With [`Options::nbest`], the likeliest chains of categories.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chains: Option<Vec<Chain>>,
}

impl OwnedSentence {
    pub(super) fn new(sentence: &Sentence, offsets: &mut Offsets) -> Self {
        let (span, options) = (sentence.span(), sentence.options());
        let mut offset = |byte| offsets.at(sentence.source, byte);
        let chain = |(probability, categories): (f64, Vec<&str>)| Chain {
            probability: probability as f32,
            categories: categories.into_iter().map(String::from).collect(),
        };
        Self {
            text: sentence.text().into(),
            start: offset(span.start),
            words: sentence.words().map(|word| OwnedWord::new(&word, &mut offset, options)).collect(),
            end: offset(span.end),
            span,
            chains: (options.nbest > 0).then(|| sentence.chains().map(chain).collect()),
        }
    }
}

/// A category for each word of a sentence.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Chain {
    /// Its probability among all the sentence's chains.
    pub probability: f32,
    /// The categories, such as `NOM`.
    pub categories: Vec<String>,
}

/// A [`Word`] that owns its data, with its chosen reading.
///
/// If [`Options::until`] leaves it several [`readings`](Self::readings), the chosen one is the likeliest from the word
/// alone, and is not serialised.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct OwnedWord {
    /// The word: the text's own characters, unless it is part of a multiword token.
    pub form: String,
    /// The multiword token that it is part of, if any.
    pub token: Option<String>,
    /// The bytes of its token in the text. They are not serialised.
    pub span: Range<usize>,
    /// Where its token starts, in characters.
    pub start: usize,
    /// Where its token ends, in characters.
    pub end: usize,
    /// The dictionary form.
    pub lemma: String,
    /// The category, such as `NOM`.
    pub category: String,
    /// The universal part of speech, such as `NOUN`.
    pub upos: String,
    /// The features.
    pub feats: Features,
    /// The stage that leaves it one reading.
    pub decided_by: DecidedBy,
    /// [`Word::confidence`], rounded down to four decimals.
    pub confidence: f64,
    /// If [`Options::until`] stopped tagging early, the readings that are left, likeliest first.
    pub readings: Option<Vec<OwnedReading>>,
    /// With [`Options::explain`], the readings that went, in order.
    pub removed: Option<Vec<OwnedRemoved>>,
    /// With [`Options::explain`], the heaviest contextual weights for the chosen reading.
    pub weights: Vec<Weight>,
}

impl OwnedWord {
    fn new(word: &Word, mut offset: impl FnMut(usize) -> usize, options: &Options) -> Self {
        let OwnedReading { lemma, category, upos, feats } = word.reading().into();
        Self {
            form: word.form().into(),
            token: word.token().map(String::from),
            span: word.span(),
            start: offset(word.span().start),
            end: offset(word.span().end),
            lemma,
            category,
            upos,
            feats,
            decided_by: word.decided_by(),
            confidence: rounded_confidence(word),
            readings: (options.until != Until::Priorities).then(|| word.readings().map(Into::into).collect()),
            removed: options.explain.then(|| word.removed().map(Into::into).collect()),
            weights: word.weights().to_vec(),
        }
    }
}

/// A word's confidence as JSON output has it.
pub fn rounded_confidence(word: &Word) -> f64 {
    f64::from((word.confidence() * 1e4).floor().min(1e4)) / 1e4
}

impl Serialize for OwnedWord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("form", &self.form)?;
        if let Some(token) = &self.token {
            map.serialize_entry("token", token)?;
        }
        map.serialize_entry("start", &self.start)?;
        map.serialize_entry("end", &self.end)?;
        if self.readings.as_ref().is_none_or(|left| left.len() == 1) {
            map.serialize_entry("lemma", &self.lemma)?;
            map.serialize_entry("category", &self.category)?;
            map.serialize_entry("upos", &self.upos)?;
            map.serialize_entry("feats", &self.feats)?;
            map.serialize_entry("decided_by", self.decided_by.name())?;
            map.serialize_entry("confidence", &self.confidence)?;
        }
        if let Some(readings) = &self.readings {
            map.serialize_entry("readings", readings)?;
        }
        if let Some(removed) = &self.removed {
            map.serialize_entry("removed", removed)?;
        }
        if !self.weights.is_empty() {
            map.serialize_entry("weights", &self.weights)?;
        }
        map.end()
    }
}

/// A [`Reading`] that owns its data.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct OwnedReading {
    /// The dictionary form. For the reading of a token as two words, both, as in `por+o`.
    pub lemma: String,
    /// The category, such as `NOM`.
    pub category: String,
    /// The universal part of speech, such as `NOUN`.
    pub upos: String,
    /// The features.
    pub feats: Features,
}

impl From<Reading<'_>> for OwnedReading {
    fn from(reading: Reading) -> Self {
        Self {
            lemma: reading.lemma().into(),
            category: reading.category().into(),
            upos: reading.upos().into(),
            feats: Features(reading.feats().into()),
        }
    }
}

/// A [`Removed`] that owns its data.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct OwnedRemoved {
    /// The reading.
    #[serde(flatten)]
    pub reading: OwnedReading,
    /// The id of the rule, or the name of the priority.
    pub rule: String,
    /// The rule's stage.
    #[serde(serialize_with = "stage_name")]
    pub stage: Stage,
    /// The pass of the loop, from 1.
    pub pass: u32,
    /// The reason, in plain words.
    pub why: String,
    /// The other words that the rule matched, as indexes into the sentence's.
    pub context: Vec<usize>,
}

impl From<Removed<'_>> for OwnedRemoved {
    fn from(removed: Removed) -> Self {
        Self {
            reading: removed.reading.into(),
            rule: removed.rule.into(),
            stage: removed.stage,
            pass: removed.pass,
            why: removed.why.into(),
            context: removed.context().collect(),
        }
    }
}

fn stage_name<S: Serializer>(stage: &Stage, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(stage.name())
}
