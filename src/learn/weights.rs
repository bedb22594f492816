//! Learns the contextual priorities.

use std::fmt::Write;

use hashbrown::HashMap;

use super::corpus::{Corpus, Example};
use super::linear::{Candidate, OWN, Question, Questions, Ranker, softmax};
use super::spirit::Risks;
use super::{header, knob};
use crate::bits::ones;
use crate::error::{Error, Result};
use crate::lookup::entry::Entry;
use crate::pack::source::File;
use crate::pack::tagset::Tagset;
use crate::pack::template::Template;
use crate::pack::weights::{OWN_LABEL, UNIT};
use crate::priorities::context::Choice;
use crate::priorities::scene::Scene;

/// The questions that the corpus asks about one of the two choices.
pub struct Lesson<'a> {
    choice: Choice,
    tagset: &'a Tagset,
    templates: Vec<(String, Template)>,
    scene: Scene,
    data: Questions,
    /// By question: the indexes of its example and its word, and its candidates.
    origins: Vec<(usize, usize, u64)>,
    ids: HashMap<u64, u32>,
    /// By feature: its template, and the values of its slots.
    features: Vec<(usize, Vec<u64>)>,
    labels: Vec<&'a str>,
}

impl<'a> Lesson<'a> {
    pub fn new(choice: Choice, corpus: &Corpus, tagset: &'a Tagset) -> Result<Self> {
        let text = match choice {
            Choice::Category => include_str!("category-templates.txt"),
            Choice::Reading => include_str!("reading-templates.txt"),
        };
        let text =
            std::env::var(format!("T_{choice:?}")).map_or(text.to_owned(), |p| std::fs::read_to_string(p).unwrap());
        let text = &text;
        let lines = File { name: "templates", text }.lines()?;
        let templates =
            lines.iter().map(|line| Ok((line.text.to_string(), Template::parse(&line.text).map_err(Error::Invalid)?)));
        let mut lesson = Self {
            choice,
            tagset,
            templates: templates.collect::<Result<_>>()?,
            scene: Scene::named(),
            data: Questions::default(),
            origins: Vec::new(),
            ids: HashMap::new(),
            features: Vec::new(),
            labels: Vec::new(),
        };
        corpus.examples.iter().enumerate().for_each(|(index, example)| lesson.add(corpus, index, example));
        lesson.data.labels = lesson.labels.len();
        Ok(lesson)
    }

    /// Goes through a sentence as the tagger does, but makes each choice right.
    fn add(&mut self, corpus: &Corpus, index: usize, example: &Example) {
        self.scene.set(self.tagset, &corpus.entries, &example.cohorts);
        let mut left: Vec<_> = example.cohorts.iter().map(|cohort| cohort.alive).collect();
        for choice in Choice::BOTH.into_iter().take(self.choice as usize + 1) {
            for (at, (cohort, answer)) in example.cohorts.iter().zip(&example.answers).enumerate() {
                let entry = &corpus.entries[cohort.entry];
                let candidates = choice.candidates(entry, left[at]);
                let right = candidates & if choice == Choice::Category { answer.class } else { answer.reading };
                // Features follow the main treebank alone, as treebanks differ too much in them.
                let teaches = choice == Choice::Category || example.source == 0 || knob("RSIDE", 0.0) > 0.0;
                if choice == self.choice && teaches && !candidates.is_power_of_two() {
                    self.scene.focus(at);
                    self.ask(entry, example.source, candidates, right);
                    self.origins.push((index, at, candidates));
                }
                left[at] &=
                    choice.keeps(entry, (if right == 0 { candidates } else { right }).trailing_zeros() as usize);
                self.scene.narrow(self.tagset, &corpus.entries, at, left[at]);
            }
        }
    }

    fn ask(&mut self, entry: &Entry, source: usize, candidates: u64, right: u64) {
        let features = self.draw(entry, 0, false);
        let candidate = |at: usize| {
            let labels = self
                .choice
                .labels(self.tagset, entry.readings[at].tag)
                .into_iter()
                .map(|label| self.label(label))
                .collect();
            Candidate { labels, own: self.draw(entry, at, true), is_right: right >> at & 1 == 1 }
        };
        let candidates = ones(candidates).map(candidate).collect();
        self.data.questions.push(Question { source: source.min(200) as u8, features, candidates });
    }

    fn label(&mut self, label: &'a str) -> u16 {
        self.labels.iter().position(|known| *known == label).unwrap_or_else(|| {
            self.labels.push(label);
            self.labels.len() - 1
        }) as u16
    }

    /// Stores the features of the word, or else those of its candidate `at`, and returns their run.
    fn draw(&mut self, entry: &Entry, at: usize, own: bool) -> std::ops::Range<usize> {
        let start = self.data.features.len();
        let candidate = self.choice.candidate(entry, at);
        for (index, (_, template)) in
            self.templates.iter().enumerate().filter(|(_, found)| found.1.is_per_candidate() == own)
        {
            let id = *self.ids.entry(self.scene.key(self.tagset, template, candidate)).or_insert_with(|| {
                self.features.push((
                    index,
                    template.slots.iter().map(|&slot| self.scene.value(self.tagset, slot, candidate)).collect(),
                ));
                self.data.uses.push(0);
                self.features.len() as u32 - 1
            });
            self.data.uses[id as usize] += 1;
            self.data.features.push(id);
        }
        start..self.data.features.len()
    }

