//! Stems: what a word has in common with its family.
//!
//! The tagger may read a word one way in a document and another in a two-word query, so a stem comes from the word's
//! letters without case or accents. Indexes outlive a release, so it comes from the written lexicon and not the learned.

use std::borrow::Cow;

use super::{LONGEST_TERM, plays};
use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::{Accents, Case, Entry, Reading, Role, Setting};
use crate::pack::Pack;
use crate::pack::grammar::condition::{Marks, Subject};
use crate::pack::indexing::Part;
use crate::pack::indexing::families::Suffix;
use crate::pack::lexicon::layer::Layer;
use crate::pack::lexicon::words::WordForm;
use crate::pack::tagset::Category;

/// The letters of a prefix stem. Five to seven rank about alike.
const PREFIX: usize = 6;
/// The most derivations between a word and its root.
const DEEPEST: usize = 8;
/// The fewest bytes before a suffix; and in an unlisted word, before a suffix and in it.
const SHORTEST_STEM: usize = 2;
const SHORTEST_UNLISTED_STEM: usize = 3;
const SHORTEST_UNLISTED_SUFFIX: usize = 4;
/// Out of context, a shorter word is as often a name or an acronym as another spelling of a common word.
const SHORTEST_RESPELT: usize = 6;

/// How a word's stem is found. An index and its queries must use the same kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Stems {
    /// The first six letters of its lemma.
    #[default]
    Prefix,
    /// The word that its family is derived from: `pagar*` for *pagamentos*.
    Family,
}

/// What a pack knows of folded words with no context.
#[derive(Clone, Copy)]
pub struct Stemmer<'a>(pub &'a Pack);

