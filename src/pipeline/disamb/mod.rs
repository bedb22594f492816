//! The DISAMB loop: removes readings, pass after pass, until no rule can remove another.

mod matcher;
pub mod proof;
mod state;
#[cfg(test)]
mod tests;

use self::matcher::{LEFT, MARGIN, Matcher, RIGHT, Slot};
use self::state::{State, States};
use crate::base::bits::BitSet;
use crate::pack::grammar::Grammar;
use crate::pack::grammar::rule::Tier;
use crate::pack::tagset::Category;
use crate::pipeline::cohort::{Cause, Cohort, Removal};
use crate::pipeline::lookup::cache::{Brief, Entries};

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

/// Runs the loop. It remembers states, which belong to one grammar and one store of entries.
#[derive(Default)]
pub struct Disamb {
    states: States,
    /// Beyond an edge, the start, and the end.
    edges: Option<[State; 3]>,
    /// The words, between two margins.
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
    /// Whether its states take so much memory that it is time for a new one.
    pub fn is_full(&self) -> bool {
        self.states.size() > state::MAX_BYTES
    }

    /// Makes it fit for another store of entries.
    pub fn forget_entries(&mut self) {
        self.states.forget_entries();
    }

    /// Runs each tier of rules in turn, with those before it, and returns the number of the last pass, which removed
    /// nothing. Tokens that may be split are settled when the written rules are done.
    pub fn run(&mut self, mut run: Run) -> u32 {
        self.pass = 1;
        self.fill_slots(&run);
        self.converge(&mut run, Tier::User);
        self.converge(&mut run, Tier::Written);
        if self.slots.iter().any(|slot| slot.may_split) {
            self.settle_splits(&mut run);
            self.fill_slots(&run);
            self.converge(&mut run, Tier::User);
            self.converge(&mut run, Tier::Written);
        }
        self.converge(&mut run, Tier::Learned);
        self.pass
    }

    fn fill_slots(&mut self, run: &Run) {
        let edges = self.edges.get_or_insert_with(|| {
            [None, Some(Category::START), Some(Category::END)].map(|edge| self.states.of_edge(run.grammar, edge))
        });
        let [beyond, start, end] = edges.map(Slot::new);
        self.slots.clear();
        self.slots.extend([beyond, start]);
        run.cohorts.iter().for_each(|cohort| self.states.expect_word(cohort.entry));
        for cohort in run.cohorts.iter() {
            let state = self.states.of_word(run.grammar, run.entries, cohort.entry, cohort.alive);
            self.states.expect_matching(&state);
            self.slots.push(Slot::new(state));
            if run.entries.record(cohort.entry).head().parts > 0 {
                self.show_parts(run, cohort, self.slots.len() - 1);
            }
        }
        self.slots.extend([end, beyond]);
        self.reach = 1;
    }

    /// Gives the slot of a token that may be split the faces of its words.
    fn show_parts(&mut self, run: &Run, cohort: &Cohort, at: usize) {
        let whole = cohort.alive & !run.entries.record(cohort.entry).of_category(Category::FUSED);
        let slot = &mut self.slots[at];
        if let ([first, .., last], true) = (run.entries.parts(cohort.entry), whole != cohort.alive) {
            let mut face = |side: usize, part: &Brief| {
                self.states.with_part(run.grammar, run.entries, &slot.state, whole, part.id).faces[side]
            };
            (slot.faces, slot.may_split) = ([face(LEFT, last), face(RIGHT, first)], true);
        }
    }

    fn converge(&mut self, run: &mut Run, tier: Tier) {
        let end = tier.min(run.scope.last_tier) as usize + 1;
        let mut removed = run.grammar.gates.tiers[end] > 0;
        while removed {
            removed = false;
            for word in 0..run.cohorts.len() {
                if self.slots[word + MARGIN].tried < end && run.cohorts[word].is_ambiguous() {
                    removed |= self.visit(run, word, end);
                }
            }
            self.pass += u32::from(removed);
        }
    }

    /// Tries on one word, in order, the constraints of the tiers before `end` that may do something new.
    fn visit(&mut self, run: &mut Run, word: usize, end: usize) -> bool {
        let at = word + MARGIN;
        let start = std::mem::replace(&mut self.slots[at].tried, end);
        let (mut next, mut reach) = (0, self.slots[at].reach);
        while run.cohorts[word].is_ambiguous() {
            let matcher =
                Matcher { grammar: run.grammar, states: &self.states, slots: &self.slots, only: run.scope.only };
            let Some(index) = matcher.find(at, start..end, next, &mut reach) else { break };
            let constraint = &run.grammar.constraints[index];
            let state = self.states.without(run.grammar, &self.slots[at].state, constraint.removes);
            let cohort = &mut run.cohorts[word];
            let readings = std::mem::replace(&mut cohort.alive, state.alive) & !state.alive;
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
            if std::mem::replace(&mut self.slots[at], Slot::new(state)).may_split {
                self.show_parts(run, &cohort, at);
            }
            next = index + 1;
        }
        self.slots[at].reach = reach;
        self.reach = self.reach.max(reach[LEFT]).max(reach[RIGHT]);
        if next > 0 {
            self.wake_watchers(at);
        }
        next > 0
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

    /// Decides each token that may still be split, and splits those that are.
    fn settle_splits(&mut self, run: &mut Run) {
        let mut word = 0;
        while let Some(&cohort) = run.cohorts.get(word) {
            if run.entries.record(cohort.entry).head().parts > 0
                && let entry = &run.entries[cohort.entry]
                && let Some(split) = &entry.split
                && let fused @ 1.. = cohort.alive & entry.of_category(Category::FUSED)
            {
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
    }
}

/// The words of a token that is split.
pub fn split_cohort(token: Cohort, entries: &Entries) -> impl Iterator<Item = Cohort> + '_ {
    let parts = entries.parts(token.entry);
    let word = move |(part, brief): (u8, &Brief)| Cohort {
        entry: brief.id,
        alive: brief.all(),
        part,
        parts: parts.len() as u8,
        ..token
    };
    (0..).zip(parts).map(word)
}
