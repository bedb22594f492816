//! The rules of the DISAMB loop, compiled. Every stage's rules become the same thing: a test on the readings to remove,
//! and a context on each side.

pub mod automaton;
pub mod checks;
pub mod condition;
mod describe;
pub mod index;
pub mod pattern;
pub mod rule;
pub mod signature;
pub mod syntax;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use self::automaton::{Automaton, Check};
use self::index::RuleIndex;
use self::pattern::{Condition, Removal};
use self::rule::{Draft, Rule, Tier};
use self::signature::{Builder, Signatures};
use self::syntax::Parser;
use super::deferred::Deferred;
use super::source::{File, Sources};
use super::tagset::Tagset;
use crate::base::bits::BitSet;
use crate::base::error::{Error, Result};

const MAX_BINDINGS: usize = 256;

/// One removal of a rule, with its variables bound.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Constraint {
    /// An index into [`RuleSet::rules`].
    pub rule: u32,
    /// The test on the readings that go.
    pub removes: u32,
    pub checks: Vec<Check>,
    pub left: Automaton,
    pub right: Automaton,
}

/// Rules that are compiled together.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct RuleSet {
    /// By stage, then as written.
    pub rules: Deferred<Vec<Rule>>,
    /// In the order of their rules, which is the order in which they are tried on a word.
    pub constraints: Vec<Constraint>,
    pub signatures: Signatures,
    pub index: RuleIndex,
}

/// The loop's rules. Each tier is compiled apart, so that it tells apart only the words that its own rules do, and so
/// that a user's rules leave the others as they are.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Grammar {
    pub tiers: [RuleSet; Tier::ALL.len()],
    /// Whether the learned rules take one pass on their own, instead of joining the written ones.
    pub single_pass: bool,
}

/// Some of a grammar's rules: for each tier, their indexes.
pub type Selection = [BitSet; Tier::ALL.len()];

/// Reads the pack's rules and the user's, in the order in which they run.
pub fn read(sources: &Sources, user: &[File], tagset: &Tagset) -> Result<Vec<Draft>> {
    Ok(read_all(sources, user, tagset)?.into_iter().filter(|draft| !draft.is_check_only).collect())
}

/// The rules of the loop, and those of the checker.
pub fn compile(sources: &Sources, user: &[File], tagset: &Tagset) -> Result<(Grammar, checks::Checks)> {
    let mut drafts = read_all(sources, user, tagset)?;
    let checks = checks::Checks::compile(&drafts, tagset)?;
    drafts.retain(|draft| !draft.is_check_only);
    Ok((Grammar::compile(drafts, tagset)?, checks))
}

/// The user's tier alone, unless one of its rules is for the checker. Of the pack's files it reads only the definitions.
pub fn compile_user(sources: &Sources, user: &[File], tagset: &Tagset) -> Result<Option<RuleSet>> {
    let mut parser = definitions(sources, &[], tagset)?;
    let mut drafts = Vec::new();
    for &file in user {
        drafts.extend(rule::read_rules(file, Tier::User, &mut parser)?);
    }
    let drafts = in_order(drafts)?;
    drafts.iter().all(|draft| draft.report.is_none()).then(|| RuleSet::compile(drafts, tagset, false)).transpose()
}

/// A parser that knows the sets and the groups of the pack, and of the user's files.
pub fn definitions<'a>(sources: &Sources, user: &[File], tagset: &'a Tagset) -> Result<Parser<'a>> {
    let mut parser = Parser::new(tagset);
    for file in shared_files(sources).into_iter().chain(sources.select("rules", ".rules")).chain(user.iter().copied()) {
        rule::read_definitions(file, &mut parser)?;
    }
    Ok(parser)
}

/// Each choice of values for `variables`, which are names with the features that they range over.
pub fn bindings<'a>(variables: &[(&'a str, &str)], tagset: &'a Tagset) -> Result<Vec<Vec<(&'a str, &'a str)>>, String> {
    let mut bindings = vec![Vec::new()];
    for &(name, feature) in variables {
        let values = tagset.values(feature);
        bindings = bindings
            .iter()
            .flat_map(|b| values.iter().map(move |&value| [&b[..], &[(name, value)]].concat()))
            .collect();
        if bindings.len() > MAX_BINDINGS {
            return Err(format!("its variables have more than {MAX_BINDINGS} combinations of values"));
        }
    }
    Ok(bindings)
}

/// The sets come first, since any other file may use them.
fn shared_files(sources: &Sources) -> Vec<File<'_>> {
    let mut shared = sources.select("tagsets", ".rules");
    shared.sort_by_key(|file| !file.name.ends_with("sets.rules"));
    shared
}

