//! Named word lists. One acyclic automaton holds them all, and gives each entry the set of lists that have it. As in the
//! paper, unions stay outside the automaton: each is just a set of lists.

use std::borrow::Cow;
use std::path::Path;

use fst::raw::{Fst, Output};
use hashbrown::HashMap;

use super::xml::Tag;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::files::read_file;

/// Sets of lists are single machine words.
const MAX_LISTS: usize = 64;
/// A bound on the walk from each token, which keeps matching linear.
const LONGEST_ENTRY: usize = 500;

pub struct Lexicons {
    entries: Fst<Vec<u8>>,
    /// The lists that each name stands for.
    names: HashMap<String, u64>,
}

impl Lexicons {
    /// Compiles the `LEXICON` tags of `grammar`. Files are found from `folder`; without one, none may be named.
    pub fn compile(grammar: &Tag, folder: Option<&Path>) -> Result<Self> {
        let mut lexicons = Self { entries: fst::Map::default().into_fst(), names: HashMap::new() };
        let mut lists = Vec::new();
        for tag in grammar.all("LEXICON") {
            tag.allow(&["name", "file", "union"], &["text"])?;
            let name = tag.require("name")?;
            let mut set = tag.get("union").map_or(Ok(0), |names| lexicons.named(names)).map_err(|e| tag.error(e))?;
            let mut list = tag.text.replace(';', "\n");
            if let Some(file) = tag.get("file") {
                let folder =
                    folder.ok_or_else(|| tag.error("this grammar may name no file; write the entries in it"))?;
                list = read_file(&folder.join(file)).map_err(|error| tag.error(error))? + "\n" + &list;
            }
            if tag.get("union").is_none() || !list.trim().is_empty() {
                if lists.len() == MAX_LISTS {
                    return Err(tag.error(format!("more than {MAX_LISTS} lexicons have entries of their own")));
                }
                set |= 1 << lists.len();
                lists.push((tag, list));
            }
            if name.contains(char::is_whitespace) || lexicons.names.insert(name.to_owned(), set).is_some() {
                return Err(tag.error(format!("the name {name:?} has a space, or is already used")));
            }
        }
        Ok(Self { entries: automaton(&lists)?, ..lexicons })
    }

    /// The lists behind some space-separated names.
    pub fn named(&self, names: &str) -> Result<u64, String> {
        names.split_whitespace().try_fold(0, |set, name| match self.names.get(name) {
            Some(lists) => Ok(set | lists),
            None => Err(format!("unknown lexicon {name:?}; a union comes after its parts")),
        })
    }

    /// The lists that have `word`.
    pub fn of(&self, word: &str) -> u64 {
        self.entries.get(word).map_or(0, Output::value)
    }

    /// For each entry that the first few `pieces` spell: the last of those pieces' label, and the entry's lists.
    pub fn prefixes<'t>(&self, pieces: impl Iterator<Item = (&'t str, usize)>, mut found: impl FnMut(usize, u64)) {
        let (mut node, mut output) = (self.entries.root(), Output::zero());
        for (piece, label) in pieces {
            for byte in piece.bytes() {
                let Some(step) = node.find_input(byte).map(|at| node.transition(at)) else { return };
                (node, output) = (self.entries.node(step.addr), output.cat(step.out));
            }
            if node.is_final() {
                found(label, output.cat(node.final_output()).value());
            }
        }
    }
}

fn automaton(lists: &[(&Tag, String)]) -> Result<Fst<Vec<u8>>> {
    let mut entries = Vec::new();
    for (number, (tag, list)) in lists.iter().enumerate() {
        for entry in text::lines(list).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with("# ")) {
            if entry.len() > LONGEST_ENTRY {
                let start = text::prefix(entry, 40);
                return Err(tag.error(format!("the entry that begins {start:?} is over {LONGEST_ENTRY} bytes")));
            }
            entries.push((key(entry), 1 << number));
        }
    }
    entries.sort_unstable();
    let merged = entries.chunk_by(|a, b| a.0 == b.0);
    let merged = merged.map(|same| (same[0].0.as_bytes(), same.iter().fold(0, |set, entry| set | entry.1)));
    Fst::from_iter_map(merged).map_err(|error| Error::Invalid(error.to_string()))
}

/// An entry as tokens would spell it.
fn key(entry: &str) -> Cow<'_, str> {
    if entry.contains(char::is_whitespace) {
        entry.split_whitespace().map(text::normalize).collect::<Vec<_>>().join(" ").into()
    } else {
        text::normalize(entry)
    }
}
