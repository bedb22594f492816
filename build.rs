//! Compiles the default pack, which the library embeds.

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use linga_core::base::error::Error;
use linga_core::compiled;
use linga_core::pack::source::{FOLDERS, Sources};
use linga_core::pack::{DEFAULT_LANG, Pack};

fn compile() -> Result<(), Box<dyn std::error::Error>> {
    let read = |path: &Path| fs::read_to_string(path).map_err(Error::io(path));
    let file = compiled::encode::<Pack>(&Sources::read(Path::new("."), DEFAULT_LANG, read)?)?;
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("pack.linga"), file)?)
}

fn main() -> ExitCode {
    for folder in FOLDERS {
        println!("cargo::rerun-if-changed={folder}");
    }
    match compile() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
