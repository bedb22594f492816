//! Finds the first constraint of one tier that acts on a word.

use super::states::{State, States};
use super::views::{Line, Row, View};
use crate::base::bits::{BitSet, ones};
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::automaton::Automaton;
use crate::pack::grammar::index::Column;

pub const LEFT: usize = 0;
pub const RIGHT: usize = 1;
/// The slots before the first word, and after the last: the edge, and what lies beyond it.
pub const MARGIN: usize = 2;

/// How many words to the left of a target, and to its right, a result depends on.
pub type Reach = [u32; 2];

pub struct Matcher<'a> {
    pub rules: &'a RuleSet,
    pub states: &'a States,
    /// The words, between two margins.
    pub slots: &'a [State],
    /// If given, only these rules act.
    pub only: Option<&'a BitSet>,
}

impl Matcher<'_> {
    #[inline(always)]
    fn view(&self, slot: usize) -> &View {
        &self.slots[slot].view
    }

    /// The rows of the two slots before `at`, and of the two after it.
    #[inline(always)]
    fn context_rows(&self, at: usize) -> [Row; 4] {
        let slots = &self.slots[at - MARGIN..=at + MARGIN];
        let row = |slot: usize, side: usize, depth: usize| slots[slot].view.contexts[side].rows[depth];
        [row(0, LEFT, 1), row(1, LEFT, 0), row(3, RIGHT, 0), row(4, RIGHT, 1)]
    }

    /// The first column from `first` on whose constraint acts on the slot `at`. It extends `reach`.
    #[inline(always)]
    pub fn find(&self, at: usize, first: usize, reach: &mut Reach) -> Option<(usize, Column)> {
        let (views, targets, rows) = (&self.states.views, self.view(at).targets, self.context_rows(at));
        for line in first / Line::COLUMNS..Line::count(self.rules) {
            let (own, far_left, left) =
                (views.line(targets, line), views.line(rows[0], line), views.line(rows[1], line));
            let (right, far_right) = (views.line(rows[2], line), views.line(rows[3], line));
            // The columns that all five rows have, a bit for each block that has any, and those that only a farther
            // word refuses.
            let (mut open, mut blocks, mut refused) = ([0; 8], 0u32, 0);
            for block in 0..open.len() {
                let near = own[block] & left[block] & right[block];
                open[block] = near & far_left[block] & far_right[block];
                blocks |= u32::from(open[block] != 0) << block;
                refused |= near ^ open[block];
            }
            *reach = reach.map(|reach| reach.max(1 + u32::from(refused != 0)));
            while blocks != 0 {
                let block = blocks.trailing_zeros() as usize % open.len();
                let index = line * Line::COLUMNS + block * 64 + open[block].trailing_zeros() as usize;
                open[block] &= open[block].wrapping_sub(1);
                blocks ^= u32::from(open[block] == 0) << block;
                let column = self.rules.index.targets.columns[index];
                if index >= first && self.confirms(column, at, reach) {
                    return Some((index, column));
                }
            }
        }
        None
    }

    /// Whether a constraint that the rows accept does act.
    #[inline(always)]
    fn confirms(&self, column: Column, at: usize, reach: &mut Reach) -> bool {
        let own = || &self.rules.constraints[column.constraint as usize];
        // The rows do not see that a token between may be two words.
        let is_seen = [
            column.is_exact[LEFT] & !self.view(at - 1).is_two_sided,
            column.is_exact[RIGHT] & !self.view(at + 1).is_two_sided,
        ];
        self.only.is_none_or(|only| only.contains(own().rule as usize))
            && (is_seen[LEFT] || self.matches::<LEFT>(&own().left, at, &mut reach[LEFT]))
            && (is_seen[RIGHT] || self.matches::<RIGHT>(&own().right, at, &mut reach[RIGHT]))
    }

    /// The columns that accept the two slots on each side of `at`, whatever they ask of the slot itself.
    pub fn open_columns(&self, at: usize) -> BitSet {
        let (rows, mut open) = (self.context_rows(at), Vec::new());
        for line in 0..Line::count(self.rules) {
            let lines = rows.map(|row| self.states.views.line(row, line));
            open.extend((0..8).map(|block| lines.iter().fold(u64::MAX, |all, line| all & line[block])));
        }
        BitSet(open)
    }

    /// Whether a constraint's checks hold on the slot `at`.
    pub fn fits(&self, constraint: usize, at: usize) -> bool {
        self.states.views.satisfied(&self.view(at).contexts[LEFT]).has_all(&self.rules.constraints[constraint].checks)
    }

    /// The lengths of the matches of a constraint's two contexts around the slot `at`, if both match.
    pub fn match_lengths(&self, constraint: usize, at: usize) -> Option<Reach> {
        let (constraint, mut lengths) = (&self.rules.constraints[constraint], [0; 2]);
        let matches = self.matches::<LEFT>(&constraint.left, at, &mut lengths[LEFT])
            && self.matches::<RIGHT>(&constraint.right, at, &mut lengths[RIGHT]);
        matches.then_some(lengths)
    }

    /// Whether the words on one side of the slot `at` begin with a match of `context`.
    #[inline(never)]
    fn matches<const SIDE: usize>(&self, context: &Automaton, at: usize, reach: &mut u32) -> bool {
        let (views, mut expected, mut distance) = (&self.states.views, context.first, 0);
        // What lies beyond the edge matches nothing, so the walk ends there.
        while expected != 0 {
            distance += 1;
            let view = self.view(if SIDE == LEFT { at - distance } else { at + distance });
            let (satisfied, mut follow) = (views.satisfied(&view.contexts[SIDE]), 0);
            for index in ones(expected) {
                let position = &context.positions[index];
                if !satisfied.has(position.lead) || (position.checks.len() > 1 && !satisfied.has_all(&position.checks))
                {
                    continue;
                }
                if context.last >> index & 1 == 1 {
                    *reach = (distance as u32).max(*reach);
                    return true;
                }
                // To pass over a token that may be two words, both must match.
                if !view.is_two_sided || views.satisfied(&view.contexts[1 - SIDE]).has_all(&position.checks) {
                    follow |= position.follow;
                }
            }
            expected = follow;
        }
        *reach = (distance as u32).max(*reach);
        distance == 0
    }
}
