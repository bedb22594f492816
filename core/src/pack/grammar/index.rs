//! An index of the constraints by the checks that they make on the target and on the two words to each side.
//!
//! A word's state opens some of each gate's columns. A constraint can act only where all six gates have its column
//! open, so finding the candidates is an AND of bit sets.

use serde::{Deserialize, Serialize};

use super::Constraint;
use super::automaton::{Automaton, Check};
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

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Column {
    pub constraint: u32,
    /// For each side: whether the context matches wherever that side's gates are open.
    pub is_exact: [bool; 2],
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct RuleIndex {
    /// Those with like targets are together, so a word has few blocks of 64 columns to read.
    pub columns: Vec<Column>,
    /// The columns that ask for a certainty about their target, and so may come to act on it once it has lost readings.
    pub waiting: BitSet,
    /// The columns that have no context, if those are to be applied before the others.
    pub lone: Option<BitSet>,
    /// The columns that ask more of their target than its gate does.
    pub several_checks: BitSet,
    /// Opened by a possible check on the test of what is removed.
    pub removes: Gate,
    pub target: Gate,
    /// On the left, then on the right: the nearer word, then the farther.
    pub sides: [[Gate; 2]; 2],
}

impl RuleIndex {
    /// `group` gives the key by which a constraint's column is chosen.
    pub fn new<K: Ord>(constraints: &[Constraint], tests: usize, group: impl Fn(&Constraint) -> K) -> Self {
        let mut sorted: Vec<_> = constraints.iter().map(group).zip(0u32..).collect();
        sorted.sort();
        let order: Vec<_> = sorted.into_iter().map(|found| found.1).collect();
        let columns: Vec<_> = order.iter().map(|&at| &constraints[at as usize]).collect();
        let gate = |keys: &dyn Fn(&Constraint) -> Option<Vec<Check>>| {
            Gate::new(tests, columns.iter().map(|c| keys(c)).collect())
        };
        let those = |test: fn(&Constraint) -> bool| BitSet::from_fn(columns.len(), |at| test(columns[at]));
        let column =
            |(&constraint, c): (&u32, &&Constraint)| Column { constraint, is_exact: [&c.left, &c.right].map(is_short) };
        Self {
            waiting: those(|c| c.checks.iter().any(|check| check.is_certain())),
            lone: None,
            several_checks: those(|c| c.checks.len() > 1),
            removes: gate(&|c| Some(vec![Check::new(c.removes, false)])),
            target: gate(&|c| c.checks.first().map(|&check| vec![check])),
            sides: [
                [0, 1].map(|depth| gate(&|c| keys(&c.left, depth))),
                [0, 1].map(|depth| gate(&|c| keys(&c.right, depth))),
            ],
            columns: order.iter().zip(&columns).map(column).collect(),
        }
    }

    /// Has the constraints with no context applied before the others.
    pub fn put_lone_first(&mut self, constraints: &[Constraint]) {
        let is_lone = |c: &Constraint| c.left.first == 0 && c.right.first == 0;
        let lone =
            BitSet::from_fn(self.columns.len(), |at| is_lone(&constraints[self.columns[at].constraint as usize]));
        self.lone = Some(lone);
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

/// Whether the gates say all that a context does: it has up to two words, each with one check or a choice of such.
fn is_short(context: &Automaton) -> bool {
    let follow = |at: usize| context.positions[at].follow;
    let second = ones(context.first).fold(0, |next, at| next | follow(at));
    let ends_at_once = context.first & !context.last == 0;
    let ends_next = context.first & context.last == 0
        && second & !context.last == 0
        && ones(context.first).all(|at| follow(at) == second);
    (ends_at_once || ends_next) && context.positions.iter().all(|position| position.checks.len() == 1)
}
