//! What stands beside a sentence without being part of its prose: the markers of lists, headings and messages, and
//! footnote marks.

use std::ops::Range;

use super::tokens::{Gap, Kind, Token};
use crate::base::chars::{is_dash, is_emoji, is_line_break, is_superscript_digit};
use crate::base::text;

/// How far an open bracket or the next item is looked for, in characters.
const REACH: usize = 200;
/// A shorter line, in characters, did not end because it was wrapped.
const SHORT_LINE: usize = 50;
/// A list may skip this many numbers or letters.
const MAX_SKIPPED: u16 = 2;
/// The longest time stamp with its sender, in characters.
const LONGEST_STAMP: usize = 64;
/// The longest footnote mark in square brackets, in characters.
const LONGEST_NOTE: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    Bullet,
    /// A dash or an emoji, with which a line of prose may begin too.
    Sign,
    /// As in "a)" and "(1)".
    Bracketed,
    /// As in "1.", "2.1" and "IV -".
    Numbered,
    /// As in "## ". Its item ends with its line.
    Heading,
    /// The time and the sender of a message, as a chat's export has them.
    Stamp,
}

/// What a line begins with, if that could open an item.
#[derive(Clone)]
pub struct Marker {
    style: Style,
    /// Its number, letter or sign.
    label: Range<usize>,
    pub end: usize,
}

impl Marker {
    pub fn at(text: &str, start: usize) -> Option<Self> {
        let line = &text[start..];
        // Most lines begin with a word.
        if matches!(line.as_bytes(), [_, b'a'..=b'h' | b'm'..=b'u' | 0xc3, ..]) && !line.starts_with('(') {
            return None;
        }
        if let Some(length) = stamp_length(line) {
            return Some(Self { style: Style::Stamp, label: start..start, end: start + length });
        }
        let line = text::prefix(line, 16);
        let (first, after) = line.split_once([' ', '\t', '\u{a0}']).unwrap_or((line, ""));
        let marker = |style, label: &str, length: usize| {
            Some(Self { style, label: start..start + label.len(), end: start + length })
        };
        let sign = first.chars().next()?;
        if "•◦▪▫■□●○‣⁃►▸➢\u{f0b7}\u{f0a7}".contains(sign) || first == "*" || first == "·" {
            return marker(Style::Bullet, "", sign.len_utf8());
        } else if after.is_empty() {
            return None;
        } else if first.len() <= 6 && first.bytes().all(|byte| byte == b'#') {
            return marker(Style::Heading, "", first.len());
        } else if is_emoji(sign) || (is_dash(first) && !first.contains(char::is_alphanumeric)) {
            let sign = text::prefix(first, 1);
            return marker(Style::Sign, sign, sign.len());
        } else if let Some(label) = first.strip_suffix(')') {
            return marker(Style::Bracketed, "", first.len()).filter(|_| is_label(label.trim_start_matches('(')));
        }
        let label = first.strip_suffix('.').unwrap_or(first);
        let dash = after.split_once(' ').map(|found| found.0).filter(|&dash| matches!(dash, "-" | "–" | "—"));
        match dash {
            _ if !is_label(label) => None,
            Some(dash) if first == label => marker(Style::Numbered, label, line.len() - after.len() + dash.len()),
            _ if first != label || (label.contains('.') && text::is_capitalised(after)) => {
                marker(Style::Numbered, label, first.len())
            }
            _ => None,
        }
    }

    /// Markers with the same level belong to one list: "1." and "2.", but not "a." or "2.1".
    fn level(&self, text: &str) -> (Style, [bool; 4]) {
        let label = &text[self.label.clone()];
        let is_long_roman = label.len() > 1 && is_roman(label);
        (
            self.style,
            [label.starts_with(char::is_numeric), label.contains('.'), text::is_capitalised(label), is_long_roman],
        )
    }

    /// Whether it opens an item, rather than a line that prose has wrapped to.
    pub fn opens_item(&self, text: &str, previous: &Token, lists: &Lists) -> bool {
        let (label, after) = (&text[self.label.clone()], text[self.end..].trim_start());
        let mut earlier = lists.0.iter().filter(|last| last.style == self.style).map(|last| &text[last.label.clone()]);
        let last = earlier.clone().next_back();
        let is_announced = matches!(&text[previous.start..previous.end], ":" | ";");
        let is_expected = is_announced || previous.kind == Kind::Terminal;
        match self.style {
            Style::Bullet | Style::Heading | Style::Stamp => true,
            _ if matches!(previous.kind, Kind::Title | Kind::Label) => false,
            Style::Bracketed => {
                let before = text::suffix(&text[..self.label.start], REACH);
                let is_inside = before.rfind(['(', ')']).is_some_and(|at| before[at..].starts_with('('));
                // "(1)" is also how prose refers to a formula, and counts its own clauses.
                let is_closed = text[self.label.start..].starts_with('(');
                is_expected || last.is_some() || (!is_inside && (!is_closed || text::is_capitalised(after)))
            }
            Style::Numbered => {
                is_expected
                    || (label == "1" && text::is_capitalised(after))
                    || earlier.any(|last| succeeds(label, last))
                    || lists.has_short_item_before(text, previous)
            }
            Style::Sign => {
                let mut lines = text::prefix(after, REACH).split(is_line_break).skip(1).filter(|line| !line.is_empty());
                let has_sibling =
                    last == Some(label) || lines.next().is_some_and(|line| line.trim_start().starts_with(label));
                // After a speech, a dash and a small letter bring in the speaker.
                match text::is_capitalised(after) {
                    true => is_expected || has_sibling || label == "-" || !is_dash(label),
                    false => is_announced || (has_sibling && previous.kind != Kind::Terminal && label != "—"),
                }
            }
        }
    }
}

