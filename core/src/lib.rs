//! The pack compiler and the lexicon of the `linga` tagger.
//!
//! They are a crate of their own because `linga`'s build script runs them to compile the built-in pack. Use `linga`:
//! nothing here is a stable API.

#![deny(unsafe_code)]

pub mod base;
pub mod compiled;
pub mod lookup;
pub mod pack;
#[cfg(test)]
mod testing;
