//! The DISAMB loop: removes readings, pass after pass, until no rule can remove another.

mod state;
#[cfg(test)]
mod tests;

use self::state::{StateId, States};
use crate::bits::{BitSet, ones};
use crate::cohort::{Cause, Cohort, Removal};
use crate::lookup::cache::Entries;
use crate::pack::grammar::Grammar;
use crate::pack::grammar::automaton::Automaton;
use crate::pack::grammar::rule::Tier;
use crate::pack::tagset::Category;
use crate::segment::LONGEST_SENTENCE;

/// Which rules run.
#[derive(Clone, Copy, Debug)]
pub struct Scope<'a> {
    pub last_tier: Tier,
    /// If given, only these constraints.
    pub only: Option<&'a BitSet>,
}

impl Scope<'_> {
    pub const ALL: Self = Self { last_tier: Tier::Learned, only: None };
}

/// A word or an edge of the sentence, as the rules see it.
#[derive(Clone, Copy)]
struct Slot {
    state: StateId,
    /// Its state seen from the left and from the right. They differ from `state` for a token that may be split.
    faces: [StateId; 2],
    /// The constraints before this one have been tried on it, and nothing that they looked at has changed since.
    tried: usize,
    /// How many slots to its left and right those constraints looked at.
    reach: [usize; 2],
}

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// Runs the loop. It remembers states, which belong to one grammar and one store of entries.
#[derive(Default)]
pub struct Disamb {
    states: States,
    edges: Option<[StateId; 2]>,
    /// The start, the words, and the end.
    slots: Vec<Slot>,
    /// The longest reach of any slot.
    reach: usize,
    pass: u32,
}

/// One sentence in the loop.
pub struct Run<'a> {
    pub grammar: &'a Grammar,
    pub entries: &'a Entries,
    pub cohorts: &'a mut Vec<Cohort>,
    pub trace: Option<&'a mut Vec<Removal>>,
    pub scope: Scope<'a>,
}

impl Disamb {
    /// How many states it holds.
    pub fn load(&self) -> usize {
        self.states.count()
    }

    /// Runs each tier of rules in turn, with those before it, and returns the number of the last pass, which removed
    /// nothing. Tokens that may be split are settled when the written rules are done.
    pub fn run(&mut self, mut run: Run) -> u32 {
        self.pass = 1;
        self.fill_slots(&run);
        self.converge(&mut run, Tier::User);
        self.converge(&mut run, Tier::Written);
        if self.settle_splits(&mut run) {
            self.fill_slots(&run);
            self.converge(&mut run, Tier::User);
            self.converge(&mut run, Tier::Written);
        }
        self.converge(&mut run, Tier::Learned);
        self.pass
    }

    fn fill_slots(&mut self, run: &Run) {
        let edges = *self
            .edges
            .get_or_insert_with(|| [Category::START, Category::END].map(|edge| self.states.of_edge(run.grammar, edge)));
        let [start, end] = edges.map(|state| Slot { state, faces: [state; 2], tried: 0, reach: [0; 2] });
        self.slots.clear();
        self.slots.push(start);
        for cohort in run.cohorts.iter() {
            let slot = self.slot(run, cohort);
            self.slots.push(slot);
        }
        self.slots.push(end);
        self.reach = 1;
    }

    fn slot(&mut self, run: &Run, cohort: &Cohort) -> Slot {
        let state = self.states.of_word(run.grammar, run.entries, cohort.entry, cohort.alive);
        let mut faces = [state; 2];
        if let [first, .., last] = *run.entries.parts(cohort.entry) {
            let whole = cohort.alive & !run.entries[cohort.entry].of_category(Category::FUSED);
            if whole != cohort.alive {
                faces =
                    [first, last].map(|part| self.states.of_face(run.grammar, run.entries, cohort.entry, whole, part));
            }
        }
        Slot { state, faces, tried: 0, reach: [1; 2] }
    }

    fn converge(&mut self, run: &mut Run, tier: Tier) {
        let end = run.grammar.end_of(tier.min(run.scope.last_tier));
        loop {
            let mut removed = false;
            for word in 0..run.cohorts.len() {
                if self.slots[word + 1].tried < end && run.cohorts[word].is_ambiguous() {
                    removed |= self.visit(run, word, end);
                }
            }
            if !removed {
                return;
            }
            self.pass += 1;
        }
    }

