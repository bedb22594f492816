//! The weights of features, by key, and their sums.

use std::collections::BTreeMap;
use std::hint::select_unpredictable;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::perfect_hash::PerfectHash;
use super::table::Bytes;
use crate::base::bits::lowest;
use crate::base::cpu::prefetch;

/// Sums have room for this many labels, then for one that no weight has, and then for 64 candidates.
pub const MAX_LABELS: usize = ROOM - 64 - 1;
const ROOM: usize = 1024;
/// The label whose sum is always 0.
pub const NO_LABEL: u16 = MAX_LABELS as u16;
const FIRST_CANDIDATE: usize = MAX_LABELS + 1;

/// The sums of 32 labels, which fill a line of the processor's cache and are added together.
#[repr(C, align(64))]
#[derive(Clone, Copy, Default, PartialEq, Pod, Zeroable)]
pub struct Block([i16; Block::LABELS]);

impl Block {
    pub const LABELS: usize = 32;

    #[inline(always)]
    fn add(&mut self, other: [i16; Self::LABELS]) {
        self.0.iter_mut().zip(other).for_each(|(sum, weight)| *sum = sum.saturating_add(weight));
    }
}

/// A feature's slot. From the lowest bit up, it has two labels of 7 bits, 23 bits of the key, the second label's weight
/// in 11 bits, and the first's in 16. A feature that does not fit has [`Cell::FULL_ROW`] for its first label, whether its
/// row is wide for the second, and the index of its row in place of the weights.
#[derive(Clone, Copy, Default)]
struct Cell(u64);

impl Cell {
    const FULL_ROW: u16 = 127;
    const CHECK: u64 = lowest(23) << 14;
    const WEIGHTS: u32 = 37;

    fn with_pairs(key: u64, pairs: &[(u16, i16)]) -> Option<Self> {
        let (first, second) = match *pairs {
            [] => ((0, 0), (0, 0)),
            [only] => (only, (0, 0)),
            [a, b] if a.1.unsigned_abs() < b.1.unsigned_abs() => (b, a),
            [a, b] => (a, b),
            _ => return None,
        };
        let labels = u64::from(first.0) | u64::from(second.0) << 7;
        let weights = (second.1 as u64 & lowest(11)) | u64::from(first.1 as u16) << 11;
        let cell = Self(labels | (key & Self::CHECK) | weights << Self::WEIGHTS);
        (first.0.max(second.0) < Self::FULL_ROW && second.1.unsigned_abs() < 1 << 10).then_some(cell)
    }

    fn with_row(key: u64, row: usize, is_wide: bool) -> Self {
        Self(u64::from(Self::FULL_ROW) | u64::from(is_wide) << 7 | (key & Self::CHECK) | (row as u64) << Self::WEIGHTS)
    }

    /// What it has for `key`: two labels with their weights, a row, and whether that is wide. Those that it lacks are 0.
    #[inline(always)]
    fn read(self, key: u64) -> ([(usize, i16); 2], usize, bool) {
        let cell = select_unpredictable((self.0 ^ key) & Self::CHECK == 0, self.0, 0);
        let (pairs, row) = select_unpredictable(cell as u16 & 127 == Self::FULL_ROW, (0, cell), (cell, 0));
        let first = (pairs as usize & 127, (pairs >> 48) as i16);
        (
            [first, (pairs as usize >> 7 & 127, (pairs >> 32) as i16 >> 5)],
            (row >> Self::WEIGHTS) as usize,
            row >> 7 & 1 == 1,
        )
    }
}

/// By key: labels, with their weights.
pub type Features = BTreeMap<u64, Vec<(u16, i16)>>;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct WeightTable {
    perfect_hash: PerfectHash,
    cells: Bytes,
    /// A byte for every label, for each feature that has more than its cell can hold. If a weight needs more, the row is
    /// *wide*: a row of high bytes follows it. The first row is no feature's.
    rows: Bytes,
}

impl WeightTable {
    /// A row has this many `blocks`.
    pub fn new(features: &Features, blocks: usize) -> Self {
        let keys: Vec<_> = features.keys().copied().collect();
        let (perfect_hash, width) = (PerfectHash::new(&keys), blocks * Block::LABELS);
        let mut cells = vec![[0; size_of::<Cell>()]; perfect_hash.size];
        let mut rows = vec![0; width];
        for (&key, pairs) in features {
            let cell = Cell::with_pairs(key, pairs).unwrap_or_else(|| {
                let (start, is_wide) = (rows.len(), pairs.iter().any(|pair| i8::try_from(pair.1).is_err()));
                rows.resize(start + (1 + usize::from(is_wide)) * width, 0);
                for &(label, weight) in pairs {
                    // The low byte is read with a sign, for which the high one makes up.
                    let bytes = [weight as u8, (weight.saturating_add(128) >> 8) as u8];
                    rows[start + usize::from(label)..]
                        .iter_mut()
                        .step_by(width)
                        .zip(bytes)
                        .for_each(|(at, byte)| *at = byte);
                }
                Cell::with_row(key, start / Block::LABELS, is_wide)
            });
            cells[perfect_hash.slot(key).unwrap_or_default()] = cell.0.to_le_bytes();
        }
        Self { perfect_hash, cells: Bytes(cells.into_flattened().into()), rows: Bytes(rows.into()) }
    }
}

/// A feature that the model may have.
#[derive(Clone, Copy, Default)]
struct Pending {
    key: u64,
    /// Its cell.
    at: u32,
    /// What is added to its labels' numbers.
    shift: u32,
}

