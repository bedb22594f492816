//! Why a record was rejected, and the line that takes its place.

use super::fields::kind;
use super::split::{Fault, Record};
use crate::files::decode::{BAD_BYTE, show_bad_bytes};
use crate::io::formats::Put;
use crate::io::formats::json::put_json;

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
            Fault::TooLarge(most) => Self::new("too_large", format!("the record has more than {most} bytes")),
            Fault::Unclosed => Self::new("invalid_json", "the array is never closed; the input may be cut short"),
        }
    }

    /// For a record that could not be read as an object.
    pub(super) fn of_syntax(text: &str, error: &serde_json::Error) -> Self {
        if text.contains(BAD_BYTE) {
            return Self::new("invalid_encoding", "the record has a NUL, or bytes of another encoding than the rest");
        }
        match serde_json::from_str::<serde::de::IgnoredAny>(text) {
            Ok(_) if !text.starts_with('{') => {
                Self::new("not_an_object", format!("the record is {}, not an object", kind(text)))
            }
            _ if text == "{" => Self::new("invalid_json", "a record must be on one line, or else inside an array"),
            found => Self::new("invalid_json", format!("{} of the record", found.as_ref().err().unwrap_or(error))),
        }
    }

    /// Appends the error line for `record`.
    pub fn write(&self, record: &Record, out: &mut Vec<u8>) {
        put_json(out.put("{\"error\":{\"code\":\"").put(self.code).put("\",\"message\":"), &self.message);
        put_json(out.put("},\"line\":").put_number(record.line).put(",\"original\":"), &show_bad_bytes(&record.text));
        out.put(if matches!(record.fault, Some(Fault::TooLarge(_))) { ",\"truncated\":true}\n" } else { "}\n" });
    }
}
