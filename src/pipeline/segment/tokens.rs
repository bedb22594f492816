//! Cuts text into tokens.

use unicode_segmentation::UnicodeSegmentation;

use crate::base::chars::{address_length, is_emoji, is_word_char};
use crate::base::text;
use crate::pack::segmentation::{Special, Specials};

/// No listed abbreviation is longer, in bytes.
const LONGEST_SPECIAL: usize = 16;

/// The white space before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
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
    /// One capital and a full stop.
    Initial,
    /// A full stop, an ellipsis, or a question or exclamation mark.
    Terminal,
    Sign,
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
    specials: &'a Specials,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, at: usize, specials: &'a Specials) -> Self {
        Self { text, at, specials }
    }

    #[inline]
    fn skip_gap(&mut self) -> Gap {
        if let [b' ', b'!'..=b'~', ..] = self.text.as_bytes()[self.at..] {
            self.at += 1;
            return Gap::Space;
        }
        let (mut spaced, mut lines) = (false, 0);
        for c in self.text[self.at..].chars() {
            match c {
                ' ' => spaced = true,
                '!'..='~' => break,
                '\r' if self.text[self.at + 1..].starts_with('\n') => {}
                '\n' | '\r' | '\u{85}' | '\u{2028}' => lines += 1,
                '\u{c}' | '\u{2029}' => lines += 2,
                _ if c.is_whitespace() || c.is_control() => spaced = true,
                _ if text::is_invisible(c) => {}
                _ => break,
            }
            self.at += c.len_utf8();
        }
        match lines {
            0 if spaced => Gap::Space,
            0 => Gap::None,
            1 => Gap::Line,
            _ => Gap::Paragraph,
        }
    }

    #[inline]
    fn word(&self, rest: &str) -> (usize, Kind) {
        let length = word_length(rest);
        let after = &rest.as_bytes()[length..];
        let runs_on =
            matches!(after, [b'.' | b'@' | b':' | b'_' | b'+' | b'%', next, ..] if !next.is_ascii_whitespace());
        if let Some(length) = runs_on.then(|| address_length(rest)).flatten() {
            return (length, Kind::Word);
        }
        match after {
            [b'.' | b'$' | b'/', ..] => {
                self.special(rest, length).or_else(|| initials(rest)).unwrap_or((length, Kind::Word))
            }
            [0xef, 0xb8, 0x8f, ..] => (grapheme_length(rest).max(length), Kind::Word),
            _ => (length, Kind::Word),
        }
    }

    /// The longest listed token with which `rest` begins, if it is longer than its first word.
    fn special(&self, rest: &str, word: usize) -> Option<(usize, Kind)> {
        let run =
            rest.char_indices().take_while(|&(at, c)| at < LONGEST_SPECIAL && (is_word_char(c) || ".$/°".contains(c)));
        let ends = run.map(|(at, c)| at + c.len_utf8()).filter(|&end| end > word);
        let found = ends.filter_map(|end| {
            let (token, after) = rest.split_at(end);
            let cuts_word = token.ends_with(|c| is_word_char(c) || c == '/') && after.starts_with(is_word_char);
            if cuts_word || after.starts_with("..") {
                return None;
            }
            let follows = after.trim_start_matches([' ', '\u{a0}']).chars().next();
            let kind = match self.specials.get(&*text::lower(&text::normalize(token)))? {
                Special::Title => Kind::Title,
                Special::Abbreviation if token.len() == 2 && text::is_upper(token) => Kind::Initial,
                Special::Abbreviation => Kind::Abbreviation,
                Special::Closing if text::is_capitalised(token) => Kind::Abbreviation,
                Special::Closing => Kind::Closing,
                Special::Doubtful if follows.is_some_and(|c| c.is_ascii_digit() || c == '/') => Kind::Abbreviation,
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

    #[inline]
    fn next(&mut self) -> Option<Token> {
        let gap = self.skip_gap();
        let rest = &self.text[self.at..];
        let mut chars = rest.chars();
        let first = chars.next()?;
        let run = |c: char| rest.len() - rest.trim_start_matches(c).len();
        let (length, kind) = match first {
            _ if first.is_alphanumeric() && !is_emoji(first) => self.word(rest),
            '#' | '@' | '$' if chars.next().is_some_and(char::is_alphabetic) => {
                (rest[1..].find(|c| !is_word_char(c) && c != '_').map_or(rest.len(), |at| at + 1), Kind::Word)
            }
            '.' => (run('.'), Kind::Terminal),
            '!' | '?' | '…' => (first.len_utf8(), Kind::Terminal),
            '-' => (run('-'), Kind::Sign),
            ':' | ';' if gap != Gap::None => (emoticon_length(rest).unwrap_or(1), Kind::Sign),
            _ if rest.as_bytes().get(1).is_none_or(u8::is_ascii) => (1, Kind::Sign),
            _ => (grapheme_length(rest), Kind::Sign),
        };
        let start = self.at;
        self.at += length;
        Some(Token { start, end: self.at, gap, kind })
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

/// The length of the word or number with which `text` begins.
fn word_length(text: &str) -> usize {
    let common = common_letters(text.as_bytes());
    if common > 0 && text.as_bytes().get(common) == Some(&b' ') {
        return common;
    }
    let (mut end, mut last) = (common, text[..common].chars().next_back().unwrap_or(' '));
    for (at, c) in text[common..].char_indices().map(|(at, c)| (common + at, c)) {
        let after = at + c.len_utf8();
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
