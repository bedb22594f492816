//! `families.txt`: which word is derived from which. All words and endings here are folded.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::variants::Rewrites;
use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{Line, Sources};
use crate::pack::table::Table;
use crate::pack::tagset::{Category, Tagset};

/// A word with `ending` comes from the listed one that has `base` in its place.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Suffix {
    pub ending: String,
    pub base: String,
    /// The categories that the derived word and its base may have, a bit for each.
    pub derived_categories: u64,
    pub base_categories: u64,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Families {
    /// The longest ending first, and then in the file's order.
    pub suffixes: Vec<Suffix>,
    /// The endings that an unlisted word trades for those of a plainer form, the longest first.
    pub unlisted: Vec<(String, String)>,
    heads: Table,
    /// From a word whose stem has changed to the lemmas that stored indexes may have for it.
    former: Table,
}

impl Families {
    pub fn compile(sources: &Sources, tagset: &Tagset, spellings: &Rewrites) -> Result<Self> {
        let (mut all, mut heads) = (Self::default(), BTreeMap::new());
        let mut former: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for line in sources.lines("lexicon", "/families.txt")? {
            let mut link = |word: &str, head: &str| {
                let head = [text::fold(head)];
                match heads.insert(text::fold(word), head.clone()) {
                    Some(other) if other != head => Err(line.error(format!("{word:?} is already under {other:?}"))),
                    _ => Ok(()),
                }
            };
            match line.keyword() {
                ("suffix", rest) => all.suffixes.extend(suffixes(&line, rest, tagset)?),
                ("unlisted", rest) => all.unlisted.extend(line.rewrites(&text::fold(rest))?),
                ("formerly", rest) => {
                    for (word, lemma) in line.rewrites(rest)? {
                        former.entry(text::fold(&word)).or_default().push(lemma);
                    }
                }
                ("root", rest) => rest.split_whitespace().try_for_each(|word| link(word, word))?,
                ("family", rest) => {
                    for family in rest.split(';') {
                        let words: Vec<_> = family.split_whitespace().collect();
                        let [head, members @ ..] = &words[..] else { continue };
                        if members.is_empty() {
                            return Err(line.error(format!("expected the words that come from {head:?} after it")));
                        }
                        members.iter().try_for_each(|word| link(word, head))?;
                    }
                }
                _ => return Err(line.unknown_keyword("suffix, family, root, unlisted or formerly")),
            }
        }
        // A word's other spelling has its place in the family.
        for (word, [head]) in heads.clone() {
            if let Some(other) = spellings.apply(&word) {
                heads.entry(other.clone()).or_insert([if head == word { other } else { head }]);
            }
        }
        all.suffixes.sort_by_key(|suffix| Reverse(suffix.ending.len()));
        all.unlisted.sort_by_key(|rule| Reverse(rule.0.len()));
        all.heads = Table::encode(heads.iter().map(|(word, head)| (word, &head[..])));
        all.former = Table::encode(former.iter().map(|(word, lemmas)| (word, &lemmas[..])));
        Ok(all)
    }

    /// The word that the file puts `word` under. That of a root is itself.
    pub fn head(&self, word: &str) -> Option<&str> {
        self.heads.decode(word).next()
    }

    /// The lemmas that an earlier release filed `word` under.
    pub fn former(&self, word: &str) -> impl Iterator<Item = &str> {
        self.former.decode(word)
    }
}

/// Reads `UPOS… from UPOS… : ending>base…`.
fn suffixes(line: &Line, text: &str, tagset: &Tagset) -> Result<Vec<Suffix>> {
    let parts = text.split_once(':').and_then(|(classes, endings)| Some((classes.split_once(" from ")?, endings)));
    let ((derived, base), endings) =
        parts.ok_or_else(|| line.error("expected: suffix UPOS from UPOS : ending>base"))?;
    let categories = |names: &str| {
        names.split_whitespace().try_fold(0, |set, name| {
            match tagset.words().filter(|&category| tagset.upos(category) == name).map(Category::bit).sum::<u64>() {
                0 => Err(line.error(format!("no category has the UPOS {name:?}"))),
                more => Ok(set | more),
            }
        })
    };
    let (derived_categories, base_categories) = (categories(derived)?, categories(base)?);
    let suffix = |(ending, base)| Suffix { ending, base, derived_categories, base_categories };
    Ok(line.rewrites(&text::fold(endings))?.into_iter().map(suffix).collect())
}
