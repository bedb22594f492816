//! Proposes removal rules (SPIRIT) for the words that are still ambiguous. A rule sees up to two neighbours.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::corpus::{Example, TrainingSet};
use super::description::{Describer, ElementId, NONE};
use super::proposal::{Proposal, TARGET};
use super::weights::Risks;
use crate::pack::tagset::{Category, Tagset};

/// What a rule is worth, in settled words.
#[derive(Clone, Copy)]
pub struct Prices {
    /// What one error costs.
    pub error: f32,
    /// What a rule costs, in reading and in running: it must be worth this much.
    pub rule: f32,
    /// Whether rules may look at the neighbours.
    pub with_context: bool,
}

/// An ambiguous word.
struct Case<'a> {
    /// The descriptions of the word and two neighbours on each side.
    window: [u32; 5],
    /// The categories that no rule chosen so far removes.
    left: u64,
    risks: &'a [(u16, Category, f32)],
}

/// A rule, with the indexes of the acts of its target that it takes.
struct Candidate {
    target: usize,
    context: [ElementId; 5],
    acts: Vec<u32>,
}

struct Miner<'a> {
    describer: Describer<'a>,
    prices: Prices,
    /// By category: those of its UPOS.
    same_upos: Vec<u64>,
    cases: Vec<Case<'a>>,
    /// By target: the cases that it acts on, and the categories that it removes from each.
    acts: Vec<Vec<(u32, u64)>>,
}

/// The rules that are worth most on these examples, the best first.
pub fn propose<'a>(
    set: &'a TrainingSet,
    examples: impl Iterator<Item = (&'a Example, &'a Risks)>,
    tagset: &'a Tagset,
    prices: Prices,
) -> Vec<Proposal> {
    let mates = |own| tagset.all().filter(|&other| tagset.upos(other) == tagset.upos(own)).map(Category::bit).sum();
    let (describer, same_upos) = (Describer::new(set, tagset), tagset.all().map(mates).collect());
    let mut miner = Miner { describer, prices, same_upos, cases: Vec::new(), acts: Vec::new() };
    examples.for_each(|(example, risks)| miner.add(example, risks));
    let candidates: Vec<_> = (0..miner.acts.len()).flat_map(|target| miner.candidates(target)).collect();
    miner.choose(candidates)
}

impl<'a> Miner<'a> {
    fn add(&mut self, example: &Example, risks: &'a Risks) {
        for risks in risks.chunk_by(|a, b| a.0 == b.0) {
            let word = usize::from(risks[0].0);
            let left = self.describer.categories(&example.cohorts[word]);
            if left.is_power_of_two() {
                continue;
            }
            let window = self.describer.window(example, word);
            self.acts.resize(self.describer.target_count(), Vec::new());
            for &(target, gone) in self.describer.targets(window[TARGET]) {
                self.acts[target].push((self.cases.len() as u32, gone));
            }
            self.cases.push(Case { window, left, risks });
        }
    }

    /// How much is left to settle in a word that has these categories. Most of it is to be left with one UPOS.
    fn ambiguity(&self, categories: u64) -> f32 {
        let has_several = categories & !self.same_upos[categories.trailing_zeros() as usize] != 0;
        0.75 * f32::from(has_several) + 0.25 * (categories.count_ones() - 1).min(3) as f32
    }

    /// What it is worth now to remove `gone` from a case.
    fn worth(&self, (case, gone): (u32, u64)) -> f32 {
        let Case { left, risks, .. } = self.cases[case as usize];
        if left & !gone == 0 || left & gone == 0 {
            return 0.0;
        }
        let risk: f32 = risks.iter().filter(|risk| gone & left & risk.1.bit() != 0).map(|risk| risk.2).sum();
        self.ambiguity(left) - self.ambiguity(left & !gone) - self.prices.error * risk
    }

