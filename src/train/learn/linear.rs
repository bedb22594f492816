//! The weights of a log-linear model in training, by AdaGrad.

use crate::base::cpu::prefetch;
use crate::pack::perfect_hash::scale;

/// Where the sum of a weight's squared gradients starts. It keeps one sighting from making a heavy weight.
const INITIAL_ACCUMULATOR: f32 = 0.5;

#[derive(Clone, Copy, Default)]
pub struct Parameter {
    /// 0 in a free slot.
    key: u64,
    pub weight: f32,
    /// The sum of its squared gradients.
    squares: f32,
}

impl Parameter {
    #[inline]
    pub fn step(&mut self, rate: f32, gradient: f32) {
        self.squares += gradient * gradient;
        self.weight += rate * gradient / (self.squares + INITIAL_ACCUMULATOR).sqrt();
    }

    /// The root of its squared gradients, which says how much it has had to do.
    pub fn activity(&self) -> f32 {
        self.squares.sqrt()
    }
}

/// Parameters by well-mixed keys. Unlike a library's map, it can fetch many ahead.
pub struct Parameters {
    slots: Vec<Parameter>,
    count: usize,
}

impl Default for Parameters {
    fn default() -> Self {
        Self { slots: vec![Parameter::default(); 1 << 10], count: 0 }
    }
}

impl Parameters {
    #[inline]
    pub fn prefetch(&self, key: u64) {
        prefetch(&self.slots, scale(key, self.slots.len()));
    }

    /// The slot that has `key`, or else the free one where it would go.
    #[inline]
    fn slot(&self, key: u64) -> usize {
        let mut at = scale(key, self.slots.len());
        while ![key, 0].contains(&self.slots[at].key) {
            at = (at + 1) & (self.slots.len() - 1);
        }
        at
    }

    /// One that it lacks has no weight.
    #[inline]
    pub fn get(&self, key: u64) -> Parameter {
        self.slots[self.slot(key)]
    }

    #[inline]
    pub fn get_mut(&mut self, key: u64) -> Option<&mut Parameter> {
        let at = self.slot(key);
        Some(&mut self.slots[at]).filter(|found| found.key != 0)
    }

    pub fn insert(&mut self, key: u64) -> &mut Parameter {
        self.count += 1;
        if 2 * self.count > self.slots.len() {
            let larger = vec![Parameter::default(); 2 * self.slots.len()];
            for parameter in std::mem::replace(&mut self.slots, larger).into_iter().filter(|found| found.key != 0) {
                let at = self.slot(parameter.key);
                self.slots[at] = parameter;
            }
        }
        let at = self.slot(key);
        self.slots[at].key = key;
        &mut self.slots[at]
    }
}

/// Turns scores, multiplied by `inverse_temperature`, into probabilities.
pub fn softmax(scores: &mut [f32], inverse_temperature: f32) {
    let best = scores.iter().copied().fold(f32::MIN, f32::max);
    scores.iter_mut().for_each(|score| *score = libm::expf((*score - best) * inverse_temperature));
    let total: f32 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= total);
}
