//! LanguageTool's `data`: text among markup. The text is checked, and offsets count the markup too.

use std::ops::Range;

use serde::Deserialize;

use crate::io::formats::Unit;
use crate::server::failure::Failure;

#[derive(Deserialize)]
struct Data {
    text: Option<String>,
    annotation: Option<Vec<Part>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Part {
    text: Option<String>,
    markup: Option<String>,
    interpret_as: Option<String>,
}

/// A run of the checked text, and where it is in the client's document. All is in UTF-16 units.
struct TextRun {
    checked: Range<usize>,
    document: Range<usize>,
    is_markup: bool,
}

pub struct Annotated {
    pub text: String,
    runs: Vec<TextRun>,
}

impl Annotated {
    pub fn plain(text: String) -> Self {
        Self { text, runs: Vec::new() }
    }

    pub fn read(json: &str) -> Result<Self, Failure> {
        let parts = match serde_json::from_str(json).map_err(|error| Failure::bad_request(format!("data: {error}")))? {
            Data { text: Some(text), annotation: None } => return Ok(Self::plain(text)),
            Data { text: None, annotation: Some(parts) } => parts,
            _ => return Err(Failure::bad_request("data: give either \"text\" or \"annotation\"")),
        };
        let (mut whole, mut checked, mut document) = (Self::plain(String::new()), 0..0, 0..0);
        for part in parts {
            let (shown, written, is_markup) = match (&part.text, &part.markup, &part.interpret_as) {
                (Some(text), None, None) => (&**text, text, false),
                (None, Some(markup), meaning) => (meaning.as_deref().unwrap_or_default(), markup, true),
                _ => {
                    return Err(Failure::bad_request(
                        "data: a part has \"text\", or \"markup\" and perhaps \"interpretAs\"",
                    ));
                }
            };
            checked = checked.end..checked.end + Unit::Utf16.length(shown);
            document = document.end..document.end + Unit::Utf16.length(written);
            whole.text += shown;
            whole.runs.extend((!shown.is_empty()).then(|| TextRun {
                checked: checked.clone(),
                document: document.clone(),
                is_markup,
            }));
        }
        Ok(whole)
    }

    /// Where a span of the checked text is in the document. Markup is covered whole or not at all.
    pub fn place(&self, span: Range<usize>) -> Range<usize> {
        let map = |unit: usize| match self.runs.get(self.runs.partition_point(|run| run.checked.end <= unit)) {
            Some(run) if run.is_markup => run.document.clone(),
            Some(run) => {
                run.document.start + unit - run.checked.start..run.document.start + unit + 1 - run.checked.start
            }
            None => unit..unit + 1,
        };
        map(span.start).start..map(span.end - 1).end
    }
}
