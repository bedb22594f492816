//! `linga mark`.

use std::io::{BufWriter, IsTerminal};
use std::path::PathBuf;

use super::args::{Common, named};
use super::{Outcome, STDOUT};
use crate::base::error::{Error, Result};
use crate::io::chunks::Chunk;
use crate::io::formats::{InputFormat, Unit};
use crate::io::parallel;
use crate::io::stream::Output;
use crate::tools::mark::{Budget, Grammar, MarkJob, Style};

#[derive(clap::Args)]
pub struct Args {
    /// The ParseEst grammar
    #[arg(value_name = "GRAMMAR.xml")]
    grammar: PathBuf,
    /// The files to mark; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The input's format; the tags in conllu and cg are used as they are
    #[arg(long, value_name = "FORMAT", value_parser = named::<InputFormat>(), default_value = "text")]
    input: InputFormat,
    /// The output's format [default: brackets on a terminal, else json]
    #[arg(long, value_parser = named::<Style>())]
    format: Option<Style>,
    /// The unit of start and end: characters, UTF-8 bytes, or UTF-16 units as in JavaScript
    #[arg(long, value_name = "UNIT", value_parser = named::<Unit>(), default_value = "chars")]
    offsets: Unit,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let grammar = Grammar::load(&args.grammar, &tagger.pack.tagset)?;
    let stdout = std::io::stdout();
    let style = args.format.unwrap_or(if stdout.is_terminal() { Style::Brackets } else { Style::Json });
    let job = MarkJob { grammar: &grammar, input: args.input, style, unit: args.offsets };
    let mut output = Output::new(BufWriter::new(stdout.lock()), style.frame());
    parallel::ordered(
        common.threads(),
        common.chunks(&args.files, job.input, job.unit, &tagger),
        || tagger.worker(),
        |worker, chunk: Result<Chunk>| job.mark(worker, &chunk?, &Budget::unlimited()),
        |marked| output.write(&marked?).map_err(Error::io(STDOUT)),
    )?;
    output.finish().map(|_| Outcome::Done).map_err(Error::io(STDOUT))
}
