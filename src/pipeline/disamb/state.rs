//! States: what one tier's rules can see of a word. Words that meet the same checks share one, worked out when first met.
//!
//! A *profile* is the set of tests that a reading passes, and a *class* the list of profiles of an entry's readings.

use bytemuck::{Pod, Zeroable};

use crate::base::bits::{BitSet, ones};
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::automaton::Check;
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::tagset::{Category, TagId, Tagset};
use crate::pipeline::overlay::{Interner, Key, Overlay, OverlayMap, Section, digest};
use crate::pipeline::store::record::{PackedReading, Record};
use crate::pipeline::store::{Entries, EntryId};

/// Where the readings of entries are to be found.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub entries: &'a Entries,
    pub tagset: &'a Tagset,
}

/// A word as context on one side of a target.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
pub struct ContextState {
    /// Where the checks that it meets start.
    pub met: u32,
    /// Where the row of columns starts that it opens as the nearer word, and as the farther.
    pub rows: [u32; 2],
}

/// A word with some of its readings left.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
pub struct State {
    pub alive: u64,
    /// Where the profiles of all its readings start.
    class: u32,
    /// On the left of a target, and on the right.
    pub contexts: [ContextState; 2],
    /// Where the blocks of the columns that would remove some of its readings, but not all, start; and how many they are.
    targets: [u32; 2],
    /// Whether any of those asks for a certainty about it.
    is_awaited: u32,
    /// With its key, it fills a line of the processor's cache.
    padding: u64,
}

impl State {
    /// Whether any constraint could act on it.
    #[inline]
    pub fn is_target(&self) -> bool {
        self.targets[1] > 0
    }

    /// Whether a constraint could act on it that could not while it had more readings.
    #[inline]
    pub fn is_awaited(&self) -> bool {
        self.is_awaited != 0
    }
}

/// The number and the bits of a block of columns.
#[repr(C, packed(4))]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct Block(pub u32, pub u64);

#[derive(Default)]
pub struct States {
    profiles: Interner<u64>,
    by_signature: OverlayMap<u64, u32>,
    classes: Interner<u32>,
    /// By entry.
    class_of: Overlay<u32>,
    /// By class and readings left: the state; and what the constraints with no context leave of it.
    states: OverlayMap<u64, State>,
    reduced: OverlayMap<u64, State>,
    /// By those and a test: the state that is left when the readings that pass go.
    steps: OverlayMap<u64, State>,
    /// Sets of checks met, and a state that meets each.
    met: Overlay<u64>,
    by_met: OverlayMap<u64, State>,
    /// Rows of columns, and the row that each set of a gate's checks opens.
    rows: Overlay<u64>,
    by_checks: OverlayMap<u64, u32>,
    targets: Overlay<Block>,
    scratch: [Vec<u64>; 2],
    scratch_profiles: Vec<u32>,
}

const UNKNOWN: u32 = u32::MAX;

/// The key of a class with some readings left, and perhaps a test.
#[inline(always)]
fn key(class: u32, alive: u64, test: u32) -> u64 {
    [u64::from(class) << 32 | u64::from(test), alive].mixed()
}

impl States {
    pub fn sections(&mut self) -> [&mut dyn Section; 12] {
        let Self { profiles, by_signature, classes, class_of, states, reduced, steps, .. } = self;
        let (met, by_met, rows, by_checks) = (&mut self.met, &mut self.by_met, &mut self.rows, &mut self.by_checks);
        let targets = &mut self.targets;
        [profiles, by_signature, classes, class_of, states, reduced, steps, met, by_met, rows, by_checks, targets]
    }

    /// Roughly how many bytes the worker has added.
    pub fn size(&self) -> usize {
        let maps = [&self.states, &self.reduced, &self.steps, &self.by_met].map(OverlayMap::size);
        self.profiles.size() + self.met.size() + self.rows.size() + self.targets.size() + maps.iter().sum::<usize>()
    }

    /// Forgets the states of all but the precomputed entries.
    pub fn forget_entries(&mut self) {
        self.class_of.clear();
    }

