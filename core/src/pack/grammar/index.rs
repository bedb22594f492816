//! An index of the constraints by the checks that they make on the target and on the two words to each side.
//!
//! Each constraint is a column, in the order in which they are tried. For each of those five places, a word has a row: a
//! bit set of the columns that accept it there. A constraint can act only where all five rows have its bit, so finding
//! the candidates is an AND. `docs/architecture.md` has a worked example.

use serde::{Deserialize, Serialize};

use super::Constraint;
use super::automaton::{Automaton, Check};
use crate::base::bits::{BitSet, ones};

/// Gives the row of a word for one place.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ContextFilter {
    /// The columns that accept any word.
    open: BitSet,
    /// The checks that the other columns ask for.
    pub checks: BitSet,
    /// By check: where its run of `blocks` starts.
    starts: Vec<u32>,
    /// The columns that a check satisfies: the number of a block of 64, and their bits in it.
    blocks: Vec<(u32, u64)>,
}

impl ContextFilter {
    /// `keys` gives, for each column, the checks of which any satisfies it; or `None` if it accepts any word.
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

    /// Sets in `row` the columns that accept a word which satisfies these checks.
    pub fn fill(&self, satisfied: &[u64], row: &mut [u64]) {
        row[..self.open.0.len()].copy_from_slice(&self.open.0);
        for (index, (satisfied, checks)) in satisfied.iter().zip(&self.checks.0).enumerate() {
            for check in ones(satisfied & checks).map(|bit| index * 64 + bit) {
                for &(block, mask) in &self.blocks[self.starts[check] as usize..self.starts[check + 1] as usize] {
                    row[block as usize] |= mask;
                }
            }
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Column {
    /// An index into the constraints.
    pub constraint: u32,
    /// The constraint's test on the readings that go.
    pub removes: u32,
    /// For each side: whether the context matches wherever the rows of that side accept its words.
    pub is_exact: [bool; 2],
}

/// Finds the constraints that would remove some of a word's readings, but not all.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct TargetIndex {
    pub columns: Vec<Column>,
    /// By the test on what is removed, as a possible check.
    pub removes: ContextFilter,
    /// By the first check on the target.
    pub first_check: ContextFilter,
    /// The columns that have more checks on the target than that.
    pub several_checks: BitSet,
}

impl TargetIndex {
    fn new(constraints: &[Constraint], tests: usize, wanted: impl Fn(&Constraint) -> bool) -> Self {
        let own: Vec<_> = (0..).zip(constraints).filter(|found| wanted(found.1)).collect();
        let column = |&(constraint, c): &(u32, &Constraint)| Column {
            constraint,
            removes: c.removes,
            is_exact: [&c.left, &c.right].map(is_short),
        };
        let filter = |key: fn(&Constraint) -> Option<Check>| {
            ContextFilter::new(tests, own.iter().map(|found| key(found.1).map(|check| vec![check])).collect())
        };
        Self {
            columns: own.iter().map(column).collect(),
            removes: filter(|c| Some(Check::new(c.removes, false))),
            first_check: filter(|c| c.checks.first().copied()),
            several_checks: BitSet::from_fn(own.len(), |at| own[at].1.checks.len() > 1),
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct RuleIndex {
    pub targets: TargetIndex,
    /// On the left, then on the right: the nearer word, then the farther.
    pub sides: [[ContextFilter; 2]; 2],
    /// The columns that ask for a certainty about their target, and so may come to act on it once it has lost readings.
    pub waiting: BitSet,
    /// The constraints with no context, if those are applied to every word before the others. It has columns of its own.
    pub context_free: TargetIndex,
}

impl RuleIndex {
    pub fn new(constraints: &[Constraint], tests: usize, context_free_first: bool) -> Self {
        let goes_first = |c: &Constraint| context_free_first && c.left.first == 0 && c.right.first == 0;
        let is_waiting = |c: &Constraint| c.checks.iter().any(|check| check.is_certain());
        let targets = TargetIndex::new(constraints, tests, |c| !goes_first(c) || is_waiting(c));
        let own: Vec<_> = targets.columns.iter().map(|column| &constraints[column.constraint as usize]).collect();
        let side = |context: fn(&Constraint) -> &Automaton| {
            [0, 1].map(|depth| ContextFilter::new(tests, own.iter().map(|c| keys(context(c), depth)).collect()))
        };
        Self {
            sides: [side(|c| &c.left), side(|c| &c.right)],
            waiting: BitSet::from_fn(own.len(), |at| is_waiting(own[at])),
            context_free: TargetIndex::new(constraints, tests, goes_first),
            targets,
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

/// Whether the rows say all that a context does: it has up to two words, each with one check or a choice of such.
fn is_short(context: &Automaton) -> bool {
    let follow = |at: usize| context.positions[at].follow;
    let second = ones(context.first).fold(0, |next, at| next | follow(at));
    let ends_at_once = context.first & !context.last == 0;
    let ends_next = context.first & context.last == 0
        && second & !context.last == 0
        && ones(context.first).all(|at| follow(at) == second);
    (ends_at_once || ends_next) && context.positions.iter().all(|position| position.checks.len() == 1)
}
