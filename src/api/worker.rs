//! A thread's worker, and the sentences that it tags.

use std::any::Any;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::sentence::Sentence;
use super::tagger::Tagger;
use crate::lookup::Lookup;
use crate::pipeline::analysis::SentenceAnalysis;
use crate::pipeline::disamb::Scope;
use crate::pipeline::driver::Stages;
use crate::pipeline::look_up::{LookupItem, look_up};
use crate::pipeline::options::Options;
use crate::pipeline::pretokenized::PretokenizedSentence;
use crate::pipeline::segment::{Gap, Layout, Segmenter, Token};
use crate::pipeline::store::Entries;

/// A batch of sentences ends at about this many words, whose records still fit in the processor's cache.
const BATCH_WORDS: usize = 1000;

/// The bounds keep a [`Worker`] fit for other threads and for `catch_unwind`.
pub(crate) trait ToolState: Any + Send + Sync + UnwindSafe + RefUnwindSafe {}

impl<S: Any + Send + Sync + UnwindSafe + RefUnwindSafe> ToolState for S {}

/// Tags text on one thread, and keeps its buffers and caches from one text to the next.
pub struct Worker {
    tagger: Tagger,
    segmenter: Segmenter,
    stages: Stages,
    /// The sentences that were tagged together, and then spare buffers.
    batch: Vec<SentenceAnalysis>,
    /// Those of the batch that are still to be given.
    waiting: Range<usize>,
    /// What the tools keep from one text to the next, a value of each type.
    tool_states: Vec<Box<dyn ToolState>>,
}

impl Worker {
    pub(crate) fn new(tagger: Tagger) -> Self {
        Self {
            stages: Stages::new(Entries::of_pack(tagger.pack.clone())),
            tagger,
            batch: vec![SentenceAnalysis::default()],
            waiting: 0..0,
            segmenter: Segmenter::default(),
            tool_states: Vec::new(),
        }
    }

    /// Lends `job` the worker and a tool's own state, which `start` makes when it is first needed.
    pub(crate) fn with_state<S: ToolState, T>(
        &mut self,
        start: impl FnOnce(&Tagger) -> S,
        job: impl FnOnce(&mut Self, &mut S) -> T,
    ) -> T {
        let kept = self.tool_states.iter().position(|state| (&**state as &dyn Any).is::<S>());
        let kept = kept.and_then(|at| (self.tool_states.swap_remove(at) as Box<dyn Any>).downcast().ok());
        let mut state = kept.unwrap_or_else(|| Box::new(start(&self.tagger)));
        let result = job(self, &mut state);
        self.tool_states.push(state);
        result
    }

    /// The tagger that this worker came from.
    pub fn tagger(&self) -> &Tagger {
        &self.tagger
    }

    /// Tags `text` with the default options.
    pub fn tag<'a>(&'a mut self, text: &'a str) -> Sentences<'a> {
        self.tag_with(text, &Options::default())
    }

    /// Tags `text`. The work is done as the sentences are asked for, a little ahead.
    pub fn tag_with<'a>(&'a mut self, text: &'a str, options: &Options) -> Sentences<'a> {
        self.segmenter.reset();
        self.waiting = 0..0;
        Sentences { worker: self, text, options: *options, at_paragraph: true, looked_up: 0 }
    }

    /// Goes on with the text of the last [`Self::tag_with`], which has given a sentence.
    pub(super) fn resume<'a>(&'a mut self, text: &'a str, options: &Options) -> Sentences<'a> {
        Sentences { worker: self, text, options: *options, at_paragraph: false, looked_up: 0 }
    }

    /// Tags one sentence whose words or tokens are given.
    pub(crate) fn tag_given<'a>(&'a mut self, given: &'a PretokenizedSentence, options: &Options) -> Sentence<'a> {
        self.tag_given_in(given, options, Scope::ALL)
    }

