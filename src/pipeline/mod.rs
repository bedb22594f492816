//! The stages, in order: `segment`, `lookup`, `disamb`, `priorities`. `analysis` takes a sentence through them.

pub mod analysis;
pub mod batch;
pub mod cohort;
pub mod disamb;
pub mod options;
pub mod overlay;
pub mod pretokenized;
pub mod priorities;
pub mod segment;
pub mod store;
#[cfg(test)]
mod tests;
