//! The DISAMB loop: removes readings, pass after pass, until no rule can remove another.

mod agenda;
mod matcher;
mod profiles;
pub mod proof;
mod splits;
mod states;
#[cfg(test)]
mod tests;
mod tier;
mod views;

use self::agenda::Agenda;
use self::matcher::{LEFT, MARGIN, RIGHT, Reach};
pub use self::splits::split_cohort;
use self::states::TierInput;
use self::tier::TierSentence;
use super::cohort::{Cause, Cohort, Grounds, Removal, Trace};
use super::store::Entries;
use crate::base::bits::{BitSet, ones};
use crate::base::cpu::with_fastest_instructions;
use crate::pack::Pack;
use crate::pack::grammar::Selection;
use crate::pack::grammar::rule::Tier;

/// The size past which the states should be cleared.
const MAX_BYTES: usize = 16 << 20;

/// A set of tiers, with a bit for each.
type Tiers = u64;
const USER: Tiers = 1 << Tier::User as u8;
const WRITTEN: Tiers = 1 << Tier::Written as u8;
const LEARNED: Tiers = 1 << Tier::Learned as u8;

/// Which rules run.
#[derive(Clone, Copy, Debug)]
pub struct Scope<'a> {
    pub last_tier: Tier,
    /// If given, only these.
    pub only: Option<&'a Selection>,
}

impl Scope<'_> {
    pub const ALL: Self = Self { last_tier: Tier::Learned, only: None };
}

/// One sentence in the loop, with all that the loop reads.
pub struct LoopJob<'a> {
    pub pack: &'a Pack,
    pub entries: &'a Entries,
    pub scope: Scope<'a>,
    pub cohorts: &'a mut Vec<Cohort>,
    pub trace: Option<&'a mut Trace>,
}

impl<'a> LoopJob<'a> {
    #[inline(always)]
    fn input(&self, tier: usize) -> TierInput<'a> {
        TierInput { rules: &self.pack.grammar.tiers[tier], tagset: &self.pack.tagset, entries: self.entries }
    }

    #[inline(always)]
    fn only(&self, tier: usize) -> Option<&'a BitSet> {
        self.scope.only.map(|only| &only[tier])
    }

    /// The tiers that are in scope and have rules.
    #[inline]
    fn tiers(&self) -> Tiers {
        let tiers = self.pack.grammar.tiers.iter().enumerate().take(self.scope.last_tier as usize + 1);
        tiers.fold(0, |set, (tier, rules)| set | Tiers::from(!rules.constraints.is_empty()) << tier)
    }

    fn end_pass(&mut self) {
        self.trace.iter_mut().for_each(|trace| trace.pass += 1);
    }

    /// Records that a constraint took `readings` from a word, with matches of these lengths on each side.
    fn record(&mut self, word: usize, readings: u64, (tier, constraint): (usize, u32), lengths: Reach) {
        let Some(trace) = &mut self.trace else { return };
        let cause = Cause::Rule(Tier::ALL[tier], self.pack.grammar.tiers[tier].constraints[constraint as usize].rule);
        let last = (word + lengths[RIGHT] as usize).min(self.cohorts.len() - 1);
        let (entry, matched) = (self.cohorts[word].entry, [word.saturating_sub(lengths[LEFT] as usize), last]);
        let edges = [lengths[LEFT] as usize > word, word + lengths[RIGHT] as usize > last];
        let grounds = Grounds::Constraint { index: constraint, edges };
        trace.removals.push(Removal { word, entry, readings, cause, pass: trace.pass, matched, grounds });
    }
}

/// Runs the loop. It remembers states, which belong to one grammar and one store of entries.
#[derive(Default)]
pub struct Disamb {
    tiers: [TierSentence; Tier::ALL.len()],
    /// The tiers that have the sentence, and follow each removal.
    loaded: Tiers,
    agenda: Agenda,
    /// A buffer for the words whose split has just been settled.
    changed: Vec<usize>,
}

impl Disamb {
    /// Forgets its states, if they take too much memory.
    pub fn make_room(&mut self) {
        if self.tiers.iter().map(|tier| tier.states.size()).sum::<usize>() > MAX_BYTES {
            self.tiers = Default::default();
        }
    }

    /// Makes it fit for a store of entries that has been cleared.
    pub fn forget_entries(&mut self) {
        self.tiers.iter_mut().for_each(|tier| tier.states.forget_entries());
    }

    /// Starts to fetch what a tier will first read of a sentence.
    #[inline]
    pub fn prefetch(&self, tier: Tier, cohorts: &[Cohort]) {
        cohorts.iter().for_each(|cohort| self.tiers[tier as usize].states.prefetch(cohort.entry));
    }

    /// Runs the user's rules and the written ones. Tokens that may be split are settled when those are done.
    pub fn run_written(&mut self, job: &mut LoopJob) {
        let tiers = job.tiers() & (USER | WRITTEN);
        self.loaded = 0;
        self.converge(job, tiers & USER);
        self.converge(job, tiers);
        if job.cohorts.iter().any(|cohort| cohort.may_split) {
            self.settle_splits(job, tiers);
            if tiers & USER == 0 {
                self.resume(job, tiers);
            } else {
                self.converge(job, USER);
                self.converge(job, tiers);
            }
        }
    }

