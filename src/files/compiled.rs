//! The files that `linga compile` writes.
//!
//! A file holds its source texts beside their compiled image. Only the code that wrote the image can read it, so any
//! other release compiles the texts again, and the file never goes out of date.

use std::fs;
use std::io::Read;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use linga_core::FINGERPRINT;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use crate::base::error::{Error, ErrorKind, Result};
use crate::pack::Pack;
use crate::pack::jspell::Dictionary;
use crate::pack::source::Sources;

const MAGIC: &[u8; 8] = b"\x89linga\r\n";
/// The version of the header and of [`Contents`].
const FORMAT: u32 = 1;
/// An image is used in place and never freed, so a process keeps no more than this many bytes of them.
const MAX_KEPT: usize = 256 << 20;

/// What follows the magic number, the version and the checksum, in postcard's stable encoding. Changing it takes a
/// new `FORMAT`, and a reader for this one.
#[derive(Serialize, Deserialize)]
struct Contents<'a> {
    kind: &'a str,
    lang: &'a str,
    #[serde(borrow)]
    texts: Vec<(&'a str, &'a str)>,
    fingerprint: &'a str,
    image: &'a [u8],
}

/// What can be compiled from texts and stored.
pub trait Stored: Serialize + Deserialize<'static> {
    const KIND: &str;

    fn from_texts(sources: &Sources) -> Result<Self>;
}

impl Stored for Pack {
    const KIND: &str = "pack";

    fn from_texts(sources: &Sources) -> Result<Self> {
        Self::compile(sources)
    }
}

impl Stored for Dictionary {
    const KIND: &str = "dictionary";

    fn from_texts(sources: &Sources) -> Result<Self> {
        match (&sources.select("", ".dic")[..], &sources.select("", ".aff")[..]) {
            (&[dic], &[aff]) => Self::compile(dic, aff),
            _ => Err(Error::Invalid("a dictionary is one .dic and one .aff file".into())),
        }
    }
}

/// Whether `path` is a file that starts as a compiled one does.
pub fn is_compiled(path: &Path) -> bool {
    let mut start = Vec::new();
    // Reading from a pipe would use up its bytes.
    path.is_file()
        && fs::File::open(path).and_then(|file| file.take(MAGIC.len() as u64).read_to_end(&mut start)).is_ok()
        && !start.is_empty()
        && MAGIC.starts_with(&start)
}

/// Compiles `sources` into the bytes of a file.
pub fn store<T: Stored>(sources: &Sources) -> Result<Vec<u8>> {
    encode::<T>(sources, FINGERPRINT)
}

fn encode<T: Stored>(sources: &Sources, fingerprint: &str) -> Result<Vec<u8>> {
    let failed = |error: postcard::Error| Error::Invalid(format!("cannot encode the {}: {error}", T::KIND));
    let image = &postcard::to_stdvec(&T::from_texts(sources)?).map_err(failed)?;
    let texts = sources.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    let contents = Contents { kind: T::KIND, lang: &sources.lang, texts, fingerprint, image };
    let body = postcard::to_stdvec(&contents).map_err(failed)?;
    Ok([&MAGIC[..], &FORMAT.to_le_bytes(), &xxh3_64(&body).to_le_bytes(), &body].concat())
}

pub fn load<T: Stored>(path: &Path) -> Result<T> {
    static KEPT: Shelf = Shelf::new(MAX_KEPT);
    let bytes = fs::read(path).map_err(Error::io(path))?;
    decode(&bytes, &KEPT).map_err(|cause| ErrorKind::CompiledFile.error(format!("{}: {cause}", path.display())))
}

