//! States: what the rules can see of a word. Words that meet the same checks share one, worked out when first met.

use std::ops::Range;

use hashbrown::HashMap;
use xxhash_rust::xxh3::xxh3_128;

use crate::base::bits::{lowest, ones};
use crate::pack::grammar::Grammar;
use crate::pack::grammar::automaton::Check;
use crate::pack::grammar::rule::Tier;
use crate::pack::grammar::signature::Kind;
use crate::pack::table::prefetch;
use crate::pack::tagset::{Category, TagId};
use crate::pipeline::lookup::cache::{Entries, EntryId, leap};

/// Stands for a row of numbers. With 128 bits, no two rows share one.
type Digest = [u64; 2];

fn digest<T: bytemuck::Pod>(row: &[T]) -> Digest {
    bytemuck::cast(xxh3_128(bytemuck::cast_slice(row)))
}

/// A word as context.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Face {
    /// Where the checks that it meets start.
    met: u32,
    /// Where the row of columns starts that it opens as the nearer word, and as the farther.
    pub gates: [u32; 2],
}

/// A word with some of its readings left.
#[derive(Clone, Copy, Debug, Default)]
pub struct State {
    pub alive: u64,
    id: u32,
    /// Where the kinds of all its readings start.
    class: u32,
    /// As context on the left of a target, and on the right.
    pub faces: [Face; 2],
    /// Where the blocks of the columns that would remove some of its readings, but not all, start for each tier, and end.
    targets: [u32; Tier::ALL.len() + 1],
}

/// The number and the bits of a block of columns.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub struct Block(pub u32, pub u64);

/// Blocks of columns that fill a line of the processor's cache. Rows differ in few lines, so they share the rest.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Line([u64; LINE]);

const LINE: usize = 8;

/// The columns that a word opens in one gate.
#[derive(Clone, Copy)]
pub struct Row<'a>(&'a [u32], &'a [Line]);

impl Row<'_> {
    #[inline]
    pub fn block(self, block: usize) -> u64 {
        self.1[self.0[block / LINE] as usize].0[block % LINE]
    }
}

#[derive(Default)]
pub struct States {
    /// Where in `passed` the tests start that each kind passes.
    kinds: HashMap<Kind, u32>,
    passed: Vec<u64>,
    classes: HashMap<Digest, u32>,
    class_kinds: Vec<u32>,
    states: Vec<State>,
    /// By entry: the id of its state with all its readings.
    whole: Vec<u32>,
    by_readings: HashMap<(u32, u64), u32>,
    /// By state and test: the state that is left when the readings that pass go.
    steps: HashMap<(u32, u32), u32>,
    /// Sets of checks met, and a state that meets each.
    met: Vec<u64>,
    by_met: HashMap<Digest, u32>,
    /// For each side's gates: where the row starts that each set of its checks opens.
    opened: [[HashMap<Digest, u32>; 2]; 2],
    rows: Vec<u32>,
    lines: Vec<Line>,
    by_line: HashMap<Digest, u32>,
    targets: Vec<Block>,
    scratch: [Vec<u64>; 2],
    scratch_kinds: Vec<u32>,
}

const UNKNOWN: u32 = u32::MAX;
/// The size past which its owner should start afresh.
pub const MAX_BYTES: usize = 22 << 20;

impl States {
    /// Roughly how many bytes it holds.
    pub fn size(&self) -> usize {
        8 * (self.passed.len() + self.met.len())
            + 4 * self.rows.len()
            + 100 * self.lines.len()
            + 12 * self.targets.len()
            + 200 * self.states.len()
    }

    /// Forgets which entry has which state.
    pub fn forget_entries(&mut self) {
        self.whole.clear();
    }

    #[inline]
    pub fn meets(&self, face: Face, checks: &[Check]) -> bool {
        checks.iter().all(|check| self.met[face.met as usize + check.bit() / 64] >> (check.bit() % 64) & 1 == 1)
    }

