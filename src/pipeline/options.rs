//! What to do with a text.

use crate::pipeline::priorities::Ties;
use crate::pipeline::segment::Layout;

/// The most chains that [`Options::nbest`] may ask for.
pub(crate) const MAX_CHAINS: usize = 1000;

/// The last stage to run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Until {
    /// Each word keeps all its readings.
    Lookup,
    /// Each word keeps the readings that the DISAMB loop leaves.
    Constraints,
    /// Each word gets one reading.
    #[default]
    Priorities,
}

/// A language of explanation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    #[strum(serialize = "en")]
    English,
    /// Portuguese, with the terms of school grammar.
    #[strum(serialize = "pt")]
    Portuguese,
}

/// Options for tagging. Start from the default and set fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// How the text marks its sentences and tokens.
    pub layout: Layout,
    /// The last stage to run.
    pub until: Until,
    /// How the readings that the loop leaves are ranked.
    pub ties: Ties,
    /// Whether to record why each reading went.
    pub explain: bool,
    /// With `explain`, the language of the reasons, and of the names of categories and features.
    pub explain_in: Language,
    /// How many of the likeliest chains of categories to list for each sentence, up to 1000.
    pub nbest: usize,
    /// Whether accents are written as digits, as in the LINGA paper (`PA1RA`).
    pub digit_accents: bool,
}
