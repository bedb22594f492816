//! What is built on the tagger. A tool adds its own methods to `Worker`, and keeps its own state there.

#[cfg(feature = "cli")]
pub mod batch;
pub mod check;
#[cfg(feature = "cli")]
pub mod find;
pub mod index;
#[cfg(feature = "cli")]
pub mod mark;
#[cfg(feature = "cli")]
pub mod parse;
#[cfg(feature = "cli")]
pub mod relations;
pub mod spell;
#[cfg(feature = "cli")]
mod sweep;
