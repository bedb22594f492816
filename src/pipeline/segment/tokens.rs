//! Cuts text into tokens.

use unicode_segmentation::UnicodeSegmentation;
use wide::u8x16;

use super::conventions::resumption;
use crate::base::chars::{address_length, is_emoji, is_superscript_digit, is_word_char};
use crate::base::text;
use crate::pack::Pack;
use crate::pack::segmentation::{self, Special};

/// No listed abbreviation is longer, in bytes.
const LONGEST_SPECIAL: usize = 16;
/// A word is broken over no more lines than this.
const MAX_LINES: usize = 4;

/// The white space before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
    /// A form feed, with any blank lines around it.
    Page,
    /// A line break before the marker of a list's item.
    Item,
    Paragraph,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// An abbreviation that never ends a sentence.
    Title,
    Abbreviation,
    /// An abbreviation that ends a sentence before any capital.
    Closing,
    /// A capitalised abbreviation that stands before a name.
    Label,
    /// One capital and a full stop.
    Initial,
    /// A full stop, an ellipsis, or a question or exclamation mark.
    Terminal,
    Sign,
    /// Part of a list item's marker.
    Marker,
    /// Part of a footnote mark after the end of a sentence.
    Note,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub start: usize,
    pub end: usize,
    pub gap: Gap,
    pub kind: Kind,
}

