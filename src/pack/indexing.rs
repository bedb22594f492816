//! The parts that words play in terms and descriptors.

use serde::{Deserialize, Serialize};

use super::grammar::condition::{Subject, Test};
use super::grammar::syntax::Parser;
use super::source::Sources;
use super::tagset::Tagset;
use crate::base::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    /// Gives no term.
    Function,
    Noun,
    Name,
    /// Follows a noun in a compound.
    Modifier,
    /// Joins two nouns.
    Link,
}

/// Each part's keyword, and the UPOS that play it in a pack that does not say.
const PARTS: [(&str, Part, &[&str]); 5] = [
    ("function", Part::Function, &["ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ"]),
    ("noun", Part::Noun, &["NOUN"]),
    ("name", Part::Name, &["PROPN"]),
    ("modifier", Part::Modifier, &["ADJ"]),
    ("link", Part::Link, &[]),
];

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Indexing {
    tests: Vec<(Part, Test)>,
}

impl Indexing {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut tests = Vec::new();
        for line in sources.lines("tagsets", "indexing.txt")? {
            let (keyword, test) = line.keyword();
            let part = PARTS.iter().find(|part| part.0 == keyword);
            let part = part.ok_or_else(|| line.unknown_keyword("function, noun, name, modifier or link"))?;
            tests.push((part.1, Parser::lexical(tagset).test(test).map_err(|cause| line.error(cause))?));
        }
        Ok(Self { tests })
    }

    pub fn plays(&self, part: Part, subject: &Subject, tagset: &Tagset) -> bool {
        if self.tests.is_empty() {
            return PARTS.iter().any(|known| known.1 == part && known.2.contains(&tagset.upos(subject.category)));
        }
        self.tests.iter().any(|(of, test)| *of == part && test.holds(subject))
    }
}
