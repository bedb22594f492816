//! The other ways in which people write a token. Each function leads from many spellings to one.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use crate::base::text;
use crate::pack::indexing::variants::Variants;

/// With this many digits, a number with separators identifies something. With fewer it is a score or a fraction.
const SHORTEST_IDENTIFIER: usize = 6;
/// The fewest letters that are a word before a number, as in "covid19" but not "mp3".
const SHORTEST_NAME: usize = 3;
/// The fewest and the most letters of a word that is spaced out. One that the lexicon lacks needs one more than the fewest.
const SHORTEST_SPACED: usize = 4;
const LONGEST_SPACED: usize = 30;

/// A folded word without what is only typography: ligatures, superscripts, `#`, stops, and the grouping of digits.
pub fn bare<'a>(word: &'a str, variants: &Variants) -> Cow<'a, str> {
    if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return word.into();
    }
    let word = plain_characters(word);
    let (mut bare, mut rest) = (String::new(), &*word);
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        if first.is_ascii_digit() {
            let run = rest.split(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ',')).next().unwrap_or(rest);
            length = run.trim_end_matches(['.', ',']).len();
            bare.push_str(&number(&rest[..length], variants.decimal));
        } else if !matches!(first, '#' | '@' | '.' | '\'' | '_') {
            bare.push(first);
        }
        rest = &rest[length..];
    }
    bare.into()
}

/// `word` in compatibility form. Away from digits the ordinal signs stay, or "nº" would be "no".
fn plain_characters(word: &str) -> String {
    let has_digit = word.contains(char::is_numeric);
    let mut plain = String::new();
    for c in word.chars() {
        if c.is_ascii() || (matches!(c, 'º' | 'ª') && !has_digit) {
            plain.push(c);
        } else {
            plain.extend(c.nfkc());
        }
    }
    plain.retain(|c| !c.is_whitespace());
    text::fold(&plain)
}

/// Digits, stops and commas as one number: ungrouped, with the language's decimal mark, and without ",00".
fn number(run: &str, decimal: char) -> String {
    let Some(at) = run.rfind(['.', ',']) else { return run.to_owned() };
    let (before, mark, after) = (&run[..at], char::from(run.as_bytes()[at]), &run[at + 1..]);
    let groups_thousands = mark != decimal && after.len() == 3 && before != "0" && !before.contains(decimal);
    let (whole, fraction) = if groups_thousands || before.contains(mark) { (run, "") } else { (before, after) };
    let mut digits = whole.replace(['.', ','], "");
    if digits.len() < SHORTEST_IDENTIFIER && whole.split(['.', ',']).skip(1).any(|group| group.len() != 3) {
        return run.to_owned();
    }
    if fraction.bytes().any(|digit| digit != b'0') {
        digits.push(decimal);
        digits.push_str(fraction);
    }
    digits
}

/// A folded compound or document number as one word: with its separators dropped, and as the spelling rules join it.
pub fn joined(word: &str, variants: &Variants) -> Vec<String> {
    let (letters, digits) = (word.contains(char::is_alphabetic), word.matches(char::is_numeric).count());
    if (!letters && digits < SHORTEST_IDENTIFIER) || (digits == 0 && word.contains('/')) {
        return Vec::new();
    }
    let solid = |word: &str| plain_characters(word).replace(|c: char| !c.is_alphanumeric(), "");
    [Some(solid(word)), variants.joins.apply(word).as_deref().map(solid)].into_iter().flatten().collect()
}

/// The words inside a token, folded: those of "d'água", of "#CopaDoMundo" and of "500mg". A plain word has none.
pub fn pieces(token: &str, variants: &Variants) -> Vec<String> {
    if token.chars().all(char::is_alphabetic) {
        return Vec::new();
    }
    let is_tag = token.starts_with(['#', '@']);
    let (mut spaced, mut last) = (String::new(), ' ');
    for c in token.chars() {
        if is_tag && c.is_uppercase() && last.is_lowercase() {
            spaced.push('_');
        }
        spaced.push(c);
        last = c;
    }
    let folded = text::fold(&spaced);
    let words: Vec<_> = folded.split(['\'', '_']).collect();
    let mut pieces = Vec::new();
    for word in words.iter().map(|word| bare(word, variants)) {
        match split_measure(&word) {
            Some(halves) => pieces.extend(halves.map(str::to_owned)),
            // One letter is what an elision leaves.
            None if words.len() > 1 && word.chars().nth(1).is_some() => pieces.push(word.into_owned()),
            None => {}
        }
    }
    pieces
}

