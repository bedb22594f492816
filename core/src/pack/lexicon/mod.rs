//! The `lexicon/` folder, compiled.

pub mod affixes;
mod columns;
pub mod conventions;
pub mod counts;
pub mod joins;
pub mod layer;
pub mod paradigm;
pub mod typing;
pub mod words;

use serde::{Deserialize, Serialize};

use self::affixes::{Affixes, Guessing};
use self::columns::Columns;
use self::conventions::Conventions;
use self::counts::Counts;
use self::joins::Joins;
use self::layer::Layer;
use self::paradigm::Paradigms;
use self::typing::Typing;
use self::words::WordForm;
use super::jspell::Supplements;
use super::source::{File, Sources};
use super::table::Table;
use super::tagset::Tagset;
use crate::base::error::Result;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Lexicon {
    pub written: Layer,
    pub learned: Layer,
    /// A user's entries, which replace all other readings of their forms.
    pub user: Layer,
    #[serde(skip)]
    pub supplements: Supplements,
    pub counts: Counts,
    pub affixes: Affixes,
    pub guessing: Guessing,
    pub joins: Joins,
    columns: Columns,
    pub conventions: Conventions,
    pub typing: Typing,
    /// The word classes of forms, which only a compiled file has. See `lookup/class_table.rs`.
    pub classes: Table,
}

impl Lexicon {
    pub fn compile(sources: &Sources, tagset: &mut Tagset) -> Result<Self> {
        let paradigms = Paradigms::compile(sources)?;
        let mut lexicon =
            Self { guessing: Guessing::compile(sources)?, joins: Joins::compile(sources)?, ..Self::default() };
        lexicon.columns = Columns::compile(sources)?;
        lexicon.conventions = Conventions::compile(sources)?;
        lexicon.typing = Typing::compile(sources)?;
        lexicon.written = lexicon.layer(word_lists(sources, false), &paradigms, tagset)?;
        lexicon.affixes = Affixes::compile(sources, &paradigms, tagset)?;
        lexicon.load_learned(sources, &paradigms, tagset)?;
        Ok(lexicon)
    }

    /// Replaces the learned words and counts with those of `sources`.
    pub fn load_learned(&mut self, sources: &Sources, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<()> {
        self.learned = self.layer(word_lists(sources, true), paradigms, tagset)?;
        self.counts = Counts::compile(sources, tagset)?;
        self.classes = Table::default();
        Ok(())
    }

    /// The forms of all the words that `sources` list, some more than once.
    pub fn listed_forms(&self, sources: &Sources, tagset: &Tagset) -> Result<Vec<String>> {
        let files = [false, true].into_iter().flat_map(|learned| word_lists(sources, learned)).collect();
        let words = self.words(files, &Paradigms::compile(sources)?, &mut tagset.clone())?;
        Ok(words.into_iter().map(|word| word.form).collect())
    }

    pub fn layer(&self, files: Vec<File>, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Layer> {
        Ok(Layer::new(&self.words(files, paradigms, tagset)?, &self.guessing, tagset))
    }

    fn words(&self, files: Vec<File>, paradigms: &Paradigms, tagset: &mut Tagset) -> Result<Vec<WordForm>> {
        let mut all = Vec::new();
        for file in files {
            all.extend(words::read(file, paradigms, &self.columns, tagset)?);
        }
        Ok(all)
    }
}

fn word_lists(sources: &Sources, learned: bool) -> Vec<File<'_>> {
    let all = [".lex", ".tsv"].into_iter().flat_map(|ending| sources.select("lexicon", ending));
    all.filter(|file| file.is_learned() == learned).collect()
}
