//! Trains a log-linear ranker by AdaGrad with dropout.
//!
//! Each feature has shared weights and weights of each treebank's own. What the treebanks agree on ends up in the shared
//! ones, and their differences of convention in the others; the result is the shared weights plus the main treebank's.

use std::ops::Range;

use super::knob;

/// An error smaller than this gives a feature no new weight.
const NEGLIGIBLE: f32 = 0.02;
const SHARED: u8 = u8::MAX;

/// The label of the weight of a candidate's own feature.
pub const OWN: u16 = u16::MAX;

pub struct Candidate {
    pub labels: Vec<u16>,
    /// The features of this candidate alone.
    pub own: Range<usize>,
    pub is_right: bool,
}

pub struct Question {
    pub source: u8,
    pub features: Range<usize>,
    pub candidates: Vec<Candidate>,
}

#[derive(Default)]
pub struct Questions {
    /// The ids of features, in runs.
    pub features: Vec<u32>,
    pub questions: Vec<Question>,
    /// By feature: in how many questions it occurs.
    pub uses: Vec<u32>,
    pub labels: usize,
}

#[derive(Clone, Copy)]
struct Cell {
    label: u16,
    source: u8,
    weight: f32,
    /// The sum of its squared gradients.
    squares: f32,
}

/// SplitMix64. The learner must give the same bytes for ever, which a library's generator does not promise.
struct Random(u64);

impl Random {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }
}

pub struct Ranker<'a> {
    data: &'a Questions,
    /// By feature.
    rows: Vec<Vec<Cell>>,
    /// By label.
    sums: Vec<f32>,
}

impl<'a> Ranker<'a> {
    /// Trains on the questions whose indexes are in `order`.
    pub fn train(data: &'a Questions, mut order: Vec<usize>, epochs: usize) -> Self {
        let mut ranker = Self { data, rows: vec![Vec::new(); data.uses.len()], sums: vec![0.0; data.labels] };
        let mut random = Random(1);
        let (mut features, mut scores) = (Vec::new(), Vec::new());
        let (dropout, rate, least, side) =
            (knob("DROP", 0.3), knob("RATE", 0.06), knob("USES", 2.0) as u32, knob("SIDE", 1.0));
        let floor = knob("FLOOR", 0.1);
        for _ in 0..epochs {
            (1..order.len()).rev().for_each(|at| order.swap(at, (random.next() % (at as u64 + 1)) as usize));
            for question in order.iter().map(|&at| &data.questions[at]) {
                features.clear();
                let kept = |&&feature: &&u32| {
                    data.uses[feature as usize] >= least && (random.next() >> 40) as f32 >= dropout * (1 << 24) as f32
                };
                features.extend(data.features[question.features.clone()].iter().filter(kept));
                ranker.score(question, question.source, &features, 1.0 / (1.0 - dropout), &mut scores);
                softmax(&mut scores, 1.0);
                ranker.update(
                    question,
                    &features,
                    &scores,
                    rate * if question.source == 0 { 1.0 } else { side },
                    floor,
                );
            }
        }
        ranker
    }

    /// The candidates' scores by the main treebank's conventions.
    pub fn scores(&mut self, question: &Question) -> Vec<f32> {
        let mut scores = Vec::new();
        self.score(question, 0, &self.data.features[question.features.clone()], 1.0, &mut scores);
        scores
    }

    fn score(&mut self, question: &Question, source: u8, features: &[u32], scale: f32, scores: &mut Vec<f32>) {
        let cells = |feature: &u32| {
            self.rows[*feature as usize].iter().filter(|cell| cell.source == SHARED || cell.source == source)
        };
        self.sums.fill(0.0);
        features.iter().flat_map(cells).for_each(|cell| self.sums[usize::from(cell.label)] += cell.weight);
        scores.clear();
        scores.extend(question.candidates.iter().map(|candidate| {
            let own: f32 =
                self.data.features[candidate.own.clone()].iter().flat_map(cells).map(|cell| cell.weight).sum();
            own + scale * candidate.labels.iter().map(|&label| self.sums[usize::from(label)]).sum::<f32>()
        }));
    }

    fn update(&mut self, question: &Question, features: &[u32], probabilities: &[f32], rate: f32, floor: f32) {
        let candidates = || question.candidates.iter().zip(probabilities);
        let right: f32 = candidates().filter(|(candidate, _)| candidate.is_right).map(|found| found.1).sum();
        if right > 0.999 {
            return;
        }
        let (mut by_label, mut by_own) = (Vec::new(), Vec::new());
        for (candidate, probability) in candidates() {
            let gradient =
                if candidate.is_right { probability / right.max(f32::MIN_POSITIVE) } else { 0.0 } - probability;
            candidate.labels.iter().for_each(|&label| accumulate(&mut by_label, label, gradient));
            self.data.features[candidate.own.clone()]
                .iter()
                .for_each(|&feature| accumulate(&mut by_own, feature, gradient));
        }
        let shared = features
            .iter()
            .flat_map(|&feature| by_label.iter().map(move |&(label, gradient)| (feature, label, gradient)));
        let all = shared.chain(by_own.iter().map(|&(feature, gradient)| (feature, OWN, gradient)));
        for (feature, label, gradient) in all.filter(|found| found.2.abs() > 0.001) {
            let row = &mut self.rows[feature as usize];
            for source in [SHARED, question.source] {
                let at = match row.iter().position(|cell| cell.label == label && cell.source == source) {
                    Some(at) => at,
                    None if gradient.abs() < NEGLIGIBLE => continue,
                    None => {
                        row.push(Cell { label, source, weight: 0.0, squares: floor });
                        row.len() - 1
                    }
                };
                row[at].squares += gradient * gradient;
                row[at].weight += rate * gradient / row[at].squares.sqrt();
            }
        }
    }

    /// A feature's labels and weights by the main treebank's conventions.
    pub fn weights(&self, feature: usize) -> Vec<(u16, f32)> {
        let mut weights = Vec::new();
        let cells = self.rows[feature].iter().filter(|cell| cell.source == SHARED || cell.source == 0);
        cells.for_each(|cell| accumulate(&mut weights, cell.label, cell.weight));
        weights
    }
}

fn accumulate<K: PartialEq>(sums: &mut Vec<(K, f32)>, key: K, amount: f32) {
    match sums.iter_mut().find(|sum| sum.0 == key) {
        Some(sum) => sum.1 += amount,
        None => sums.push((key, amount)),
    }
}

/// Turns scores, multiplied by `sharpness`, into probabilities.
pub fn softmax(scores: &mut [f32], sharpness: f32) {
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    scores.iter_mut().for_each(|score| *score = libm::expf((*score - best) * sharpness));
    let total: f32 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= total);
}
