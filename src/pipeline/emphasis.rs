//! Keeps the marks of emphasis out of the stages, so that *gosto* in `Eu **gosto** de café` has its true neighbours.

use super::analysis::SentenceAnalysis;
use super::cohort::Cohort;
use super::priorities::{Decision, Priority};
use super::store::Entries;

impl SentenceAnalysis {
    /// Takes out the runs of marks that touch a word on one side, and none on the other: not those of `2*3` or `a * b`.
    #[inline]
    pub fn hide_emphasis(&mut self, entries: &Entries) {
        let is_mark = |cohort: &Cohort| entries.record(cohort.entry).is_emphasis_mark();
        if !self.cohorts.iter().any(is_mark) {
            return;
        }
        let is_word = |cohort: &Cohort| entries.record(cohort.entry).form().as_str().starts_with(char::is_alphanumeric);
        let (cohorts, mut kept) = (std::mem::take(&mut self.cohorts), Vec::new());
        let runs: Vec<_> = cohorts.chunk_by(|a, b| is_mark(a) && is_mark(b) && a.end == b.start).collect();
        for (index, run) in runs.iter().enumerate() {
            let before = index.checked_sub(1).map(|at| &runs[at][0]).filter(|other| other.end == run[0].start);
            let after = runs.get(index + 1).map(|run| &run[0]).filter(|other| other.start == run[run.len() - 1].end);
            let touches = [before, after].map(|other| other.is_some_and(is_word));
            // A closing mark may also follow a stop: "**Atenção:** leia".
            let is_emphasis = touches[0] != touches[1] || (before.is_some() && !touches[0] && !self.hidden.is_empty());
            match is_mark(&run[0]) && is_emphasis {
                true => self.hidden.extend_from_slice(run),
                false => kept.extend_from_slice(run),
            }
        }
        self.cohorts = kept;
    }

    /// Puts them back, each with its likeliest reading.
    #[inline]
    pub fn restore_emphasis(&mut self, entries: &Entries) {
        for cohort in self.hidden.drain(..) {
            let word = self.cohorts.partition_point(|other| other.start < cohort.start);
            self.cohorts.insert(word, cohort);
            self.trace.renumber(|at| at + usize::from(at >= word));
            if !self.decisions.is_empty() {
                let readings = 1 << cohort.alive.trailing_zeros();
                self.decisions.insert(word, Decision { readings, confidence: 1.0, by: Priority::Order });
            }
            if !self.explanations.is_empty() {
                self.explanations.insert(word, Vec::new());
            }
            let category = entries.record(cohort.entry).best(cohort.alive).category;
            self.chains.iter_mut().for_each(|chain| chain.categories.insert(word, category));
        }
    }
}
