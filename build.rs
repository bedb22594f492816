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

/// Hashes the code that decides what a compiled pack's bytes mean.
fn fingerprint(path: &Path, hasher: &mut xxhash_rust::xxh3::Xxh3) -> std::io::Result<()> {
    if path.is_file() {
        hasher.update(&fs::read(path)?);
        return Ok(());
    }
    let mut paths = path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    paths.sort();
    paths.iter().try_for_each(|path| fingerprint(path, hasher))
}

fn compile() -> Result<(), Box<dyn std::error::Error>> {
    let mut hasher = xxhash_rust::xxh3::Xxh3::new();
    for path in ["src/pack", "src/bits.rs", "src/text.rs"] {
        fingerprint(Path::new(path), &mut hasher)?;
    }
    println!("cargo::rustc-env=LINGA_FINGERPRINT={}-{:016x}", env::var("CARGO_PKG_VERSION")?, hasher.digest());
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
