//! The tagger as programs see it. `lib.rs` exports these types.

pub mod sentence;
pub mod tagger;
#[cfg(test)]
pub mod testing;
pub mod worker;
