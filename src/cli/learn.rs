//! `linga learn`.

use std::fs;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};

use super::Outcome;
use super::args::Common;
use crate::api::tagger;
use crate::base::error::{Error, Result};
use crate::files::read_file;
use crate::pack::DEFAULT_LANG;
use crate::pack::source::{Sources, is_learned};
use crate::train::learn;
use crate::train::treebank;

#[derive(clap::Args)]
pub struct Args {
    /// Treebanks in CoNLL-U. The pack follows the conventions of the first; the others add words and examples
    #[arg(value_name = "TREEBANK", required = true)]
    treebanks: Vec<PathBuf>,
    /// Model-labelled text in the first treebank's conventions, in CoNLL-U, perhaps compressed; it counts for less
    #[arg(long, value_name = "FILE")]
    silver: Vec<PathBuf>,
    /// Learn from only a tenth of the model-labelled text
    #[arg(long)]
    quick: bool,
    /// Also write the sentences that the learner altered to this file, as a treebank to try rules on with `linga eval`
    #[arg(long, value_name = "FILE")]
    write_altered: Option<PathBuf>,
    /// The folder to write. Its written files come from --pack, else from this folder, else from the built-in pack
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    if !common.dictionary.is_empty() || !common.rules.is_empty() {
        return Err(Error::Invalid(
            "learning uses only a pack's own files; copy yours into its lexicon or rules folder".into(),
        ));
    }
    let written = written_sources(args, common)?;
    let treebanks = args.treebanks.iter().map(|path| treebank::read(path)).collect::<Result<Vec<_>>>()?;
    let mut silver = Vec::new();
    for path in &args.silver {
        silver.extend(treebank::read(path)?.into_iter().step_by(if args.quick { 10 } else { 1 }));
    }
    fs::create_dir_all(&args.output).map_err(Error::io(&args.output))?;
    let style =
        ProgressStyle::with_template("{bar:30} {elapsed} {msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(learn::STEPS as u64).with_style(style);
    let step = |name| {
        bar.set_message(name);
        bar.inc(1);
    };
    let mut progress = learn::Progress { step: &step, altered: args.write_altered.as_ref().map(|_| String::new()) };
    let sources = learn::learn(written, learn::Evidence { treebanks, silver }, common.threads(), &mut progress);
    bar.finish_and_clear();
    if let (Some(path), Some(text), true) = (&args.write_altered, progress.altered, sources.is_ok()) {
        replace(path, &text).map_err(Error::io(path))?;
    }
    for (name, text) in &sources?.files {
        let path = args.output.join(name);
        if is_learned(name) || !path.exists() {
            replace(&path, text).map_err(Error::io(&path))?;
        }
    }
    Ok(Outcome::Done)
}

fn written_sources(args: &Args, common: &Common) -> Result<Sources> {
    let written = |mut sources: Sources| {
        sources.files.retain(|name, _| !is_learned(name));
        sources
    };
    let own = written(Sources::read(&args.output, &common.lang, read_file)?);
    match &common.pack {
        Some(dir) => {
            dir.read_dir().map_err(Error::io(dir))?;
            let mut sources = written(Sources::read(dir, &common.lang, read_file)?);
            // What the folder already has is never overwritten, so it is what the new pack will use.
            sources.files.extend(own.files);
            Ok(sources)
        }
        None if own.files.is_empty() && common.lang == DEFAULT_LANG => Ok(written(tagger::embedded().sources())),
        None => Ok(own),
    }
}

/// Writes a file whole or not at all.
fn replace(path: &Path, text: &str) -> std::io::Result<()> {
    path.parent().map(fs::create_dir_all).transpose()?;
    crate::files::atomic::write(path, text.as_bytes())
}
