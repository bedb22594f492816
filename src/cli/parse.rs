//! `linga parse`.

use std::io::{BufWriter, Write};
use std::path::PathBuf;

use super::args::{Common, named};
use super::{Outcome, STDOUT, report};
use crate::base::error::{Error, Result};
use crate::files::lines::Lines;
use crate::tools::parse::MAX_BYTES;
use crate::tools::parse::read::Reader;
use crate::tools::parse::write::{DEFAULT_LIMIT, Format, ParseJob};

#[derive(clap::Args)]
pub struct Args {
    /// A grammar in PEN's format
    grammar: PathBuf,
    /// The files to parse, one sentence a line; - is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
    /// List every parse tree of a line, not only the best
    #[arg(long)]
    all: bool,
    /// The most trees that --all lists for a line
    #[arg(long, value_name = "N", default_value_t = DEFAULT_LIMIT, requires = "all")]
    limit: usize,
    /// The best tree has the fewest nodes of this symbol [default: the greatest weight]
    #[arg(long, value_name = "SYMBOL")]
    fewest: Option<String>,
    /// The output's format
    #[arg(long, value_parser = named::<Format>(), default_value = "tree")]
    format: Format,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    let tagger = common.tagger()?;
    let grammar = Reader::new(&tagger.pack)?.file(&args.grammar)?;
    let fewest = args.fewest.as_deref().map(|name| grammar.symbol(name)).transpose()?;
    let job = ParseJob { grammar: &grammar, fewest, all: args.all.then_some(args.limit), format: args.format };
    let (mut worker, mut out, mut refused) = (tagger.worker(), BufWriter::new(std::io::stdout().lock()), false);
    for path in &args.files {
        let decoder = common.open(path)?;
        let file = decoder.name.clone();
        for line in Lines::new(decoder, MAX_BYTES) {
            let (line, text) = line?;
            let done = job.run(&mut worker, &text, &mut out).and_then(|done| out.flush().map(|()| done));
            if let Err(refusal) = done.map_err(Error::io(STDOUT))? {
                report(&Error::Syntax { file: file.clone(), line, cause: refusal.to_string() });
                refused = true;
            }
        }
    }
    Ok(Outcome::with_findings(refused))
}
