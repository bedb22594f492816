//! Ways of writing that the segmenter and lookup must both know: `conventions.txt`.

use serde::{Deserialize, Serialize};

use crate::base::error::Result;
use crate::pack::source::{Sources, words};

/// All in lower case.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Conventions {
    /// An ending that offers a choice, as in "aluno(a)s", and the ending that it is read as. The longest come first.
    pub alternatives: Vec<(String, String)>,
    /// The letters before an apostrophe, and the word that they stand for.
    pub elisions: Vec<(String, String)>,
    /// The end of a prefix and the start of its base, between which a hyphen belongs.
    pub hyphens: Vec<(String, String)>,
    /// Nouns that a single letter may follow as their name.
    pub lettered: Vec<String>,
    /// Letters that, with a full stop, are a court's honorific after an article: "o e. Tribunal".
    pub honorifics: Vec<String>,
    /// Verb forms that report the question or exclamation before them.
    pub reporting: Vec<String>,
    /// Words whose exclamation mark leaves the sentence open.
    pub exclamations: Vec<String>,
}

impl Conventions {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut all = Self::default();
        for line in sources.lines("lexicon", "conventions.txt")? {
            let (keyword, rest) = (line.keyword().0, &line.keyword().1.to_lowercase());
            match keyword {
                "alternatives" => {
                    // So each rewriting takes a sign away, and rewriting ends.
                    let is_letters = |text: &str| text.chars().all(char::is_alphabetic);
                    all.alternatives.extend(line.rewrites(rest)?);
                    if all.alternatives.iter().any(|(from, to)| is_letters(from) || !is_letters(to)) {
                        return Err(line.error("expected an ending with a sign in it, >, and an ending of letters"));
                    }
                }
                "elisions" => all.elisions.extend(line.rewrites(rest)?),
                "hyphens" => {
                    for pattern in rest.split_whitespace() {
                        let (left, right) = pattern.split_once('-').ok_or_else(|| line.error("expected LEFT-RIGHT"))?;
                        all.hyphens.push((left.to_owned(), right.to_owned()));
                    }
                }
                "lettered" => all.lettered.extend(words(rest)),
                "honorifics" => all.honorifics.extend(words(rest)),
                "reporting" => all.reporting.extend(words(rest)),
                "exclamations" => all.exclamations.extend(words(rest)),
                _ => {
                    return Err(line.unknown_keyword(
                        "alternatives, elisions, hyphens, lettered, honorifics, reporting or exclamations",
                    ));
                }
            }
        }
        all.alternatives.sort_by_key(|(from, _)| std::cmp::Reverse(from.len()));
        Ok(all)
    }

    /// The word that these letters stand for before an apostrophe.
    pub fn elided(&self, letters: &str) -> Option<&str> {
        self.elisions.iter().find(|(short, _)| short.eq_ignore_ascii_case(letters)).map(|(_, word)| &**word)
    }
}
