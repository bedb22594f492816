//! What only indexing reads: the parts that words play, spelling variants, families and pinned stems.

pub mod families;
pub mod variants;

use serde::{Deserialize, Serialize};

use self::families::Families;
use self::variants::Variants;
use super::grammar::condition::{Subject, Test};
use super::grammar::syntax::Parser;
use super::source::Sources;
use super::table::Table;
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
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Indexing {
    tests: Vec<(Part, Test)>,
    /// Whether a test looks at more than a reading's tag and lemma.
    pub tests_spelling_or_marks: bool,
    pub variants: Variants,
    pub families: Families,
    /// From a folded word to its prefix stem, where the lexicon would give another.
    pub pinned_stems: Table,
}

impl Indexing {
    pub fn compile(sources: &Sources, tagset: &Tagset) -> Result<Self> {
        let mut tests: Vec<(Part, Test)> = Vec::new();
        for line in sources.lines("tagsets", "indexing.txt")? {
            let (keyword, test) = line.keyword();
            let part = PARTS.iter().find(|part| part.0 == keyword);
            let part = part.ok_or_else(|| line.unknown_keyword("function, noun, name, modifier or link"))?;
            tests.push((part.1, Parser::lexical(tagset).test(test).map_err(|cause| line.error(cause))?));
        }
        let mut tests_spelling_or_marks = false;
        for (_, test) in &tests {
            test.leaves(&mut |leaf| tests_spelling_or_marks |= matches!(leaf, Test::Forms(_) | Test::Mark(_)));
        }
        let variants = Variants::compile(sources)?;
        let families = Families::compile(sources, tagset, &variants.spellings)?;
        Ok(Self { tests, tests_spelling_or_marks, variants, families, pinned_stems: pinned_stems(sources)? })
    }

    pub fn plays(&self, part: Part, subject: &Subject, tagset: &Tagset) -> bool {
        if self.tests.is_empty() {
            return PARTS.iter().any(|known| known.1 == part && known.2.contains(&tagset.upos(subject.category)));
        }
        self.tests.iter().any(|(of, test)| *of == part && test.holds(subject))
    }
}

/// Each line of `pinned-stems.txt` has a stem, and then the words that have it.
fn pinned_stems(sources: &Sources) -> Result<Table> {
    let (lines, mut pins) = (sources.lines("lexicon", "/pinned-stems.txt")?, Vec::new());
    for line in &lines {
        let (stem, words) = line.keyword();
        let stem = stem.strip_suffix('*').filter(|_| !words.is_empty());
        let stem = stem.ok_or_else(|| line.error("expected a stem that ends in *, and then words"))?;
        pins.extend(words.split_whitespace().map(|word| (word, vec![stem])));
    }
    Ok(Table::encode(pins))
}
