//! A word as marking rules see it, and the tests of an `ELEMENT` on it.
//!
//! They only look like the pack's tests, which are compiled to bit masks over all of a word's readings in a closed
//! tagset. These run on the chosen reading, or on any tag that CoNLL-U input brings, and take regular expressions.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashSet;
use regex::Regex;

use crate::api::sentence;
use crate::base::text;
use crate::io::formats::conllu;
use crate::pack::tagset::{Tagset, UPOS, features};

pub struct WordView<'a> {
    /// The bytes of its token.
    pub span: Range<usize>,
    pub form: Cow<'a, str>,
    pub lower: String,
    pub lemma: Cow<'a, str>,
    lower_lemma: String,
    upos: &'a str,
    category: &'a str,
    /// The tag that came with the input, else the category.
    xpos: &'a str,
    feats: &'a str,
}

impl<'a> WordView<'a> {
    pub fn tagged(word: &sentence::Word<'a>) -> Self {
        let (form, reading) = (text::normalize(word.form()), word.reading());
        Self {
            span: word.span(),
            lower: text::lower(&form).into_owned(),
            form,
            lemma: reading.lemma().into(),
            lower_lemma: text::lower(reading.lemma()).into_owned(),
            upos: reading.upos(),
            category: reading.category(),
            xpos: reading.category(),
            feats: reading.feats(),
        }
    }

    /// Takes what a row of CoNLL-U says of the word in place of what the tagger said.
    pub fn correct(&mut self, row: &[&'a str; 10], tagset: &'a Tagset) {
        let [_, _, lemma, upos, xpos, feats, ..] = *row;
        if lemma != "_" {
            self.lemma = text::nfc(lemma);
            self.lower_lemma = text::lower(&self.lemma).into_owned();
        }
        if upos != "_" {
            let category = conllu::given_category(row, &self.lower, &self.lemma, tagset);
            self.category = category.map_or(upos, |category| tagset.name(category));
            (self.upos, self.xpos, self.feats) = (upos, self.category, if feats == "_" { "" } else { feats });
        }
        if xpos != "_" {
            self.xpos = xpos;
        }
    }

    pub fn has(&self, value: &Value) -> bool {
        match value {
            Value::Upos(upos) => self.upos == upos,
            Value::Category(category) => self.category == category,
            Value::Feature(name, wanted) => features(self.feats)
                .any(|(found, values)| found == name && (wanted == "*" || values.split(',').any(|v| v == wanted))),
        }
    }
}

/// One thing that a tag may say.
#[derive(PartialEq)]
pub enum Value {
    Upos(String),
    Category(String),
    Feature(String, String),
}

impl Value {
    pub fn parse(text: &str, tagset: &Tagset) -> Result<Self, String> {
        match text.split_once('=') {
            Some((name, value)) if !name.is_empty() && !value.is_empty() && !value.contains(['=', '|', ',']) => {
                Ok(Self::Feature(name.to_owned(), value.to_owned()))
            }
            None if UPOS.contains(&text) => Ok(Self::Upos(text.to_owned())),
            None if tagset.category(text).is_ok() => Ok(Self::Category(text.to_owned())),
            _ => Err(format!("{:?} is not a UPOS, a category or a Feature=Value", text::prefix(text, 40))),
        }
    }
}

pub enum Test {
    /// In lower case.
    Forms(HashSet<String>),
    Lemmas(HashSet<String>),
    /// One value from each list.
    Tag(Vec<Vec<Value>>),
    TagPattern(Arc<Regex>),
    FormPattern(Arc<Regex>),
    /// A set of word lists.
    Listed(u64),
}

impl Test {
    /// `lists` are those that have the word.
    pub fn holds(&self, word: &WordView, lists: u64) -> bool {
        match self {
            Self::Forms(forms) => forms.contains(&word.lower),
            Self::Lemmas(lemmas) => lemmas.contains(&word.lower_lemma),
            Self::Tag(terms) => terms.iter().all(|values| values.iter().any(|value| word.has(value))),
            Self::TagPattern(pattern) => {
                pattern.is_match(word.upos)
                    || pattern.is_match(word.xpos)
                    || !word.feats.is_empty() && pattern.is_match(&[word.upos, word.feats].join(" "))
            }
            Self::FormPattern(pattern) => pattern.is_match(&word.form),
            Self::Listed(wanted) => wanted & lists != 0,
        }
    }

    /// Whether it holds for the sentence's edge `START` or `END`.
    pub fn holds_at(&self, edge: &str) -> bool {
        let names = |value: &Value| matches!(value, Value::Category(name) if name == edge);
        matches!(self, Self::Tag(terms) if terms.iter().all(|values| values.iter().any(names)))
    }
}
