//! The notes in MISC from which UDPipe's clients rebuild a text to the letter.

use std::ops::Range;

use crate::base::text;

/// The notes for the token at `span` of `data`, whose column says `form`. `next` is where the next token of its sentence
/// starts, and `done` is how much of `data` the notes so far account for.
pub fn notes(data: &str, span: Range<usize>, next: Option<usize>, form: &str, done: &mut usize) -> Vec<String> {
    let is_gap = |c: char| c.is_whitespace() || c.is_control() || text::is_invisible(c);
    let end = next.unwrap_or_else(|| data.len() - data[span.end..].trim_start_matches(is_gap).len());
    let (before, token, after) = (&data[span.start.min(*done)..span.start], &data[span.clone()], &data[span.end..end]);
    *done = end;
    let after = match after {
        " " => None,
        "" => Some("SpaceAfter=No".to_owned()),
        _ => Some(format!("SpacesAfter={}", escaped(after))),
    };
    let before = (!before.is_empty()).then(|| format!("SpacesBefore={}", escaped(before)));
    let inside =
        (token != form && token.contains(char::is_whitespace)).then(|| format!("SpacesInToken={}", escaped(token)));
    [after, before, inside].into_iter().flatten().collect()
}

fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        ' ' => r"\s".to_owned(),
        '|' => r"\p".to_owned(),
        '\t' | '\r' | '\n' | '\\' => c.escape_default().to_string(),
        _ if c.is_whitespace() || c.is_control() => format!(r"\u{:04X}", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}
