//! Views of a tagged sentence, its words and their readings.

use std::ops::Range;

use super::reasons::{self, phrases::Phrases};
use crate::base::bits::ones;
use crate::lookup::class::Traits;
use crate::lookup::entry::{self, Entry};
use crate::pack::Pack;
use crate::pack::grammar::rule::Stage;
use crate::pack::tagset::{self, TagId};
use crate::pipeline::analysis::SentenceAnalysis;
use crate::pipeline::cohort::{Cause, Cohort};
use crate::pipeline::options::{Language, Options};
use crate::pipeline::priorities::{self, Decision, Weight};
use crate::pipeline::store::{Entries, Record, Text};

/// A tagged sentence. It has at least one word.
#[derive(Clone, Copy)]
pub struct Sentence<'a> {
    pub(crate) pack: &'a Pack,
    /// The whole text that the sentence is in.
    pub(crate) source: &'a str,
    pub(crate) entries: &'a Entries,
    pub(crate) analysis: &'a SentenceAnalysis,
}

impl<'a> Sentence<'a> {
    /// The sentence as the text has it.
    pub fn text(&self) -> &'a str {
        &self.source[self.span()]
    }

    /// Its bytes in the text.
    pub fn span(&self) -> Range<usize> {
        let cohorts = &self.analysis.cohorts;
        cohorts.first().map_or(0, |first| first.start)..cohorts.last().map_or(0, |last| last.end)
    }

    /// Its words, with contractions and clitics split.
    pub fn words(&self) -> impl ExactSizeIterator<Item = Word<'a>> + DoubleEndedIterator + Clone + use<'a> {
        let sentence = *self;
        self.analysis.cohorts.iter().enumerate().map(move |(index, cohort)| Word { sentence, index, cohort })
    }

    /// The chains that [`Options::nbest`] asked for, likeliest first: a probability, and a category for each word.
    pub fn chains(&self) -> impl Iterator<Item = (f64, Vec<&'a str>)> + use<'a> {
        let tagset = &self.pack.tagset;
        self.analysis
            .chains
            .iter()
            .map(|chain| (chain.probability, chain.categories.iter().map(|&c| tagset.name(c)).collect()))
    }

    pub(crate) fn word(&self, index: usize) -> Word<'a> {
        Word { sentence: *self, index, cohort: &self.analysis.cohorts[index] }
    }

    pub(crate) fn options(&self) -> &'a Options {
        &self.analysis.options
    }
}

/// The stage that left a word with one reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecidedBy {
    /// It never had another.
    Lookup,
    /// The DISAMB loop removed the others.
    Constraints,
    /// It was ranked first among those that the loop left.
    Priorities,
}

impl DecidedBy {
    /// The name in JSON output.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lookup => "lookup",
            Self::Constraints => "constraints",
            Self::Priorities => "priorities",
        }
    }
}

/// A word of a sentence.
#[derive(Clone, Copy)]
pub struct Word<'a> {
    sentence: Sentence<'a>,
    index: usize,
    cohort: &'a Cohort,
}

