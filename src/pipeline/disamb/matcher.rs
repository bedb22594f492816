//! Finds the first constraint of one tier that acts on a word.

use super::state::{Block, State, States};
use crate::base::bits::{BitSet, ones};
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::automaton::Automaton;
use crate::pack::grammar::index::Column;

pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;
/// The slots before the first word, and after the last: the edge, and what lies beyond it.
pub const MARGIN: usize = 2;

pub struct Matcher<'a> {
    pub rules: &'a RuleSet,
    pub states: &'a States,
    /// The words, between two margins. As context, a token that may be split shows its last word, and its first.
    pub slots: &'a [State],
    /// If given, only these rules act.
    pub only: Option<&'a BitSet>,
}

impl Matcher<'_> {
    /// The first constraint from `first` on that acts on the slot `at`.
    /// Extends `reach` to how many slots on each side the answer depends on.
    #[inline(always)]
    pub fn find(&self, at: usize, first: usize, reach: &mut [usize; 2]) -> Option<usize> {
        let (index, slots) = (&self.rules.index, &self.slots[at - MARGIN..=at + MARGIN]);
        let open = |slot: usize, side: usize, depth: usize| self.states.row(slots[slot].contexts[side].rows[depth]);
        let [far_left, left, right, far_right] =
            [open(0, LEFT, 1), open(1, LEFT, 0), open(3, RIGHT, 0), open(4, RIGHT, 1)];
        // Rows of one length need one check of bounds.
        let blocks = index.waiting.0.len();
        let [far_left, left, right, far_right] = [far_left, left, right, far_right].map(|row| &row[..blocks]);
        let (mut found, mut shut) = (usize::MAX, [0; 2]);
        for &Block(block, targets) in self.states.targets(&slots[MARGIN]) {
            let block = block as usize;
            let near = targets & left[block] & right[block];
            if near == 0 {
                continue;
            }
            let (far_left, far_right) = (far_left[block], far_right[block]);
            shut = [shut[LEFT] | near & !far_left, shut[RIGHT] | near & far_left & !far_right];
            for bit in ones(near & far_left & far_right) {
                let Column { constraint, is_exact } = index.columns[block * 64 + bit];
                let own = || &self.rules.constraints[constraint as usize];
                // The gates do not see that a token between may be two words.
                let is_seen = |side: usize| is_exact[side] && !may_split(&slots[1 + 2 * side]);
                if (first..found).contains(&(constraint as usize))
                    && self.only.is_none_or(|only| only.contains(own().rule as usize))
                    && (is_seen(LEFT) || self.matches::<LEFT>(&own().left, at, &mut reach[LEFT]))
                    && (is_seen(RIGHT) || self.matches::<RIGHT>(&own().right, at, &mut reach[RIGHT]))
                {
                    found = constraint as usize;
                }
            }
        }
        *reach = [LEFT, RIGHT].map(|side| reach[side].max(if shut[side] == 0 { 1 } else { MARGIN }));
        (found < usize::MAX).then_some(found)
    }

    /// The columns that the slot `at` and the two on each side of it leave open, whatever they would remove.
    pub fn open_columns(&self, at: usize) -> BitSet {
        let (index, mut open) = (&self.rules.index, Vec::new());
        index.target.open_to(self.states.met(self.slots[at].contexts[LEFT]).0, &mut open);
        for (slot, side, depth) in [(at - 2, LEFT, 1), (at - 1, LEFT, 0), (at + 1, RIGHT, 0), (at + 2, RIGHT, 1)] {
            let row = self.states.row(self.slots[slot].contexts[side].rows[depth]);
            open.iter_mut().zip(row).for_each(|(open, row)| *open &= row);
        }
        BitSet(open)
    }

    /// Whether both contexts of a constraint match around the slot `at`. If they do, and `reach` was nothing, it becomes
    /// the length of each match.
    pub fn acts(&self, constraint: usize, at: usize, reach: &mut [usize; 2]) -> bool {
        let constraint = &self.rules.constraints[constraint];
        self.matches::<LEFT>(&constraint.left, at, &mut reach[LEFT])
            && self.matches::<RIGHT>(&constraint.right, at, &mut reach[RIGHT])
    }

    /// Whether the words on one side of the slot `at` begin with a match of `context`.
    #[inline(never)]
    fn matches<const SIDE: usize>(&self, context: &Automaton, at: usize, reach: &mut usize) -> bool {
        let (mut expected, mut distance) = (context.first, 0);
        // What lies beyond the edge matches nothing, so the walk ends there.
        while expected != 0 {
            distance += 1;
            let slot = &self.slots[if SIDE == LEFT { at - distance } else { at + distance }];
            let (met, mut follow) = (self.states.met(slot.contexts[SIDE]), 0);
            for index in ones(expected) {
                let position = &context.positions[index];
                if !met.has(position.lead) || (position.checks.len() > 1 && !met.has_all(&position.checks)) {
                    continue;
                }
                if context.last >> index & 1 == 1 {
                    *reach = distance.max(*reach);
                    return true;
                }
                // To pass over a token that may be two words, both must match.
                if !may_split(slot) || self.states.met(slot.contexts[1 - SIDE]).has_all(&position.checks) {
                    follow |= position.follow;
                }
            }
            expected = follow;
        }
        *reach = distance.max(*reach);
        distance == 0
    }
}

/// Whether a slot shows different words to its two sides.
#[inline]
fn may_split(slot: &State) -> bool {
    slot.contexts[LEFT].met != slot.contexts[RIGHT].met
}
