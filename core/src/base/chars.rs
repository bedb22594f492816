//! Classes of characters, and the extent of web and e-mail addresses.

use unicode_normalization::char::is_combining_mark;

/// The top-level domains that make a bare name an address. Those that are also common words are left out.
const DOMAINS: [&str; 28] = [
    "com", "org", "net", "edu", "gov", "int", "info", "biz", "io", "dev", "app", "ai", "tv", "co", "ly", "gl", "br",
    "pt", "mz", "cv", "uk", "us", "fr", "es", "it", "example", "test", "online",
];
/// The longest host name, and the longest e-mail address.
const LONGEST_NAME: usize = 254;

#[inline]
pub fn is_emoji(c: char) -> bool {
    matches!(c, '\u{1f000}'..='\u{1faff}' | '\u{2600}'..='\u{27bf}' | '\u{2b50}' | '\u{2b55}' | '\u{231a}'..='\u{23ff}' | '\u{fe0f}' | '\u{20e3}')
}

#[inline]
pub fn is_punctuation(c: char) -> bool {
    "!\"'()*,-./:;?[\\]_`{|}«»¡¿·´".contains(c) || matches!(c, '\u{2010}'..='\u{2027}' | '\u{2039}' | '\u{203a}')
}

#[inline]
pub fn is_dash(token: &str) -> bool {
    token.starts_with(['-', '\u{2012}', '–', '—', '―'])
}

#[inline]
pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{c}' | '\u{85}' | '\u{2028}')
}

/// The hyphens that may break a word at the end of a line.
pub const HYPHENS: [char; 3] = ['-', '\u{2010}', '\u{ad}'];

#[inline]
pub fn is_superscript_digit(c: char) -> bool {
    matches!(c, '¹' | '²' | '³' | '⁰' | '⁴'..='⁹')
}

/// Whether `c` goes on a word that has begun.
#[inline]
pub fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || (!c.is_ascii() && is_combining_mark(c))
}

/// The length of the URL, e-mail address or host name with which `text` begins.
pub fn address_length(text: &str) -> Option<usize> {
    let in_name = |&(at, c): &(usize, char)| at < LONGEST_NAME && (is_word_char(c) || "._-+%@".contains(c));
    let end = text.char_indices().find(|found| !in_name(found)).map_or(text.len(), |found| found.0);
    if text[end..].starts_with("://") && text[..end].bytes().all(|b| b.is_ascii_alphabetic()) {
        return Some(link_length(text));
    }
    let name = text[..end].trim_end_matches(|c: char| !c.is_alphanumeric());
    let (host, domain) = name.rsplit_once('.').filter(|_| !name.contains(".."))?;
    if name.contains('@') {
        return host.contains('@').then_some(name.len());
    }
    let is_domain =
        |known: &&str| *known == domain || (known.eq_ignore_ascii_case(domain) && crate::base::text::is_upper(host));
    if !DOMAINS.iter().any(is_domain) && !host.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www.")) {
        return None;
    }
    let goes_on = matches!(text.as_bytes()[name.len()..], [b'/', ..] | [b':', b'0'..=b'9', ..]);
    Some(if goes_on { link_length(text) } else { name.len() })
}

/// A link runs to the next space, less the punctuation of the sentence around it.
fn link_length(text: &str) -> usize {
    let mut depth = 0;
    let mut end = 0;
    for (at, c) in text.char_indices() {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => (depth, end) = (depth - 1, at + 1),
            '.' | ',' | ';' | ':' | '!' | '?' | '\'' => {}
            _ if is_word_char(c) || (c.is_ascii_graphic() && !"<>\")]".contains(c)) => end = at + c.len_utf8(),
            _ => break,
        }
    }
    end
}
