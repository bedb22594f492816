//! Text that must be written back in the encoding that it came in.

use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::base::error::{Error, Result};
use crate::files::charset::Charset;
use crate::files::decode::Decoder;

/// How a file's text was stored.
#[derive(Clone, Copy, Debug)]
pub struct Coding {
    encoding: &'static Encoding,
    has_mark: bool,
}

impl Coding {
    /// The text of a file's bytes, and the coding that gives those very bytes back.
    pub fn decode(bytes: &[u8], path: &Path, given: Option<&'static Encoding>) -> Result<(String, Self)> {
        let text = Decoder::new(bytes, path.display().to_string(), given.map(Charset::Web)).read_all()?;
        let has_mark = Encoding::for_bom(bytes).is_some();
        let mut all = given
            .into_iter()
            .chain([UTF_8, WINDOWS_1252, UTF_16LE, UTF_16BE])
            .map(|encoding| Self { encoding, has_mark });
        let coding = all.find(|coding| coding.encode(&text).is_ok_and(|again| again == bytes));
        let lossy =
            || Error::Invalid(format!("{}: cannot be written back unchanged; save it as UTF-8", path.display()));
        Ok((text, coding.ok_or_else(lossy)?))
    }

    /// Fails if the encoding lacks a character.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        let text = [if self.has_mark { "\u{feff}" } else { "" }, text].concat();
        if self.encoding == UTF_16LE || self.encoding == UTF_16BE {
            let order = if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Ok(text.encode_utf16().flat_map(order).collect());
        }
        match self.encoding.encode(&text) {
            (bytes, _, false) => Ok(bytes.into_owned()),
            _ => Err(format!("the file's encoding, {}, lacks a character of that word", self.encoding.name())),
        }
    }
}
