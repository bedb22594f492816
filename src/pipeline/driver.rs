//! Takes sentences through the stages after lookup.

use super::analysis::SentenceAnalysis;
use super::cohort::{Cohort, Removal};
use super::disamb::{Disamb, LoopJob, Scope};
use super::options::{MAX_CHAINS, Options, Until};
use super::priorities::{Priorities, Priority, pairs};
use super::store::Entries;
use crate::pack::Pack;
use crate::pack::grammar::rule::Tier;

/// The size of the words and their sums past which they are forgotten, so that memory does not grow with the input.
const MAX_BYTES: usize = 19 << 20;

/// The stages, with what they remember of one pack.
pub struct Stages {
    pub entries: Entries,
    pub priorities: Priorities,
    disamb: Disamb,
}

impl Stages {
    pub fn new(entries: Entries) -> Self {
        Self { entries, priorities: Priorities::default(), disamb: Disamb::default() }
    }

    /// Forgets what takes too much memory. No sentence that has been looked up may be used after it.
    pub fn make_room(&mut self) {
        if self.entries.size() + self.priorities.size() > MAX_BYTES {
            self.entries.clear();
            self.disamb.forget_entries();
            self.priorities.forget_entries();
        }
        self.disamb.make_room();
    }

    /// Settles sentences that have been looked up. Each stage takes them all in turn, so that its code and its tables
    /// stay in the processor's cache.
    pub fn settle(&mut self, pack: &Pack, sentences: &mut [SentenceAnalysis], options: &Options, scope: Scope) {
        let Self { entries, priorities, disamb } = self;
        sentences.iter_mut().for_each(|sentence| sentence.start(options));
        if options.until == Until::Lookup {
            return;
        }
        sentences.iter_mut().for_each(|sentence| sentence.hide_emphasis(entries));
        for tier in [Tier::Written, Tier::Learned] {
            each_with_next(sentences, |SentenceAnalysis { cohorts, trace, .. }, next| {
                disamb.prefetch(tier, next);
                let job = &mut LoopJob { pack, entries, scope, cohorts, trace: options.explain.then_some(trace) };
                if tier == Tier::Written { disamb.run_written(job) } else { disamb.run_learned(job) }
            });
        }
        each_with_next(sentences, |sentence, next| {
            priorities.prefetch(next);
            if options.nbest > 0 {
                sentence.chains =
                    pairs::likeliest(&pack.pairs, entries, &sentence.cohorts, options.nbest.min(MAX_CHAINS));
            }
            if options.until == Until::Priorities {
                priorities.decide(pack, entries, sentence);
            }
            sentence.restore_emphasis(entries);
            if options.explain {
                finish_trace(sentence);
            }
        });
    }
}

/// Runs a stage on each sentence. It also gets the words of the next one, to fetch what it will read of those.
#[inline(always)]
fn each_with_next(mut sentences: &mut [SentenceAnalysis], mut stage: impl FnMut(&mut SentenceAnalysis, &[Cohort])) {
    while let Some(sentence) = sentences.split_off_first_mut() {
        stage(sentence, sentences.first().map_or(&[], |next| &next.cohorts));
    }
}

/// Adds the readings that the priorities passed over, and puts the trace in the order of the words.
fn finish_trace(SentenceAnalysis { cohorts, decisions, trace, .. }: &mut SentenceAnalysis) {
    for (word, (cohort, decision)) in cohorts.iter().zip(&*decisions).enumerate() {
        // The weights have added their own.
        let readings = if decision.by == Priority::Context { 0 } else { cohort.alive & !decision.readings };
        let removal = Removal::by_priority(decision.by, word, cohort.entry, readings, trace.pass);
        trace.removals.extend((readings != 0).then_some(removal));
    }
    trace.removals.sort_by_key(|step| step.word);
}
