//! States: what the rules can see of a word. Words that meet the same checks share one, worked out when first met.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::{DefaultHashBuilder, HashMap, HashTable};

use crate::bits::{BitSet, ones};
use crate::lookup::cache::{Entries, EntryId};
use crate::pack::grammar::Grammar;
use crate::pack::grammar::automaton::Check;
use crate::pack::grammar::signature::Kind;
use crate::pack::tagset::{Category, TagId};

/// Numbers the distinct rows of one length.
#[derive(Default)]
struct Rows {
    words: Vec<u64>,
    index: HashTable<(u64, u32)>,
    hasher: DefaultHashBuilder,
}

impl Rows {
    /// The row's number, and whether it is new.
    fn intern(&mut self, row: &[u64]) -> (u32, bool) {
        let hash = self.hasher.hash_one(row);
        let same =
            |&(known, id): &(u64, u32)| known == hash && self.words[id as usize * row.len()..][..row.len()] == *row;
        if let Some(&(_, id)) = self.index.find(hash, same) {
            return (id, false);
        }
        let id = self.index.len() as u32;
        self.words.extend_from_slice(row);
        self.index.insert_unique(hash, (hash, id), |known| known.0);
        (id, true)
    }
}

/// A word as context.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Face {
    /// Where the checks that it meets start.
    met: u32,
    /// Where the columns start that it opens as the nearer word, and as the farther.
    pub gates: [u32; 2],
}

/// A word with some of its readings left.
#[derive(Clone, Copy, Debug, Default)]
pub struct State {
    pub alive: u64,
    /// The kinds of all its readings, in order.
    class: u32,
    /// As context on the left of a target, and on the right.
    pub faces: [Face; 2],
    /// Its run of blocks of the columns that would remove some of its readings, but not all.
    targets: (u32, u32),
}

#[derive(Default)]
pub struct States {
    kinds: HashMap<Kind, u32>,
    /// By kind: the tests that it passes.
    passed: Vec<BitSet>,
    classes: HashMap<Vec<u32>, u32>,
    class_kinds: Vec<Vec<u32>>,
    /// By entry: its state with all its readings.
    whole: Vec<Option<State>>,
    by_readings: HashMap<(u32, u64), State>,
    /// The readings of a class that pass a test.
    passing: HashMap<(u32, u32), u64>,
    /// Sets of checks met, and the faces and targets of each.
    met: Rows,
    by_met: Vec<State>,
    /// For each side's gates: the sets of checks that matter to it, and where the columns start that each opens.
    keys: [[(Rows, Vec<u32>); 2]; 2],
    columns: Vec<u64>,
    targets: Vec<(u32, u64)>,
    scratch: [Vec<u64>; 2],
    scratch_kinds: Vec<u32>,
}

impl States {
    /// Roughly how many bytes it holds.
    pub fn size(&self) -> usize {
        let keys: usize = self.keys.iter().flatten().map(|(rows, _)| rows.words.len()).sum();
        8 * (self.met.words.len() + keys + self.columns.len()) + 16 * self.targets.len() + 100 * self.by_readings.len()
    }

    /// Forgets which entry has which state.
    pub fn forget_entries(&mut self) {
        self.whole.clear();
    }

    #[inline]
    pub fn meets(&self, face: Face, checks: &[Check]) -> bool {
        checks.iter().all(|check| self.met.words[face.met as usize + check.bit() / 64] >> (check.bit() % 64) & 1 == 1)
    }

    /// The blocks of columns that start at one of a face's gates.
    #[inline]
    pub fn columns(&self, start: u32) -> &[u64] {
        &self.columns[start as usize..]
    }

    /// The numbers and bits of the blocks of columns that act on a state.
    #[inline]
    pub fn targets(&self, state: &State) -> &[(u32, u64)] {
        &self.targets[state.targets.0 as usize..state.targets.1 as usize]
    }

    /// The state of an edge of the sentence, or of what lies beyond it, which meets no check.
    pub fn of_edge(&mut self, grammar: &Grammar, edge: Option<Category>) -> State {
        let kind = edge.map(|edge| self.kind(grammar, grammar.signatures.kind(TagId::bare(edge), 0, "", "")));
        self.of_kinds(grammar, kind.as_slice())
    }

    /// The state of a word that has the readings in `alive` left.
    #[inline]
    pub fn of_word(&mut self, grammar: &Grammar, entries: &Entries, entry: EntryId, alive: u64) -> State {
        let whole = self.whole(grammar, entries, entry);
        if whole.alive == alive { whole } else { self.of_class(grammar, whole.class, alive) }
    }

    /// The state that is left when the readings that pass `test` go.
    #[inline]
    pub fn without(&mut self, grammar: &Grammar, state: &State, test: u32) -> State {
        let passing = *self.passing.entry((state.class, test)).or_insert_with(|| {
            let passes = self.class_kinds[state.class as usize]
                .iter()
                .map(|&kind| self.passed[kind as usize].contains(test as usize));
            passes.enumerate().fold(0, |mask, (at, passes)| mask | u64::from(passes) << at)
        });
        self.of_class(grammar, state.class, state.alive & !passing)
    }

