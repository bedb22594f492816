//! One derivation.

use std::ops::Range;

use super::grammar::SymbolId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    /// With the weight of the rule that derives it.
    Symbol { symbol: SymbolId, weight: i64 },
    /// An index into the grammar's terminals.
    Leaf(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub kind: NodeKind,
    pub words: Range<usize>,
    pub depth: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// Each before its children.
    pub branches: Vec<Branch>,
}

impl Tree {
    /// The sum of its rules' weights.
    pub fn weight(&self) -> i64 {
        self.branches.iter().map(|b| if let NodeKind::Symbol { weight, .. } = b.kind { weight } else { 0 }).sum()
    }

    /// How many nodes of `wanted` it has.
    pub fn nodes(&self, wanted: SymbolId) -> usize {
        self.branches.iter().filter(|b| matches!(b.kind, NodeKind::Symbol { symbol, .. } if symbol == wanted)).count()
    }

    /// All that is below the branch `at`.
    pub fn below(&self, at: usize) -> impl Iterator<Item = &Branch> {
        self.branches[at + 1..].iter().take_while(move |branch| branch.depth > self.branches[at].depth)
    }
}
