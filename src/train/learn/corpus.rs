//! The training text as the tagger would meet it if it were new: each tenth is looked up in what the other nine taught.

use hashbrown::HashMap;

use super::Progress;
use super::alter::{Alterer, Draft};
use super::examples::LabelledText;
use super::lexicon::LearnedLexicon;
use crate::base::error::Result;
use crate::lookup::Lookup;
use crate::lookup::entry::Entry;
use crate::pack::Pack;
use crate::pack::grammar::rule::Tier;
use crate::pack::lexicon::paradigm::Paradigms;
use crate::pack::source::Sources;
use crate::pack::tagset::{Category, Tagset};
use crate::pipeline::cohort::{Cohort, Removal, Trace};
use crate::pipeline::disamb::{Disamb, LoopJob, Scope};
use crate::pipeline::look_up::{LookupItem, look_up};
use crate::pipeline::pretokenized::PretokenizedSentence;
use crate::pipeline::segment::{Layout, Segmenter};
use crate::pipeline::store::{Entries, EntryId};
use crate::train::treebank::{GoldSentence, GoldWord, Spelling};

pub const FOLDS: usize = 10;

/// Before how many different sentences each headline is tried.
const SEQUELS: usize = 4;

/// A sentence of fewer words than this could be a headline.
const SHORT: usize = 16;
/// One sentence of silver text in this many is read without accents, and another in capitals.
const SPOILED: usize = 20;
/// Beside silver text, a word of the main treebank is counted this many times.
pub const MAIN_COUNT: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    /// The treebank that sets the conventions.
    Main,
    /// Model-labelled text in the same conventions.
    Silver,
    /// Another treebank, from 1.
    Other(usize),
}

/// The source of invented text. As a treebank of its own, it does not make headlines seem commoner than they are.
const INVENTED: Source = Source::Other(usize::MAX);

pub struct Text {
    pub source: Source,
    pub sentences: Vec<GoldSentence>,
}

/// Folds are runs of sentences, so that a document's own names are unknown to it.
pub fn fold(index: usize, count: usize) -> usize {
    index * FOLDS / count
}

/// Which of a word's readings are right.
#[derive(Clone, Copy, Debug, Default)]
pub struct Answer {
    /// Its category, by the treebank's labels.
    pub category: Option<Category>,
    /// The readings of that category, or failing those of that UPOS.
    pub class: u64,
    /// Among those, the readings with the right features; and with the right lemma too, if there are any.
    pub reading: u64,
    /// The readings that are right in all.
    pub exact: u64,
    /// In silver text: the readings of the runner-up UPOS, and the probability of that.
    pub runner_up: u64,
    pub doubt: f32,
}

/// What was done to a sentence.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    Original,
    /// It lost all its accents, and was perhaps put in capitals.
    Spoiled,
    /// By the pack's alterations.
    Altered,
    /// It is one of the pack's examples, in which only some words have a label.
    Written,
}

/// Where an example comes from.
#[derive(Clone, Copy)]
pub struct Origin {
    pub source: Source,
    pub version: Version,
    pub fold: usize,
    /// Whether it is from the first twentieth of the main treebank, on which confidence is calibrated.
    pub is_reserved: bool,
}

impl Origin {
    /// Whether it is silver text, and not one of the pack's examples, which are in the same conventions.
    pub fn is_silver(self) -> bool {
        self.source == Source::Silver && self.version != Version::Written
    }
}

pub struct Example {
    pub origin: Origin,
    /// With the readings that the last run of the loop left.
    pub cohorts: Vec<Cohort>,
    /// By word: the readings that the written rules left.
    pub written: Vec<u64>,
    /// And those that the learned rules with no context left of them.
    pub reduced: Vec<u64>,
    pub answers: Vec<Answer>,
}

impl Example {
    /// Whether it is a sentence of the main treebank, as that has it.
    pub fn is_main(&self) -> bool {
        self.origin.source == Source::Main && self.origin.version == Version::Original
    }

    /// Whether it is in the main treebank's conventions, and counts once among those: it is no second copy.
    pub fn is_conventional(&self) -> bool {
        self.is_main()
            || (self.origin.source == Source::Silver
                && matches!(self.origin.version, Version::Original | Version::Altered))
    }
}

