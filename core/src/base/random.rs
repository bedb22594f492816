//! Random numbers that are the same for ever, which a library's generator does not promise. The learner's bytes rest on them.

/// SplitMix64.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// Generators with different seeds give unrelated numbers.
    pub fn seeded(seed: u64) -> Self {
        Self(Self(seed).number())
    }

    pub fn number(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// At least 0, and under 1.
    pub fn fraction(&mut self) -> f32 {
        (self.number() >> 40) as f32 / (1 << 24) as f32
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|at| items.swap(at, (self.number() % (at as u64 + 1)) as usize));
    }
}
