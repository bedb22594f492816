//! The loop's matcher put to its second use: finding impossible sequences, and removing nothing.

use super::matcher::{MARGIN, Matcher};
use super::{Disamb, Run};
use crate::pack::grammar::checks::{Member, Sequence};

/// A word that is a member of a sequence, and its readings that make it so.
#[derive(Clone, Copy, Debug)]
pub struct Witness {
    pub word: usize,
    pub readings: u64,
}

impl Disamb {
    /// Each place where one of `sequences` is found, with a witness for each of its members.
    pub fn prove<'s>(
        &mut self,
        run: &Run,
        sequences: impl Iterator<Item = &'s Sequence>,
    ) -> Vec<(&'s Sequence, Vec<Witness>)> {
        self.fill_slots(run);
        let mut proofs = Vec::new();
        for sequence in sequences {
            for word in 0..run.cohorts.len() {
                let Some(first) = self.witness(run, &sequence.members[0], word) else { continue };
                let mut witnesses = vec![first];
                for member in &sequence.members[1..] {
                    let mut rest = witnesses[witnesses.len() - 1].word + 1..run.cohorts.len();
                    witnesses.extend(rest.find_map(|word| self.witness(run, member, word)));
                }
                if witnesses.len() == sequence.members.len() {
                    proofs.push((sequence, witnesses));
                }
            }
        }
        proofs
    }

    fn witness(&mut self, run: &Run, member: &Member, word: usize) -> Option<Witness> {
        let (grammar, at) = (run.grammar, word + MARGIN);
        let matcher = Matcher { grammar, states: &self.states, slots: &self.slots, only: None };
        let state = self.slots[at].state;
        let index = member.constraints.clone().find(|&index| {
            self.states.meets(state.faces[0], &grammar.constraints[index].checks)
                && matcher.acts(index, at, &mut [0; 2])
        })?;
        let others = self.states.without(grammar, &state, grammar.constraints[index].removes);
        Some(Witness { word, readings: state.alive & !others.alive })
    }
}
