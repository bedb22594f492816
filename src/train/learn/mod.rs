//! The `learn` job: from treebanks to the learned files of a pack. Nothing here knows a language.

mod alter;
mod corpus;
mod corrections;
mod description;
mod examples;
mod lexicon;
mod linear;
mod order;
mod proposal;
mod rules;
mod sequences;
mod spirit;
mod trainer;
mod weights;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use self::corpus::{FOLDS, Source, Text, TrainingSet};
use crate::base::error::Result;
use crate::pack::Pack;
use crate::pack::grammar::{self, Grammar};
use crate::pack::source::{FORMAT, Sources};
use crate::pack::tagset::{UPOS, feature};
use crate::pipeline::priorities::{UNSEEN_RELIABILITY, reliability_of};
use crate::train::treebank::GoldSentence;

/// How many times [`learn`] reports a step.
pub const STEPS: usize = FOLDS + 2 + rules::PRICES.len();

/// What to learn from.
pub struct Evidence {
    /// The first sets the conventions, and there must be one.
    pub treebanks: Vec<Vec<GoldSentence>>,
    /// Model-labelled text in those conventions.
    pub silver: Vec<GoldSentence>,
}

/// What the learner tells its caller as it goes.
pub struct Progress<'a> {
    /// Called with the name of each step as it starts.
    pub step: &'a dyn Fn(&'static str),
    /// If given, it gets the altered sentences in CoNLL-U.
    pub altered: Option<String>,
}

/// Adds the learned files to the written `sources`. With more than one thread, two models are trained at once.
pub fn learn(mut sources: Sources, evidence: Evidence, threads: usize, progress: &mut Progress) -> Result<Sources> {
    let step = progress.step;
    if sources.select("tagsets", "categories.txt").is_empty() {
        sources.insert("tagsets", "learned-categories.txt", categories(&evidence.treebanks[0]));
    }
    let kinds = [Source::Main].into_iter().chain((1..).map(Source::Other));
    let mut texts: Vec<_> =
        kinds.zip(evidence.treebanks).map(|(source, sentences)| Text { source, sentences }).collect();
    texts.push(Text { source: Source::Silver, sentences: evidence.silver });
    let mut pack = Pack::compile(&sources)?;
    let mut set = TrainingSet::new(&mut pack, &mut sources, texts, progress)?;
    pack.grammar = Grammar::compile(grammar::read(&sources, &[], &pack.tagset)?, &pack.tagset)?;
    step("written rules");
    set.apply_written_rules(&pack);
    corrections::apply(&mut pack, &sources, &mut set)?;
    set.add_examples(&pack, &examples::read(&sources)?);

    step("weights");
    let risks = weights::learn(&mut sources, &set, &pack.tagset, threads)?;
    rules::learn(&mut pack, &mut sources, &mut set, &risks, step)?;
    sources.insert("priorities", "learned-order.txt", order::learn(&set, &pack.tagset));
    sources.insert("priorities", "learned-reliability.txt", reliability(&set, &pack));
    Ok(sources)
}

/// The first lines of a learned file.
fn header(about: &str) -> String {
    format!("format {FORMAT}\n# Written by `linga learn`, which will overwrite any change.\n# {about}\n")
}

/// A tagset for a language that has none: each UPOS, and each form of verbs apart.
fn categories(treebank: &[GoldSentence]) -> String {
    let words = treebank.iter().flat_map(|sentence| &sentence.words).filter(|word| matches!(word.upos, "VERB" | "AUX"));
    let forms: BTreeSet<_> = words.filter_map(|word| Some((word.upos, feature(&word.feats, "VerbForm")?))).collect();
    let mut text = header("One category for each form of verb, and one for the rest of each UPOS.");
    for (upos, form) in forms.into_iter().take(32) {
        let _ = writeln!(text, "{upos}-{form} {upos} VerbForm={form}");
    }
    UPOS.iter().fold(text, |text, upos| format!("{text}{upos} {upos}\n"))
}

/// For each kind of word, how often its right reading is among those that the priorities get to see.
fn reliability(set: &TrainingSet, pack: &Pack) -> String {
    let mut counts: BTreeMap<String, [f32; 2]> = BTreeMap::new();
    for example in set.examples.iter().filter(|example| example.is_main()) {
        for (cohort, answer) in example.cohorts.iter().zip(&example.answers) {
            let [kept, all] = counts
                .entry(reliability_of(set.entries.record(cohort.entry), cohort.alive).name(&pack.tagset))
                .or_default();
            *kept += f32::from(cohort.alive & answer.exact != 0);
            *all += 1.0;
        }
    }
    let mut text =
        header("How often the right reading outlives the loop: by category, origin, and the likeliest category lost.");
    for (kind, [kept, all]) in counts {
        // A kind seen little is drawn toward one never seen.
        let _ = writeln!(text, "{kind} {:.4}", (kept + 2.0 * UNSEEN_RELIABILITY) / (all + 2.0));
    }
    text
}
