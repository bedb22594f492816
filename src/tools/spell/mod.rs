//! Spelling: whether a word exists, how Jspell would analyse it, and what its writer may have meant.

pub mod coded;
mod near;
mod personal;
pub mod pipe;
mod template;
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
use crate::pack::jspell::Dictionary;
use crate::pack::jspell::analysis::Found;
use crate::pack::jspell::dic::Root;
use crate::pack::jspell::mapping::Mapping;
use crate::pipeline::lookup::Lookup;
use crate::pipeline::lookup::entry::Reading;

/// A longer run of letters is no word, in bytes.
const LONGEST_WORD: usize = 96;

/// One reading of a word, in Jspell's terms. A [`Template`] writes it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Analysis {
    form: String,
    /// The root, and the classes of the root, the prefix and both suffixes.
    parts: [String; 5],
}

impl Analysis {
    /// The word that this is a reading of.
    pub fn form(&self) -> &str {
        &self.form
    }

    fn of(found: Found) -> Self {
        Self { parts: found.parts().map(str::to_owned), form: found.form }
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
        let lexicon = Some((tagger.clone(), Mapping::compile(&tagger.pack.sources())?));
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
        let Some(word) = plain(word) else { return Vec::new() };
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
        let found = self.dictionaries.iter().flat_map(|d| d.affixes.guess(&key, |key| self.roots(d, key)));
        let mut all: Vec<_> = found.filter(|found| found.form == lower).map(Analysis::of).collect();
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
    pub(crate) fn add(&mut self, entry: &str, lasting: bool) -> Result<(), String> {
        self.personal.add(entry, lasting, &self.dictionaries[0].macros)
    }

    /// Writes the words that were added to the personal dictionary.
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
        let found = self.dictionaries.iter().flat_map(|d| d.affixes.analyse(key, |key| self.roots(d, key)));
        listed.iter().filter_map(|(form, parts)| self.describe(form, parts)).chain(found.map(Analysis::of)).collect()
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
        Some(Analysis { form: form.to_owned(), parts })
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
