//! PEN: a weighted Earley parser over tagged text. `docs/parsing.md` describes its grammars.

mod earley;
mod forest;
pub mod grammar;
pub mod read;
mod terminal;
#[cfg(test)]
mod tests;
pub mod tree;
pub mod write;

pub use self::earley::Budget;
pub use self::forest::Forest;
use self::grammar::Grammar;
pub use self::terminal::Phrase;

/// The longest line that is parsed.
pub const MAX_WORDS: usize = 500;
pub const MAX_BYTES: usize = 20_000;
/// The most work that one line may take, which also bounds its forest.
pub const MAX_STEPS: usize = 2_000_000;
/// The largest derivation that is written out.
pub const MAX_NODES: usize = 10_000;

/// A line that is refused for its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TooLarge {
    #[error("the line has more than {MAX_BYTES} bytes")]
    Bytes,
    #[error("the line has more than {MAX_WORDS} words")]
    Words,
    #[error("parsing takes more than {MAX_STEPS} steps; shorten the text, or make the grammar less ambiguous")]
    Steps,
    #[error("a derivation has more than {MAX_NODES} nodes")]
    Nodes,
}

/// All the derivations of `phrase`.
pub fn parse<'g>(grammar: &'g Grammar, phrase: &Phrase, budget: &mut Budget) -> Result<Forest<'g>, TooLarge> {
    earley::parse(grammar, phrase.len(), |terminal, at| phrase.scan(terminal, at), budget)
}
