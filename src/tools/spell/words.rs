//! Finds the words of a text as Jspell does: runs of letters, with the dictionary's joiners between them.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use crate::base::chars::address_length;
use crate::base::text;
use crate::pack::jspell::affixes::Characters;

pub fn spans<'a>(text: &'a str, characters: &'a Characters) -> impl Iterator<Item = Range<usize>> + 'a {
    let is_letter = |c: char| c.is_alphabetic() || characters.letters.contains(c);
    let is_body = move |c: char| is_letter(c) || c.is_numeric() || is_combining_mark(c);
    let is_joiner = |c: char| match c {
        '\u{2010}' | '\u{2011}' => characters.joiners.contains('-'),
        '\u{2019}' => characters.joiners.contains('\''),
        _ => characters.joiners.contains(c) || text::is_invisible(c),
    };
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            let start = at + text[at..].find(is_body)?;
            if let Some(length) = address_length(&text[start..]).filter(|&length| length > 0) {
                at = start + length;
                continue;
            }
            let ends = |&(at, c): &(usize, char)| {
                !(is_body(c) || (is_joiner(c) && text[start + at + c.len_utf8()..].starts_with(is_body)))
            };
            at = text[start..].char_indices().find(ends).map_or(text.len(), |found| start + found.0);
            if !text[start..at].contains(|c: char| c.is_numeric() && !is_letter(c)) {
                return Some(start..at);
            }
        }
    })
}
