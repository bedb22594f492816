//! An output file that gets its name only when it is whole, and that a later run can go on with.

use std::fs::{self, File, TryLockError};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use crate::base::error::{Error, Result};
use crate::cli::report;

/// How often the work so far is made safe.
const INTERVAL: Duration = Duration::from_secs(1);

/// The version of [`Checkpoint`]: its fields, how its hashes are made, and where groups of records end.
const FORMAT: u32 = 2;

/// Hashes of all that shapes the output, other than the input.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Settings {
    /// The options and the user's files.
    pub options: u64,
    /// The binary, which stands for the built-in pack.
    pub build: u64,
}

/// How far a run has come.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Checkpoint {
    pub format: u32,
    pub settings: Settings,
    /// A hash of the records so far.
    pub input: u64,
    pub groups: u64,
    pub records: u64,
    pub rejected: u64,
    /// The length of their output.
    pub bytes: u64,
}

impl Checkpoint {
    /// Format 1 took each line outside an array for a record, and a run must end as it began.
    pub fn is_by_line(&self) -> bool {
        self.format == 1
    }
}

pub struct Partial {
    file: File,
    target: PathBuf,
    path: PathBuf,
    checkpoint: PathBuf,
    saved: Option<Instant>,
}

impl Partial {
    /// Also returns the point to go on from, which is the start unless `resume` finds one.
    pub fn open(target: &Path, settings: Settings, resume: bool) -> Result<(Self, Checkpoint)> {
        // A link stays a link.
        let target =
            if target.is_symlink() { target.canonicalize().map_err(Error::io(target))? } else { target.into() };
        let [target, path, checkpoint] = files_of(&target);
        let mut file =
            File::options().write(true).create(true).truncate(false).open(&path).map_err(Error::io(&path))?;
        // Where the file system has no locks, the run goes on without one.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(Error::Invalid(format!("another run is writing {}", target.display())));
        }
        let length = file.metadata().map_err(Error::io(&path))?.len();
        let found = if resume { read(&checkpoint)?.filter(|found| found.bytes <= length) } else { None };
        match found {
            Some(found) if found.settings.options != settings.options => return Err(cannot_resume("options or files")),
            Some(found) if found.settings.build != settings.build => {
                report("another build of linga began this run; the rest may be tagged differently");
            }
            Some(_) => {}
            None => remove(&checkpoint)?,
        }
        let from = found.unwrap_or(Checkpoint { format: FORMAT, settings, ..Checkpoint::default() });
        file.set_len(from.bytes).and_then(|()| file.seek(SeekFrom::End(0))).map_err(Error::io(&path))?;
        if let Ok(old) = target.metadata() {
            // What replaces a private file should be private too. Not every file system can.
            let _ = file.set_permissions(old.permissions());
        }
        Ok((Self { file, target, path, checkpoint, saved: None }, from))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.file.write_all(bytes).map_err(Error::io(&self.path))
    }

    /// Notes that all up to `reached` is written, unless that was done a moment ago.
    pub fn save(&mut self, reached: &Checkpoint) -> Result<()> {
        if self.saved.is_some_and(|saved| saved.elapsed() < INTERVAL) {
            return Ok(());
        }
        // The checkpoint must never claim bytes that a power cut could take back.
        self.file.sync_data().map_err(Error::io(&self.path))?;
        let next = beside(&self.checkpoint, ".new");
        let json = serde_json::to_vec(reached).map_err(io::Error::from);
        json.and_then(|json| fs::write(&next, json))
            .and_then(|()| fs::rename(&next, &self.checkpoint))
            .map_err(Error::io(&self.checkpoint))?;
        self.saved = Some(Instant::now());
        Ok(())
    }

    /// Whether finishing would replace an earlier file that has something in it.
    pub fn replaces(&self) -> bool {
        self.target.metadata().is_ok_and(|old| old.len() > 0)
    }

    /// Leaves nothing of this run.
    pub fn discard(self) -> Result<()> {
        remove(&self.checkpoint)
    }

    pub fn finish(self) -> Result<()> {
        self.file.sync_all().map_err(Error::io(&self.path))?;
        fs::rename(&self.path, &self.target).map_err(Error::io(&self.target))?;
        remove(&beside(&self.checkpoint, ".new")).and_then(|()| remove(&self.checkpoint))
    }
}

impl Drop for Partial {
    /// With no checkpoint, there is nothing to go on with.
    fn drop(&mut self) {
        if !self.checkpoint.exists() {
            let _ = remove(&self.path);
        }
    }
}

/// A checkpoint that is missing or damaged leaves nothing to go on from.
fn read(path: &Path) -> Result<Option<Checkpoint>> {
    let json: serde_json::Value =
        fs::read(path).ok().and_then(|json| serde_json::from_slice(&json).ok()).unwrap_or_default();
    if let Some(format) = json["format"].as_u64().filter(|&format| format > FORMAT.into()) {
        return Err(Error::Invalid(format!("{} has format {format}, which needs a newer linga", path.display())));
    }
    Ok(serde_json::from_value(json).ok())
}

pub fn cannot_resume(what: &str) -> Error {
    Error::Invalid(format!("cannot resume: the first run had other {what}; leave out --resume to start again"))
}

/// The files that a run writes: the output, its start, and its checkpoint.
pub fn files_of(target: &Path) -> [PathBuf; 3] {
    ["", ".partial", ".resume"].map(|ending| beside(target, ending))
}

fn beside(path: &Path, ending: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(ending);
    name.into()
}

fn remove(path: &Path) -> Result<()> {
    match fs::remove_file(path) {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(Error::io(path)(error)),
        _ => Ok(()),
    }
}
