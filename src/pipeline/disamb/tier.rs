//! A sentence as the rules of one tier see it.

use super::matcher::{LEFT, MARGIN, Matcher, RIGHT};
use super::state::{State, States, Words};
use crate::base::bits::BitSet;
use crate::pack::grammar::RuleSet;
use crate::pack::tagset::Category;
use crate::pipeline::cohort::Cohort;

#[derive(Default)]
pub struct TierView {
    pub states: States,
    /// Beyond an edge, the start, and the end.
    pub edges: Option<[State; 3]>,
    /// The words, between two margins. Those past the second are left from earlier sentences.
    pub slots: Vec<State>,
}

impl TierView {
    pub fn fill(&mut self, rules: &RuleSet, words: Words, cohorts: &[Cohort]) {
        self.frame(rules, cohorts.len());
        cohorts.iter().enumerate().for_each(|(word, cohort)| self.update(rules, words, word, cohort));
    }

    /// Also applies the constraints that have no context. Returns whether they removed anything.
    pub fn fill_reduced(&mut self, rules: &RuleSet, words: Words, cohorts: &mut [Cohort]) -> bool {
        self.frame(rules, cohorts.len());
        let mut removed = false;
        for (slot, cohort) in self.slots[MARGIN..].iter_mut().zip(cohorts) {
            *slot = self.states.reduced(rules, words, cohort.entry, cohort.alive);
            self.states.prefetch(slot);
            removed |= std::mem::replace(&mut cohort.alive, slot.alive) != slot.alive;
        }
        removed
    }

    /// Makes the margins of a sentence of this many words.
    #[inline]
    fn frame(&mut self, rules: &RuleSet, count: usize) {
        let [beyond, start, end] = self.edges.get_or_insert_with(|| {
            [None, Some(Category::START), Some(Category::END)].map(|edge| self.states.of_edge(rules, edge))
        });
        self.slots.resize(self.slots.len().max(count + 2 * MARGIN), *beyond);
        self.slots[..MARGIN].copy_from_slice(&[*beyond, *start]);
        self.slots[count + MARGIN..][..MARGIN].copy_from_slice(&[*end, *beyond]);
    }

    #[inline(always)]
    pub fn update(&mut self, rules: &RuleSet, words: Words, word: usize, cohort: &Cohort) {
        self.slots[word + MARGIN] = self.states.of_word(rules, words, cohort.entry, cohort.alive);
        self.states.prefetch(&self.slots[word + MARGIN]);
        if cohort.may_split {
            self.show_parts(rules, words, word, cohort);
        }
    }

    /// Gives a token that may be split the contexts of its words.
    #[cold]
    pub fn show_parts(&mut self, rules: &RuleSet, words: Words, word: usize, cohort: &Cohort) {
        let unsplit = cohort.alive & !words.entries.record(cohort.entry).of_category(Category::FUSED);
        let slot = &mut self.slots[word + MARGIN];
        if let (&[first, .., last], true) = (words.entries.parts(cohort.entry), unsplit != cohort.alive) {
            let mut context = |side: usize, part| self.states.with_part(rules, words, (slot, unsplit), part)[side];
            slot.contexts = [context(LEFT, last), context(RIGHT, first)];
        }
    }

    #[inline]
    pub fn of_word(&mut self, word: usize) -> &mut State {
        &mut self.slots[word + MARGIN]
    }

    #[inline]
    pub fn matcher<'a>(&'a self, rules: &'a RuleSet, only: Option<&'a BitSet>) -> Matcher<'a> {
        Matcher { rules, states: &self.states, slots: &self.slots, only }
    }
}
