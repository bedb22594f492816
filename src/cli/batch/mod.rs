//! `linga batch`, and all that `linga index` shares with it.

mod destination;
mod output;
mod partial;
mod run;

use std::path::PathBuf;

use super::Outcome;
use super::args::{Common, Tagging, named};
use crate::base::error::Result;
use crate::io::formats::{FieldFormat, Unit};
use crate::tools::batch::{BatchFormat, BatchJob, BatchRequest, Column, Product};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    corpus: Corpus,
    /// What to write for each record
    #[arg(long, value_enum, default_value = "json")]
    format: BatchFormat,
    /// For csv and tsv: the columns, with commas between [default: id to confidence; field only if there are several]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = named::<Column>())]
    columns: Vec<Column>,
    /// For csv and tsv: put no apostrophe before a cell that a spreadsheet would take for a formula
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    tagging: Tagging,
}

#[derive(clap::Args)]
pub struct Corpus {
    /// JSON, JSON Lines, CSV or TSV; plain, gzip or zstd; - is standard input
    #[arg(value_name = "IN", default_value = "-")]
    files: Vec<PathBuf>,
    /// Write to this file, which gets its name only when it is complete; .gz and .zst are compressed
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Continue an interrupted run. Give the same input and options
    #[arg(long, requires = "output")]
    resume: bool,
    /// The field or column with the text: a name, or a path such as body.parts.0.text (repeatable)
    #[arg(long, value_name = "PATH", default_value = "text")]
    field: Vec<String>,
    /// For the formats that do not keep the record, and for bulk: the field or column with its id [default: id]
    #[arg(long, value_name = "PATH")]
    pub id_field: Option<String>,
    /// The records are the array at this path, such as reviews or data.*.paragraphs
    #[arg(long, value_name = "PATH")]
    records: Option<String>,
    /// The format of the text in that field
    #[arg(long, value_name = "FORMAT", value_parser = named::<FieldFormat>(), default_value = "text")]
    input: FieldFormat,
    /// The name of the added field [default: sentences, terms or descriptors]
    #[arg(long, value_name = "NAME")]
    pub into: Option<String>,
    /// Reject a record that is larger than this
    #[arg(long, value_name = "BYTES", default_value_t = 64 << 20)]
    max_record_bytes: usize,
    /// Reject a record that nests deeper than this
    #[arg(long, value_name = "N", default_value_t = BatchJob::MAX_DEPTH)]
    max_depth: usize,
    /// Show no progress bar
    #[arg(short, long)]
    quiet: bool,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let Args { corpus, format, columns, exact, tagging } = args;
    let request = BatchRequest {
        format: *format,
        options: tagging.options(),
        id_field: corpus.id_field.clone(),
        columns: columns.clone(),
        exact: *exact,
        has_into: corpus.into.is_some(),
        has_several_fields: corpus.field.len() > 1,
    };
    corpus.run(request.product()?, tagging.offsets, false, common)
}

impl Corpus {
    /// Adds `product` to each record. If `sums_up`, a line with the collection's descriptors comes last.
    pub fn run(&self, product: Product, unit: Unit, sums_up: bool, common: &Common) -> Result<Outcome> {
        let usual = BatchJob::new(product).on_fields(self.field.clone())?;
        let (into, requires_id) = (self.into.clone().unwrap_or_else(|| usual.into.clone()), self.id_field.is_some());
        let job = BatchJob { into, requires_id, input: self.input, unit, max_depth: self.max_depth, ..usual };
        destination::check(self, &job.product, common)?;
        run::Run::new(self, job, sums_up).all(common)
    }
}
