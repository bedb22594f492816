//! The words that the loop still has to try. A word is tried again only if something that its rules looked at has changed.

use super::matcher::{LEFT, MARGIN, RIGHT, Reach};
use crate::pipeline::cohort::Cohort;

/// Its lists have a margin at each end, as a tier's slots do.
#[derive(Default)]
pub struct Agenda {
    /// A bit for each slot.
    pending: Vec<u64>,
    /// By slot: how far its rules looked when they were last tried.
    reach: Vec<Reach>,
    /// The slots whose rules have looked further than a margin's width.
    far_sighted: Vec<usize>,
}

impl Agenda {
    /// Starts anew, with every ambiguous word to be tried.
    #[inline]
    pub fn fill(&mut self, cohorts: &[Cohort]) {
        let slots = cohorts.len() + 2 * MARGIN;
        self.far_sighted.clear();
        self.reach.clear();
        self.reach.resize(slots, [0; 2]);
        self.pending.clear();
        self.pending.resize(slots / 64 + 1, 0);
        let (first, rest) = cohorts.split_at(cohorts.len().min(64 - MARGIN));
        let ambiguous =
            |some: &[Cohort]| some.iter().rev().fold(0, |set, word| set << 1 | u64::from(word.is_ambiguous()));
        self.pending[0] = ambiguous(first) << MARGIN;
        self.pending[1..].iter_mut().zip(rest.chunks(64)).for_each(|(bits, some)| *bits = ambiguous(some));
    }

    #[inline(always)]
    fn mark(&mut self, slot: usize, is_pending: bool) {
        self.pending[slot / 64] |= u64::from(is_pending) << (slot % 64);
    }

    /// Has a word tried again if `is_pending`.
    #[inline(always)]
    pub fn add(&mut self, word: usize, is_pending: bool) {
        self.mark(word + MARGIN, is_pending);
    }

    /// Takes the first word to try from `word` on.
    #[inline(always)]
    pub fn take_next(&mut self, word: usize) -> Option<usize> {
        let slot = word + MARGIN;
        let (mut block, mut wanted) = (slot / 64, u64::MAX << (slot % 64));
        loop {
            let bits = self.pending.get_mut(block)?;
            if *bits & wanted != 0 {
                let bit = (*bits & wanted).trailing_zeros() as usize;
                *bits ^= 1 << bit;
                return Some(block * 64 + bit - MARGIN);
            }
            (block, wanted) = (block + 1, u64::MAX);
        }
    }

    /// Notes how far the rules looked from a word.
    #[inline(always)]
    pub fn watch(&mut self, word: usize, reach: Reach) {
        let is_far = |[left, right]: Reach| left.max(right) as usize > MARGIN;
        if is_far(reach) & !is_far(std::mem::replace(&mut self.reach[word + MARGIN], reach)) {
            self.far_sighted.push(word + MARGIN);
        }
    }

    /// Has the other words whose rules looked at `word` tried again.
    #[inline(always)]
    pub fn wake_watchers(&mut self, word: usize) {
        let slot = word + MARGIN;
        for distance in 1..=MARGIN {
            self.mark(slot - distance, distance <= self.reach[slot - distance][RIGHT] as usize);
            self.mark(slot + distance, distance <= self.reach[slot + distance][LEFT] as usize);
        }
        for index in 0..self.far_sighted.len() {
            let other = self.far_sighted[index];
            let reach = self.reach[other][if slot < other { LEFT } else { RIGHT }];
            self.mark(other, (other != slot) & (slot.abs_diff(other) <= reach as usize));
        }
    }

    /// Makes room for one more word before `word`. No word may be pending.
    pub fn insert(&mut self, word: usize) {
        self.reach.insert(word + MARGIN, [0; 2]);
        self.pending.resize(self.reach.len() / 64 + 1, 0);
        self.far_sighted.iter_mut().for_each(|slot| *slot += usize::from(*slot >= word + MARGIN));
    }
}
