//! The weights of features, by key, and their sums.

use std::collections::BTreeMap;
use std::hint::select_unpredictable;

use serde::{Deserialize, Serialize};
use wide::i16x8;

use super::perfect_hash::PerfectHash;
use super::table::Bytes;
use crate::base::cpu::prefetch;

/// Labels are added this many at a time.
pub const LANES: usize = 8;

/// Sums have room for this many labels, then for one that no weight has, and then for 64 candidates.
pub const MAX_LABELS: usize = ROOM - 64 - 1;
const ROOM: usize = 1024;
/// The label whose sum is always 0.
pub const NO_LABEL: u16 = MAX_LABELS as u16;
const FIRST_CANDIDATE: usize = MAX_LABELS + 1;

/// A feature's slot: 32 bits of its key, and two labels with their weights. If it has more than two, the first is
/// [`FULL_ROW`] and the second says where its row starts.
type Cell = [u8; 12];
/// No weight for [`NO_LABEL`].
const FULL_ROW: u32 = NO_LABEL as u32;

/// By key: labels, with their weights.
pub type Features = BTreeMap<u64, Vec<(u16, i16)>>;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct WeightTable {
    perfect_hash: PerfectHash,
    cells: Bytes,
    /// A weight for every label, for each feature that has more than its cell can hold. The first row is no feature's.
    rows: Bytes,
}

impl WeightTable {
    /// `width` is the number of labels, rounded up to whole lanes.
    pub fn new(features: &Features, width: usize) -> Self {
        let keys: Vec<_> = features.keys().copied().collect();
        let perfect_hash = PerfectHash::new(&keys);
        let mut cells: Vec<Cell> = vec![[0; 12]; perfect_hash.size];
        let mut rows = vec![[0; 2]; width];
        for (&key, pairs) in features {
            let mut cell = u128::from(key as u32);
            if pairs.len() <= 2 {
                for (shift, &(label, weight)) in [32, 64].into_iter().zip(pairs) {
                    cell |= (u128::from(label) | u128::from(weight as u16) << 16) << shift;
                }
            } else {
                let start = rows.len();
                rows.resize(start + width, [0; 2]);
                pairs.iter().for_each(|&(label, weight)| rows[start + usize::from(label)] = weight.to_le_bytes());
                cell |= u128::from(FULL_ROW) << 32 | ((start / LANES) as u128) << 64;
            }
            cells[perfect_hash.slot(key).unwrap_or_default()].copy_from_slice(&cell.to_le_bytes()[..size_of::<Cell>()]);
        }
        Self { perfect_hash, cells: Bytes(cells.into_flattened().into()), rows: Bytes(rows.into_flattened().into()) }
    }
}

/// A feature that the model may have.
#[derive(Clone, Copy, Default)]
struct Pending {
    /// The bits of its key that its cell has.
    check: u32,
    /// Its cell, and later its row.
    at: u32,
    /// What is added to its labels' numbers.
    shift: u32,
}

/// Sums the weights of features. Each step is a loop with no branch, so that its reads wait for memory together.
pub struct ScoreAccumulator {
    /// The first `count` of them. An index of 8 bits needs no check of bounds.
    pending: Box<[Pending; 256]>,
    count: u8,
    /// By label, and from [`FIRST_CANDIDATE`] on by candidate.
    sums: Box<[i16x8; ROOM / LANES]>,
    /// How many lanes the labels fill.
    lanes: usize,
}

impl Default for ScoreAccumulator {
    fn default() -> Self {
        Self { pending: Box::new([Pending::default(); _]), count: 0, sums: Box::new([i16x8::ZERO; _]), lanes: 0 }
    }
}

impl ScoreAccumulator {
    /// The most features that one call may note.
    pub const MAX_NOTED: usize = 128;

    /// Sets each label's sum to that of some vectors, which have `lanes` lanes.
    #[inline(always)]
    pub fn start(&mut self, lanes: usize, vectors: &[&[[i16; LANES]]]) {
        self.lanes = lanes.min(self.sums.len());
        for (lane, sums) in self.sums[..self.lanes].iter_mut().enumerate() {
            *sums = vectors.iter().fold(i16x8::ZERO, |sum, vector| sum.saturating_add(vector[lane].into()));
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
            self.pending[usize::from(count)] = Pending { check: key as u32, at: at as u32, shift };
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
        let (cells, rows) = (table.cells.0.as_chunks().0, table.rows.0.as_chunks::<{ 2 * LANES }>().0);
        let mut full = 0u8;
        for index in 0..std::mem::take(&mut self.count) {
            let Pending { check, at, shift } = self.pending[usize::from(index)];
            let cell: &Cell = &cells[at as usize];
            let field = |at: usize| u32::from_le_bytes(cell.as_chunks().0[at]);
            let mask = u32::from(field(0) == check).wrapping_neg();
            let (first, second) = (field(1) & mask, field(2) & mask);
            let row = select_unpredictable(first == FULL_ROW, second, 0);
            for pair in [first, second ^ row] {
                let sum = self.sum_mut(shift.wrapping_add(pair) as usize);
                *sum = sum.wrapping_add((pair >> 16) as i16);
            }
            prefetch(rows, row as usize);
            prefetch(rows, row as usize + self.lanes.saturating_sub(1));
            self.pending[usize::from(full)].at = row;
            full += u8::from(row != 0);
        }
        for row in &self.pending[..full.into()] {
            for (sums, &weights) in self.sums.iter_mut().zip(&rows[row.at as usize..][..self.lanes]) {
                *sums = sums.saturating_add(bytemuck::cast::<_, [i16; LANES]>(weights).map(i16::from_le).into());
            }
        }
    }

    /// The sums of all the labels.
    pub fn of_labels(&self) -> &[[i16; LANES]] {
        bytemuck::cast_slice(&self.sums[..self.lanes])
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
        fn sums_are_those_of_a_plain_map(rows in vec(btree_map(0..20u16, -500..500i16, 0..6), 0..60)) {
            let key = |at: usize| hash(&at.to_string());
            let features = rows.iter().enumerate().map(|(at, row)| (key(at), row.clone().into_iter().collect())).collect();
            let table = WeightTable::new(&features, 24);
            let mut sums = ScoreAccumulator::default();
            sums.start(3, &[]);
            sums.note(&table, (0..80).step_by(2).map(key), None);
            sums.sum(&table);
            for label in 0..20 {
                let plain: i16 = rows.iter().step_by(2).filter_map(|row| row.get(&label)).sum();
                prop_assert_eq!(sums.of_label(label.into()), i32::from(plain));
            }
        }
    }
}
