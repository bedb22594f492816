//! Parses a line and writes its derivations, as PEN's trees or as JSON.

use std::io::{self, Write};

use serde_json::json;

use super::grammar::{Grammar, SymbolId};
use super::tree::{NodeKind, Tree};
use super::{Budget, Phrase, TooLarge, parse};
use crate::api::worker::Worker;
use crate::base::text::{lower, printable};

/// How many derivations of a line are listed, unless a limit is given.
pub const DEFAULT_LIMIT: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Format {
    Tree,
    Json,
}

pub struct ParseJob<'a> {
    pub grammar: &'a Grammar,
    pub fewest: Option<SymbolId>,
    /// How many derivations to list, instead of the best alone.
    pub all: Option<usize>,
    pub format: Format,
}

impl ParseJob<'_> {
    /// Writes the result for one line. It is well formed even if the line is refused.
    pub fn run(&self, worker: &mut Worker, line: &str, out: &mut impl Write) -> io::Result<Result<(), TooLarge>> {
        let written = Phrase::with(worker, line, |phrase| {
            let forest = parse(self.grammar, phrase, &mut Budget::default())?;
            let best = forest.best(self.fewest)?;
            let trees: Box<dyn Iterator<Item = _>> = match self.all {
                Some(limit) => Box::new(forest.all().take(limit)),
                None => Box::new(best.clone().map(Ok).into_iter()),
            };
            Ok(self.write(phrase, line, &forest.count().to_string(), trees, best.as_ref(), out))
        });
        written.and_then(|written| written).unwrap_or_else(|refusal| {
            match self.format {
                Format::Tree => writeln!(out, "# refused: {refusal}\n")?,
                Format::Json => writeln!(out, "{{\"error\":{}}}", error(refusal))?,
            }
            Ok(Err(refusal))
        })
    }

    fn write(
        &self,
        phrase: &Phrase,
        line: &str,
        count: &str,
        trees: impl Iterator<Item = Result<Tree, TooLarge>>,
        mut best: Option<&Tree>,
        out: &mut impl Write,
    ) -> io::Result<Result<(), TooLarge>> {
        match self.format {
            Format::Tree => writeln!(out, "# text = {}\n# count = {count}", printable(line.trim()))?,
            Format::Json => write!(out, "{{\"count\":{count},\"derivations\":[")?,
        }
        let mut refused = None;
        let trees = trees.map_while(|tree| tree.map_err(|refusal| refused = Some(refusal)).ok());
        for (at, tree) in trees.enumerate() {
            // A rule that is written twice gives equal trees, and only one is the best.
            let is_best = best.take_if(|best| **best == tree).is_some();
            match self.format {
                Format::Tree => self.write_tree(phrase, &tree, at + 1, is_best, out)?,
                Format::Json => {
                    out.write_all(if at > 0 { b"," } else { b"" })?;
                    self.write_json(phrase, &tree, is_best, out)?;
                }
            }
        }
        match (self.format, refused) {
            (Format::Tree, None) => writeln!(out)?,
            (Format::Tree, Some(refusal)) => writeln!(out, "# refused: {refusal}\n")?,
            (Format::Json, None) => writeln!(out, "]}}")?,
            (Format::Json, Some(refusal)) => writeln!(out, "],\"error\":{}}}", error(refusal))?,
        }
        Ok(refused.map_or(Ok(()), Err))
    }

    fn write_tree(
        &self,
        phrase: &Phrase,
        tree: &Tree,
        number: usize,
        best: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        match self.all {
            Some(_) => write!(out, "# derivation {number}{}", if best { " (best)" } else { "" })?,
            None => write!(out, "# best")?,
        }
        write!(out, ": weight = {}", tree.weight())?;
        if let Some(symbol) = self.fewest {
            write!(out, ", {} = {}", self.grammar.name(symbol), tree.nodes(symbol))?;
        }
        writeln!(out)?;
        tree.branches.iter().try_for_each(|branch| {
            let indent = "  ".repeat(branch.depth);
            match branch.kind {
                NodeKind::Symbol { symbol, .. } => writeln!(out, "{indent}[{}]", self.grammar.name(symbol)),
                NodeKind::Leaf(_) => {
                    writeln!(out, "{indent}> [{}]", printable(&lower(&phrase.form(branch.words.clone()))))
                }
            }
        })
    }

    fn write_json(&self, phrase: &Phrase, tree: &Tree, best: bool, out: &mut impl Write) -> io::Result<()> {
        write!(out, "{{\"best\":{best},\"weight\":{},", tree.weight())?;
        if let Some(symbol) = self.fewest {
            write!(out, "\"nodes\":{},", tree.nodes(symbol))?;
        }
        write!(out, "\"tree\":")?;
        for (at, branch) in tree.branches.iter().enumerate() {
            match branch.kind {
                NodeKind::Symbol { symbol, weight } => {
                    let name = json!(self.grammar.name(symbol));
                    write!(out, "{{\"symbol\":{name},\"weight\":{weight},\"children\":[")?;
                }
                NodeKind::Leaf(terminal) => {
                    let reading = phrase.reading(&self.grammar.terminals[terminal], branch.words.start);
                    let form = phrase.form(branch.words.clone());
                    let [form, lemma, category] = [&form, reading.lemma(), reading.category()].map(|text| json!(text));
                    write!(out, "{{\"form\":{form},\"lemma\":{lemma},\"category\":{category}}}")?;
                    let next = tree.branches.get(at + 1).map(|next| next.depth);
                    let closing = "]}".repeat(branch.depth - next.unwrap_or(0));
                    write!(out, "{closing}{}", if next.is_some() { "," } else { "" })?;
                }
            }
        }
        write!(out, "}}")
    }
}

fn error(refusal: TooLarge) -> serde_json::Value {
    json!({"code": "too_large", "message": refusal.to_string()})
}
