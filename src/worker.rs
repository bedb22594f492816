//! Takes a sentence through the stages.

use crate::cohort::{Cause, Cohort, Removal};
use crate::disamb::{Disamb, Run, Scope, split_cohort};
use crate::given::Given;
use crate::lookup::Lookup;
use crate::lookup::cache::Entries;
use crate::lookup::entry::{Accents, Role, Setting};
use crate::options::{MOST_CHAINS, Options, Until};
use crate::priorities::Priorities;
use crate::priorities::pairs::{self, Chain};
use crate::segment::{Gap, Layout, Segmenter, Token};
use crate::sentence::Sentence;
use crate::tagger::Tagger;
use crate::text;

/// A word or a token to look up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece<'a> {
    pub form: &'a str,
    pub role: Role,
    /// The bytes of its token.
    pub start: usize,
    pub end: usize,
    pub part: u8,
    pub parts: u8,
}

impl<'a> Piece<'a> {
    pub fn token(text: &'a str, start: usize, end: usize) -> Self {
        Self { form: &text[start..end], role: Role::Token, start, end, part: 0, parts: 1 }
    }
}

/// Looks up a sentence's pieces, and splits each token that can be nothing else.
pub(crate) fn look_up<'a>(
    lookup: &Lookup,
    entries: &mut Entries,
    pieces: impl Iterator<Item = Piece<'a>> + Clone,
    digit_accents: bool,
    cohorts: &mut Vec<Cohort>,
) {
    let forms = || pieces.clone().map(|piece| piece.form);
    // One word in capitals is an acronym, not a way of writing.
    let upper = !forms().any(|form| form.chars().any(|c| c.is_lowercase() && !matches!(c, 'º' | 'ª')))
        && forms().filter(|form| text::is_upper(form)).nth(1).is_some();
    let accents = if digit_accents || forms().any(text::has_accent) { Accents::Present } else { Accents::Absent };
    for accents in [accents, Accents::Stripped] {
        cohorts.clear();
        let (mut initial, mut lacking) = (true, false);
        for piece in pieces.clone() {
            let setting = Setting { accents, upper, initial, role: piece.role };
            // A form that the store has is a normalised one.
            let brief = entries.known(piece.form, setting).filter(|_| !digit_accents).unwrap_or_else(|| {
                let form = text::normalize(piece.form);
                entries.get(lookup, &if digit_accents { lookup.decode_digits(&form).into() } else { form }, setting)
            });
            entries.prefetch(brief.id);
            initial = initial && !entries.record(brief.id).form().as_str().starts_with(char::is_alphanumeric);
            lacking |= accents == Accents::Absent && brief.lacks_accents;
            let Piece { start, end, part, parts, .. } = piece;
            let cohort = Cohort { entry: brief.id, alive: brief.all(), start, end, part, parts };
            if brief.parts > 0 && brief.readings == 1 {
                cohorts.extend(split_cohort(cohort, entries));
            } else {
                cohorts.push(cohort);
            }
        }
        if !lacking {
            return;
        }
    }
}

/// A sentence's data, which [`Sentence`] shows.
#[derive(Default)]
pub(crate) struct Work {
    pub entries: Entries,
    disamb: Disamb,
    pub priorities: Priorities,
    pub cohorts: Vec<Cohort>,
    /// In the order of the words.
    pub trace: Vec<Removal>,
    pub chains: Vec<Chain>,
    pub options: Options,
}

/// Tags text on one thread, and keeps its buffers and caches from one text to the next.
pub struct Worker {
    tagger: Tagger,
    segmenter: Segmenter,
    work: Work,
    /// The cache of [`Self::terms`].
    pub(crate) stems: hashbrown::HashMap<String, (String, bool)>,
    /// Made when the worker first checks a text.
    pub(crate) checker: Option<Box<crate::check::Checker>>,
}

impl Worker {
    pub(crate) fn new(tagger: Tagger) -> Self {
        let entries = Entries::of_pack(tagger.pack.clone(), tagger.stock.clone());
        Self {
            tagger,
            segmenter: Segmenter::default(),
            work: Work { entries, ..Work::default() },
            stems: Default::default(),
            checker: None,
        }
    }

    /// The tagger that this worker came from.
    pub fn tagger(&self) -> &Tagger {
        &self.tagger
    }

    /// Tags `text` with the default options.
    pub fn tag<'a>(&'a mut self, text: &'a str) -> Sentences<'a> {
        self.tag_with(text, &Options::default())
    }

