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

mod atomic;
mod batch;
#[doc(hidden)]
pub mod bindings;
mod bits;
mod chars;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod cohort;
mod compiled;
mod dictionaries;
mod disamb;
mod error;
#[cfg(feature = "learn")]
mod eval;
#[allow(missing_docs, reason = "public only through `bindings`")]
mod formats;
mod given;
mod index;
mod input;
#[cfg(feature = "learn")]
mod learn;
mod lookup;
#[cfg(feature = "mark")]
mod mark;
#[allow(missing_docs, reason = "public only through `bindings`")]
mod named;
mod options;
mod pack;
mod parallel;
mod parse;
mod priorities;
mod relations;
mod segment;
mod sentence;
#[cfg(feature = "server")]
mod server;
mod spell;
#[allow(missing_docs, reason = "public only through `bindings`")]
mod stream;
mod tagger;
#[cfg(test)]
mod testing;
mod text;
#[cfg(feature = "learn")]
mod treebank;
mod worker;

pub use check::Finding;
pub use error::Error;
#[cfg(feature = "tantivy")]
pub use index::tokenizer::TantivyTokenizer;
pub use index::{Term, TermOptions};
pub use options::{Options, Until};
pub use pack::grammar::rule::Stage;
pub use priorities::{Ties, Weight};
pub use segment::Layout;
pub use sentence::{DecidedBy, Reading, Removed, Sentence, Word};
pub use spell::{Analysis, Speller, Template};
pub use tagger::{Tagger, TaggerBuilder};
pub use worker::{Sentences, Worker};
