//! Findings as JSON, and as text for a terminal.

use std::fmt::Write;

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use super::Finding;
use crate::base::text::{self, printable};
use crate::io::formats::Offsets;

/// How many characters of a long sentence are shown on each side of a span.
const MARGIN: usize = 200;

/// A finding as `linga check --format json` and `POST /v1/check` give it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "cli", derive(utoipa::ToSchema))]
pub struct Match {
    pub start: usize,
    pub end: usize,
    pub rule: String,
    pub message: String,
    pub suggestions: Vec<String>,
}

impl Match {
    pub fn new(finding: Finding, text: &str, offsets: &mut Offsets) -> Self {
        let Finding { span, rule, message, suggestions, .. } = finding;
        let [start, end] = offsets.span(text, span);
        Self { start, end, rule, message, suggestions }
    }
}

/// The finding's sentence with its span underlined, and then its corrections. `styled` uses the terminal's own
/// underline, which survives wrapping; else the underline is a line of carets.
pub fn underline(finding: &Finding, source: &str, styled: bool) -> String {
    let Finding { span, sentence, .. } = finding;
    let flat = |text: &str| printable(&text.replace(char::is_whitespace, " ")).into_owned();
    let (before, after) = (&source[sentence.start..span.start], &source[span.end..sentence.end]);
    let (near_before, near_after) = (text::suffix(before, MARGIN), text::prefix(after, MARGIN));
    let cut = |near: &str, whole: &str| if near.len() < whole.len() { "…" } else { "" };
    let before = format!("{}{}", cut(near_before, before), flat(near_before));
    let after = format!("{}{}", flat(near_after), cut(near_after, after));
    let wrong = flat(&source[span.clone()]);
    let mut out = if styled {
        format!("  {before}\x1b[1;4;31m{wrong}\x1b[0m{after}\n")
    } else {
        format!("  {before}{wrong}{after}\n  {}{}\n", " ".repeat(before.width()), "^".repeat(wrong.width()))
    };
    if !finding.suggestions.is_empty() {
        let _ = writeln!(out, "  → {}", flat(&finding.suggestions.join(" | ")));
    }
    out
}
