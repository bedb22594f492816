//! What a learned rule can say of a word: as its target, and as its context.

use std::hash::Hash;

use hashbrown::HashMap;

use super::corpus::{Example, TrainingSet};
use super::proposal::{Asks, Element, Proposal, TARGET};
use crate::base::bits::ones;
use crate::lookup::entry::Reading;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::Tagset;
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::EntryId;

/// Rules may name a word that the training text has this often, and once more for each so many words of it.
const COMMON: u32 = 15;
const WORDS_FOR_COMMON: usize = 25_000;

pub type ElementId = u16;
pub const NONE: ElementId = ElementId::MAX;

/// An action, and a condition on the word that it acts on.
type Target = (String, Option<Element>);

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Description {
    /// Each with the categories that it removes.
    targets: Vec<(usize, u64)>,
    elements: Vec<ElementId>,
}

/// Numbers things as they come.
struct Numbered<T> {
    items: Vec<T>,
    numbers: HashMap<T, usize>,
}

impl<T: Clone + Eq + Hash> Numbered<T> {
    fn new() -> Self {
        Self { items: Vec::new(), numbers: HashMap::new() }
    }

    fn number(&mut self, item: T) -> usize {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}

/// All that a description depends on: the word, if rules may name it, and the category and marks of each leader.
type Summary<'a> = (Option<&'a str>, Vec<(u8, Marks)>);

pub struct Describer<'a> {
    set: &'a TrainingSet,
    tagset: &'a Tagset,
    elements: Numbered<Element>,
    targets: Numbered<Target>,
    /// The first three are of what lies beyond an edge, of the start, and of the end.
    descriptions: Vec<Description>,
    by_cohort: HashMap<(EntryId, u64), u32>,
    by_summary: HashMap<Summary<'a>, u32>,
}

impl<'a> Describer<'a> {
    pub fn new(set: &'a TrainingSet, tagset: &'a Tagset) -> Self {
        let mut elements = Numbered::new();
        let edges = [None, Some("START"), Some("END")].map(|edge| Description {
            targets: Vec::new(),
            elements: edge.iter().map(|edge| elements.number(Element::new(Asks::Certain, edge)) as ElementId).collect(),
        });
        let (by_cohort, by_summary) = Default::default();
        Self { set, tagset, elements, targets: Numbered::new(), descriptions: edges.into(), by_cohort, by_summary }
    }

    pub fn element_count(&self) -> usize {
        self.elements.items.len()
    }

    pub fn target_count(&self) -> usize {
        self.targets.items.len()
    }

    #[inline]
    pub fn elements(&self, description: u32) -> &[ElementId] {
        &self.descriptions[description as usize].elements
    }

    pub fn targets(&self, description: u32) -> &[(usize, u64)] {
        &self.descriptions[description as usize].targets
    }

    pub fn categories(&self, cohort: &Cohort) -> u64 {
        let record = self.set.entries.record(cohort.entry);
        ones(cohort.alive).fold(0, |set, at| set | record.reading(at).category.bit())
    }

    pub fn proposal(&self, target: usize, context: [ElementId; 5]) -> Proposal {
        let (action, condition) = self.targets.items[target].clone();
        let mut elements = context.map(|id| self.elements.items.get(usize::from(id)).cloned());
        elements[TARGET] = condition;
        Proposal { action, elements }
    }

    /// The descriptions of a word and two neighbours on each side. When its turn comes in the one pass of the learned
    /// rules, the words to its right are as the rules with no context left them.
    pub fn window(&mut self, example: &Example, word: usize) -> [u32; 5] {
        std::array::from_fn(|place| match (word + place).checked_sub(TARGET) {
            None => u32::from(word + place == 1),
            Some(at) if at >= example.cohorts.len() => 2 * u32::from(at == example.cohorts.len()),
            Some(at) if at > word => self.describe(example.cohorts[at].entry, example.reduced[at]),
            Some(at) => self.describe(example.cohorts[at].entry, example.cohorts[at].alive),
        })
    }

