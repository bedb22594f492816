//! `linga index`.

use std::io::Write;
use std::path::Path;

use super::Outcome;
use super::args::{Common, named};
use super::batch::Corpus;
use crate::base::error::{Error, Result};
use crate::files::read_file;
use crate::io::formats::Unit;
use crate::tools::batch::{IndexFormat, IndexRequest};
use crate::tools::index::{KeptWords, Match, Stems, TermOptions, elasticsearch};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    corpus: Corpus,
    /// What to write for each record
    #[arg(long, value_enum, default_value = "terms")]
    format: IndexFormat,
    /// How related words are joined: by the first six letters of the lemma, or by word family (better for a new index)
    #[arg(long, value_name = "KIND", value_parser = named::<Stems>(), default_value = "prefix")]
    stems: Stems,
    /// Give only lemmas, and no stems, so that related words do not match
    #[arg(long)]
    lemmas_only: bool,
    /// Keep the accents in lemmas
    #[arg(long)]
    keep_accents: bool,
    /// Function words that give terms too: a list such as não,sem,com, or a file of words
    #[arg(long, value_name = "WORDS")]
    keep: Vec<String>,
    /// The texts are queries: keep a function word that might be a noun, a name or an adjective
    #[arg(long)]
    query: bool,
    /// With --query: whether a document must have any of the words, all of them, or the phrase [default: any]
    #[arg(long = "match", value_name = "WORDS", value_parser = named::<Match>())]
    wanted: Option<Match>,
    /// The unit of start and end: characters, UTF-8 bytes, or UTF-16 units as in JavaScript
    #[arg(long, value_name = "UNIT", value_parser = named::<Unit>(), default_value = "chars")]
    offsets: Unit,
    /// For descriptors: leave out the last line, which sums up the collection
    #[arg(long)]
    no_collection: bool,
    /// For bulk: the index that each action names
    #[arg(long, value_name = "NAME")]
    index: Option<String>,
    /// For bulk: keep positions, for phrase queries. With --query, write the body of a _search request
    #[arg(long)]
    positions: bool,
    /// Print the settings and the mapping that create an index for bulk lines, and read nothing
    #[arg(long, conflicts_with_all = ["files", "output"])]
    mapping: bool,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let &Args { format, stems, lemmas_only, keep_accents, query, wanted, positions, .. } = args;
    if args.mapping {
        let mapping = elasticsearch::mapping(args.corpus.into.as_deref().unwrap_or("terms"));
        writeln!(std::io::stdout(), "{mapping:#}").map_err(Error::io("standard output"))?;
        return Ok(Outcome::with_findings(false));
    }
    let options = TermOptions { lemmas_only, keep_accents, query, stems };
    let (index, id_field) = (args.index.clone(), args.corpus.id_field.clone().unwrap_or("id".into()));
    let keep = KeptWords::new(args.keep.iter().map(|value| words_to_keep(value)).collect::<Result<Vec<_>>>()?)?;
    let product = IndexRequest { format, options, keep, index, id_field, positions, wanted }.product()?;
    args.corpus.run(product, args.offsets, format == IndexFormat::Descriptors && !args.no_collection, common)
}

/// A value of `--keep`, or the lines less the comments of the file that it names. No word has a stop or a slash.
fn words_to_keep(value: &str) -> Result<String> {
    let path = Path::new(value);
    if !value.contains(['.', '/', '\\']) && !path.is_file() {
        return Ok(value.to_owned());
    }
    Ok(read_file(path)?.lines().filter_map(|line| line.split('#').next()).collect::<Vec<_>>().join("\n"))
}