    /// The set of checks that a word meets.
    #[inline]
    pub fn met(&self, context: ContextState) -> Met<'_> {
        Met(self.met.starting(context.met as usize))
    }

    /// One of a context's rows of columns.
    #[inline]
    pub fn row(&self, start: u32) -> &[u64] {
        self.rows.starting(start as usize)
    }

    /// Starts to fetch what the matcher will read of a state.
    #[inline(always)]
    pub fn prefetch(&self, state: &State) {
        state.contexts.iter().for_each(|context| self.rows.prefetch(context.rows[0] as usize));
        self.targets.prefetch(state.targets[0] as usize);
    }

    /// The columns that act on a state.
    #[inline]
    pub fn targets(&self, state: &State) -> &[Block] {
        &self.targets.starting(state.targets[0] as usize)[..state.targets[1] as usize]
    }

    /// The state of an edge of the sentence, or of what lies beyond it, which meets no check.
    pub fn of_edge(&mut self, rules: &RuleSet, edge: Option<Category>) -> State {
        let subject = edge.map(|category| Subject { category, feats: "", form: "", lemma: "", marks: Marks::empty() });
        let profile = subject.map(|subject| {
            let signature = rules.signatures.of(TagId::bare(subject.category), Marks::empty(), [0; 2]);
            let plainly = || rules.signatures.passed_plainly(&subject);
            self.profiles.intern(&signature.map_or_else(plainly, |signature| rules.signatures.passed(signature)).0)
        });
        self.of_profiles(rules, profile.as_slice())
    }

    /// Starts to fetch an entry's class.
    #[inline(always)]
    pub fn prefetch_class(&self, entry: EntryId) {
        self.class_of.prefetch(entry.index());
    }

    /// Once that is had, starts to fetch a word's state, or its reduced one.
    #[inline(always)]
    pub fn prefetch_state(&self, entry: EntryId, alive: u64, is_reduced: bool) {
        let class = self.class_of.get(entry.index()).copied().unwrap_or(UNKNOWN);
        if is_reduced { &self.reduced } else { &self.states }.prefetch(key(class, alive, 0));
    }

    /// The state of a word that has the readings in `alive` left.
    #[inline(always)]
    pub fn of_word(&mut self, rules: &RuleSet, words: Words, entry: EntryId, alive: u64) -> State {
        let class = self.class(rules, words, entry);
        self.of_class(rules, class, alive)
    }

    /// What is left of such a word after the constraints with no context.
    #[inline(always)]
    pub fn reduced(&mut self, rules: &RuleSet, words: Words, entry: EntryId, alive: u64) -> State {
        let class = self.class(rules, words, entry);
        self.reduced.get(key(class, alive, 0)).unwrap_or_else(|| self.add_reduced(rules, class, alive))
    }

    #[cold]
    fn add_reduced(&mut self, rules: &RuleSet, class: u32, alive: u64) -> State {
        let mut state = self.work_out(rules, class, alive);
        while let Some(constraint) = self.first_lone(rules, &state, None) {
            state = self.work_out(rules, class, self.failing(&state, rules.constraints[constraint].removes));
        }
        self.reduced.insert(key(class, alive, 0), state)
    }

    /// The first of the constraints with no context that acts on a state, if those go first.
    pub fn first_lone(&self, rules: &RuleSet, state: &State, only: Option<&BitSet>) -> Option<usize> {
        let lone = &rules.index.lone.as_ref()?.0;
        let columns =
            |&Block(block, bits): &Block| ones(bits & lone[block as usize]).map(move |bit| block as usize * 64 + bit);
        let acting = self.targets(state).iter().flat_map(columns).map(|at| rules.index.columns[at].constraint as usize);
        acting.filter(|&at| only.is_none_or(|only| only.contains(rules.constraints[at].rule as usize))).min()
    }

    /// The state that is left when the readings that pass `test` go.
    #[inline(always)]
    pub fn without(&mut self, rules: &RuleSet, state: &State, test: u32) -> State {
        self.steps.get(key(state.class, state.alive, test)).unwrap_or_else(|| self.add_step(rules, state, test))
    }

    #[cold]
    fn add_step(&mut self, rules: &RuleSet, state: &State, test: u32) -> State {
        let left = self.work_out(rules, state.class, self.failing(state, test));
        self.steps.insert(key(state.class, state.alive, test), left)
    }

    /// The readings of a state that fail `test`.
    pub fn failing(&self, state: &State, test: u32) -> u64 {
        let passes = |at: usize| {
            let profile = self.classes.items[state.class as usize + at];
            self.profiles.items[(profile + test / 64) as usize] >> (test % 64) & 1
        };
        ones(state.alive).fold(state.alive, |alive, at| alive ^ passes(at) << at)
    }

    /// The contexts of a token that may be split, with all the readings of its word `part` in place of the split.
    pub fn with_part(
        &mut self,
        rules: &RuleSet,
        words: Words,
        (token, unsplit): (&State, u64),
        part: EntryId,
    ) -> [ContextState; 2] {
        let class = self.class(rules, words, part);
        let key = digest(&[token.class.into(), unsplit, class.into()]);
        let state = self.states.get(key).unwrap_or_else(|| {
            let profiles = self.profiles_of(token.class, unsplit).chain(self.profiles_of(class, part.all()));
            let state = self.of_profiles(rules, &profiles.collect::<Vec<_>>());
            self.states.insert(key, state)
        });
        state.contexts
    }

    #[inline(always)]
    fn class(&mut self, rules: &RuleSet, words: Words, entry: EntryId) -> u32 {
        match self.class_of.get(entry.index()) {
            Some(&known) if known != UNKNOWN => known,
            _ => self.add_class(rules, words, entry),
        }
    }

    #[cold]
    fn add_class(&mut self, rules: &RuleSet, words: Words, entry: EntryId) -> u32 {
        let (record, mut profiles) = (words.entries.record(entry), std::mem::take(&mut self.scratch_profiles));
        let mut named = None;
        profiles.clear();
        for reading in record.readings() {
            // Readings in a row often have one spelling and one lemma.
            let ids = || rules.signatures.word_ids(record.spelling(reading).bytes, record.lemma(reading).bytes);
            let ids = named.filter(|&(texts, _)| texts == { reading.texts }).map_or_else(ids, |(_, ids)| ids);
            named = Some((reading.texts, ids));
            profiles.push(self.profile(rules, words, record, reading, ids));
        }
        let class = self.classes.intern(&profiles);
        self.scratch_profiles = profiles;
        *self.class_of.slot(entry.index(), UNKNOWN) = class;
        class
    }

    fn profile(
        &mut self,
        rules: &RuleSet,
        words: Words,
        record: Record,
        reading: &PackedReading,
        ids: [u32; 2],
    ) -> u32 {
        let Some(signature) = rules.signatures.of(reading.tag(), reading.marks, ids) else {
            let (form, lemma) = (record.spelling(reading).as_str(), record.lemma(reading).as_str());
            let (category, feats) = (reading.category(), &*words.tagset.tag(reading.tag()).feats);
            let subject = Subject { category, feats, form, lemma, marks: reading.marks };
            return self.profiles.intern(&rules.signatures.passed_plainly(&subject).0);
        };
        let key = digest(&[signature]);
        self.by_signature.get(key).unwrap_or_else(|| {
            self.by_signature.insert(key, self.profiles.intern(&rules.signatures.passed(signature).0))
        })
    }

    fn profiles_of(&self, class: u32, alive: u64) -> impl Iterator<Item = u32> + '_ {
        ones(alive).map(move |at| self.classes.items[class as usize + at])
    }

    #[inline(always)]
    fn of_class(&mut self, rules: &RuleSet, class: u32, alive: u64) -> State {
        self.states.get(key(class, alive, 0)).unwrap_or_else(|| self.add_state(rules, class, alive))
    }

    #[cold]
    fn add_state(&mut self, rules: &RuleSet, class: u32, alive: u64) -> State {
        let state = self.work_out(rules, class, alive);
        self.states.insert(key(class, alive, 0), state)
    }

    fn work_out(&mut self, rules: &RuleSet, class: u32, alive: u64) -> State {
        let mut profiles = std::mem::take(&mut self.scratch_profiles);
        profiles.clear();
        profiles.extend(self.profiles_of(class, alive));
        let like = self.of_profiles(rules, &profiles);
        self.scratch_profiles = profiles;
        State { class, alive, ..like }
    }

    /// A state with the contexts and the targets of a word whose readings have these profiles.
    fn of_profiles(&mut self, rules: &RuleSet, profiles: &[u32]) -> State {
        let [mut met, mut row] = std::mem::take(&mut self.scratch);
        // For each 64 tests: those that some reading passes, then those that all do.
        met.clear();
        let all = if profiles.is_empty() { 0 } else { u64::MAX };
        met.extend((0..Check::room(rules.signatures.count) / 64).map(|at| if at % 2 == 1 { all } else { 0 }));
        for &profile in profiles {
            let passed = self.profiles.items.starting(profile as usize);
            for ([possible, certain], passed) in met.as_chunks_mut().0.iter_mut().zip(passed) {
                *possible |= passed;
                *certain &= passed;
            }
        }
        let key = digest(&met);
        let state = self.by_met.get(key).unwrap_or_else(|| {
            let start = self.met.append(&met);
            let contexts = [0, 1].map(|side| ContextState {
                met: start,
                rows: [0, 1].map(|depth| self.open(rules, side, depth, &met, &mut row)),
            });
            let targets = self.add_targets(rules, contexts[0], &mut met, &mut row);
            let mut state = State { contexts, targets, ..State::default() };
            let is_waiting = |&Block(block, bits): &Block| bits & rules.index.waiting.0[block as usize] != 0;
            state.is_awaited = self.targets(&state).iter().any(is_waiting).into();
            self.by_met.insert(key, state)
        });
        self.scratch = [met, row];
        state
    }

    /// Where the row starts that `met` opens in one of the side gates.
    fn open(&mut self, rules: &RuleSet, side: usize, depth: usize, met: &[u64], row: &mut Vec<u64>) -> u32 {
        let gate = &rules.index.sides[side][depth];
        row.clear();
        row.extend(met.iter().zip(&gate.checks.0).map(|(met, checks)| met & checks).chain([(2 * side + depth) as u64]));
        let key = digest(row);
        self.by_checks.get(key).unwrap_or_else(|| {
            row.clear();
            gate.open_to(met, row);
            self.by_checks.insert(key, self.rows.append(row))
        })
    }

    fn add_targets(&mut self, rules: &RuleSet, own: ContextState, met: &mut [u64], columns: &mut Vec<u64>) -> [u32; 2] {
        let (index, start) = (&rules.index, self.targets.len());
        if met.as_chunks().0.iter().any(|[possible, certain]| possible & !certain != 0) {
            columns.clear();
            index.target.open_to(met, columns);
            met.as_chunks_mut().0.iter_mut().for_each(|[possible, certain]| *possible &= !*certain);
            index.removes.open_to(met, columns);
            let (allowed, removing) = columns.split_at(columns.len() / 2);
            for (block, (allowed, removing)) in allowed.iter().zip(removing).enumerate() {
                // The gate sees only a target's first check.
                let fails = |&bit: &usize| {
                    !self
                        .met(own)
                        .has_all(&rules.constraints[index.columns[block * 64 + bit].constraint as usize].checks)
                };
                let doubtful = allowed & removing & index.several_checks.0[block];
                let open = ones(doubtful).filter(fails).fold(allowed & removing, |open, bit| open ^ 1 << bit);
                self.targets.own.extend((open != 0).then_some(Block(block as u32, open)));
            }
        }
        [start as u32, (self.targets.len() - start) as u32]
    }
}

/// The set of checks that a word meets.
#[derive(Clone, Copy)]
pub struct Met<'a>(pub &'a [u64]);

impl Met<'_> {
    #[inline]
    pub fn has(self, check: Check) -> bool {
        self.0[check.bit() / 64] >> (check.bit() % 64) & 1 == 1
    }

    pub fn has_all(self, checks: &[Check]) -> bool {
        checks.iter().all(|&check| self.has(check))
    }
}