/// A sentence, with the next one if no full stop parts them.
pub struct Stretch {
    pub text: String,
    pub cohorts: Vec<Cohort>,
    /// How many words the first sentence has.
    pub end: usize,
    pub opens_paragraph: bool,
    pub source: Source,
}

#[derive(Default)]
pub struct TrainingSet {
    pub entries: Entries,
    pub examples: Vec<Example>,
    pub stretches: Vec<Stretch>,
    pub has_silver: bool,
    words: usize,
}

/// Answers by entry, lemma, UPOS and features.
type Answers<'a> = HashMap<(EntryId, &'a str, &'a str, &'a str), Answer>;

impl TrainingSet {
    /// Also writes the learned lexicon into `sources`, and loads it into `pack`.
    pub fn new(pack: &mut Pack, sources: &mut Sources, texts: Vec<Text>, progress: &mut Progress) -> Result<Self> {
        let paradigms = Paradigms::compile(sources)?;
        let has_silver = texts.iter().any(|text| text.source == Source::Silver && !text.sentences.is_empty());
        let mut set = Self { has_silver, ..Self::default() };
        let lexicon = LearnedLexicon::new(pack, &paradigms, &texts, set.count_of(Source::Main));
        let load = |left_out, pack: &mut Pack, sources: &mut Sources| {
            lexicon.write(pack, left_out, sources);
            pack.lexicon.load_learned(sources, &paradigms, &mut pack.tagset)
        };
        load(None, pack, sources)?;
        let conventional = texts.iter().filter(|text| !matches!(text.source, Source::Other(_)));
        let alterer =
            Alterer::new(sources, &Lookup::new(pack), conventional.flat_map(|text| &text.sentences).collect())?;
        for left_out in 0..FOLDS {
            (progress.step)("lexicon");
            load(Some(left_out), pack, sources)?;
            set.entries.forget();
            let (mut answers, mut first) = (Answers::new(), 0);
            for text in &texts {
                for index in (0..text.sentences.len()).filter(|&index| fold(index, text.sentences.len()) == left_out) {
                    let drafts = match text.source {
                        Source::Other(_) => [None, None],
                        _ => [alterer.altered(first + index), alterer.fragment(first + index)],
                    };
                    if let Some(out) = &mut progress.altered {
                        drafts.iter().flatten().for_each(|draft| draft.write_conllu(out));
                    }
                    set.add_versions(pack, text, index, drafts.map(|draft| draft.map(Draft::finish)), &mut answers);
                }
                first += if matches!(text.source, Source::Other(_)) { 0 } else { text.sentences.len() };
            }
        }
        load(None, pack, sources)?;
        Ok(set)
    }

