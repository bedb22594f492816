//! Compiles the default pack, which the library embeds.

// The library uses the rest of these modules.
#![allow(dead_code)]

#[path = "src/bits.rs"]
mod bits;
#[path = "src/error.rs"]
mod error;
#[path = "src/pack/mod.rs"]
mod pack;
#[path = "src/text.rs"]
mod text;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use pack::source::{FOLDERS, Sources};

fn compile() -> Result<(), Box<dyn std::error::Error>> {
    let read = |path: &Path| fs::read_to_string(path).map_err(error::Error::io(path));
    let pack = pack::Pack::compile(&Sources::read(Path::new("."), pack::DEFAULT_LANG, read)?)?;
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("pack.bin"), postcard::to_stdvec(&pack)?)?)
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