    /// The row that starts at one of a face's gates.
    #[inline]
    pub fn row(&self, start: u32) -> Row<'_> {
        Row(&self.rows[start as usize..], &self.lines)
    }

    /// Starts to fetch what [`Self::of_word`] will read.
    #[inline]
    pub fn expect_word(&self, entry: EntryId) {
        if let Some(&id) = self.whole.get(entry.index()) {
            prefetch(&self.states, id as usize);
        }
    }

    /// Starts to fetch what the matcher will read of a state.
    #[inline]
    pub fn expect_matching(&self, state: &State) {
        state.faces.iter().flat_map(|face| face.gates).for_each(|start| prefetch(&self.rows, start as usize));
        [0, 5, 10].into_iter().for_each(|ahead| prefetch(&self.targets, state.targets[0] as usize + ahead));
    }

    /// The columns of some tiers that act on a state.
    #[inline]
    pub fn targets(&self, state: &State, tiers: Range<usize>) -> &[Block] {
        &self.targets[state.targets[tiers.start] as usize..state.targets[tiers.end] as usize]
    }

    /// The state of an edge of the sentence, or of what lies beyond it, which meets no check.
    pub fn of_edge(&mut self, grammar: &Grammar, edge: Option<Category>) -> State {
        let kind = edge.map(|edge| self.kind(grammar, grammar.signatures.kind(TagId::bare(edge), 0, b"", b"")));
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
        match self.steps.get(&(state.id, test)) {
            Some(&id) => self.states[id as usize],
            None => self.add_step(grammar, state, test),
        }
    }

    fn add_step(&mut self, grammar: &Grammar, state: &State, test: u32) -> State {
        let passes = |at: usize| {
            let kind = self.class_kinds[state.class as usize + at];
            self.passed[(kind + test / 64) as usize] >> (test % 64) & 1
        };
        let alive = ones(state.alive).fold(state.alive, |alive, at| alive ^ passes(at) << at);
        let left = self.of_class(grammar, state.class, alive);
        self.steps.insert((state.id, test), left.id);
        left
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
        match self.whole.get(entry.index()).and_then(|&id| self.states.get(id as usize)) {
            Some(&state) => state,
            None => self.add_entry(grammar, entries, entry),
        }
    }

    fn add_entry(&mut self, grammar: &Grammar, entries: &Entries, entry: EntryId) -> State {
        let (record, start) = (entries.record(entry), self.class_kinds.len());
        for gloss in record.glosses() {
            let (spelling, lemma) = (record.spelling(gloss).bytes, record.lemma(gloss).bytes);
            let kind = self.kind(grammar, grammar.signatures.kind(gloss.tag(), gloss.marks, spelling, lemma));
            self.class_kinds.push(kind);
        }
        let class = *self.classes.entry(digest(&self.class_kinds[start..])).or_insert(start as u32);
        if class as usize != start {
            self.class_kinds.truncate(start);
        }
        let state = self.of_class(grammar, class, lowest(record.glosses().len()));
        self.whole.resize(self.whole.len().max(entry.index() + 1), UNKNOWN);
        self.whole[entry.index()] = state.id;
        state
    }

    fn kind(&mut self, grammar: &Grammar, kind: Kind) -> u32 {
        *self.kinds.entry(kind).or_insert_with(|| {
            let start = self.passed.len() as u32;
            self.passed.extend(grammar.signatures.passed(kind).0);
            start
        })
    }

    fn kinds_of(&self, class: u32, alive: u64) -> impl Iterator<Item = u32> + '_ {
        ones(alive).map(move |at| self.class_kinds[class as usize + at])
    }

    fn of_class(&mut self, grammar: &Grammar, class: u32, alive: u64) -> State {
        if let Some(&id) = self.by_readings.get(&(class, alive)) {
            return self.states[id as usize];
        }
        let mut kinds = std::mem::take(&mut self.scratch_kinds);
        kinds.clear();
        kinds.extend(self.kinds_of(class, alive));
        let like = self.of_kinds(grammar, &kinds);
        let state = State { id: self.states.len() as u32, class, alive, ..like };
        self.scratch_kinds = kinds;
        self.by_readings.insert((class, alive), state.id);
        self.states.push(state);
        state
    }

    /// A state with the faces and the targets of a word whose readings are of these kinds.
    fn of_kinds(&mut self, grammar: &Grammar, kinds: &[u32]) -> State {
        let [mut met, mut row] = std::mem::take(&mut self.scratch);
        // For each 64 tests: those that some reading passes, then those that all do.
        met.clear();
        met.extend(
            (0..Check::room(grammar.signatures.count) / 64)
                .map(|at| if at % 2 == 1 && !kinds.is_empty() { u64::MAX } else { 0 }),
        );
        for &kind in kinds {
            for ([possible, certain], passed) in met.as_chunks_mut().0.iter_mut().zip(&self.passed[kind as usize..]) {
                *possible |= passed;
                *certain &= passed;
            }
        }
        let id = *self.by_met.entry(digest(&met)).or_insert(self.states.len() as u32);
        if id as usize == self.states.len() {
            let start = self.met.len() as u32;
            leap(&mut self.met, MAX_BYTES / 2);
            leap(&mut self.passed, MAX_BYTES / 4);
            leap(&mut self.states, MAX_BYTES / 4);
            leap(&mut self.targets, MAX_BYTES / 4);
            self.met.extend_from_slice(&met);
            let faces = [0, 1].map(|side| Face {
                met: start,
                gates: [0, 1].map(|depth| self.open(grammar, side, depth, &met, &mut row)),
            });
            let targets = self.add_targets(grammar, faces[0], &mut met, &mut row);
            self.states.push(State { faces, targets, ..State::default() });
        }
        self.scratch = [met, row];
        self.states[id as usize]
    }

    /// Where the row starts that `met` opens in one of the side gates.
    fn open(&mut self, grammar: &Grammar, side: usize, depth: usize, met: &[u64], key: &mut Vec<u64>) -> u32 {
        let gate = &grammar.gates.sides[side][depth];
        key.clear();
        key.extend(met.iter().zip(&gate.checks.0).map(|(met, checks)| met & checks));
        *self.opened[side][depth].entry(digest(key)).or_insert_with(|| {
            let (start, row) = (self.rows.len() as u32, key);
            row.clear();
            gate.open_to(met, row);
            row.resize(row.len().next_multiple_of(LINE), 0);
            for line in row.as_chunks().0 {
                self.rows.push(*self.by_line.entry(digest(line)).or_insert_with(|| {
                    self.lines.push(Line(*line));
                    self.lines.len() as u32 - 1
                }));
            }
            start
        })
    }

    fn add_targets(&mut self, grammar: &Grammar, face: Face, met: &mut [u64], columns: &mut Vec<u64>) -> [u32; 4] {
        let (gates, start) = (&grammar.gates, self.targets.len());
        if met.as_chunks().0.iter().any(|[possible, certain]| possible & !certain != 0) {
            columns.clear();
            gates.target.open_to(met, columns);
            met.as_chunks_mut().0.iter_mut().for_each(|[possible, certain]| *possible &= !*certain);
            gates.removes.open_to(met, columns);
            let (allowed, removing) = columns.split_at(columns.len() / 2);
            for (block, (allowed, removing)) in allowed.iter().zip(removing).enumerate() {
                // The gate sees only a target's first check.
                let fails = |&bit: &usize| {
                    !self.meets(face, &grammar.constraints[gates.constraints[block * 64 + bit] as usize].checks)
                };
                let doubtful = allowed & removing & gates.several_checks.0[block];
                let open = ones(doubtful).filter(fails).fold(allowed & removing, |open, bit| open ^ 1 << bit);
                self.targets.extend((open != 0).then_some(Block(block as u32, open)));
            }
        }
        gates.tiers.map(|first| (start + self.targets[start..].partition_point(|block| block.0 < first)) as u32)
    }
}
