//! Measures the tagger: on a treebank, and on the examples of its own rules.

pub mod examples;
mod report;

use std::collections::BTreeMap;

use crate::api::sentence::{Reading, Sentence, Word};
use crate::api::tagger::Tagger;
use crate::pack::grammar::rule::Stage;
use crate::pipeline::disamb::Scope;
use crate::pipeline::options::Options;
use crate::train::treebank::{GoldSentence, GoldWord, Spelling};

/// The lower ends of the bands of confidence.
const BANDS: [f32; 6] = [0.0, 0.5, 0.7, 0.9, 0.97, 0.99];

/// A count, with the places where it was made.
#[derive(Debug, Default)]
struct Cases {
    count: usize,
    examples: Vec<String>,
}

/// What a rule or a stage did.
#[derive(Debug, Default)]
struct Removals {
    readings: usize,
    /// Words that lost their last reading with the right UPOS.
    wrong: Cases,
    /// Words that kept that UPOS, but lost their last reading with the right features too.
    wrong_features: Cases,
}

/// How many words have the right UPOS among their readings, and how many have several.
#[derive(Debug, Default)]
struct StageRecall {
    right: usize,
    ambiguous: usize,
}

#[derive(Debug, Default)]
struct Band {
    words: usize,
    confidence: f64,
    right: usize,
}

#[derive(Debug, Default)]
pub struct Evaluation {
    /// How many examples each count keeps.
    examples: usize,
    words: usize,
    /// Words with the right UPOS, features and lemma.
    right: [usize; 3],
    lookup: StageRecall,
    constraints: StageRecall,
    stages: BTreeMap<Stage, Removals>,
    rules: BTreeMap<String, Removals>,
    /// By kind of error, then by what was right and what was given.
    errors: BTreeMap<&'static str, BTreeMap<String, Cases>>,
    bands: [Band; BANDS.len()],
}

impl Evaluation {
    pub fn run(
        tagger: &Tagger,
        treebank: &[GoldSentence],
        options: Options,
        spelling: Spelling,
        scope: Scope,
        examples: usize,
    ) -> Self {
        let mut evaluation = Self { examples, ..Self::default() };
        let mut worker = tagger.worker();
        for gold in treebank {
            let given = spelling.apply(&gold.given);
            let sentence = worker.tag_given_in(&given, &Options { explain: true, ..options }, scope);
            for (at, (word, right)) in sentence.words().zip(&gold.words).enumerate() {
                let example = || excerpt(&sentence, at, right);
                evaluation.follow_removals(&word, right, &example);
                evaluation.judge(&word, right, &example);
            }
        }
        evaluation
    }

    /// Whether the rule with this id removed anything.
    pub fn has_acted(&self, rule: &str) -> bool {
        self.rules.contains_key(rule)
    }

    fn follow_removals(&mut self, word: &Word, gold: &GoldWord, example: &dyn Fn() -> String) {
        let removed: Vec<_> = word.removed().collect();
        let mut left: Vec<_> = word.readings().chain(removed.iter().rev().map(|gone| gone.reading)).collect();
        let has_upos = |left: &[Reading]| left.iter().any(|reading| reading.upos() == gold.upos);
        let has_feats =
            |left: &[Reading]| left.iter().any(|reading| reading.upos() == gold.upos && reading.feats() == gold.feats);
        let note = |standing: &mut StageRecall, left: &[Reading]| {
            standing.right += usize::from(has_upos(left));
            standing.ambiguous += usize::from(left.iter().any(|reading| reading.upos() != left[0].upos()));
        };
        note(&mut self.lookup, &left);
        note(
            &mut self.constraints,
            &left[..left.len() - removed.iter().filter(|gone| gone.stage != Stage::Priorities).count()],
        );
        if !has_upos(&left) {
            let key = format!("{} among {}", gold.upos, left[0].upos());
            self.errors
                .entry("Readings that lookup lacks")
                .or_default()
                .entry(key)
                .or_default()
                .add(self.examples, example);
        }
        for gone in removed {
            let before = (has_upos(&left), has_feats(&left));
            left.pop();
            for removals in
                [self.stages.entry(gone.stage).or_default(), self.rules.entry(gone.rule.to_owned()).or_default()]
            {
                removals.readings += 1;
                if before.0 && !has_upos(&left) {
                    removals.wrong.add(self.examples, example);
                } else if before.1 && !has_feats(&left) {
                    removals.wrong_features.add(self.examples, example);
                }
            }
        }
    }

    fn judge(&mut self, word: &Word, gold: &GoldWord, example: &dyn Fn() -> String) {
        let reading = word.reading();
        let right = [
            reading.upos() == gold.upos,
            reading.feats() == gold.feats,
            gold.lemma.is_empty() || reading.lemma() == gold.lemma,
        ];
        self.words += 1;
        self.right.iter_mut().zip(right).for_each(|(count, right)| *count += usize::from(right));
        let band = &mut self.bands[BANDS.partition_point(|&least| least <= word.confidence()).saturating_sub(1)];
        band.words += 1;
        band.confidence += f64::from(word.confidence());
        band.right += usize::from(right == [true; 3]);
        let only = |feats: &str, other: &str| {
            let own: Vec<_> = feats.split('|').filter(|pair| !other.split('|').any(|known| known == *pair)).collect();
            crate::io::formats::or_blank(&own.join("|")).to_owned()
        };
        let (kind, key) = match right {
            [false, ..] => ("Confusions of UPOS", format!("{} as {}", gold.upos, reading.upos())),
            [_, false, _] => (
                "Confusions of features",
                format!(
                    "{} {} as {}",
                    gold.upos,
                    only(&gold.feats, reading.feats()),
                    only(reading.feats(), &gold.feats)
                ),
            ),
            [.., false] => ("Confusions of lemmas", format!("{} as {}", gold.lemma, reading.lemma())),
            _ => return,
        };
        self.errors.entry(kind).or_default().entry(key).or_default().add(self.examples, example);
    }
}

impl Cases {
    fn add(&mut self, most: usize, example: &dyn Fn() -> String) {
        self.count += 1;
        if self.examples.len() < most {
            self.examples.push(example());
        }
    }
}

/// The words around the word `at`, which is shown with its right UPOS.
fn excerpt(sentence: &Sentence, at: usize, gold: &GoldWord) -> String {
    let near = sentence.words().enumerate().filter(|(index, _)| index.abs_diff(at) <= 5);
    let shown = near.map(
        |(index, word)| if index == at { format!("[{}/{}]", word.form(), gold.upos) } else { word.form().to_owned() },
    );
    shown.collect::<Vec<_>>().join(" ")
}
