//! How often each form or lemma is matched.

use std::ops::Range;

use hashbrown::HashMap;

use super::word::Words;
use super::write::{Style, flat, put_cell};
use crate::base::text;
use crate::io::formats::Put;
use crate::io::formats::json::put_json;

/// What matches are counted by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Key {
    Form,
    Lemma,
}

#[derive(Default)]
pub struct Counts(HashMap<String, usize>);

impl Counts {
    pub(super) fn add(&mut self, key: Key, words: Words, range: Range<usize>) {
        let mut text = String::new();
        let mut at = range.start;
        while at < range.end {
            text.extend((at > range.start).then_some(' '));
            // A token that is matched whole counts as it is written, and half of one as that word.
            let cohort = words.sentence.word(at).cohort();
            let is_whole = cohort.part == 0 && at + usize::from(cohort.parts) <= range.end;
            match key {
                Key::Lemma => text += words.subject(at).lemma,
                Key::Form => {
                    let form = if is_whole { words.token(at) } else { words.form(at) };
                    text += &text::lower(&text::normalize(&form));
                }
            }
            at += if key == Key::Form && is_whole { cohort.parts.max(1).into() } else { 1 };
        }
        *self.0.entry(text).or_default() += 1;
    }

    pub fn merge(&mut self, other: Self) {
        other.0.into_iter().for_each(|(text, count)| *self.0.entry(text).or_default() += count);
    }

    /// Writes them all, the commonest first.
    pub fn write(self, key: Key, style: Style, out: &mut Vec<u8>) {
        let (name, mut counts): (&str, Vec<_>) = (key.into(), self.0.into_iter().collect());
        counts.sort_unstable_by(|a, b| b.1.cmp(&a.1).then_with(|| a.0.cmp(&b.0)));
        if style == Style::Tsv {
            out.put("\"count\"\t").put(name).put("\n");
        }
        for (text, count) in counts {
            match style {
                Style::Text => _ = out.put(&format!("{count:>7} {}", flat(&text))),
                Style::Tsv => put_cell(&text, out.put_number(count).put("\t")),
                Style::Json => {
                    put_json(out.put("{\"count\":").put_number(count).put(",\"").put(name).put("\":"), &text);
                    out.put("}");
                }
            }
            out.put("\n");
        }
    }
}
