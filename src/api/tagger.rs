//! The shared tagger, and how one is built.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::api::pool::Idle;
use crate::api::worker::Worker;
use crate::base::error::{Error, ErrorKind, Result};
use crate::files::compiled;
use crate::files::decode::Decoder;
use crate::files::dictionaries;
use crate::files::read_file;
use crate::pack::source::{File, Sources};
use crate::pack::{DEFAULT_LANG, Pack};
use crate::pipeline::segment::{Layout, Segmenter};

static EMBEDDED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pack.linga"));

/// A language pack, ready to tag. Threads may share it, and it is cheap to clone. Keep it: it gets faster with use.
#[derive(Clone)]
pub struct Tagger {
    pub(super) idle: Idle,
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

    /// What is amiss in the user's files, though they loaded: an entry that is no token, or a rule that can never act.
    pub fn warnings(&self) -> Vec<String> {
        let is_cut = |form: &&String| {
            let (text, mut segmenter) = (format!("{form} a"), Segmenter::default());
            let first = segmenter.next(&text, Layout::Lines, &self.pack).first();
            // The lexicon's own entries for shapes and enclitics are no tokens.
            !form.starts_with(['<', '-', '9']) && first.is_none_or(|token| token.end < form.len())
        };
        let cut = self.pack.lexicon.user.composite.iter().filter(is_cut);
        let warn = |first| {
            let others = Some(cut.clone().count() - 1)
                .filter(|&more| more > 0)
                .map_or(String::new(), |more| format!(" (and {more} more)"));
            format!(
                "the dictionary entry {first:?}{others} is several tokens in running text, so it serves only input that is already cut into tokens; list each of its words too"
            )
        };
        cut.clone().next().map(warn).into_iter().chain(super::idle_rules::warnings(&self.pack)).collect()
    }

    pub(crate) fn from_pack(pack: Pack) -> Self {
        Self { idle: Idle::default(), pack: Arc::new(pack) }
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
    linga_core::compiled::embedded(EMBEDDED).expect("the build script wrote the pack with these same types")
}

/// Chooses the pack and the user's files for a [`Tagger`].
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct TaggerBuilder {
    pack: Option<PathBuf>,
    lang: Option<String>,
    dictionaries: Vec<UserFile>,
    rules: Vec<UserFile>,
}

#[derive(Clone, Debug)]
enum UserFile {
    Path(PathBuf),
    Text { name: String, text: String },
}

impl UserFile {
    /// Its name and its text.
    fn read(&self) -> Result<(String, String)> {
        match self {
            Self::Path(path) => Ok((path.display().to_string(), read_file(path)?)),
            Self::Text { name, text } => Ok((
                name.clone(),
                Decoder::new(
                    text.as_bytes(),
                    name.clone(),
                    Some(crate::files::charset::Charset::Web(encoding_rs::UTF_8)),
                )
                .read_all()?,
            )),
        }
    }
}

impl TaggerBuilder {
    /// Loads the pack in this folder, or in this file from `linga compile`, instead of the built-in one.
    pub fn pack(mut self, dir: impl AsRef<Path>) -> Self {
        self.pack = Some(dir.as_ref().to_owned());
        self
    }

    /// The pack's language; `pt` by default. A region, as in `pt-BR`, is ignored unless the pack has it.
    pub fn lang(mut self, code: impl Into<String>) -> Self {
        self.lang = Some(code.into());
        self
    }

    /// The language code as it was given, with its region.
    pub(crate) fn code(&self) -> &str {
        self.lang.as_deref().unwrap_or(DEFAULT_LANG)
    }

    /// Adds a dictionary, whose entries replace the pack's readings of the same forms. A Jspell or Hunspell
    /// dictionary, named with or without `.dic` or compiled, only adds readings to words that the pack lacks.
    pub fn dictionary(mut self, path: impl AsRef<Path>) -> Self {
        self.dictionaries.push(UserFile::Path(path.as_ref().to_owned()));
        self
    }

    /// Adds a dictionary from a string. Errors call it `name`. It lists lemmas if that ends in `.lex`, and otherwise
    /// single readings.
    ///
    /// ```
    /// let tagger = linga::Tagger::builder().dictionary_text("mine", "pixes pix NOUN Number=Plur").build()?;
    /// assert_eq!(tagger.analyze("pixes")[0].reading.lemma, "pix");
    /// # Ok::<(), linga::Error>(())
    /// ```
    pub fn dictionary_text(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.dictionaries.push(UserFile::Text { name: name.into(), text: text.into() });
        self
    }

    /// Adds a file of rules, which run before the pack's.
    pub fn rules(mut self, path: impl AsRef<Path>) -> Self {
        self.rules.push(UserFile::Path(path.as_ref().to_owned()));
        self
    }

    /// Adds rules from a string. Errors call it `name`.
    pub fn rules_text(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.rules.push(UserFile::Text { name: name.into(), text: text.into() });
        self
    }

    /// Reads and compiles the files.
    pub fn build(&self) -> Result<Tagger> {
        let lang = self.code();
        let language = base_language(lang);
        let mut pack = match &self.pack {
            Some(file) if file.is_file() => {
                let pack: Pack = compiled::load(file)?;
                if ![DEFAULT_LANG, &base_language(&pack.lang)].contains(&&*language) {
                    return Err(ErrorKind::UnknownLanguage.error(format!(
                        "{} is a pack for {:?}, not {lang:?}",
                        file.display(),
                        pack.lang
                    )));
                }
                pack
            }
            Some(dir) => Pack::compile(&read_pack(dir, lang)?)?,
            None if language == DEFAULT_LANG => embedded(),
            None => {
                return Err(ErrorKind::UnknownLanguage
                    .error(format!("only {DEFAULT_LANG:?} is built in; name a pack that has {lang:?}")));
            }
        };
        let (mut affixed, mut own) = (Vec::new(), Vec::new());
        for dictionary in &self.dictionaries {
            match dictionary {
                UserFile::Path(path) if dictionaries::is_affixed(path) => affixed.push(path.clone()),
                _ => own.push(dictionary.clone()),
            }
        }
        dictionaries::supplement(&mut pack, &affixed)?;
        if !own.is_empty() || !self.rules.is_empty() {
            let (dictionaries, rules) = (read_all(&own)?, read_all(&self.rules)?);
            pack.customise(files(&dictionaries), &files(&rules))?;
        }
        Ok(Tagger::from_pack(pack))
    }
}

/// A language code without its region.
pub(crate) fn base_language(lang: &str) -> String {
    lang.split(['-', '_']).next().unwrap_or(lang).to_ascii_lowercase()
}

/// The files that the pack in `dir` has for `lang`, or else for `lang` without its region.
pub(crate) fn read_pack(dir: &Path, lang: &str) -> Result<Sources> {
    dir.read_dir().map_err(Error::io(dir))?;
    let language = base_language(lang);
    Sources::read(dir, if dir.join("tagsets").join(lang).is_dir() { lang } else { &language }, read_file)
}

fn read_all(files: &[UserFile]) -> Result<Vec<(String, String)>> {
    files.iter().map(UserFile::read).collect()
}

fn files(texts: &[(String, String)]) -> Vec<File<'_>> {
    texts.iter().map(|(name, text)| File { name, text }).collect()
}
