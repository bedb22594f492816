//! Views: what the matcher reads of a word. Words that satisfy the same checks share one.

use bytemuck::{Pod, Zeroable};

use crate::base::bits::ones;
use crate::pack::grammar::RuleSet;
use crate::pack::grammar::automaton::Check;
use crate::pack::grammar::index::TargetIndex;
use crate::pipeline::growth::Growing;
use crate::pipeline::interner::{Interner, ListId, digest};

/// 512 columns of a row, which fill a line of the processor's cache.
#[repr(C, align(64))]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct Line(pub [u64; 8]);

impl Line {
    pub const COLUMNS: usize = 8 * size_of::<Self>();

    /// How many lines a row of these rules has.
    #[inline]
    pub fn count(rules: &RuleSet) -> usize {
        rules.index.targets.columns.len().div_ceil(Self::COLUMNS)
    }
}

/// A bit set over the columns of the rule index.
pub type Row = ListId<Line>;

/// A word as context on one side of a target.
#[derive(Clone, Copy, Default)]
pub struct Context {
    satisfied: ListId<u64>,
    /// The columns that accept this word at distance 1, and at distance 2.
    pub rows: [Row; 2],
}

#[derive(Clone, Copy, Default)]
pub struct View {
    /// On the left of a target, and on the right.
    pub contexts: [Context; 2],
    /// The columns that would remove some of its readings, but not all.
    pub targets: Row,
    /// Whether there are any.
    pub is_target: bool,
    /// Whether any of them asks for a certainty about it, and so may not have been among them while it had more readings.
    pub is_awaited: bool,
    /// Whether it is a token that may be split, and shows different words to its two sides.
    pub is_two_sided: bool,
}

/// The set of checks that a word satisfies.
#[derive(Clone, Copy)]
pub struct SatisfiedChecks<'a>(&'a [u64]);

impl SatisfiedChecks<'_> {
    #[inline]
    pub fn has(self, check: Check) -> bool {
        self.0[check.bit() / 64] >> (check.bit() % 64) & 1 == 1
    }

    pub fn has_all(self, checks: &[Check]) -> bool {
        checks.iter().all(|&check| self.has(check))
    }
}

#[derive(Default)]
pub struct Views {
    satisfied: Interner<u64>,
    /// In the order of `satisfied`, whose lists have one length.
    views: Vec<View>,
    rows: Interner<Line>,
    /// The checks that the word at hand satisfies, some of those, and two rows.
    own: Vec<u64>,
    some: Vec<u64>,
    columns: [Vec<u64>; 2],
}

impl Views {
    pub fn size(&self) -> usize {
        self.satisfied.size() + self.rows.size() + size_of_val(&self.views[..])
    }

