//! Learns the removal rules in rounds: propose, run the real loop, and drop the rules that do not earn their place.

use std::fmt::Write;

use hashbrown::HashMap;

use super::corpus::Corpus;
use super::header;
use super::sequences::Sequences;
use super::spirit::{self, Risks};
use crate::base::error::Result;
use crate::pack::Pack;
use crate::pack::grammar::rule::Stage;
use crate::pack::grammar::{self, Grammar};
use crate::pack::source::Sources;
use crate::pack::table::hash;
use crate::pipeline::cohort::Cause;

/// What one error costs in each round, in settled words. The safest rules come first, and make later contexts certain.
pub const PRICES: [f32; 4] = [400.0, 150.0, 70.0, 40.0];
/// A rule that acts on fewer training words than this is dropped.
const MIN_USE: u32 = 4;

/// So is one that is not right this many times for each time that it is wrong.
const MIN_ODDS: u32 = 25;

pub struct Learned {
    id: String,
    stage: Stage,
    /// Its `do` or `never` line.
    line: String,
    why: Option<String>,
    /// The words of the main treebank on which it was right, and wrong.
    seen: [u32; 2],
}

impl Learned {
    pub fn new(stage: Stage, line: String, why: Option<String>) -> Self {
        // An id made from the text stays the same when other rules come and go.
        Self { id: format!("learned.{:010x}", hash(&line) >> 24), stage, line, why, seen: [0; 2] }
    }
}

/// Writes the learned rules into `sources` and `pack`, and leaves the corpus as the whole loop leaves it.
pub fn learn(
    pack: &mut Pack,
    sources: &mut Sources,
    corpus: &mut Corpus,
    risks: &[Risks],
    step: &dyn Fn(&'static str),
) -> Result<()> {
    let sequences = Sequences::count(corpus, &pack.tagset);
    sources.insert("neighbor-tables", "learned.txt", sequences.neighbor_tables());
    sources.insert("priorities", "learned-pairs.txt", sequences.pairs());
    let mut rules = sequences.forbidden();
    try_out(&mut rules, pack, sources, corpus)?;
    for price in PRICES {
        step("rules");
        let mut proposed = spirit::propose(corpus, risks, &pack.tagset, price);
        proposed.retain(|new| rules.iter().all(|known| known.id != new.id));
        rules.extend(proposed);
        try_out(&mut rules, pack, sources, corpus)?;
    }
    loop {
        let before = rules.len();
        rules.retain(|rule| rule.seen[0] >= MIN_USE.max(MIN_ODDS * rule.seen[1]));
        try_out(&mut rules, pack, sources, corpus)?;
        if rules.len() == before {
            write(&rules, sources);
            return Ok(());
        }
    }
}

/// Runs the loop with `rules`, and counts what each does.
fn try_out(rules: &mut [Learned], pack: &mut Pack, sources: &mut Sources, corpus: &mut Corpus) -> Result<()> {
    write(rules, sources);
    pack.grammar = Grammar::compile(grammar::read(sources, &[], &pack.tagset)?, &pack.tagset)?;
    let mut seen = vec![[0; 2]; pack.grammar.rules.len()];
    corpus.disambiguate(pack, |example, trace| {
        let mut right: Vec<_> = example.answers.iter().map(|answer| answer.class).collect();
        for step in trace.iter().filter(|_| example.source == 0) {
            let had = right[step.word];
            right[step.word] = had & !step.readings;
            if let Cause::Rule(rule) = step.cause {
                seen[rule as usize][usize::from(had != 0 && right[step.word] == 0)] += 1;
            }
        }
    });
    let by_id: HashMap<_, _> = pack.grammar.rules.iter().map(|rule| &rule.id).zip(seen).collect();
    rules.iter_mut().for_each(|rule| rule.seen = by_id[&rule.id]);
    Ok(())
}

fn write(rules: &[Learned], sources: &mut Sources) {
    let files = [
        (Stage::Combination, "learned-combination.rules", "Removal rules for ambiguity classes, the safest first."),
        (Stage::Word, "learned-word.rules", "Removal rules for particular words, the safest first."),
        (Stage::Negative, "learned-negative.rules", "Forbidden pairs and triples of categories."),
    ];
    for (stage, name, about) in files {
        let mut text = header(about) + &format!("stage {}\n", stage.name());
        for Learned { id, line, why, seen: [right, wrong], .. } in rules.iter().filter(|rule| rule.stage == stage) {
            let why = why.as_ref().map_or(String::new(), |why| format!("  why {why}\n"));
            let _ = write!(text, "\nrule {id}\n{why}  {line}\n  seen {right} {wrong}\n");
        }
        sources.insert("rules", name, text);
    }
}
