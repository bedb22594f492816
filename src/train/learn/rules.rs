//! Learns the removal rules in rounds: propose, run the real loop, and drop the rules that do not earn their place.

use std::fmt::Write;

use hashbrown::HashMap;

use super::corpus::TrainingSet;
use super::header;
use super::proposal::{self, Proposal};
use super::sequences::Sequences;
use super::spirit::{self, Prices};
use super::weights::Risks;
use crate::base::error::Result;
use crate::pack::Pack;
use crate::pack::grammar::rule::{Stage, Tier};
use crate::pack::grammar::{self, Grammar};
use crate::pack::source::Sources;
use crate::pack::table::hash;
use crate::pipeline::cohort::Cause;

/// What one error costs in each round, in settled words. The first is for the rules with no context, which cost
/// the loop nothing. Then the safest come first, and make later contexts certain.
pub const PRICES: [f32; 4] = [150.0, 300.0, 120.0, 54.0];
/// A rule must be right on this many words, and on one more for each so many words of text.
const MIN_SUPPORT: usize = 5;
const WORDS_FOR_SUPPORT: usize = 150_000;
/// What one more rule costs, as a share of that support.
const RULE_PRICE: f32 = 0.6;
/// It must be right this many times for each time that it is wrong.
const MIN_ODDS: u32 = 45;
/// On the treebank alone too, but for one slip.
const MIN_TREEBANK_ODDS: u32 = 20;
/// More rules would leave fewer words ambiguous, but take longer than the weights do to settle those.
const MAX_RULES: usize = 1000;

/// The words on which a rule was right, and wrong.
type Record = [u32; 2];

pub struct Learned {
    id: String,
    stage: Stage,
    /// Its `do` or `never` line.
    line: String,
    proposal: Option<Proposal>,
    /// On all the text in the main conventions, and on the main treebank.
    seen: [Record; 2],
}

impl Learned {
    pub fn new(stage: Stage, line: String) -> Self {
        // An id made from the text stays the same when other rules come and go.
        Self {
            id: format!("learned.{:010x}", hash(&line) >> 24),
            stage,
            line,
            proposal: None,
            seen: Default::default(),
        }
    }

    fn proposed(proposal: Proposal) -> Self {
        Self { proposal: Some(proposal.clone()), ..Self::new(proposal.stage(), proposal.line()) }
    }

    fn is_sound(&self, support: usize) -> bool {
        let [[right, wrong], [treebank_right, treebank_wrong]] = self.seen;
        right as usize >= support
            && right >= MIN_ODDS * wrong
            && treebank_right >= MIN_TREEBANK_ODDS * treebank_wrong.saturating_sub(1)
    }
}

/// Writes the learned rules into `sources` and `pack`, and leaves the examples as the whole loop leaves them.
pub fn learn(
    pack: &mut Pack,
    sources: &mut Sources,
    set: &mut TrainingSet,
    risks: &[Risks],
    step: &dyn Fn(&'static str),
) -> Result<()> {
    let sequences = Sequences::count(set, &pack.tagset);
    sources.insert("neighbor-tables", "learned.txt", sequences.neighbor_tables());
    sources.insert("priorities", "learned-pairs.txt", sequences.pairs());
    let support = MIN_SUPPORT + set.words() / WORDS_FOR_SUPPORT;
    let mut rules = sequences.forbidden();
    try_out(&mut rules, pack, sources, set)?;
    rules.retain(|rule| rule.is_sound(support));
    for (round, error) in PRICES.into_iter().enumerate() {
        step("rules");
        // Each round is proposed on half of the silver text, and so is tried on text that is new to it.
        let examples = set.examples.iter().zip(risks).enumerate();
        let examples = examples.filter(|(at, found)| !found.0.origin.is_silver() || (at / 64 + round) % 2 == 0);
        let prices = Prices { error, rule: RULE_PRICE * support as f32, with_context: round > 0 };
        let proposals = spirit::propose(set, examples.map(|found| found.1), &pack.tagset, prices);
        let mut proposed: Vec<_> = proposals.into_iter().map(Learned::proposed).collect();
        proposed.retain(|new| rules.iter().all(|known| known.id != new.id));
        rules.extend(proposed);
        try_out(&mut rules, pack, sources, set)?;
    }
    rules.retain(|rule| rule.is_sound(support));
    let proposals = rules.extract_if(.., |rule| rule.proposal.is_some()).filter_map(|rule| rule.proposal).collect();
    rules.extend(proposal::merge(proposals).into_iter().map(Learned::proposed));
    loop {
        try_out(&mut rules, pack, sources, set)?;
        let (before, mut uses): (_, Vec<_>) =
            (rules.len(), rules.iter().map(|rule| rule.seen[0][0] as usize).collect());
        uses.sort_unstable_by(|a, b| b.cmp(a));
        let support = uses.get(MAX_RULES).map_or(support, |&uses| support.max(uses + 1));
        rules.retain(|rule| rule.is_sound(support));
        if rules.len() == before {
            write(&rules, sources);
            return Ok(());
        }
    }
}

/// Runs the loop with `rules`, and counts what each does.
fn try_out(rules: &mut [Learned], pack: &mut Pack, sources: &mut Sources, set: &mut TrainingSet) -> Result<()> {
    write(rules, sources);
    pack.grammar = Grammar::compile(grammar::read(sources, &[], &pack.tagset)?, &pack.tagset)?;
    let compiled = &pack.grammar.tier(Tier::Learned).rules;
    let (mut seen, mut right) = (vec![[Record::default(); 2]; compiled.len()], Vec::new());
    set.apply_learned_rules(pack, |example, trace| {
        right.clear();
        right.extend(example.answers.iter().zip(&example.written).map(|(answer, written)| answer.class & written));
        for step in trace {
            let had = right[step.word];
            right[step.word] = had & !step.readings;
            if let Cause::Rule(Tier::Learned, rule) = step.cause {
                let records = seen[rule as usize].iter_mut().take(1 + usize::from(example.is_main()));
                records.for_each(|record| record[usize::from(had != 0 && right[step.word] == 0)] += 1);
            }
        }
    });
    let by_id: HashMap<_, _> = compiled.iter().map(|rule| &rule.id).zip(seen).collect();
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
        let mut text = header(about) + &format!("passes 1\nstage {}\n", stage.name());
        for Learned { id, line, seen: [[right, wrong], _], .. } in rules.iter().filter(|rule| rule.stage == stage) {
            let _ = write!(text, "\nrule {id}\n  {line}\n  seen {right} {wrong}\n");
        }
        sources.insert("rules", name, text);
    }
}
