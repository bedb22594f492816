//! An index of the constraints by the checks that they make on the target and on the two words to each side.
//!
//! A word's state opens some of each gate's columns. A constraint can act only where all six gates have its column
//! open, so finding the candidates is an AND of bit sets.

use serde::{Deserialize, Serialize};

use super::Constraint;
use super::automaton::{Automaton, Check};
use super::rule::Tier;
use crate::base::bits::{BitSet, ones};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Gate {
    /// The columns that are open to any word.
    open: BitSet,
    /// The checks that open others.
    pub checks: BitSet,
    /// By check: where its run of `blocks` starts.
    starts: Vec<u32>,
    blocks: Vec<(u32, u64)>,
}

impl Gate {
    /// `keys` gives, for each column, the checks of which any opens it; or `None` if it is always open.
    fn new(tests: usize, keys: Vec<Option<Vec<Check>>>) -> Self {
        let mut runs = vec![Vec::<(u32, u64)>::new(); Check::room(tests)];
        for (column, checks) in keys.iter().enumerate() {
            let (block, bit) = ((column / 64) as u32, 1 << (column % 64));
            for check in checks.iter().flatten() {
                match &mut runs[check.bit()][..] {
                    [.., (last, mask)] if *last == block => *mask |= bit,
                    _ => runs[check.bit()].push((block, bit)),
                }
            }
        }
        let ends = runs.iter().scan(0, |end, run| {
            *end += run.len() as u32;
            Some(*end)
        });
        Self {
            open: BitSet::from_fn(keys.len(), |column| keys[column].is_none()),
            checks: BitSet::from_fn(runs.len(), |check| !runs[check].is_empty()),
            starts: [0].into_iter().chain(ends).collect(),
            blocks: runs.concat(),
        }
    }

    /// Appends the columns that are open to a word that meets the checks in `met`.
    pub fn open_to(&self, met: &[u64], out: &mut Vec<u64>) {
        let start = out.len();
        out.extend_from_slice(&self.open.0);
        let columns = &mut out[start..];
        for (index, (met, checks)) in met.iter().zip(&self.checks.0).enumerate() {
            for check in ones(met & checks).map(|bit| index * 64 + bit) {
                for &(block, mask) in &self.blocks[self.starts[check] as usize..self.starts[check + 1] as usize] {
                    columns[block as usize] |= mask;
                }
            }
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Gates {
    /// By column: its constraint. Within a tier, those with like targets are together, so a word has few blocks to read.
    pub constraints: Vec<u32>,
    /// The first block of each tier, and the number of blocks. No block holds two tiers.
    pub tiers: [u32; Tier::ALL.len() + 1],
    /// The columns whose contexts match wherever the gates of the sides are open.
    pub exact: BitSet,
    /// The columns that ask more of their target than its gate does.
    pub several_checks: BitSet,
    /// Opened by a possible check on the test of what is removed.
    pub removes: Gate,
    pub target: Gate,
    /// On the left, then on the right: the nearer word, then the farther.
    pub sides: [[Gate; 2]; 2],
}

impl Gates {
    /// `group` gives a constraint's tier, and the key by which its column is chosen within that.
    pub fn new<K: Ord>(constraints: &[Constraint], tests: usize, group: impl Fn(&Constraint) -> (Tier, K)) -> Self {
        let mut sorted: Vec<_> = constraints.iter().map(group).zip(0u32..).collect();
        sorted.sort();
        let (mut order, mut tiers) = (Vec::new(), [0; Tier::ALL.len() + 1]);
        for tier in Tier::ALL {
            order.extend(sorted.iter().filter(|((own, _), _)| *own == tier).map(|found| found.1));
            order.resize(order.len().next_multiple_of(64), u32::MAX);
            tiers[tier as usize + 1] = (order.len() / 64) as u32;
        }
        // No gate opens the columns that fill a tier's last block.
        let columns: Vec<_> = order.iter().map(|&at| constraints.get(at as usize)).collect();
        let gate = |keys: &dyn Fn(&Constraint) -> Option<Vec<Check>>| {
            Gate::new(tests, columns.iter().map(|c| c.map_or(Some(Vec::new()), keys)).collect())
        };
        let those = |test: fn(&Constraint) -> bool| BitSet::from_fn(columns.len(), |at| columns[at].is_some_and(test));
        Self {
            tiers,
            exact: those(|c| is_short(&c.left) && is_short(&c.right)),
            several_checks: those(|c| c.checks.len() > 1),
            removes: gate(&|c| Some(vec![Check::new(c.removes, false)])),
            target: gate(&|c| c.checks.first().map(|&check| vec![check])),
            sides: [
                [0, 1].map(|depth| gate(&|c| keys(&c.left, depth))),
                [0, 1].map(|depth| gate(&|c| keys(&c.right, depth))),
            ],
            constraints: order,
        }
    }
}

/// The first checks of the positions that the word at `depth` may match, unless a match may end before it.
fn keys(context: &Automaton, depth: usize) -> Option<Vec<Check>> {
    let mut positions = context.first;
    for _ in 0..depth {
        if positions & context.last != 0 {
            return None;
        }
        positions = ones(positions).fold(0, |next, at| next | context.positions[at].follow);
    }
    (positions != 0).then(|| ones(positions).map(|at| context.positions[at].checks[0]).collect())
}

/// Whether a context is just up to two words, with one check on each.
fn is_short(context: &Automaton) -> bool {
    let shape = (context.first, context.last, context.positions.len());
    matches!(shape, (0, ..) | (1, 1, 1) | (1, 2, 2))
        && context.positions.iter().all(|position| position.checks.len() == 1 && position.follow & 1 == 0)
}
