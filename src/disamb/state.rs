//! States: what the rules can see of a word. Words that pass the same tests share one, worked out when first met.

use hashbrown::HashMap;

use crate::bits::{BitSet, ones};
use crate::lookup::cache::{Entries, EntryId};
use crate::pack::grammar::Grammar;
use crate::pack::grammar::automaton::{Automaton, Check};
use crate::pack::grammar::signature::Kind;
use crate::pack::tagset::{Category, TagId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateId(u32);

pub struct State {
    /// The tests that some reading passes, and those that all do.
    possible: BitSet,
    certain: BitSet,
    /// The constraints that would remove some of its readings, but not all.
    pub targets: BitSet,
    /// The constraints that allow it just before their target, and just after.
    pub before: BitSet,
    pub after: BitSet,
}

impl State {
    #[inline]
    pub fn meets(&self, checks: &[Check]) -> bool {
        checks
            .iter()
            .all(|check| if check.is_certain() { &self.certain } else { &self.possible }.contains(check.test()))
    }
}

#[derive(Default)]
pub struct States {
    kinds: HashMap<Kind, u32>,
    /// By kind: the tests that it passes.
    passed: Vec<BitSet>,
    /// By entry: the kind of each reading.
    entry_kinds: Vec<Vec<u32>>,
    states: Vec<State>,
    by_kinds: HashMap<Vec<u32>, StateId>,
    by_readings: HashMap<(EntryId, u64), StateId>,
}

impl States {
    pub fn count(&self) -> usize {
        self.states.len()
    }

    pub fn get(&self, id: StateId) -> &State {
        &self.states[id.0 as usize]
    }

    pub fn of_edge(&mut self, grammar: &Grammar, edge: Category) -> StateId {
        let kind = self.kind(grammar, grammar.signatures.kind(TagId::bare(edge), 0, "", ""));
        self.of_kinds(grammar, vec![kind])
    }

    /// The state of a word that has the readings in `alive` left.
    pub fn of_word(&mut self, grammar: &Grammar, entries: &Entries, entry: EntryId, alive: u64) -> StateId {
        if let Some(&id) = self.by_readings.get(&(entry, alive)) {
            return id;
        }
        let kinds = self.kinds_of(grammar, entries, entry, alive);
        let id = self.of_kinds(grammar, kinds);
        self.by_readings.insert((entry, alive), id);
        id
    }

    /// The state of a token that may be split, with all the readings of its word `part` in place of the split.
    pub fn of_face(
        &mut self,
        grammar: &Grammar,
        entries: &Entries,
        entry: EntryId,
        whole: u64,
        part: EntryId,
    ) -> StateId {
        let mut kinds = self.kinds_of(grammar, entries, entry, whole);
        kinds.extend(self.kinds_of(grammar, entries, part, entries[part].all()));
        self.of_kinds(grammar, kinds)
    }

    /// The readings in `alive` that pass `test`. The entry must have been given to [`Self::of_word`].
    pub fn passing(&self, entry: EntryId, alive: u64, test: u32) -> u64 {
        let kinds = &self.entry_kinds[entry.index()];
        ones(alive)
            .filter(|&at| self.passed[kinds[at] as usize].contains(test as usize))
            .fold(0, |mask, at| mask | 1 << at)
    }

    fn kind(&mut self, grammar: &Grammar, kind: Kind) -> u32 {
        *self.kinds.entry(kind).or_insert_with(|| {
            self.passed.push(grammar.signatures.passed(kind));
            self.passed.len() as u32 - 1
        })
    }

    fn kinds_of(&mut self, grammar: &Grammar, entries: &Entries, entry: EntryId, alive: u64) -> Vec<u32> {
        if self.entry_kinds.len() <= entry.index() {
            self.entry_kinds.resize(entry.index() + 1, Vec::new());
        }
        if self.entry_kinds[entry.index()].is_empty() {
            let kinds =
                entries[entry].readings.iter().map(|r| grammar.signatures.kind(r.tag, r.marks, &r.spelling, &r.lemma));
            self.entry_kinds[entry.index()] = kinds.map(|kind| self.kind(grammar, kind)).collect();
        }
        ones(alive).map(|at| self.entry_kinds[entry.index()][at]).collect()
    }

    fn of_kinds(&mut self, grammar: &Grammar, mut kinds: Vec<u32>) -> StateId {
        kinds.sort_unstable();
        kinds.dedup();
        *self.by_kinds.entry(kinds).or_insert_with_key(|kinds| {
            self.states.push(build(grammar, kinds.iter().map(|&kind| &self.passed[kind as usize])));
            StateId(self.states.len() as u32 - 1)
        })
    }
}

fn build<'a>(grammar: &Grammar, readings: impl Iterator<Item = &'a BitSet>) -> State {
    let mut possible = BitSet::empty(grammar.signatures.count);
    let mut certain = BitSet(vec![u64::MAX; possible.0.len()]);
    for passed in readings {
        possible.unite(passed);
        certain.intersect(passed);
    }
    let state =
        State { possible, certain, targets: BitSet::default(), before: BitSet::default(), after: BitSet::default() };
    let constraints = &grammar.constraints;
    let opens = |context: &Automaton| {
        context.first == 0 || ones(context.first).any(|at| state.meets(&context.positions[at].checks))
    };
    let targets = BitSet::from_fn(constraints.len(), |at| {
        let removes = constraints[at].removes as usize;
        state.possible.contains(removes) && !state.certain.contains(removes) && state.meets(&constraints[at].checks)
    });
    let before = BitSet::from_fn(constraints.len(), |at| opens(&constraints[at].left));
    let after = BitSet::from_fn(constraints.len(), |at| opens(&constraints[at].right));
    State { targets, before, after, ..state }
}