    /// Adds one sentence. The main treebank's is added in each version that it has, and silver text's in just one.
    fn add_versions<'a>(
        &mut self,
        pack: &Pack,
        &Text { source, ref sentences }: &'a Text,
        index: usize,
        [altered, fragment]: [Option<GoldSentence>; 2],
        known: &mut Answers<'a>,
    ) {
        let sentence = &sentences[index];
        // Only the main treebank says where a sentence with no stop ends. The rest show where none does, and silver
        // text adds the short sentences of speech, which look most like headlines.
        let is_wanted = source != Source::Silver || (index.is_multiple_of(2) && sentence.words.len() < SHORT);
        if source == Source::Main || (is_wanted && is_stopped(&sentence.given)) {
            self.add_stretches(pack, sentences, index, source);
        }
        let period = if source == Source::Main { 2 } else { SPOILED };
        let spelling = [Spelling::Unaccented, Spelling::Upper].get(index % period);
        let letters = |given: &PretokenizedSentence| given.text.split_whitespace().collect::<String>();
        let spoiled = spelling.filter(|_| !matches!(source, Source::Other(_))).map(|way| way.apply(&sentence.given));
        let spoiled = spoiled.filter(|spoiled| letters(spoiled) != letters(&sentence.given));
        let altered = altered.filter(|_| source == Source::Main || spoiled.is_none());
        let is_reserved = source == Source::Main && 2 * FOLDS * index < sentences.len();
        let origin = |version| Origin { source, version, fold: fold(index, sentences.len()), is_reserved };
        if source != Source::Silver || (spoiled.is_none() && altered.is_none()) {
            self.add(pack, &sentence.given, &sentence.words, origin(Version::Original), known);
        }
        // Capitals for emphasis open no sentence.
        let is_stressed = |altered: &&GoldSentence| capitals(&altered.given) > capitals(&sentence.given);
        if let Some(altered) = altered.as_ref().filter(is_stressed).filter(|altered| is_stopped(&altered.given)) {
            self.add_stretches(pack, std::slice::from_ref(altered), 0, Source::Silver);
        }
        if let Some(spoiled) = spoiled {
            self.add(pack, &spoiled, &sentence.words, origin(Version::Spoiled), known);
        }
        for GoldSentence { given, words, .. } in altered.iter().chain(&fragment) {
            self.add(pack, given, words, origin(Version::Altered), &mut Answers::new());
        }
    }

    /// Adds the pack's own examples. The written rules settle their splits, so the pack must have its grammar.
    pub fn add_examples(&mut self, pack: &Pack, sentences: &[LabelledText]) {
        let (mut segmenter, mut disamb) = (Segmenter::default(), Disamb::default());
        self.entries.forget();
        for (index, LabelledText { text, labels }) in sentences.iter().enumerate() {
            let mut cohorts = Vec::new();
            segmenter.reset();
            let tokens = segmenter.next(text, Layout::Lines, pack).iter();
            let items = tokens.map(|token| LookupItem::token(text, token.start, token.end));
            look_up(&Lookup::new(pack), &mut self.entries, items, false, &mut cohorts);
            let (entries, scope) = (&self.entries, Scope::ALL);
            disamb.run_written(&mut LoopJob { pack, entries, cohorts: &mut cohorts, trace: None, scope });
            let answers = cohorts.iter().map(|cohort| match labels.iter().find(|label| label.end == cohort.end) {
                Some(label) => label.answer(&entries[cohort.entry], &pack.tagset),
                None => Answer::default(),
            });
            let origin =
                Origin { source: Source::Silver, version: Version::Written, fold: index % FOLDS, is_reserved: false };
            let written: Vec<_> = cohorts.iter().map(|cohort| cohort.alive).collect();
            self.examples.push(Example {
                origin,
                answers: answers.collect(),
                cohorts,
                reduced: written.clone(),
                written,
            });
        }
    }

    /// How many words are in the main treebank's conventions.
    pub fn words(&self) -> usize {
        self.words
    }

    /// For how many a word of this source counts.
    pub fn count_of(&self, source: Source) -> u32 {
        if source == Source::Main && self.has_silver { MAIN_COUNT } else { 1 }
    }

    fn add<'a>(
        &mut self,
        pack: &Pack,
        given: &PretokenizedSentence,
        words: &'a [GoldWord],
        origin: Origin,
        known: &mut Answers<'a>,
    ) {
        let mut cohorts = Vec::with_capacity(words.len());
        given.look_up(&Lookup::new(pack), &mut self.entries, false, &mut cohorts);
        let answers = cohorts.iter().zip(words).map(|(cohort, gold)| {
            let (entry, key) = (&self.entries[cohort.entry], (cohort.entry, &*gold.lemma, gold.upos, &*gold.feats));
            let sure = *known.entry(key).or_insert_with(|| answer(&pack.tagset, entry, gold));
            let Some((upos, doubt)) = gold.runner_up.filter(|_| origin.source == Source::Silver) else { return sure };
            Answer { runner_up: entry.mask(|reading| pack.tagset.upos(reading.category) == upos), doubt, ..sure }
        });
        let example = Example { origin, answers: answers.collect(), cohorts, written: Vec::new(), reduced: Vec::new() };
        self.words += if example.is_conventional() { example.cohorts.len() } else { 0 };
        self.examples.push(example);
    }

    /// Headlines are few, so each is also tried before some of the sentences that come later, and so is each short
    /// treebank sentence without its full stop.
    fn add_stretches(&mut self, pack: &Pack, treebank: &[GoldSentence], index: usize, source: Source) {
        let (first, rest) = (&treebank[index], &treebank[index + 1..]);
        let mut add = |mut given: PretokenizedSentence, end: usize, sequel: &[GoldSentence], source: Source| {
            for next in sequel.iter().take(2) {
                if !is_stopped(&given) {
                    given.append(&next.given);
                }
            }
            let mut cohorts = Vec::new();
            given.look_up(&Lookup::new(pack), &mut self.entries, false, &mut cohorts);
            self.stretches.push(Stretch {
                text: given.text,
                cohorts,
                end,
                opens_paragraph: first.opens_paragraph,
                source,
            });
        };
        let runs_on = !is_stopped(&first.given) && rest.first().is_some_and(|next| !next.opens_paragraph);
        add(first.given.clone(), first.words.len(), if runs_on { rest } else { &[] }, source);
        for skipped in (1..SEQUELS.min(rest.len())).filter(|_| runs_on) {
            add(first.given.clone(), first.words.len(), &rest[skipped..], INVENTED);
        }
        if source != Source::Silver
            && (3..SHORT).contains(&first.words.len())
            && first.given.text.ends_with('.')
            && first.words[first.words.len() - 1].upos == "PUNCT"
        {
            add(first.given.without_last(), first.words.len() - 1, rest, INVENTED);
        }
    }

    pub fn apply_written_rules(&mut self, pack: &Pack) {
        let (mut disamb, scope) = (Disamb::default(), Scope { last_tier: Tier::Written, only: None });
        for Example { cohorts, written, reduced, .. } in &mut self.examples {
            // The words are the treebank's, so none is to be split.
            cohorts.iter_mut().for_each(|cohort| cohort.may_split = false);
            disamb.run_written(&mut LoopJob { pack, entries: &self.entries, cohorts, trace: None, scope });
            *written = cohorts.iter().map(|cohort| cohort.alive).collect();
            reduced.clone_from(written);
        }
    }

    /// Runs the learned rules anew on the examples in the main conventions, and shows `inspect` each with its trace.
    pub fn apply_learned_rules(&mut self, pack: &Pack, mut inspect: impl FnMut(&Example, &[Removal])) {
        let (mut disamb, mut trace) = (Disamb::default(), Trace::default());
        for example in self.examples.iter_mut().filter(|example| !matches!(example.origin.source, Source::Other(_))) {
            example.cohorts.iter_mut().zip(&example.written).for_each(|(cohort, &alive)| cohort.alive = alive);
            trace.restart();
            let (entries, cohorts) = (&self.entries, &mut example.cohorts);
            disamb.run_learned(&mut LoopJob { pack, entries, cohorts, trace: Some(&mut trace), scope: Scope::ALL });
            example.reduced.clone_from(&example.written);
            for step in trace.removals.iter().take_while(|step| step.matched[0] == step.matched[1]) {
                example.reduced[step.word] &= !step.readings;
            }
            inspect(example, &trace.removals);
        }
    }
}

