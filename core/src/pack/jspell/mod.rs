//! Dictionaries of roots and affix rules, as Jspell and Hunspell write them.

mod aff;
pub mod affixes;
pub mod analysis;
pub mod dic;
mod hunspell;
pub mod mapping;

use std::collections::BTreeSet;
use std::sync::Arc;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use self::affixes::Affixes;
use self::analysis::Found;
use self::dic::{Entry, Macros, Root};
use self::mapping::Mapping;
use super::source::File;
use super::table::Table;
use crate::base::error::{Error, Result};
use crate::base::text;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Dictionary {
    pub affixes: Affixes,
    /// Kept for a personal dictionary to use.
    pub macros: Macros,
    /// The letters of the folded roots.
    pub alphabet: String,
    /// By folded word.
    roots: Table,
}

impl Dictionary {
    /// Reads a pair of files in either format.
    pub fn compile(dic: File, aff: File) -> Result<Self> {
        let mut macros = Macros::default();
        let (affixes, entries) = match hunspell::is_hunspell(dic, aff) {
            true => (hunspell::read_aff(aff)?, hunspell::read_dic(dic)?),
            false => (aff::read(aff)?, dic::read(dic, &mut macros)?),
        };
        if entries.is_empty() {
            return Err(Error::Invalid(format!("{}: the dictionary has no words", dic.name)));
        }
        let mut roots: HashMap<String, Vec<Root>> = HashMap::new();
        for entry in &entries {
            roots.entry(text::fold(&entry.word)).or_default().push(entry.root());
        }
        let letters: BTreeSet<_> = roots.keys().flat_map(|key| key.chars()).filter(|c| c.is_alphabetic()).collect();
        Ok(Self { affixes, macros, alphabet: letters.into_iter().collect(), roots: Table::encode(roots) })
    }

    /// The entries whose word folds to `key`.
    pub fn roots(&self, key: &str) -> Vec<Root<'_>> {
        self.roots.decode(key).collect()
    }

    /// Whether `word`, in this very letter case, is listed as wrong.
    pub fn forbids(&self, word: &str) -> bool {
        let mark = self.affixes.marks.forbidden;
        let is_it = |root: &Root| root.has(mark) && (root.word == word || root.word == text::lower(word));
        mark.is_some() && self.roots(&text::fold(word)).iter().any(is_it)
    }

    /// The analyses of every word that folds to `key`.
    pub fn analyse(&self, key: &str) -> Vec<Found<'_>> {
        self.affixes.analyse(key, |key| self.roots(key))
    }
}

/// The dictionaries that lookup turns to for words that the pack lacks.
#[derive(Clone, Debug, Default)]
pub struct Supplements {
    pub dictionaries: Vec<Arc<Dictionary>>,
    pub mapping: Mapping,
}

/// Calls `read` on each line, and names the file and the line of its error.
fn each_line(file: File, mut read: impl FnMut(&str) -> Result<(), String>) -> Result<()> {
    text::lines(file.text).enumerate().try_for_each(|(index, line)| {
        read(&text::nfc(line)).map_err(|cause| Error::Syntax { file: file.name.to_owned(), line: index + 1, cause })
    })
}

/// An entry, if its word and its class are well formed.
fn entry(word: &str, class: &str, flags: &str) -> Result<Entry, String> {
    let word = word.trim();
    if word.is_empty() {
        return Err("the entry has no word".into());
    }
    if word.contains(char::is_control) {
        return Err(format!("the word {word:?} has a tab or another control character"));
    }
    if class.strip_prefix('$').is_some_and(|rest| rest.split_once('$').is_none_or(|(root, _)| root.is_empty())) {
        return Err(format!("expected $root$class of the root$class of the form, found {class:?}"));
    }
    Ok(Entry { word: text::normalize(word).into_owned(), class: class.to_owned(), flags: flags.trim().to_owned() })
}
