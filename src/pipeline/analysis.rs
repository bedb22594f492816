//! Takes a sentence through the stages.

use super::cohort::{Cause, Cohort, Removal};
use super::disamb::{Disamb, Run, Scope, split_cohort};
use super::options::{MAX_CHAINS, Options, Until};
use super::priorities::Priorities;
use super::priorities::pairs::{self, Chain};
use super::store::{Entries, EntryId, FormKey};
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::{Accents, Case, Role, Setting};
use crate::pack::Pack;

/// How many words of a sentence are fetched ahead.
const PREFETCHED: usize = 64;

/// A word or a token to look up.
#[derive(Clone, Copy, Debug)]
pub struct Piece<'a> {
    pub form: &'a str,
    pub role: Role,
    /// The bytes of its token.
    pub start: usize,
    pub end: usize,
    pub part: u8,
    pub parts: u8,
}

impl<'a> Piece<'a> {
    pub fn token(text: &'a str, start: usize, end: usize) -> Self {
        Self { form: &text[start..end], role: Role::Token, start, end, part: 0, parts: 1 }
    }
}

/// Looks up a sentence's pieces, and splits each token that can be nothing else.
pub fn look_up<'a>(
    lookup: &Lookup,
    entries: &mut Entries,
    pieces: impl Iterator<Item = Piece<'a>> + Clone,
    digit_accents: bool,
    cohorts: &mut Vec<Cohort>,
) {
    let forms = || pieces.clone().map(|piece| piece.form);
    // One word in capitals is an acronym, not a way of writing.
    let upper = !forms().any(|form| form.chars().any(|c| c.is_lowercase() && !matches!(c, 'º' | 'ª')))
        && forms().filter(|form| text::is_upper(form)).nth(1).is_some();
    let rates = &lookup.lexicon.typing.rates;
    let case = match upper {
        true => Case::Upper,
        false if rates.lower_all > 0.0 && !forms().any(|form| form.chars().any(char::is_uppercase)) => Case::Lower,
        false => Case::Mixed,
    };
    let accents = if digit_accents || forms().any(text::has_accent) { Accents::Present } else { Accents::Absent };
    // The slots are fetched in a loop of their own, so that the words wait for memory together.
    let (usual, mut keys) = (Setting { accents, case, ..Setting::default() }.code(), [FormKey::default(); PREFETCHED]);
    for (key, form) in keys.iter_mut().zip(forms()) {
        *key = FormKey::new(form);
        entries.prefetch_slot(*key, usual);
    }
    let careless = match accents {
        Accents::Absent => Some(Accents::Stripped),
        _ => (rates.accents_mixed > 0.0 && !digit_accents).then_some(Accents::Mixed),
    };
    for accents in [accents].into_iter().chain(careless) {
        cohorts.clear();
        let (mut initial, mut lacking) = (true, false);
        for (at, Piece { form, role, start, end, part, parts }) in pieces.clone().enumerate() {
            let setting = Setting { accents, case, initial, role };
            let key = keys.get(at).copied().unwrap_or_else(|| FormKey::new(form));
            // A form that the store has is a normalised one.
            let known = entries.known(form, key, setting.code()).filter(|_| !digit_accents);
            let entry = known.unwrap_or_else(|| look_up_anew(lookup, entries, form, setting, digit_accents));
            initial = initial && !entries.record(entry).form().as_str().starts_with(char::is_alphanumeric);
            lacking |= entry.is_nonstandard();
            entries.prefetch_record(entry);
            let cohort = Cohort { entry, alive: entry.all(), start, end, part, parts, may_split: entry.may_split() };
            if cohort.may_split && cohort.alive == 1 {
                cohorts.extend(split_cohort(cohort, entries));
            } else {
                cohorts.push(cohort);
            }
        }
        if !lacking {
            return;
        }
    }
}

#[cold]
fn look_up_anew(lookup: &Lookup, entries: &mut Entries, form: &str, setting: Setting, digit_accents: bool) -> EntryId {
    let form = lookup.normalize(form);
    entries.get(lookup, &if digit_accents { lookup.decode_digits(&form).into() } else { form }, setting)
}

/// A sentence's data, with the buffers and caches of the stages.
#[derive(Default)]
pub struct Analysis {
    pub entries: Entries,
    pub disamb: Disamb,
    pub priorities: Priorities,
    pub cohorts: Vec<Cohort>,
    /// In the order of the words.
    pub trace: Vec<Removal>,
    pub chains: Vec<Chain>,
    pub options: Options,
}

impl Analysis {
    pub fn make_room(&mut self) {
        if self.entries.is_full() {
            self.entries.clear();
            self.disamb.forget_entries();
            self.priorities.forget_entries();
        }
        self.disamb.make_room();
    }

    /// Forgets what the stages after lookup made of the last sentence.
    pub fn start(&mut self, options: &Options) {
        self.options = *options;
        self.trace.clear();
        self.chains.clear();
        self.priorities.decisions.clear();
        self.priorities.explanations.clear();
    }

    /// Runs the stages after lookup.
    pub fn settle(&mut self, pack: &Pack, options: &Options, scope: Scope) {
        self.start(options);
        if options.until == Until::Lookup {
            return;
        }
        let trace = options.explain.then_some(&mut self.trace);
        let pass = self.disamb.run(Run { pack, entries: &self.entries, cohorts: &mut self.cohorts, trace, scope });
        if options.nbest > 0 {
            self.chains = pairs::likeliest(&pack.pairs, &self.entries, &self.cohorts, options.nbest.min(MAX_CHAINS));
        }
        if options.until == Until::Priorities {
            self.priorities.decide(pack, &self.entries, &self.cohorts, options.ties, options.explain);
        }
        if options.explain {
            for (word, (cohort, decision)) in self.cohorts.iter().zip(&self.priorities.decisions).enumerate() {
                let (readings, cause) = (cohort.alive & !decision.readings, Cause::Priority(decision.by));
                self.trace.extend((readings != 0).then_some(Removal {
                    word,
                    entry: cohort.entry,
                    readings,
                    cause,
                    pass,
                    matched: [word; 2],
                }));
            }
            self.trace.sort_by_key(|step| step.word);
        }
    }
}
