//! A dictionary's entry, and the three ways to write one on a line.

use serde::Deserialize;

use super::scheme::Scheme;
use crate::base::sheet;
use crate::tools::parse::{MAX_BYTES, TooLarge};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema))]
pub struct Definition {
    pub word: String,
    /// The dictionary's label, such as `s. f.`; it may be empty.
    #[serde(default)]
    pub class: String,
    pub definition: String,
}

impl Definition {
    /// Reads a line. A blank one, a comment and a table's header give nothing.
    pub fn read(line: &str, scheme: &Scheme) -> Result<Option<Self>, String> {
        let trimmed = line.trim();
        if line.len() > MAX_BYTES {
            return Err(TooLarge::Bytes.to_string());
        }
        if trimmed.is_empty() || trimmed.starts_with('#') {
            return Ok(None);
        }
        let definition = if trimmed.starts_with('{') {
            let cause = |error: serde_json::Error| error.to_string().replace(" at line 1 column", " at column");
            serde_json::from_str(trimmed).map_err(cause)?
        } else if trimmed.contains('\t') {
            let Some(row) = Self::row(line, scheme)? else { return Ok(None) };
            row
        } else {
            let expected = "expected word<TAB>class<TAB>definition, a JSON object, or \"word, class - definition\"";
            Self::printed(trimmed).ok_or(expected)?
        };
        definition.check().map(|()| Some(definition))
    }

    pub fn check(&self) -> Result<(), String> {
        let empty =
            [("word", &self.word), ("definition", &self.definition)].into_iter().find(|f| f.1.trim().is_empty());
        empty.map_or(Ok(()), |field| Err(format!("the {} is empty", field.0)))
    }

    /// Word, class and definition, or word and definition. Later columns are the user's.
    fn row(line: &str, scheme: &Scheme) -> Result<Option<Self>, &'static str> {
        let cells = sheet::cells(line, b'\t');
        let cells: Vec<_> = cells.iter().map(|cell| cell.trim().to_owned()).collect();
        let (word, class, definition) = match &cells[..] {
            [word, class, definition, ..] => (word, &**class, definition),
            [word, second] if !scheme.is_label(second) => (word, "", second),
            _ => return Err("the row has a class but no definition"),
        };
        if scheme.class(class).is_none() {
            if scheme.is_header(definition) {
                return Ok(None);
            }
            if !class.is_empty() && cells.iter().any(|cell| scheme.is_header(cell)) {
                return Err("the columns must be word, class and definition, in that order");
            }
        }
        Ok(Some(Self { word: word.clone(), class: class.to_owned(), definition: definition.clone() }))
    }

    /// `traineira, s. f. - tipo de barco`.
    fn printed(line: &str) -> Option<Self> {
        let line = line.replace(char::is_whitespace, " ");
        let splits = [" - ", " – ", " — "].into_iter().filter_map(|dash| line.split_once(dash));
        let (head, definition) = splits.min_by_key(|split| split.0.len())?;
        let (word, class) = head.split_once(',').unwrap_or((head, ""));
        let [word, class, definition] = [word, class, definition].map(|text| text.trim().to_owned());
        Some(Self { word, class, definition })
    }

    /// The stretches between semicolons, without asides in parentheses or a final stop.
    pub fn clauses(&self) -> Vec<String> {
        let (mut text, mut open) = (String::new(), Vec::new());
        for c in self.definition.chars() {
            match (c, open.last()) {
                (')', Some(&start)) => {
                    text.truncate(start);
                    open.pop();
                }
                _ => {
                    open.extend((c == '(').then_some(text.len()));
                    text.push(c);
                }
            }
        }
        let clauses = text.split(';').map(|clause| clause.trim().trim_end_matches('.'));
        clauses.filter(|clause| !clause.is_empty()).map(str::to_owned).collect()
    }
}
