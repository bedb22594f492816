//! Results that own their data. Their serialisation defines the JSON of the command and of the service, and its schema.

use std::ops::Range;

use serde::{Deserialize, Serialize, Serializer};

use super::features::Features;
use super::offsets::Offsets;
use super::sentence::{DecidedBy, Reading, Removed, Sentence, Word};
use crate::pack::grammar::rule::Stage;
use crate::pipeline::options::{Options, Until};
use crate::pipeline::priorities::Weight;

/// A tagged text. Its JSON is that of `linga tag --format json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Tagged))]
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Sentence))]
pub struct OwnedSentence {
    /// The sentence as the text has it.
    pub text: String,
    /// Its bytes in the text. They are not serialised, and only a whole [`Document`] gets them back.
    #[serde(skip)]
    pub span: Range<usize>,
    /// Where it starts, in characters.
    pub start: usize,
    /// Where it ends, in characters.
    pub end: usize,
    /// Its words, with contractions and clitics split.
    #[cfg_attr(feature = "cli", schema(value_type = Vec<WordFields>))]
    pub words: Vec<OwnedWord>,
    /// With [`Options::nbest`], the likeliest chains of categories.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chains: Option<Vec<Chain>>,
}

impl OwnedSentence {
    pub(super) fn new(sentence: &Sentence, offsets: &mut Offsets) -> Self {
        let (span, options) = (sentence.span(), sentence.options());
        let mut offset = |byte| offsets.at(sentence.source, byte);
        Self {
            text: sentence.text().into(),
            start: offset(span.start),
            words: sentence
                .words()
                .map(|word| OwnedWord::new(&word, [offset(word.span().start), offset(word.span().end)], options))
                .collect(),
            end: offset(span.end),
            span,
            chains: Chain::of(sentence),
        }
    }
}

/// A category for each word of a sentence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Chain))]
pub struct Chain {
    /// Its probability among all the sentence's chains.
    pub probability: f32,
    /// The categories, such as `NOM`.
    pub categories: Vec<String>,
}

impl Chain {
    /// The chains of a sentence, if its options asked for any.
    pub(crate) fn of(sentence: &Sentence) -> Option<Vec<Self>> {
        let chain = |(probability, categories): (f64, Vec<&str>)| Self {
            probability: probability as f32,
            categories: categories.into_iter().map(String::from).collect(),
        };
        (sentence.options().nbest > 0).then(|| sentence.chains().map(chain).collect())
    }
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
    /// With [`Options::explain`], the category in words.
    pub category_name: Option<String>,
    /// With [`Options::explain`], the features in words.
    pub feats_name: Option<String>,
}

impl OwnedWord {
    pub(crate) fn new(word: &Word, [start, end]: [usize; 2], options: &Options) -> Self {
        let OwnedReading { lemma, category, upos, feats } = word.reading().into();
        Self {
            form: word.form().into(),
            token: word.token().map(String::from),
            span: word.span(),
            start,
            end,
            lemma,
            category,
            upos,
            feats,
            decided_by: word.decided_by(),
            confidence: rounded_confidence(word),
            readings: (options.until != Until::Priorities).then(|| word.readings().map(Into::into).collect()),
            removed: options.explain.then(|| word.removed().map(Into::into).collect()),
            weights: word.weights().to_vec(),
            category_name: options.explain.then(|| word.reading().category_name(options.explain_in)),
            feats_name: options.explain.then(|| word.reading().feats_name(options.explain_in)),
        }
    }
}

/// A word's confidence as JSON output has it.
pub fn rounded_confidence(word: &Word) -> f64 {
    f64::from((word.confidence() * 1e4).floor().min(1e4)) / 1e4
}