    fn train(&self, wanted: impl Fn(usize) -> bool) -> Ranker<'_> {
        let is_open = |question: &Question| {
            [true, false].iter().all(|&side| question.candidates.iter().any(|c| c.is_right == side))
        };
        let order =
            (0..self.origins.len()).filter(|&at| wanted(self.origins[at].0) && is_open(&self.data.questions[at]));
        Ranker::train(&self.data, order.collect(), knob("EPOCHS", 8.0) as usize)
    }

    /// Each question's scores by a ranker that never saw its half of the corpus.
    fn cross_scores(&self, corpus: &Corpus) -> Vec<Vec<f32>> {
        let half = |example: usize| corpus.examples[example].fold % 2;
        let mut scores = vec![Vec::new(); self.origins.len()];
        for side in 0..2 {
            let mut ranker = self.train(|example| half(example) != side);
            for at in (0..scores.len()).filter(|&at| half(self.origins[at].0) == side) {
                scores[at] = ranker.scores(&self.data.questions[at]);
            }
        }
        scores
    }

    /// The factor on scores under which the main treebank's answers are likeliest.
    fn sharpness(&self, corpus: &Corpus, scores: &[Vec<f32>]) -> f32 {
        let main = || (0..scores.len()).filter(|&at| corpus.examples[self.origins[at].0].is_main());
        let loss = |sharpness: f32| {
            let losses = main().map(|at| {
                let mut probabilities = scores[at].clone();
                softmax(&mut probabilities, sharpness);
                let right = self.data.questions[at]
                    .candidates
                    .iter()
                    .zip(probabilities)
                    .filter(|found| found.0.is_right)
                    .map(|found| found.1);
                right.reduce(|a, b| a + b).map_or(0.0, |probability| -libm::log(f64::from(probability).max(1e-9)))
            });
            losses.sum::<f64>()
        };
        let best = (8..=40)
            .map(|step| step as f32 / 20.0)
            .map(|sharpness| (loss(sharpness), sharpness))
            .min_by(|a, b| a.0.total_cmp(&b.0));
        if knob("V", 0.0) > 0.0 {
            let errors = main()
                .filter(|&at| {
                    let b = (0..scores[at].len()).max_by(|&a, &b| scores[at][a].total_cmp(&scores[at][b])).unwrap();
                    !self.data.questions[at].candidates[b].is_right
                })
                .count();
            eprintln!(
                "{:?} cross: {best:?} errors {errors} of {}, features {}",
                self.choice,
                main().count(),
                self.features.len()
            );
        }
        best.map_or(1.0, |best| best.1)
    }

    /// The weights file, and for each example how likely each category of each word is.
    pub fn learn(&self, corpus: &Corpus) -> (String, Vec<Risks>) {
        let (scores, ranker) = std::thread::scope(|scope| {
            let whole = scope.spawn(|| self.train(|_| knob("CROSS", 0.0) == 0.0));
            (self.cross_scores(corpus), whole.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        });
        let sharpness = self.sharpness(corpus, &scores);
        if knob("CROSS", 0.0) == 1.0 + self.choice as usize as f32 {
            std::process::exit(0)
        }
        (self.write(&ranker, sharpness), self.risks(corpus, scores, sharpness))
    }

    /// In the main treebank, the answer and the ranker share the say: the ranker sees the risk in a context where the
    /// treebank happens to have no exception. In the others, whose answers follow other conventions, it has all of it.
    fn risks(&self, corpus: &Corpus, scores: Vec<Vec<f32>>, sharpness: f32) -> Vec<Risks> {
        let used = |example: &Example| example.source == 0 || knob("SIDERULES", 1.0) > 0.0;
        let mut risks: Vec<Risks> = corpus
            .examples
            .iter()
            .map(|example| vec![Vec::new(); if used(example) { example.cohorts.len() } else { 0 }])
            .collect();
        let trust = knob("TRUST", 0.5);
        for ((&(index, word, candidates), mut probabilities), question) in
            self.origins.iter().zip(scores).zip(&self.data.questions)
        {
            let example = &corpus.examples[index];
            if !used(example) {
                continue;
            }
            softmax(&mut probabilities, sharpness);
            let trust = if example.source == 0 { trust } else { 0.0 };
            let readings = ones(candidates).map(|at| &corpus.entries[example.cohorts[word].entry].readings[at]);
            let blend = |(candidate, probability): (&Candidate, f32)| {
                trust * f32::from(candidate.is_right) + (1.0 - trust) * probability
            };
            risks[index][word] = readings
                .map(|reading| reading.category)
                .zip(question.candidates.iter().zip(probabilities).map(blend))
                .collect();
        }
        risks
    }

    fn write(&self, ranker: &Ranker, sharpness: f32) -> String {
        let mut rows = vec![Vec::new(); self.templates.len()];
        let least = knob("PRUNE", 0.05);
        for (feature, (template, values)) in self.features.iter().enumerate() {
            let mut weights = ranker.weights(feature);
            weights.retain(|(_, weight)| weight.abs() >= least);
            weights.sort_by(|a, b| b.1.total_cmp(&a.1));
            let figure = |&(label, weight): &(u16, f32)| {
                let label = if label == OWN { OWN_LABEL } else { self.labels[usize::from(label)] };
                format!("{label}={}", (weight * sharpness * UNIT).round() as i16)
            };
            if !weights.is_empty() {
                let values: Vec<_> = values.iter().map(|&value| self.scene.values.name(value)).collect();
                rows[*template].push(format!(
                    "{}\t{}\n",
                    values.join("\t"),
                    weights.iter().map(figure).collect::<Vec<_>>().join(" ")
                ));
            }
        }
        let mut text = header("Under each template: the values of its slots, then weights in hundredths of log-odds.");
        for ((template, _), mut rows) in self.templates.iter().zip(rows) {
            rows.sort_unstable();
            let _ = write!(text, "\ntemplate {template}\n{}", rows.concat());
        }
        text
    }
}
