//! `variants.txt`: the spellings that a search treats as one.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{Sources, words};

/// Replacements inside a folded word, where `^` is its start and `$` its end.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Rewrites {
    /// By the low bits of the first byte, the longest first.
    buckets: [Vec<(String, String)>; 32],
}

impl Rewrites {
    fn add(&mut self, from: &str, to: &str) -> Option<()> {
        let from = text::fold(from);
        let bucket = &mut self.buckets[usize::from(*from.as_bytes().first()? % 32)];
        let at = bucket.partition_point(|rule| rule.0.len() >= from.len());
        bucket.insert(at, (from, text::fold(to).replace(['^', '$'], "")));
        Some(())
    }

    /// `word` rewritten from left to right by the longest rule at each letter, if that changes it.
    pub fn apply(&self, word: &str) -> Option<String> {
        let padded = ["^", word, "$"].concat();
        let (mut rewritten, mut copied, mut at) = (String::new(), 0, 0);
        while let Some(rest @ [first, ..]) = padded.as_bytes().get(at..) {
            let bucket = &self.buckets[usize::from(first % 32)];
            // Comparing one byte first rules out most of a bucket without a call.
            let fits = |from: &[u8]| from.get(1).is_none_or(|b| rest.get(1) == Some(b)) && rest.starts_with(from);
            match bucket.iter().find(|rule| fits(rule.0.as_bytes())) {
                Some((from, to)) => {
                    rewritten.extend([&padded[copied..at], to]);
                    at += from.len();
                    copied = at;
                }
                None => at += 1,
            }
        }
        if copied == 0 {
            return None;
        }
        rewritten.push_str(&padded[copied..]);
        rewritten.retain(|c| !matches!(c, '^' | '$'));
        (rewritten != word && !rewritten.is_empty()).then_some(rewritten)
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Variants {
    /// From any spelling of a word to the one that stands for all.
    pub spellings: Rewrites,
    /// What changes around a hyphen when a compound is written as one word.
    pub joins: Rewrites,
    /// The decimal mark, `.` or `,`. The other one groups thousands.
    pub decimal: char,
    /// The endings that make an acronym plural.
    pub acronym_plurals: Vec<String>,
}

impl Variants {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut all = Self {
            spellings: Rewrites::default(),
            joins: Rewrites::default(),
            decimal: '.',
            acronym_plurals: Vec::new(),
        };
        for line in sources.lines("lexicon", "/variants.txt")? {
            let (rewrites, rules) = match line.keyword() {
                ("respell", rest) => (&mut all.spellings, line.rewrites(rest)?),
                ("keep", rest) => (&mut all.spellings, words(rest).map(|word| (word.clone(), word)).collect()),
                ("join", rest) => (&mut all.joins, line.rewrites(rest)?),
                ("decimal", mark @ ("." | ",")) => {
                    all.decimal = char::from(mark.as_bytes()[0]);
                    continue;
                }
                ("acronyms", rest) => {
                    all.acronym_plurals.extend(words(rest));
                    continue;
                }
                ("decimal", _) => return Err(line.error("the decimal mark is a full stop or a comma")),
                _ => return Err(line.unknown_keyword("respell, keep, join, decimal or acronyms")),
            };
            for (from, to) in rules {
                rewrites.add(&from, &to).ok_or_else(|| line.error("expected letters before >"))?;
            }
        }
        Ok(all)
    }
}
