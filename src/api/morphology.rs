//! Words out of context: the readings of a form, and the forms of a lemma.

use serde::{Deserialize, Serialize};

use super::document::OwnedReading;
use super::sentence::Reading;
use super::tagger::Tagger;
use crate::base::text;
use crate::lookup::{Lookup, entry};
use crate::pack::grammar::condition::Marks;
use crate::pipeline::options::Options;

/// A form with one of its readings, as a line of `linga analyze` or `linga generate` has them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WordForm {
    /// The form.
    pub form: String,
    /// The reading.
    #[serde(flatten)]
    pub reading: OwnedReading,
    /// Whether the form is one of the words that the analysed token may be split into.
    pub is_part: bool,
    /// Whether the lexicon lacks the word, so that the reading comes from its ending or shape.
    pub guessed: bool,
    /// If the word is derived, the derivation's name and the words that it comes from.
    pub derivation: Option<(String, Vec<String>)>,
    /// If the reading needs accents that the form lacks, or another spelling, the form as it should be.
    pub restored: Option<String>,
}

impl Tagger {
    /// All the readings of `word`, likeliest first, and then those of the words that it may be split into.
    ///
    /// ```
    /// let found = linga::Tagger::new().analyze("canto");
    /// assert!(found.iter().any(|form| form.reading.lemma == "cantar"));
    /// ```
    pub fn analyze(&self, word: &str) -> Vec<WordForm> {
        self.analyze_with(word, &Options::default())
    }

    /// As [`Self::analyze`]. Of the options, only [`Options::digit_accents`] matters to a word alone.
    pub fn analyze_with(&self, word: &str, options: &Options) -> Vec<WordForm> {
        let (word, lookup) = (word.trim(), Lookup::new(&self.pack));
        if word.is_empty() {
            return Vec::new();
        }
        let entry = lookup.alone(word, options.digit_accents);
        let mut found: Vec<_> = entry.unsplit().map(|reading| self.word_form(word, reading, false)).collect();
        for (form, part) in lookup.words_of(&entry) {
            found.extend(part.unsplit().map(|reading| self.word_form(form, reading, true)));
        }
        found
    }

    /// Every form of `lemma`, and then those of the words derived from it; none if the lexicon lacks it.
    ///
    /// ```
    /// let forms = linga::Tagger::new().generate("pão");
    /// let plural = forms.iter().find(|form| form.reading.feats.get("Number") == Some("Plur"));
    /// assert_eq!(plural.unwrap().form, "pães");
    /// ```
    pub fn generate(&self, lemma: &str) -> Vec<WordForm> {
        let (lemma, lookup) = (text::normalize(lemma.trim()), Lookup::new(&self.pack));
        let mut forms = lookup.generate(&lemma);
        if forms.is_empty() {
            forms = lookup.generate(&text::lower(&lemma));
        }
        forms.iter().map(|reading| self.word_form(&reading.spelling, reading, false)).collect()
    }

    fn word_form(&self, form: &str, reading: &entry::Reading, is_part: bool) -> WordForm {
        let derivations = &self.pack.lexicon.affixes.derivations;
        WordForm {
            form: form.into(),
            reading: Reading::new(&self.pack, reading).into(),
            is_part,
            guessed: reading.has(Marks::GUESSED),
            derivation: reading.derivation.as_ref().map(|(by, bases)| (derivations[*by].name.clone(), bases.clone())),
            restored: reading.has(Marks::RESTORED | Marks::RESPELT).then(|| reading.spelling.clone()),
        }
    }
}
