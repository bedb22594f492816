//! The phrases that reasons are made of, and the names of categories and features, in each language of explanation.

use serde::{Deserialize, Serialize};

use super::source::Sources;
use super::table::StableMap;
use crate::base::error::Result;

/// The languages of explanation. Whatever has a text in each keeps them in this order.
pub const LANGUAGES: [&str; 2] = ["en", "pt"];

/// The lines `KEY = TEXT` of `tagsets/*/wording-LANGUAGE.txt`.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Wording {
    pub phrases: StableMap<String, String>,
    /// Each `features` line, in order: its features, and what they are called together.
    pub features: Vec<(Vec<String>, String)>,
}

impl Wording {
    pub fn compile_all(sources: &Sources) -> Result<Vec<Self>> {
        LANGUAGES.iter().map(|language| Self::compile(sources, language)).collect()
    }

    fn compile(sources: &Sources, language: &str) -> Result<Self> {
        let mut wording = Self::default();
        for line in sources.lines("tagsets", &format!("wording-{language}.txt"))? {
            let (key, text) = line.text.split_once(" =").ok_or_else(|| line.error("expected KEY = TEXT"))?;
            let (key, text) = (key.split_whitespace().collect::<Vec<_>>(), text.trim().to_owned());
            if let ["features", features @ ..] = &key[..] {
                wording.features.push((features.iter().map(|&feature| feature.to_owned()).collect(), text));
            } else if wording.phrases.insert(key.join(" "), text).is_some() {
                return Err(line.error("this key already has a text"));
            }
        }
        Ok(wording)
    }
}
