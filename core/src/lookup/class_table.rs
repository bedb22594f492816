//! The table from forms to their classes, which a compiled pack has so that most words need no lookup.
//!
//! Lookup itself fills it, so a pack gives the same tags with it as without it.

use std::cmp::Reverse;

use hashbrown::HashMap;

use super::Lookup;
use super::class::{Encoder, Traits, WordClass};
use super::entry::{Accents, Case, Entry, Reading, Role, Setting};
use crate::base::error::Result;
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::lexicon::counts::Counts;
use crate::pack::source::Sources;
use crate::pack::table::{Table, hash};

/// How often the training text must have had a word for the table to have it in the less usual settings too.
const MIN_SEEN: u32 = 3;

/// A listed form that the training text lacked is left out unless its lemma and its tag give it this many expected uses
/// there. That leaves out half the forms, such as *abalroásseis*, which text hardly ever has.
const MIN_EXPECTED: f32 = 0.1;

/// The key of a form's class in one setting, from the hash of the form.
#[inline]
fn exact_key(form: u64, setting: Setting) -> u64 {
    form ^ (2 + u64::from(setting.code())).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// The key of a class that does not depend on how the rest of the sentence uses accents and capitals.
#[inline]
fn general_key(form: u64, initial: bool) -> u64 {
    form ^ u64::from(initial).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// The setting, of those that a sentence with this form can have, in which lookup offers it the most readings.
fn loosest(form: &str, initial: bool) -> Setting {
    let accents = if text::has_accent(form) { Accents::Mixed } else { Accents::Stripped };
    let case = if text::has_capital(form) { Case::Mixed } else { Case::Lower };
    Setting { accents, case, initial, role: Role::Token }
}

impl<'a> Lookup<'a> {
    /// The bytes of the class of a normalised form, if the pack has them and no dictionary of the user's has a say.
    #[inline]
    pub fn tabled_class(&self, form: &str, setting: Setting) -> Option<&'a [u8]> {
        let (lexicon, hashed) = (self.lexicon, hash(form));
        let is_listed = |class: &&[u8]| WordClass::decode(class).traits.contains(Traits::LISTED);
        let general = match setting {
            Setting { case: Case::Upper, .. } => None,
            Setting { case: Case::Lower, .. } if loosest(form, false).case != Case::Lower => None,
            _ if setting.is_bare() && text::has_accent(form) => None,
            Setting { role: Role::Token, initial, .. } => lexicon.classes.get(general_key(hashed, initial)),
            Setting { role: Role::Word, initial, .. } => {
                lexicon.classes.get(general_key(hashed, initial)).filter(is_listed)
            }
            _ => None,
        };
        let class = general.or_else(|| lexicon.classes.get(exact_key(hashed, setting)))?;
        let is_overruled = !lexicon.user.is_empty() && lexicon.user.has(hash(&text::fold(form)));
        (!is_overruled && (lexicon.supplements.dictionaries.is_empty() || is_listed(&class))).then_some(class)
    }

    /// The table of the forms that `sources` list or count. The commonest come first, so that they share pages.
    pub fn tabulate(&self, sources: &Sources) -> Result<Table> {
        let mut forms: HashMap<(String, bool), u32> = HashMap::new();
        forms.extend(self.lexicon.listed_forms(sources, self.tagset)?.into_iter().map(|form| ((form, false), 0)));
        for (form, seen) in Counts::forms(sources)? {
            if seen >= MIN_SEEN {
                *forms.entry((text::capitalise(&form), true)).or_default() += seen / 16;
            }
            forms.insert((form, false), seen);
        }
        let is_word = |form: &str| form.starts_with(char::is_alphabetic) && self.normalize(form) == form;
        let mut forms: Vec<_> = forms.into_iter().filter(|((form, _), _)| is_word(form)).collect();
        forms.sort_unstable_by(|a, b| (Reverse(a.1), &a.0).cmp(&(Reverse(b.1), &b.0)));
        let (mut rows, mut encoder) = (Vec::new(), Encoder::default());
        for ((form, initial), seen) in forms {
            let usual = Setting { initial, ..Setting::default() };
            let entry = self.entry(&form, usual);
            let is_expected =
                |reading| self.expectation(&Reading { weight: 1.0, ..Reading::clone(reading) }) >= MIN_EXPECTED;
            if seen == 0 && !text::is_capitalised(&form) && !entry.readings.iter().any(is_expected) {
                continue;
            }
            let class = encoder.encode(&entry, self.tagset).to_vec();
            if self.is_plain(&entry)
                && class == encoder.encode(&self.entry(&form, loosest(&form, initial)), self.tagset)
            {
                rows.push((general_key(hash(&form), initial), class));
                continue;
            }
            rows.push((exact_key(hash(&form), usual), class));
            let absent = Setting { accents: Accents::Absent, ..usual };
            let absent = (seen >= MIN_SEEN && !text::has_accent(&form)).then_some((&form, absent));
            let parts = entry.split.iter().flat_map(|split| &split.words).enumerate();
            let parts =
                parts.map(|(at, (part, role))| (part, Setting { role: *role, initial: initial && at == 0, ..usual }));
            for (form, setting) in absent.into_iter().chain(parts) {
                rows.push((
                    exact_key(hash(form), setting),
                    encoder.encode(&self.entry(form, setting), self.tagset).to_vec(),
                ));
            }
        }
        Ok(Table::in_order(rows))
    }

    /// Whether an entry that is the same in the usual setting and in the loosest is the same in those between.
    fn is_plain(&self, entry: &Entry) -> bool {
        let rates = &self.lexicon.typing.rates;
        rates.lower_mixed <= rates.lower_all
            && entry.split.is_none()
            && !entry.readings.iter().any(|reading| reading.has(Marks::RESTORED | Marks::RESPELT | Marks::LOWERED))
    }
}
