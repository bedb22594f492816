//! What reads the words that are not listed: derivations, prefixes, respellings and the limits on guessing.

use serde::{Deserialize, Serialize};

use super::paradigm::Paradigms;
use crate::base::error::Result;
use crate::base::text;
use crate::pack::source::{AnyFeature, Line, Sources, first_word, words};
use crate::pack::table::StableMap;
use crate::pack::tagset::{TagId, Tagset, feature, features};

/// One inflected form that a derivation makes, as endings on a shared stem.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Step {
    pub base: String,
    pub lemma: String,
    pub form: String,
    /// `base` and `form`, folded.
    pub base_key: String,
    pub form_key: String,
    pub tag: TagId,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Derivation {
    pub name: String,
    base_upos: String,
    base_feats: Vec<(String, String)>,
    pub steps: Vec<Step>,
    /// The same word in another class. It keeps its accents, and yields to a listed reading of that class.
    pub conversion: bool,
    /// The derivations whose results may be its base.
    pub after: Vec<String>,
    /// Whether the ending tables may supply a base that is no known word.
    pub guessed_base: bool,
}

impl Derivation {
    pub fn accepts(&self, base: TagId, tagset: &Tagset) -> bool {
        let feats = &tagset.tag(base).feats;
        tagset.upos_of(base) == self.base_upos
            && self.base_feats.iter().all(|(name, value)| feature(feats, name) == Some(value))
    }

    fn read(line: &Line, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Self> {
        let fields: Vec<_> = line.keyword().1.split(" : ").collect();
        let [name, base, endings, class, ref options @ ..] = fields[..] else {
            return Err(line.error("expected: derive NAME : BASE : ENDINGS : CLASS [: OPTIONS]"));
        };
        let (upos, feats) = first_word(base);
        let mut derivation = Self {
            name: name.into(),
            base_upos: upos.into(),
            base_feats: features(feats).map(|(name, value)| (name.into(), value.into())).collect(),
            ..Self::default()
        };
        for option in options.iter().flat_map(|options| options.split_whitespace()) {
            match option.split_once('=').unwrap_or((option, "")) {
                ("conversion", "") => derivation.conversion = true,
                ("guessed-base", "") => derivation.guessed_base = true,
                ("after", name) => derivation.after.push(name.to_owned()),
                _ => return Err(line.error(format!("unknown option {option:?}"))),
            }
        }
        let class = paradigms.class(class).map_err(|cause| line.error(cause))?;
        for (base, lemma) in line.rewrites(endings)? {
            // The mark stands for the stem.
            for (form, feats) in paradigms.inflect(&class, &format!("~{lemma}")) {
                let tag = tagset.intern(&class.pos, feats, &form, "").map_err(|cause| line.error(cause))?;
                let form = form.trim_start_matches('~').to_owned();
                let (base_key, form_key) = (text::fold(&base), text::fold(&form));
                derivation.steps.push(Step { base: base.clone(), lemma: lemma.clone(), form, base_key, form_key, tag });
            }
        }
        Ok(derivation)
    }
}

/// Letters that another norm spells differently.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Respelling {
    pub old: String,
    pub new: String,
    /// The [`byte_set`] of `old`.
    pub bytes: u64,
}

