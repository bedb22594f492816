//! What the segmenter asks about a token before it knows the sentence.

use super::class::{ClassReading, WordClass};
use super::entry::Setting;
use super::{Lookup, shape};
use crate::base::text;
use crate::pack::grammar::condition::Marks;
use crate::pack::tagset::Category;

impl Lookup<'_> {
    /// Whether a token before a full stop is a whole word, and not an abbreviation that the pack lacks.
    pub fn is_known(&self, form: &str) -> bool {
        let is_long = form.len() > 4 && !form.starts_with(char::is_numeric);
        is_long
            || !form.contains(char::is_alphabetic)
            || self.lexicon.written.readings(&text::fold(form)).next().is_some()
    }

    /// Whether a longer token looks cut short, as "transf" does: it is no word, and ends in a consonant.
    pub fn looks_abbreviated(&self, form: &str) -> bool {
        let entry = || self.entry(&self.normalize(form), Setting::default());
        form.ends_with(|c: char| c.is_lowercase() && !self.lexicon.guessing.is_vowel(c))
            && Some(entry()).is_some_and(|entry| entry.seen < 2 && entry.readings[0].has(Marks::GUESSED))
    }

    /// Whether a word needs another after it.
    pub fn leans(&self, form: &str) -> bool {
        matches!(self.likeliest_upos(form), "ADP" | "DET" | "CCONJ" | "SCONJ")
    }

    /// Whether a capitalised word is likelier to be an ordinary word that opens a sentence than a name or a number.
    pub fn opens_sentence(&self, form: &str) -> bool {
        !form.ends_with('.') && !shape::is_roman(form) && self.likeliest_upos(form) != "PROPN"
    }

    pub fn is_function_word(&self, form: &str) -> bool {
        !form.ends_with('.')
            && matches!(self.likeliest_upos(form), "ADP" | "ADV" | "AUX" | "CCONJ" | "DET" | "PRON" | "SCONJ")
    }

    /// What a token would most likely be at the start of a sentence.
    pub fn likeliest_upos(&self, form: &str) -> &str {
        let (normal, setting) = (self.normalize(form), Setting { initial: true, ..Setting::default() });
        let tabled = self.tabled_class(&normal, setting).and_then(|class| WordClass::decode(class).readings().first());
        let tag = tabled.map_or_else(|| self.entry(&normal, setting).readings[0].tag, ClassReading::tag);
        match self.tagset.tag(tag).category {
            // A verb with its clitics, or a contraction.
            Category::FUSED => {
                if form.contains('-') {
                    "VERB"
                } else {
                    "ADP"
                }
            }
            category => self.tagset.upos(category),
        }
    }
}
