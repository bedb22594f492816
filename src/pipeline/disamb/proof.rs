//! The loop's matcher put to its second use: finding impossible sequences, and removing nothing.

use super::MAX_BYTES;
use super::matcher::MARGIN;
use super::states::TierInput;
use super::tier::TierSentence;
use crate::base::bits::BitSet;
use crate::pack::Pack;
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::checks::{Member, Sequence};
use crate::pipeline::cohort::Cohort;
use crate::pipeline::store::Entries;

/// A word that is a member of a sequence, and its readings that make it so.
#[derive(Clone, Copy, Debug)]
pub struct Witness {
    pub word: usize,
    pub readings: u64,
}

/// It remembers states, which belong to one pack's checks and one store of entries.
#[derive(Default)]
pub struct Prover(TierSentence);

impl Prover {
    /// Whether its states take so much memory that it is time for a new one.
    pub fn is_full(&self) -> bool {
        self.0.states.size() > MAX_BYTES
    }

    /// Each place where one of `sequences` is found, with a witness for each of its members.
    pub fn prove<'s>(
        &mut self,
        pack: &Pack,
        entries: &Entries,
        cohorts: &[Cohort],
        sequences: impl Iterator<Item = &'s Sequence>,
    ) -> Vec<(&'s Sequence, Vec<Witness>)> {
        let rules = &pack.checks.grammar;
        self.0.fill(TierInput { rules, tagset: &pack.tagset, entries }, cohorts);
        let open: Vec<_> =
            (0..cohorts.len()).map(|word| self.0.matcher(rules, None).open_columns(word + MARGIN)).collect();
        let anywhere = open.iter().cloned().reduce(|mut all, open| {
            all.unite(&open);
            all
        });
        let may_hold = |member: &Member, open: &BitSet| member.constraints.clone().any(|at| open.contains(at));
        let mut proofs = Vec::new();
        for sequence in
            sequences.filter(|sequence| anywhere.as_ref().is_some_and(|all| may_hold(&sequence.members[0], all)))
        {
            let witness = |member: &Member, word: usize| self.witness(rules, member, word, &open[word]);
            for word in 0..cohorts.len() {
                let Some(first) = witness(&sequence.members[0], word) else { continue };
                let mut witnesses = vec![first];
                for member in &sequence.members[1..] {
                    let mut rest = witnesses[witnesses.len() - 1].word + 1..cohorts.len();
                    witnesses.extend(rest.find_map(|word| witness(member, word)));
                }
                if witnesses.len() == sequence.members.len() {
                    proofs.push((sequence, witnesses));
                }
            }
        }
        proofs
    }

    /// The checker's constraints are their own columns, so `open` has those that may hold on `word`.
    fn witness(&self, rules: &RuleSet, member: &Member, word: usize, open: &BitSet) -> Option<Witness> {
        let (at, matcher) = (word + MARGIN, self.0.matcher(rules, None));
        let holds = |&index: &usize| {
            open.contains(index) && matcher.fits(index, at) && matcher.match_lengths(index, at).is_some()
        };
        let index = member.constraints.clone().find(holds)?;
        let others = self.0.states.failing(self.0.slots[at].id, rules.constraints[index].removes);
        Some(Witness { word, readings: self.0.state(word).alive & !others })
    }
}