    /// The rules with one target. A narrower rule is listed only if it is worth more than the wider one.
    fn candidates(&self, target: usize) -> Vec<Candidate> {
        let acts = &self.acts[target];
        let worths: Vec<_> = acts.iter().map(|&act| self.worth(act)).collect();
        let windows: Vec<_> = acts.iter().map(|act| self.cases[act.0 as usize].window).collect();
        let sums = |acts: &[u32]| {
            acts.iter()
                .map(|&at| worths[at as usize])
                .fold((0.0, 0.0), |(all, gain), worth| (all + worth, gain + worth.max(0.0)))
        };
        // Each element at `place` whose acts pass `is_wanted` by their worth and their gain, with those acts.
        let mut totals = vec![(0.0, 0.0); self.describer.element_count()];
        let mut narrow = |acts: &[u32], place: usize, is_wanted: &dyn Fn(f32, f32) -> bool| {
            let elements =
                |at: u32| self.describer.elements(windows[at as usize][place]).iter().map(|&id| usize::from(id));
            totals.fill((0.0, 0.0));
            for (worth, element) in acts.iter().flat_map(|&at| std::iter::repeat(worths[at as usize]).zip(elements(at)))
            {
                totals[element] = (totals[element].0 + worth, totals[element].1 + worth.max(0.0));
            }
            let mut lists: Vec<_> = totals.iter().map(|&(worth, gain)| is_wanted(worth, gain).then(Vec::new)).collect();
            if lists.iter().any(Option::is_some) {
                for &at in acts {
                    elements(at).for_each(|element| lists[element].iter_mut().for_each(|list| list.push(at)));
                }
            }
            (0..).zip(lists).filter_map(|(element, list)| Some((element, list?))).collect::<Vec<(ElementId, _)>>()
        };
        let (all, least): (Vec<u32>, _) = ((0..acts.len() as u32).collect(), self.prices.rule);
        let (base, gain) = sums(&all);
        let mut candidates = Vec::new();
        if gain < least {
            return candidates;
        }
        for (near, further) in [(1, &[0, 3][..]), (3, &[4][..])].into_iter().filter(|_| self.prices.with_context) {
            for (element, acts) in narrow(&all, near, &|_, gain| gain >= least) {
                let (mut context, (worth, gain)) = ([NONE; 5], sums(&acts));
                context[near] = element;
                let floor = worth.max(base).max(0.0) + least;
                for &far in further.iter().filter(|_| gain >= floor) {
                    for (element, acts) in narrow(&acts, far, &|worth, _| worth >= floor) {
                        let mut context = context;
                        context[far] = element;
                        candidates.push(Candidate { target, context, acts });
                    }
                }
                candidates.extend((worth >= base.max(0.0) + least).then_some(Candidate { target, context, acts }));
            }
        }
        candidates.extend((base >= least).then_some(Candidate { target, context: [NONE; 5], acts: all }));
        candidates
    }

    /// Takes the candidate that adds most to those already taken, until none adds enough.
    fn choose(&mut self, mut candidates: Vec<Candidate>) -> Vec<Proposal> {
        // Between rules of equal worth, the shorter is taken.
        candidates
            .sort_by_cached_key(|candidate| self.describer.proposal(candidate.target, candidate.context).line().len());
        let mut queue: BinaryHeap<_> = (0..candidates.len()).map(|at| (i64::MAX, Reverse(at))).collect();
        let mut chosen = Vec::new();
        while let Some((_, Reverse(at))) = queue.pop() {
            let Candidate { target, context, acts } = &mut candidates[at];
            let (all, mut worth) = (&self.acts[*target], 0.0);
            // A case with nothing left to remove is not looked at again.
            acts.retain(|&act| {
                let own = self.worth(all[act as usize]);
                worth += own;
                own != 0.0
            });
            let rank = ((worth * 100.0) as i64, Reverse(at));
            if worth < self.prices.rule {
                continue;
            }
            if queue.peek().is_some_and(|next| *next > rank) {
                queue.push(rank);
                continue;
            }
            for (case, gone) in acts.iter().map(|&act| all[act as usize]) {
                self.cases[case as usize].left &= !gone;
            }
            chosen.push(self.describer.proposal(*target, *context));
        }
        chosen
    }
}
