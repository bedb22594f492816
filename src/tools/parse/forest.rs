//! The packed forest: all the derivations of a line, with what they share stored once.
//!
//! Nothing here recurses, since a derivation may be thousands of nodes deep.

use std::cmp::Reverse;

use num_bigint::BigUint;

use super::grammar::{Grammar, SymbolId};
use super::tree::{Branch, NodeKind, Tree};
use super::{MAX_NODES, TooLarge};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(pub u32);

impl NodeId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Label {
    /// Each pack is the whole body of one of its rules.
    Symbol(SymbolId),
    /// The first parts of this rule. Each pack is a place where the last of them may begin.
    Prefix(usize),
    /// A match of this terminal. It has no pack.
    Leaf(usize),
}

/// One way to derive a node.
#[derive(Clone, Copy, Debug)]
pub struct PackedNode {
    pub before: Option<NodeId>,
    pub last: NodeId,
}

impl PackedNode {
    fn children(self) -> impl Iterator<Item = NodeId> {
        self.before.into_iter().chain([self.last])
    }
}

#[derive(Debug)]
pub struct Node {
    pub label: Label,
    pub start: usize,
    pub end: usize,
    pub packs: Vec<PackedNode>,
}

pub struct Forest<'g> {
    grammar: &'g Grammar,
    nodes: Vec<Node>,
    /// The nodes that some derivation has, each after its children, so the root is last.
    order: Vec<NodeId>,
}

impl<'g> Forest<'g> {
    pub(super) fn new(grammar: &'g Grammar, mut nodes: Vec<Node>, root: Option<NodeId>) -> Self {
        let (mut order, mut seen) = (Vec::new(), vec![false; nodes.len()]);
        let mut stack: Vec<_> = root.map(|root| (root, false)).into_iter().collect();
        while let Some((id, is_done)) = stack.pop() {
            if is_done {
                order.push(id);
            } else if !std::mem::replace(&mut seen[id.index()], true) {
                // This order lists the paper's derivations as the paper does, and settles ties.
                let mut packs = std::mem::take(&mut nodes[id.index()].packs);
                packs.sort_by_key(|pack| match &nodes[pack.last.index()] {
                    Node { label: Label::Prefix(rule), .. } => (Reverse(grammar.rules[*rule].body.len()), *rule),
                    last => (Reverse(0), last.start),
                });
                stack.push((id, true));
                let children = packs.iter().flat_map(|pack| pack.children());
                stack.extend(children.filter(|child| !seen[child.index()]).map(|child| (child, false)));
                nodes[id.index()].packs = packs;
            }
        }
        Self { grammar, nodes, order }
    }

    /// A value for each node that some derivation has, from those of its children.
    fn fold<T: Clone + Default>(&self, value: impl Fn(&Node, &[T]) -> T) -> Vec<T> {
        let mut values = vec![T::default(); self.nodes.len()];
        for id in &self.order {
            values[id.index()] = value(&self.nodes[id.index()], &values);
        }
        values
    }

    fn counts(&self) -> Vec<BigUint> {
        self.fold(|node, counts: &[BigUint]| {
            let mut sum = BigUint::from(u8::from(node.packs.is_empty()));
            for pack in &node.packs {
                match pack.before {
                    Some(before) => sum += &counts[before.index()] * &counts[pack.last.index()],
                    None => sum += &counts[pack.last.index()],
                }
            }
            sum
        })
    }

    /// How many derivations there are.
    pub fn count(&self) -> BigUint {
        self.order.last().map_or_else(BigUint::default, |root| self.counts().swap_remove(root.index()))
    }

    /// The heaviest derivation among those with the fewest nodes of `fewest`; of several, the first that is listed.
    pub fn best(&self, fewest: Option<SymbolId>) -> Result<Option<Tree>, TooLarge> {
        #[derive(Clone, Copy, Default)]
        struct Choice {
            /// The nodes of `fewest`, and the weight negated.
            cost: (usize, i64),
            pack: usize,
        }
        let Some(&root) = self.order.last() else { return Ok(None) };
        let choices = self.fold(|node, choices: &[Choice]| {
            let counted = matches!(node.label, Label::Symbol(symbol) if Some(symbol) == fewest);
            let each = node.packs.iter().enumerate().map(|(at, pack)| {
                let own = (usize::from(counted), -self.weight(pack));
                let costs = pack.children().map(|child| choices[child.index()].cost);
                Choice { cost: costs.fold(own, |sum, cost| (sum.0 + cost.0, sum.1 + cost.1)), pack: at }
            });
            each.min_by_key(|choice| choice.cost).unwrap_or_default()
        });
        self.tree(root, 0, |id, _| (choices[id.index()].pack, 0, 0)).map(Some)
    }

    /// The derivations, each built from its number when it is asked for.
    pub fn all(&self) -> impl Iterator<Item = Result<Tree, TooLarge>> + '_ {
        // No number that is ever reached can tell a larger count from this one.
        let counts: Vec<_> = self.counts().iter().map(|count| u64::try_from(count).unwrap_or(u64::MAX)).collect();
        let (root, total) = self.order.last().map_or((NodeId(0), 0), |&root| (root, counts[root.index()]));
        (0..total).map(move |number| {
            self.tree(root, number, |id, mut number| {
                for (at, pack) in self.nodes[id.index()].packs.iter().enumerate() {
                    let last = counts[pack.last.index()];
                    let ways = pack.before.map_or(last, |before| counts[before.index()].saturating_mul(last));
                    if number < ways {
                        return (at, number / last, number % last);
                    }
                    number -= ways;
                }
                unreachable!("a node's count is the sum over its packs")
            })
        })
    }

    /// The weight of the rule that a symbol's pack stands for; 0 for any other pack.
    fn weight(&self, pack: &PackedNode) -> i64 {
        match self.nodes[pack.last.index()].label {
            Label::Prefix(rule) => self.grammar.rules[rule].weight.into(),
            _ => 0,
        }
    }

    /// `choose` takes a node and the number of one of its derivations, and gives a pack and its children's numbers.
    fn tree(
        &self,
        root: NodeId,
        number: u64,
        choose: impl Fn(NodeId, u64) -> (usize, u64, u64),
    ) -> Result<Tree, TooLarge> {
        let mut branches = Vec::new();
        let mut stack = vec![(root, number, 0)];
        while let Some((id, number, mut depth)) = stack.pop() {
            let node = &self.nodes[id.index()];
            let words = node.start..node.end;
            if let Label::Leaf(terminal) = node.label {
                branches.push(Branch { kind: NodeKind::Leaf(terminal), words, depth });
            } else {
                let (at, before, last) = choose(id, number);
                let pack = &node.packs[at];
                if let Label::Symbol(symbol) = node.label {
                    branches.push(Branch {
                        kind: NodeKind::Symbol { symbol, weight: self.weight(pack) },
                        words,
                        depth,
                    });
                    depth += 1;
                }
                stack.push((pack.last, last, depth));
                stack.extend(pack.before.map(|id| (id, before, depth)));
            }
            if branches.len() > MAX_NODES {
                return Err(TooLarge::Nodes);
            }
        }
        Ok(Tree { branches })
    }
}
