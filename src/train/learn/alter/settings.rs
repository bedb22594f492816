//! Reads `alterations.txt`, which says how and how often the learner alters its text.

use super::fragments::Pattern;
use crate::base::error::Result;
use crate::pack::source::{AnyFeature, Line, Sources, words};

/// The share of sentences that an alteration is made in, and the share of their words that it is made on.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rate {
    pub sentences: f32,
    pub words: f32,
}

impl Rate {
    fn read(line: &Line) -> Result<Self> {
        let mut rate = Self { sentences: 1.0, words: 1.0 };
        for (name, share) in line.figures::<f32>(line.keyword().1)? {
            match name {
                _ if !(0.0..=1.0).contains(&share) => return Err(line.error(format!("{name} must be from 0 to 1"))),
                "sentences" => rate.sentences = share,
                "words" => rate.words = share,
                _ => return Err(line.error("expected sentences=SHARE or words=SHARE")),
            }
        }
        Ok(rate)
    }
}

/// By default nothing is altered.
#[derive(Debug, Default)]
pub struct Settings {
    pub accents: Rate,
    pub spellings: Rate,
    pub emphasis: Rate,
    pub lower: Rate,
    pub names: Rate,
    pub uncapitalised: Rate,
    pub unstopped: Rate,
    pub fragments: Rate,
    pub patterns: Vec<Pattern>,
    pub homographs: Rate,
    /// Groups of UPOS between which one lemma moves freely, so that it is no homograph of itself.
    pub alike: Vec<Vec<String>>,
    /// A word that mostly has one of these features is no homograph, and a reading that has one is not put in.
    pub never: AnyFeature,
    /// The lemmas whose place no other word can take.
    pub unique: Vec<String>,
}

impl Settings {
    pub fn read(sources: &Sources) -> Result<Self> {
        let mut settings = Self::default();
        for line in sources.lines("priorities", "alterations.txt")? {
            match line.keyword() {
                ("accents", _) => settings.accents = Rate::read(&line)?,
                ("spellings", _) => settings.spellings = Rate::read(&line)?,
                ("emphasis", _) => settings.emphasis = Rate::read(&line)?,
                ("lower", _) => settings.lower = Rate::read(&line)?,
                ("names", _) => settings.names = Rate::read(&line)?,
                ("uncapitalised", _) => settings.uncapitalised = Rate::read(&line)?,
                ("unstopped", _) => settings.unstopped = Rate::read(&line)?,
                ("fragments", _) => settings.fragments = Rate::read(&line)?,
                ("fragment", _) => settings.patterns.push(Pattern::read(&line)?),
                ("homographs", _) => settings.homographs = Rate::read(&line)?,
                ("alike", rest) => settings.alike.push(words(rest).collect()),
                ("never", _) => settings.never.read(&line)?,
                ("unique", rest) => settings.unique.extend(words(rest)),
                _ => {
                    return Err(line.unknown_keyword(
                        "accents, spellings, emphasis, lower, names, uncapitalised, unstopped, fragments, fragment, \
                         homographs, alike, never or unique",
                    ));
                }
            }
        }
        Ok(settings)
    }
}
