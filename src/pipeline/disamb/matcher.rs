//! Finds the first constraint that acts on a word.

use std::ops::Range;

use super::state::{Block, Face, State, States};
use crate::base::bits::{BitSet, ones};
use crate::pack::grammar::Grammar;
use crate::pack::grammar::automaton::Automaton;
use crate::pipeline::segment::LONGEST_SENTENCE;

pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;
/// The slots before the first word, and after the last: the edge, and what lies beyond it.
pub const MARGIN: usize = 2;

/// A word or an edge of the sentence, as the rules see it.
#[derive(Clone, Copy)]
pub struct Slot {
    pub state: State,
    /// As context on the left of a target, and on the right. A token that may be split shows its last word, and its first.
    pub faces: [Face; 2],
    pub may_split: bool,
    /// This many tiers have been tried on it, and nothing that they looked at has changed since.
    pub tried: usize,
    /// How many slots to its left and right those constraints looked at.
    pub reach: [usize; 2],
}

impl Slot {
    pub fn new(state: State) -> Self {
        Self { state, faces: state.faces, may_split: false, tried: 0, reach: [1; 2] }
    }
}

pub struct Matcher<'a> {
    pub grammar: &'a Grammar,
    pub states: &'a States,
    pub slots: &'a [Slot],
    /// If given, only these constraints act.
    pub only: Option<&'a BitSet>,
}

impl Matcher<'_> {
    /// The first constraint from `first` on, among those of `tiers`, that acts on the slot `at`.
    /// Extends `reach` to the slots that the answer depends on.
    #[inline]
    pub fn find(&self, at: usize, tiers: Range<usize>, first: usize, reach: &mut [usize; 2]) -> Option<usize> {
        let (gates, slots) = (&self.grammar.gates, &self.slots[at - MARGIN..=at + MARGIN]);
        let open = |slot: usize, side: usize, depth: usize| self.states.row(slots[slot].faces[side].gates[depth]);
        let [far_left, left, right, far_right] =
            [open(0, LEFT, 1), open(1, LEFT, 0), open(3, RIGHT, 0), open(4, RIGHT, 1)];
        let gates_suffice = !slots[1].may_split && !slots[3].may_split;
        let mut found = usize::MAX;
        let mut shut = [0; 2];
        for &Block(block, targets) in self.states.targets(&slots[MARGIN].state, tiers) {
            let block = block as usize;
            let near = targets & left.block(block) & right.block(block);
            if near == 0 {
                continue;
            }
            let (far_left, far_right) = (far_left.block(block), far_right.block(block));
            shut = [shut[LEFT] | near & !far_left, shut[RIGHT] | near & far_left & !far_right];
            for column in ones(near & far_left & far_right).map(|bit| block * 64 + bit) {
                let index = gates.constraints[column] as usize;
                if (first..found).contains(&index)
                    && self.only.is_none_or(|only| only.contains(index))
                    && ((gates_suffice && gates.exact.contains(column)) || self.acts(index, at, reach))
                {
                    found = index;
                }
            }
        }
        *reach = [LEFT, RIGHT].map(|side| reach[side].max(if shut[side] == 0 { 1 } else { MARGIN }));
        (found < usize::MAX).then_some(found)
    }

    /// Whether both contexts of a constraint match around the slot `at`.
    pub fn acts(&self, index: usize, at: usize, reach: &mut [usize; 2]) -> bool {
        let constraint = &self.grammar.constraints[index];
        self.matches(&constraint.left, at, LEFT, &mut reach[LEFT])
            && self.matches(&constraint.right, at, RIGHT, &mut reach[RIGHT])
    }

    /// Whether the words on one side of the slot `at` begin with a match of `context`.
    #[inline]
    fn matches(&self, context: &Automaton, at: usize, side: usize, reach: &mut usize) -> bool {
        let mut expected = context.first;
        if expected == 0 {
            return true;
        }
        // What lies beyond the edge matches nothing, so the walk ends there.
        for distance in 1..=LONGEST_SENTENCE {
            let slot = &self.slots[if side == LEFT { at - distance } else { at + distance }];
            *reach = distance.max(*reach);
            let mut follow = 0;
            for index in ones(expected) {
                let position = &context.positions[index];
                if !self.states.meets(slot.faces[side], &position.checks) {
                    continue;
                }
                if context.last >> index & 1 == 1 {
                    return true;
                }
                // To pass over a token that may be two words, both must match.
                if !slot.may_split || self.states.meets(slot.faces[1 - side], &position.checks) {
                    follow |= position.follow;
                }
            }
            if follow == 0 {
                break;
            }
            expected = follow;
        }
        false
    }
}