/// Sums the weights of features. Each step is a loop with no branch, so that its reads wait for memory together.
pub struct ScoreAccumulator {
    /// The first `count` of them. An index of 8 bits needs no check of bounds.
    pending: Box<[Pending; 256]>,
    count: u8,
    /// The rows that those have: of low bytes, and of high ones.
    rows: Box<[[u32; 256]; 2]>,
    /// By label, and from [`FIRST_CANDIDATE`] on by candidate.
    sums: Box<[Block; ROOM / Block::LABELS]>,
    /// How many blocks the labels fill.
    blocks: usize,
}

impl Default for ScoreAccumulator {
    fn default() -> Self {
        Self {
            pending: Box::new([Pending::default(); _]),
            count: 0,
            rows: Box::new([[0; _]; _]),
            sums: Box::default(),
            blocks: 0,
        }
    }
}

impl ScoreAccumulator {
    /// The most features that one call may note.
    pub const MAX_NOTED: usize = 128;

    /// Sets each label's sum to that of some vectors, which have this many `blocks`.
    #[inline(always)]
    pub fn start(&mut self, blocks: usize, vectors: &[&[Block]]) {
        self.blocks = blocks.min(self.sums.len());
        for (block, sums) in self.sums[..self.blocks].iter_mut().enumerate() {
            let mut total = Block::default();
            vectors.iter().for_each(|vector| total.add(vector[block].0));
            *sums = total;
        }
    }

    /// Sets the sum of the candidate with this number, which is under 64.
    #[inline(always)]
    pub fn start_candidate(&mut self, number: usize, sum: i16) {
        *self.sum_mut(FIRST_CANDIDATE + number) = sum;
    }

    #[inline(always)]
    fn sum_mut(&mut self, label: usize) -> &mut i16 {
        &mut bytemuck::cast_mut::<_, [i16; ROOM]>(&mut *self.sums)[label % ROOM]
    }

    /// Notes features of the word, or else the own ones of the candidate with this number.
    #[inline(always)]
    pub fn note(&mut self, table: &WeightTable, keys: impl ExactSizeIterator<Item = u64>, candidate: Option<usize>) {
        debug_assert!(keys.len() <= Self::MAX_NOTED);
        if usize::from(self.count) >= Self::MAX_NOTED {
            self.sum_early(table);
        }
        let (slot_of, cells) = (table.perfect_hash.slots(), table.cells.0.as_chunks::<{ size_of::<Cell>() }>().0);
        let (shift, mut count) = (candidate.map_or(0, |number| FIRST_CANDIDATE + number) as u32, self.count);
        for key in keys {
            let (at, is_possible) = slot_of(key);
            prefetch(cells, select_unpredictable(is_possible, at, 0));
            self.pending[usize::from(count)] = Pending { key, at: at as u32, shift };
            count = count.wrapping_add(is_possible.into());
        }
        self.count = count;
    }

    #[cold]
    fn sum_early(&mut self, table: &WeightTable) {
        self.sum(table);
    }

    /// Adds the features noted since it last did.
    #[inline(always)]
    pub fn sum(&mut self, table: &WeightTable) {
        let (cells, rows) = (table.cells.0.as_chunks().0, table.rows.0.as_chunks::<{ Block::LABELS }>().0);
        let mut counts = [0u8; 2];
        for index in 0..std::mem::take(&mut self.count) {
            let Pending { key, at, shift } = self.pending[usize::from(index)];
            let (pairs, row, is_wide) = Cell(u64::from_le_bytes(cells[at as usize])).read(key);
            for (label, weight) in pairs {
                let sum = self.sum_mut(shift as usize + label);
                *sum = sum.wrapping_add(weight);
            }
            // A row may lie across two lines of the cache.
            prefetch(rows, row);
            prefetch(rows, row + 1 + usize::from(is_wide));
            for (byte, has) in [row != 0, is_wide].into_iter().enumerate() {
                self.rows[byte][usize::from(counts[byte])] = (row + byte * self.blocks) as u32;
                counts[byte] += u8::from(has);
            }
        }
        for (block, sums) in self.sums[..self.blocks].iter_mut().enumerate() {
            let mut total = *sums;
            for (byte, count) in counts.into_iter().enumerate() {
                for &row in &self.rows[byte][..count.into()] {
                    total.add(rows[row as usize + block].map(|part| i16::from(part as i8) << (8 * byte)));
                }
            }
            *sums = total;
        }
    }

    /// The sums of all the labels.
    pub fn of_labels(&self) -> &[Block] {
        &self.sums[..self.blocks]
    }

    #[inline(always)]
    pub fn of_label(&self, label: usize) -> i32 {
        bytemuck::cast_ref::<_, [i16; ROOM]>(&*self.sums)[label % ROOM].into()
    }

    #[inline(always)]
    pub fn of_candidate(&self, number: usize) -> i32 {
        self.of_label(FIRST_CANDIDATE + number)
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::{btree_map, vec};
    use proptest::prelude::*;

    use super::*;
    use crate::pack::table::hash;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn sums_are_those_of_a_plain_map(rows in vec(btree_map(0..150u16, -1100..1100i16, 0..5), 0..60)) {
            let key = |at: usize| hash(&at.to_string());
            let features = rows.iter().enumerate().map(|(at, row)| (key(at), row.clone().into_iter().collect())).collect();
            let table = WeightTable::new(&features, 5);
            let mut sums = ScoreAccumulator::default();
            sums.start(5, &[]);
            sums.note(&table, (0..80).step_by(2).map(key), None);
            sums.sum(&table);
            for label in 0..150 {
                let plain: i16 = rows.iter().step_by(2).filter_map(|row| row.get(&label)).sum();
                prop_assert_eq!(sums.of_label(label.into()), i32::from(plain));
            }
        }
    }
}