/// A bit for each byte of `text`, modulo 64. A word that lacks one of a part's bits does not have that part.
pub fn byte_set(text: &str) -> u64 {
    text.bytes().fold(0, |set, byte| set | 1 << (byte % 64))
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Affixes {
    pub derivations: Vec<Derivation>,
    /// By the [`ending_code`] of each step's last bytes: the derivations and steps that may make a word with that ending.
    by_ending: StableMap<u32, Vec<(u32, u32)>>,
    pub unstress: Vec<(String, String)>,
    /// The bases whose lemma must begin the lemma of what is derived from them.
    pub keep_lemma: AnyFeature,
    /// Accented letters that a spelling reform made plain.
    pub dropped: String,
    /// Folded.
    pub prefixes: Vec<String>,
    pub respellings: Vec<Respelling>,
    pub digit_accents: Vec<(String, String)>,
}

impl Affixes {
    pub fn compile(sources: &Sources, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Self> {
        let mut affixes = Self::default();
        for line in sources.lines_with_defaults("derivations.txt")? {
            match line.keyword() {
                ("derive", _) => affixes.derivations.push(Derivation::read(&line, paradigms, tagset)?),
                ("unstress", rest) => affixes.unstress.extend(line.rewrites(rest)?),
                ("keep-lemma", _) => affixes.keep_lemma.read(&line)?,
                ("dropped", rest) => affixes.dropped.extend(rest.split_whitespace()),
                ("prefixes", rest) => affixes.prefixes.extend(rest.split_whitespace().map(text::fold)),
                ("respell", rest) => {
                    affixes.respellings.extend(line.rewrites(rest)?.into_iter().map(|(old, new)| Respelling {
                        bytes: byte_set(&old),
                        old,
                        new,
                    }))
                }
                ("digits", rest) => affixes.digit_accents.extend(line.rewrites(rest)?),
                _ => {
                    return Err(
                        line.unknown_keyword("derive, unstress, keep-lemma, dropped, prefixes, respell or digits")
                    );
                }
            }
        }
        let numbered = (0..).zip(&affixes.derivations);
        let steps = numbered.flat_map(|(index, own)| (0..).zip(&own.steps).map(move |(at, step)| ((index, at), step)));
        let endings: Vec<_> = steps.map(|(place, step)| (place, last_bytes(&step.form_key, INDEXED))).collect();
        for &(_, ending) in &endings {
            let fitting = || endings.iter().filter(|other| ending.ends_with(other.1)).map(|other| other.0).collect();
            affixes.by_ending.entry(ending_code(ending)).or_insert_with(fitting);
        }
        Ok(affixes)
    }

    /// The steps whose form the folded `key` ends in, each with its derivation and that one's index.
    pub fn steps_for<'a>(&'a self, key: &'a str) -> impl Iterator<Item = (usize, &'a Derivation, &'a Step)> {
        let steps = (0..=INDEXED).rev().find_map(|length| self.by_ending.get(&ending_code(last_bytes(key, length))));
        let steps = steps.map_or(&[][..], Vec::as_slice).iter().map(|&(index, at)| {
            let derivation = &self.derivations[index as usize];
            (index as usize, derivation, &derivation.steps[at as usize])
        });
        steps.filter(|(.., step)| step.form_key.len() <= INDEXED || key.ends_with(&step.form_key))
    }
}

/// How many of their last bytes the steps are indexed by.
const INDEXED: usize = 3;

fn last_bytes(word: &str, count: usize) -> &[u8] {
    &word.as_bytes()[word.len().saturating_sub(count)..]
}

/// Up to [`INDEXED`] bytes as a number.
fn ending_code(ending: &[u8]) -> u32 {
    ending.iter().fold(1, |code, &byte| code << 8 | u32::from(byte))
}

/// The limits on what the ending tables may guess.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Guessing {
    open: Vec<String>,
    lemma_endings: Vec<(String, Vec<String>)>,
    vowels: String,
}

impl Guessing {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut guessing = Self::default();
        for line in sources.lines("lexicon", "endings.txt")? {
            match line.keyword() {
                ("open", rest) => guessing.open.extend(words(rest)),
                ("vowels", rest) => guessing.vowels.extend(rest.split_whitespace()),
                ("lemma", rest) => {
                    let (upos, endings) = first_word(rest);
                    guessing.lemma_endings.push((upos.to_owned(), words(endings).collect()));
                }
                _ => return Err(line.unknown_keyword("open, lemma or vowels")),
            }
        }
        if guessing.open.is_empty() {
            guessing.open = words("NOUN ADJ VERB ADV").collect();
        }
        Ok(guessing)
    }

    pub fn is_open(&self, upos: &str) -> bool {
        self.open.iter().any(|open| open == upos)
    }

    pub fn is_vowel(&self, letter: char) -> bool {
        self.vowels.is_empty() || self.vowels.contains(letter)
    }

    /// Whether a word of the class `upos` could have this lemma.
    pub fn is_possible(&self, upos: &str, lemma: &str) -> bool {
        let has_vowel = |stem: &str| self.vowels.is_empty() || stem.chars().any(|c| self.vowels.contains(c));
        match self.lemma_endings.iter().find(|(class, _)| class == upos) {
            Some((_, endings)) => endings.iter().filter_map(|ending| lemma.strip_suffix(ending)).any(has_vowel),
            None => has_vowel(lemma),
        }
    }
}
