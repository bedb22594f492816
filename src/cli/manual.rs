//! `linga completions` and `linga man`, both made from the definition of the command line.

use std::io::Write;
use std::path::PathBuf;

use clap::CommandFactory;

use super::{Cli, Outcome, print};
use crate::base::error::{Error, Result};

#[derive(clap::Args)]
pub struct CompletionsArgs {
    /// The shell
    shell: clap_complete::Shell,
}

#[derive(clap::Args)]
pub struct ManArgs {
    /// Write linga.1 and a page for each command into this folder, instead of printing linga.1
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

pub fn completions(args: &CompletionsArgs) -> Result<Outcome> {
    // The generator panics if it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "linga", &mut script);
    print(|out| out.write_all(&script)).map(|()| Outcome::Done)
}

pub fn man(args: &ManArgs) -> Result<Outcome> {
    let command = Cli::command().disable_help_subcommand(true);
    match &args.output {
        Some(dir) => {
            std::fs::create_dir_all(dir)
                .and_then(|()| clap_mangen::generate_to(command, dir))
                .map_err(Error::io(dir))?;
        }
        None => print(|out| clap_mangen::Man::new(command).render(out))?,
    }
    Ok(Outcome::Done)
}