    /// Tags `text`. The work is done as the sentences are asked for.
    pub fn tag_with<'a>(&'a mut self, text: &'a str, options: &Options) -> Sentences<'a> {
        self.segmenter.reset();
        Sentences { worker: self, text, options: *options, at_paragraph: true }
    }

    /// Tags one sentence whose words or tokens are given.
    pub(crate) fn tag_given<'a>(&'a mut self, given: &'a Given, options: &Options) -> Sentence<'a> {
        self.tag_given_in(given, options, Scope::ALL)
    }

    /// As [`Self::tag_given`], with only some of the rules.
    pub(crate) fn tag_given_in<'a>(&'a mut self, given: &'a Given, options: &Options, scope: Scope) -> Sentence<'a> {
        self.work.make_room();
        given.look_up(
            &Lookup::new(&self.tagger.pack),
            &mut self.work.entries,
            options.digit_accents,
            &mut self.work.cohorts,
        );
        self.work.settle(&self.tagger, options, scope);
        Sentence::new(&self.tagger.pack, &given.text, &self.work)
    }
}

impl std::fmt::Debug for Worker {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Worker").field("tagger", &self.tagger).finish_non_exhaustive()
    }
}

/// The sentences of a text. Each borrows the worker's buffers, so this is not an [`Iterator`].
#[derive(Debug)]
pub struct Sentences<'a> {
    worker: &'a mut Worker,
    text: &'a str,
    options: Options,
    /// Whether the text begins with a paragraph, and no sentence has been taken from it yet.
    pub(crate) at_paragraph: bool,
}

impl Sentences<'_> {
    /// Tags the next sentence.
    pub fn next_sentence(&mut self) -> Option<Sentence<'_>> {
        self.next_in(Scope::ALL)
    }

    /// Tags the next sentence with only some of the rules.
    pub(crate) fn next_in(&mut self, scope: Scope) -> Option<Sentence<'_>> {
        let Worker { tagger, segmenter, work, .. } = &mut *self.worker;
        let tokens = segmenter.next(self.text, self.options.layout, &tagger.pack);
        let first = tokens.first()?;
        let opens_paragraph = std::mem::take(&mut self.at_paragraph) || first.gap == Gap::Paragraph;
        work.make_room();
        let look = |work: &mut Work, tokens: &[Token]| {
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
            && let Some(word) = work.priorities.boundary(&tagger.pack, &work.entries, &work.cohorts, opens_paragraph)
        {
            let tokens = segmenter.end_before(work.cohorts[word].start);
            look(work, tokens);
        }
        work.settle(tagger, &self.options, scope);
        Some(Sentence::new(&tagger.pack, self.text, work))
    }
}

impl Work {
    fn make_room(&mut self) {
        if self.entries.is_full() {
            self.entries.clear();
            self.disamb.forget_entries();
            self.priorities.forget_entries();
        }
        if self.disamb.is_full() {
            self.disamb = Disamb::default();
        }
    }

    /// Runs the stages after lookup.
    fn settle(&mut self, tagger: &Tagger, options: &Options, scope: Scope) {
        let pack = &*tagger.pack;
        self.options = *options;
        self.trace.clear();
        self.chains.clear();
        self.priorities.decisions.clear();
        self.priorities.explanations.clear();
        if options.until == Until::Lookup {
            return;
        }
        let trace = options.explain.then_some(&mut self.trace);
        let pass = self.disamb.run(Run {
            grammar: &pack.grammar,
            entries: &self.entries,
            cohorts: &mut self.cohorts,
            trace,
            scope,
        });
        if options.nbest > 0 {
            self.chains = pairs::likeliest(&pack.pairs, &self.entries, &self.cohorts, options.nbest.min(MOST_CHAINS));
        }
        if options.until == Until::Priorities {
            self.priorities.decide(pack, &self.entries, &self.cohorts, options.ties, options.explain);
        }
        if options.explain {
            for (word, (cohort, decision)) in self.cohorts.iter().zip(&self.priorities.decisions).enumerate() {
                let (readings, cause) = (cohort.alive & !decision.readings, Cause::Priority(decision.by));
                self.trace.extend((readings != 0).then_some(Removal {
                    word,
                    entry: cohort.entry,
                    readings,
                    cause,
                    pass,
                }));
            }
            self.trace.sort_by_key(|step| step.word);
        }
    }
}
