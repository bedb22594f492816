//! The contextual priorities: weights for choosing a word's category, and then its reading.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::placement::Placement;
use super::source::{Line, Sources};
use super::table::Bytes;
use super::tagset::{Category, Tagset};
use super::template::{Template, value_hash};
use crate::error::Result;

/// Weights are whole numbers: this many make one unit of log-odds.
pub const UNIT: f32 = 100.0;

/// The label of the single weight of a feature that looks at the candidate itself. Its number is 0.
pub const OWN_LABEL: &str = "it";

/// Labels are added this many at a time.
const LANES: usize = 8;

/// Features are looked up this many at a time.
const BATCH: usize = 64;

/// A feature's slot: 32 bits of its key; the number of its full row, or 0; and two labels with their weights.
type Cell = [u8; 16];

/// A linear model. A candidate's score is the sum of the weights that the word's features give to its labels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Model {
    pub templates: Vec<Template>,
    /// Categories or `Feature=Value` pairs.
    pub labels: HashMap<String, u16>,
    placement: Placement,
    cells: Bytes,
    /// A weight for every label, for each feature that has more than its cell can hold.
    rows: Bytes,
}

impl Model {
    /// How many sums [`Self::add`] needs.
    pub fn width(&self) -> usize {
        self.labels.len().next_multiple_of(LANES)
    }

    /// A feature's cell, or zeros. Half of all features are absent, so it pays not to branch on that.
    #[inline]
    fn cell(&self, key: u64) -> u128 {
        let cell = self
            .cells
            .0
            .as_chunks()
            .0
            .get(self.placement.slot(key))
            .map_or(0, |&cell: &Cell| u128::from_le_bytes(cell));
        std::hint::select_unpredictable(cell as u32 == key as u32, cell, 0)
    }

    /// Adds the weights of the features with these keys to `sums`, by label.
    pub fn add(&self, keys: &[u64], sums: &mut [i16]) {
        keys.chunks(BATCH).for_each(|keys| self.add_batch(keys, sums));
    }

    /// Each step is a loop of its own, so that the reads of one step wait for memory together and not in turn.
    #[inline]
    fn add_batch(&self, keys: &[u64], sums: &mut [i16]) {
        let (mut slots, mut cells) = ([0u32; BATCH], [[0; 16]; BATCH]);
        slots.iter_mut().zip(keys).for_each(|(slot, &key)| *slot = self.placement.slot(key) as u32);
        let stored = self.cells.0.as_chunks().0;
        cells
            .iter_mut()
            .zip(&slots[..keys.len()])
            .for_each(|(cell, &slot)| *cell = stored.get(slot as usize).copied().unwrap_or_default());
        let (mut pairs, mut full) = ([0u32; 2 * BATCH], [0u32; BATCH]);
        let (mut pair_count, mut full_count) = (0, 0);
        for (cell, &key) in cells.iter().zip(keys) {
            let [check, row, first, second] = [0, 1, 2, 3].map(|at| u32::from_le_bytes(cell.as_chunks().0[at]));
            let present = check == key as u32;
            full[full_count % BATCH] = row;
            full_count += usize::from(present & (row != 0));
            for pair in [first, second] {
                pairs[pair_count % (2 * BATCH)] = pair;
                pair_count += usize::from(present & (pair != 0));
            }
        }
        for &pair in &pairs[..pair_count] {
            let sum = &mut sums[usize::from(pair as u16)];
            *sum = sum.saturating_add((pair >> 16) as i16);
        }
        let (rows, sums) = (self.rows.0.as_chunks::<{ 2 * LANES }>().0, sums.as_chunks_mut::<LANES>().0);
        let width = sums.len();
        for (lane, sums) in sums.iter_mut().enumerate() {
            *sums = full[..full_count].iter().fold(*sums, |sums, &row| {
                let weights = rows[(row as usize - 1) * width + lane].as_chunks().0;
                std::array::from_fn(|at| sums[at].saturating_add(i16::from_le_bytes(weights[at])))
            });
        }
    }

    /// The weight of a feature that has just one.
    #[inline]
    pub fn weight(&self, key: u64) -> i32 {
        i32::from((self.cell(key) >> 80) as i16)
    }

