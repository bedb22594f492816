//! Finds the words at the places that are not a fixed distance away, such as the nearest verb.

use wide::i16x8;

use crate::pack::template::Place;
use crate::pipeline::store::values::function::*;

/// How far the search for a place goes, in words.
const FARTHEST: usize = 20;
/// How many words are tested at once.
const WINDOW: usize = FARTHEST.next_multiple_of(8);

/// The functions of a sentence's words.
#[derive(Default)]
pub struct Functions {
    /// With a window's margin on each side.
    padded: Vec<u16>,
    count: usize,
    /// How many of the words are finite verbs.
    verbs: usize,
}

/// Passed by a word that has any of some functions, or by one that has none.
#[derive(Clone, Copy, Debug)]
enum Has {
    Any(u16),
    No(u16),
}

impl Functions {
    /// Starts a sentence of `count` words, which have no function yet.
    pub fn resize(&mut self, count: usize) {
        self.padded.clear();
        self.padded.resize(count + 2 * WINDOW, 0);
        (self.count, self.verbs) = (count, 0);
    }

    #[inline]
    pub fn other_verbs(&self, at: usize) -> usize {
        self.verbs - usize::from(self.get(at) & FINITE != 0)
    }

    #[inline]
    fn get(&self, at: usize) -> u16 {
        self.padded[WINDOW + at]
    }

    #[inline]
    pub fn set(&mut self, at: usize, function: u16) {
        let (old, is_word) = (std::mem::replace(&mut self.padded[WINDOW + at], function), at < self.count);
        self.verbs += usize::from(is_word & (function & FINITE != 0));
        self.verbs -= usize::from(is_word & (old & FINITE != 0));
    }

    /// A bit for each word that passes, of the [`FARTHEST`] from this index into `padded`.
    #[inline]
    fn passing(&self, start: usize, test: Has) -> u32 {
        let (Has::Any(functions) | Has::No(functions)) = test;
        let window = self.padded[start..start + WINDOW].as_chunks::<8>().0.iter().rev();
        let lacking = window.fold(0, |bits, &words| {
            let found = bytemuck::cast::<_, i16x8>(words) & i16x8::splat(functions as i16);
            bits << 8 | found.simd_eq(i16x8::ZERO).to_bitmask()
        });
        (if matches!(test, Has::Any(_)) { !lacking } else { lacking }) & ((1 << FARTHEST) - 1)
    }

    #[inline]
    fn before(&self, at: usize, test: Has) -> Option<usize> {
        (at + self.passing(WINDOW + at - FARTHEST, test).checked_ilog2()? as usize).checked_sub(FARTHEST)
    }

    #[inline]
    fn after(&self, at: usize, test: Has) -> Option<usize> {
        let distance = self.passing(WINDOW + at + 1, test).trailing_zeros() as usize;
        Some(at + 1 + distance).filter(|&found| (distance < FARTHEST) & (found < self.count))
    }

    #[inline(always)]
    pub fn find(&self, here: usize, place: Place) -> Option<usize> {
        use Has::{Any, No};
        const NEUTRAL: u16 = QUOTE | ADVERB | CLITIC;
        let is = |wanted: u16| move |at: &usize| self.get(*at) & wanted != 0;
        // The first of a run of nouns carries a name's gender.
        let name_start = |at: usize| {
            let start = self.before(at, No(self.get(at) & NOUN)).map(|other| other + 1);
            start.unwrap_or(at.saturating_sub(FARTHEST))
        };
        let nouns = || {
            let found = std::iter::successors(Some(here), |&at| self.before(at, Any(NOUN | PRONOUN))).skip(1);
            found.take_while(|&at| here - at <= FARTHEST).map(name_start)
        };
        match place {
            Place::Previous => self.before(here, No(NEUTRAL)),
            Place::Next => self.after(here, No(NEUTRAL)),
            Place::PreviousVerb => self.before(here, Any(FINITE | NON_FINITE | PARTICIPLE)),
            Place::NextVerb => self.after(here, Any(FINITE | NON_FINITE | SUBORDINATOR)),
            Place::PreviousFinite => self.before(here, Any(FINITE | SUBORDINATOR)),
            Place::NextFinite => self.after(here, Any(FINITE | SUBORDINATOR | COORDINATOR)),
            Place::PreviousNoun => self.before(here, Any(NOUN | PRONOUN)).map(name_start),
            Place::NextNoun => self.after(here, No(QUOTE | MODIFIER | ADVERB | PARTICIPLE)),
            // The nearest noun group that no preposition governs: the likeliest subject or antecedent.
            Place::Head => nouns().find(|&at| self.before(at, No(QUOTE | MODIFIER)).filter(is(PREPOSITION)).is_none()),
            Place::Conjunct => self.before(here, No(NEUTRAL)).filter(is(COORDINATOR | COMMA))?.checked_sub(1),
            // The first word past the noun groups and their complements.
            Place::AfterGroup => self.after(here, No(NEUTRAL | NOUN | PRONOUN | MODIFIER | PREPOSITION | PARTICIPLE)),
            Place::First => Some(0),
            Place::Last => self.count.checked_sub(1),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::api::testing::seeded;

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn searches_agree_with_a_plain_scan(bits in vec(0..16u16, 1..60), wanted: u16, bit in 0..16u16) {
            let mut functions = Functions::default();
            functions.resize(bits.len());
            bits.iter().enumerate().for_each(|(at, bit)| functions.set(at, 1 << bit));
            for test in [Has::Any(wanted), Has::No(wanted), Has::Any(1 << bit), Has::No(!(1 << bit))] {
                let passes = |&at: &usize| match test {
                    Has::Any(wanted) => 1 << bits[at] & wanted != 0,
                    Has::No(unwanted) => 1 << bits[at] & unwanted == 0,
                };
                for at in 0..bits.len() {
                    prop_assert_eq!(functions.before(at, test), (0..at).rev().take(FARTHEST).find(passes));
                    prop_assert_eq!(functions.after(at, test), (at + 1..bits.len()).take(FARTHEST).find(passes));
                }
            }
        }
    }
}