impl<'a> Word<'a> {
    #[inline]
    pub(crate) fn cohort(&self) -> &'a Cohort {
        self.cohort
    }

    pub(crate) fn entry(&self) -> &'a Entry {
        &self.sentence.entries[self.cohort().entry]
    }

    fn decision(&self) -> Option<&'a Decision> {
        self.sentence.analysis.decisions.get(self.index)
    }

    /// The readings that it has after the last stage that ran.
    pub(crate) fn left(&self) -> u64 {
        self.decision().map_or(self.cohort().alive, |decision| decision.readings)
    }

    #[inline]
    pub(crate) fn record(&self) -> Record<'a> {
        self.sentence.entries.record(self.cohort().entry)
    }

    /// The chosen reading, with all that lookup knows of it. It is slower than [`Self::reading`].
    pub(crate) fn chosen(&self) -> &'a entry::Reading {
        self.entry().best(self.left())
    }

    pub(crate) fn view(&self, reading: &'a entry::Reading) -> Reading<'a> {
        Reading::new(self.sentence.pack, reading)
    }

    /// The word: the text's own characters, unless it is part of a multiword token.
    #[inline]
    pub fn form(&self) -> &'a str {
        if self.cohort().parts > 1 { self.record().form().as_str() } else { &self.sentence.source[self.span()] }
    }

    /// [`Self::form`], for a writer. If `in_simple_text`, the sentence's words are known to be simple.
    #[inline(always)]
    pub(crate) fn form_text(&self, in_simple_text: bool) -> Text<'a> {
        match self.cohort().parts {
            2.. => self.record().form(),
            _ if in_simple_text => Text::within(self.sentence.source, self.span(), true),
            _ => Text::within(self.sentence.source, self.span(), Text::new(self.form()).is_simple),
        }
    }

    /// The multiword token that it is part of, if any.
    pub fn token(&self) -> Option<&'a str> {
        (self.cohort().parts > 1).then(|| &self.sentence.source[self.span()])
    }

    /// The bytes of its token in the text.
    pub fn span(&self) -> Range<usize> {
        self.cohort().start..self.cohort().end
    }

    /// The chosen reading. If tagging stopped early, it is the one left that is likeliest from the word alone.
    #[inline(always)]
    pub fn reading(&self) -> Reading<'a> {
        self.best(self.left())
    }

    #[inline(always)]
    fn best(&self, mask: u64) -> Reading<'a> {
        let record = self.record();
        if record.has(Traits::GIVEN_FEATS) {
            return self.given(mask);
        }
        let packed = record.best(mask);
        Reading { pack: self.sentence.pack, lemma: record.lemma(packed), tag: packed.tag, given_feats: None }
    }

    #[cold]
    fn given(&self, mask: u64) -> Reading<'a> {
        self.view(self.entry().best(mask))
    }

    /// The readings left after the last stage that ran, likeliest first.
    pub fn readings(&self) -> impl Iterator<Item = Reading<'a>> + use<'a> {
        let word = *self;
        ones(self.left()).map(move |at| word.best(1 << at))
    }

    /// The stage that leaves it one reading.
    pub fn decided_by(&self) -> DecidedBy {
        match self.cohort() {
            cohort if cohort.is_ambiguous() => DecidedBy::Priorities,
            _ if self.record().all() > 1 => DecidedBy::Constraints,
            _ => DecidedBy::Lookup,
        }
    }

    /// The probability that [`Self::reading`] is right in category, features and lemma. It is calibrated for the default
    /// options.
    pub fn confidence(&self) -> f32 {
        let likelihood = |at: usize| self.entry().readings[at].share * self.entry().readings[at].weight;
        let from_word =
            || likelihood(self.left().trailing_zeros() as usize) / ones(self.left()).map(likelihood).sum::<f32>();
        let reliability = priorities::reliability(self.sentence.pack, self.record(), self.cohort().alive);
        reliability * self.decision().map_or_else(from_word, |decision| decision.confidence)
    }

    /// The readings that went, in order, if [`Options::explain`] was set.
    pub fn removed(&self) -> impl Iterator<Item = Removed<'a>> + use<'a> {
        let (sentence @ Sentence { pack, entries, analysis, .. }, index) = (self.sentence, self.index);
        let trace = &analysis.trace;
        let steps = (trace.removals.partition_point(|step| step.word < index)..trace.removals.len())
            .take_while(move |&at| trace.removals[at].word == index);
        steps.flat_map(move |at| {
            let (step, reason) = (&trace.removals[at], &trace.reasons.get_or_init(|| reasons::of(sentence))[at]);
            let (rule, stage) = match step.cause {
                Cause::Rule(tier, at) => {
                    let rule = &pack.grammar.tier(tier).rules[at as usize];
                    (&*rule.id, rule.stage)
                }
                Cause::Priority(by) => (by.into(), Stage::Priorities),
            };
            let readings = &entries[step.entry].readings;
            ones(step.readings).map(move |at| Removed {
                reading: Reading::new(pack, &readings[at]),
                rule,
                stage,
                pass: step.pass,
                why: &reason.why,
                context: &reason.context,
                language: analysis.options.explain_in,
            })
        })
    }

    /// The heaviest contextual weights for the chosen reading, if [`Options::explain`] was set.
    pub fn weights(&self) -> &'a [Weight] {
        self.sentence.analysis.explanations.get(self.index).map_or(&[], Vec::as_slice)
    }
}

/// One way to read a word.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub(crate) pack: &'a Pack,
    pub(crate) lemma: Text<'a>,
    pub(crate) tag: TagId,
    pub(crate) given_feats: Option<&'a str>,
}

impl<'a> Reading<'a> {
    pub(crate) fn new(pack: &'a Pack, inner: &'a entry::Reading) -> Self {
        Self { pack, lemma: Text::new(&inner.lemma), tag: inner.tag, given_feats: inner.given_feats.as_deref() }
    }

    /// The dictionary form. For the reading of a token as two words, both, as in `por+o`.
    pub fn lemma(&self) -> &'a str {
        self.lemma.as_str()
    }

    /// The category, such as `NOM`.
    pub fn category(&self) -> &'a str {
        self.pack.tagset.name(self.pack.tagset.tag(self.tag).category)
    }

    /// The universal part of speech, such as `NOUN`. For the reading of a token as two words, it is `ADP`.
    pub fn upos(&self) -> &'a str {
        self.pack.tagset.shown_upos(self.pack.tagset.tag(self.tag).category)
    }

    /// The features as CoNLL-U writes them, such as `Gender=Fem|Number=Sing`; empty if there are none.
    pub fn feats(&self) -> &'a str {
        self.given_feats.unwrap_or(&self.pack.tagset.tag(self.tag).feats)
    }

    /// The category in words, such as `noun` or `substantivo`.
    pub fn category_name(&self, language: Language) -> String {
        Phrases::new(self.pack, language).category_name(self.pack.tagset.tag(self.tag).category)
    }

    /// The features in words, such as `feminine singular`; empty if the category says all.
    pub fn feats_name(&self, language: Language) -> String {
        Phrases::new(self.pack, language).features(self.feats())
    }

    /// The features' names and values.
    pub fn features(&self) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        tagset::features(self.feats())
    }
}

/// A reading that was removed, and why.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Removed<'a> {
    /// The reading.
    pub reading: Reading<'a>,
    /// The id of the rule, or the name of the priority.
    pub rule: &'a str,
    /// The rule's stage.
    pub stage: Stage,
    /// The pass of the loop, from 1.
    pub pass: u32,
    /// The reason, about this very sentence, in the language of [`Options::explain_in`].
    pub why: &'a str,
    context: &'a [usize],
    pub(crate) language: Language,
}

impl Removed<'_> {
    /// The other words that the rule matched, or that weighed most, as indexes into [`Sentence::words`].
    pub fn context(&self) -> impl Iterator<Item = usize> + use<> {
        Vec::from(self.context).into_iter()
    }
}

impl std::fmt::Debug for Sentence<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_list().entries(self.words()).finish()
    }
}

impl std::fmt::Debug for Word<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{:?} {:?}", self.form(), self.reading())
    }
}

impl std::fmt::Debug for Reading<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{:?} {} {} {}", self.lemma(), self.category(), self.upos(), self.feats())
    }
}
