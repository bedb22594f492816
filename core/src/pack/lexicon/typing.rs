//! How people depart from the standard spelling when they type: `typing.txt` and `*spellings.txt`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{Line, Sources, words};
use crate::pack::table::Table;

/// A change of letters that may turn a typed word into a standard one, such as `ph>f`. It works on folded words.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Rewrite {
    pub from: String,
    pub to: String,
    /// Whether `from` must begin the word, and whether it must end it.
    anchors: [bool; 2],
    /// Whether it undoes a mistake. Many rare words look like a mistake for another, so it must lead to a common one.
    pub is_slip: bool,
}

impl Rewrite {
    fn read(line: &Line, (from, to): (String, String), is_slip: bool) -> Result<Self> {
        let letters = text::fold(from.trim_start_matches('^').trim_end_matches('$'));
        if letters.is_empty() {
            return Err(line.error(format!("{from}>{to} has no letters to replace")));
        }
        Ok(Self { anchors: [from.starts_with('^'), from.ends_with('$')], from: letters, to: text::fold(&to), is_slip })
    }

    /// Whether it applies at the byte `at` of `word`.
    fn applies(&self, word: &[u8], at: usize) -> bool {
        let rest = word[at..].strip_prefix(self.from.as_bytes());
        rest.is_some_and(|rest| (!self.anchors[0] || at == 0) && (!self.anchors[1] || rest.is_empty()))
    }
}

/// How often a writer types something other than the standard, against how often they type the standard. A rate of 0,
/// which is what older packs have, turns its mechanism off.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Rates {
    /// A word loses its accents: in a sentence that has accents; in one that has some but lacks others; and in one that
    /// has none and is not known to lack any.
    pub accents_present: f32,
    pub accents_mixed: f32,
    pub accents_absent: f32,
    /// A word is put in capitals.
    pub emphasis: f32,
    /// A name loses its capital: in a sentence that has capitals, and in one that has none.
    pub lower_mixed: f32,
    pub lower_all: f32,
    /// A reading that needs other letters, or a capital, is offered beside a word's own only if it is this likely.
    pub least_restored: f32,
    pub least_name: f32,
}

impl Rates {
    fn read(&mut self, line: &Line) -> Result<()> {
        let (keyword, rest) = line.keyword();
        for (name, rate) in line.figures::<f32>(rest)? {
            let field = match (keyword, name) {
                ("accents", "present") => &mut self.accents_present,
                ("accents", "mixed") => &mut self.accents_mixed,
                ("accents", "absent") => &mut self.accents_absent,
                ("capitals", "emphasis") => &mut self.emphasis,
                ("capitals", "mixed") => &mut self.lower_mixed,
                ("capitals", "none") => &mut self.lower_all,
                ("least", "restored") => &mut self.least_restored,
                ("least", "name") => &mut self.least_name,
                _ => return Err(line.error(format!("{keyword} has no figure {name:?}"))),
            };
            if !(0.0..=1.0).contains(&rate) {
                return Err(line.error(format!("{name} must be from 0 to 1")));
            }
            *field = rate;
        }
        Ok(())
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Typing {
    pub rates: Rates,
    /// By typed word, in lower case: the standard words that it may stand for.
    meanings: Table,
    /// Sorted by their first byte.
    rewrites: Vec<Rewrite>,
    /// The letters that writers repeat for emphasis.
    pub stretched: String,
    /// The sets of letters that laughter is made of, such as "ha".
    laughter: Vec<String>,
    /// The marks that writers put around a word to stress it.
    pub emphasis_marks: String,
}

impl Typing {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut typing = Self::default();
        for line in sources.lines_with_defaults("typing.txt")? {
            match line.keyword() {
                ("accents" | "capitals" | "least", _) => typing.rates.read(&line)?,
                ("stretched", rest) => typing.stretched.extend(rest.split_whitespace()),
                ("laughter", rest) => typing.laughter.extend(words(rest)),
                ("marks", rest) => typing.emphasis_marks.extend(rest.split_whitespace()),
                _ => return Err(line.unknown_keyword("accents, capitals, least, stretched, laughter or marks")),
            }
        }
        let mut meanings: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for line in sources.lines("lexicon", "spellings.txt")? {
            let (keyword, rest) = line.keyword();
            if !matches!(keyword, "means" | "rewrite" | "slip") {
                return Err(line.unknown_keyword("means, rewrite or slip"));
            }
            for (typed, standard) in line.rewrites(&rest.to_lowercase())? {
                match keyword {
                    "means" => meanings.entry(typed).or_default().push(standard),
                    _ => typing.rewrites.push(Rewrite::read(&line, (typed, standard), keyword == "slip")?),
                }
            }
        }
        typing.rewrites.sort_by_key(|rewrite| rewrite.from.as_bytes()[0]);
        Ok(Self { meanings: Table::encode(meanings), ..typing })
    }

    /// The standard words that the lower-case `word` is listed as standing for.
    pub fn meanings<'a>(&'a self, word: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.meanings.decode(word)
    }

    /// Each byte of the folded `word` at which a rewrite applies, with that rewrite, from left to right.
    pub fn sites<'a>(&'a self, word: &'a str) -> impl Iterator<Item = (usize, &'a Rewrite)> {
        word.bytes().enumerate().flat_map(move |(at, byte)| {
            let first = self.rewrites.partition_point(|rewrite| rewrite.from.as_bytes()[0] < byte);
            let own = self.rewrites[first..].iter().take_while(move |rewrite| rewrite.from.as_bytes()[0] == byte);
            own.filter(move |rewrite| rewrite.applies(word.as_bytes(), at)).map(move |rewrite| (at, rewrite))
        })
    }

    /// Whether the lower-case `word` has only the letters of one kind of laughter, and each of them twice or more.
    pub fn is_laughter(&self, word: &str) -> bool {
        self.laughter.iter().any(|letters| {
            word.bytes().all(|byte| letters.bytes().any(|own| own == byte))
                && letters.chars().all(|c| word.matches(c).count() > 1)
        })
    }
}
