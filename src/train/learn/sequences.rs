//! Learns from runs of categories: neighbour tables, forbidden pairs and triples, and pair probabilities.

use std::fmt::Write;

use hashbrown::HashMap;

use super::corpus::TrainingSet;
use super::header;
use super::rules::Learned;
use crate::pack::grammar::rule::Stage;
use crate::pack::tagset::{Category, Tagset};

/// A run that never occurs is forbidden if chance alone would have made it this often.
const TELLING: f64 = 12.0;
/// So is one that occurs this many times less often than chance would have it: a treebank has slips.
const SLIP: f64 = 100.0;

/// Runs of one, two and three categories, the edges included.
#[derive(Default)]
struct Runs {
    counts: HashMap<[Option<Category>; 3], u32>,
    total: f64,
}

impl Runs {
    fn key(run: &[Category]) -> [Option<Category>; 3] {
        std::array::from_fn(|at| run.get(at).copied())
    }

    fn add(&mut self, chain: &[Category], count: u32) {
        (1..=3)
            .flat_map(|length| chain.windows(length))
            .for_each(|run| *self.counts.entry(Self::key(run)).or_default() += count);
        self.total += chain.len() as f64 * f64::from(count);
    }

    fn seen(&self, run: &[Category]) -> u32 {
        self.counts.get(&Self::key(run)).copied().unwrap_or(0)
    }

    /// How often a pair would occur if its members were independent, or a triple if its two pairs were.
    fn expected(&self, run: &[Category]) -> f64 {
        let (head, tail) = (&run[..run.len() - 1], &run[1..]);
        let overlap = if run.len() == 2 { self.total } else { self.seen(&run[1..2]).into() };
        f64::from(self.seen(head)) * f64::from(self.seen(tail)) / overlap.max(1.0)
    }

    fn all_but_lacks(&self, run: &[Category]) -> bool {
        self.expected(run) >= TELLING.max(SLIP * f64::from(self.seen(run)))
    }
}

pub struct Sequences<'a> {
    tagset: &'a Tagset,
    treebank: Runs,
    /// With the silver text.
    all: Runs,
}

impl<'a> Sequences<'a> {
    pub fn count(set: &TrainingSet, tagset: &'a Tagset) -> Self {
        let (mut treebank, mut all) = (Runs::default(), Runs::default());
        for example in set.examples.iter().filter(|example| example.is_conventional()) {
            let words = example.answers.iter().filter_map(|answer| answer.category);
            let chain: Vec<_> = [Category::START].into_iter().chain(words).chain([Category::END]).collect();
            all.add(&chain, set.count_of(example.origin.source));
            if example.is_main() {
                treebank.add(&chain, 1);
            }
        }
        Self { tagset, treebank, all }
    }

    fn seen(&self, run: &[Category]) -> u32 {
        self.all.seen(run)
    }

    /// Whether the treebank and the silver text agree that a run all but never occurs.
    fn is_forbidden(&self, run: &[Category]) -> bool {
        self.treebank.all_but_lacks(run) && self.all.all_but_lacks(run)
    }

    fn is_excluded(&self, run: &[Category]) -> bool {
        self.treebank.seen(run) == 0 && self.is_forbidden(run)
    }

    fn with_edge(&self, edge: Category) -> impl Iterator<Item = Category> + use<> {
        [edge].into_iter().chain(self.tagset.words())
    }

    pub fn neighbor_tables(&self) -> String {
        let mut text = header(
            "The categories allowed beside each, with how often the pair occurred. A pair that never did is left out only\n# where chance would have made it often; a row that would leave out nothing is not written.",
        );
        for category in self.tagset.words() {
            for (side, edge) in [("left", Category::START), ("right", Category::END)] {
                let pair = |other| if side == "left" { [other, category] } else { [category, other] };
                let allowed: Vec<_> = self.with_edge(edge).filter(|&other| !self.is_excluded(&pair(other))).collect();
                if allowed.len() < self.with_edge(edge).count() {
                    let figures: Vec<_> = allowed
                        .iter()
                        .map(|&other| format!("{}={}", self.tagset.name(other), self.seen(&pair(other))))
                        .collect();
                    let _ = writeln!(text, "{} {side}: {}", self.tagset.name(category), figures.join(" "));
                }
            }
        }
        text
    }

    /// The pairs and triples that all but never occur, less the pairs that the neighbour tables exclude.
    pub fn forbidden(&self) -> Vec<Learned> {
        let pairs =
            self.with_edge(Category::START).flat_map(|a| self.with_edge(Category::END).map(move |b| vec![a, b]));
        let pairs: Vec<_> = pairs.filter(|pair| self.treebank.seen(pair) > 0).collect();
        let triples =
            pairs.iter().flat_map(|pair| self.with_edge(Category::END).map(move |last| vec![pair[0], pair[1], last]));
        let rule = |run: Vec<Category>| {
            let members: Vec<_> = run.iter().map(|&category| format!("[{}]", self.tagset.name(category))).collect();
            Learned::new(Stage::Negative, format!("never {}", members.join(" ")))
        };
        pairs.iter().cloned().chain(triples).filter(|run| self.is_forbidden(run)).map(rule).collect()
    }

    pub fn pairs(&self) -> String {
        let mut text = header("How often each category was followed by each other.");
        for first in self.with_edge(Category::START) {
            let seen = self
                .with_edge(Category::END)
                .map(|second| (second, self.seen(&[first, second])))
                .filter(|found| found.1 > 0);
            let figures: Vec<_> =
                seen.map(|(second, count)| format!(" {}={count}", self.tagset.name(second))).collect();
            let _ = writeln!(text, "{}{}", self.tagset.name(first), figures.concat());
        }
        text
    }
}