fn read_all(sources: &Sources, user: &[File], tagset: &Tagset) -> Result<Vec<Draft>> {
    let tier = |file: &File| if file.is_learned() { Tier::Learned } else { Tier::Written };
    let mut parser = Parser::new(tagset);
    let mut drafts = Vec::new();
    for file in shared_files(sources) {
        drafts.extend(rule::read_rules(file, tier(&file), &mut parser)?);
    }
    for file in sources.select("lexicon", "locutions.txt") {
        drafts.extend(rule::read_locutions(file, &parser)?);
    }
    for file in sources.select("neighbor-tables", ".txt") {
        drafts.extend(rule::read_neighbors(file, tier(&file), &parser)?);
    }
    for file in sources.select("rules", ".rules") {
        drafts.extend(rule::read_rules(file, tier(&file), &mut parser)?);
    }
    for &file in user {
        drafts.extend(rule::read_rules(file, Tier::User, &mut parser)?);
    }
    in_order(drafts)
}

/// Checks the rules, and sorts them as they run.
fn in_order(mut drafts: Vec<Draft>) -> Result<Vec<Draft>> {
    let mut seen: BTreeMap<&str, &Rule> = BTreeMap::new();
    for Draft { rule, removals, sequences, .. } in &drafts {
        if removals.is_empty() && sequences.is_empty() {
            return Err(fault(rule, "it has no \"do\" or \"never\" line"));
        }
        // A user's id may be one that a later pack takes too.
        if let Some(first) =
            seen.insert(&rule.id, rule).filter(|first| (first.tier == Tier::User) == (rule.tier == Tier::User))
        {
            return Err(fault(rule, &format!("its id is already used at {}:{}", first.file, first.line)));
        }
    }
    drafts.sort_by_key(|draft| (draft.rule.tier, draft.rule.stage));
    Ok(drafts)
}

fn fault(rule: &Rule, cause: &str) -> Error {
    Error::Syntax { file: rule.file.clone(), line: rule.line, cause: format!("rule {}: {cause}", rule.id) }
}

impl Grammar {
    pub fn compile(mut drafts: Vec<Draft>, tagset: &Tagset) -> Result<Self> {
        let mut grammar = Self { single_pass: drafts.iter().any(|draft| draft.single_pass), ..Self::default() };
        for (tier, set) in Tier::ALL.into_iter().zip(&mut grammar.tiers) {
            let own = drafts.extract_if(.., |draft| draft.rule.tier == tier).collect();
            *set = RuleSet::compile(own, tagset, grammar.single_pass && tier == Tier::Learned)?;
        }
        Ok(grammar)
    }

    pub fn tier(&self, tier: Tier) -> &RuleSet {
        &self.tiers[tier as usize]
    }

    /// In the order in which they are tried on a word.
    pub fn rules(&self) -> impl Iterator<Item = &Rule> + Clone {
        self.tiers.iter().flat_map(|set| &*set.rules)
    }

    pub fn select(&self, wanted: impl Fn(&Rule) -> bool) -> Selection {
        self.tiers.each_ref().map(|set| BitSet::from_fn(set.rules.len(), |at| wanted(&set.rules[at])))
    }
}

impl RuleSet {
    fn compile(drafts: Vec<Draft>, tagset: &Tagset, context_free_first: bool) -> Result<Self> {
        let mut builder = Builder::new(tagset);
        let mut set = Self::default();
        for Draft { rule, removals, .. } in drafts {
            for removal in &removals {
                set.add(removal, tagset, &mut builder).map_err(|cause| fault(&rule, &cause))?;
            }
            set.rules.push(rule);
        }
        let index = RuleIndex::new(&set.constraints, builder.count(), context_free_first);
        Ok(Self { signatures: builder.finish(), index, ..set })
    }

    fn add(&mut self, removal: &Removal, tagset: &Tagset, builder: &mut Builder) -> Result<(), String> {
        for values in bindings(&removal.variables(), tagset)? {
            let removes = builder.intern(removal.removes.bind(&values))?;
            let mut check = |c: &Condition| Ok(Check::new(builder.intern(c.test.bind(&values))?, c.certain));
            self.constraints.push(Constraint {
                rule: self.rules.len() as u32,
                removes,
                checks: removal.conditions.iter().map(&mut check).collect::<Result<_, String>>()?,
                left: Automaton::new(&removal.left, true, &mut check)?,
                right: Automaton::new(&removal.right, false, &mut check)?,
            });
        }
        Ok(())
    }

    /// Whether the rule with this index has a constraint whose tests can all be passed.
    pub fn can_act(&self, rule: usize) -> bool {
        let passable = |checks: &[Check]| checks.iter().all(|check| self.signatures.is_passable(check.test()));
        let crossable = |context: &Automaton| context.can_match(|at| passable(&context.positions[at].checks));
        let mut own = self.constraints.iter().filter(|constraint| constraint.rule as usize == rule);
        own.any(|c| {
            self.signatures.is_passable(c.removes as usize)
                && passable(&c.checks)
                && crossable(&c.left)
                && crossable(&c.right)
        })
    }
}