pub struct Tokens<'a> {
    text: &'a str,
    at: usize,
    pub(super) pack: &'a Pack,
    /// Whether a word may go on in the next line.
    joins_lines: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, at: usize, pack: &'a Pack) -> Self {
        Self { text, at, pack, joins_lines: false }
    }

    pub fn joining_lines(self, joins_lines: bool) -> Self {
        Self { joins_lines, ..self }
    }

    #[inline(always)]
    fn skip_gap(&mut self) -> Gap {
        let rest = &self.text.as_bytes()[self.at..];
        let is_spaced = rest.first() == Some(&b' ');
        if let Some(b'!'..=b'~' | 0xc3) = rest.get(usize::from(is_spaced)) {
            self.at += usize::from(is_spaced);
            return if is_spaced { Gap::Space } else { Gap::None };
        }
        self.skip_wide_gap()
    }

    #[inline(never)]
    fn skip_wide_gap(&mut self) -> Gap {
        let (mut spaced, mut paged, mut lines) = (false, false, 0);
        for c in self.text[self.at..].chars() {
            match c {
                ' ' => spaced = true,
                '!'..='~' => break,
                '\r' if self.text[self.at + 1..].starts_with('\n') => {}
                '\n' | '\r' | '\u{85}' | '\u{2028}' => lines += 1,
                '\u{c}' => paged = true,
                '\u{2029}' => lines += 2,
                _ if c.is_whitespace() || c.is_control() => spaced = true,
                _ if text::is_invisible(c) => {}
                _ => break,
            }
            self.at += c.len_utf8();
        }
        match lines {
            _ if paged => Gap::Page,
            0 if spaced => Gap::Space,
            0 => Gap::None,
            1 => Gap::Line,
            _ => Gap::Paragraph,
        }
    }

    /// A word or a number that is more than `common` bytes of Latin-1 letters before a space.
    fn word(&self, rest: &str, common: usize) -> (usize, Kind) {
        if let Some(length) = self.elision(rest, common) {
            return (length, Kind::Word);
        }
        let mut length = word_length(rest, common);
        let runs_on = matches!(
            rest.as_bytes()[length..],
            [b'.' | b'@' | b':' | b'_' | b'+' | b'%', next, ..] if !next.is_ascii_whitespace()
        );
        if let Some(length) = runs_on.then(|| address_length(rest)).flatten() {
            return (length, Kind::Word);
        }
        for _ in 1..if self.joins_lines { MAX_LINES } else { 1 } {
            let Some(start) = resumption(rest, length) else { break };
            length = start + word_length(&rest[start..], 0);
        }
        let (word, after) = rest.split_at(length);
        let length = match after.as_bytes() {
            [b'(' | b'@' | b'/', ..] => self.alternatives(rest, length),
            [0xc2, 0xb0, ..] | [b'.', 0xc2, 0xb0, ..] => self.ordinal(rest, length).unwrap_or(length),
            [0xef, 0xb8, 0x8f, ..] => return (grapheme_length(rest).max(length), Kind::Word),
            _ => length,
        };
        match rest.as_bytes().get(length) {
            Some(b'.' | b'$' | b'/') => self.abbreviation(rest, word, length).unwrap_or((length, Kind::Word)),
            _ => (length, Kind::Word),
        }
    }

    /// The token that goes on past a sign at `length`. Its `word` may be shorter than that, as in "Sr(a).".
    fn abbreviation(&self, rest: &str, word: &str, length: usize) -> Option<(usize, Kind)> {
        let has_stop = rest[length..].starts_with('.') && !rest[length..].starts_with("..");
        if has_stop && self.is_honorific(&self.text[..self.at], word, &rest[length + 1..]) {
            return Some((length + 1, Kind::Title));
        } else if let Some((end, kind)) = self.special(rest, length) {
            if kind == Kind::Title && has_stop && end == length + 1 && self.is_unit(&self.text[..self.at], word) {
                return None;
            }
            return Some((if kind == Kind::Title { self.alternatives(rest, end) } else { end }, kind));
        } else if word.starts_with(char::is_numeric) {
            // A unit such as "km/h" is a token of its own.
            let unit = word.find(char::is_alphabetic).filter(|_| rest[length..].starts_with('/'))?;
            return self.special(&rest[unit..], length - unit).map(|_| (unit, Kind::Word));
        }
        let is_title = || self.pack.specials.get(&*segmentation::key(&format!("{word}."))) == Some(&Special::Title);
        if has_stop && (word.ends_with(['º', 'ª']) || (word.len() < length && is_title())) {
            return Some((length + 1, Kind::Title));
        }
        initials(rest)
    }

    /// The longest listed token with which `rest` begins, if it is longer than its first word.
    fn special(&self, rest: &str, word: usize) -> Option<(usize, Kind)> {
        let after = rest[word..].char_indices().map(|(at, c)| (word + at, c));
        let run = after
            .take_while(|&(at, c)| at < LONGEST_SPECIAL && (is_word_char(c) || matches!(c, '.' | '$' | '/' | '°')));
        let ends = run.map(|(at, c)| at + c.len_utf8());
        let found = ends.filter_map(|end| {
            let (token, after) = rest.split_at(end);
            let cuts_word = token.ends_with(|c| is_word_char(c) || c == '/') && after.starts_with(is_word_char);
            if cuts_word || after.starts_with("..") {
                return None;
            }
            let kind = match self.pack.specials.get(&*segmentation::key(&text::normalize(token)))? {
                Special::Title => Kind::Title,
                Special::Abbreviation if token.len() == 2 && text::is_upper(token) => Kind::Initial,
                Special::Abbreviation => Kind::Abbreviation,
                Special::Closing if text::is_capitalised(token) => Kind::Abbreviation,
                Special::Closing => Kind::Closing,
                Special::Label if text::is_capitalised(token) => Kind::Label,
                Special::Label => Kind::Abbreviation,
                Special::Doubtful if leads_to_number(after) => Kind::Abbreviation,
                Special::Doubtful => return None,
                Special::Whole => Kind::Word,
            };
            Some((end, kind))
        });
        found.last()
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline(always)]
    fn next(&mut self) -> Option<Token> {
        let gap = self.skip_gap();
        let (start, rest) = (self.at, &self.text.as_bytes()[self.at..]);
        let common = common_letters(rest);
        // Most tokens are plain words or commas.
        let (length, kind) = match rest.get(common) {
            Some(b' ' | b',' | b'\n' | b'?' | b'!' | b';' | b')' | b'"') if common > 0 => (common, Kind::Word),
            Some(b',') if rest.get(1) == Some(&b' ') => (1, Kind::Sign),
            _ => self.unusual(gap, common)?,
        };
        self.at += length;
        Some(Token { start, end: self.at, gap, kind })
    }
}

impl Tokens<'_> {
    /// The length and the kind of any other token, which begins with `common` bytes of Latin-1 letters.
    #[inline(never)]
    fn unusual(&self, gap: Gap, common: usize) -> Option<(usize, Kind)> {
        let rest = &self.text[self.at..];
        let mut chars = rest.chars();
        let first = chars.next()?;
        let run = |c: char| rest.len() - rest.trim_start_matches(c).len();
        Some(match first {
            _ if first.is_alphanumeric() && !is_emoji(first) => self.word(rest, common),
            '#' | '@' | '$' if chars.next().is_some_and(char::is_alphabetic) => {
                (rest[1..].find(|c| !is_word_char(c) && c != '_').map_or(rest.len(), |at| at + 1), Kind::Word)
            }
            '.' => (run('.'), Kind::Terminal),
            '!' | '?' | '…' => (first.len_utf8(), Kind::Terminal),
            '-' => (run('-'), Kind::Sign),
            ':' | ';' if gap != Gap::None => (emoticon_length(rest).unwrap_or(1), Kind::Sign),
            _ if rest.as_bytes().get(1).is_none_or(u8::is_ascii) => (1, Kind::Sign),
            _ => (grapheme_length(rest), Kind::Sign),
        })
    }
}

