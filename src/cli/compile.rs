//! `linga compile`.

use std::path::PathBuf;

use linga_core::compiled::encode;

use super::Outcome;
use super::args::Common;
use crate::api::tagger;
use crate::base::error::{Error, Result};
use crate::files::atomic;
use crate::files::compiled;
use crate::files::dictionaries;
use crate::pack::Pack;
use crate::pack::jspell::Dictionary;

#[derive(clap::Args)]
pub struct Args {
    /// A pack's folder, or a .dic and .aff pair, with or without the ending
    #[arg(value_name = "SOURCE")]
    source: PathBuf,
    /// The file to write, which --pack, or --dictionary and spell -d, then take
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

pub fn run(Args { source, output }: &Args, common: &Common) -> Result<Outcome> {
    let refuse = |path: &PathBuf, cause: &str| Err(Error::Invalid(format!("{}: {cause}", path.display())));
    if output.metadata().is_ok_and(|old| old.is_file() && old.len() > 0) && !compiled::is_compiled(output) {
        return refuse(output, "this file exists and is not a compiled one; name another, or remove it");
    }
    let bytes = match source {
        _ if compiled::is_compiled(source) => return refuse(source, "this is compiled already"),
        _ if dictionaries::is_affixed(source) => encode::<Dictionary>(&dictionaries::read(source)?)?,
        _ if source.is_file() => return refuse(source, "expected a pack's folder, or a .dic and .aff pair"),
        _ => encode::<Pack>(&tagger::read_pack(source, &common.lang)?)?,
    };
    atomic::write(output, &bytes).map(|()| Outcome::Done).map_err(Error::io(output))
}
