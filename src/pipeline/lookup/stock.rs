//! The records of the likeliest words, which the build script works out so that no worker has to.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::Lookup;
use super::entry::{Accents, Setting};
use super::record::{self, Record};
use super::values::Values;
use crate::base::text;
use crate::pack::source::Sources;
use crate::pack::table::{Table, hash};

/// Each takes about 250 bytes of the binary, and a lookup that it saves takes about ten times as long as reading it.
const SIZE: usize = 60_000;
/// Roughly how often a word opens a sentence, and how often its sentence has no accent.
const INITIAL: f32 = 0.05;
const UNACCENTED: f32 = 0.1;

/// It holds only for the lexicon that it was made from, and for one byte order.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Stock(Table);

fn key(form: &str, setting: Setting) -> u64 {
    hash(form) ^ u64::from(setting.code()).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

impl Stock {
    /// Made from one in `sample` of the counted words, and that much smaller.
    #[allow(dead_code, reason = "the build script calls it")]
    pub fn new(lookup: &Lookup, sources: &Sources, sample: usize) -> Self {
        let mut wanted = Vec::new();
        for (form, count) in expected(lookup, sources, sample) {
            let capitalised = text::capitalise(&form);
            for (form, initial, count) in [(form, false, count), (capitalised, true, count * INITIAL)] {
                if form.is_ascii() {
                    wanted.push((count * UNACCENTED, form.clone(), initial, Accents::Absent));
                }
                wanted.push((count, form, initial, Accents::Present));
            }
        }
        // The commonest come first, and so share their pages of memory.
        wanted.sort_by(|a, b| b.0.total_cmp(&a.0).then_with(|| (&a.1, a.2, a.3 as u8).cmp(&(&b.1, b.2, b.3 as u8))));
        let mut values = Values::default();
        let records = wanted.into_iter().take(SIZE / sample).filter_map(|(_, form, initial, accents)| {
            let (entry, mut bytes) = (lookup.entry(&form, Setting { accents, initial, ..Setting::default() }), vec![]);
            record::write(&entry, lookup.tagset, &mut values, &mut bytes);
            entry.split.is_none().then_some((key(&form, entry.setting), bytes))
        });
        Self(Table::in_order(records.collect()))
    }

    /// Where in [`Self::bytes`] the record of a word is. No word that may be split has one.
    pub fn find(&self, form: &str, setting: Setting) -> Option<usize> {
        let at = self.0.locate(key(form, setting))?;
        let record = Record(&self.bytes()[at..]);
        (record.form().bytes == form.as_bytes() && record.setting() == setting).then_some(at)
    }

    #[inline]
    pub fn bytes(&self) -> &[u8] {
        self.0.values()
    }
}

/// How many times a text like the training text would have each form: those it had, and the other forms of its lemmas.
fn expected(lookup: &Lookup, sources: &Sources, sample: usize) -> HashMap<String, f32> {
    let (lexicon, mut forms) = (lookup.lexicon, HashMap::new());
    for line in sources.lines("lexicon", "counts.txt").unwrap_or_default().into_iter().step_by(sample) {
        match line.text.split('\t').collect::<Vec<_>>()[..] {
            ["form", form, _] => {
                *forms.entry_ref(form).or_default() += lexicon.counts.form(form).map(|row| row.1 as f32).sum::<f32>();
            }
            ["lemma", lemma, _] => {
                for word in lexicon.written.forms(lemma).chain(lexicon.learned.forms(lemma)) {
                    let category = lookup.tagset.tag(word.tag).category;
                    let reading = super::entry::Reading { category, ..super::entry::Reading::new(word, 0) };
                    *forms.entry_ref(&reading.spelling).or_default() += lookup.expectation(&reading);
                }
            }
            _ => {}
        }
    }
    forms
}