    fn describe(&mut self, id: EntryId, alive: u64) -> u32 {
        if let Some(&known) = self.by_cohort.get(&(id, alive)) {
            return known;
        }
        let entry = &self.set.entries[id];
        let leaders: Vec<_> = entry.leaders(alive).map(|at| &entry.readings[at]).collect();
        let is_common = entry.seen >= COMMON + (self.set.words() / WORDS_FOR_COMMON) as u32
            && !leaders[0].spelling.contains(char::is_whitespace)
            && !entry.key.starts_with(['<', '9']);
        let word = is_common.then_some(&*leaders[0].spelling);
        let summary = (word, leaders.iter().map(|reading| (reading.category.0, reading.marks)).collect());
        let description = *self.by_summary.entry(summary).or_insert_with(|| {
            let word = word.map(|word| Element::new(Asks::Form, word));
            let elements = elements(self.tagset, &leaders, word.clone()).into_iter();
            let numbers = elements.filter_map(|element| ElementId::try_from(self.elements.number(element)).ok());
            let targets = targets(self.tagset, &leaders, word).into_iter();
            self.descriptions.push(Description {
                elements: numbers.collect(),
                targets: targets.map(|(target, gone)| (self.targets.number(target), gone)).collect(),
            });
            self.descriptions.len() as u32 - 1
        });
        *self.by_cohort.entry((id, alive)).or_insert(description)
    }
}

fn mark_name(mark: Marks) -> String {
    mark.names().collect()
}

/// The elements that match a word whose categories have these likeliest readings.
fn elements(tagset: &Tagset, leaders: &[&Reading], word: Option<Element>) -> Vec<Element> {
    let first = leaders[0];
    let holding = [
        (Asks::Certain, leaders.len() == 1),
        (Asks::Usual, first.has(Marks::USUAL)),
        (Asks::Likeliest, first.has(Marks::LIKELIEST)),
    ];
    let of_category =
        holding.into_iter().filter(|found| found.1).map(|(asks, _)| Element::new(asks, tagset.name(first.category)));
    let capital = Element::new(Asks::Capital, if first.has(Marks::CAPITAL) { "@capital" } else { "!@capital" });
    word.into_iter().chain(of_category).chain([capital]).collect()
}

/// The targets that act on such a word, each with the categories that it removes.
fn targets(tagset: &Tagset, leaders: &[&Reading], word: Option<Element>) -> Vec<(Target, u64)> {
    let with = |marks: Marks| {
        leaders
            .iter()
            .filter(|reading| reading.marks.contains(marks))
            .fold(0, |set, reading| set | reading.category.bit())
    };
    let (all, mut targets) = (with(Marks::empty()), Vec::new());
    // What a word usually is says little of it inside a name, so a rule about that word leaves it the reading as one.
    let names = tagset.words().find(|&category| tagset.upos(category) == "PROPN");
    let spared = names.map_or(0, |names| names.bit() & with(Marks::CAPITAL) & !with(Marks::INITIAL));
    for reading in leaders {
        let (name, own) = (tagset.name(reading.category), reading.category.bit());
        let rivals = leaders.iter().filter(|rival| rival.category != reading.category && !rival.has(Marks::STRAY));
        let rivals = rivals.map(|rival| Some(Element::new(Asks::Possible, tagset.name(rival.category))));
        for condition in rivals.chain([None]).chain(word.clone().map(Some)) {
            let is_word = condition.as_ref().is_some_and(|element| element.asks == Asks::Form);
            let (kept, gone) = match names.filter(|&names| is_word && names != reading.category) {
                Some(names) => (format!("keep[{name} | {} @capital !@initial]", tagset.name(names)), !(own | spared)),
                None => (format!("keep[{name}]"), !own),
            };
            let is_kept = !reading.has(Marks::STRAY) && (is_word || condition.is_none());
            targets.extend(is_kept.then(|| ((kept, condition.clone()), all & gone)));
            targets.push(((format!("remove[{name}]"), condition), own));
        }
        let removed = [Marks::STRAY, Marks::RARE, Marks::UNLIKELY, Marks::INITIAL];
        for bit in removed.into_iter().filter(|&bit| reading.has(bit)) {
            targets.push(((format!("remove[{name} @{}]", mark_name(bit)), None), own));
        }
        for bit in [Marks::USUAL, Marks::LIKELIEST, Marks::CAPITAL].into_iter().filter(|&bit| reading.has(bit)) {
            targets.push(((format!("keep[{name} @{}]", mark_name(bit)), None), all & !own));
        }
    }
    targets.extend([Marks::STRAY, Marks::RARE].map(|bit| ((format!("remove[@{}]", mark_name(bit)), None), with(bit))));
    targets.retain(|&(_, gone)| gone != 0 && gone != all);
    targets
}
