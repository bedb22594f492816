//! Where the lines go.

use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

use super::partial::{Checkpoint, Partial, Settings};
use crate::base::error::{Error, Result};
use crate::cli::STDOUT;

pub enum Output {
    /// Standard output, a device or a named pipe.
    Stream(Box<dyn Write>, PathBuf),
    File(Partial),
}

impl Output {
    /// Also returns the point to go on from. `settings` is asked only for a file.
    pub fn open(
        path: Option<&Path>,
        resume: bool,
        settings: impl FnOnce() -> Result<Settings>,
    ) -> Result<(Self, Checkpoint)> {
        let stream = match path.filter(|&path| path != Path::new("-")) {
            None => Self::Stream(Box::new(std::io::stdout().lock()), STDOUT.into()),
            Some(path) if path.exists() && !path.is_file() => {
                Self::Stream(Box::new(File::create(path).map_err(Error::io(path))?), path.into())
            }
            Some(path) => return Partial::open(path, settings()?, resume).map(|(file, from)| (Self::File(file), from)),
        };
        if resume {
            return Err(Error::Invalid("--resume needs -o to name a regular file".into()));
        }
        Ok((stream, Checkpoint::default()))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        match self {
            Self::Stream(out, name) => out.write_all(bytes).and_then(|()| out.flush()).map_err(Error::io(&*name)),
            Self::File(file) => file.write(bytes),
        }
    }

    pub fn save(&mut self, reached: &Checkpoint) -> Result<()> {
        if let Self::File(file) = self { file.save(reached) } else { Ok(()) }
    }

    pub fn finish(self) -> Result<()> {
        if let Self::File(file) = self { file.finish() } else { Ok(()) }
    }
}
