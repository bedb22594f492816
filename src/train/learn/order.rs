//! Learns the category order, and its overrides, from the words that the loop leaves ambiguous.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::corpus::TrainingSet;
use super::header;
use crate::base::bits::ones;
use crate::pack::tagset::{Category, Tagset};

/// An override must put right this many more words than it spoils, and one more for each so many words of text.
const MIN_GAIN: u32 = 2;
const WORDS_FOR_GAIN: usize = 500_000;

type Wins = BTreeMap<Category, u32>;

pub fn learn(corpus: &TrainingSet, tagset: &Tagset) -> String {
    let mut by_set: BTreeMap<u64, Wins> = BTreeMap::new();
    let mut by_word: BTreeMap<(u64, &str), Wins> = BTreeMap::new();
    for example in corpus.examples.iter().filter(|example| example.is_conventional()) {
        for (cohort, answer) in example.cohorts.iter().zip(&example.answers) {
            let entry = &corpus.entries[cohort.entry];
            let set = entry.categories(cohort.alive);
            if !set.is_power_of_two() && cohort.alive & answer.class != 0 {
                let right = entry.best(cohort.alive & answer.class).category;
                let count = corpus.count_of(example.origin.source);
                *by_set.entry(set).or_default().entry(right).or_default() += count;
                *by_word.entry((set, &entry.key)).or_default().entry(right).or_default() += count;
            }
        }
    }
    let order = rank(&by_set, tagset);
    let mut text =
        header("The category order; then the sets, and the words, where another category wins, with wins and losses.");
    let _ =
        writeln!(text, "order {}", order.iter().map(|&category| tagset.name(category)).collect::<Vec<_>>().join(" "));
    let mut winners = BTreeMap::new();
    let mut prefer = |set: u64, wins: &Wins, default: Category, word: String| {
        let Some((&best, &won)) = wins.iter().max_by_key(|found| found.1) else { return default };
        if won < wins.get(&default).unwrap_or(&0) + MIN_GAIN + (corpus.words() / WORDS_FOR_GAIN) as u32 {
            return default;
        }
        let lost = wins.values().sum::<u32>() - won;
        let _ = writeln!(text, "prefer {} in {}{word} seen {won} {lost}", tagset.name(best), tagset.names(set, " "));
        best
    };
    for (&set, wins) in &by_set {
        let first = order.iter().copied().find(|category| set & category.bit() != 0);
        winners.extend(first.map(|first| (set, prefer(set, wins, first, String::new()))));
    }
    for (&(set, word), wins) in
        by_word.iter().filter(|((_, word), _)| !word.contains(char::is_whitespace) && *word != "seen")
    {
        winners.get(&set).map(|&default| prefer(set, wins, default, format!(" for {word}")));
    }
    text
}

/// Puts first, again and again, the category that wins the largest share of the sets not yet settled.
fn rank(by_set: &BTreeMap<u64, Wins>, tagset: &Tagset) -> Vec<Category> {
    let mut order = Vec::new();
    let mut placed = 0;
    let all = tagset.words().fold(0, |set, category| set | category.bit());
    loop {
        let share = |category: Category| {
            let open = by_set.iter().filter(|(set, _)| *set & category.bit() != 0 && *set & placed == 0);
            let (won, met) = open.fold((0, 0), |(won, met), (_, wins)| {
                (won + wins.get(&category).unwrap_or(&0), met + wins.values().sum::<u32>())
            });
            f64::from(won) / f64::from(met + 1)
        };
        let Some(next) =
            ones(all & !placed).map(|at| Category(at as u8)).max_by(|&a, &b| share(a).total_cmp(&share(b)))
        else {
            return order;
        };
        order.push(next);
        placed |= next.bit();
    }
}
