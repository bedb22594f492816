//! Why a record was rejected, and the line that takes its place.

use super::fields::{self, Fields, kind};
use super::split::{Fault, Record};
use crate::base::text;
use crate::files::decode::{BAD_BYTE, show_bad_bytes};
use crate::io::formats::Put;
use crate::io::formats::json::put_json;

/// How many names a message lists, and how many characters of each.
const MAX_NAMES: usize = 20;
const LONGEST_NAME: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejection {
    pub code: &'static str,
    pub message: String,
}

impl Rejection {
    pub fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }

    pub(super) fn of_fault(fault: Fault) -> Self {
        match fault {
            Fault::TooLarge(most) => Self::new(
                "too_large",
                format!(
                    "the record has more than {most} bytes; if it holds an array of records, name that with --records"
                ),
            ),
            Fault::Unclosed => {
                Self::new("invalid_json", "the array or its document is never closed; it may be cut short")
            }
            Fault::NoArray => Self::new("missing_records", "this is no document with an array at the --records path"),
            Fault::BadBytes => {
                Self::new("invalid_encoding", "the record has a NUL, or bytes of another encoding than the rest")
            }
            Fault::StrayQuote => Self::new("invalid_csv", "a quote opens a cell and is never closed"),
            Fault::ExtraCells { cells, columns } => Self::new(
                "invalid_csv",
                format!("the row has {cells} cells and the header {columns}; a cell with the delimiter needs quotes"),
            ),
        }
    }

    /// For a record that lacks `field`.
    pub(super) fn of_missing(field: &str, fields: &Fields) -> Self {
        let keys = quoted_list(fields.keys().map(|key| &**key));
        let advice = match fields::array_of_objects(fields) {
            _ if fields.is_empty() => String::new(),
            Some(path) => format!(
                "; its keys are {keys}. Read the records inside it with --records {}, or name the text's field with --field",
                text::prefix(&path, 4 * LONGEST_NAME)
            ),
            None => format!("; its keys are {keys}. Name the text's field with --field"),
        };
        Self::new("missing_field", format!("the record has no field {field:?}{advice}"))
    }

    /// For a record that could not be read as an object.
    pub(super) fn of_syntax(text: &str, error: &serde_json::Error) -> Self {
        if text.contains(BAD_BYTE) {
            return Self::of_fault(Fault::BadBytes);
        }
        match serde_json::from_str::<serde::de::IgnoredAny>(text) {
            Ok(_) if !text.starts_with('{') => {
                Self::new("not_an_object", format!("the record is {}, not an object", kind(text)))
            }
            Err(_) if !text.starts_with(['{', '[']) => {
                Self::new("invalid_json", "the record is not JSON, nor in a table whose header has the --field")
            }
            found => Self::new("invalid_json", format!("{} of the record", found.as_ref().err().unwrap_or(error))),
        }
    }

    /// Appends the error line for `record`.
    pub fn write(&self, record: &Record, file: Option<&str>, out: &mut Vec<u8>) {
        put_json(out.put("{\"error\":{\"code\":\"").put(self.code).put("\",\"message\":"), &self.message);
        put_json(out.put("},\"line\":").put_number(record.line).put(",\"original\":"), &show_bad_bytes(&record.text));
        out.put(if matches!(record.fault, Some(Fault::TooLarge(_))) { ",\"truncated\":true" } else { "" });
        if let Some(file) = file {
            put_json(out.put(",\"file\":"), file);
        }
        out.put("}\n");
    }
}

/// The first few `names`, for a message.
pub fn quoted_list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut quoted: Vec<_> =
        names.take(MAX_NAMES + 1).map(|name| format!("{:?}", text::prefix(name, LONGEST_NAME))).collect();
    quoted.get_mut(MAX_NAMES).into_iter().for_each(|more| *more = "…".into());
    quoted.join(", ")
}
