//! Bytes into text, and text into pieces that can be tagged apart.

pub mod chunks;
#[cfg(feature = "cli")]
pub mod compression;
pub mod decode;
pub mod lines;

use std::fs::File;
use std::path::Path;

use self::decode::Decoder;
use crate::error::{Error, Result};

/// The text of a file, in whatever encoding it was saved.
pub fn read_file(path: &Path) -> Result<String> {
    Decoder::new(File::open(path).map_err(Error::io(path))?, path.display().to_string(), None).read_all()
}
