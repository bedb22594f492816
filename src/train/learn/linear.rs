//! Trains a log-linear ranker by AdaGrad with dropout.
//!
//! Each feature has shared weights and weights of each treebank's own. What the treebanks agree on ends up in the shared
//! ones, and their differences of convention in the others; the result is the shared weights plus the main treebank's.

use std::ops::Range;

const EPOCHS: usize = 4;
const RATE: f32 = 0.055;
/// A treebank's own weights learn at this share of the rate, so that evidence goes to the shared ones first.
const OWN_RATE: f32 = 0.5;
/// Where the sum of a weight's squared gradients starts. It keeps one sighting from making a heavy weight.
const CAUTION: f32 = 0.5;
/// The share of a question's features that are hidden each time that it is asked.
const DROPOUT: f32 = 0.15;
/// A question that is answered well is not asked again for this many epochs.
const REST: usize = 3;
/// A weight is dropped if, multiplied by the root of its squared gradients, it is lighter than this.
const LIGHT: f32 = 0.06;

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
    /// The index of its treebank.
    pub source: usize,
    /// Whether it is from the main treebank, in its own spelling.
    pub is_main: bool,
    pub fold: usize,
    pub features: Range<usize>,
    pub candidates: Vec<Candidate>,
}

impl Question {
    /// Whose weights it trains, beside the shared ones.
    fn owner(&self) -> u8 {
        self.source.min(usize::from(SHARED) - 1) as u8
    }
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
    /// Trains on the questions that are `wanted`.
    pub fn train(data: &'a Questions, wanted: impl Fn(&Question) -> bool) -> Self {
        let is_open = |question: &Question| {
            [true, false].iter().all(|&side| question.candidates.iter().any(|c| c.is_right == side))
        };
        // Each question, with the epoch in which it is next asked.
        let mut order: Vec<_> = data.questions.iter().filter(|q| wanted(q) && is_open(q)).map(|q| (q, 0)).collect();
        let mut ranker = Self { data, rows: vec![Vec::new(); data.uses.len()], sums: vec![0.0; data.labels] };
        let mut random = Random(1);
        let (mut features, mut scores) = (Vec::new(), Vec::new());
        for epoch in 0..EPOCHS {
            (1..order.len()).rev().for_each(|at| order.swap(at, (random.next() % (at as u64 + 1)) as usize));
            for (question, next) in order.iter_mut().filter(|(_, next)| *next <= epoch) {
                features.clear();
                let is_kept = |&&feature: &&u32| {
                    (random.next() >> 40) as f32 >= DROPOUT * (1 << 24) as f32 && data.uses[feature as usize] > 1
                };
                features.extend(data.features[question.features.clone()].iter().filter(is_kept));
                ranker.score(question, question.owner(), &features, 1.0 / (1.0 - DROPOUT), &mut scores);
                softmax(&mut scores, 1.0);
                if !ranker.update(question, &features, &scores) {
                    *next = epoch + REST;
                }
            }
        }
        ranker.prune();
        ranker
    }

    /// Leaves each feature one weight for each label, by the main treebank's conventions, and drops the light ones.
    fn prune(&mut self) {
        for row in &mut self.rows {
            let mut weights = Vec::new();
            row.iter()
                .filter(|cell| cell.source == SHARED || cell.source == 0)
                .for_each(|cell| accumulate(&mut weights, cell.label, cell.weight));
            let squares = |label: u16| row.iter().find(|cell| cell.label == label).map_or(0.0, |cell| cell.squares);
            weights.retain(|&(label, weight)| weight.abs() * (squares(label) - CAUTION).sqrt() >= LIGHT);
            *row = weights
                .into_iter()
                .map(|(label, weight)| Cell { label, source: SHARED, weight, squares: 0.0 })
                .collect();
        }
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

    /// Returns whether there was anything to learn from the question.
    fn update(&mut self, question: &Question, features: &[u32], probabilities: &[f32]) -> bool {
        let candidates = || question.candidates.iter().zip(probabilities);
        let right: f32 = candidates().filter(|(candidate, _)| candidate.is_right).map(|found| found.1).sum();
        if right > 0.998 {
            return false;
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
            for source in [SHARED, question.owner()] {
                let at = match row.iter().position(|cell| cell.label == label && cell.source == source) {
                    Some(at) => at,
                    None if gradient.abs() < NEGLIGIBLE => continue,
                    None => {
                        row.push(Cell { label, source, weight: 0.0, squares: CAUTION });
                        row.len() - 1
                    }
                };
                row[at].squares += gradient * gradient;
                row[at].weight +=
                    if source == SHARED { RATE } else { RATE * OWN_RATE } * gradient / row[at].squares.sqrt();
            }
        }
        true
    }

    /// A feature's labels and weights.
    pub fn weights(&self, feature: usize) -> Vec<(u16, f32)> {
        self.rows[feature].iter().map(|cell| (cell.label, cell.weight)).collect()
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