/// The length of the first grapheme, short of any white space that Unicode would count into it.
fn grapheme_length(text: &str) -> usize {
    let grapheme = text.graphemes(true).next().unwrap_or(text);
    grapheme.find(char::is_whitespace).unwrap_or(grapheme.len())
}

fn emoticon_length(text: &str) -> Option<usize> {
    let mouth = 1 + usize::from(text[1..].starts_with('-'));
    let after = text[mouth..].strip_prefix([')', '(', 'D', 'P'])?;
    (!after.starts_with(is_word_char)).then_some(mouth + 1)
}

/// Whether `text` begins with a number, or with one short word and a number, as "de 2020" does.
fn leads_to_number(text: &str) -> bool {
    let word = text::prefix(text, 12).trim_start();
    let after = word.trim_start_matches(char::is_lowercase);
    word.len() - after.len() <= 2 && after.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '/')
}

/// The length of the word or number with which `text` begins, of which `common` bytes are known to be letters.
fn word_length(text: &str, common: usize) -> usize {
    let (mut end, mut last) = (common, text[..common].chars().next_back().unwrap_or(' '));
    for (at, c) in text[common..].char_indices().map(|(at, c)| (common + at, c)) {
        let after = at + c.len_utf8();
        // A footnote's mark, unless the word is as short as a unit.
        if at == common && common > 2 && is_superscript_digit(c) {
            break;
        }
        if c.is_ascii_alphanumeric() || (!c.is_ascii() && is_word_char(c) && !is_emoji(c)) || at == 0 {
            (end, last) = (after, c);
            continue;
        }
        let next = || text[after..].chars().next().unwrap_or(' ');
        let joins = match c {
            ' ' => false,
            '-' | '\u{2010}' | '\u{2011}' => next().is_alphanumeric(),
            '\'' | '’' => !last.is_numeric() && next().is_alphabetic(),
            '.' if matches!(next(), 'º' | 'ª') => last.is_ascii_digit(),
            '.' | ',' | ':' | '/' => last.is_ascii_digit() && next().is_ascii_digit(),
            '&' => last.is_uppercase() && next().is_uppercase(),
            _ => text::is_invisible(c),
        };
        if !joins {
            break;
        }
    }
    end
}

/// How many bytes at the start are letters of Latin-1, which is what nearly every word is made of.
#[inline]
fn common_letters(bytes: &[u8]) -> usize {
    let Some(&head) = bytes.first_chunk() else { return common_letters_plainly(bytes) };
    // Sixteen at once, with no branch that depends on the word's length.
    let (head, all) = (u8x16::from(head), u8x16::splat);
    let offset = (head | all(0x20)) - all(b'a');
    let ascii = offset.min(all(25)).simd_eq(offset).to_bitmask();
    let (leads, signs) = (head.simd_eq(all(0xc3)).to_bitmask(), (head & all(!0x20)).simd_eq(all(0x97)).to_bitmask());
    let leads = leads & !(signs >> 1);
    match (ascii | leads | leads << 1).trailing_ones() {
        16.. => common_letters_plainly(bytes),
        length => length as usize,
    }
}

fn common_letters_plainly(bytes: &[u8]) -> usize {
    let mut length = 0;
    loop {
        match bytes[length..] {
            [letter, ..] if letter.is_ascii_alphabetic() => length += 1,
            // All but the signs × and ÷.
            [0xc3, second, ..] if second & !0x20 != 0x97 => length += 2,
            _ => return length,
        }
    }
}

/// An initial, or an acronym written with full stops.
fn initials(text: &str) -> Option<(usize, Kind)> {
    let (mut rest, mut count) = (text, 0);
    while let Some(after) = rest.strip_prefix(char::is_uppercase).and_then(|after| after.strip_prefix('.')) {
        if after.starts_with("..") {
            break;
        }
        (rest, count) = (after, count + 1);
    }
    let last_without_stop =
        rest.strip_prefix(char::is_uppercase).filter(|after| count > 0 && !after.starts_with(is_word_char));
    match (count, last_without_stop) {
        (0, _) => None,
        (_, Some(after)) => Some((text.len() - after.len(), Kind::Word)),
        _ => Some((text.len() - rest.len(), Kind::Initial)),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::api::testing::seeded;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn letters_are_counted_as_one_by_one(text in "[azAZçÃÿ]{0,18}[×÷ @`{\\[9ąº]{0,2}[aé× ]{0,18}") {
            prop_assert_eq!(common_letters(text.as_bytes()), common_letters_plainly(text.as_bytes()));
        }
    }
}