/// The last marker at each level of a paragraph's lists, the latest last.
#[derive(Default)]
pub struct Lists(Vec<Marker>);

impl Lists {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Returns where the marker ends.
    pub fn add(&mut self, marker: Marker, text: &str) -> usize {
        let end = marker.end;
        self.0.retain(|earlier| earlier.level(text) != marker.level(text));
        self.0.push(marker);
        end
    }

    pub fn ends_with_heading(&self) -> bool {
        self.0.last().is_some_and(|last| last.style == Style::Heading)
    }

    /// Whether `previous` ends an item that has one short line.
    fn has_short_item_before(&self, text: &str, previous: &Token) -> bool {
        let last = self.0.last().filter(|last| match last.style {
            Style::Bullet | Style::Bracketed | Style::Numbered => true,
            _ => &text[last.label.clone()] == "-",
        });
        let item = last.and_then(|last| text.get(last.end..previous.end));
        item.is_some_and(|item| text::prefix(item, SHORT_LINE) == item && !item.contains(is_line_break))
    }
}

/// The length of "14/03/24 09:03 - Rita:" or "[09:03:11] Rita:" at the start of a line, or of the time alone.
fn stamp_length(line: &str) -> Option<usize> {
    let stamp = line.strip_prefix('[').unwrap_or(line);
    stamp.starts_with(|c: char| c.is_ascii_digit()).then_some(())?;
    let (stamp, is_bracketed) = (text::prefix(stamp, LONGEST_STAMP), stamp.len() < line.len());
    let (time, rest) = stamp.split_once(if is_bracketed { "]" } else { " - " })?;
    let is_clock = |part: &str| matches!(part.as_bytes(), [.., b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9']);
    let is_part = |part: &&str| {
        part.chars().all(|c| c.is_ascii_digit() || "/.-:".contains(c)) || matches!(&*text::lower(part), "am" | "pm")
    };
    let parts = time.split([' ', ',', '\u{202f}']);
    (parts.clone().all(|part| is_part(&part)) && parts.clone().any(is_clock)).then_some(())?;
    let sender = rest.split(is_line_break).next().and_then(|rest| rest.find(": ")).map(|colon| colon + 1);
    // A time alone, before a dash, may be prose that has wrapped.
    let is_dated = parts.filter(|part| part.contains(char::is_numeric)).count() > 1;
    let end = usize::from(is_bracketed) + stamp.len() - rest.len();
    (is_bracketed || is_dated || sender.is_some()).then(|| line[..end + sender.unwrap_or(0)].trim_end().len())
}

fn is_roman(label: &str) -> bool {
    let is_made_of = |letters: &str| label.chars().all(|c| letters.contains(c));
    (1..=7).contains(&label.len()) && (is_made_of("IVXL") || is_made_of("ivx"))
}

fn is_label(label: &str) -> bool {
    let is_number = |part: &str, digits| (1..=digits).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_digit());
    is_number(label, 3)
        || label.split('.').all(|part| is_number(part, 2))
        || matches!(label.as_bytes(), [letter] if letter.is_ascii_alphabetic())
        || is_roman(label)
}

fn succeeds(label: &str, last: &str) -> bool {
    let follows = |next: u16, before: u16| next > before && next - before <= 1 + MAX_SKIPPED;
    match (label.parse::<u16>(), last.parse::<u16>()) {
        (Ok(number), Ok(before)) => follows(number, before),
        _ if label.contains('.') || last.contains('.') => true,
        _ => {
            (is_roman(label) && is_roman(last))
                || matches!((label.as_bytes(), last.as_bytes()), (&[letter], &[before]) if follows(letter.into(), before.into()))
        }
    }
}

/// Whether a token closes a quotation or a bracket.
pub fn closes(text: &str, token: &Token) -> bool {
    let form = &text[token.start..token.end];
    token.kind == Kind::Sign
        && (form.starts_with([')', ']', '»', '”', '’']) || (token.gap == Gap::None && matches!(form, "\"" | "'")))
}

/// Where the footnote mark ends that begins at `start`, right after the tokens `before`, if they may end a sentence.
pub fn note_end(text: &str, start: usize, before: &[Token]) -> Option<usize> {
    let mut back = before.iter().rev().take(4).skip_while(|token| closes(text, token));
    let stop = back.next().filter(|stop| !matches!(stop.kind, Kind::Word | Kind::Sign | Kind::Title | Kind::Marker))?;
    let rest = text::prefix(&text[start..], LONGEST_NOTE);
    let run = |test: fn(char) -> bool| rest.find(|c| !test(c)).unwrap_or(rest.len());
    let length = match rest.chars().next()? {
        '[' => rest.find(|c| c == ']' || is_line_break(c)).filter(|&end| rest[end..].starts_with(']'))? + 1,
        '(' => rest.find(')').filter(|&end| rest[1..end].parse::<u8>().is_ok())? + 1,
        '*' => run(|c| c == '*'),
        '0'..='9' => {
            // Extraction loses the raising, so only the words around tell a mark from "v.2" or "p.10".
            let length = run(|c| c.is_ascii_digit() || c == ',');
            let after = &rest[length..];
            let is_last = after.trim_start().chars().next().is_none_or(char::is_uppercase)
                && !after.starts_with(char::is_alphabetic);
            let is_word = back.next().is_some_and(|word| word.kind == Kind::Sign || word.end - word.start > 3);
            (stop.kind == Kind::Terminal && is_last && is_word && rest[..length].split(',').all(|n| n.len() <= 3))
                .then_some(length)?
        }
        _ => run(is_superscript_digit),
    };
    (length > 0).then_some(start + length)
}