fn decode<T: Stored>(bytes: &[u8], shelf: &Shelf) -> Result<T, String> {
    const DAMAGED: &str = "the compiled file is cut short or damaged; compile it again";
    if !bytes.iter().zip(MAGIC).all(|(found, wanted)| found == wanted) {
        return Err(format!("this is not a {} that linga compile wrote", T::KIND));
    }
    let (version, rest) = bytes.get(MAGIC.len()..).and_then(<[u8]>::split_first_chunk).ok_or(DAMAGED)?;
    let version = u32::from_le_bytes(*version);
    if version > FORMAT {
        return Err(format!("format {version} is newer than this linga, which reads {FORMAT}"));
    }
    let (checksum, body) = rest.split_first_chunk().ok_or(DAMAGED)?;
    if version != FORMAT || u64::from_le_bytes(*checksum) != xxh3_64(body) {
        return Err(DAMAGED.into());
    }
    let contents: Contents = postcard::from_bytes(body).map_err(|_| DAMAGED)?;
    if contents.kind != T::KIND {
        return Err(format!("this is a compiled {}, not a {}", contents.kind, T::KIND));
    }
    if contents.fingerprint == FINGERPRINT
        && let Some(image) = shelf.keep(contents.image)
        && let Ok(stored) = postcard::from_bytes(image)
    {
        return Ok(stored);
    }
    let files = contents.texts.iter().map(|&(name, text)| (name.to_owned(), text.to_owned())).collect();
    T::from_texts(&Sources { lang: contents.lang.to_owned(), files }).map_err(|error| error.to_string())
}

/// Images that live as long as the process.
struct Shelf {
    images: Mutex<Vec<&'static [u8]>>,
    room: usize,
}

impl Shelf {
    const fn new(room: usize) -> Self {
        Self { images: Mutex::new(Vec::new()), room }
    }

    /// A lasting copy of `image`, the same one each time, unless there is no room for it.
    fn keep(&self, image: &[u8]) -> Option<&'static [u8]> {
        let mut images = self.images.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(kept) = images.iter().find(|kept| **kept == image) {
            return Some(kept);
        }
        if images.iter().map(|kept| kept.len()).sum::<usize>() + image.len() > self.room {
            return None;
        }
        images.push(image.to_vec().leak());
        images.last().copied()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(word: &str, fingerprint: &str) -> Vec<u8> {
        let files = [("a.dic".to_owned(), format!("{word}/CAT=nc/")), ("a.aff".to_owned(), String::new())];
        encode::<Dictionary>(&Sources { lang: String::new(), files: files.into() }, fingerprint).unwrap()
    }

    fn kept_after_loading(bytes: &[u8], word: &str, shelf: &Shelf) -> usize {
        assert_eq!(decode::<Dictionary>(bytes, shelf).unwrap().roots(word).len(), 1);
        shelf.images.lock().unwrap().len()
    }

    #[test]
    fn another_releases_image_is_not_used() {
        assert_eq!(kept_after_loading(&file("gato", "other"), "gato", &Shelf::new(1000)), 0);
    }

    #[test]
    fn reloading_keeps_a_bounded_number_of_images() {
        let (first, shelf) = (file("gato", FINGERPRINT), Shelf::new(200));
        assert_eq!([(); 3].map(|()| kept_after_loading(&first, "gato", &shelf)), [1; 3]);
        let kept: Vec<_> = ('a'..='z')
            .map(|c| format!("{c}ato"))
            .map(|w| kept_after_loading(&file(&w, FINGERPRINT), &w, &shelf))
            .collect();
        assert_eq!(kept[10], kept[25]);
    }

    #[test]
    fn any_cut_or_changed_byte_is_an_error() {
        let (bytes, shelf) = (file("gato", FINGERPRINT), Shelf::new(1000));
        for at in 0..bytes.len() {
            let mut changed = bytes.clone();
            changed[at] ^= 1;
            assert!(decode::<Dictionary>(&changed, &shelf).is_err(), "byte {at}");
            assert!(decode::<Dictionary>(&bytes[..at], &shelf).unwrap_err().contains("cut short"), "length {at}");
        }
    }
}
