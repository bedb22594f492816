//! What is built on the tagger. A tool adds its own methods to `Worker`, and keeps its own state there.

pub mod batch;
pub mod check;
pub mod index;
#[cfg(feature = "mark")]
pub mod mark;
pub mod parse;
pub mod relations;
pub mod spell;
