//! `linga serve`.

use super::Outcome;
use super::args::Common;
use crate::base::error::Result;
use crate::server::{self, Config};

#[derive(clap::Args)]
pub struct Args {
    /// Do not serve: ask the service at --listen for /healthz, and exit with 0 if it answers
    #[arg(long)]
    probe: bool,
    #[command(flatten)]
    config: Config,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    if args.probe {
        // Docker reserves the status 2.
        let fault = server::probe(args.config.listen).inspect_err(super::report);
        return Ok(Outcome::with_findings(fault.is_err()));
    }
    let config = Config { encoding: common.encoding, threads: common.threads(), ..args.config.clone() };
    server::serve(common.builder(), config).map(|()| Outcome::Done)
}
