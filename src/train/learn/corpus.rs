//! The training text as the tagger would meet it if it were new: each tenth is looked up in what the other nine taught.

use super::lexicon::Harvest;
use crate::base::error::Result;
use crate::pack::Pack;
use crate::pack::lexicon::paradigm::Paradigms;
use crate::pack::source::Sources;
use crate::pack::tagset::{Category, Tagset};
use crate::pipeline::cohort::{Cohort, Removal};
use crate::pipeline::disamb::{Disamb, Run, Scope};
use crate::pipeline::lookup::Lookup;
use crate::pipeline::lookup::cache::Entries;
use crate::pipeline::lookup::entry::Entry;
use crate::pipeline::pretokenized::PretokenizedSentence;
use crate::train::treebank::{GoldSentence, GoldWord, Spelling};

pub const FOLDS: usize = 10;

/// Before how many different sentences each headline is tried.
const SEQUELS: usize = 4;

/// A sentence of fewer words than this could be a headline.
const SHORT: usize = 16;
/// The source of invented text. As a treebank of its own, it does not make headlines seem commoner than they are.
const INVENTED: usize = usize::MAX;

/// Folds are runs of sentences, so that a document's own names are unknown to it.
fn fold(index: usize, count: usize) -> usize {
    index * FOLDS / count
}

/// Which of a word's readings are right.
#[derive(Clone, Copy, Debug)]
pub struct Answer {
    /// Its category, by the treebank's labels.
    pub category: Option<Category>,
    /// The readings of that category, or failing those of that UPOS.
    pub class: u64,
    /// Among those, the readings with the right features; and with the right lemma too, if there are any.
    pub reading: u64,
    /// The readings that are right in all.
    pub exact: u64,
}

pub struct Example {
    /// The index of its treebank.
    pub source: usize,
    pub spelling: Spelling,
    pub fold: usize,
    /// With the readings that the last run of the loop left.
    pub cohorts: Vec<Cohort>,
    pub answers: Vec<Answer>,
}

impl Example {
    /// Whether it is a sentence of the main treebank, as that has it.
    pub fn is_main(&self) -> bool {
        self.source == 0 && self.spelling == Spelling::Original
    }
}

/// A sentence, with the next one if no full stop parts them.
pub struct Stretch {
    pub cohorts: Vec<Cohort>,
    /// How many words the first sentence has.
    pub end: usize,
    pub opens_paragraph: bool,
    pub source: usize,
    pub fold: usize,
}

#[derive(Default)]
pub struct Corpus {
    pub entries: Entries,
    pub examples: Vec<Example>,
    pub stretches: Vec<Stretch>,
}

