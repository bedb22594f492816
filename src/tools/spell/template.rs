//! How an analysis is written.

use std::str::FromStr;

use super::Analysis;
use crate::base::error::Error;

/// Jspell's `-o` format. Each `%s` takes the next of the root and the classes of the root, the prefix and both
/// suffixes; `%%` is a per cent sign. The default is `lex(%s, [%s], [%s], [%s], [%s])`.
#[derive(Clone, Debug)]
pub struct Template {
    /// What stands before, between and after the fields.
    pieces: Vec<String>,
}

impl Template {
    /// `analysis` in this format.
    pub fn fill(&self, analysis: &Analysis) -> String {
        let before = [""].into_iter().chain(analysis.parts.iter().map(String::as_str));
        before.zip(&self.pieces).flat_map(|(part, piece)| [part, piece]).collect()
    }
}

impl Default for Template {
    fn default() -> Self {
        Self { pieces: ["lex(", ", [", "], [", "], [", "], [", "])"].map(str::to_owned).into() }
    }
}

impl FromStr for Template {
    type Err = Error;

    fn from_str(format: &str) -> Result<Self, Error> {
        let (mut pieces, mut piece, mut chars) = (Vec::new(), String::new(), format.chars());
        while let Some(c) = chars.next() {
            match (c == '%').then(|| chars.next()) {
                None | Some(Some('%')) => piece.push(c),
                Some(Some('s')) if pieces.len() < 5 => pieces.push(std::mem::take(&mut piece)),
                _ => return Err(Error::Invalid("a format takes up to five %s, and %% for a per cent sign".into())),
            }
        }
        pieces.push(piece);
        Ok(Self { pieces })
    }
}
