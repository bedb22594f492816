//! Proposes binary and ternary removal rules (SPIRIT) for the words that are still ambiguous.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use hashbrown::HashMap;

use super::corpus::{Corpus, Example};
use super::rules::Learned;
use crate::pack::grammar::condition::mark;
use crate::pack::grammar::rule::Stage;
use crate::pack::grammar::syntax::quote;
use crate::pack::tagset::{Category, Tagset};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::lookup::cache::EntryId;
use crate::pipeline::lookup::entry::{Entry, Reading};

/// Rules may name a word that the training text has this often.
const COMMON: u32 = 20;
/// A rule must be worth this many settled words, after what its errors cost.
const MIN_WORTH: f32 = 6.0;

/// The index of an element's text.
type Element = u32;
const NONE: Element = 0;
/// The elements two and one to the left of a target, and one and two to its right.
type Context = [Element; 4];

/// What can be said of a word: as a target, with the categories that each rule would remove; and as context.
#[derive(Default)]
struct Description {
    targets: Vec<(Element, u64)>,
    elements: Vec<Element>,
}

/// An ambiguous word.
struct Case {
    /// The descriptions of the word and two neighbours on each side.
    window: [usize; 5],
    /// The categories that no rule chosen so far removes.
    left: u64,
    /// What it is worth to remove one of them.
    worth: f32,
    /// The index of its first risk.
    risks: usize,
}

/// The probability, for each ambiguous word of an example, that each of its categories is the right one.
pub type Risks = Vec<Vec<(Category, f32)>>;

struct Miner<'a> {
    tagset: &'a Tagset,
    texts: Vec<String>,
    elements: HashMap<String, Element>,
    descriptions: Vec<Description>,
    described: HashMap<(EntryId, u64), usize>,
    cases: Vec<Case>,
    risks: Vec<&'a [(Category, f32)]>,
}

/// The rules that are worth most when one error costs as much as settling `price` words.
pub fn propose(corpus: &Corpus, risks: &[Risks], tagset: &Tagset, price: f32) -> Vec<Learned> {
    let mut miner = Miner {
        tagset,
        texts: vec![String::new()],
        elements: HashMap::new(),
        descriptions: vec![Description::default()],
        described: HashMap::new(),
        cases: Vec::new(),
        risks: Vec::new(),
    };
    let edges = ["[START]", "[END]"].map(|edge| {
        let elements = vec![miner.element(edge.to_owned())];
        miner.descriptions.push(Description { targets: Vec::new(), elements });
        miner.descriptions.len() - 1
    });
    for (example, risks) in corpus.examples.iter().zip(risks) {
        miner.add(corpus, example, risks, edges);
    }
    let candidates = miner.candidates(price);
    miner.choose(&candidates, price)
}

/// A rule, with the cases that it acts on and the categories that it removes from each.
struct Candidate {
    target: Element,
    context: Context,
    acts: Vec<(u32, u64)>,
}

impl<'a> Miner<'a> {
    fn element(&mut self, text: String) -> Element {
        *self.elements.entry(text).or_insert_with_key(|text| {
            self.texts.push(text.clone());
            self.texts.len() as Element - 1
        })
    }

    fn add(&mut self, corpus: &Corpus, example: &Example, risks: &'a Risks, [start, end]: [usize; 2]) {
        let words: Vec<_> =
            example.cohorts.iter().map(|cohort| self.describe(&corpus.entries[cohort.entry], cohort)).collect();
        let padded = [&[0, start], &words[..], &[end, 0]].concat();
        for ((cohort, window), risks) in example.cohorts.iter().zip(padded.windows(5)).zip(risks) {
            let left = corpus.entries[cohort.entry].categories(cohort.alive);
            if !left.is_power_of_two() {
                let worth = 1.0 / (left.count_ones() - 1) as f32;
                self.cases.push(Case {
                    window: std::array::from_fn(|at| window[at]),
                    left,
                    worth,
                    risks: self.risks.len(),
                });
                self.risks.push(risks);
            }
        }
    }