impl Stemmer<'_> {
    /// The listed lemma that `letters` are most plainly a form of.
    pub fn lemma(self, letters: &str) -> Option<String> {
        self.content_words(letters).into_iter().next().map(|word| word.lemma)
    }

    /// Whether the written lexicon, or the user's, has a word that folds to `letters`.
    pub fn is_listed(self, letters: &str) -> bool {
        let lexicon = &self.0.lexicon;
        lexicon.user.tags(letters).chain(lexicon.written.tags(letters)).next().is_some()
    }

    /// The folded word that lookup takes `form` to be another spelling of: "teatro" for "Theatro", "lindo" for "lindooo".
    pub fn standard(self, form: &str) -> Option<String> {
        if form.len() < SHORTEST_RESPELT {
            return None;
        }
        let entry = Lookup::new(self.0).entry(&text::lower(form), Setting { role: Role::Word, ..Setting::default() });
        let reading =
            entry.readings.first().filter(|reading| reading.has(Marks::RESPELT) && self.is_content(reading))?;
        Some(text::fold(&reading.spelling))
    }

    /// Whether `letters` can only be a function word.
    pub fn is_function_word(self, letters: &str) -> bool {
        let (function, content): (Vec<_>, Vec<_>) =
            self.listed(letters).partition(|word| self.plays(word, Part::Function));
        // Two letters are seldom the rare word that they might be.
        !function.is_empty() && (content.is_empty() || letters.chars().nth(2).is_none())
    }

    /// Gives `take` the prefix stem, and then that of the common word if the first is only a name's.
    pub fn prefix(self, letters: &str, mut take: impl FnMut(&str)) {
        let Pack { indexing, lexicon, .. } = self.0;
        let stem = |word: &WordForm| cut(&text::fold(&word.lemma)).to_owned();
        let words = self.content_words(letters);
        let is_supplied = words.is_empty() && !lexicon.supplements.dictionaries.is_empty();
        if indexing.pinned_stems.is_empty() || is_supplied || lexicon.user.tags(letters).next().is_some() {
            let readings = self.alone(letters).readings;
            return take(cut(&text::fold(readings.iter().find(|r| self.is_content(r)).map_or(letters, |r| &r.lemma))));
        }
        let pinned = indexing.pinned_stems.decode::<&str>(letters).next();
        pinned.into_iter().for_each(&mut take);
        let is_common = |pinned| words.iter().any(|word| !self.plays(word, Part::Name) && stem(word) == pinned);
        match (pinned, words.first()) {
            (None, None) => take(cut(letters)),
            (None, Some(word)) => {
                take(&stem(word));
                // An index may be older than an abbreviation's entry.
                letters.contains('.').then(|| take(cut(letters)));
            }
            (Some(pinned), Some(word)) if pinned == cut(letters) && !is_common(pinned) => take(&stem(word)),
            (Some(_), _) => {}
        }
    }

    /// The root of the family of `letters`.
    pub fn root(self, letters: &str) -> String {
        if !letters.chars().all(char::is_alphabetic) {
            return cut(letters).to_owned();
        }
        let spellings = &self.0.indexing.variants.spellings;
        let lemma = self.lemma(letters).map_or_else(|| letters.to_owned(), |lemma| text::fold(&lemma));
        let mut chain = vec![lemma];
        while let Some(base) = self.base(&chain[chain.len() - 1]).filter(|_| chain.len() <= DEEPEST) {
            if let Some(at) = chain.iter().position(|word| *word == base) {
                // Words that derive from each other must all end at the same one.
                chain[at..].sort_by(|a, b| b.cmp(a));
                break;
            }
            chain.push(base);
        }
        let root = chain.pop().unwrap_or_default();
        spellings.apply(&root).unwrap_or(root)
    }

    /// The word that `word` comes from, or the plainer spelling or form of it.
    fn base(self, word: &str) -> Option<String> {
        let (families, spellings) = (&self.0.indexing.families, &self.0.indexing.variants.spellings);
        if let Some(head) = families.head(word) {
            return (head != word).then(|| head.to_owned());
        }
        let categories = self.categories(word);
        let respelled = spellings.apply(word).filter(|other| categories == 0 || self.categories(other) != 0);
        if respelled.is_some() {
            return respelled;
        }
        if categories == 0
            && let Some(lemma) = self.lemma(word)
        {
            return Some(text::fold(&lemma));
        }
        let undo = |suffix: &Suffix| {
            let stem = word.strip_suffix(&suffix.ending)?;
            let fits = match categories {
                0 => stem.len() >= SHORTEST_UNLISTED_STEM && suffix.ending.len() >= SHORTEST_UNLISTED_SUFFIX,
                _ => stem.len() >= SHORTEST_STEM && categories & suffix.derived_categories != 0,
            };
            let base = fits.then(|| [stem, &suffix.base].concat())?;
            (self.categories(&base) & suffix.base_categories != 0).then_some(base)
        };
        let plainer = |(ending, base): &(String, String)| {
            Some([word.strip_suffix(ending).filter(|stem| stem.len() >= SHORTEST_UNLISTED_STEM)?, base].concat())
        };
        let last = word.as_bytes().last();
        let derived = families.suffixes.iter().filter(|suffix| suffix.ending.as_bytes().last() == last).find_map(undo);
        derived.or_else(|| families.unlisted.iter().filter(|_| categories == 0).find_map(plainer))
    }

    /// The categories in which `word` is a listed lemma.
    fn categories(self, word: &str) -> u64 {
        let own = self.listed(word).filter(|listed| folded(&listed.lemma) == word);
        own.fold(0, |set, listed| set | self.0.tagset.tag(listed.tag).category.bit())
    }

    fn listed(self, letters: &str) -> impl Iterator<Item = WordForm> {
        let lexicon = &self.0.lexicon;
        let layer: &Layer = if lexicon.user.tags(letters).next().is_some() { &lexicon.user } else { &lexicon.written };
        layer.readings(letters)
    }

    /// The listed content words that fold to `letters`: lemmas before other forms, nouns first, and names last.
    fn content_words(self, letters: &str) -> Vec<WordForm> {
        let mut words: Vec<_> = self.listed(letters).filter(|word| !self.plays(word, Part::Function)).collect();
        if words.iter().any(|word| word.lemma != words[0].lemma) {
            // A pin tells which lemma is the commonest: "poder" for "pode", and not "podar".
            let pinned = self.0.indexing.pinned_stems.decode::<&str>(letters).next();
            words.sort_by_cached_key(|word| {
                let (lemma, category) = (folded(&word.lemma), self.0.tagset.tag(word.tag).category);
                (
                    self.plays(word, Part::Name),
                    lemma != letters,
                    pinned != Some(cut(&lemma)),
                    category,
                    word.lemma.clone(),
                )
            });
        }
        words
    }

    fn plays(self, word: &WordForm, part: Part) -> bool {
        let (Pack { indexing, tagset, .. }, tag) = (self.0, self.0.tagset.tag(word.tag));
        indexing.plays(part, &Subject::new(tag, &word.form, &word.lemma, Marks::empty()), tagset)
    }

    fn is_content(self, reading: &Reading) -> bool {
        reading.category != Category::FUSED && !plays(self.0, reading, Part::Function)
    }

    /// The likeliest noun, name or modifier that `letters` may be. One of under three letters needs `may_be_short`.
    pub fn nominal(self, letters: &str, may_be_short: bool) -> Option<Reading> {
        let length = letters.chars().count();
        let fits = |reading: &Reading| {
            // Any letter is a name: "vitamina A".
            (length == 1 || !reading.has(Marks::GUESSED))
                && [Part::Noun, Part::Name, Part::Modifier].into_iter().any(|part| plays(self.0, reading, part))
        };
        (length > 2 || may_be_short).then(|| self.alone(letters).readings.into_iter().find(fits))?
    }

    /// All that some letters may be, whatever their case and accents were.
    fn alone(self, letters: &str) -> Entry {
        let setting = Setting { accents: Accents::Stripped, case: Case::Upper, role: Role::Word, ..Setting::default() };
        Lookup::new(self.0).entry(&letters.to_uppercase(), setting)
    }
}

fn folded(word: &str) -> Cow<'_, str> {
    if word.bytes().all(|byte| byte.is_ascii_lowercase()) { word.into() } else { text::fold(word).into() }
}

/// The start of a lemma. Numbers, codes and addresses have no family, and stay whole.
fn cut(lemma: &str) -> &str {
    text::prefix(lemma, if lemma.chars().all(char::is_alphabetic) { PREFIX } else { LONGEST_TERM - 1 })
}
