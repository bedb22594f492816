//! Relations between words, from dictionary definitions. `docs/relations.md` describes them.

pub mod definition;
pub mod ngrams;
pub mod scheme;
pub mod write;

use serde::Serialize;

use self::definition::Definition;
use self::scheme::{Scheme, shipped};
use crate::api::tagger::base_language;
use crate::api::worker::Worker;
use crate::base::error::{Error, Result};
use crate::base::text;
use crate::pack::{DEFAULT_LANG, Pack};
use crate::tools::parse::grammar::Grammar;
use crate::tools::parse::read::Reader;
use crate::tools::parse::tree::{Branch, NodeKind, Tree};
use crate::tools::parse::{Budget, MAX_BYTES, Phrase, TooLarge, parse};

/// The paper chooses the derivation with the fewest nodes of this symbol.
const UNKNOWN_TEXT: &str = "QUALQUERCOISA";
/// Below a relation's node, each node of this symbol is one related word.
const ENTITY: &str = "ENTIDADE";

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema))]
pub struct Triple {
    pub subject: String,
    pub relation: String,
    pub object: String,
}

pub struct Extractor {
    pub scheme: Scheme,
    /// Each with the classes of headword that it is for; with none, it is for all.
    grammars: Vec<(Grammar, Vec<String>)>,
}

impl Extractor {
    /// With the shipped grammars. Without `categories`, any word may fill their nouns, verbs and adjectives.
    pub fn shipped(pack: &Pack, categories: bool) -> Result<Self> {
        if base_language(&pack.lang) != DEFAULT_LANG {
            return Err(Error::Invalid(format!("the shipped grammars are for {DEFAULT_LANG:?}; name your own")));
        }
        let (scheme, reader) = (Scheme::shipped()?, Reader::new(pack)?);
        let include = |_: &str, name: &str| match name {
            "categories.pen" if !categories => shipped("no-categories.pen"),
            _ => shipped(name),
        };
        let read =
            |(name, classes): &(String, Vec<String>)| Ok((reader.read(&shipped(name)?, &include)?, classes.clone()));
        Ok(Self { grammars: scheme.grammars.iter().map(read).collect::<Result<_>>()?, scheme })
    }

    /// With a user's named grammars, and relations of theirs as [`Scheme::declare`] takes them.
    pub fn own(grammars: Vec<(String, Grammar)>, relations: &[String]) -> Result<Self> {
        let mut scheme = Scheme::shipped()?;
        relations.iter().try_for_each(|relation| scheme.declare(relation).map_err(Error::Invalid))?;
        for (name, grammar) in &grammars {
            if !grammar.symbols.iter().any(|symbol| scheme.relation(&symbol.name).is_some()) {
                let known = scheme.relation_names().join(", ");
                return Err(Error::Invalid(format!("{name}: no symbol is a relation; declare one, or use {known}")));
            }
        }
        Ok(Self { scheme, grammars: grammars.into_iter().map(|(_, grammar)| (grammar, Vec::new())).collect() })
    }

    /// The relations that `definition` states, each once.
    pub fn extract(
        &self,
        worker: &mut Worker,
        definition: &Definition,
        keep_inverse: bool,
    ) -> Result<Vec<Triple>, TooLarge> {
        if definition.word.len() + definition.definition.len() > MAX_BYTES {
            return Err(TooLarge::Bytes);
        }
        let class = self.scheme.class_of(definition, worker);
        let headword = text::nfc(definition.word.trim());
        let (mut triples, budget) = (Vec::new(), &mut Budget::default());
        for clause in definition.clauses() {
            for (name, word) in Phrase::with(worker, &clause, |phrase| self.related(phrase, &class, budget))?? {
                let (relation, subject, object) = match self.scheme.relation(name) {
                    Some(direct) if direct != name && !keep_inverse => (direct, headword.to_string(), word),
                    _ => (name, word, headword.to_string()),
                };
                let triple = Triple { subject, relation: relation.to_owned(), object };
                if triple.subject != triple.object && !triples.contains(&triple) {
                    triples.push(triple);
                }
            }
        }
        Ok(triples)
    }

    /// The words under the relations' nodes in each grammar's best derivation, with those nodes' names.
    fn related(&self, phrase: &Phrase, class: &str, budget: &mut Budget) -> Result<Vec<(&str, String)>, TooLarge> {
        let mut found = Vec::new();
        for (grammar, classes) in &self.grammars {
            if !classes.is_empty() && !classes.iter().any(|known| known == class) {
                continue;
            }
            let Some(tree) = parse(grammar, phrase, budget)?.best(grammar.symbol(UNKNOWN_TEXT).ok())? else { continue };
            let name = |branch: &Branch| match branch.kind {
                NodeKind::Symbol { symbol, .. } => grammar.name(symbol),
                NodeKind::Leaf(_) => "",
            };
            for (at, branch) in tree.branches.iter().enumerate() {
                if self.scheme.relation(name(branch)).is_none() {
                    continue;
                }
                let entities = tree.below(at).zip(at + 1..).filter(|(below, _)| name(below) == ENTITY);
                let mut nodes: Vec<_> = entities.map(|entity| entity.1).collect();
                if nodes.is_empty() {
                    nodes.push(at);
                }
                found.extend(nodes.into_iter().map(|node| (name(branch), word(grammar, phrase, &tree, node))));
            }
        }
        Ok(found)
    }
}

/// One word as its lemma, and several as they were written.
fn word(grammar: &Grammar, phrase: &Phrase, tree: &Tree, node: usize) -> String {
    let terminal = |branch: &Branch| if let NodeKind::Leaf(terminal) = branch.kind { Some(terminal) } else { None };
    let words = tree.branches[node].words.clone();
    match tree.below(node).filter_map(terminal).collect::<Vec<_>>()[..] {
        [terminal] => phrase.reading(&grammar.terminals[terminal], words.start).lemma().to_owned(),
        _ => text::nfc(&phrase.form(words)).into_owned(),
    }
}
