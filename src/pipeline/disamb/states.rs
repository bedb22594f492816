//! States: a rule class with some of its readings left. A removal is a step from one state to another.
//!
//! States and steps belong to one tier, and are worked out when they are first met.

use std::ops::Index;

use hashbrown::HashMap;

use super::profiles::{Profiles, RuleClass};
use super::views::{View, Views};
use crate::base::bits::{BitSet, ones};
use crate::base::cpu::prefetch;
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::index::Column;
use crate::pack::tagset::{Category, Tagset};
use crate::pipeline::growth::Growing;
use crate::pipeline::store::{Entries, EntryId};

/// The rules of one tier, and the words that they are run on.
#[derive(Clone, Copy)]
pub struct TierInput<'a> {
    pub rules: &'a RuleSet,
    pub tagset: &'a Tagset,
    pub entries: &'a Entries,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StateId(u32);

/// These stand for what is still to be worked out.
const NO_STATE: StateId = StateId(u32::MAX);
const NO_CLASS: RuleClass = RuleClass::from_bits(u32::MAX);

#[derive(Clone, Copy, Default)]
pub struct State {
    pub id: StateId,
    pub alive: u64,
    class: RuleClass,
    pub view: View,
}

/// A state with the first steps that were taken from it, in one line of the processor's cache. Few have more.
#[repr(align(64))]
struct Node {
    state: State,
    /// A test, and the state that is left when the readings that pass it go.
    steps: [(u32, StateId); 2],
}

const NO_TEST: u32 = u32::MAX;
const _: () = assert!(size_of::<Node>() == 64);

impl Node {
    fn new(state: State) -> Self {
        Self { state, steps: [(NO_TEST, NO_STATE); _] }
    }
}

#[derive(Default)]
pub struct States {
    profiles: Profiles,
    pub views: Views,
    states: Vec<Node>,
    /// By entry: its rule class, and its state with all its readings if that has been asked for.
    by_entry: Vec<(RuleClass, StateId)>,
    /// By a rule class and the readings left: its state; and the state that the constraints with no context leave of it.
    plain: HashMap<(RuleClass, u64), StateId>,
    reduced: HashMap<(RuleClass, u64), StateId>,
    /// By a state and a test: the steps that its node has no room for.
    steps: HashMap<(StateId, u32), StateId>,
    /// By the state of a token that may be split, and the rule classes of its first and last words.
    two_sided: HashMap<(StateId, [RuleClass; 2]), StateId>,
}

impl States {
    /// Roughly how many bytes it takes.
    pub fn size(&self) -> usize {
        let maps = self.plain.len() + self.reduced.len() + self.steps.len() + self.two_sided.len();
        self.profiles.size() + self.views.size() + size_of_val(&self.states[..]) + 40 * maps
    }

    /// Makes it fit for a store of entries that has been cleared.
    pub fn forget_entries(&mut self) {
        self.by_entry.clear();
        self.profiles.forget_entries();
    }

    /// The states of what lies beyond an edge of the sentence, which satisfies no check; of its start; and of its end.
    pub fn of_edges(&mut self, rules: &RuleSet) -> [StateId; 3] {
        let [start, end] = [Category::START, Category::END].map(|edge| self.profiles.of_edge(&rules.signatures, edge));
        [(start, 0), (start, 1), (end, 1)].map(|(class, alive)| self.of_class(rules, class, alive))
    }

    /// Starts to fetch what [`Self::of_word`] and [`Self::reduced`] first read.
    #[inline(always)]
    pub fn prefetch(&self, entry: EntryId) {
        prefetch(&self.by_entry, entry.index());
    }

    /// The state of a word that has the readings in `alive` left.
    #[inline(always)]
    pub fn of_word(&mut self, input: TierInput, entry: EntryId, alive: u64) -> StateId {
        if let Some(whole) = self.by_entry.get(entry.index()).and_then(|known| self.states.get(known.1.0 as usize))
            && whole.state.alive == alive
        {
            return whole.state.id;
        }
        self.of_other_word(input, entry, alive)
    }

    #[inline(never)]
    fn of_other_word(&mut self, input: TierInput, entry: EntryId, alive: u64) -> StateId {
        let class = self.class(input, entry);
        let state = self.of_class(input.rules, class, alive);
        if self.by_entry[entry.index()].1 == NO_STATE && alive == input.entries.record(entry).all() {
            self.by_entry[entry.index()].1 = state;
        }
        state
    }

    /// What is left of such a word after the constraints with no context.
    #[inline(always)]
    pub fn reduced(&mut self, input: TierInput, entry: EntryId, alive: u64) -> StateId {
        let class = self.class(input, entry);
        match self.reduced.get(&(class, alive)) {
            Some(&state) => state,
            None => self.add_reduced(input, entry, class, alive),
        }
    }

