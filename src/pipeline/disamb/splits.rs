//! Settles the tokens that may be one word or several, such as *pelo*.

use super::{Disamb, LoopJob, Tiers};
use crate::base::bits::ones;
use crate::lookup::class::Traits;
use crate::pack::tagset::Category;
use crate::pipeline::cohort::{Cohort, Removal};
use crate::pipeline::priorities::Priority;
use crate::pipeline::store::{Entries, EntryId};

impl Disamb {
    /// Decides each token that may still be split, splits those that are, and puts what that changes on the agenda.
    /// The agenda must be empty.
    pub(super) fn settle_splits(&mut self, job: &mut LoopJob, tiers: Tiers) {
        let mut changed = std::mem::take(&mut self.changed);
        let mut word = 0;
        while let Some(found) = job.cohorts[word..].iter().position(|cohort| cohort.may_split) {
            word += found;
            let (count, (words, is_changed)) = (job.cohorts.len(), settle(job, word));
            for added in 1..words {
                ones(tiers).for_each(|tier| self.tiers[tier].insert(word, count + added - 1));
                if tiers != 0 {
                    self.agenda.insert(word);
                }
            }
            changed.extend((word..word + words).filter(|_| is_changed && tiers != 0));
            word += words;
        }
        for word in changed.drain(..) {
            ones(tiers).for_each(|tier| self.tiers[tier].update(job.input(tier), word, &job.cohorts[word]));
            self.agenda.wake_watchers(word);
            self.agenda.add(word, true);
        }
        self.changed = changed;
    }
}

/// Settles one token. Returns how many words it is, and whether it could still have been several.
fn settle(job: &mut LoopJob, word: usize) -> (usize, bool) {
    job.cohorts[word].may_split = false;
    let (token, record) = (job.cohorts[word], job.entries.record(job.cohorts[word].entry));
    let fused = token.alive & record.of_category(Category::FUSED);
    if fused == 0 {
        return (1, false);
    }
    let stays_whole = record.has(Traits::RARE_SPLIT) && token.alive != fused;
    let (readings, words) = if stays_whole { (fused, 1) } else { (token.alive & !fused, record.parts().len()) };
    if let Some(trace) = &mut job.trace {
        trace.insert_words(word, words - 1);
        let removal = Removal::by_priority(Priority::Split, word, token.entry, readings, trace.pass);
        trace.removals.extend((readings != 0).then_some(removal));
    }
    if stays_whole {
        job.cohorts[word].alive &= !fused;
    } else {
        job.cohorts.splice(word..=word, split_cohort(token, job.entries));
    }
    (words, true)
}

/// The words of a token that is split.
#[inline]
pub fn split_cohort(token: Cohort, entries: &Entries) -> impl Iterator<Item = Cohort> + '_ {
    let parts = entries.record(token.entry).parts();
    let word = move |(part, &entry): (usize, &EntryId)| Cohort {
        entry,
        alive: entries.record(entry).all(),
        part: part as u8,
        parts: parts.len() as u8,
        may_split: false,
        ..token
    };
    parts.iter().enumerate().map(word)
}
