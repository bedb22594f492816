//! What a token looks like, whatever the language.

use crate::base::chars::{address_length, is_emoji, is_punctuation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Word,
    Number,
    /// Letters with digits, or with signs.
    Code,
    Address,
    Hashtag,
    Mention,
    Emoji,
    Symbol,
    Punctuation,
}

/// The entry whose readings any capitalised word has.
pub const NAME: &str = "<name>";
/// The entry whose readings any unknown word has.
pub const UNKNOWN: &str = "<unknown>";
/// The entry whose readings laughter has.
pub const LAUGHTER: &str = "<laughter>";
/// The entry whose readings a Roman numeral has too.
pub const ROMAN: &str = "<roman>";

impl Shape {
    pub fn of(form: &str) -> Self {
        if form.chars().all(|c| matches!(c, 'à'..='ö' | 'ø'..='ÿ') || c.is_alphabetic()) {
            return Self::Word;
        }
        let (letters, digits) = (form.chars().any(char::is_alphabetic), form.chars().any(char::is_numeric));
        match form.chars().next() {
            _ if form.chars().any(is_emoji) => Self::Emoji,
            Some(first) if !letters && !digits => {
                let uniform = form.chars().all(|c| c == first || matches!(c, '.' | '!' | '?'));
                if uniform && is_punctuation(first) { Self::Punctuation } else { Self::Symbol }
            }
            Some('#') => Self::Hashtag,
            Some('@') => Self::Mention,
            _ if !letters => Self::Number,
            _ if address_length(form).is_some() => Self::Address,
            Some(first) if digits || !first.is_alphabetic() => Self::Code,
            _ => Self::Word,
        }
    }

    /// The lexicon's entry for tokens of this shape that it does not list.
    pub fn entry(self) -> &'static str {
        match self {
            Self::Word => UNKNOWN,
            Self::Number => "<number>",
            Self::Code => "<code>",
            Self::Address => "<address>",
            Self::Hashtag => "<hashtag>",
            Self::Mention => "<mention>",
            Self::Emoji => "<emoji>",
            Self::Symbol => "<symbol>",
            Self::Punctuation => "<punctuation>",
        }
    }
}

/// `form` with each number written as one 9.
pub fn digit_pattern(form: &str) -> String {
    let mut pattern = String::new();
    let mut chars = form.chars().peekable();
    while let Some(c) = chars.next() {
        let separator = matches!(c, '.' | ',') && chars.peek().is_some_and(char::is_ascii_digit);
        match c {
            _ if (c.is_ascii_digit() || separator) && pattern.ends_with('9') => {}
            '0'..='9' => pattern.push('9'),
            _ => pattern.push(c),
        }
    }
    pattern
}

/// Whether `form` is a Roman numeral up to 39, which is as far as they are commoner than acronyms.
pub fn is_roman(form: &str) -> bool {
    let units = form.trim_start_matches('X');
    !form.is_empty()
        && form.len() - units.len() <= 3
        && ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"].contains(&units)
}