impl Corpus {
    /// Also writes the learned lexicon into `sources`, and loads it into `pack`.
    pub fn new(
        pack: &mut Pack,
        sources: &mut Sources,
        treebanks: &[Vec<GoldSentence>],
        step: &dyn Fn(&'static str),
    ) -> Result<Self> {
        let paradigms = Paradigms::compile(sources)?;
        let harvest = Harvest::new(pack, &paradigms, treebanks, fold);
        let mut corpus = Self::default();
        for left_out in (0..FOLDS).map(Some).chain([None]) {
            step("lexicon");
            harvest.write(pack, left_out, sources);
            pack.lexicon.load_learned(sources, &paradigms, &mut pack.tagset)?;
            corpus.entries.forget();
            for (source, treebank) in treebanks.iter().enumerate() {
                for (index, sentence) in
                    treebank.iter().enumerate().filter(|(index, _)| Some(fold(*index, treebank.len())) == left_out)
                {
                    if source == 0 || is_stopped(&sentence.given) {
                        corpus.add_stretches(pack, treebank, index, source);
                    }
                    // The main treebank also teaches how to read text without accents, and in capitals.
                    let spoiled = [Spelling::Unaccented, Spelling::Upper].get(index % 2).filter(|_| source == 0);
                    for &spelling in [Spelling::Original].iter().chain(spoiled) {
                        corpus.add(pack, sentence, source, spelling, fold(index, treebank.len()));
                    }
                }
            }
        }
        Ok(corpus)
    }

    fn add(&mut self, pack: &Pack, sentence: &GoldSentence, source: usize, spelling: Spelling, fold: usize) {
        let given = spelling.apply(&sentence.given);
        if spelling != Spelling::Original
            && given.text.split_whitespace().flat_map(str::chars).eq(sentence
                .given
                .text
                .split_whitespace()
                .flat_map(str::chars))
        {
            return;
        }
        let mut cohorts = Vec::new();
        given.look_up(&Lookup::new(pack), &mut self.entries, false, &mut cohorts);
        let answers = cohorts
            .iter()
            .zip(&sentence.words)
            .map(|(cohort, gold)| answer(&pack.tagset, &self.entries[cohort.entry], gold));
        self.examples.push(Example { source, spelling, fold, answers: answers.collect(), cohorts });
    }

    /// Headlines are few, so each is also tried before some of the sentences that come later, and so is each short
    /// sentence without its full stop.
    fn add_stretches(&mut self, pack: &Pack, treebank: &[GoldSentence], index: usize, source: usize) {
        let (first, rest) = (&treebank[index], &treebank[index + 1..]);
        let mut add = |mut given: PretokenizedSentence, end: usize, sequel: &[GoldSentence], source: usize| {
            for next in sequel.iter().take(2) {
                if !is_stopped(&given) {
                    given.append(&next.given);
                }
            }
            let mut cohorts = Vec::new();
            given.look_up(&Lookup::new(pack), &mut self.entries, false, &mut cohorts);
            let (opens_paragraph, fold) = (first.opens_paragraph, fold(index, treebank.len()));
            self.stretches.push(Stretch { cohorts, end, opens_paragraph, source, fold });
        };
        let runs_on = !is_stopped(&first.given) && rest.first().is_some_and(|next| !next.opens_paragraph);
        add(first.given.clone(), first.words.len(), if runs_on { rest } else { &[] }, source);
        for skipped in (1..SEQUELS.min(rest.len())).filter(|_| runs_on) {
            add(first.given.clone(), first.words.len(), &rest[skipped..], INVENTED);
        }
        if (3..SHORT).contains(&first.words.len())
            && first.given.text.ends_with('.')
            && first.words[first.words.len() - 1].upos == "PUNCT"
        {
            add(first.given.without_last(), first.words.len() - 1, rest, INVENTED);
        }
    }

    /// Runs the loop anew on all the examples, and shows `inspect` each with its trace.
    pub fn disambiguate(&mut self, pack: &Pack, mut inspect: impl FnMut(&Example, &[Removal])) {
        let (mut disamb, mut trace) = (Disamb::default(), Vec::new());
        for example in &mut self.examples {
            example.cohorts.iter_mut().for_each(|cohort| cohort.alive = self.entries[cohort.entry].all());
            trace.clear();
            let (grammar, entries) = (&pack.grammar, &self.entries);
            disamb.run(Run {
                grammar,
                entries,
                cohorts: &mut example.cohorts,
                trace: Some(&mut trace),
                scope: Scope::ALL,
            });
            inspect(example, &trace);
        }
    }
}

fn is_stopped(sentence: &PretokenizedSentence) -> bool {
    sentence.text.trim_end_matches(['»', '”', '"', '\'', ')', ']', ' ']).ends_with(['.', '!', '?', '…'])
}

fn answer(tagset: &Tagset, entry: &Entry, gold: &GoldWord) -> Answer {
    let category = tagset.classify(gold.upos, &gold.feats, &entry.readings[0].spelling, &gold.lemma).ok();
    let upos = entry.mask(|reading| tagset.upos(reading.category) == gold.upos);
    let feats = upos & entry.mask(|reading| tagset.tag(reading.tag).feats == gold.feats);
    let lemma = entry.mask(|reading| reading.lemma == gold.lemma || gold.lemma.is_empty());
    let or = |narrow: u64, wide: u64| if narrow == 0 { wide } else { narrow };
    // Without features, a treebank does not tell the categories of one UPOS apart.
    let class = match category {
        _ if feats != 0 => entry.of_category(entry.best(or(feats & lemma, feats)).category),
        Some(category) if !gold.feats.is_empty() => or(entry.of_category(category), upos),
        _ => upos,
    };
    let category = if feats == 0 { category } else { Some(entry.best(class).category) };
    Answer { category, class, reading: or(feats & lemma, feats), exact: feats & lemma }
}
