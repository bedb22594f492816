//! The `index` job: the terms and the descriptors of a text, and the forms that search engines take them in.

mod cache;
#[cfg(feature = "cli")]
pub mod descriptors;
#[cfg(feature = "cli")]
pub mod elasticsearch;
mod homographs;
mod keep;
#[cfg(feature = "cli")]
pub mod postgres;
#[cfg(feature = "cli")]
pub mod query;
mod stems;
mod terms;
#[cfg(feature = "tantivy")]
pub mod tokenizer;
mod variants;
mod word;

pub use self::keep::KeptWords;
pub use self::stems::Stems;
#[cfg(feature = "cli")]
pub(crate) use self::terms::{SentenceTerms, TermSettings, each_sentence};
pub use self::terms::{Term, TermOptions};
use crate::lookup::entry::Reading;
use crate::pack::Pack;
use crate::pack::indexing::Part;

/// Terms are cut to this many characters, since search engines refuse very long ones.
const LONGEST_TERM: usize = 255;

/// What a query asks of a document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
#[cfg(feature = "cli")]
pub enum Match {
    /// Any of its words.
    #[default]
    Any,
    All,
    /// All its words, in order and as far apart.
    Phrase,
}

/// Whether the pack gives a reading this part.
fn plays(pack: &Pack, reading: &Reading, part: Part) -> bool {
    pack.indexing.plays(part, &reading.subject(&pack.tagset), &pack.tagset)
}
