//! The names by which the command line and the service know the values of options.

use std::str::FromStr;

use strum::VariantNames;

use crate::base::error::{Error, Result};
use crate::io::formats::{InputFormat, Prose};

/// An option's value, which derives strum's `EnumString` and `VariantNames`.
pub trait Named: Copy + FromStr + VariantNames + 'static {
    /// Parses `name`, with an error that lists the choices.
    fn named(name: &str) -> Result<Self> {
        name.parse().map_err(|_| {
            let name = crate::base::text::prefix(name, 40);
            Error::Invalid(format!("{name:?} is not one of {}", Self::VARIANTS.join(", ")))
        })
    }
}

impl<T: Copy + FromStr + VariantNames + 'static> Named for T {}

// strum cannot flatten the layouts into the other formats.
impl VariantNames for InputFormat {
    const VARIANTS: &[&str] = &["text", "lines", "vertical", "html", "markdown", "xml", "subtitles", "conllu", "cg"];
}

impl FromStr for InputFormat {
    type Err = strum::ParseError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "conllu" => Ok(Self::Conllu),
            "cg" => Ok(Self::Cg),
            _ => name.parse().map(Prose::format).or_else(|_| name.parse().map(Self::Plain)),
        }
    }
}
