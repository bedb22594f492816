//! A Portuguese part-of-speech tagger and lemmatiser that says why.
//!
//! Lookup gives each word all its readings, rules remove the impossible ones, and priorities choose among the rest.
//!
//! ```
//! let tagger = linga::Tagger::new();
//! let mut worker = tagger.worker();
//! let mut sentences = worker.tag("Eu gosto do mar.");
//! let mut lemmas = Vec::new();
//! while let Some(sentence) = sentences.next_sentence() {
//!     lemmas.extend(sentence.words().map(|word| word.reading().lemma().to_owned()));
//! }
//! assert_eq!(lemmas, ["eu", "gostar", "de", "o", "mar", "."]);
//! ```

#![deny(missing_docs, unsafe_code)]
// The front doors use parts of the stages that the library alone does not.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod api;
mod base;
#[doc(hidden)]
pub mod bindings;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod files;
mod io;
mod pack;
mod pipeline;
#[cfg(feature = "server")]
mod server;
mod tools;
#[cfg(feature = "learn")]
mod train;

pub use api::sentence::{DecidedBy, Reading, Removed, Sentence, Word};
pub use api::tagger::{Tagger, TaggerBuilder};
pub use api::worker::{Sentences, Worker};
pub use base::error::Error;
pub use pack::grammar::rule::Stage;
pub use pipeline::options::{Options, Until};
pub use pipeline::priorities::{Ties, Weight};
pub use pipeline::segment::Layout;
pub use tools::check::Finding;
#[cfg(feature = "tantivy")]
pub use tools::index::tokenizer::TantivyTokenizer;
pub use tools::index::{Term, TermOptions};
pub use tools::spell::{Analysis, Speller, Template};
