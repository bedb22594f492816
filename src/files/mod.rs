//! Users' files: their encodings, compression and markup, writing them whole, and the stored packs and dictionaries.

#[cfg(feature = "cli")]
pub mod atomic;
pub mod charset;
pub mod compiled;
#[cfg(feature = "cli")]
pub mod compression;
pub mod decode;
pub mod dictionaries;
mod legacy;
#[cfg(feature = "cli")]
pub mod lines;
pub mod markup;
mod signatures;
mod sniff;

use std::fs::File;
use std::path::Path;

use self::decode::Decoder;
use crate::base::error::{Error, Result};

/// The text of a file, in whatever encoding it was saved.
pub fn read_file(path: &Path) -> Result<String> {
    Decoder::new(File::open(path).map_err(Error::io(path))?, path.display().to_string(), None).read_all()
}