/// A number and its unit, or a name and its number.
fn split_measure(word: &str) -> Option<[&str; 2]> {
    let is_number = |c: char| c.is_ascii_digit() || matches!(c, '.' | ',');
    if word.starts_with(|c: char| c.is_ascii_digit()) {
        let (number, unit) = word.split_at(word.find(|c| !is_number(c))?);
        let letters = unit.strip_suffix(['2', '3']).unwrap_or(unit);
        return letters.chars().all(char::is_alphabetic).then_some([number, unit]);
    }
    let (name, number) = word.split_at(word.find(|c: char| !c.is_alphabetic())?);
    (name.chars().count() >= SHORTEST_NAME && number.chars().all(is_number)).then_some([name, number])
}

/// If `token` and the start of `after` are one word that was typed apart, as "1 500" or "n°": that word, and how many
/// bytes of `after` it takes.
#[inline]
pub fn continued(token: &str, after: &str) -> Option<(String, usize)> {
    if after.starts_with('°') && token.starts_with(char::is_alphabetic) {
        return Some(([token, "º"].concat(), '°'.len_utf8()));
    }
    if token.len() > 3 || !token.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let (mut number, mut rest) = (Cow::Borrowed(token), after);
    while let Some(next) = rest.strip_prefix([' ', '\u{a0}', '\u{2009}', '\u{202f}'])
        && next.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
        && number.len() < super::LONGEST_TERM - 3
    {
        number.to_mut().push_str(&next[..3]);
        rest = &next[3..];
    }
    (rest.len() < after.len()).then(|| (number.into_owned(), after.len() - rest.len()))
}

/// As [`continued`], for a word whose letters are spaced out: "A C Ó R D Ã O". The longest that `is_word` accepts wins,
/// since one space may be all that parts it from the next.
#[inline]
pub fn spaced_out(token: &str, after: &str, is_word: impl Fn(&str) -> bool) -> Option<(String, usize)> {
    let lone = |text: &str| {
        let mut chars = text.chars();
        chars.next().filter(|c| c.is_alphabetic() && !chars.next().is_some_and(char::is_alphanumeric))
    };
    let next = |at: usize| {
        let rest = after[at..].strip_prefix([' ', '\u{a0}'])?;
        lone(rest).map(|letter| (letter, after.len() - rest.len() + letter.len_utf8()))
    };
    let (first, second) = (lone(token).filter(|c| c.len_utf8() == token.len())?, next(0)?);
    let is_upper = second.0.is_uppercase();
    if is_upper && !first.is_uppercase() {
        return None;
    }
    let rest = std::iter::successors(Some(second), |last| next(last.1).filter(|new| new.0.is_uppercase() == is_upper));
    let run: Vec<_> = [(first, 0)].into_iter().chain(rest).take(LONGEST_SPACED).collect();
    let word =
        |run: &[(char, usize)]| (text::fold(&run.iter().map(|at| at.0).collect::<String>()), run[run.len() - 1].1);
    let longest = |run: &[(char, usize)]| {
        (SHORTEST_SPACED..=run.len()).rev().map(|length| word(&run[..length])).find(|found| is_word(&found.0))
    };
    // The first letter may be an article.
    longest(&run).or_else(|| (run.len() > SHORTEST_SPACED && longest(&run[1..]).is_none()).then(|| word(&run)))
}

/// Whether `token` lost a vowel to the word that opens `after`, as in "d'água".
#[inline]
pub fn is_elided(token: &str, after: &str) -> bool {
    token.ends_with(['\'', '’']) && token.starts_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic)
}

/// Whether `token` and the stop that opens `after` look like a name's initial.
#[inline]
pub fn is_initial(token: &str, after: &str) -> bool {
    after.starts_with('.') && token.chars().nth(1).is_none() && token.starts_with(char::is_uppercase)
}
