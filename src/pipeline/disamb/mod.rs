//! The DISAMB loop: removes readings, pass after pass, until no rule can remove another.

mod matcher;
pub mod proof;
mod state;
#[cfg(test)]
mod tests;
mod tier;

use self::matcher::{LEFT, MARGIN, RIGHT};
use self::state::Words;
use self::tier::TierView;
use super::cohort::{Cause, Cohort, Removal};
use super::overlay::Section;
use super::store::{Entries, EntryId};
use crate::base::bits::ones;
use crate::pack::Pack;
use crate::pack::grammar::Selection;
use crate::pack::grammar::rule::Tier;
use crate::pack::tagset::Category;

/// The size past which the states should be cleared.
const MAX_BYTES: usize = 12 << 20;

/// Sets of tiers.
const USER: u8 = 1 << Tier::User as u8;
const WRITTEN: u8 = 1 << Tier::Written as u8;
const LEARNED: u8 = 1 << Tier::Learned as u8;
const ANY: u8 = USER | WRITTEN | LEARNED;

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

/// What the loop has done on a word.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// These tiers have been tried on it, and nothing that they looked at has changed since.
    tried: u8,
    /// How many words to its left and right they looked at.
    reach: [u16; 2],
}

/// Runs the loop. It remembers states, which belong to one grammar and one store of entries.
#[derive(Default)]
pub struct Disamb {
    views: [TierView; Tier::ALL.len()],
    /// The tiers that are running, whose views follow each removal.
    running: u8,
    /// By word, between two margins.
    visits: Vec<Visit>,
    /// The words that have looked further than a margin's width.
    far_sighted: Vec<usize>,
    pass: u32,
}

/// One sentence in the loop.
pub struct Run<'a> {
    pub pack: &'a Pack,
    pub entries: &'a Entries,
    pub cohorts: &'a mut Vec<Cohort>,
    pub trace: Option<&'a mut Vec<Removal>>,
    pub scope: Scope<'a>,
}

impl<'a> Run<'a> {
    fn words(&self) -> Words<'a> {
        Words { entries: self.entries, tagset: &self.pack.tagset }
    }
}

impl Disamb {
    /// The tables of the pack's own tiers.
    pub fn sections(&mut self) -> impl Iterator<Item = &mut dyn Section> {
        self.views[Tier::Written as usize..].iter_mut().flat_map(|view| view.states.sections())
    }

    /// Works out the states of an entry with all its readings.
    pub fn precompute(&mut self, pack: &Pack, entries: &Entries, entry: EntryId) {
        let (words, [_, written, learned]) = (Words { entries, tagset: &pack.tagset }, &mut self.views);
        written.states.of_word(pack.grammar.tier(Tier::Written), words, entry, entry.all());
        learned.states.reduced(pack.grammar.tier(Tier::Learned), words, entry, entry.all());
    }

    /// Starts to fetch what a tier will first read of the next sentence, and of the one after that.
    #[inline]
    pub fn prefetch(&self, tier: Tier, [next, after]: [&[Cohort]; 2]) {
        let states = &self.views[tier as usize].states;
        after.iter().for_each(|cohort| states.prefetch_class(cohort.entry));
        next.iter().for_each(|cohort| states.prefetch_state(cohort.entry, cohort.alive, tier == Tier::Learned));
    }

    /// Forgets the states that it has added, if they take too much memory.
    pub fn make_room(&mut self) {
        if self.views.iter().map(|view| view.states.size()).sum::<usize>() > MAX_BYTES {
            for view in &mut self.views {
                view.states.sections().into_iter().for_each(Section::clear);
                view.edges = None;
            }
        }
    }

    /// Makes it fit for a store of entries that has been cleared.
    pub fn forget_entries(&mut self) {
        self.views.iter_mut().for_each(|view| view.states.forget_entries());
    }

    /// Runs each tier of rules in turn, and returns the number of the pass after the last that removed anything.
    pub fn run(&mut self, mut run: Run) -> u32 {
        self.run_written(&mut run);
        self.finish(run)
    }

    /// Runs the user's rules and the written ones. Tokens that may be split are settled when those are done.
    pub fn run_written(&mut self, run: &mut Run) {
        self.start(run);
        self.converge(run, USER);
        self.converge(run, USER | WRITTEN);
        if run.cohorts.iter().any(|cohort| cohort.may_split) {
            self.settle_splits(run);
            self.converge(run, USER);
            self.converge(run, USER | WRITTEN);
        }
    }

    /// Runs the learned tier on a sentence as [`Self::run_written`] left it.
    pub fn run_learned(&mut self, run: Run) {
        self.start(&run);
        self.finish(run);
    }

    fn start(&mut self, run: &Run) {
        (self.pass, self.running) = (1, 0);
        self.forget_visits(run);
    }

    fn forget_visits(&mut self, run: &Run) {
        self.far_sighted.clear();
        self.visits.clear();
        self.visits.resize(run.cohorts.len() + 2 * MARGIN, Visit::default());
    }

