//! Counts the n-grams of definitions, by position and by the headword's class.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::str::FromStr;

use hashbrown::HashMap;
use serde::Serialize;

use super::definition::Definition;
use crate::base::text;
use crate::pack::Pack;
use crate::pipeline::segment::Tokens;

/// Where the n-grams of a table begin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// At this word of a definition, from 1.
    At(usize),
    /// One table for each position.
    Each,
    /// One table for all positions together.
    Any,
}

impl FromStr for Position {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match (text, text.parse()) {
            ("each", _) => Ok(Self::Each),
            ("any", _) => Ok(Self::Any),
            (_, Ok(at @ 1..)) => Ok(Self::At(at)),
            _ => Err("expected a number from 1, each or any"),
        }
    }
}

#[derive(Debug, Serialize)]
pub struct Row<'a> {
    pub class: &'a str,
    pub position: Option<usize>,
    pub ngram: &'a str,
    pub count: usize,
    /// In all the definitions, at any position.
    pub total: usize,
}

pub struct Counter {
    lengths: RangeInclusive<usize>,
    position: Position,
    tables: BTreeMap<(String, Option<usize>), HashMap<String, usize>>,
    totals: HashMap<String, usize>,
}

impl Counter {
    pub fn new(lengths: RangeInclusive<usize>, position: Position) -> Self {
        Self { lengths, position, tables: BTreeMap::new(), totals: HashMap::new() }
    }

    /// Counts in the clauses that the grammars would see. No n-gram crosses punctuation.
    pub fn add(&mut self, pack: &Pack, class: &str, definition: &Definition) {
        let text = text::lower(&definition.clauses().join(" ; ")).into_owned();
        let tokens: Vec<_> = Tokens::new(&text, 0, pack).map(|t| text::normalize(&text[t.start..t.end])).collect();
        let runs = tokens.split(|token| !token.chars().any(char::is_alphanumeric));
        for (words, at) in runs.flat_map(|run| (0..run.len()).map(move |start| &run[start..])).zip(1..) {
            let mut table = match self.position {
                Position::At(wanted) if wanted != at => None,
                position => {
                    let key = (class.to_owned(), (position != Position::Any).then_some(at));
                    Some(self.tables.entry(key).or_default())
                }
            };
            for length in self.lengths.clone().take_while(|&length| length <= words.len()) {
                let ngram = words[..length].join(" ");
                for counts in table.as_deref_mut().into_iter().chain([&mut self.totals]) {
                    *counts.entry_ref(&ngram).or_default() += 1;
                }
            }
        }
    }

    /// The `top` rows of each table that occur `least` times. Unless `prefixes` are wanted, an n-gram that always goes
    /// on in the same way yields to the longer one.
    pub fn rows(&self, top: usize, least: usize, prefixes: bool) -> impl Iterator<Item = Row<'_>> {
        self.tables.iter().flat_map(move |((class, position), counts)| {
            let mut frequent: HashMap<_, _> =
                counts.iter().filter(|row| *row.1 >= least).map(|(ngram, &count)| (&**ngram, count)).collect();
            for (ngram, count) in counts.iter().filter(|_| !prefixes) {
                if let Some((start, _)) = ngram.rsplit_once(' ')
                    && counts.get(start) == Some(count)
                {
                    frequent.remove(start);
                }
            }
            let row = |(ngram, count)| Row { class, position: *position, ngram, count, total: self.totals[ngram] };
            let mut rows: Vec<_> = frequent.into_iter().map(row).collect();
            rows.sort_unstable_by_key(|row| (Reverse(row.count), row.ngram));
            rows.into_iter().take(top)
        })
    }
}
