//! Spelling: whether a word exists, how Jspell would analyse it, and what its writer may have meant.

pub mod coded;
#[cfg(feature = "cli")]
pub mod language;
mod near;
mod personal;
#[cfg(feature = "cli")]
pub mod pipe;
mod template;
#[cfg(feature = "cli")]
pub mod tex;
pub mod words;

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use self::personal::Personal;
pub use self::template::Template;
use crate::api::tagger::Tagger;
use crate::base::error::Result;
use crate::base::text;
use crate::files::dictionaries;
use crate::lookup::Lookup;
use crate::lookup::entry::Reading;
use crate::pack::jspell::Dictionary;
use crate::pack::jspell::analysis::Found;
use crate::pack::jspell::dic::Root;
use crate::pack::jspell::mapping::Mapping;

/// A longer run of letters is no word, in bytes.
const LONGEST_WORD: usize = 96;
/// How many times an unknown word is cut in search of known ones.
const MAX_BREAKS: usize = 5;

/// One reading of a word, in Jspell's terms. A [`Template`] writes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Analysis {
    form: String,
    /// The root, and the classes of the root, the prefix and both suffixes.
    parts: [String; 5],
    is_unsuggested: bool,
}

impl Analysis {
    /// The word that this is a reading of.
    pub fn form(&self) -> &str {
        &self.form
    }

    fn of(found: Found, dictionary: &Dictionary) -> Self {
        let is_unsuggested = found.is_unsuggested(&dictionary.affixes.marks);
        Self { parts: found.parts().map(str::to_owned), form: found.form, is_unsuggested }
    }
}

/// A spelling checker. Like Jspell, it ignores letter case.
///
/// ```
/// let speller = linga::Speller::new(&linga::Tagger::new())?;
/// assert!(speller.analyses("informacao").is_empty());
/// assert_eq!(speller.near_misses("informacao")[0].form(), "informação");
/// # Ok::<(), linga::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Speller {
    lexicon: Option<(Tagger, Mapping)>,
    /// There is always one. The first lends its macros, rules and characters to the personal dictionary.
    dictionaries: Vec<Arc<Dictionary>>,
    personal: Personal,
}

impl Speller {
    /// Checks against the tagger's lexicon, and all the dictionaries that were added to it.
    pub fn new(tagger: &Tagger) -> Result<Self> {
        let mut dictionaries = tagger.pack.lexicon.supplements.dictionaries.clone();
        dictionaries.resize_with(dictionaries.len().max(1), Arc::default);
        let lexicon =
            Some((tagger.clone(), Mapping::compile(&tagger.pack.some_sources(|name| name.starts_with("tagsets")))?));
        Ok(Self { lexicon, dictionaries, personal: Personal::default() })
    }

    /// Checks against a Jspell or Hunspell dictionary alone: a `.dic` and `.aff` pair, or a compiled file.
    pub fn open(dictionary: impl AsRef<Path>) -> Result<Self> {
        let dictionaries = vec![Arc::new(dictionaries::load(dictionary.as_ref())?)];
        Ok(Self { lexicon: None, dictionaries, personal: Personal::default() })
    }

    /// Takes the personal dictionary at `path`, which need not exist yet.
    pub fn with_personal(self, path: impl AsRef<Path>) -> Result<Self> {
        Ok(Self { personal: Personal::open(path.as_ref(), &self.dictionaries[0].macros)?, ..self })
    }

