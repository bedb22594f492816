//! Readers for the formats that only earlier releases wrote.

use serde::Deserialize;

use crate::pack::source::Sources;

/// The kind and the texts of a compiled file of format 1, from what follows its header. Its image, which follows those,
/// is of no use to this release.
pub fn compiled_file_1(body: &[u8]) -> Option<(&str, Sources)> {
    #[derive(Deserialize)]
    struct Start<'a> {
        kind: &'a str,
        lang: String,
        texts: Vec<(String, String)>,
    }
    let Start { kind, lang, texts } = postcard::from_bytes(body).ok()?;
    Some((kind, Sources { lang, files: texts.into_iter().collect() }))
}
