//! Checks where the output is to go, before any of it is written.

use std::path::Path;

use same_file::Handle;

use super::Corpus;
use super::partial::files_of;
use crate::base::error::{Error, Result};
use crate::cli::args::{Common, STDIN};
use crate::cli::report;
use crate::files::compression::Compression;
use crate::tools::batch::{BatchFormat, Product};

/// The endings of files that linga cannot write.
const FOREIGN: [&str; 12] =
    ["parquet", "pq", "arrow", "feather", "orc", "avro", "xlsx", "xls", "ods", "sqlite", "db", "xml"];

/// Refuses an output that is also an input, and warns of a name that promises another format.
pub fn check(corpus: &Corpus, product: &Product, common: &Common) -> Result<()> {
    let output = corpus.output.as_deref().filter(|&path| path != Path::new("-"));
    let written: Vec<_> = match output {
        Some(path) => files_of(path).iter().filter_map(|path| regular_file(path)).collect(),
        None => Handle::stdout().ok().filter(is_regular).into_iter().collect(),
    };
    for path in corpus.files.iter().chain(&common.dictionary).chain(&common.rules).chain(&common.pack) {
        let (read, name) = match path.to_str() {
            Some("-") => (Handle::stdin().ok(), STDIN.into()),
            _ => (regular_file(path), path.to_string_lossy()),
        };
        if read.is_some_and(|read| written.contains(&read)) {
            return Err(Error::Invalid(format!("{name} is both an input and the output; write to another file")));
        }
    }
    if let Some((path, mismatch)) = output.and_then(|path| Some((path, mismatch(path, product)?))) {
        report(&format!("warning: {}: {mismatch}", path.display()));
    }
    Ok(())
}

/// Opening a named pipe would wait for its other end.
fn regular_file(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok()).flatten()
}

fn is_regular(handle: &Handle) -> bool {
    handle.as_file().metadata().is_ok_and(|file| file.is_file())
}

/// What to tell the user, if the ending of `path` is that of another format.
fn mismatch(path: &Path, product: &Product) -> Option<String> {
    let plain = if Compression::of(path) == Compression::None { path } else { Path::new(path.file_stem()?) };
    let ending = plain.extension()?.to_str()?.to_ascii_lowercase();
    let promised = match &*ending {
        "json" | "jsonl" | "ndjson" => "json",
        "conll" => "conllu",
        known @ ("csv" | "tsv" | "conllu") => known,
        other => FOREIGN.into_iter().find(|&name| name == other)?,
    };
    let (format, name) = match product {
        Product::Rows(rows) if rows.format == BatchFormat::Csv => ("csv", "CSV"),
        Product::Rows(rows) if rows.format == BatchFormat::Tsv => ("tsv", "TSV"),
        Product::Rows(_) => ("conllu", "CoNLL-U"),
        Product::Tsvector { .. } | Product::Tsquery(..) => ("tsv", "text for PostgreSQL"),
        _ => ("json", "JSON Lines"),
    };
    let cure = match product {
        Product::Sentences(_) | Product::Rows(_) if !FOREIGN.contains(&promised) => format!("give --format {promised}"),
        _ => "no --format writes such a file".to_owned(),
    };
    (promised != format).then(|| format!("the name ends in .{ending}, but the output is {name}; {cure}"))
}
