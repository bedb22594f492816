//! The shared tagger, and how one is built.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::error::{Error, Result};
use crate::input::read_file;
use crate::pack::source::{File, Sources};
use crate::pack::{DEFAULT_LANG, Pack};
use crate::worker::Worker;

static EMBEDDED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pack.bin"));

/// A language pack, ready to tag. It is immutable and cheap to clone; each thread takes a [`Worker`] from it.
#[derive(Clone)]
pub struct Tagger {
    pub(crate) pack: Arc<Pack>,
}

impl Tagger {
    /// The tagger for Portuguese that is built into the library.
    pub fn new() -> Self {
        Self::from_pack(embedded())
    }

    /// Starts on a tagger with another pack, or with a user's dictionaries and rules.
    pub fn builder() -> TaggerBuilder {
        TaggerBuilder::default()
    }

    /// A worker, which owns the buffers and caches of one thread. Keep it: it gets faster with use.
    pub fn worker(&self) -> Worker {
        Worker::new(self.clone())
    }

    /// The code of the pack's language.
    pub fn lang(&self) -> &str {
        &self.pack.lang
    }

    pub(crate) fn from_pack(pack: Pack) -> Self {
        Self { pack: Arc::new(pack) }
    }
}

impl Default for Tagger {
    fn default() -> Self {
        Self::new()
    }
}

impl std::fmt::Debug for Tagger {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Tagger").field("lang", &self.lang()).finish_non_exhaustive()
    }
}

pub(crate) fn embedded() -> Pack {
    postcard::from_bytes(EMBEDDED).expect("the build script wrote the pack with these same types")
}

/// Chooses the pack and the user's files for a [`Tagger`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TaggerBuilder {
    pack: Option<PathBuf>,
    lang: Option<String>,
    dictionaries: Vec<PathBuf>,
    rules: Vec<PathBuf>,
}

impl TaggerBuilder {
    /// Loads the pack in this folder instead of the built-in one.
    pub fn pack(mut self, dir: impl AsRef<Path>) -> Self {
        self.pack = Some(dir.as_ref().to_owned());
        self
    }

    /// The pack's language; `pt` by default. A region, as in `pt-BR`, is ignored unless the pack has it.
    pub fn lang(mut self, code: impl Into<String>) -> Self {
        self.lang = Some(code.into());
        self
    }

    /// Adds a dictionary, whose entries replace the pack's readings of the same forms.
    pub fn dictionary(mut self, path: impl AsRef<Path>) -> Self {
        self.dictionaries.push(path.as_ref().to_owned());
        self
    }

    /// Adds a file of rules, which run before the pack's.
    pub fn rules(mut self, path: impl AsRef<Path>) -> Self {
        self.rules.push(path.as_ref().to_owned());
        self
    }

    /// Reads and compiles the files.
    pub fn build(&self) -> Result<Tagger> {
        let lang = self.lang.as_deref().unwrap_or(DEFAULT_LANG);
        let language = lang.split(['-', '_']).next().unwrap_or(lang).to_ascii_lowercase();
        let mut pack = match &self.pack {
            Some(dir) => {
                dir.read_dir().map_err(Error::io(dir))?;
                let lang = if dir.join("tagsets").join(lang).is_dir() { lang } else { &language };
                Pack::compile(&Sources::read(dir, lang, read_file)?)?
            }
            None if language == DEFAULT_LANG => embedded(),
            None => {
                return Err(Error::Invalid(format!(
                    "only {DEFAULT_LANG:?} is built in; name a pack that has {lang:?}"
                )));
            }
        };
        if !self.dictionaries.is_empty() || !self.rules.is_empty() {
            let (dictionaries, rules) = (read_all(&self.dictionaries)?, read_all(&self.rules)?);
            pack.customise(files(&dictionaries), &files(&rules))?;
        }
        Ok(Tagger::from_pack(pack))
    }
}

fn read_all(paths: &[PathBuf]) -> Result<Vec<(String, String)>> {
    paths.iter().map(|path| Ok((path.display().to_string(), read_file(path)?))).collect()
}

fn files(texts: &[(String, String)]) -> Vec<File<'_>> {
    texts.iter().map(|(name, text)| File { name, text }).collect()
}
