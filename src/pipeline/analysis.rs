//! What the stages make of one sentence.

use std::ops::Range;

use super::cohort::{Cohort, Trace};
use super::options::Options;
use super::priorities::pairs::Chain;
use super::priorities::{Decision, Weight};

#[derive(Default)]
pub struct SentenceAnalysis {
    /// Its words, with the readings that the loop left.
    pub cohorts: Vec<Cohort>,
    /// By word, if the priorities ran.
    pub decisions: Vec<Decision>,
    /// By word, if they were asked for.
    pub explanations: Vec<Vec<Weight>>,
    /// In the order of the words, if it was asked for.
    pub trace: Trace,
    pub chains: Vec<Chain>,
    pub options: Options,
    /// Whether a blank line, or the start of the text, comes before it.
    pub opens_paragraph: bool,
    /// The marks of emphasis that are out of the sentence while the stages run.
    pub hidden: Vec<Cohort>,
}

impl SentenceAnalysis {
    /// Forgets what the stages after lookup made of the last sentence.
    #[inline]
    pub fn start(&mut self, options: &Options) {
        self.options = *options;
        self.decisions.clear();
        self.explanations.clear();
        self.trace.restart();
        self.chains.clear();
    }

    /// Makes one word of `words`: the first, or else `whole`, which is their token with its one reading.
    pub fn join(&mut self, words: Range<usize>, whole: Option<Cohort>) {
        let (first, rest) = (words.start, words.start + 1..words.end);
        self.cohorts.drain(rest.clone());
        self.cohorts[first] = Cohort { parts: 1, ..whole.unwrap_or(self.cohorts[first]) };
        let is_kept =
            |word: usize, entry| !rest.contains(&word) && (word != first || whole.is_none_or(|w| w.entry == entry));
        self.trace.removals.retain(|step| is_kept(step.word, step.entry));
        self.trace.renumber(|at| if at > first { at.saturating_sub(rest.len()).max(first) } else { at });
        if !self.decisions.is_empty() {
            self.decisions.drain(rest.clone());
            self.decisions[first].readings = whole.map_or(self.decisions[first].readings, |whole| whole.alive);
        }
        if !self.explanations.is_empty() {
            self.explanations.drain(rest.clone());
            self.explanations[first].retain(|_| whole.is_none());
        }
        for mut chain in std::mem::take(&mut self.chains) {
            chain.categories.drain(rest.clone());
            chain.categories[first] = whole.map_or(chain.categories[first], |_| crate::pack::tagset::Category::FUSED);
            match self.chains.iter_mut().find(|kept| kept.categories == chain.categories) {
                Some(kept) => kept.probability += chain.probability,
                None => self.chains.push(chain),
            }
        }
        self.chains.sort_by(|a, b| b.probability.total_cmp(&a.probability));
    }
}
