//! Reads Jspell's `.dic` files: `word/class/flags/comment`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{each_line, entry};
use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::File;

/// What each macro stands for.
pub type Macros = BTreeMap<String, String>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub word: String,
    /// With its macros expanded. That of an irregular form is `$root$class of the root$class of the form`.
    pub class: String,
    pub flags: String,
}

impl Entry {
    pub fn root(&self) -> Root<'_> {
        Root { word: &self.word, class: &self.class, flags: &self.flags }
    }
}

/// A view of an entry.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Root<'a> {
    pub word: &'a str,
    pub class: &'a str,
    pub flags: &'a str,
}

impl<'a> Root<'a> {
    pub fn has(&self, mark: Option<char>) -> bool {
        mark.is_some_and(|flag| self.flags.contains(flag))
    }

    /// The lemma, its class, and the class of this word if it is an irregular form.
    pub fn parts(&self) -> [&'a str; 3] {
        let Some(irregular) = self.class.strip_prefix('$') else { return [self.word, self.class, ""] };
        let mut parts = irregular.splitn(3, '$');
        std::array::from_fn(|_| parts.next().unwrap_or(""))
    }
}

/// The entries of a file, whose macros are added to `macros`.
pub fn read(file: File, macros: &mut Macros) -> Result<Vec<Entry>> {
    // A macro may be used before it is defined.
    for (name, value) in text::lines(file.text).filter_map(definition) {
        macros.entry(text::nfc(name).into_owned()).or_insert_with(|| text::nfc(value).into_owned());
    }
    let mut entries = Vec::new();
    each_line(file, |line| {
        if let Some((name, value)) = definition(line) {
            macros.insert(name.to_owned(), value.to_owned());
        } else if !line.trim().is_empty() && !line.trim_start().starts_with('#') {
            entries.push(read_entry(line, macros)?);
        }
        Ok(())
    })?;
    Ok(entries)
}

pub fn read_entry(line: &str, macros: &Macros) -> Result<Entry, String> {
    let mut fields = line.trim_end().split('/');
    let [word, class, flags] = std::array::from_fn(|_| fields.next().unwrap_or(""));
    let mut pieces = class.split('#');
    let mut class = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let (name, rest) = piece.split_at(piece.find(|c| !is_in_name(c)).unwrap_or(piece.len()));
        class.extend([macros.get(name).ok_or_else(|| format!("the macro #{name} is not defined"))?, rest]);
    }
    entry(word, &class, flags)
}

/// Reads `#name/value`. Any other line that starts with `#` is a comment.
fn definition(line: &str) -> Option<(&str, &str)> {
    let mut fields = line.trim().strip_prefix('#')?.split('/');
    Some((fields.next().filter(|name| !name.is_empty() && name.chars().all(is_in_name))?, fields.next()?))
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
