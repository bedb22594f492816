//! The category order with its overrides, and the probabilities of pairs of categories.

use serde::{Deserialize, Serialize};

use super::source::{Line, Sources};
use super::tagset::{Category, Tagset};
use crate::base::bits::ones;
use crate::base::error::Result;
use crate::pack::table::StableMap;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Order {
    /// By category: the lower, the stronger.
    ranks: Vec<usize>,
    /// The winner in a set of categories.
    overrides: StableMap<u64, Category>,
    /// The winner in a set of categories, for one lower-case word.
    word_overrides: StableMap<String, StableMap<u64, Category>>,
}

impl Order {
    /// A learned order replaces the written one, and a written override replaces the learned ones for its set.
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut order = Self { ranks: (0..Category::LIMIT).collect(), ..Self::default() };
        let mut written = Vec::new();
        for line in sources.lines("priorities", "order.txt")? {
            let category = |name: &str| tagset.category(name).map_err(|cause| line.error(cause));
            let statement = line.text.split_once(" seen ").map_or(&*line.text, |(statement, _)| statement);
            match statement.split_whitespace().collect::<Vec<_>>()[..] {
                ["order", ref names @ ..] => {
                    order.ranks.fill(Category::LIMIT);
                    for (rank, name) in names.iter().enumerate() {
                        order.ranks[category(name)?.index()] = rank;
                    }
                }
                ["prefer", winner, "in", ref rest @ ..] => {
                    let (names, word) = match rest {
                        [names @ .., "for", word] => (names, Some(*word)),
                        names => (names, None),
                    };
                    let set = names.iter().try_fold(0, |set, name| category(name).map(|found| set | found.bit()))?;
                    if set & category(winner)?.bit() == 0 {
                        return Err(line.error(format!("{winner} is not in the set that it wins")));
                    }
                    if !super::source::is_learned(line.file) {
                        written.push(set);
                    } else if written.contains(&set) {
                        continue;
                    }
                    let overrides =
                        word.map_or(&mut order.overrides, |word| order.word_overrides.entry_ref(word).or_default());
                    overrides.insert(set, category(winner)?);
                }
                _ => {
                    return Err(
                        line.error("expected \"order CATEGORIES\" or \"prefer CATEGORY in CATEGORIES [for WORD]\"")
                    );
                }
            }
        }
        Ok(order)
    }

    /// The category that wins among `categories`, and whether an override chose it.
    pub fn winner(&self, categories: u64, word: &str) -> (Category, bool) {
        let for_word = self.word_overrides.get(word).and_then(|overrides| overrides.get(&categories));
        match for_word.or_else(|| self.overrides.get(&categories)) {
            Some(&winner) => (winner, true),
            None => (Category(ones(categories).min_by_key(|&at| self.ranks[at]).unwrap_or(0) as u8), false),
        }
    }
}

/// How often each category followed each other in the training text.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Pairs {
    /// P(second | first), in rows by the first.
    next: Vec<f32>,
    /// Each category's share of all words.
    shares: Vec<f32>,
}

impl Pairs {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        const SIZE: usize = Category::LIMIT;
        // The half keeps an unseen pair possible.
        let mut counts = vec![0.5; SIZE * SIZE];
        let category = |line: &Line, name: &str| tagset.category(name).map_err(|cause| line.error(cause));
        for line in sources.lines("priorities", "pairs.txt")? {
            let (first, row) = line.keyword();
            for (second, count) in line.figures::<u32>(row)? {
                counts[category(&line, first)?.index() * SIZE + category(&line, second)?.index()] += count as f32;
            }
        }
        let totals: Vec<f32> = counts.chunks(SIZE).map(|row| row.iter().sum()).collect();
        let all: f32 = totals.iter().sum();
        Ok(Self {
            next: counts.iter().enumerate().map(|(at, count)| count / totals[at / SIZE]).collect(),
            shares: totals.iter().map(|total| total / all).collect(),
        })
    }

    pub fn next(&self, first: Category, second: Category) -> f32 {
        self.next[first.index() * Category::LIMIT + second.index()]
    }

    pub fn share(&self, category: Category) -> f32 {
        self.shares[category.index()]
    }
}