    fn compile(lines: &[Line]) -> Result<Self> {
        let mut model = Self { labels: [(OWN_LABEL.to_owned(), 0)].into(), ..Self::default() };
        let mut features = BTreeMap::new();
        for line in lines {
            if let Some(template) = line.text.strip_prefix("template ") {
                model.templates.push(Template::parse(template).map_err(|cause| line.error(cause))?);
                continue;
            }
            let template = model.templates.last().ok_or_else(|| line.unknown_keyword("template"))?;
            let fields =
                line.text.rsplit_once('\t').filter(|(values, _)| values.split('\t').count() == template.slots.len());
            let (values, weights) =
                fields.ok_or_else(|| line.error("expected a value for each slot, then weights, separated by tabs"))?;
            let mut pairs = Vec::new();
            for (label, weight) in line.figures::<i16>(weights)? {
                let next = u16::try_from(model.labels.len()).map_err(|_| line.error("too many labels"))?;
                pairs.push((*model.labels.entry_ref(label).or_insert(next), weight));
            }
            features.insert(template.key(values.split('\t').map(value_hash)), pairs);
        }
        model.store(&features);
        Ok(model)
    }

    fn store(&mut self, features: &BTreeMap<u64, Vec<(u16, i16)>>) {
        self.placement = Placement::new(&features.keys().copied().collect::<Vec<_>>());
        let mut cells: Vec<Cell> = vec![[0; 16]; self.placement.slots];
        let mut rows = Vec::new();
        for (&key, pairs) in features {
            let mut cell = u128::from(key as u32);
            if pairs.len() <= 2 {
                for (shift, &(label, weight)) in [64, 96].into_iter().zip(pairs) {
                    cell |= (u128::from(label) | u128::from(weight as u16) << 16) << shift;
                }
            } else {
                let start = rows.len();
                rows.resize(start + self.width(), [0; 2]);
                pairs.iter().for_each(|&(label, weight)| rows[start + usize::from(label)] = weight.to_le_bytes());
                cell |= ((rows.len() / self.width()) as u128) << 32;
            }
            cells[self.placement.slot(key)] = cell.to_le_bytes();
        }
        (self.cells, self.rows) = (Bytes(cells.into_flattened().into()), Bytes(rows.into_flattened().into()));
    }
}

/// A kind of word, for how often lookup and the loop leave its right reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Standing {
    /// The likeliest that is left.
    pub category: Category,
    /// An index into [`Self::ORIGINS`].
    pub origin: usize,
    /// An index into [`Self::LOSSES`]: the likeliest category that the loop took.
    pub loss: usize,
}

impl Standing {
    pub const ORIGINS: [&str; 3] = ["guessed", "rare", "common"];
    pub const LOSSES: [&str; 3] = ["none", "rare", "likely"];

    pub fn name(self, tagset: &Tagset) -> String {
        [tagset.name(self.category), Self::ORIGINS[self.origin], Self::LOSSES[self.loss]].join("/")
    }

    fn parse(text: &str, tagset: &Tagset) -> Option<Self> {
        let [category, origin, loss] = text.split('/').collect::<Vec<_>>()[..] else { return None };
        let index = |names: [&str; 3], name| names.iter().position(|known| *known == name);
        Some(Self {
            category: tagset.category(category).ok()?,
            origin: index(Self::ORIGINS, origin)?,
            loss: index(Self::LOSSES, loss)?,
        })
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Weights {
    pub categories: Model,
    pub readings: Model,
    /// For sentence ends that no full stop marks.
    pub boundaries: Model,
    /// How often the right reading was among those that the priorities saw.
    pub reliability: HashMap<Standing, f32>,
}

impl Weights {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut reliability = HashMap::new();
        for line in sources.lines("priorities", "reliability.txt")? {
            let (kind, figure) = line.keyword();
            let standing = Standing::parse(kind, tagset)
                .ok_or_else(|| line.error("expected CATEGORY/ORIGIN/LOSS and a probability"))?;
            reliability.insert(standing, line.parse::<f32>(figure)?.clamp(0.0, 1.0));
        }
        let model = |name: &str| Model::compile(&sources.lines("priorities", name)?);
        Ok(Self {
            categories: model("category-weights.txt")?,
            readings: model("reading-weights.txt")?,
            boundaries: model("boundary-weights.txt")?,
            reliability,
        })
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
            let mut model = Model { labels: (0..20).map(|label| (label.to_string(), label)).collect(), ..Model::default() };
            model.store(&features);
            let mut sums = vec![0; model.width()];
            model.add(&(0..80).step_by(2).map(key).collect::<Vec<_>>(), &mut sums);
            for label in 0..20 {
                prop_assert_eq!(sums[usize::from(label)], rows.iter().step_by(2).filter_map(|row| row.get(&label)).sum::<i16>());
            }
        }
    }
}
