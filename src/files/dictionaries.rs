//! Finds and loads Jspell and Hunspell dictionaries.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::base::error::{Error, Result};
use crate::files::compiled;
use crate::files::read_file;
use crate::pack::Pack;
use crate::pack::jspell::mapping::Mapping;
use crate::pack::jspell::{Dictionary, Supplements};
use crate::pack::source::Sources;
use linga_core::compiled::Stored;

fn has_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending == "dic" || ending == "aff")
}

/// The `.dic` and `.aff` files that `path` names, with either ending or none.
fn pair(path: &Path) -> [PathBuf; 2] {
    let stem = if has_ending(path) { path.with_extension("") } else { path.to_owned() };
    [".dic", ".aff"].map(|ending| {
        let mut name = stem.clone().into_os_string();
        name.push(ending);
        name.into()
    })
}

/// Whether `path` names a dictionary of roots and affixes, and not a list of words.
pub fn is_affixed(path: &Path) -> bool {
    has_ending(path) || compiled::is_compiled(path) || (!path.is_file() && pair(path)[0].exists())
}

/// The texts of the pair of files that `path` names.
pub fn read(path: &Path) -> Result<Sources> {
    let files = pair(path).into_iter().map(|file| Ok((file.display().to_string(), read_file(&file)?)));
    Ok(Sources { lang: String::new(), files: files.collect::<Result<_>>()? })
}

pub fn load(path: &Path) -> Result<Dictionary> {
    if compiled::is_compiled(path) || (path.is_file() && !is_affixed(path) && !pair(path)[0].exists()) {
        compiled::load(path)
    } else {
        Dictionary::from_texts(&read(path)?)
    }
}

/// Lets the pack's lookup turn to these dictionaries.
pub fn supplement(pack: &mut Pack, paths: &[PathBuf]) -> Result<()> {
    let Some(first) = paths.first() else { return Ok(()) };
    let dictionaries = paths.iter().map(|path| load(path).map(Arc::new)).collect::<Result<_>>()?;
    let mapping = Mapping::compile(&pack.some_sources(|name| name.starts_with("tagsets")))?;
    if mapping.is_empty() {
        let (name, lang) = (first.display(), &pack.lang);
        return Err(Error::Invalid(format!("{name}: the pack needs tagsets/{lang}/jspell.txt to read its classes")));
    }
    pack.lexicon.supplements = Supplements { dictionaries, mapping };
    Ok(())
}
