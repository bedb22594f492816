//! One model's training: its questions and features, the ranker's calibration, and the weights file.

use std::fmt::Write;
use std::ops::Range;

use hashbrown::HashMap;

use super::header;
use super::linear::{Candidate, OWN, Question, Questions, Ranker, softmax};
use crate::base::error::{Error, Result};

use crate::pack::source::File;

use crate::pack::template::Template;
use crate::pack::weights::{OWN_LABEL, UNIT};
use crate::pipeline::priorities::scene::{self, Scene};

pub struct Lesson<'a> {
    templates: Vec<(String, Template)>,
    pub scene: Scene,
    pub data: Questions,
    ids: HashMap<u64, u32>,
    /// By feature: its template, and the values of its slots.
    features: Vec<(usize, Vec<u64>)>,
    labels: Vec<&'a str>,
}

/// What a lesson taught.
pub struct Taught {
    pub file: String,
    /// By question: its candidates' probabilities, from a ranker that never saw its half of the corpus.
    pub probabilities: Vec<Vec<f32>>,
}

impl<'a> Lesson<'a> {
    pub fn new(templates: &str) -> Result<Self> {
        let lines = File { name: "templates", text: templates }.lines()?;
        let parsed =
            lines.iter().map(|line| Ok((line.text.to_string(), Template::parse(&line.text).map_err(Error::Invalid)?)));
        Ok(Self {
            templates: parsed.collect::<Result<_>>()?,
            scene: Scene::named(),
            data: Questions::default(),
            ids: HashMap::new(),
            features: Vec::new(),
            labels: Vec::new(),
        })
    }

    pub fn label(&mut self, label: &'a str) -> u16 {
        let at = self.labels.iter().position(|known| *known == label).unwrap_or(self.labels.len());
        self.labels.extend((at == self.labels.len()).then_some(label));
        self.data.labels = self.labels.len();
        at as u16
    }

    /// Stores the features of the word in focus, or else the `own` ones of a candidate, and returns their run.
    pub fn draw(&mut self, candidate: scene::Candidate, own: bool) -> Range<usize> {
        let start = self.data.features.len();
        for (index, (_, template)) in
            self.templates.iter().enumerate().filter(|(_, found)| found.1.is_per_candidate() == own)
        {
            let id = *self.ids.entry(template.key(self.scene.values(template, candidate))).or_insert_with(|| {
                self.features.push((index, self.scene.values(template, candidate).collect()));
                self.data.uses.push(0);
                self.features.len() as u32 - 1
            });
            self.data.uses[id as usize] += 1;
            self.data.features.push(id);
        }
        start..self.data.features.len()
    }

    pub fn learn(&self) -> Taught {
        let (mut scores, ranker) = std::thread::scope(|scope| {
            let whole = scope.spawn(|| Ranker::train(&self.data, |_| true));
            (self.cross_scores(), whole.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        });
        let sharpness = self.sharpness(&scores);
        scores.iter_mut().for_each(|scores| softmax(scores, sharpness));
        Taught { file: self.write(&ranker, sharpness), probabilities: scores }
    }

    pub fn cross_scores(&self) -> Vec<Vec<f32>> {
        let mut rankers = [0, 1].map(|half| Ranker::train(&self.data, |question| question.fold % 2 != half));
        self.data.questions.iter().map(|question| rankers[question.fold % 2].scores(question)).collect()
    }

    /// The factor on scores under which the main treebank's answers are likeliest.
    fn sharpness(&self, scores: &[Vec<f32>]) -> f32 {
        let loss = |sharpness: f32| {
            let loss = |(question, scores): (&Question, &Vec<f32>)| {
                let mut probabilities = scores.clone();
                softmax(&mut probabilities, sharpness);
                let is_right = |found: &(&Candidate, f32)| found.0.is_right;
                let right = question.candidates.iter().zip(probabilities).filter(is_right).map(|found| found.1);
                right.reduce(|a, b| a + b).map_or(0.0, |probability| -libm::log(f64::from(probability).max(1e-9)))
            };
            self.data.questions.iter().zip(scores).filter(|(question, _)| question.is_main).map(loss).sum::<f64>()
        };
        let tried = (8..=40).map(|step| step as f32 / 20.0).map(|sharpness| (loss(sharpness), sharpness));
        tried.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(1.0, |best| best.1)
    }

    fn write(&self, ranker: &Ranker, sharpness: f32) -> String {
        let mut rows = vec![Vec::new(); self.templates.len()];
        for (feature, (template, values)) in self.features.iter().enumerate() {
            let mut weights = ranker.weights(feature);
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
