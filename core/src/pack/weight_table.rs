//! The weights of features, by key, and their sums.

use std::collections::BTreeMap;
use std::hint::select_unpredictable;

use serde::{Deserialize, Serialize};
use wide::i16x8;

use super::perfect_hash::PerfectHash;
use super::table::{Bytes, prefetch};
use crate::base::bits::ones;

/// Labels are added this many at a time.
pub const LANES: usize = 8;

/// Sums have room for this many labels, and then for 64 candidates.
pub const MAX_LABELS: usize = ROOM - 64;
const ROOM: usize = 1024;

/// A feature's slot: 32 bits of its key; where its full row starts, or 0; and two labels with their weights.
type Cell = [u8; 16];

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
        let mut cells: Vec<Cell> = vec![[0; 16]; perfect_hash.slots];
        let mut rows = vec![[0; 2]; width];
        for (&key, pairs) in features {
            let mut cell = u128::from(key as u32);
            if pairs.len() <= 2 {
                for (shift, &(label, weight)) in [64, 96].into_iter().zip(pairs) {
                    cell |= (u128::from(label) | u128::from(weight as u16) << 16) << shift;
                }
            } else {
                let start = rows.len();
                rows.resize(start + width, [0; 2]);
                pairs.iter().for_each(|&(label, weight)| rows[start + usize::from(label)] = weight.to_le_bytes());
                cell |= ((start / LANES) as u128) << 32;
            }
            cells[perfect_hash.slot(key).unwrap_or_default()] = cell.to_le_bytes();
        }
        Self { perfect_hash, cells: Bytes(cells.into_flattened().into()), rows: Bytes(rows.into_flattened().into()) }
    }
}

/// A feature that the model may have.
#[derive(Clone, Copy)]
struct Pending {
    key: u64,
    /// Its bucket, then its cell, and then its row.
    at: u32,
    /// What is added to its labels' numbers.
    shift: u32,
}

/// Sums the weights of features. Each step is a loop of its own with no branch, so that its reads wait for memory together.
pub struct ScoreAccumulator {
    pending: Vec<Pending>,
    /// From cells: by label, and from [`MAX_LABELS`] on by candidate.
    sparse: Box<[i32; ROOM]>,
    /// From full rows: by label.
    full: Vec<i16x8>,
}

impl Default for ScoreAccumulator {
    fn default() -> Self {
        Self { pending: Vec::new(), sparse: Box::new([0; ROOM]), full: Vec::new() }
    }
}

impl ScoreAccumulator {
    /// Sets to nothing the sums of the labels, and those of the candidates in this mask.
    #[inline]
    pub fn clear(&mut self, width: usize, candidates: u64) {
        self.full.resize(width / LANES, i16x8::ZERO);
        for (full, sparse) in self.full.iter_mut().zip(self.sparse.as_chunks_mut().0) {
            (*full, *sparse) = (i16x8::ZERO, [0; LANES]);
        }
        ones(candidates).for_each(|number| self.sparse[MAX_LABELS + number] = 0);
    }

    /// Notes features of the word, or else the own ones of the candidate with this number, which is under 64.
    #[inline]
    pub fn note(&mut self, table: &WeightTable, keys: impl Iterator<Item = u64>, candidate: Option<usize>) {
        let (bucket, shift) = (table.perfect_hash.buckets(), candidate.map_or(0, |number| MAX_LABELS + number) as u32);
        self.pending.extend(keys.map(move |key| Pending { key, at: bucket(key), shift }));
    }

    /// Adds the features noted since it last did.
    #[inline(always)]
    pub fn sum(&mut self, table: &WeightTable) {
        let (cells, rows) = (table.cells.0.as_chunks().0, table.rows.0.as_chunks::<{ 2 * LANES }>().0);
        let (pending, lanes, mut count) = (&mut self.pending[..], self.full.len(), 0);
        for index in 0..pending.len() {
            let noted = pending[index];
            let (at, is_possible) = table.perfect_hash.slot_in(noted.at, noted.key);
            prefetch(cells, select_unpredictable(is_possible, at, 0));
            pending[count] = Pending { at: at as u32, ..noted };
            count += usize::from(is_possible);
        }
        for index in 0..std::mem::take(&mut count) {
            let Pending { key, at, shift } = pending[index];
            let cell: &Cell = &cells[at as usize];
            let [found, row, first, second] = [0, 1, 2, 3].map(|at| u32::from_le_bytes(cell.as_chunks().0[at]));
            let mask = u32::from(found == key as u32).wrapping_neg();
            for pair in [first & mask, second & mask] {
                self.sparse[shift.wrapping_add(pair) as usize % ROOM] += pair as i32 >> 16;
            }
            prefetch(rows, (row & mask) as usize);
            pending[count].at = row;
            count += usize::from(row & mask != 0);
        }
        for row in &pending[..count] {
            for (sums, &weights) in self.full.iter_mut().zip(&rows[row.at as usize..][..lanes]) {
                *sums = sums.saturating_add(bytemuck::cast::<_, [i16; LANES]>(weights).map(i16::from_le).into());
            }
        }
        self.pending.clear();
    }

    /// Adds a sum for each label.
    #[inline]
    pub fn add(&mut self, vector: &[[i16; LANES]]) {
        self.full.iter_mut().zip(vector).for_each(|(own, &other)| *own = own.saturating_add(other.into()));
    }

    #[inline]
    pub fn of_label(&self, label: usize) -> i32 {
        self.sparse[label % ROOM] + i32::from(bytemuck::cast_slice::<_, i16>(&self.full)[label])
    }

    #[inline]
    pub fn of_candidate(&self, number: usize) -> i32 {
        self.sparse[(MAX_LABELS + number) % ROOM]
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
            sums.clear(24, 0);
            sums.note(&table, (0..80).step_by(2).map(key), None);
            sums.sum(&table);
            for label in 0..20 {
                let plain: i16 = rows.iter().step_by(2).filter_map(|row| row.get(&label)).sum();
                prop_assert_eq!(sums.of_label(label.into()), i32::from(plain));
            }
        }
    }
}
