//! A thread's worker, and the sentences that it tags.

use std::any::Any;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::sentence::Sentence;
use super::tagger::Tagger;
use crate::lookup::Lookup;
use crate::pipeline::analysis::{Analysis, Piece, look_up};
use crate::pipeline::batch::Batch;
use crate::pipeline::disamb::Scope;
use crate::pipeline::options::Options;
use crate::pipeline::pretokenized::PretokenizedSentence;
use crate::pipeline::segment::{Gap, Layout, Segmenter, Token};
use crate::pipeline::store::Entries;

/// The bounds keep a [`Worker`] fit for other threads and for `catch_unwind`.
pub(crate) trait ToolState: Any + Send + Sync + UnwindSafe + RefUnwindSafe {}

impl<S: Any + Send + Sync + UnwindSafe + RefUnwindSafe> ToolState for S {}

/// Tags text on one thread, and keeps its buffers and caches from one text to the next.
pub struct Worker {
    tagger: Tagger,
    segmenter: Segmenter,
    work: Analysis,
    batch: Batch,
    /// What the tools keep from one text to the next, a value of each type.
    tool_states: Vec<Box<dyn ToolState>>,
}

impl Worker {
    pub(crate) fn new(tagger: Tagger) -> Self {
        let entries = Entries::of_pack(tagger.pack.clone());
        Self {
            work: Analysis { entries, ..Analysis::default() },
            tagger,
            batch: Batch::default(),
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
        self.batch.clear();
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
        self.work.make_room();
        given.look_up(
            &Lookup::new(&self.tagger.pack),
            &mut self.work.entries,
            options.digit_accents,
            &mut self.work.cohorts,
        );
        self.work.settle(&self.tagger.pack, options, scope);
        given.rejoin(&Lookup::new(&self.tagger.pack), &mut self.work);
        Sentence::new(&self.tagger.pack, &given.text, &self.work)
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
        if !self.worker.batch.serve(&mut self.worker.work) {
            self.worker.work.make_room();
            self.look_up_next()?;
            self.settle(scope);
        }
        Some(Sentence::new(&self.worker.tagger.pack, self.text, &self.worker.work))
    }

    /// Settles the sentence that has been looked up, with as many more as have been asked for so far.
    fn settle(&mut self, scope: Scope) {
        let (Worker { tagger, work, batch, .. }, end) = (&mut *self.worker, 2 * self.looked_up - 1);
        if end == 1 || !Batch::suits(&self.options) {
            return work.settle(&tagger.pack, &self.options, scope);
        }
        batch.clear();
        batch.take(work);
        while self.looked_up < end && self.worker.batch.has_room() && self.look_up_next().is_some() {
            self.worker.batch.take(&mut self.worker.work);
        }
        let Worker { tagger, work, batch, .. } = &mut *self.worker;
        batch.settle(work, &tagger.pack, &self.options, scope);
        batch.serve(work);
    }

    /// Finds the next sentence, if there is one, and looks up its words.
    fn look_up_next(&mut self) -> Option<()> {
        let Worker { tagger, segmenter, work, .. } = &mut *self.worker;
        let tokens = segmenter.next(self.text, self.options.layout, &tagger.pack);
        let first = tokens.first()?;
        let opens_paragraph = std::mem::take(&mut self.at_paragraph) || first.gap == Gap::Paragraph;
        self.looked_up += 1;
        let look = |work: &mut Analysis, tokens: &[Token]| {
            let pieces = tokens.iter().map(|token| Piece::token(self.text, token.start, token.end));
            look_up(
                &Lookup::new(&tagger.pack),
                &mut work.entries,
                pieces,
                self.options.digit_accents,
                &mut work.cohorts,
            );
        };
        look(work, tokens);
        if self.options.layout == Layout::Text
            && let Some(word) =
                work.priorities.boundary(&tagger.pack, &work.entries, self.text, &work.cohorts, opens_paragraph)
        {
            let tokens = segmenter.end_before(work.cohorts[word].start);
            look(work, tokens);
        }
        Some(())
    }
}