/// A word. With `until`, one that is still ambiguous has `readings` and no reading of its own.
#[derive(Serialize)]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Word))]
struct WordFields<'a> {
    form: &'a str,
    /// The multiword token that the word is part of, and whose span it has.
    #[serde(skip_serializing_if = "Option::is_none")]
    token: Option<&'a str>,
    start: usize,
    end: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    lemma: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    category: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upos: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "cli", schema(value_type = Option<std::collections::BTreeMap<String, String>>))]
    feats: Option<&'a Features>,
    /// With `explain`: the category in words.
    #[serde(skip_serializing_if = "Option::is_none")]
    category_name: Option<&'a str>,
    /// With `explain`: the features in words.
    #[serde(skip_serializing_if = "Option::is_none")]
    feats_name: Option<&'a str>,
    /// `lookup`, `constraints` or `priorities`.
    #[serde(skip_serializing_if = "Option::is_none")]
    decided_by: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "cli", schema(minimum = 0, maximum = 1))]
    confidence: Option<f64>,
    /// With `until`: all that survive that stage.
    #[serde(skip_serializing_if = "Option::is_none")]
    readings: Option<&'a [OwnedReading]>,
    /// With `explain`.
    #[serde(skip_serializing_if = "Option::is_none")]
    removed: Option<&'a [OwnedRemoved]>,
    /// With `explain`: the contextual features that weighed most.
    #[serde(skip_serializing_if = "Option::is_none")]
    weights: Option<&'a [Weight]>,
}

impl Serialize for OwnedWord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let settled = self.readings.as_ref().is_none_or(|left| left.len() == 1).then_some(self);
        let fields = WordFields {
            form: &self.form,
            token: self.token.as_deref(),
            start: self.start,
            end: self.end,
            lemma: settled.map(|word| &*word.lemma),
            category: settled.map(|word| &*word.category),
            upos: settled.map(|word| &*word.upos),
            feats: settled.map(|word| &word.feats),
            category_name: settled.and_then(|word| word.category_name.as_deref()),
            feats_name: settled.and_then(|word| word.feats_name.as_deref()),
            decided_by: settled.map(|word| word.decided_by.name()),
            confidence: settled.map(|word| word.confidence),
            readings: self.readings.as_deref(),
            removed: self.removed.as_deref(),
            weights: Some(&self.weights[..]).filter(|weights| !weights.is_empty()),
        };
        fields.serialize(serializer)
    }
}

/// A [`Reading`] that owns its data.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Reading))]
pub struct OwnedReading {
    /// The dictionary form. For the reading of a token as two words, both, as in `por+o`.
    pub lemma: String,
    /// The category, such as `NOM`.
    pub category: String,
    /// The universal part of speech, such as `NOUN`.
    pub upos: String,
    /// The features.
    #[cfg_attr(feature = "cli", schema(value_type = std::collections::BTreeMap<String, String>))]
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
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema), schema(as = Removed))]
pub struct OwnedRemoved {
    /// The reading.
    #[serde(flatten)]
    pub reading: OwnedReading,
    /// Its category in words.
    #[serde(default)]
    #[cfg_attr(feature = "cli", schema(required))]
    pub category_name: String,
    /// Its features in words.
    #[serde(default)]
    #[cfg_attr(feature = "cli", schema(required))]
    pub feats_name: String,
    /// The id of the rule, or the name of the priority.
    pub rule: String,
    /// The rule's stage.
    #[serde(serialize_with = "stage_name", deserialize_with = "super::deserialize::stage")]
    #[cfg_attr(feature = "cli", schema(value_type = String))]
    pub stage: Stage,
    /// The pass of the loop, from 1.
    pub pass: u32,
    /// The reason, about this very sentence.
    #[serde(default)]
    #[cfg_attr(feature = "cli", schema(required))]
    pub why: String,
    /// The other words that the rule matched, or that weighed most, as indexes into the sentence's.
    #[serde(default)]
    #[cfg_attr(feature = "cli", schema(required))]
    pub context: Vec<usize>,
}

impl From<Removed<'_>> for OwnedRemoved {
    fn from(removed: Removed) -> Self {
        Self {
            reading: removed.reading.into(),
            category_name: removed.reading.category_name(removed.language),
            feats_name: removed.reading.feats_name(removed.language),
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
