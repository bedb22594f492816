//! The personal dictionary, and the temporary one.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use hashbrown::HashMap;

use super::coded::Coding;
use crate::base::error::{Error, Result};
use crate::base::text;
#[cfg(feature = "cli")]
use crate::files::atomic;
use crate::pack::jspell::dic::{self, Entry, Macros, Root};
use crate::pack::source::File;

/// The first line of a new file, which Jspell reads as a comment.
const HEADER: &str = "# linga personal dictionary, format ";
const FORMAT: u32 = 1;

#[derive(Clone, Debug, Default)]
pub struct Personal {
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command saves"))]
    path: Option<PathBuf>,
    /// By folded word.
    entries: HashMap<String, Vec<Entry>>,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command saves"))]
    unsaved: Vec<String>,
}

impl Personal {
    pub fn open(path: &Path, macros: &Macros) -> Result<Self> {
        let mut personal = Self { path: Some(path.to_owned()), ..Self::default() };
        let (name, text) = (&path.display().to_string(), &read(path)?.0);
        dic::read(File { name, text }, &mut macros.clone())?.into_iter().for_each(|entry| personal.insert(entry));
        Ok(personal)
    }

    pub fn roots(&self, key: &str) -> impl Iterator<Item = Root<'_>> {
        self.entries.get(key).into_iter().flatten().map(Entry::root)
    }

    #[cfg(feature = "cli")]
    pub fn add(&mut self, line: &str, lasting: bool, macros: &Macros) -> Result<(), String> {
        let line = text::nfc(line.trim());
        if line.starts_with('#') || line.contains(['\r', '\n', '\0']) {
            return Err(format!("{line:?} is not an entry"));
        }
        self.insert(dic::read_entry(&line, macros)?);
        self.unsaved.extend(lasting.then(|| line.into_owned()));
        Ok(())
    }

    fn insert(&mut self, entry: Entry) {
        let entries = self.entries.entry(text::fold(&entry.word)).or_default();
        if !entries.contains(&entry) {
            entries.push(entry);
        }
    }

    /// Adds to the file as it is now, since an editor or another process may have changed it.
    #[cfg(feature = "cli")]
    pub fn save(&mut self) -> Result<()> {
        let Some(path) = self.path.as_ref().filter(|_| !self.unsaved.is_empty()) else { return Ok(()) };
        let (mut text, coding) = read(path)?;
        let end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        if text.is_empty() {
            text = format!("{HEADER}{FORMAT}{end}");
        } else if !text.ends_with('\n') {
            text.push_str(end);
        }
        for line in &self.unsaved {
            if text::lines(&text).all(|old| old != line) {
                text.extend([line, end]);
            }
        }
        // UTF-8 has the letters that the old encoding lacks.
        let bytes = coding.encode(&text).unwrap_or_else(|_| text.into_bytes());
        atomic::write(path, &bytes).map_err(Error::io(path))?;
        self.unsaved.clear();
        Ok(())
    }
}

fn read(path: &Path) -> Result<(String, Coding)> {
    let bytes = match std::fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound && path.with_file_name(".").is_dir() => Vec::new(),
        read => read.map_err(Error::io(path))?,
    };
    let (text, coding) = Coding::decode(&bytes, path, None)?;
    let version = text::lines(&text).next().and_then(|line| line.strip_prefix(HEADER)?.trim().parse::<u32>().ok());
    if let Some(version) = version.filter(|&version| version > FORMAT) {
        let cause = format!("format {version} is newer than this linga, which reads {FORMAT}");
        return Err(Error::Syntax { file: path.display().to_string(), line: 1, cause });
    }
    Ok((text, coding))
}
