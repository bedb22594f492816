//! The encodings that a user may name: those of the web, and the code pages of MS-DOS, in which Excel still saves.

use encoding_rs::Encoding;
#[cfg(feature = "cli")]
use oem_cp::code_table::{DECODING_TABLE_CP437, DECODING_TABLE_CP850, DECODING_TABLE_CP858, DECODING_TABLE_CP860};

#[cfg(feature = "cli")]
use crate::base::error::{Error, Result};

/// The characters of the bytes from 128 up.
pub type CodePage = &'static [char; 128];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    Web(&'static Encoding),
    Dos(CodePage),
}

impl Charset {
    /// The one with this label, such as `latin1`, `utf-16`, `macintosh` or `cp850`.
    #[cfg(feature = "cli")]
    pub fn named(label: &str) -> Result<Self> {
        let plain = label.to_ascii_lowercase().replace(['-', '_', ' '], "");
        let web = |label: &str| Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web);
        let found = match ["cp", "ibm", "oem"].iter().fold(&*plain, |rest, prefix| rest.trim_start_matches(prefix)) {
            "850" | "dos" | "msdos" => Some(Self::Dos(&DECODING_TABLE_CP850)),
            "437" => Some(Self::Dos(&DECODING_TABLE_CP437)),
            "858" => Some(Self::Dos(&DECODING_TABLE_CP858)),
            "860" => Some(Self::Dos(&DECODING_TABLE_CP860)),
            "macroman" => web("macintosh"),
            _ => web(label).or_else(|| web(&plain)),
        };
        found.ok_or_else(|| Error::Invalid(format!("unknown encoding {label:?}")))
    }

    /// The encoding, for text that must also be written in it.
    #[cfg(feature = "cli")]
    pub fn writable(self) -> Result<&'static Encoding> {
        match self {
            Self::Web(encoding) => Ok(encoding),
            Self::Dos(_) => Err(Error::Invalid("MS-DOS code pages are read, but not written; use UTF-8".into())),
        }
    }
}
