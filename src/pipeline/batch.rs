//! Takes many sentences through each stage in turn, so that one stage's code and tables stay in the processor's cache.
//! Meanwhile each stage fetches what it will read of the next two.
//! Each sentence gets what [`Analysis::settle`] would give it.

use super::analysis::Analysis;
use super::cohort::Cohort;
use super::disamb::{Run, Scope};
use super::options::{Options, Until};
use super::priorities::Decision;
use crate::pack::Pack;
use crate::pack::grammar::rule::Tier;

/// A batch ends at about this many words, whose records still fit in that cache.
const MAX_WORDS: usize = 1000;

type Pending = (Vec<Cohort>, Vec<Decision>);

#[derive(Default)]
pub struct Batch {
    /// Those past `count` are spare buffers.
    sentences: Vec<Pending>,
    count: usize,
    words: usize,
    served: usize,
}

impl Batch {
    /// Whether sentences with these options need nothing but their cohorts and decisions.
    pub fn suits(options: &Options) -> bool {
        options.until == Until::Priorities && !options.explain && options.nbest == 0
    }

    pub fn clear(&mut self) {
        (self.count, self.words, self.served) = (0, 0, 0);
    }

    pub fn has_room(&self) -> bool {
        self.words < MAX_WORDS
    }

    /// Takes the sentence that has just been looked up.
    pub fn take(&mut self, analysis: &mut Analysis) {
        self.sentences.resize_with(self.sentences.len().max(self.count + 1), Default::default);
        self.words += analysis.cohorts.len();
        std::mem::swap(&mut self.sentences[self.count].0, &mut analysis.cohorts);
        self.count += 1;
    }

    pub fn settle(&mut self, analysis: &mut Analysis, pack: &Pack, options: &Options, scope: Scope) {
        analysis.start(options);
        let (Analysis { entries, disamb, priorities, .. }, sentences) = (analysis, &mut self.sentences[..self.count]);
        let mut each = |stage: &mut dyn FnMut(&mut Pending, [&[Cohort]; 2])| {
            let mut rest = &mut *sentences;
            while let Some(sentence) = rest.split_off_first_mut() {
                stage(sentence, [0, 1].map(|ahead| rest.get(ahead).map_or(&[][..], |found| &found.0)));
            }
        };
        each(&mut |(cohorts, _), ahead| {
            disamb.prefetch(Tier::Written, ahead);
            disamb.run_written(&mut Run { pack, entries, cohorts, trace: None, scope });
        });
        each(&mut |(cohorts, _), ahead| {
            disamb.prefetch(Tier::Learned, ahead);
            disamb.run_learned(Run { pack, entries, cohorts, trace: None, scope });
        });
        each(&mut |(cohorts, decisions), ahead| {
            priorities.prefetch(entries, ahead);
            priorities.decide(pack, entries, cohorts, options.ties, false);
            std::mem::swap(decisions, &mut priorities.decisions);
        });
    }

    /// Hands the next sentence to `analysis`, if there is one.
    pub fn serve(&mut self, analysis: &mut Analysis) -> bool {
        let Some((cohorts, decisions)) = self.sentences[..self.count].get_mut(self.served) else { return false };
        std::mem::swap(cohorts, &mut analysis.cohorts);
        std::mem::swap(decisions, &mut analysis.priorities.decisions);
        self.served += 1;
        // A writer will want these.
        for cohort in self.sentences[..self.count].get(self.served).map_or(&[][..], |next| &next.0) {
            analysis.entries.prefetch_record(cohort.entry);
        }
        true
    }
}
