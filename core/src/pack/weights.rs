//! The contextual priorities: weights for choosing a word's category, and then its reading.

use serde::{Deserialize, Serialize};

use super::source::{Line, Sources, first_word};
use super::tagset::{Category, Tagset};
use super::template::{Template, value_hash};
use super::weight_table::{Block, Features, MAX_LABELS, WeightTable};
use crate::base::error::{Error, Result};
use crate::pack::table::StableMap;

/// Weights are whole numbers: this many make one unit of log-odds.
pub const UNIT: f32 = 100.0;

/// The label of the single weight of a feature that looks at the candidate itself. Its number is 0.
pub const OWN_LABEL: &str = "it";

/// The table of the features that are summed ahead. The two stages have the others.
pub const SUMMED: usize = 2;

/// Where a model's second stage starts, and when it counts.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Cascade {
    /// How many templates the first stage has.
    pub first: usize,
    /// The lead at which a candidate wins by those alone: where the sentence has another finite verb, and where it has
    /// none, so that a rare reading as a verb is likelier than the nearest words show.
    pub margins: [i32; 2],
}

impl Cascade {
    /// Reads the one or two figures of a `margin` line, which has `first` templates before it.
    pub fn read(line: &Line, first: usize) -> Result<Self> {
        let (usual, verbless) = first_word(line.keyword().1);
        let usual = line.parse(usual)?;
        Ok(Self { first, margins: [usual, if verbless.is_empty() { usual } else { line.parse(verbless)? }] })
    }
}

/// A linear model. A candidate's score is the sum of the weights that the word's features give to its labels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Model {
    pub templates: Vec<Template>,
    /// If the model has two stages.
    pub cascade: Option<Cascade>,
    /// Categories or `Feature=Value` pairs.
    pub labels: StableMap<String, u16>,
    /// Whether features of one word are summed ahead; and if so, whether its category is decided by then.
    sums_ahead: Option<bool>,
    /// Apart, so that the first stage's stays small.
    pub tables: [WeightTable; 3],
}

impl Model {
    /// The stage, 0 or 1, of the template with this index.
    #[inline]
    pub fn stage(&self, template: usize) -> usize {
        self.cascade.is_some_and(|cascade| template >= cascade.first).into()
    }

    /// If the template with this index is summed ahead, its [`Template::lone_word`].
    pub fn summed(&self, template: usize) -> Option<usize> {
        self.templates[template].lone_word(self.sums_ahead?).filter(|_| self.stage(template) == 0)
    }

    /// The index of its table.
    pub fn table(&self, template: usize) -> usize {
        self.summed(template).map_or(self.stage(template), |_| SUMMED)
    }

    /// Whether a candidate that leads by this much needs the second stage.
    #[inline]
    pub fn is_doubtful(&self, lead: i32, is_verbless: bool) -> bool {
        self.cascade.is_some_and(|cascade| lead < cascade.margins[usize::from(is_verbless)])
    }

    /// How many blocks a full row has.
    #[inline]
    pub fn blocks(&self) -> usize {
        self.labels.len().div_ceil(Block::LABELS)
    }

    fn compile(lines: &[Line], tagset: &Tagset, sums_ahead: Option<bool>) -> Result<Self> {
        let mut model =
            Self { labels: StableMap::from_iter([(OWN_LABEL.to_owned(), 0)]), sums_ahead, ..Self::default() };
        let mut features = Vec::new();
        for line in lines {
            if let Some(template) = line.text.strip_prefix("template ") {
                model.templates.push(Template::parse(template).map_err(|cause| line.error(cause))?);
                continue;
            }
            if line.text.starts_with("margin ") && !line.text.contains('\t') {
                model.cascade = Some(Cascade::read(line, model.templates.len())?);
                continue;
            }
            let template = model.templates.last_mut().ok_or_else(|| line.unknown_keyword("template"))?;
            if let (("for", names), false) = (line.keyword(), line.text.contains('\t')) {
                let bit = |name| tagset.category(name).map(Category::bit).map_err(|cause| line.error(cause));
                template.categories =
                    names.split_whitespace().try_fold(0, |set, name| Ok::<_, Error>(set | bit(name)?))?;
                continue;
            }
            let fields =
                line.text.rsplit_once('\t').filter(|(values, _)| values.split('\t').count() == template.slots.len());
            let (values, weights) =
                fields.ok_or_else(|| line.error("expected a value for each slot, then weights, separated by tabs"))?;
            let mut pairs = Vec::new();
            for (label, weight) in line.figures::<i16>(weights)? {
                let next = Some(model.labels.len() as u16).filter(|&next| usize::from(next) < MAX_LABELS);
                let next = next.ok_or_else(|| line.error("too many labels"))?;
                pairs.push((*model.labels.entry_ref(label).or_insert(next), weight));
            }
            features.push((
                Template::key(template.seed, values.split('\t').map(value_hash)),
                model.templates.len() - 1,
                pairs,
            ));
        }
        let mut tables: [Features; 3] = Default::default();
        features.into_iter().for_each(|(key, template, pairs)| _ = tables[model.table(template)].insert(key, pairs));
        model.tables = tables.map(|features| WeightTable::new(&features, model.blocks()));
        Ok(model)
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
    pub reliability: StableMap<Reliability, f32>,
}

impl Weights {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut reliability = StableMap::default();
        for line in sources.lines("priorities", "reliability.txt")? {
            let (kind, figure) = line.keyword();
            let standing = Reliability::parse(kind, tagset)
                .ok_or_else(|| line.error("expected CATEGORY/ORIGIN/LOSS and a probability"))?;
            reliability.insert(standing, line.parse::<f32>(figure)?.clamp(0.0, 1.0));
        }
        let model = |name: &str, sums_ahead| Model::compile(&sources.lines("priorities", name)?, tagset, sums_ahead);
        Ok(Self {
            categories: model("category-weights.txt", Some(false))?,
            readings: model("reading-weights.txt", Some(true))?,
            boundaries: model("boundary-weights.txt", None)?,
            reliability,
        })
    }
}
