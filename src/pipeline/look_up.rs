//! Looks up the words of a sentence, in the setting that the sentence as a whole gives them.

use super::cohort::Cohort;
use super::disamb::split_cohort;
use super::store::{Entries, EntryId, Probe};
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::class::Traits;
use crate::lookup::entry::{Accents, Case, Role, Setting};

/// How many words wait for memory together.
const GROUP: usize = 32;

/// A word or a token to look up.
#[derive(Clone, Copy, Debug)]
pub struct LookupItem<'a> {
    pub form: &'a str,
    pub role: Role,
    /// The bytes of its token.
    pub start: usize,
    pub end: usize,
    pub part: u8,
    pub parts: u8,
}

impl<'a> LookupItem<'a> {
    #[inline]
    pub fn token(text: &'a str, start: usize, end: usize) -> Self {
        Self { form: &text[start..end], role: Role::Token, start, end, part: 0, parts: 1 }
    }
}

/// Looks up a sentence's items, and splits each token that can be nothing else.
pub fn look_up<'a>(
    lookup: &Lookup,
    entries: &mut Entries,
    items: impl Iterator<Item = LookupItem<'a>> + Clone,
    digit_accents: bool,
    cohorts: &mut Vec<Cohort>,
) {
    let (forms, rates) = (|| items.clone().map(|item| item.form), &lookup.lexicon.typing.rates);
    // One word in capitals is an acronym, not a way of writing.
    let is_upper = !forms().any(|form| form.chars().any(|c| c.is_lowercase() && !matches!(c, 'º' | 'ª')))
        && forms().filter(|form| text::is_upper(form)).nth(1).is_some();
    let case = match is_upper {
        true => Case::Upper,
        false if rates.lower_all > 0.0 && !forms().any(text::has_capital) => Case::Lower,
        false => Case::Mixed,
    };
    let accents = if digit_accents || forms().any(text::has_accent) { Accents::Present } else { Accents::Absent };
    // If a word shows that the writer is careless, the sentence is looked up again as such a writer's.
    let careless = match accents {
        Accents::Absent => Some(Accents::Stripped),
        _ => (rates.accents_mixed > 0.0 && !digit_accents).then_some(Accents::Mixed),
    };
    for accents in [accents].into_iter().chain(careless) {
        cohorts.clear();
        let (mut rest, mut initial, mut is_careless) = (items.clone(), true, false);
        loop {
            let (mut probes, mut count) = ([(Probe::default(), false); GROUP], 0);
            for (probe, LookupItem { form, role, .. }) in probes.iter_mut().zip(rest.clone()) {
                *probe = (entries.probe(form, Setting { accents, case, initial, role }), initial);
                initial = initial && !form.trim_start_matches(text::is_invisible).starts_with(char::is_alphanumeric);
                count += 1;
            }
            probes[..count].iter().for_each(|&(probe, _)| entries.prefetch(probe));
            for (&(probe, initial), LookupItem { form, role, start, end, part, parts }) in
                probes[..count].iter().zip(&mut rest)
            {
                let setting = Setting { accents, case, initial, role };
                // A form that the store has is a normalised one.
                let known = entries.known(probe, form, setting).filter(|_| !digit_accents);
                let entry = known.unwrap_or_else(|| look_up_anew(lookup, entries, form, setting, digit_accents));
                let record = entries.record(entry);
                record.prefetch();
                is_careless |= record.has(Traits::NONSTANDARD);
                let cohort =
                    Cohort { entry, alive: record.all(), start, end, part, parts, may_split: record.may_split() };
                if cohort.may_split & (cohort.alive == 1) {
                    cohorts.extend(split_cohort(cohort, entries));
                } else {
                    cohorts.push(cohort);
                }
            }
            if count < GROUP {
                break;
            }
        }
        if !is_careless {
            return;
        }
    }
}

#[cold]
fn look_up_anew(lookup: &Lookup, entries: &mut Entries, token: &str, setting: Setting, digit_accents: bool) -> EntryId {
    match lookup.normalize(token) {
        form if digit_accents => entries.get(lookup, &lookup.decode_digits(&form), setting),
        form if form == token => entries.look_up(lookup, token, setting),
        form => entries.get(lookup, &form, setting),
    }
}
