//! The names by which the command line and the service know the values of options.

use crate::base::error::{Error, Result};
use crate::io::formats::{Format, InputFormat, Unit};
use crate::pipeline::options::Until;
use crate::pipeline::priorities::Ties;
use crate::pipeline::segment::Layout;

pub trait Named: Copy + 'static {
    const NAMES: &[(&str, Self)];

    fn named(name: &str) -> Result<Self> {
        let found = Self::NAMES.iter().find(|known| known.0 == name).map(|known| known.1);
        found.ok_or_else(|| {
            let names: Vec<_> = Self::NAMES.iter().map(|known| known.0).collect();
            Error::Invalid(format!("{:?} is not one of {}", crate::base::text::prefix(name, 40), names.join(", ")))
        })
    }
}

impl Named for Until {
    const NAMES: &[(&str, Self)] =
        &[("lookup", Self::Lookup), ("constraints", Self::Constraints), ("priorities", Self::Priorities)];
}

impl Named for Ties {
    const NAMES: &[(&str, Self)] = &[("context", Self::Context), ("pairs", Self::Pairs), ("order", Self::Order)];
}

impl Named for Unit {
    const NAMES: &[(&str, Self)] = &[("chars", Self::Chars), ("utf8", Self::Utf8), ("utf16", Self::Utf16)];
}

impl Named for Format {
    const NAMES: &[(&str, Self)] =
        &[("table", Self::Table), ("conllu", Self::Conllu), ("json", Self::Json), ("cg", Self::Cg)];
}

impl Named for InputFormat {
    const NAMES: &[(&str, Self)] = &[
        ("text", Self::Plain(Layout::Text)),
        ("lines", Self::Plain(Layout::Lines)),
        ("vertical", Self::Plain(Layout::Vertical)),
        ("conllu", Self::Conllu),
        ("cg", Self::Cg),
    ];
}