    /// As [`Self::tag_given`], with only some of the rules.
    pub(crate) fn tag_given_in<'a>(
        &'a mut self,
        given: &'a PretokenizedSentence,
        options: &Options,
        scope: Scope,
    ) -> Sentence<'a> {
        let Self { tagger: Tagger { pack, .. }, stages, batch, .. } = self;
        stages.make_room();
        batch[0].opens_paragraph = false;
        given.look_up(&Lookup::new(pack), &mut stages.entries, options.digit_accents, &mut batch[0].cohorts);
        stages.settle(pack, &mut batch[..1], options, scope);
        given.rejoin(&Lookup::new(pack), &mut stages.entries, &mut batch[0]);
        Sentence { pack, source: &given.text, entries: &stages.entries, analysis: &batch[0] }
    }
}

impl std::fmt::Debug for Worker {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Worker").field("tagger", &self.tagger).finish_non_exhaustive()
    }
}

/// The sentences of a text. Each borrows the worker's buffers, so this is not an [`Iterator`];
/// [`Tagger::sentences`] is one.
#[derive(Debug)]
pub struct Sentences<'a> {
    worker: &'a mut Worker,
    text: &'a str,
    options: Options,
    /// Whether the text begins with a paragraph, and no sentence has been taken from it yet.
    pub(crate) at_paragraph: bool,
    /// How many sentences have been looked up.
    looked_up: usize,
}

impl Sentences<'_> {
    /// Tags the next sentence.
    pub fn next_sentence(&mut self) -> Option<Sentence<'_>> {
        self.next_in(Scope::ALL)
    }

    /// Tags the next sentence with only some of the rules, which must be the same for the whole text.
    pub(crate) fn next_in(&mut self, scope: Scope) -> Option<Sentence<'_>> {
        if self.worker.waiting.is_empty() {
            self.tag_batch(scope);
        }
        let Worker { tagger: Tagger { pack, .. }, stages, batch, waiting, .. } = &mut *self.worker;
        Some(Sentence { pack, source: self.text, entries: &stages.entries, analysis: &batch[waiting.next()?] })
    }

    /// Tags some more sentences: at most one more than have been asked for so far, since the caller may stop early.
    fn tag_batch(&mut self, scope: Scope) {
        self.worker.stages.make_room();
        let (mut count, mut words) = (0, 0);
        while count <= self.looked_up && words < BATCH_WORDS && self.look_up_next(count).is_some() {
            words += self.worker.batch[count].cohorts.len();
            count += 1;
        }
        let Worker { tagger, stages, batch, waiting, .. } = &mut *self.worker;
        stages.settle(&tagger.pack, &mut batch[..count], &self.options, scope);
        *waiting = 0..count;
        self.looked_up += count;
    }

    /// Finds the next sentence, if there is one, and looks up its words into this place of the batch.
    fn look_up_next(&mut self, place: usize) -> Option<()> {
        let Worker { tagger: Tagger { pack, .. }, segmenter, stages, batch, .. } = &mut *self.worker;
        let Stages { entries, priorities, .. } = stages;
        let tokens = segmenter.next(self.text, self.options.layout, pack);
        let opens_paragraph = (tokens.first()?.gap == Gap::Paragraph) | std::mem::take(&mut self.at_paragraph);
        batch.resize_with(batch.len().max(place + 1), Default::default);
        batch[place].opens_paragraph = opens_paragraph;
        let cohorts = &mut batch[place].cohorts;
        let look = |entries: &mut Entries, tokens: &[Token], cohorts: &mut Vec<_>| {
            let items = tokens.iter().map(|token| LookupItem::token(self.text, token.start, token.end));
            look_up(&Lookup::new(pack), entries, items, self.options.digit_accents, cohorts);
        };
        look(entries, tokens, cohorts);
        if self.options.layout == Layout::Text
            && let Some(word) = priorities.boundary(pack, entries, self.text, cohorts, opens_paragraph)
        {
            look(entries, segmenter.end_before(cohorts[word].start), cohorts);
        }
        Some(())
    }
}
