//! A pack's text files, and the line syntax that they all share.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;
use std::str::FromStr;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::text;

/// The folders of a pack. Each has a sub-folder for each language.
pub const FOLDERS: [&str; 5] = ["tagsets", "lexicon", "neighbor-tables", "rules", "priorities"];

/// The newest version of the text formats. A file with no `format` line has version 1.
pub const FORMAT: u32 = 3;

/// The text files of one language, by their path in the pack.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    pub lang: String,
    pub files: BTreeMap<String, String>,
}

impl Sources {
    pub fn new(lang: &str) -> Self {
        Self { lang: lang.to_owned(), files: BTreeMap::new() }
    }

    /// Reads what `dir` has for `lang`, which may be nothing.
    pub fn read(dir: &Path, lang: &str, read: impl Fn(&Path) -> Result<String>) -> Result<Self> {
        if lang.is_empty() || !lang.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '-' | '_')) {
            return Err(ErrorKind::UnknownLanguage.error(format!("{lang:?} is not a language code")));
        }
        let mut sources = Self::new(lang);
        for folder in FOLDERS {
            let path = dir.join(folder).join(lang);
            if !path.is_dir() {
                continue;
            }
            for entry in path.read_dir().map_err(Error::io(&path))? {
                let file = entry.map_err(Error::io(&path))?.path();
                let name = file.file_name().unwrap_or_default().to_string_lossy();
                let known = [".txt", ".lex", ".tsv", ".par", ".rules"].iter().any(|ending| name.ends_with(ending));
                if known && !name.starts_with('.') {
                    sources.insert(folder, &name, read(&file)?);
                }
            }
        }
        Ok(sources)
    }

    pub fn insert(&mut self, folder: &str, name: &str, text: String) {
        self.files.insert(format!("{folder}/{}/{name}", self.lang), text);
    }

    /// The files of `folder` whose name ends in `ending`, written ones first.
    pub fn select(&self, folder: &str, ending: &str) -> Vec<File<'_>> {
        let all = self.files.iter().map(|(name, text)| File { name, text });
        let mut files: Vec<_> = all.filter(|f| f.name.starts_with(folder) && f.name.ends_with(ending)).collect();
        files.sort_by_key(File::is_learned);
        files
    }

    /// The lines of all the files that [`Self::select`] gives.
    pub fn lines(&self, folder: &str, ending: &str) -> Result<Vec<Line<'_>>> {
        let mut lines = Vec::new();
        for file in self.select(folder, ending) {
            lines.extend(file.lines()?);
        }
        Ok(lines)
    }

    /// The lines of a file of the lexicon, and then the default for each keyword that it lacks.
    pub fn lines_with_defaults(&self, name: &str) -> Result<Vec<Line<'_>>> {
        let mut lines = self.lines("lexicon", name)?;
        for default in (File { name: "defaults.txt", text: include_str!("defaults.txt") }).lines()? {
            let (file, text) = default.keyword();
            if file == name && lines.iter().all(|line| line.keyword().0 != first_word(text).0) {
                lines.push(Line { text: text.to_owned().into(), ..default });
            }
        }
        Ok(lines)
    }
}

/// Whether the learner owns the file at `path`.
pub fn is_learned(path: &str) -> bool {
    path.rsplit('/').next().is_some_and(|name| name.starts_with("learned"))
}

#[derive(Clone, Copy, Debug)]
pub struct File<'a> {
    pub name: &'a str,
    pub text: &'a str,
}

impl<'a> File<'a> {
    pub fn is_learned(&self) -> bool {
        is_learned(self.name)
    }

    /// The lines that say something: no comments, blanks or `format`, and continued lines joined.
    pub fn lines(&self) -> Result<Vec<Line<'a>>> {
        let mut lines: Vec<Line> = Vec::new();
        let mut continued = false;
        for (index, raw) in text::lines(self.text).enumerate() {
            let raw = raw.trim();
            // A row of a table may begin with a hashtag.
            if raw.is_empty() || raw.starts_with("# ") || (raw.starts_with('#') && !raw.contains('\t')) {
                continue;
            }
            let text = text::nfc(raw.strip_suffix(" \\").unwrap_or(raw));
            match lines.last_mut() {
                Some(last) if continued => last.text = format!("{} {text}", last.text).into(),
                _ => lines.push(Line { file: self.name, number: index + 1, text }),
            }
            continued = raw.ends_with(" \\");
        }
        if let Some(first) = lines.first()
            && let ("format", version) = first.keyword()
            && let Ok(version) = version.parse::<u32>()
        {
            if version > FORMAT {
                return Err(first.error(format!("format {version} is newer than this linga, which reads {FORMAT}")));
            }
            lines.remove(0);
        }
        Ok(lines)
    }
}

#[derive(Clone, Debug)]
pub struct Line<'a> {
    pub file: &'a str,
    pub number: usize,
    pub text: Cow<'a, str>,
}

impl Line<'_> {
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::Syntax { file: self.file.to_owned(), line: self.number, cause: cause.into() }
    }

    /// The first word, and the rest.
    pub fn keyword(&self) -> (&str, &str) {
        first_word(&self.text)
    }

    pub fn unknown_keyword(&self, expected: &str) -> Error {
        self.error(format!("unknown keyword {:?}; expected {expected}", self.keyword().0))
    }

    pub fn parse<T: FromStr>(&self, number: &str) -> Result<T> {
        number.parse().map_err(|_| self.error(format!("{number:?} is not a number that fits here")))
    }

    /// Reads `from>to` pairs.
    pub fn rewrites(&self, text: &str) -> Result<Vec<(String, String)>> {
        let pair = |word: &str| match word.split_once('>') {
            Some((from, to)) => Ok((from.to_owned(), to.to_owned())),
            None => Err(self.error(format!("expected from>to, found {word:?}"))),
        };
        text.split_whitespace().map(pair).collect()
    }

    /// Reads `name=number` pairs.
    pub fn figures<'t, T: FromStr>(&self, text: &'t str) -> Result<Vec<(&'t str, T)>> {
        let pair = |word: &'t str| match word.rsplit_once('=') {
            Some((name, number)) => Ok((name, self.parse(number)?)),
            None => Err(self.error(format!("expected name=number, found {word:?}"))),
        };
        text.split_whitespace().map(pair).collect()
    }
}

/// The first word of `text`, and the rest.
pub fn first_word(text: &str) -> (&str, &str) {
    text.split_once(char::is_whitespace).map_or((text, ""), |(word, rest)| (word, rest.trim_start()))
}

/// The space-separated words of `text`.
pub fn words(text: &str) -> impl Iterator<Item = String> + '_ {
    text.split_whitespace().map(str::to_owned)
}

/// Features such as `Tense=Fut`, any one of which a tag may have.
#[derive(Clone, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct AnyFeature(Vec<String>);

impl AnyFeature {
    /// Adds those that follow the line's keyword.
    pub fn read(&mut self, line: &Line) -> Result<()> {
        self.0.extend(words(line.keyword().1));
        let odd = self.0.iter().find(|feature| !feature.contains('='));
        odd.map_or(Ok(()), |odd| Err(line.error(format!("expected Name=Value, found {odd:?}"))))
    }

    pub fn is_in(&self, feats: &str) -> bool {
        feats.as_bytes().split(|&byte| byte == b'|').any(|feature| self.0.iter().any(|own| own.as_bytes() == feature))
    }
}
