//! The tokens that the segmenter must know by name.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::source::Sources;
use crate::base::error::Result;
use crate::base::text;
use crate::pack::table::StableMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Special {
    /// An abbreviation that never ends a sentence.
    Title,
    Abbreviation,
    /// An abbreviation that ends a sentence before any capital.
    Closing,
    /// An abbreviation that, with a capital, stands before a name.
    Label,
    /// An abbreviation that is also a word.
    Doubtful,
    /// A token with a currency sign or a slash in it.
    Whole,
}

/// By [`key`].
pub type Specials = StableMap<String, Special>;

/// A token in lower case, with the ordinal sign where the degree sign was typed for it.
pub fn key(token: &str) -> Cow<'_, str> {
    let lower = text::lower(token);
    if lower.is_ascii() || !lower.contains('°') { lower } else { lower.replace('°', "º").into() }
}

pub fn compile(sources: &Sources) -> Result<Specials> {
    let (mut specials, mut closing) = (Specials::default(), Vec::new());
    for line in sources.lines_with_defaults("segmentation.txt")? {
        let (keyword, forms) = line.keyword();
        let kind = match keyword {
            "titles" => Special::Title,
            "abbreviations" => Special::Abbreviation,
            "closing" => {
                closing.extend(forms.split_whitespace().map(str::to_lowercase));
                continue;
            }
            "labels" => Special::Label,
            "doubtful" => Special::Doubtful,
            "currencies" | "slashed" => Special::Whole,
            _ => {
                return Err(
                    line.unknown_keyword("titles, abbreviations, closing, labels, doubtful, currencies or slashed")
                );
            }
        };
        specials.extend(forms.split_whitespace().map(|form| (key(form).into_owned(), kind)));
    }
    for form in closing {
        specials.entry(form).and_modify(|kind| *kind = Special::Closing);
    }
    Ok(specials)
}