fn capitals(sentence: &PretokenizedSentence) -> usize {
    sentence.text.chars().filter(|c| c.is_uppercase()).count()
}

fn is_stopped(sentence: &PretokenizedSentence) -> bool {
    sentence.text.trim_end_matches(['»', '”', '"', '\'', ')', ']', ' ']).ends_with(['.', '!', '?', '…'])
}

fn answer(tagset: &Tagset, entry: &Entry, gold: &GoldWord) -> Answer {
    let category = tagset.classify(gold.upos, &gold.feats, &entry.readings[0].spelling, &gold.lemma).ok();
    let upos = entry.mask(|reading| tagset.upos(reading.category) == gold.upos);
    // A word with neither lemma nor features has only its UPOS.
    let is_labelled = !gold.lemma.is_empty() || !gold.feats.is_empty();
    let feats = upos & entry.mask(|reading| is_labelled && tagset.tag(reading.tag).feats == gold.feats);
    let lemma = entry.mask(|reading| reading.lemma == gold.lemma || gold.lemma.is_empty());
    let or = |narrow: u64, wide: u64| if narrow == 0 { wide } else { narrow };
    // Without features, a treebank does not tell the categories of one UPOS apart.
    let class = match category {
        _ if feats != 0 => entry.of_category(entry.best(or(feats & lemma, feats)).category),
        Some(category) if !gold.feats.is_empty() => or(entry.of_category(category), upos),
        _ => upos,
    };
    let category = if class == 0 || (feats == 0 && is_labelled) { category } else { Some(entry.best(class).category) };
    Answer { category, class, reading: or(feats & lemma, feats), exact: feats & lemma, runner_up: 0, doubt: 0.0 }
}