    /// Tries on one word, in order, the constraints before `end` that may do something new.
    fn visit(&mut self, run: &mut Run, word: usize, end: usize) -> bool {
        let at = word + 1;
        let mut next = std::mem::replace(&mut self.slots[at].tried, end);
        let mut removed = false;
        while let Some(index) = self.find(run, at, next..end) {
            let constraint = &run.grammar.constraints[index];
            let cohort = &mut run.cohorts[word];
            let readings = self.states.passing(cohort.entry, cohort.alive, constraint.removes);
            cohort.alive &= !readings;
            let cohort = *cohort;
            if let Some(trace) = &mut run.trace {
                trace.push(Removal {
                    word,
                    entry: cohort.entry,
                    readings,
                    cause: Cause::Rule(constraint.rule),
                    pass: self.pass,
                });
            }
            self.slots[at] = self.slot(run, &cohort);
            (next, removed) = (index + 1, true);
        }
        if removed {
            self.wake_watchers(at);
        }
        removed
    }

    /// The first constraint in `range` that acts on the slot `at`.
    fn find(&mut self, run: &Run, at: usize, range: std::ops::Range<usize>) -> Option<usize> {
        let targets = &self.states.get(self.slots[at].state).targets.0;
        let before = &self.states.get(self.slots[at - 1].faces[RIGHT]).before.0;
        let after = &self.states.get(self.slots[at + 1].faces[LEFT]).after.0;
        let mut reach = self.slots[at].reach;
        let blocks = range.start / 64..range.end.div_ceil(64);
        let candidates = blocks
            .flat_map(|block| ones(targets[block] & before[block] & after[block]).map(move |bit| block * 64 + bit));
        let found = candidates
            .filter(|index| range.contains(index) && run.scope.only.is_none_or(|only| only.contains(*index)))
            .find(|&index| {
                let constraint = &run.grammar.constraints[index];
                self.matches(&constraint.left, at, LEFT, &mut reach)
                    && self.matches(&constraint.right, at, RIGHT, &mut reach)
            });
        self.slots[at].reach = reach;
        self.reach = self.reach.max(reach[LEFT]).max(reach[RIGHT]);
        found
    }

    /// Whether the words on one side of the slot `at` begin with a match of `context`.
    fn matches(&self, context: &Automaton, at: usize, side: usize, reach: &mut [usize; 2]) -> bool {
        let mut expected = context.first;
        if expected == 0 {
            return true;
        }
        for distance in 1..=LONGEST_SENTENCE {
            let Some(slot) = self.slots.get(if side == LEFT { at.wrapping_sub(distance) } else { at + distance })
            else {
                break;
            };
            reach[side] = reach[side].max(distance);
            let (near, far) = (slot.faces[1 - side], slot.faces[side]);
            let mut follow = 0;
            for index in ones(expected) {
                let position = &context.positions[index];
                if !self.states.get(near).meets(&position.checks) {
                    continue;
                }
                if context.last >> index & 1 == 1 {
                    return true;
                }
                // To pass over a token that may be two words, both must match.
                if near == far || self.states.get(far).meets(&position.checks) {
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

    /// Has the words whose rules looked at the slot `at` tried again.
    fn wake_watchers(&mut self, at: usize) {
        let range = at.saturating_sub(self.reach)..self.slots.len().min(at + self.reach + 1);
        for (index, slot) in range.clone().zip(&mut self.slots[range]) {
            if index.abs_diff(at) <= slot.reach[if at < index { LEFT } else { RIGHT }] {
                slot.tried = 0;
            }
        }
    }

    /// Decides each token that may still be split, and splits those that are. Returns whether there was any.
    fn settle_splits(&mut self, run: &mut Run) -> bool {
        let mut changed = false;
        let mut word = 0;
        while let Some(&cohort) = run.cohorts.get(word) {
            let entry = &run.entries[cohort.entry];
            if let Some(split) = &entry.split
                && let fused @ 1.. = cohort.alive & entry.of_category(Category::FUSED)
            {
                changed = true;
                let readings = if split.rare && cohort.alive != fused { fused } else { cohort.alive & !fused };
                run.cohorts[word].alive &= !readings;
                let parts = if readings == fused { &[] } else { run.entries.parts(cohort.entry) };
                if let Some(trace) = &mut run.trace {
                    trace
                        .iter_mut()
                        .filter(|step| step.word > word)
                        .for_each(|step| step.word += parts.len().saturating_sub(1));
                    let step = Removal {
                        word,
                        entry: cohort.entry,
                        readings,
                        cause: Cause::Priority("split"),
                        pass: self.pass,
                    };
                    trace.extend((readings != 0).then_some(step));
                }
                if !parts.is_empty() {
                    run.cohorts.splice(word..=word, split_cohort(cohort, run.entries));
                }
            }
            word += 1;
        }
        changed
    }
}

/// The words of a token that is split.
pub fn split_cohort(token: Cohort, entries: &Entries) -> impl Iterator<Item = Cohort> + '_ {
    let parts = entries.parts(token.entry);
    let word =
        move |(part, &entry)| Cohort { entry, alive: entries[entry].all(), part, parts: parts.len() as u8, ..token };
    (0..).zip(parts).map(word)
}