    /// The byte ranges of the words in `text`. Addresses, and runs of letters with digits, are not words.
    pub fn words<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
        words::spans(text, &self.dictionaries[0].affixes.characters)
    }

    /// The readings of `word`; none if it is unknown.
    pub fn analyses(&self, word: &str) -> Vec<Analysis> {
        if word.len() > LONGEST_WORD {
            return Vec::new();
        }
        let word = text::normalize(word);
        let all = self.by_parts(&word, MAX_BREAKS).into_iter();
        all.map(|analysis| Analysis { form: word.to_lowercase(), ..analysis }).collect()
    }

    /// The readings of `word`, or else of the last known word that Hunspell's `BREAK` patterns leave of it.
    fn by_parts(&self, word: &str, breaks: usize) -> Vec<Analysis> {
        let dictionary = &self.dictionaries[0];
        if self.lexicon.is_some() {
            return self.whole(word);
        } else if word.is_empty() || dictionary.forbids(word) {
            return Vec::new();
        }
        let cut = |pattern: &String| {
            let rest = match (pattern.strip_prefix('^'), pattern.strip_suffix('$')) {
                (Some(start), _) => word.strip_prefix(start)?,
                (_, Some(end)) => word.strip_suffix(end)?,
                // The first word may have the pattern inside it.
                _ => {
                    let places = word.match_indices(pattern).take(2).map(|found| found.0);
                    &word[places.filter(|&at| !self.by_parts(&word[..at], 0).is_empty()).last()? + pattern.len()..]
                }
            };
            Some(self.by_parts(rest, breaks.checked_sub(1)?)).filter(|all| !all.is_empty())
        };
        let whole = Some(self.whole(word)).filter(|all| !all.is_empty() || breaks == 0);
        whole.or_else(|| dictionary.affixes.breaks.iter().find_map(cut)).unwrap_or_default()
    }

    fn whole(&self, word: &str) -> Vec<Analysis> {
        let word = word.to_lowercase();
        let mut all = self.spellings(&text::fold(&word));
        all.retain(|analysis| analysis.form == word);
        if let (Some(lookup), true) = (self.lookup(), all.is_empty()) {
            all.extend(lookup.composed(&word).iter().filter_map(|parts| self.describe(&word, parts)));
        }
        distinct(all)
    }

    /// How an unknown word could be made: from a root and a rule that it lacks, or like the lexicon's words that end
    /// as it does.
    pub fn guesses(&self, word: &str) -> Vec<Analysis> {
        let Some(lower) = plain(word) else { return Vec::new() };
        let key = text::fold(&lower);
        let found = self.dictionaries.iter().flat_map(|d| {
            d.affixes.guess(&key, |key| self.roots(d, key)).into_iter().map(|found| Analysis::of(found, d))
        });
        let mut all: Vec<_> = found.filter(|found| found.form == lower).collect();
        if let (Some(lookup), true) = (self.lookup(), all.is_empty()) {
            all.extend(lookup.guessed(&lower).iter().take(3).filter_map(|parts| self.describe(&lower, parts)));
        }
        distinct(all).into_iter().map(|analysis| Analysis { form: word.to_owned(), ..analysis }).collect()
    }

    /// Whether `word` is known, or has no more than `short` letters.
    pub(crate) fn accepts(&self, word: &str, short: usize) -> bool {
        text::normalize(word).chars().count() <= short || !self.analyses(word).is_empty()
    }

    /// Adds `word/class/flags` or a bare word: for good if `lasting` and there is a personal dictionary.
    #[cfg(feature = "cli")]
    pub(crate) fn add(&mut self, entry: &str, lasting: bool) -> Result<(), String> {
        self.personal.add(entry, lasting, &self.dictionaries[0].macros)
    }

    /// Writes the words that were added to the personal dictionary.
    #[cfg(feature = "cli")]
    pub(crate) fn save(&mut self) -> Result<()> {
        self.personal.save()
    }

    fn lookup(&self) -> Option<Lookup<'_>> {
        self.lexicon.as_ref().map(|(tagger, _)| Lookup::new(&tagger.pack))
    }

    fn roots<'a>(&'a self, dictionary: &'a Arc<Dictionary>, key: &str) -> Vec<Root<'a>> {
        let mut roots = dictionary.roots(key);
        if Arc::ptr_eq(dictionary, &self.dictionaries[0]) {
            roots.extend(self.personal.roots(key));
        }
        roots
    }

    /// The analyses of every word that folds to `key`.
    fn spellings(&self, key: &str) -> Vec<Analysis> {
        let listed = self.lookup().map_or_else(Vec::new, |lookup| lookup.spellings(key));
        let found = self.dictionaries.iter().flat_map(|d| {
            d.affixes.analyse(key, |key| self.roots(d, key)).into_iter().map(|found| Analysis::of(found, d))
        });
        listed.iter().filter_map(|(form, parts)| self.describe(form, parts)).chain(found).collect()
    }

    /// The lexicon's reading of a token. The words after its first take the places of the suffixes.
    fn describe(&self, form: &str, words: &[Reading]) -> Option<Analysis> {
        let (tagger, mapping) = self.lexicon.as_ref()?;
        let tagset = &tagger.pack.tagset;
        let class = |at: usize| {
            let name = |word: &Reading| mapping.name(tagset.upos_of(word.tag), &tagset.tag(word.tag).feats);
            words.get(at).map_or_else(String::new, name)
        };
        let parts = [words.first()?.lemma.clone(), class(0), String::new(), class(1), class(2)];
        Some(Analysis { form: form.to_owned(), parts, is_unsuggested: false })
    }
}

/// `word` as dictionaries spell it, in lower case, unless it is too long to be one.
fn plain(word: &str) -> Option<String> {
    (word.len() <= LONGEST_WORD).then(|| text::normalize(word).to_lowercase())
}

fn distinct<T: PartialEq>(all: impl IntoIterator<Item = T>) -> Vec<T> {
    all.into_iter().fold(Vec::new(), |mut kept, item| {
        if !kept.contains(&item) {
            kept.push(item);
        }
        kept
    })
}
