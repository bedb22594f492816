//! Loads the files that `linga compile` writes.

use std::fs;
use std::io::Read;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use linga_core::compiled::{self, Contents, MAGIC, Stored};

use super::legacy;
use crate::base::error::{Error, ErrorKind, Result};

/// A file is used in place and never freed, so a process keeps no more than this many bytes of them.
const MAX_KEPT: usize = 256 << 20;

/// Whether `path` is a file that starts as a compiled one does.
pub fn is_compiled(path: &Path) -> bool {
    let mut start = Vec::new();
    // Reading from a pipe would use up its bytes.
    path.is_file()
        && fs::File::open(path).and_then(|file| file.take(MAGIC.len() as u64).read_to_end(&mut start)).is_ok()
        && !start.is_empty()
        && MAGIC.starts_with(&start)
}

pub fn load<T: Stored>(path: &Path) -> Result<T> {
    static KEPT: Shelf = Shelf::new(MAX_KEPT);
    let file = fs::read(path).map_err(Error::io(path))?;
    decode(file, &KEPT).map_err(|cause| ErrorKind::CompiledFile.error(format!("{}: {cause}", path.display())))
}

fn decode<T: Stored>(mut file: Vec<u8>, shelf: &Shelf) -> Result<T, String> {
    let check_kind = |kind: &str| match kind == T::KIND {
        true => Ok(()),
        false => Err(format!("this is a compiled {kind}, not a {}", T::KIND)),
    };
    let (format, body) = compiled::body(&file, T::KIND)?;
    let sources = if format == 1 {
        let (kind, sources) = legacy::compiled_file_1(body).ok_or(compiled::DAMAGED)?;
        check_kind(kind)?;
        sources
    } else {
        let (contents, start) = (Contents::decode(body)?, file.len() - body.len());
        check_kind(contents.kind)?;
        if contents.is_current()
            && let Some(kept) = shelf.keep(&mut file)
        {
            return Contents::decode(&kept[start..])?.value().ok_or(compiled::DAMAGED.into());
        }
        Contents::decode(&file[start..])?.sources()?
    };
    T::from_texts(&sources).map_err(|error| error.to_string())
}

/// Files that live as long as the process.
struct Shelf {
    files: Mutex<Vec<&'static [u8]>>,
    room: usize,
}

impl Shelf {
    const fn new(room: usize) -> Self {
        Self { files: Mutex::new(Vec::new()), room }
    }

    /// Lasting bytes equal to `file`, the same ones each time, unless there is no room. If it is new, it is taken.
    fn keep(&self, file: &mut Vec<u8>) -> Option<&'static [u8]> {
        let mut files = self.files.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(kept) = files.iter().find(|kept| ***kept == **file) {
            return Some(kept);
        }
        if files.iter().map(|kept| kept.len()).sum::<usize>() + file.len() > self.room {
            return None;
        }
        files.push(std::mem::take(file).leak());
        files.last().copied()
    }
}

#[cfg(test)]
mod tests {
    use xxhash_rust::xxh3::xxh3_64;

    use super::*;
    use crate::pack::jspell::Dictionary;
    use crate::pack::source::Sources;

    fn file(word: &str) -> Vec<u8> {
        let files = [("a.dic".to_owned(), format!("{word}/CAT=nc/")), ("a.aff".to_owned(), String::new())];
        compiled::encode::<Dictionary>(&Sources { lang: String::new(), files: files.into() }).unwrap()
    }

    fn kept_after_loading(file: &[u8], word: &str, shelf: &Shelf) -> usize {
        assert_eq!(decode::<Dictionary>(file.to_vec(), shelf).unwrap().roots(word).len(), 1);
        shelf.files.lock().unwrap().len()
    }

    #[test]
    fn another_releases_image_is_not_used() {
        let mut file = file("gato");
        let version = env!("CARGO_PKG_VERSION").as_bytes();
        let fingerprint = memchr::memmem::find(&file, version).unwrap();
        file[fingerprint] = b'x';
        let checksum = xxh3_64(&file[20..]).to_le_bytes();
        file[12..20].copy_from_slice(&checksum);
        assert_eq!(kept_after_loading(&file, "gato", &Shelf::new(1000)), 0);
    }

    #[test]
    fn reloading_keeps_a_bounded_number_of_files() {
        let (first, shelf) = (file("gato"), Shelf::new(1000));
        assert_eq!([(); 3].map(|()| kept_after_loading(&first, "gato", &shelf)), [1; 3]);
        let words = ('a'..='z').map(|c| format!("{c}ato"));
        let kept: Vec<_> = words.map(|word| kept_after_loading(&file(&word), &word, &shelf)).collect();
        assert_eq!(kept[10], kept[25]);
    }

    #[test]
    fn any_cut_or_changed_byte_is_an_error() {
        let (bytes, shelf) = (file("gato"), Shelf::new(1000));
        for at in 0..bytes.len() {
            let mut changed = bytes.clone();
            changed[at] ^= 1;
            assert!(decode::<Dictionary>(changed, &shelf).is_err(), "byte {at}");
            let cut = decode::<Dictionary>(bytes[..at].to_vec(), &shelf);
            assert!(cut.unwrap_err().contains("cut short"), "length {at}");
        }
    }
}
