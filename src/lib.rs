//! A Portuguese part-of-speech tagger and lemmatiser that says why.
//!
//! ```
//! let document = linga::Tagger::new().tag("Eu gosto do mar.");
//! let lemmas: Vec<_> = document.words().map(|word| &word.lemma).collect();
//! assert_eq!(lemmas, ["eu", "gostar", "de", "o", "mar", "."]);
//! ```
//!
//! Lookup gives each word all its readings, rules remove the impossible ones, and priorities choose among the rest.
//!
//! | to | call |
//! |---|---|
//! | get a [`Document`] to keep, send or serialise | [`Tagger::tag`], or [`Tagger::tag_with`] and its [`Options`] |
//! | iterate over sentences | [`Tagger::sentences`] |
//! | tag your own tokens | [`Tagger::tag_tokens`] |
//! | list a word's readings, or a lemma's forms | [`Tagger::analyze`], [`Tagger::generate`] |
//! | add words and rules, or load another pack | [`Tagger::builder`] |
//! | index, check grammar, or check spelling | [`Worker::terms`], [`Worker::check`], [`Speller`] |
//! | tell errors apart | [`Error::kind`] |
//!
//! For the most speed, a [`Worker`] lends views of its own buffers, and allocates nothing for a word that it knows:
//!
//! ```
//! let mut worker = linga::Tagger::new().worker();
//! let mut sentences = worker.tag("Eu gosto do mar.");
//! while let Some(sentence) = sentences.next_sentence() {
//!     assert_eq!(sentence.words().filter(|word| word.reading().upos() == "VERB").count(), 1);
//! }
//! ```

#![deny(missing_docs, unsafe_code)]

mod api;
#[doc(hidden)]
pub mod bindings;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod files;
mod io;
mod pipeline;
#[cfg(feature = "cli")]
mod server;
mod tools;
#[cfg(feature = "cli")]
mod train;

use linga_core::{base, lookup, pack};

pub use api::document::{Chain, Document, OwnedReading, OwnedRemoved, OwnedSentence, OwnedWord};
pub use api::features::Features;
pub use api::morphology::WordForm;
pub use api::sentence::{DecidedBy, Reading, Removed, Sentence, Word};
pub use api::tagger::{Tagger, TaggerBuilder};
pub use api::tagging::OwnedSentences;
pub use api::worker::{Sentences, Worker};
pub use base::error::{Error, ErrorKind};
pub use pack::grammar::rule::Stage;
pub use pipeline::options::{Language, Options, Until};
pub use pipeline::priorities::{Ties, Weight};
pub use pipeline::segment::Layout;
pub use tools::check::Finding;
#[cfg(feature = "tantivy")]
pub use tools::index::tokenizer::TantivyTokenizer;
pub use tools::index::{KeptWords, Stems, Term, TermOptions};
pub use tools::spell::{Analysis, Speller, Template};
