//! A treebank: sentences with the right answers.

use std::path::Path;

use crate::base::error::{Error, Result};
use crate::base::text;
use crate::files::read_file;
use crate::io::chunks::Chunk;
use crate::io::formats::conllu;
use crate::pack::tagset::{UPOS, features};
use crate::pipeline::pretokenized::PretokenizedSentence;

/// The features that the UD scorer compares. Others, such as `ExtPos` and `Typo`, are not a word's own.
const UNIVERSAL: [&str; 21] = [
    "Abbr", "Animacy", "Aspect", "Case", "Definite", "Degree", "Evident", "Foreign", "Gender", "Mood", "NumType",
    "Number", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex", "Tense", "VerbForm", "Voice",
];

#[derive(Clone, Debug)]
pub struct GoldWord {
    /// Empty if the treebank has none.
    pub lemma: String,
    pub upos: &'static str,
    pub feats: String,
    pub is_typo: bool,
}

#[derive(Clone, Debug)]
pub struct GoldSentence {
    pub given: PretokenizedSentence,
    pub words: Vec<GoldWord>,
    pub opens_paragraph: bool,
}

/// Ways to spoil a sentence's spelling as people do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Spelling {
    Original,
    Unaccented,
    /// Unaccented, and in capitals.
    Upper,
}

impl Spelling {
    pub fn apply(self, given: &PretokenizedSentence) -> PretokenizedSentence {
        let bare =
            |form: &str| Some(text::unaccent(form)).filter(|bare| !bare.is_empty()).unwrap_or_else(|| form.to_owned());
        match self {
            Self::Original => given.clone(),
            Self::Unaccented => given.map_forms(bare),
            Self::Upper => given.map_forms(|form| bare(form).to_uppercase()),
        }
    }
}

pub fn read(path: &Path) -> Result<Vec<GoldSentence>> {
    let chunk = Chunk::whole(read_file(path)?, &path.display().to_string(), None);
    let mut sentences = Vec::new();
    for block in conllu::read(&chunk) {
        let mut block = block?;
        // Each word must keep its place beside its answer, at every stage.
        block.given.has_whole_tokens = false;
        let word = |&(at, [_, form, lemma, upos, _, feats, ..]): &(usize, [&str; 10])| {
            let upos = UPOS.into_iter().find(|known| *known == upos).ok_or_else(|| Error::Syntax {
                file: chunk.name.clone(),
                line: block.line + at,
                cause: format!("{upos:?} is not a universal part of speech"),
            })?;
            let mut kept: Vec<_> =
                features(feats).filter(|(name, value)| UNIVERSAL.contains(name) && is_plain_value(value)).collect();
            kept.sort_by_key(|(name, _)| name.to_lowercase());
            Ok(GoldWord {
                lemma: if lemma == "_" && form != "_" { String::new() } else { text::nfc(lemma.trim()).into_owned() },
                upos,
                feats: kept.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("|"),
                is_typo: feats.contains("Typo=Yes"),
            })
        };
        let words = block.words.iter().map(word).collect::<Result<Vec<_>>>()?;
        if !words.is_empty() {
            let opens_paragraph =
                block.lines.iter().any(|line| line.starts_with("# newdoc") || line.starts_with("# newpar"));
            sentences.push(GoldSentence { given: block.given, words, opens_paragraph });
        }
    }
    if sentences.is_empty() {
        return Err(Error::Invalid(format!("{}: the treebank has no sentences", chunk.name)));
    }
    Ok(sentences)
}

fn is_plain_value(value: &str) -> bool {
    !value.is_empty() && value.chars().all(|c| c.is_ascii_alphanumeric() || c == ',')
}
