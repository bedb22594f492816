//! The likeliest chains of categories, by the probabilities of their pairs (SATAN).

use crate::pack::order::Pairs;
use crate::pack::tagset::Category;
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::Entries;

/// A category for each word, with its probability among all the chains that the loop left.
#[derive(Clone, Debug)]
pub struct Chain {
    pub categories: Vec<Category>,
    pub probability: f64,
}

/// The end of a chain's beginning.
#[derive(Clone, Copy)]
struct Link {
    category: Category,
    /// Its share of the probability of all the beginnings of this length.
    probability: f64,
    /// The link before it.
    back: usize,
}

/// The `count` likeliest chains, in order.
pub fn likeliest(pairs: &Pairs, entries: &Entries, cohorts: &[Cohort], count: usize) -> Vec<Chain> {
    let mut links = vec![Link { category: Category::START, probability: 1.0, back: 0 }];
    let mut previous = 0..1;
    // The probability of all the beginnings that end in each category, pruned ones included.
    let mut totals = vec![(Category::START, 1.0)];
    for word in 0..=cohorts.len() {
        let choices: Vec<(Category, f64)> = match cohorts.get(word) {
            Some(cohort) => {
                let entry = &entries[cohort.entry];
                let readings = entry.leaders(cohort.alive).map(|at| &entry.readings[at]);
                readings
                    .map(|reading| (reading.category, f64::from(reading.share / pairs.share(reading.category))))
                    .collect()
            }
            None => vec![(Category::END, 1.0)],
        };
        let step = |from: Category, (to, fit): (Category, f64)| f64::from(pairs.next(from, to)) * fit;
        totals = choices
            .iter()
            .map(|&to| (to.0, totals.iter().map(|&(from, total)| total * step(from, to)).sum()))
            .collect();
        let scale: f64 = totals.iter().map(|total| total.1).sum();
        totals.iter_mut().for_each(|total| total.1 /= scale);
        let start = links.len();
        for &to in &choices {
            let extend = |back: usize| Link {
                category: to.0,
                probability: links[back].probability * step(links[back].category, to) / scale,
                back,
            };
            let mut best: Vec<_> = previous.clone().map(extend).collect();
            best.sort_by(|a, b| b.probability.total_cmp(&a.probability));
            links.extend(best.into_iter().take(count));
        }
        previous = start..links.len();
    }
    let chain = |end: &Link| {
        let path = std::iter::successors(Some(&links[end.back]), |link| Some(&links[link.back]));
        let mut categories: Vec<_> = path.take(cohorts.len()).map(|link| link.category).collect();
        categories.reverse();
        Chain { categories, probability: end.probability }
    };
    links[previous].iter().map(chain).collect()
}
