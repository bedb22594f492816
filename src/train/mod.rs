//! Learning a pack from labelled text, and measuring one.

pub mod eval;
pub mod learn;
pub mod treebank;
