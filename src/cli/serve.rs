//! `linga serve`.

use std::net::SocketAddr;

use super::Outcome;
use super::args::Common;
use crate::error::Result;
use crate::server;

#[derive(clap::Args)]
pub struct Args {
    /// The address to listen on
    #[arg(long, value_name = "ADDRESS", env = "LINGA_LISTEN", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
}

pub fn run(args: &Args, common: &Common) -> Result<Outcome> {
    tracing_subscriber::fmt().with_writer(std::io::stderr).json().init();
    server::serve(common.tagger()?, args.listen).map(|()| Outcome::Done)
}
