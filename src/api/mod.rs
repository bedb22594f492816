//! The tagger as programs see it. `lib.rs` exports these types.

pub mod deserialize;
pub mod document;
pub mod features;
mod idle_rules;
pub mod morphology;
#[allow(missing_docs, reason = "public only through `bindings`")]
pub mod offsets;
pub mod pool;
pub mod reasons;
pub mod sentence;
pub mod tagger;
pub mod tagging;
#[cfg(test)]
pub mod testing;
pub mod worker;
