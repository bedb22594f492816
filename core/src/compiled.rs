//! The bytes that `linga compile` writes, and that the build embeds.
//!
//! A file holds its source texts, compressed, beside their compiled image. Only the code that wrote the image can read
//! it, so any other release compiles the texts again, and the file never goes out of date.

use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use crate::base::error::{Error, Result};
use crate::lookup::Lookup;
use crate::pack::Pack;
use crate::pack::jspell::Dictionary;
use crate::pack::source::Sources;

pub const MAGIC: &[u8; 8] = b"\x89linga\r\n";
/// The version of the header and of [`Contents`].
pub const FORMAT: u32 = 2;
/// The magic number, the version and the checksum.
const HEADER: usize = MAGIC.len() + size_of::<u32>() + size_of::<u64>();
/// Identifies the code that writes and reads images.
pub const FINGERPRINT: &str = env!("LINGA_FINGERPRINT");
/// The most bytes that the texts may grow to.
const MAX_TEXTS: usize = 1 << 30;

pub const DAMAGED: &str = "the compiled file is cut short or damaged; compile it again";

/// What can be compiled from texts and stored.
pub trait Stored: Serialize + Deserialize<'static> {
    const KIND: &str;

    fn from_texts(sources: &Sources) -> Result<Self>;

    /// Adds what is worth its time only in a stored file.
    fn complete(&mut self, _: &Sources) -> Result<()> {
        Ok(())
    }

    /// Shows a value that was read from an image the texts beside it.
    fn restore(&mut self, _: &[(&str, &'static [u8])]) {}
}

impl Stored for Pack {
    const KIND: &str = "pack";

    fn from_texts(sources: &Sources) -> Result<Self> {
        Self::compile(sources)
    }

    fn complete(&mut self, sources: &Sources) -> Result<()> {
        self.lexicon.classes = Lookup::new(self).tabulate(sources)?;
        Ok(())
    }

    fn restore(&mut self, texts: &[(&str, &'static [u8])]) {
        self.keep_texts(texts);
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

/// What follows the header, in postcard's stable encoding. Changing it takes a new [`FORMAT`], and a reader for this one.
#[derive(Serialize, Deserialize)]
pub struct Contents<'a> {
    pub kind: &'a str,
    lang: &'a str,
    fingerprint: &'a str,
    image: &'a [u8],
    /// Each text's name, and the text in DEFLATE.
    #[serde(borrow)]
    texts: Vec<(&'a str, &'a [u8])>,
}

impl<'a> Contents<'a> {
    pub fn decode(body: &'a [u8]) -> Result<Self, String> {
        postcard::from_bytes(body).map_err(|_| DAMAGED.into())
    }

    /// Whether this release wrote it, and so can use its image.
    pub fn is_current(&self) -> bool {
        self.fingerprint == FINGERPRINT
    }

    pub fn sources(&self) -> Result<Sources, String> {
        let (mut sources, mut room) = (Sources::new(self.lang), MAX_TEXTS);
        for (name, packed) in &self.texts {
            let text = decompress_to_vec_with_limit(packed, room).map_err(|_| DAMAGED)?;
            room -= text.len();
            sources.files.insert((*name).to_owned(), String::from_utf8(text).map_err(|_| DAMAGED)?);
        }
        Ok(sources)
    }
}

impl Contents<'static> {
    /// The value in a current image, which it uses in place.
    pub fn value<T: Stored>(&self) -> Option<T> {
        let mut value: T = postcard::from_bytes(self.image).ok()?;
        value.restore(&self.texts);
        Some(value)
    }
}

/// Compiles `sources` into the bytes of a file.
pub fn encode<T: Stored>(sources: &Sources) -> Result<Vec<u8>> {
    let failed = |error: postcard::Error| Error::Invalid(format!("cannot encode the {}: {error}", T::KIND));
    let mut stored = T::from_texts(sources)?;
    stored.complete(sources)?;
    let image = &postcard::to_stdvec(&stored).map_err(failed)?;
    let packed: Vec<_> = sources.files.values().map(|text| compress_to_vec(text.as_bytes(), 8)).collect();
    let texts = sources.files.keys().map(String::as_str).zip(packed.iter().map(Vec::as_slice)).collect();
    let contents = Contents { kind: T::KIND, lang: &sources.lang, fingerprint: FINGERPRINT, image, texts };
    let body = postcard::to_stdvec(&contents).map_err(failed)?;
    Ok([&MAGIC[..], &FORMAT.to_le_bytes(), &xxh3_64(&body).to_le_bytes(), &body].concat())
}

/// Checks the header of a file of some `kind`. Returns its format, and what follows the header.
pub fn body<'a>(file: &'a [u8], kind: &str) -> Result<(u32, &'a [u8]), String> {
    if !file.iter().zip(MAGIC).all(|(found, wanted)| found == wanted) {
        return Err(format!("this is not a {kind} that linga compile wrote"));
    }
    let (format, rest) = file.get(MAGIC.len()..).and_then(<[u8]>::split_first_chunk).ok_or(DAMAGED)?;
    let format = u32::from_le_bytes(*format);
    if format > FORMAT {
        return Err(format!("format {format} is newer than this linga, which reads {FORMAT}"));
    }
    let (checksum, body) = rest.split_first_chunk().ok_or(DAMAGED)?;
    if format == 0 || u64::from_le_bytes(*checksum) != xxh3_64(body) {
        return Err(DAMAGED.into());
    }
    Ok((format, body))
}

/// The value in a file that this build made for itself. It skips the checksum, which would read every page.
pub fn embedded<T: Stored>(file: &'static [u8]) -> Option<T> {
    Contents::decode(file.get(HEADER..)?).ok()?.value()
}