    fn finish(&mut self, mut run: Run) -> u32 {
        if !run.pack.grammar.single_pass {
            self.converge(&mut run, USER | WRITTEN | LEARNED);
        } else if run.scope.last_tier == Tier::Learned && !run.pack.grammar.tier(Tier::Learned).constraints.is_empty() {
            let removed = self.apply_lone(&mut run);
            self.forget_visits(&run);
            self.engage(&run, USER | LEARNED);
            let removed = self.pass(&mut run, self.running) || removed;
            self.pass += u32::from(removed);
            self.converge(&mut run, USER);
        }
        self.pass
    }

    /// Applies to every word the learned constraints that have no context. Returns whether they removed anything.
    fn apply_lone(&mut self, run: &mut Run) -> bool {
        let (tier, mut removed) = (Tier::Learned as usize, false);
        let (rules, only) = (&run.pack.grammar.tiers[tier], run.scope.only.map(|only| &only[tier]));
        self.running = LEARNED;
        if run.trace.is_none() && only.is_none() {
            return self.views[tier].fill_reduced(rules, run.words(), run.cohorts);
        }
        self.views[tier].fill(rules, run.words(), run.cohorts);
        for word in 0..run.cohorts.len() {
            while let TierView { states, slots, .. } = &self.views[tier]
                && let Some(constraint) = states.first_lone(rules, &slots[word + MARGIN], only)
            {
                self.apply::<ANY>(run, word, tier, constraint);
                removed = true;
            }
        }
        removed
    }

    /// Makes these the running tiers, less those that have no rules or are out of scope.
    #[inline]
    fn engage(&mut self, run: &Run, tiers: u8) {
        let mut running = 0;
        for (tier, rules) in run.pack.grammar.tiers.iter().enumerate().take(run.scope.last_tier as usize + 1) {
            if tiers >> tier & 1 == 1 && !rules.constraints.is_empty() {
                running |= 1 << tier;
                if self.running >> tier & 1 == 0 {
                    self.views[tier].fill(rules, run.words(), run.cohorts);
                }
            }
        }
        self.running = running;
    }

    #[inline]
    fn converge(&mut self, run: &mut Run, tiers: u8) {
        if tiers == USER && run.pack.grammar.tier(Tier::User).constraints.is_empty() {
            return;
        }
        // A tier that only waits for the user's keeps its view.
        let waiting = if tiers == USER { self.running } else { 0 };
        self.engage(run, tiers | waiting);
        while self.running & tiers != 0 && self.pass(run, self.running & tiers) {
            self.pass += 1;
        }
    }

    /// One pass from left to right. Returns whether it removed anything.
    fn pass(&mut self, run: &mut Run, tiers: u8) -> bool {
        // The compiler makes quicker copies for the usual case, of one tier with nothing to record.
        match (self.running, run.trace.is_none() && run.scope.only.is_none()) {
            (WRITTEN, true) => self.sweep::<WRITTEN>(run, WRITTEN),
            (LEARNED, true) => self.sweep::<LEARNED>(run, LEARNED),
            _ => self.sweep::<ANY>(run, tiers),
        }
    }

    /// `ALONE` is the one tier that runs, whole and untraced; or else `ANY`.
    #[inline(never)]
    fn sweep<const ALONE: u8>(&mut self, run: &mut Run, tiers: u8) -> bool {
        let mut removed = false;
        for word in 0..run.cohorts.len() {
            let untried = tiers & !self.visits[word + MARGIN].tried;
            if (untried != 0) & run.cohorts[word].is_ambiguous() {
                removed |= self.visit::<ALONE>(run, word, if ALONE == ANY { untried } else { ALONE });
            }
        }
        removed
    }

    /// Tries the constraints of some tiers on one word, in order.
    #[inline(always)]
    fn visit<const ALONE: u8>(&mut self, run: &mut Run, word: usize, tiers: u8) -> bool {
        let Visit { tried, reach: before } = self.visits[word + MARGIN];
        let (mut removed, mut reach) = (false, before.map(usize::from));
        for tier in ones(tiers.into()) {
            let rules = &run.pack.grammar.tiers[tier];
            let (only, mut next) = (run.scope.only.filter(|_| ALONE == ANY).map(|only| &only[tier]), 0);
            while self.views[tier].of_word(word).is_target()
                && let Some(constraint) = self.views[tier].matcher(rules, only).find(word + MARGIN, next, &mut reach)
            {
                self.apply::<ALONE>(run, word, tier, constraint);
                (next, removed) = (constraint + 1, true);
            }
        }
        // No word is visited again.
        if ALONE == LEARNED && run.pack.grammar.single_pass {
            return removed;
        }
        let is_far = |[left, right]: [usize; 2]| left.max(right) > MARGIN;
        if is_far(reach) && !is_far(before.map(usize::from)) {
            self.far_sighted.push(word);
        }
        self.visits[word + MARGIN] = Visit { tried: tried | tiers, reach: reach.map(|reach| reach as u16) };
        if removed {
            self.wake_watchers(word);
            let running = if ALONE == ANY { self.running } else { ALONE };
            if ones(running.into()).any(|tier| self.views[tier].of_word(word).is_awaited()) {
                self.visits[word + MARGIN].tried = 0;
            }
        }
        removed
    }

