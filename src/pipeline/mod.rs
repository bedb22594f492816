//! The stages, in order: `segment`, `look_up`, `disamb` and `priorities`. `driver` takes sentences through the last two.

pub mod analysis;
pub mod cohort;
pub mod disamb;
pub mod driver;
mod emphasis;
mod growth;
mod interner;
pub mod look_up;
pub mod options;
pub mod pretokenized;
pub mod priorities;
pub mod segment;
pub mod store;
#[cfg(test)]
mod tests;
