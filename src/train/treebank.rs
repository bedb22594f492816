//! A treebank: sentences with the right answers.

use std::path::Path;

use crate::base::error::{Error, Result};
use crate::base::text;
#[cfg(not(feature = "cli"))]
use crate::files::read_file;
use crate::io::chunks::Chunk;
use crate::io::formats::conllu;
use crate::pack::tagset::{UPOS, feature, features};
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
    /// In model-labelled text, if the model was in doubt: its runner-up UPOS, and the probability left for that.
    pub runner_up: Option<(&'static str, f32)>,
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
        let word = |&(at, [_, form, lemma, upos, _, feats, .., misc]): &(usize, [&str; 10])| {
            let fault = |cause| Error::Syntax { file: chunk.name.clone(), line: block.line + at, cause };
            let upos = universal(upos).map_err(fault)?;
            let mut kept: Vec<_> =
                features(feats).filter(|(name, value)| UNIVERSAL.contains(name) && is_plain_value(value)).collect();
            kept.sort_by_key(|(name, _)| name.to_lowercase());
            Ok(GoldWord {
                lemma: if lemma == "_" && form != "_" { String::new() } else { text::nfc(lemma.trim()).into_owned() },
                upos,
                feats: kept.iter().map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("|"),
                is_typo: feats.contains("Typo=Yes"),
                runner_up: runner_up(misc).map_err(fault)?,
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

fn universal(upos: &str) -> Result<&'static str, String> {
    UPOS.into_iter().find(|known| *known == upos).ok_or_else(|| format!("{upos:?} is not a universal part of speech"))
}

/// Reads `Alt=ADJ|P=0.80` from the column MISC.
fn runner_up(misc: &str) -> Result<Option<(&'static str, f32)>, String> {
    let (Some(upos), Some(figure)) = (feature(misc, "Alt"), feature(misc, "P")) else { return Ok(None) };
    let probability = figure.parse::<f32>().ok().filter(|probability| (0.0..=1.0).contains(probability));
    Ok(Some((universal(upos)?, 1.0 - probability.ok_or_else(|| format!("P={figure} is not a probability"))?)))
}

/// The text of a file that may be compressed.
#[cfg(feature = "cli")]
fn read_file(path: &Path) -> Result<String> {
    let bytes = std::fs::File::open(path).and_then(crate::files::compression::decompressed).map_err(Error::io(path))?;
    crate::files::decode::Decoder::new(bytes, path.display().to_string(), None).read_all()
}

fn is_plain_value(value: &str) -> bool {
    !value.is_empty() && value.chars().all(|c| c.is_ascii_alphanumeric() || c == ',')
}
