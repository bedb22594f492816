//! `linga relations` and `linga ngrams`.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use super::args::{Common, named};
use super::{Outcome, STDOUT, print, report};
use crate::base::error::{Error, Result};
use crate::files::lines::Lines;
use crate::io::parallel;
use crate::tools::parse::MAX_BYTES;
use crate::tools::parse::read::Reader;
use crate::tools::relations::Extractor;
use crate::tools::relations::definition::Definition;
use crate::tools::relations::ngrams::{Counter, Position};
use crate::tools::relations::scheme::Scheme;
use crate::tools::relations::write::{Format, Writer, write_row};

#[derive(clap::Args)]
pub struct RelationsArgs {
    /// Definitions, one a line: word<TAB>class<TAB>definition, JSON, or "word, class - definition"; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The output's format
    #[arg(long, value_parser = named::<Format>(), default_value = "tsv")]
    format: Format,
    /// Leave inverse relations as they are found (INCLUI, not PARTE_DE)
    #[arg(long)]
    keep_inverse: bool,
    /// Accept any word where the built-in grammars ask for a noun, verb or adjective
    #[arg(long, conflicts_with = "grammar")]
    no_categories: bool,
    /// Use this PEN grammar instead of the shipped ones (repeatable)
    #[arg(long, value_name = "FILE")]
    grammar: Vec<PathBuf>,
    /// Take this symbol of your grammars as a relation (repeatable)
    #[arg(long, value_name = "NAME[=INVERSE]", requires = "grammar")]
    relation: Vec<String>,
}

#[derive(clap::Args)]
pub struct NgramsArgs {
    /// Definitions, as `linga relations` reads them; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The word at which the n-grams begin: a number from 1, each (a table for each) or any (all together)
    #[arg(long, default_value = "1")]
    position: Position,
    /// Show only this class of headwords, such as NOUN or adj.
    #[arg(long)]
    class: Option<String>,
    /// The fewest words in an n-gram
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u8).range(1..=10))]
    shortest: u8,
    /// The most words in an n-gram
    #[arg(long, value_name = "N", default_value_t = 4, value_parser = clap::value_parser!(u8).range(1..=10))]
    longest: u8,
    /// The most rows in each table
    #[arg(long, value_name = "N", default_value_t = 10)]
    top: usize,
    /// Leave out rarer n-grams
    #[arg(long, value_name = "N", default_value_t = 2)]
    min_count: usize,
    /// List an n-gram even if the same word always follows it
    #[arg(long)]
    prefixes: bool,
    /// The output's format
    #[arg(long, value_parser = ["tsv", "json"], default_value = "tsv")]
    format: String,
}

/// A line of a file of definitions.
struct DefinitionLine {
    file: String,
    line: usize,
    text: String,
}

impl DefinitionLine {
    fn error(self, cause: String) -> Error {
        Error::Syntax { file: self.file, line: self.line, cause }
    }
}

fn records<'a>(files: &'a [PathBuf], common: &'a Common) -> impl Iterator<Item = Result<DefinitionLine>> + Send + 'a {
    files.iter().flat_map(|path| -> Box<dyn Iterator<Item = _> + Send> {
        match common.open(path) {
            Ok(decoder) => {
                let file = decoder.name.clone();
                let record = move |(line, text)| DefinitionLine { file: file.clone(), line, text };
                Box::new(Lines::new(decoder, MAX_BYTES).map(move |line| line.map(&record)))
            }
            Err(error) => Box::new(std::iter::once(Err(error))),
        }
    })
}

pub fn relations(args: &RelationsArgs, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let extractor = if args.grammar.is_empty() {
        Extractor::shipped(&tagger.pack, !args.no_categories)?
    } else {
        let reader = Reader::new(&tagger.pack)?;
        let grammars = args.grammar.iter().map(|path| Ok((path.display().to_string(), reader.file(path)?)));
        Extractor::own(grammars.collect::<Result<_>>()?, &args.relation)?
    };
    // As in `linga parse`, JSON on the command line is JSON Lines.
    let format = if args.format == Format::Json { Format::JsonLines } else { args.format };
    let mut writer = Writer::new(BufWriter::new(std::io::stdout().lock()), format).map_err(Error::io(STDOUT))?;
    let mut rejected = false;
    parallel::ordered(
        common.threads(),
        records(&args.files, common),
        || tagger.worker(),
        |worker, record| {
            let record = record?;
            let triples = Definition::read(&record.text, &extractor.scheme).and_then(|definition| {
                let Some(definition) = definition else { return Ok(Vec::new()) };
                let triples = extractor.extract(worker, &definition, args.keep_inverse);
                triples.map_err(|refusal| refusal.to_string())
            });
            Ok(triples.map_err(|cause| record.error(cause)))
        },
        |triples: Result<Result<Vec<_>>>| -> Result<()> {
            match triples? {
                Ok(triples) => triples.iter().try_for_each(|triple| writer.write(triple)).map_err(Error::io(STDOUT))?,
                Err(error) => {
                    report(&error);
                    rejected = true;
                }
            }
            Ok(())
        },
    )?;
    writer.finish().map(|()| Outcome::with_findings(rejected)).map_err(Error::io(STDOUT))
}

pub fn ngrams(args: &NgramsArgs, common: &Common) -> Result<Outcome> {
    if args.shortest > args.longest {
        return Err(Error::Invalid(format!("--shortest is more than --longest, which is {}", args.longest)));
    }
    let (tagger, scheme) = (common.tagger()?, Scheme::shipped()?);
    let class = |label: &str| {
        let upos = scheme.class(label).or(crate::pack::tagset::UPOS.into_iter().find(|upos| *upos == label));
        upos.ok_or_else(|| Error::Invalid(format!("unknown class {label:?}; give a UPOS, such as NOUN")))
    };
    let wanted = args.class.as_deref().map(class).transpose()?;
    let mut counter = Counter::new(args.shortest.into()..=args.longest.into(), args.position);
    let (mut worker, mut rejected) = (tagger.worker(), false);
    for record in records(&args.files, common) {
        let record = record?;
        match Definition::read(&record.text, &scheme) {
            Ok(Some(entry)) => counter.add(&tagger.pack, &scheme.class_of(&entry, &mut worker), &entry),
            Ok(None) => {}
            Err(cause) => {
                report(&record.error(cause));
                rejected = true;
            }
        }
    }
    let rows = counter.rows(args.top, args.min_count, args.prefixes);
    print(|out| {
        if args.format == "tsv" {
            writeln!(out, "class\tposition\tngram\tcount\ttotal")?;
        }
        for row in rows.filter(|row| wanted.is_none_or(|class| class == row.class)) {
            if args.format == "tsv" {
                let position = row.position.map_or("any".to_owned(), |at| at.to_string());
                write_row(out, &[row.class, &position, row.ngram, &row.count.to_string(), &row.total.to_string()])?;
            } else {
                writeln!(out, "{}", serde_json::to_string(&row)?)?;
            }
        }
        Ok(Outcome::with_findings(rejected))
    })
}
