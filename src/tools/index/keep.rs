//! The function words that a user wants as terms.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::base::error::{Error, Result};
use crate::base::text;

/// Function words that give a term all the same, so that *sem fio* differs from *com fio*.
///
/// A word is known by its form, whatever its case and accents. An index and its queries must keep the same words.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KeptWords(
    /// From each folded word to its spelling in the list.
    Arc<BTreeMap<String, String>>,
);

impl KeptWords {
    /// Each item of `lists` is one word, or several with commas or white space between them.
    ///
    /// # Errors
    ///
    /// If a word has anything but letters.
    pub fn new(lists: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut words = BTreeMap::new();
        for list in lists {
            for word in list.as_ref().split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty()) {
                let word = text::normalize(word);
                if word.is_empty() || !word.chars().all(char::is_alphabetic) {
                    let word = text::prefix(&word, super::LONGEST_TERM);
                    return Err(Error::Invalid(format!("cannot keep {word:?}: a word to keep has only letters")));
                }
                words.insert(text::fold(&word), text::lower(&word).into_owned());
            }
        }
        Ok(Self(Arc::new(words)))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// How the list spells `word`, if it has it.
    pub(super) fn get(&self, word: &str) -> Option<&str> {
        (!self.is_empty()).then(|| self.0.get(&text::fold(word)))?.map(String::as_str)
    }
}