    /// Runs the learned rules on a sentence as [`Self::run_written`] left it.
    pub fn run_learned(&mut self, job: &mut LoopJob) {
        let tiers = job.tiers();
        self.loaded = 0;
        if !job.pack.grammar.single_pass {
            self.converge(job, tiers);
        } else if tiers & LEARNED != 0 {
            let removed = self.apply_context_free(job);
            self.start(job, tiers & !WRITTEN);
            if self.pass(job, tiers & !WRITTEN) | removed {
                job.end_pass();
            }
            self.converge(job, tiers & USER);
        }
    }

    /// Applies to every word the learned constraints that have no context. Returns whether the trace gained a removal.
    fn apply_context_free(&mut self, job: &mut LoopJob) -> bool {
        let tier = Tier::Learned as usize;
        let (input, only, mut removed) = (job.input(tier), job.only(tier), false);
        if job.trace.is_none() && only.is_none() {
            self.tiers[tier].fill_reduced(input, job.cohorts);
            self.loaded = LEARNED;
            return false;
        }
        for word in 0..job.cohorts.len() {
            while let Cohort { entry, alive, .. } = job.cohorts[word]
                && let Some((column, left)) = self.tiers[tier].states.context_free_step(input, entry, alive, only)
            {
                job.record(word, alive & !left, (tier, column.constraint), [0; 2]);
                (job.cohorts[word].alive, removed) = (left, true);
            }
        }
        removed
    }

    /// Gives the sentence to those of `tiers` that lack it, and puts every ambiguous word on the agenda.
    #[inline]
    fn start(&mut self, job: &LoopJob, tiers: Tiers) {
        for tier in ones(tiers & !self.loaded) {
            self.tiers[tier].fill(job.input(tier), job.cohorts);
        }
        self.loaded = tiers;
        self.agenda.fill(job.cohorts);
    }

    /// Runs some tiers until they can remove no more.
    #[inline]
    fn converge(&mut self, job: &mut LoopJob, tiers: Tiers) {
        if tiers != 0 {
            self.start(job, tiers);
            self.resume(job, tiers);
        }
    }

    /// The same, from the words that are on the agenda.
    fn resume(&mut self, job: &mut LoopJob, tiers: Tiers) {
        while self.pass(job, tiers) {
            job.end_pass();
        }
    }

    /// One pass over the agenda from left to right. Returns whether it removed anything.
    fn pass(&mut self, job: &mut LoopJob, tiers: Tiers) -> bool {
        // The compiler makes a quicker copy for each of the usual cases: one whole tier, with nothing to record.
        match (tiers, job.trace.is_none() && job.scope.only.is_none()) {
            (WRITTEN, true) => with_fastest_instructions(
                #[inline(always)]
                || self.sweep::<WRITTEN>(job, WRITTEN),
            ),
            (LEARNED, true) if job.pack.grammar.single_pass => with_fastest_instructions(
                #[inline(always)]
                || self.sweep::<LEARNED>(job, LEARNED),
            ),
            _ => self.sweep::<0>(job, tiers),
        }
    }

    /// `USUAL` is `tiers` in one of the usual cases, and otherwise 0.
    #[inline(always)]
    fn sweep<const USUAL: Tiers>(&mut self, job: &mut LoopJob, tiers: Tiers) -> bool {
        let (tiers, mut next, mut removed) = (if USUAL == 0 { tiers } else { USUAL }, 0, false);
        while let Some(word) = self.agenda.take_next(next) {
            let (before, mut reach) = (job.cohorts[word].alive, [0; 2]);
            for tier in ones(tiers) {
                self.try_tier::<USUAL>(job, tier, word, &mut reach);
            }
            let changed = job.cohorts[word].alive != before;
            (next, removed) = (word + 1, removed | changed);
            // The learned rules have one pass, so no word is tried again.
            if USUAL != LEARNED {
                self.agenda.watch(word, if job.cohorts[word].is_ambiguous() { reach } else { [0; 2] });
                if changed {
                    self.agenda.wake_watchers(word);
                    self.agenda.add(word, ones(tiers).any(|tier| self.tiers[tier].state(word).view.is_awaited));
                }
            }
        }
        removed
    }

    /// Tries the constraints of one tier on a word, in order.
    #[inline(always)]
    fn try_tier<const USUAL: Tiers>(&mut self, job: &mut LoopJob, tier: usize, word: usize, reach: &mut Reach) {
        let (input, only, mut first) = (job.input(tier), job.only(tier).filter(|_| USUAL == 0), 0);
        while self.tiers[tier].state(word).view.is_target
            && let Some((index, column)) = self.tiers[tier].matcher(input.rules, only).find(word + MARGIN, first, reach)
        {
            let before = job.cohorts[word].alive;
            self.tiers[tier].remove(input, word, &mut job.cohorts[word], column.removes);
            first = index + 1;
            if USUAL != 0 {
                continue;
            }
            if job.trace.is_some() {
                let matcher = self.tiers[tier].matcher(input.rules, None);
                let lengths = matcher.match_lengths(column.constraint as usize, word + MARGIN).unwrap_or_default();
                job.record(word, before & !job.cohorts[word].alive, (tier, column.constraint), lengths);
            }
            for other in ones(self.loaded & !(1 << tier)) {
                self.tiers[other].update(job.input(other), word, &job.cohorts[word]);
            }
        }
    }
}