    #[inline(always)]
    pub fn satisfied(&self, context: &Context) -> SatisfiedChecks<'_> {
        SatisfiedChecks(self.satisfied.starting(context.satisfied))
    }

    #[inline(always)]
    pub fn line(&self, row: Row, index: usize) -> &[u64; 8] {
        &self.rows.item(row, index).0
    }

    /// Starts to fetch the rows that the matcher will read first.
    #[inline(always)]
    pub fn prefetch(&self, view: &View) {
        let [left, right] = view.contexts;
        [view.targets, left.rows[0], left.rows[1], right.rows[0]]
            .into_iter()
            .for_each(|row| self.rows.prefetch(row, 0));
    }

    /// The view of a word whose readings have these profiles. With none, it satisfies no check.
    pub fn of<'a>(&mut self, rules: &RuleSet, profiles: impl Iterator<Item = &'a [u64]>) -> View {
        self.focus(rules, profiles);
        let satisfied = self.satisfied.intern(&self.own);
        if let Some(&view) = self.views.get(satisfied.into_bits() as usize / self.own.len().max(1)) {
            return view;
        }
        let contexts = [0, 1].map(|side| Context { satisfied, rows: [0, 1].map(|depth| self.row(rules, side, depth)) });
        let targets = self.acting(rules, &rules.index.targets);
        let is_target = targets.iter().any(|&block| block != 0);
        let is_awaited = targets.iter().zip(&rules.index.waiting.0).any(|(own, waiting)| own & waiting != 0);
        let targets = &self.columns[0];
        let targets = self.rows.intern_as(digest(targets), |lines| {
            append_row(rules, lines, |row| row[..targets.len()].copy_from_slice(targets));
        });
        let view = View { contexts, targets, is_target, is_awaited, is_two_sided: false };
        self.views.make_room(1).push(view);
        view
    }

    /// The view of a token that may be split: as a target it is `token`, and as context its last word or its first.
    pub fn two_sided(token: View, last: View, first: View) -> View {
        let contexts = [last.contexts[0], first.contexts[1]];
        View { contexts, is_two_sided: contexts[0].satisfied != contexts[1].satisfied, ..token }
    }

    /// The columns of the constraints with no context that act on a word whose readings have these profiles.
    pub fn context_free<'a>(&mut self, rules: &RuleSet, profiles: impl Iterator<Item = &'a [u64]>) -> &[u64] {
        self.focus(rules, profiles);
        self.acting(rules, &rules.index.context_free)
    }

    /// Works out the checks that a word satisfies: for each 64 tests, those that some reading passes, then those that all do.
    fn focus<'a>(&mut self, rules: &RuleSet, profiles: impl Iterator<Item = &'a [u64]>) {
        self.own.clear();
        self.own.resize(Check::room(rules.signatures.count) / 64, 0);
        for (index, profile) in profiles.enumerate() {
            let first = if index == 0 { u64::MAX } else { 0 };
            for ([possible, certain], passed) in self.own.as_chunks_mut().0.iter_mut().zip(profile) {
                (*possible, *certain) = (*possible | passed, (*certain | first) & passed);
            }
        }
    }

    /// The row of the word at hand for one place beside a target.
    fn row(&mut self, rules: &RuleSet, side: usize, depth: usize) -> Row {
        let filter = &rules.index.sides[side][depth];
        self.some.clear();
        self.some.extend(self.own.iter().zip(&filter.checks.0).map(|(own, asked)| own & asked));
        let key = digest(&self.some).wrapping_add(1 + 2 * side as u64 + depth as u64);
        self.rows.intern_as(key, |lines| append_row(rules, lines, |row| filter.fill(&self.some, row)))
    }

    /// The columns of `index` that would remove some of the readings of the word at hand, but not all.
    fn acting(&mut self, rules: &RuleSet, index: &TargetIndex) -> &[u64] {
        let Self { own, some, columns: [acting, allowed], .. } = self;
        some.clear();
        some.extend(own.as_chunks().0.iter().flat_map(|[possible, certain]| [possible & !certain, 0]));
        acting.clear();
        acting.resize(index.columns.len().div_ceil(64), 0);
        index.removes.fill(some, acting);
        if acting.iter().any(|&block| block != 0) {
            allowed.resize(acting.len(), 0);
            index.first_check.fill(own, allowed);
            for (block, acting) in acting.iter_mut().enumerate() {
                *acting &= allowed[block];
                for bit in ones(*acting & index.several_checks.0[block]) {
                    let checks = &rules.constraints[index.columns[block * 64 + bit].constraint as usize].checks;
                    *acting ^= u64::from(!SatisfiedChecks(own).has_all(checks)) << bit;
                }
            }
        }
        acting
    }
}

/// Appends an empty row, and lets `fill` set its bits in blocks of 64.
fn append_row(rules: &RuleSet, lines: &mut Vec<Line>, fill: impl FnOnce(&mut [u64])) {
    let start = lines.len();
    lines.resize(start + Line::count(rules), Line::default());
    fill(bytemuck::cast_slice_mut(&mut lines[start..]));
}
