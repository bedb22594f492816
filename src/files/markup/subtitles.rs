//! The spoken text of SRT and WebVTT files.

use std::ops::Range;

use super::{Break, Extract};
use crate::base::chars::is_dash;

/// No tag in a cue is longer, in bytes.
const LONGEST_TAG: usize = 200;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Reader {
    #[default]
    BetweenBlocks,
    InText,
    /// In WebVTT's header, or a comment, a style sheet or a region.
    InMetadata,
}

impl Reader {
    /// Reads the lines from `start` on whose next line has come too. Returns where it stopped.
    pub(super) fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        let markup = out.markup;
        let line_at = |start: usize| {
            let end = memchr::memchr2(b'\n', b'\r', &markup.as_bytes()[start..]).map_or(markup.len(), |at| start + at);
            (start..end, markup.len().min(end + 1 + usize::from(markup[end..].starts_with("\r\n"))))
        };
        let mut at = start;
        while at < markup.len() {
            let (line, next) = line_at(at);
            let (following, after) = line_at(next);
            if !is_last && after == markup.len() {
                break;
            }
            self.line(line, is_timing(&markup[following]), out);
            at = next;
        }
        at
    }

    fn line(&mut self, span: Range<usize>, is_before_timing: bool, out: &mut Extract) {
        let line = out.markup[span.clone()].trim_start_matches('\u{feff}').trim();
        let keyword = line.split([' ', '\t']).next().unwrap_or(line);
        match *self {
            _ if line.is_empty() => *self = Self::BetweenBlocks,
            _ if is_timing(line) => {
                out.separate(Break::Cue);
                *self = Self::InText;
            }
            Self::InMetadata => {}
            Self::BetweenBlocks if matches!(keyword, "WEBVTT" | "NOTE" | "STYLE" | "REGION") => {
                *self = Self::InMetadata
            }
            // A cue's name or number.
            Self::BetweenBlocks if is_before_timing => {}
            Self::InText if is_before_timing && line.bytes().all(|byte| byte.is_ascii_digit()) => {}
            _ => {
                add_without_tags(span, out);
                out.separate(Break::CueLine);
                *self = Self::InText;
            }
        }
    }
}

/// Whether a line is like `00:00:01,000 --> 00:00:03,000`.
pub fn is_timing(line: &str) -> bool {
    let is_time = |time: Option<&str>| {
        time.is_some_and(|time| time.contains(':') && time.bytes().all(|b| b.is_ascii_digit() || b":,.".contains(&b)))
    };
    line.split_once("-->").is_some_and(|(from, to)| is_time(Some(from.trim())) && is_time(to.split_whitespace().next()))
}

/// Cues have tags that HTML lacks: `<00:01.500>`, and `{\an8}`.
fn add_without_tags(span: Range<usize>, out: &mut Extract) {
    let (bytes, mut at) = (&out.markup.as_bytes()[..span.end], span.start);
    for start in memchr::memchr2_iter(b'<', b'{', &bytes[span.clone()]).map(|found| span.start + found) {
        let close = match bytes[start..] {
            _ if start < at => continue,
            [b'<', b'0'..=b'9', _, b':', ..] => b'>',
            [b'<', next, ..] if next == b'/' || next.is_ascii_alphabetic() => b'>',
            [b'{', b'\\', ..] => b'}',
            _ => continue,
        };
        if let Some(length) = bytes[start..].iter().take(LONGEST_TAG).position(|&byte| byte == close) {
            out.add(at..start, false);
            at = start + length + 1;
        }
    }
    out.add(at..span.end, false);
}

/// Whether `next`, which opens a line or else a cue, may go on with the sentence whose character is `last`.
pub fn goes_on(last: char, next: &str, opens_cue: bool) -> bool {
    let is_open = matches!(last, ',' | ';') || next.starts_with(|c: char| c.is_lowercase() || matches!(c, '.' | '…'));
    !is_dash(next) && (!opens_cue || is_open)
}
