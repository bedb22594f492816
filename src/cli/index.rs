//! `linga index`.

use super::Outcome;
use super::args::{Common, named};
use super::batch::Corpus;
use crate::base::error::Result;
use crate::io::formats::Unit;
use crate::tools::batch::Product;
use crate::tools::index::TermOptions;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// Lemmas and stems of content words, with offsets and positions
    Terms,
    /// Nouns and noun groups, with frequencies
    Descriptors,
    /// Lines for the _bulk API of Elasticsearch and OpenSearch
    Bulk,
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    corpus: Corpus,
    /// What to add to each record
    #[arg(long, value_enum, default_value = "terms")]
    format: Format,
    /// Leave out the stem that follows each lemma
    #[arg(long)]
    lemmas_only: bool,
    /// Leave lemmas their accents
    #[arg(long)]
    keep_accents: bool,
    /// The texts are queries: keep a function word that might be a noun, a name or an adjective
    #[arg(long)]
    query: bool,
    /// What offsets count
    #[arg(long, value_name = "UNIT", value_parser = named::<Unit>(), default_value = "chars")]
    offsets: Unit,
    /// For descriptors: leave out the last line, which sums up the collection
    #[arg(long)]
    no_collection: bool,
    /// For bulk: the index that each action names
    #[arg(long, value_name = "NAME")]
    index: Option<String>,
    /// For bulk: the field that gives _id, in the records that have it
    #[arg(long, value_name = "PATH", default_value = "id")]
    id_field: String,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let options = TermOptions { lemmas_only: args.lemmas_only, keep_accents: args.keep_accents, query: args.query };
    let product = match args.format {
        Format::Terms => Product::Terms(options),
        Format::Descriptors => Product::Descriptors,
        Format::Bulk => Product::Bulk { options, index: args.index.clone(), id_field: args.id_field.clone() },
    };
    args.corpus.run(product, args.offsets, args.format == Format::Descriptors && !args.no_collection, common)
}
