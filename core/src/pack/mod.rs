//! A pack: all that the tagger knows about a language, compiled from text files.

pub mod deferred;
pub mod grammar;
pub mod indexing;
pub mod jspell;
pub mod lexicon;
pub mod order;
pub mod perfect_hash;
pub mod segmentation;
pub mod source;
pub mod table;
pub mod tagset;
pub mod template;
pub mod weight_table;
pub mod weights;
pub mod wording;

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec;
use serde::{Deserialize, Serialize};

use self::deferred::Deferred;
use self::grammar::Grammar;
use self::grammar::checks::Checks;
use self::grammar::rule::Tier;
use self::indexing::Indexing;
use self::lexicon::Lexicon;
use self::lexicon::paradigm::Paradigms;
use self::order::{Order, Pairs};
use self::segmentation::Specials;
use self::source::{File, Sources};
use self::table::Bytes;
use self::tagset::Tagset;
use self::weights::Weights;
use self::wording::Wording;
use crate::base::error::Result;

/// The language of the default pack.
pub const DEFAULT_LANG: &str = "pt";

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Pack {
    pub lang: String,
    pub tagset: Tagset,
    pub specials: Specials,
    pub indexing: Indexing,
    pub lexicon: Lexicon,
    pub grammar: Grammar,
    pub checks: Deferred<Checks>,
    pub order: Deferred<Order>,
    pub pairs: Pairs,
    pub weights: Weights,
    /// For each of [`wording::LANGUAGES`].
    pub wordings: Deferred<Vec<Wording>>,
    /// The written files and the learned rules, for compiling a user's files and for learning. Each is compressed.
    /// A compiled file has them beside its image.
    #[serde(skip)]
    texts: Vec<(String, Bytes)>,
}

impl Pack {
    pub fn compile(sources: &Sources) -> Result<Self> {
        let mut tagset = Tagset::compile(sources)?;
        let lexicon = Lexicon::compile(sources, &mut tagset)?;
        let kept = sources.files.iter().filter(|(name, _)| is_kept(name));
        let (grammar, checks) = grammar::compile(sources, &[], &tagset)?;
        Ok(Self {
            lang: sources.lang.clone(),
            specials: segmentation::compile(sources)?,
            indexing: Indexing::compile(sources, &tagset)?,
            grammar,
            checks: checks.into(),
            order: Order::compile(sources, &tagset)?.into(),
            pairs: Pairs::compile(sources, &tagset)?,
            weights: Weights::compile(sources, &tagset)?,
            wordings: Wording::compile_all(sources)?.into(),
            texts: kept.map(|(name, text)| (name.clone(), Bytes(compress_to_vec(text.as_bytes(), 1).into()))).collect(),
            tagset,
            lexicon,
        })
    }

    /// Takes its texts from those of a compiled file.
    pub fn keep_texts(&mut self, texts: &[(&str, &'static [u8])]) {
        let kept = texts.iter().filter(|(name, _)| is_kept(name));
        self.texts = kept.map(|&(name, packed)| (name.to_owned(), Bytes(packed.into()))).collect();
    }

    /// The written files and the learned rules.
    pub fn sources(&self) -> Sources {
        self.some_sources(|_| true)
    }

    /// Those among them whose name is `wanted`.
    pub fn some_sources(&self, wanted: impl Fn(&str) -> bool) -> Sources {
        let text = |packed: &Bytes| String::from_utf8(decompress_to_vec(&packed.0).ok()?).ok();
        let files = self.texts.iter().filter(|(name, _)| wanted(name));
        let files = files.map(|(name, packed)| (name.clone(), text(packed).unwrap_or_default()));
        Sources { lang: self.lang.clone(), files: files.collect() }
    }

    /// Adds a user's dictionaries and rules. The pack's own rules stay as they were compiled,
    /// unless a dictionary brings a new value for their variables to take.
    pub fn customise(&mut self, dictionaries: Vec<File>, rules: &[File]) -> Result<()> {
        let sources = self.some_sources(|name| !name.starts_with("priorities") && !name.ends_with(".lex"));
        let values = |tagset: &Tagset| {
            tagset.tags.iter().flat_map(|tag| tagset::features(&tag.feats)).collect::<hashbrown::HashSet<_>>().len()
        };
        let before = values(&self.tagset);
        if !dictionaries.is_empty() {
            self.lexicon.user = self.lexicon.layer(dictionaries, &Paradigms::compile(&sources)?, &mut self.tagset)?;
        }
        let is_same = values(&self.tagset) == before;
        match grammar::compile_user(&sources, rules, &self.tagset)? {
            Some(own) if is_same => self.grammar.tiers[Tier::User as usize] = own,
            _ => {
                let (mut grammar, checks) = grammar::compile(&sources, rules, &self.tagset)?;
                if is_same {
                    grammar.tiers[Tier::Written as usize..]
                        .swap_with_slice(&mut self.grammar.tiers[Tier::Written as usize..]);
                }
                (self.grammar, self.checks) = (grammar, checks.into());
            }
        }
        Ok(())
    }
}

/// Whether a pack keeps the text of the file with this name.
fn is_kept(name: &str) -> bool {
    !source::is_learned(name) || name.starts_with("rules") || name.starts_with("neighbor-tables")
}
