//! Unicode chores that every stage shares: normalising, folding and letter case.

use std::borrow::Cow;

use unicode_normalization::char::{decompose_canonical, decompose_compatible, is_combining_mark};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// Soft hyphens, zero-width characters and direction marks, which are no part of a word's spelling.
#[inline]
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// Whether `text` is all Latin-1 with no soft hyphen, and so already in the form that [`normalize`] gives.
#[inline]
pub fn is_plain(text: &str) -> bool {
    let bytes = text.as_bytes();
    // Folding without a branch lets the compiler test many bytes at once.
    !bytes
        .iter()
        .zip(bytes.get(1..).unwrap_or_default())
        .fold(false, |odd, (&a, &b)| odd | (a >= 0xc4) | ((a == 0xc2) & (b == 0xad)))
}

/// A token as the lexicon spells it: NFC, no ligatures, nothing invisible, and plain hyphens and apostrophes inside a word.
pub fn normalize(token: &str) -> Cow<'_, str> {
    if is_plain(token) || !token.chars().any(char::is_alphanumeric) {
        return Cow::Borrowed(token);
    }
    let visible = token.chars().filter(|&c| !is_invisible(c));
    let plain = visible.map(|c| match c {
        '\u{2010}' | '\u{2011}' => '-',
        '\u{2019}' => '\'',
        c => c,
    });
    let mut letters = String::with_capacity(token.len());
    plain.for_each(|c| match c {
        '\u{fb00}'..='\u{fb06}' => decompose_compatible(c, |letter| letters.push(letter)),
        c => letters.push(c),
    });
    Cow::Owned(letters.nfc().collect())
}

/// `text` in NFC.
pub fn nfc(text: &str) -> Cow<'_, str> {
    if is_plain(text) || is_nfc_quick(text.chars()) == IsNormalized::Yes {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(text.nfc().collect())
    }
}

/// Calls `emit` with what is left of `c` without its accents. Only Latin letters lose them: Cyrillic й is a letter.
fn unaccent_char(c: char, mut emit: impl FnMut(char)) {
    match c {
        ..'\u{c0}' => emit(c),
        'á' | 'ã' | 'â' => emit('a'),
        'é' | 'ê' => emit('e'),
        'í' => emit('i'),
        'ó' | 'õ' | 'ô' => emit('o'),
        'ú' => emit('u'),
        'ç' => emit('c'),
        '\u{c0}'..='\u{24f}' => decompose_canonical(c, |d| {
            if !is_combining_mark(d) {
                emit(d);
            }
        }),
        '\u{300}'..='\u{36f}' => {}
        _ => emit(c),
    }
}

/// `text` without accents or cedillas.
pub fn unaccent(text: &str) -> String {
    let mut bare = String::with_capacity(text.len());
    text.chars().for_each(|c| unaccent_char(c, |d| bare.push(d)));
    bare
}

/// Whether any letter has an accent or a cedilla.
#[inline]
pub fn has_accent(text: &str) -> bool {
    !text.is_ascii()
        && text.chars().any(|c| {
            let mut same = false;
            unaccent_char(c, |d| same = d == c);
            !same
        })
}

/// `text` in lower case and without accents: the key under which the lexicon files every spelling of a word.
pub fn fold(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { unaccent(&lower(text)) }
}

/// Whether `text` is sure to have no capital: it has only ASCII and the small letters of Latin-1.
#[inline]
fn is_plainly_lower(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, ..b'A' | b'['..=0x7f | 0xa0..=0xbf | 0xc3))
}

/// `text` in lower case.
#[inline]
pub fn lower(text: &str) -> Cow<'_, str> {
    match text {
        _ if is_plainly_lower(text) => Cow::Borrowed(text),
        _ if text.is_ascii() => Cow::Owned(text.to_ascii_lowercase()),
        _ if text.chars().any(char::is_uppercase) => Cow::Owned(text.to_lowercase()),
        _ => Cow::Borrowed(text),
    }
}

/// Whether there is a capital anywhere.
#[inline]
pub fn has_capital(text: &str) -> bool {
    !is_plainly_lower(text) && text.chars().any(char::is_uppercase)
}

/// Whether the first character is a capital.
#[inline]
pub fn is_capitalised(text: &str) -> bool {
    text.chars().next().is_some_and(char::is_uppercase)
}

/// Whether there is a capital and no lower-case letter, the ordinal signs aside.
pub fn is_upper(text: &str) -> bool {
    !text.chars().any(|c| c.is_lowercase() && !matches!(c, 'º' | 'ª')) && text.chars().any(char::is_uppercase)
}

/// `text` with a capital initial.
pub fn capitalise(text: &str) -> String {
    let (mut chars, mut capitalised) = (text.chars(), String::with_capacity(text.len()));
    chars.next().into_iter().flat_map(char::to_uppercase).for_each(|c| capitalised.push(c));
    capitalised + chars.as_str()
}

/// The last `count` characters of `text`, or all of it.
pub fn suffix(text: &str, count: usize) -> &str {
    text.char_indices().rev().take(count).last().map_or("", |(at, _)| &text[at..])
}

/// A table's cell, without the spaces and the quotes that a spreadsheet may put around it.
pub fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).map_or(cell, str::trim)
}

/// The first `count` characters of `text`, or all of it.
#[inline]
pub fn prefix(text: &str, count: usize) -> &str {
    text.char_indices().nth(count).map_or(text, |(at, _)| &text[..at])
}

/// The lines of `text`, whether they end in LF, CRLF or CR.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

/// `text` with the characters that would steer a terminal or break a line written as escapes.
pub fn printable(text: &str) -> Cow<'_, str> {
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(steers) {
        return Cow::Borrowed(text);
    }
    text.chars().map(|c| if steers(c) { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// A number with `separator` between its thousands.
pub fn grouped(number: u64, separator: &str) -> String {
    let digits = number.to_string();
    digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect::<Vec<_>>().join(separator)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn normalizes_words_but_not_emoji() {
        assert_eq!(normalize("infor\u{ad}mac\u{327}a\u{303}o"), "informação");
        assert_eq!(normalize("👩\u{200d}🌾"), "👩\u{200d}🌾");
    }

    #[test]
    fn folds_latin_accents_only() {
        assert_eq!(fold("AÇÃO"), "acao");
        assert_eq!(fold("Мой"), "мой");
        assert!(has_accent("é") && has_accent("e\u{301}") && !has_accent("«1º»"));
    }
}