    fn describe(&mut self, entry: &Entry, cohort: &Cohort) -> usize {
        if let Some(&known) = self.described.get(&(cohort.entry, cohort.alive)) {
            return known;
        }
        let leaders: Vec<_> = entry.leaders(cohort.alive).map(|at| &entry.readings[at]).collect();
        let is_common = entry.seen >= COMMON
            && !leaders[0].spelling.contains(char::is_whitespace)
            && !entry.key.starts_with(['<', '9']);
        let word = is_common.then(|| format!("{{{}}}", quote(&leaders[0].spelling, '"', '"')));
        let elements =
            context_texts(self.tagset, &leaders, word.clone()).into_iter().map(|text| self.element(text)).collect();
        let targets = target_texts(self.tagset, &leaders, word)
            .into_iter()
            .map(|(text, gone)| (self.element(text), gone))
            .collect();
        self.descriptions.push(Description { targets, elements });
        *self.described.entry((cohort.entry, cohort.alive)).or_insert(self.descriptions.len() - 1)
    }

    /// Calls `visit` on each context of one or two adjacent words that a case has.
    fn contexts(&self, case: &Case, mut visit: impl FnMut(Context)) {
        let [far_left, left, _, right, far_right] = case.window.map(|at| &self.descriptions[at].elements);
        for &l in left {
            visit([NONE, l, NONE, NONE]);
            far_left.iter().for_each(|&far| visit([far, l, NONE, NONE]));
            right.iter().for_each(|&r| visit([NONE, l, r, NONE]));
        }
        for &r in right {
            visit([NONE, NONE, r, NONE]);
            far_right.iter().for_each(|&far| visit([NONE, NONE, r, far]));
        }
    }

    /// What removing `gone` from a case is worth now.
    fn worth(&self, case: &Case, gone: u64, price: f32) -> f32 {
        if case.left & !gone == 0 {
            return 0.0;
        }
        let gone = gone & case.left;
        let risk: f32 =
            self.risks[case.risks].iter().filter(|(category, _)| gone & category.bit() != 0).map(|found| found.1).sum();
        case.worth * gone.count_ones() as f32 - price * risk
    }

    fn candidates(&self, price: f32) -> Vec<Candidate> {
        let mut by_target: BTreeMap<Element, Vec<(u32, u64)>> = BTreeMap::new();
        for (at, case) in (0..).zip(&self.cases) {
            self.descriptions[case.window[2]]
                .targets
                .iter()
                .for_each(|&(target, gone)| by_target.entry(target).or_default().push((at, gone)));
        }
        let mut candidates = Vec::new();
        for (target, acts) in by_target {
            let mut worths: HashMap<Context, f32> = HashMap::new();
            for &(at, gone) in &acts {
                let case = &self.cases[at as usize];
                let worth = self.worth(case, gone, price);
                self.contexts(case, |context| *worths.entry(context).or_default() += worth);
            }
            let mut kept: HashMap<Context, Vec<_>> =
                worths.into_iter().filter(|found| found.1 >= MIN_WORTH).map(|found| (found.0, Vec::new())).collect();
            for &act in &acts {
                self.contexts(&self.cases[act.0 as usize], |context| {
                    kept.get_mut(&context).into_iter().for_each(|acts| acts.push(act))
                });
            }
            candidates.extend(kept.into_iter().map(|(context, acts)| Candidate { target, context, acts }));
        }
        // Between rules of equal worth, the shorter is taken.
        candidates.sort_by_key(|c| {
            (
                c.context.iter().chain([&c.target]).map(|&at| self.texts[at as usize].len()).sum::<usize>(),
                c.target,
                c.context,
            )
        });
        candidates
    }

