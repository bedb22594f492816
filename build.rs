//! Compiles the default pack and the image of its likeliest words, which the library embeds.

// The library uses the rest of these modules.
#![allow(dead_code)]

#[path = "src/base/mod.rs"]
mod base;
#[path = "src/pack/mod.rs"]
mod pack;
#[path = "src/pipeline/mod.rs"]
mod pipeline;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use base::error::Error;
use pack::source::{FOLDERS, Sources};
use pipeline::precompute;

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
    for path in ["src/base", "src/pack"] {
        fingerprint(Path::new(path), &mut hasher)?;
    }
    println!("cargo::rustc-env=LINGA_FINGERPRINT={}-{:016x}", env::var("CARGO_PKG_VERSION")?, hasher.digest());
    let read = |path: &Path| fs::read_to_string(path).map_err(Error::io(path));
    let sources = Sources::read(Path::new("."), pack::DEFAULT_LANG, read)?;
    let pack = std::sync::Arc::new(pack::Pack::compile(&sources)?);
    let same_byte_order = (env::var("CARGO_CFG_TARGET_ENDIAN")? == "little") == cfg!(target_endian = "little");
    // The image changes no result, so a debug build need not wait for all of it.
    let sample = if env::var("PROFILE")? == "release" { 1 } else { 50 };
    let image = if same_byte_order { precompute::image(&pack, &sources, sample) } else { Vec::new() };
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("image.bin"), image)?;
    Ok(fs::write(out.join("pack.bin"), postcard::to_stdvec(&*pack)?)?)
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
