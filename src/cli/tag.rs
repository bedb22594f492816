//! `linga tag`.

use std::io::{BufWriter, ErrorKind, IsTerminal};
use std::path::PathBuf;

use super::args::{Common, Tagging, named};
use super::{Outcome, STDOUT};
use crate::base::error::{Error, Result};
use crate::io::chunks::Chunk;
use crate::io::formats::table::TableStyle;
use crate::io::formats::{Format, InputFormat};
use crate::io::parallel;
use crate::io::stream::{Output, TagJob, Tagged};

#[derive(clap::Args)]
pub struct Args {
    /// The files to tag; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// The input's format
    #[arg(long, value_name = "FORMAT", value_parser = named::<InputFormat>(), default_value = "text")]
    input: InputFormat,
    /// The output's format [default: table on a terminal, else conllu]
    #[arg(long, value_parser = named::<Format>())]
    format: Option<Format>,
    #[command(flatten)]
    tagging: Tagging,
    /// As --explain, and also list the heaviest contextual weights in the table
    #[arg(long)]
    weights: bool,
}

/// Fits standard output. `COLUMNS`, `NO_COLOR` and `CLICOLOR_FORCE` have their usual meanings.
fn table_style(weights: bool) -> TableStyle {
    let asked = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let width = asked.or(console::Term::stdout().size_checked().map(|(_, columns)| columns));
    TableStyle { width: width.unwrap_or(TableStyle::default().width), colour: console::colors_enabled(), weights }
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let stdout = std::io::stdout();
    let format = match args.format {
        None if !stdout.is_terminal() => Format::Conllu,
        None | Some(Format::Table(_)) => Format::Table(table_style(args.weights)),
        Some(format) => format,
    };
    let mut options = args.tagging.options();
    options.explain |= args.weights;
    let job = TagJob { input: args.input, format, unit: args.tagging.offsets, options };
    let chunks = common.chunks(&args.files, job.input, job.unit, &tagger);
    let mut output = Output::new(BufWriter::with_capacity(1 << 16, stdout.lock()), format);
    let mut write = |tagged: &Tagged| output.write(tagged).map_err(Error::io(STDOUT));
    if common.threads() == 1 {
        let mut worker = tagger.worker();
        chunks.into_iter().try_for_each(|chunk| job.stream(&mut worker, &chunk?, &mut write))?;
        // The process is about to end, which frees the worker's tables sooner.
        std::mem::forget(worker);
    } else {
        parallel::ordered_in_parts(
            common.threads(),
            chunks,
            || tagger.worker(),
            |worker, chunk: Result<Chunk>, pass_on| {
                let spill = |part| if pass_on(Ok(part)) { Ok(()) } else { Err(ErrorKind::BrokenPipe.into()) };
                job.tag_in_parts(worker, &chunk?, parallel::PART, spill)
            },
            |tagged| write(&tagged?),
        )?;
    }
    output.finish().map(|_| Outcome::Done).map_err(Error::io(STDOUT))
}