    /// Takes the candidate that adds most to those already taken, until none adds enough.
    fn choose(&mut self, candidates: &[Candidate], price: f32) -> Vec<Learned> {
        let mut queue: BinaryHeap<_> = (0..candidates.len()).map(|at| (i64::MAX, Reverse(at))).collect();
        let mut chosen = Vec::new();
        while let Some((_, Reverse(at))) = queue.pop() {
            let Candidate { target, context, acts } = &candidates[at];
            let worth: f32 = acts.iter().map(|&(case, gone)| self.worth(&self.cases[case as usize], gone, price)).sum();
            let rank = ((worth * 100.0) as i64, Reverse(at));
            if worth < MIN_WORTH {
                continue;
            }
            if queue.peek().is_some_and(|next| *next > rank) {
                queue.push(rank);
                continue;
            }
            for &(case, gone) in acts {
                let left = &mut self.cases[case as usize].left;
                *left = if *left & !gone == 0 { *left } else { *left & !gone };
            }
            let elements = [context[0], context[1], *target, context[2], context[3]];
            let texts: Vec<_> = elements
                .iter()
                .filter(|&&element| element != NONE)
                .map(|&element| &*self.texts[element as usize])
                .collect();
            let stage = if self.texts[*target as usize].contains('"') { Stage::Word } else { Stage::Combination };
            chosen.push(Learned::new(stage, format!("do {}", texts.join(" ")), None));
        }
        chosen
    }
}

fn mark_name(bit: u16) -> &'static str {
    mark::NAMES[bit.trailing_zeros() as usize]
}

/// The elements that match a word whose categories have these likeliest readings.
fn context_texts(tagset: &Tagset, leaders: &[&Reading], word: Option<String>) -> Vec<String> {
    let name = tagset.name(leaders[0].category);
    let mut texts: Vec<_> = word.into_iter().collect();
    texts.extend((leaders.len() == 1).then(|| format!("[{name}]")));
    texts.extend(leaders[0].has(mark::LIKELIEST).then(|| format!("{{{name} @likeliest}}")));
    texts.push(if leaders[0].has(mark::CAPITAL) { "[@capital]" } else { "[!@capital]" }.to_owned());
    texts
}

/// The targets that act on such a word, each with the categories that it removes.
fn target_texts(tagset: &Tagset, leaders: &[&Reading], word: Option<String>) -> Vec<(String, u64)> {
    if leaders.len() == 1 {
        return Vec::new();
    }
    let all = leaders.iter().fold(0, |set, reading| set | reading.category.bit());
    let with = |bit: u16| {
        leaders.iter().filter(|reading| reading.has(bit)).fold(0, |set, reading| set | reading.category.bit())
    };
    let mut targets = Vec::new();
    for reading in leaders {
        let (name, own) = (tagset.name(reading.category), reading.category.bit());
        let rivals = leaders.iter().filter(|rival| rival.category != reading.category);
        let mut conditions: Vec<_> =
            rivals.map(|rival| format!("&{{{}}}", tagset.name(rival.category))).chain([String::new()]).collect();
        conditions.extend(word.iter().map(|word| format!("&{word}")));
        for condition in conditions {
            targets.push((format!("remove[{name}]{condition}"), own));
            targets.push((format!("keep[{name}]{condition}"), all & !own));
        }
        for bit in [mark::STRAY, mark::RARE, mark::UNLIKELY, mark::INITIAL].into_iter().filter(|&bit| reading.has(bit))
        {
            targets.push((format!("remove[{name} @{}]", mark_name(bit)), own));
        }
        for bit in [mark::USUAL, mark::LIKELIEST, mark::CAPITAL].into_iter().filter(|&bit| reading.has(bit)) {
            targets.push((format!("keep[{name} @{}]", mark_name(bit)), all & !own));
        }
    }
    targets.extend([mark::STRAY, mark::RARE].map(|bit| (format!("remove[@{}]", mark_name(bit)), with(bit))));
    targets.retain(|&(_, gone)| gone != 0 && gone != all);
    targets
}
