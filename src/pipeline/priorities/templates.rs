//! Templates laid out for speed: a feature's key is a few reads from the window, each multiplied and added.

use super::features::{Needs, Window, cell};
use crate::pack::template::{MAX_SLOTS, Template};
use crate::pack::weight_table::{ScoreAccumulator, WeightTable};

/// Most templates have no more slots than this.
const SHORT: usize = 3;
/// The cell of a slot that a template lacks.
const BLANK: u16 = (size_of::<Window>() / size_of::<u32>() - 1) as u16;

/// Templates that are filled at the same time: each one's seed and cells.
#[derive(Default)]
pub struct Group {
    short: Vec<(u64, [u16; SHORT])>,
    long: Vec<(u64, [u16; MAX_SLOTS])>,
    /// For each key, the index of its template.
    pub origins: Vec<usize>,
}

impl Group {
    fn new<'a>(templates: impl Iterator<Item = (usize, &'a Template)>) -> Self {
        fn compile<const SLOTS: usize>(&(_, template): &(usize, &Template)) -> (u64, [u16; SLOTS]) {
            (template.seed, std::array::from_fn(|at| template.slots.get(at).map_or(BLANK, |&slot| cell(slot) as u16)))
        }
        let (short, long): (Vec<_>, Vec<_>) = templates.partition(|(_, template)| template.slots.len() <= SHORT);
        let origins = short.iter().chain(&long).map(|found| found.0).collect();
        Self { short: short.iter().map(compile).collect(), long: long.iter().map(compile).collect(), origins }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.origins.is_empty()
    }

    /// The keys of its features, in the order of `origins`.
    #[cfg(feature = "cli")]
    #[inline]
    pub fn keys<'a>(&'a self, window: &'a Window) -> impl Iterator<Item = u64> + 'a {
        self.short.iter().map(|short| key(window, short)).chain(self.long.iter().map(|long| key(window, long)))
    }

    /// Notes its features in `sums`: as the word's, or else as the own ones of the candidate with this number.
    #[inline(always)]
    pub fn note(&self, window: &Window, table: &WeightTable, sums: &mut ScoreAccumulator, candidate: Option<usize>) {
        for some in self.short.chunks(ScoreAccumulator::MAX_NOTED) {
            sums.note(table, some.iter().map(|short| key(window, short)), candidate);
        }
        for some in self.long.chunks(ScoreAccumulator::MAX_NOTED) {
            sums.note(table, some.iter().map(|long| key(window, long)), candidate);
        }
    }
}

#[inline(always)]
fn key<const SLOTS: usize>(window: &Window, (seed, cells): &(u64, [u16; SLOTS])) -> u64 {
    Template::key(*seed, cells.iter().map(|&cell| window[usize::from(cell & BLANK)]))
}

#[derive(Default)]
pub struct CompiledTemplates {
    pub needs: Needs,
    /// Those that do not see the candidate, and those that do.
    pub of_word: Group,
    pub of_candidate: Group,
}

impl CompiledTemplates {
    /// Compiles the templates that are `wanted`, by their index.
    pub fn new(templates: &[Template], wanted: impl Fn(usize, &Template) -> bool) -> Self {
        let templates = || templates.iter().enumerate().filter(|&(at, template)| wanted(at, template));
        let group = |own| Group::new(templates().filter(|found| found.1.is_per_candidate() == own));
        Self { needs: Needs::of(templates().map(|found| found.1)), of_word: group(false), of_candidate: group(true) }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.of_word.is_empty() && self.of_candidate.is_empty()
    }
}
