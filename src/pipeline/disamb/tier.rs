//! A sentence as the rules of one tier see it.

use super::matcher::{MARGIN, Matcher};
use super::states::{State, StateId, States, TierInput};
use crate::base::bits::BitSet;
use crate::pack::grammar::RuleSet;
use crate::pipeline::cohort::Cohort;

#[derive(Default)]
pub struct TierSentence {
    pub states: States,
    /// See [`States::of_edges`].
    edges: Option<[State; 3]>,
    /// The words, between two margins.
    pub slots: Vec<State>,
}

impl TierSentence {
    #[inline]
    pub fn fill(&mut self, input: TierInput, cohorts: &[Cohort]) {
        self.frame(input.rules, cohorts.len());
        for (word, cohort) in cohorts.iter().enumerate() {
            self.update(input, word, cohort);
            self.states.views.prefetch(&self.state(word).view);
        }
    }

    /// Also applies the constraints that have no context.
    #[inline]
    pub fn fill_reduced(&mut self, input: TierInput, cohorts: &mut [Cohort]) {
        self.frame(input.rules, cohorts.len());
        for (slot, cohort) in self.slots[MARGIN..].iter_mut().zip(cohorts) {
            let state = self.states.reduced(input, cohort.entry, cohort.alive);
            *slot = self.states[state];
            self.states.views.prefetch(&slot.view);
            cohort.alive = slot.alive;
        }
    }

    /// Makes the margins of a sentence of this many words.
    #[inline]
    fn frame(&mut self, rules: &RuleSet, count: usize) {
        let [beyond, start, end] =
            self.edges.get_or_insert_with(|| self.states.of_edges(rules).map(|id| self.states[id]));
        self.slots.resize(self.slots.len().max(count + 2 * MARGIN), *beyond);
        self.slots[..MARGIN].copy_from_slice(&[*beyond, *start]);
        self.slots[count + MARGIN..][..MARGIN].copy_from_slice(&[*end, *beyond]);
    }

    /// Gives a word the state that its cohort has now.
    #[inline(always)]
    pub fn update(&mut self, input: TierInput, word: usize, cohort: &Cohort) {
        let state = self.states.of_word(input, cohort.entry, cohort.alive);
        self.set(input, word, cohort, state);
    }

    /// Takes from a word the readings that pass `test`.
    #[inline(always)]
    pub fn remove(&mut self, input: TierInput, word: usize, cohort: &mut Cohort, test: u32) {
        let state = self.states.without(input.rules, self.slots[word + MARGIN].id, test);
        cohort.alive = self.states[state].alive;
        self.set(input, word, cohort, state);
    }

    #[inline(always)]
    fn set(&mut self, input: TierInput, word: usize, cohort: &Cohort, state: StateId) {
        let state = if cohort.may_split { self.states.with_parts(input, state, cohort.entry) } else { state };
        self.slots[word + MARGIN] = self.states[state];
    }

    /// Makes room for one more word before `word`, in a sentence that had `count`. It must then be updated.
    pub fn insert(&mut self, word: usize, count: usize) {
        self.slots.truncate(count + 2 * MARGIN);
        self.slots.insert(word + MARGIN, State::default());
    }

    #[inline(always)]
    pub fn state(&self, word: usize) -> &State {
        &self.slots[word + MARGIN]
    }

    #[inline(always)]
    pub fn matcher<'a>(&'a self, rules: &'a RuleSet, only: Option<&'a BitSet>) -> Matcher<'a> {
        Matcher { rules, states: &self.states, slots: &self.slots, only }
    }
}