    /// Has a constraint remove its readings.
    #[inline(always)]
    fn apply<const ALONE: u8>(&mut self, run: &mut Run, word: usize, tier: usize, index: usize) {
        let (rules, view, words) = (&run.pack.grammar.tiers[tier], &mut self.views[tier], run.words());
        let constraint = &rules.constraints[index];
        let state = view.states.without(rules, &view.slots[word + MARGIN], constraint.removes);
        view.states.prefetch(&state);
        let readings = std::mem::replace(&mut run.cohorts[word].alive, state.alive) & !state.alive;
        let cohort = &run.cohorts[word];
        if let (Some(trace), ANY) = (&mut run.trace, ALONE) {
            let mut lengths = [0; 2];
            view.matcher(rules, None).acts(index, word + MARGIN, &mut lengths);
            let matched = [word.saturating_sub(lengths[LEFT]), (word + lengths[RIGHT]).min(run.cohorts.len() - 1)];
            let cause = Cause::Rule(Tier::ALL[tier], constraint.rule);
            trace.push(Removal { word, entry: cohort.entry, readings, cause, pass: self.pass, matched });
        }
        *view.of_word(word) = state;
        if cohort.may_split {
            view.show_parts(rules, words, word, cohort);
        }
        for other in ones((self.running & !(1 << tier)).into()).filter(|_| ALONE == ANY) {
            self.views[other].update(&run.pack.grammar.tiers[other], words, word, cohort);
        }
    }

    /// Has the other words whose rules looked at `word` tried again.
    #[inline]
    fn wake_watchers(&mut self, word: usize) {
        let wake = |visit: &mut Visit, side: usize, distance: usize| {
            visit.tried = if distance <= visit.reach[side].into() { 0 } else { visit.tried };
        };
        let near = &mut self.visits[word..=word + 2 * MARGIN];
        for distance in 1..=MARGIN {
            wake(&mut near[MARGIN - distance], RIGHT, distance);
            wake(&mut near[MARGIN + distance], LEFT, distance);
        }
        for &other in self.far_sighted.iter().filter(|&&other| other != word) {
            wake(&mut self.visits[other + MARGIN], if word < other { LEFT } else { RIGHT }, word.abs_diff(other));
        }
    }

    /// Decides each token that may still be split, and splits those that are.
    fn settle_splits(&mut self, run: &mut Run) {
        for word in (0..run.cohorts.len()).rev() {
            let token = Cohort { may_split: false, ..run.cohorts[word] };
            if !std::mem::replace(&mut run.cohorts[word], token).may_split {
                continue;
            }
            let record = run.entries.record(token.entry);
            let fused = token.alive & record.of_category(Category::FUSED);
            if fused == 0 {
                continue;
            }
            let stays_whole = record.head().has_rare_split() && token.alive != fused;
            let readings = if stays_whole { fused } else { token.alive & !fused };
            let added = if stays_whole { 0 } else { usize::from(record.head().parts) - 1 };
            if let Some(trace) = &mut run.trace {
                for step in trace.iter_mut() {
                    let [first, last] = &mut step.matched;
                    [first, &mut step.word].into_iter().filter(|at| **at > word).for_each(|at| *at += added);
                    *last += if *last >= word { added } else { 0 };
                }
                let (cause, pass, matched) = (Cause::Priority("split"), self.pass, [word; 2]);
                trace.extend((readings != 0).then_some(Removal {
                    word,
                    entry: token.entry,
                    readings,
                    cause,
                    pass,
                    matched,
                }));
            }
            run.cohorts[word].alive &= !readings;
            for (part, cohort) in split_cohort(token, run.entries).enumerate().filter(|_| !stays_whole) {
                if part == 0 { run.cohorts[word] = cohort } else { run.cohorts.insert(word + part, cohort) }
            }
            self.wake_watchers(word);
            self.far_sighted.iter_mut().filter(|other| **other > word).for_each(|other| *other += added);
            self.visits[word + MARGIN] = Visit::default();
            (0..added).for_each(|_| self.visits.insert(word + MARGIN, Visit::default()));
            for tier in ones(self.running.into()) {
                let (rules, view) = (&run.pack.grammar.tiers[tier], &mut self.views[tier]);
                view.slots.truncate(run.cohorts.len() - added + 2 * MARGIN);
                (0..added).for_each(|_| view.slots.insert(word + MARGIN, Default::default()));
                for at in word..=word + added {
                    view.update(rules, run.words(), at, &run.cohorts[at]);
                }
            }
        }
    }
}

/// The words of a token that is split.
#[inline]
pub fn split_cohort(token: Cohort, entries: &Entries) -> impl Iterator<Item = Cohort> + '_ {
    let parts = entries.parts(token.entry);
    let word = move |(part, &entry): (usize, &EntryId)| Cohort {
        entry,
        alive: entry.all(),
        part: part as u8,
        parts: parts.len() as u8,
        may_split: false,
        ..token
    };
    parts.iter().enumerate().map(word)
}