    /// The state of a token that may be split, with all the readings of its word `part` in place of the split.
    pub fn with_part(
        &mut self,
        grammar: &Grammar,
        entries: &Entries,
        token: &State,
        whole: u64,
        part: EntryId,
    ) -> State {
        let part = self.whole(grammar, entries, part);
        let kinds: Vec<_> = self.kinds_of(token.class, whole).chain(self.kinds_of(part.class, part.alive)).collect();
        self.of_kinds(grammar, &kinds)
    }

    #[inline]
    fn whole(&mut self, grammar: &Grammar, entries: &Entries, entry: EntryId) -> State {
        match self.whole.get(entry.index()) {
            Some(&Some(state)) => state,
            _ => self.add_entry(grammar, entries, entry),
        }
    }

    fn add_entry(&mut self, grammar: &Grammar, entries: &Entries, entry: EntryId) -> State {
        let mut kinds = std::mem::take(&mut self.scratch_kinds);
        kinds.clear();
        for reading in &entries[entry].readings {
            kinds.push(
                self.kind(
                    grammar,
                    grammar.signatures.kind(reading.tag, reading.marks, &reading.spelling, &reading.lemma),
                ),
            );
        }
        let class = *self.classes.entry_ref(&kinds[..]).or_insert_with(|| {
            self.class_kinds.push(kinds.clone());
            self.class_kinds.len() as u32 - 1
        });
        self.scratch_kinds = kinds;
        let state = self.of_class(grammar, class, entries[entry].all());
        self.whole.resize(self.whole.len().max(entry.index() + 1), None);
        *self.whole[entry.index()].insert(state)
    }

    fn kind(&mut self, grammar: &Grammar, kind: Kind) -> u32 {
        *self.kinds.entry(kind).or_insert_with(|| {
            self.passed.push(grammar.signatures.passed(kind));
            self.passed.len() as u32 - 1
        })
    }

    fn kinds_of(&self, class: u32, alive: u64) -> impl Iterator<Item = u32> + '_ {
        ones(alive).map(move |at| self.class_kinds[class as usize][at])
    }

    #[inline]
    fn of_class(&mut self, grammar: &Grammar, class: u32, alive: u64) -> State {
        if let Some(&state) = self.by_readings.get(&(class, alive)) {
            return state;
        }
        let kinds: Vec<_> = self.kinds_of(class, alive).collect();
        let state = State { class, alive, ..self.of_kinds(grammar, &kinds) };
        *self.by_readings.entry((class, alive)).or_insert(state)
    }

    fn of_kinds(&mut self, grammar: &Grammar, kinds: &[u32]) -> State {
        let [mut met, mut row] = std::mem::take(&mut self.scratch);
        // For each 64 tests: those that some reading passes, then those that all do.
        met.clear();
        met.extend(
            (0..Check::room(grammar.signatures.count) / 64)
                .map(|at| if at % 2 == 1 && !kinds.is_empty() { u64::MAX } else { 0 }),
        );
        for &kind in kinds {
            for ([possible, certain], passed) in met.as_chunks_mut().0.iter_mut().zip(&self.passed[kind as usize].0) {
                *possible |= passed;
                *certain &= passed;
            }
        }
        let (id, is_new) = self.met.intern(&met);
        if is_new {
            let start = id * met.len() as u32;
            let faces = [0, 1].map(|side| Face {
                met: start,
                gates: [0, 1].map(|depth| self.open(grammar, side, depth, &met, &mut row)),
            });
            let targets = self.add_targets(grammar, faces[0], &mut met, &mut row);
            self.by_met.push(State { faces, targets: (targets.start as u32, targets.end as u32), ..State::default() });
        }
        self.scratch = [met, row];
        self.by_met[id as usize]
    }

    /// Where the columns start that `met` opens in one of the side gates.
    fn open(&mut self, grammar: &Grammar, side: usize, depth: usize, met: &[u64], key: &mut Vec<u64>) -> u32 {
        let (gate, (keys, starts)) = (&grammar.gates.sides[side][depth], &mut self.keys[side][depth]);
        key.clear();
        key.extend(
            met.iter().zip(&gate.checks.0).filter(|(_, checks)| **checks != 0).map(|(met, checks)| met & checks),
        );
        let (id, is_new) = keys.intern(key);
        if is_new {
            starts.push(self.columns.len() as u32);
            gate.open_to(met, &mut self.columns);
        }
        starts[id as usize]
    }

    fn add_targets(&mut self, grammar: &Grammar, face: Face, met: &mut [u64], columns: &mut Vec<u64>) -> Range<usize> {
        let start = self.targets.len();
        if met.as_chunks().0.iter().any(|[possible, certain]| possible & !certain != 0) {
            columns.clear();
            grammar.gates.target.open_to(met, columns);
            met.as_chunks_mut().0.iter_mut().for_each(|[possible, certain]| *possible &= !*certain);
            grammar.gates.removes.open_to(met, columns);
            let (allowed, removing) = columns.split_at(columns.len() / 2);
            for (block, (allowed, removing)) in allowed.iter().zip(removing).enumerate() {
                // The gate sees only a target's first check.
                let fails = |&bit: &usize| {
                    !self.meets(face, &grammar.constraints[grammar.gates.constraints[block * 64 + bit] as usize].checks)
                };
                let doubtful = allowed & removing & grammar.gates.several_checks.0[block];
                let open = ones(doubtful).filter(fails).fold(allowed & removing, |open, bit| open ^ 1 << bit);
                self.targets.extend((open != 0).then_some((block as u32, open)));
            }
        }
        start..self.targets.len()
    }
}
