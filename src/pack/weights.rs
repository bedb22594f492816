//! The contextual priorities: weights for choosing a word's category, and then its reading.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::source::{Line, Sources};
use super::table::Table;
use super::tagset::Tagset;
use super::template::{Template, value_hash};
use crate::error::Result;

/// Weights are whole numbers: this many make one unit of log-odds.
pub const UNIT: f32 = 100.0;

/// The label of the single weight of a feature that looks at the candidate itself.
pub const OWN_LABEL: &str = "it";

/// A linear model. A candidate's score is the sum of the weights that the word's features give to its labels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Model {
    pub templates: Vec<Template>,
    /// Categories and `Feature=Value` pairs. A category's label has the category's number.
    pub labels: HashMap<String, u16>,
    /// For each feature, pairs of label and weight.
    rows: Table,
}

impl Model {
    /// The labels of a feature, with their weights.
    #[inline]
    pub fn row(&self, key: u64) -> impl Iterator<Item = (usize, i32)> {
        let pairs = self.rows.get(key).unwrap_or_default().as_chunks::<4>().0;
        pairs.iter().map(|&[a, b, c, d]| (u16::from_le_bytes([a, b]).into(), i16::from_le_bytes([c, d]).into()))
    }

    fn compile(lines: &[Line], tagset: &Tagset) -> Result<Self> {
        let labels = tagset.all().map(|category| (tagset.name(category).to_owned(), category.0.into())).collect();
        let mut model = Self { labels, ..Self::default() };
        let mut rows = Vec::new();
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
            let mut row = Vec::new();
            for (label, weight) in line.figures::<i16>(weights)? {
                let next = u16::try_from(model.labels.len()).map_err(|_| line.error("too many labels"))?;
                row.extend(model.labels.entry_ref(label).or_insert(next).to_le_bytes());
                row.extend(weight.to_le_bytes());
            }
            rows.push((template.key(values.split('\t').map(value_hash)), row));
        }
        Ok(Self { rows: Table::new(rows), ..model })
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Weights {
    pub categories: Model,
    pub readings: Model,
    /// For sentence ends that no full stop marks.
    pub boundaries: Model,
    /// How often the right reading was among those that the priorities saw, by kind of word.
    pub reliability: HashMap<u64, f32>,
}

impl Weights {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut reliability = HashMap::new();
        for line in sources.lines("priorities", "reliability.txt")? {
            let (kind, figure) = line.keyword();
            reliability.insert(value_hash(kind), line.parse::<f32>(figure)?.clamp(0.0, 1.0));
        }
        Ok(Self {
            categories: Model::compile(&sources.lines("priorities", "category-weights.txt")?, tagset)?,
            readings: Model::compile(&sources.lines("priorities", "reading-weights.txt")?, tagset)?,
            boundaries: Model::compile(&sources.lines("priorities", "boundary-weights.txt")?, tagset)?,
            reliability,
        })
    }
}
