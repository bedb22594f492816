//! The cells of CSV and TSV.

use super::Put;

/// Appends a cell. Unless it is to be `exact`, an apostrophe goes before one that a spreadsheet would compute.
///
/// Quotes go around more than the delimiter calls for, since readers guess the delimiter, the quote and the sign of a
/// comment.
pub fn put(cell: &str, delimiter: u8, exact: bool, out: &mut Vec<u8>) {
    let is_guarded = !exact && is_formula(cell);
    let is_special = |byte: u8| matches!(byte, ..b' ' | b'"' | b'\'' | b'#' | b';') || byte == delimiter;
    if !is_guarded && !cell.bytes().any(is_special) {
        return out.extend_from_slice(cell.as_bytes());
    }
    out.put(if is_guarded { "\"'" } else { "\"" });
    for byte in cell.bytes() {
        out.extend((byte == b'"').then_some(byte).into_iter().chain([byte]));
    }
    out.push(b'"');
}

/// Whether a spreadsheet would compute `cell`. Apostrophes are passed over, so that a guard can always be told from
/// the text's own.
fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches(|c: char| c == '\'' || c.is_whitespace()).starts_with(['=', '+', '-', '@'])
}
