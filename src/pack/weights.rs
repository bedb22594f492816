//! The contextual priorities: weights for choosing a word's category, and then its reading.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};
use wide::i16x8;

use super::filter::Filter;
use super::perfect_hash::PerfectHash;
use super::source::{Line, Sources};
use super::table::{Bytes, prefetch};
use super::tagset::{Category, Tagset};
use super::template::{Template, value_hash};
use crate::base::error::Result;

/// Weights are whole numbers: this many make one unit of log-odds.
pub const UNIT: f32 = 100.0;

/// The label of the single weight of a feature that looks at the candidate itself. Its number is 0.
pub const OWN_LABEL: &str = "it";

/// Labels are added this many at a time.
const LANES: usize = 8;

/// A feature's slot: 32 bits of its key; the number of its full row, or 0; and two labels with their weights.
type Cell = [u8; 16];

/// A linear model. A candidate's score is the sum of the weights that the word's features give to its labels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Model {
    pub templates: Vec<Template>,
    /// Categories or `Feature=Value` pairs.
    pub labels: HashMap<String, u16>,
    filter: Filter,
    perfect_hash: PerfectHash,
    cells: Bytes,
    /// A weight for every label, for each feature that has more than its cell can hold. The first row is no feature's.
    rows: Bytes,
}

/// A feature that the model may have.
#[derive(Clone, Copy, Default)]
struct Wanted {
    key: u64,
    /// Its cell, and later its row.
    at: u32,
    /// What is added to its labels' numbers.
    shift: u32,
}

/// Sums the weights of features. Each step is a loop of its own with no branch, so that its reads wait for memory together.
#[derive(Default)]
pub struct Tally {
    wanted: Vec<Wanted>,
    count: usize,
    /// From cells: by label, and then by candidate.
    sparse: Vec<i32>,
    /// From full rows: by label.
    full: Vec<i16x8>,
}

impl Tally {
    /// Notes features of the word, or else the own ones of the candidate with this number, which is under 64.
    #[inline]
    pub fn note(&mut self, model: &Model, keys: &[u64], candidate: Option<usize>) {
        let (mut count, shift) = (self.count, candidate.map_or(0, |number| model.width() + number) as u32);
        if self.wanted.len() < count + keys.len() {
            self.wanted.resize(count + keys.len(), Wanted::default());
        }
        let wanted = &mut self.wanted[..];
        for &key in keys {
            wanted[count] = Wanted { key, at: 0, shift };
            count += usize::from(model.filter.may_have(key));
        }
        self.count = count;
    }

    /// Sums the features noted since it last did.
    pub fn sum(&mut self, model: &Model) {
        let (wanted, cells) = (&mut self.wanted[..std::mem::take(&mut self.count)], model.cells.0.as_chunks().0);
        for wanted in &mut *wanted {
            wanted.at = model.perfect_hash.slot(wanted.key) as u32;
            prefetch(cells, wanted.at as usize);
        }
        let (rows, lanes) = (model.rows.0.as_chunks::<{ 2 * LANES }>().0, model.width() / LANES);
        self.sparse.resize(2 * model.width() + 64, 0);
        self.sparse.fill(0);
        self.full.resize(lanes, i16x8::ZERO);
        let (sparse, mut count) = (&mut self.sparse[..], 0);
        for index in 0..wanted.len() {
            let Wanted { key, at, shift } = wanted[index];
            let cell: &Cell = &cells[at as usize];
            let [check, row, first, second] = [0, 1, 2, 3].map(|at| u32::from_le_bytes(cell.as_chunks().0[at]));
            let mask = u32::from(check == key as u32).wrapping_neg();
            for pair in [first, second] {
                sparse[(shift + (pair & 0xffff)) as usize] += (pair & mask) as i32 >> 16;
            }
            let row = (row & mask) as usize * lanes;
            prefetch(rows, row);
            prefetch(rows, row + lanes - 1);
            wanted[count].at = row as u32;
            count += usize::from(row != 0);
        }
        for (lane, sums) in self.full.iter_mut().enumerate() {
            let weights = |wanted: &Wanted| bytemuck::cast::<_, [i16; LANES]>(rows[wanted.at as usize + lane]);
            *sums = wanted[..count]
                .iter()
                .fold(i16x8::ZERO, |sums, wanted| sums.saturating_add(weights(wanted).map(i16::from_le).into()));
        }
    }

    #[inline]
    pub fn of_label(&self, label: usize) -> i32 {
        self.sparse[label] + i32::from(bytemuck::cast_slice::<_, i16>(&self.full)[label])
    }

    #[inline]
    pub fn of_candidate(&self, number: usize) -> i32 {
        self.sparse[self.full.len() * LANES + number]
    }
}

impl Model {
    /// How many labels a full row has room for.
    fn width(&self) -> usize {
        self.labels.len().next_multiple_of(LANES)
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
        let keys: Vec<_> = features.keys().copied().collect();
        (self.filter, self.perfect_hash) = (Filter::new(&keys), PerfectHash::new(&keys));
        let mut cells: Vec<Cell> = vec![[0; 16]; self.perfect_hash.slots];
        let mut rows = vec![[0; 2]; self.width()];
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
                cell |= ((start / self.width()) as u128) << 32;
            }
            cells[self.perfect_hash.slot(key)] = cell.to_le_bytes();
        }
        (self.cells, self.rows) = (Bytes(cells.into_flattened().into()), Bytes(rows.into_flattened().into()));
    }
}

/// A kind of word, for how often lookup and the loop leave its right reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Reliability {
    /// The likeliest that is left.
    pub category: Category,
    /// An index into [`Self::ORIGINS`].
    pub origin: usize,
    /// An index into [`Self::LOSSES`]: the likeliest category that the loop took.
    pub loss: usize,
}

impl Reliability {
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
    pub reliability: HashMap<Reliability, f32>,
}

impl Weights {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut reliability = HashMap::new();
        for line in sources.lines("priorities", "reliability.txt")? {
            let (kind, figure) = line.keyword();
            let standing = Reliability::parse(kind, tagset)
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
    use crate::api::testing::seeded;
    use crate::pack::table::hash;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn sums_are_those_of_a_plain_map(rows in vec(btree_map(0..20u16, -500..500i16, 0..6), 0..60)) {
            let key = |at: usize| hash(&at.to_string());
            let features = rows.iter().enumerate().map(|(at, row)| (key(at), row.clone().into_iter().collect())).collect();
            let mut model = Model { labels: (0..20).map(|label| (label.to_string(), label)).collect(), ..Model::default() };
            model.store(&features);
            let mut tally = Tally::default();
            tally.note(&model, &(0..80).step_by(2).map(key).collect::<Vec<_>>(), None);
            tally.sum(&model);
            for label in 0..20 {
                let plain: i16 = rows.iter().step_by(2).filter_map(|row| row.get(&label)).sum();
                prop_assert_eq!(tally.of_label(label.into()), i32::from(plain));
            }
        }
    }
}
