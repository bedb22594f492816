//! Fills in the pack's phrases, and names categories and features.

use std::sync::LazyLock;

use crate::api::tagger::{base_language, embedded};
use crate::base::text;
use crate::pack::tagset::Category;
use crate::pack::wording::Wording;
use crate::pack::{DEFAULT_LANG, Pack};
use crate::pipeline::options::Language;

/// For what another pack lacks, as all those of earlier releases do.
static BUILT_IN: LazyLock<Vec<Wording>> = LazyLock::new(|| embedded().wordings.to_vec());

/// A pack's wording in one language.
#[derive(Clone, Copy)]
pub struct Phrases<'a> {
    pack: &'a Pack,
    pub language: Language,
}

impl<'a> Phrases<'a> {
    pub fn new(pack: &'a Pack, language: Language) -> Self {
        Self { pack, language }
    }

    fn own(&self) -> &'a Wording {
        &self.pack.wordings[self.language as usize]
    }

    pub fn get(&self, key: &str) -> Option<&'a str> {
        self.own().phrases.get(key).or_else(|| BUILT_IN[self.language as usize].phrases.get(key)).map(String::as_str)
    }

    /// The phrase `key`, with each `{name}` filled in. Braces in a value stay as they are.
    pub fn say(&self, key: &str, values: &[(&str, &str)]) -> String {
        debug_assert!(self.get(key).is_some(), "no phrase {key}");
        let mut pieces = self.get(key).unwrap_or(key).split('{');
        let mut said = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (name, rest) = piece.split_once('}').unwrap_or(("", piece));
            said.extend([values.iter().find(|value| value.0 == name).map_or("", |value| value.1), rest]);
        }
        said
    }

    /// `a, b and c`, with the phrase `key` for the last join.
    pub fn list(&self, key: &str, items: &[String]) -> String {
        match items {
            [first @ .., last] if !first.is_empty() => self.say(key, &[("first", &first.join(", ")), ("last", last)]),
            _ => items.concat(),
        }
    }

    pub fn noted(&self, text: &str, note: &str) -> String {
        self.say("noted", &[("text", text), ("note", note)])
    }

    pub fn number(&self, number: u64) -> String {
        text::grouped(number, &self.say("thousands", &[]))
    }

    /// A category's name with its article: `a noun`.
    pub fn category(&self, category: Category) -> String {
        self.category_entry(category).replacen('|', " ", 1)
    }

    /// The name alone: `noun`.
    pub fn category_name(&self, category: Category) -> String {
        let entry = self.category_entry(category);
        entry.split_once('|').map_or(&*entry, |found| found.1).to_owned()
    }

    fn category_entry(&self, category: Category) -> String {
        let tagset = &self.pack.tagset;
        let (name, upos) = (tagset.name(category), tagset.upos(category));
        let key = format!("category {name}");
        // Another language's category may have the name of a Portuguese one by chance.
        let named = match &*base_language(&self.pack.lang) {
            DEFAULT_LANG => self.get(&key),
            _ => self.own().phrases.get(&key).map(String::as_str),
        };
        match named {
            Some(named) => named.to_owned(),
            None if category == Category::FUSED => self.say("fused", &[]),
            None => {
                let general = self.get(&format!("upos {upos}")).unwrap_or(name);
                let is_shared = tagset.words().any(|other| other != category && tagset.upos(other) == upos);
                if is_shared { self.noted(general, name) } else { general.to_owned() }
            }
        }
    }

    /// Features such as `Gender=Fem|Number=Sing` in words. One that has no name is shown as it is.
    pub fn features(&self, feats: &str) -> String {
        let (mut left, mut names): (Vec<_>, Vec<&str>) = (feats.split_terminator('|').collect(), Vec::new());
        let own = &self.own().features;
        for (features, name) in if own.is_empty() { &BUILT_IN[self.language as usize].features } else { own } {
            if features.iter().all(|feature| left.contains(&&**feature)) {
                left.retain(|own| features.iter().all(|feature| feature != own));
                names.extend((!name.is_empty() && !names.contains(&&**name)).then_some(&**name));
            }
        }
        [names, left].concat().join(", ")
    }
}

/// A clause as a sentence, with its capital and its full stop.
pub fn sentence(clause: &str) -> String {
    text::capitalise(clause) + "."
}