    #[cold]
    fn add_reduced(&mut self, input: TierInput, entry: EntryId, class: RuleClass, alive: u64) -> StateId {
        let mut left = alive;
        while let Some((_, fewer)) = self.context_free_step(input, entry, left, None) {
            left = fewer;
        }
        let state = self.of_class(input.rules, class, left);
        *self.reduced.entry((class, alive)).or_insert(state)
    }

    /// The first constraint with no context that acts on a word, of those that go first, and the readings that it leaves.
    pub fn context_free_step(
        &mut self,
        input: TierInput,
        entry: EntryId,
        alive: u64,
        only: Option<&BitSet>,
    ) -> Option<(Column, u64)> {
        if alive.is_power_of_two() {
            return None;
        }
        let (rules, class) = (input.rules, self.class(input, entry));
        let acting = self.views.context_free(rules, self.profiles.of_readings(class, alive));
        let columns = acting.iter().enumerate().flat_map(|(block, &bits)| ones(bits).map(move |bit| block * 64 + bit));
        let column = columns.map(|at| rules.index.context_free.columns[at]).find(|column| {
            only.is_none_or(|only| only.contains(rules.constraints[column.constraint as usize].rule as usize))
        })?;
        Some((column, self.profiles.failing(class, alive, column.removes)))
    }

    /// The state that is left when the readings that pass `test` go.
    #[inline(always)]
    pub fn without(&mut self, rules: &RuleSet, state: StateId, test: u32) -> StateId {
        let [first, second] = self.states[state.0 as usize].steps;
        let step = std::hint::select_unpredictable(first.0 == test, first, second);
        if step.0 == test {
            return step.1;
        }
        match (second.0 != NO_TEST).then(|| self.steps.get(&(state, test))).flatten() {
            Some(&next) => next,
            None => self.add_step(rules, state, test),
        }
    }

    #[cold]
    fn add_step(&mut self, rules: &RuleSet, state: StateId, test: u32) -> StateId {
        let next = self.of_class(rules, self[state].class, self.failing(state, test));
        match self.states[state.0 as usize].steps.iter_mut().find(|step| step.0 == NO_TEST) {
            Some(free) => *free = (test, next),
            None => _ = self.steps.insert((state, test), next),
        }
        next
    }

    /// The readings of a state that fail `test`.
    pub fn failing(&self, state: StateId, test: u32) -> u64 {
        self.profiles.failing(self[state].class, self[state].alive, test)
    }

    /// The state of a token that may yet be split. As context it has, in place of its reading as several words, all the
    /// readings of its last word or of its first.
    #[inline(never)]
    pub fn with_parts(&mut self, input: TierInput, token: StateId, entry: EntryId) -> StateId {
        let (record, state) = (input.entries.record(entry), self[token]);
        let unsplit = state.alive & !record.of_category(Category::FUSED);
        let (&[first, .., last], true) = (record.parts(), unsplit != state.alive) else { return token };
        let classes = [last, first].map(|part| self.class(input, part));
        *self.two_sided.entry((token, classes)).or_insert_with(|| {
            let [last, first] = [(classes[0], last), (classes[1], first)].map(|(class, part)| {
                let of_part = self.profiles.of_readings(class, input.entries.record(part).all());
                self.views.of(input.rules, self.profiles.of_readings(state.class, unsplit).chain(of_part))
            });
            let id = StateId(self.states.len() as u32);
            let view = Views::two_sided(state.view, last, first);
            self.states.make_room(1).push(Node::new(State { id, view, ..state }));
            id
        })
    }

    #[inline(always)]
    fn class(&mut self, input: TierInput, entry: EntryId) -> RuleClass {
        match self.by_entry.get(entry.index()) {
            Some(&(class, _)) if class != NO_CLASS => class,
            _ => self.add_class(input, entry),
        }
    }

    #[cold]
    fn add_class(&mut self, input: TierInput, entry: EntryId) -> RuleClass {
        let class = self.profiles.of_word(&input.rules.signatures, input.tagset, input.entries.record(entry));
        self.by_entry.slot(entry.index(), (NO_CLASS, NO_STATE)).0 = class;
        class
    }

    #[inline(always)]
    fn of_class(&mut self, rules: &RuleSet, class: RuleClass, alive: u64) -> StateId {
        match self.plain.get(&(class, alive)) {
            Some(&state) => state,
            None => self.add_state(rules, class, alive),
        }
    }

    #[cold]
    fn add_state(&mut self, rules: &RuleSet, class: RuleClass, alive: u64) -> StateId {
        let view = self.views.of(rules, self.profiles.of_readings(class, alive));
        let id = StateId(self.states.len() as u32);
        self.states.make_room(1).push(Node::new(State { id, alive, class, view }));
        *self.plain.entry((class, alive)).or_insert(id)
    }
}

impl Index<StateId> for States {
    type Output = State;

    #[inline(always)]
    fn index(&self, id: StateId) -> &State {
        &self.states[id.0 as usize].state
    }
}
