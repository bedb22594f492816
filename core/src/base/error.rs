//! The library's error type.

use std::path::PathBuf;

/// Why a pack, a user's file or an input could not be used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A line of a file is wrong.
    #[error("{file}:{line}: {cause}")]
    Syntax {
        /// The file's name.
        file: String,
        /// The line, counted from 1.
        line: usize,
        /// What is wrong with it.
        cause: String,
    },
    /// A file could not be read or written.
    #[error("{}: {source}", path.display())]
    Io {
        /// The file.
        path: PathBuf,
        /// The system's reason.
        source: std::io::Error,
    },
    /// The request cannot be met as it stands. [`Error::kind`] tells the causes apart.
    #[error("{0}")]
    Invalid(String),
}

/// The cause of an [`Error`], for a program to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A line of a file is wrong: an [`Error::Syntax`].
    Syntax,
    /// A file could not be read or written: an [`Error::Io`].
    Io(std::io::ErrorKind),
    /// The pack does not have the language, or its code is malformed.
    UnknownLanguage,
    /// A file from `linga compile` is damaged, of the wrong kind, or in a newer format.
    CompiledFile,
    /// A sentence of given tokens has none, or a blank one.
    EmptyToken,
    /// Any other [`Error::Invalid`].
    Other,
}

/// Programs match [`Error::Invalid`] for these causes, and it holds only a message, which therefore opens with its kind.
const HEADINGS: [(ErrorKind, &str); 3] = [
    (ErrorKind::UnknownLanguage, "unknown language: "),
    (ErrorKind::CompiledFile, "cannot load a compiled file: "),
    (ErrorKind::EmptyToken, "empty token: "),
];

impl ErrorKind {
    /// An [`Error::Invalid`] of this kind.
    #[doc(hidden)]
    pub fn error(self, detail: impl std::fmt::Display) -> Error {
        let heading = HEADINGS.iter().find(|(kind, _)| *kind == self).map_or("", |(_, heading)| heading);
        Error::Invalid(format!("{heading}{detail}"))
    }
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Syntax { .. } => ErrorKind::Syntax,
            Self::Io { source, .. } => ErrorKind::Io(source.kind()),
            Self::Invalid(message) => {
                let found = HEADINGS.iter().find(|(_, heading)| message.starts_with(heading));
                found.map_or(ErrorKind::Other, |(kind, _)| *kind)
            }
        }
    }

    /// For `map_err`: names the file that an I/O error is about.
    #[doc(hidden)]
    pub fn io(path: impl Into<PathBuf>) -> impl FnOnce(std::io::Error) -> Self {
        move |source| Self::Io { path: path.into(), source }
    }
}

pub type Result<T, E = Error> = std::result::Result<T, E>;
