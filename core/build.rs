//! Gives the crate a fingerprint of its own code, which decides what a compiled pack's bytes mean.

use std::path::Path;
use std::{fs, io};

use xxhash_rust::xxh3::Xxh3;

fn hash(path: &Path, hasher: &mut Xxh3) -> io::Result<()> {
    if path.is_file() {
        hasher.update(&fs::read(path)?);
        return Ok(());
    }
    let mut paths = path.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    paths.iter().try_for_each(|path| hash(path, hasher))
}

fn main() -> io::Result<()> {
    let mut hasher = Xxh3::new();
    hash(Path::new("src"), &mut hasher)?;
    println!("cargo::rerun-if-changed=src");
    println!("cargo::rustc-env=LINGA_FINGERPRINT={}-{:016x}", env!("CARGO_PKG_VERSION"), hasher.digest());
    Ok(())
}
