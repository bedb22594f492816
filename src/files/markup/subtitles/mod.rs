//! The spoken text of subtitles.

mod cue;
mod timing;

use std::ops::Range;

use self::cue::{Line, PAUSE, Screen};
use self::timing::{Body, Timing};
use super::Markup;
use super::extract::{Extract, is_among};
use super::origin::Flaw;
use crate::base::chars::is_dash;
use crate::base::text;

/// Lines past this many are not compared with those of other cues.
const MAX_LINES: usize = 16;
/// The fields of an ASS dialogue, unless a `Format:` line lists others.
const FIELDS: usize = 10;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    BetweenBlocks,
    InText,
    /// In a header, or in WebVTT's comment, style sheet or region.
    InMetadata,
    /// In an ASS or SSA script, where only dialogues are text.
    InScript,
}

#[derive(Default)]
pub struct Reader {
    state: State,
    /// How many fields the last `Format:` line named.
    fields: Option<usize>,
    screen: Screen,
    /// Whether any line has been read, any cue or header, and any text outside the cues.
    has_begun: bool,
    is_known: bool,
    has_stray_text: bool,
}

/// The lines of the markup that are known to be whole.
#[derive(Clone, Copy)]
struct Lines<'a> {
    markup: &'a str,
    is_last: bool,
}

impl Lines<'_> {
    /// The line that starts at `start`, and the start of the next. Past the end of the input, lines are empty.
    fn at(self, start: usize) -> Option<(Range<usize>, usize)> {
        let markup = self.markup;
        let end = memchr::memchr2(b'\n', b'\r', &markup.as_bytes()[start..]).map_or(markup.len(), |at| start + at);
        // A file whose line ends were converted twice has CR CR LF.
        let ending = ["\r\r\n", "\r\n"].into_iter().find(|ending| markup[end..].starts_with(ending));
        let next = markup.len().min(end + ending.map_or(1, str::len));
        (self.is_last || next + 1 < markup.len()).then_some((start..end, next))
    }

    fn is_timing(self, line: Range<usize>) -> bool {
        Timing::of(&self.markup[line], FIELDS).is_some_and(|timing| timing.body == Body::Below)
    }

    /// The lines of the cue whose text starts at `start`, and where they end. Only an empty line, or another cue, ends it.
    fn of_cue(self, start: usize) -> Option<(Vec<Range<usize>>, usize)> {
        let (mut lines, mut at) = (Vec::new(), start);
        while lines.len() < MAX_LINES {
            let (line, next) = self.at(at)?;
            let is_numbered = is_number(&self.markup[line.clone()]) && self.is_timing(self.at(next)?.0);
            if line.is_empty() || is_numbered || self.is_timing(line.clone()) {
                // A line of spaces before another cue only parts the two.
                lines.pop_if(|last: &mut Range<usize>| !line.is_empty() && self.markup[last.clone()].trim().is_empty());
                break;
            }
            lines.push(line);
            at = next;
        }
        Some((lines, at))
    }

    /// The lines of the cue that follows `start`, after at most an empty line and its number, if it is shown
    /// by the time `latest`.
    fn of_next_cue(self, mut start: usize, latest: f64) -> Option<Vec<Range<usize>>> {
        for _ in 0..3 {
            let (line, next) = self.at(start)?;
            if Timing::of(&self.markup[line], FIELDS).is_some_and(|timing| timing.time.start <= latest) {
                return Some(self.of_cue(next)?.0);
            }
            start = next;
        }
        Some(Vec::new())
    }
}

impl Reader {
    /// The markup to read a document as, if it begins with `start` and is TTML or SAMI.
    pub(super) fn other_markup(&self, start: &str) -> Option<Markup> {
        let tag = start.trim_start_matches('\u{feff}').trim_start().strip_prefix('<').filter(|_| !self.has_begun)?;
        match &*tag[..text::prefix(tag, 8).find([' ', '>', ':', '\r', '\n'])?].to_ascii_lowercase() {
            "?xml" | "tt" => Some(Markup::Xml),
            "sami" => Some(Markup::Html),
            _ => None,
        }
    }

    /// Reads from `start` on the cues that have come whole. Returns where it stopped.
    pub(super) fn read(&mut self, start: usize, is_last: bool, out: &mut Extract) -> usize {
        let (lines, mut at) = (Lines { markup: out.markup, is_last }, start);
        while let Some(next) = (at < lines.markup.len()).then(|| self.block(lines, at, out)).flatten() {
            self.has_begun |= !lines.markup[at..next].trim().is_empty();
            at = next;
        }
        if is_last && self.has_stray_text && !self.is_known {
            out.note(Flaw::NoCues, at);
        }
        at
    }

    /// Takes the line at `start`, with the rest of any cue that it opens. Returns where they end, if they have come.
    fn block(&mut self, lines: Lines, start: usize, out: &mut Extract) -> Option<usize> {
        let (markup, (span, next)) = (lines.markup, lines.at(start)?);
        let Some(Timing { time, body }) = Timing::of(&markup[span.clone()], self.fields.unwrap_or(FIELDS)) else {
            self.line(span, lines.is_timing(lines.at(next)?.0), out);
            return Some(next);
        };
        let ((spans, end), separator) = match body {
            Body::Below => (lines.of_cue(next)?, "[br]"),
            Body::Dialogue(text) => ((vec![start + text..span.end; 1], next), "\\N"),
            // MicroDVD's first cue may hold the frame rate.
            Body::Inline(text) if !self.is_known && markup[start + text..span.end].parse::<f32>().is_ok() => {
                ((Vec::new(), next), "|")
            }
            Body::Inline(text) => ((vec![start + text..span.end; 1], next), "|"),
        };
        let mut cue = Vec::new();
        for span in spans {
            let mut at = span.start;
            for part in markup[span].splitn(MAX_LINES, separator) {
                // MPL2 marks italics with a slash.
                let mark = usize::from(separator == "|" && part.starts_with('/'));
                cue.push(Line::new(markup, at + mark..at + part.len(), matches!(body, Body::Dialogue(_))));
                at += part.len() + separator.len();
            }
        }
        let rolls_on = body == Body::Below && self.screen.shows(&cue, markup) && {
            let next: Vec<_> = lines
                .of_next_cue(end, time.end + PAUSE)?
                .into_iter()
                .map(|span| Line::new(markup, span, false))
                .collect();
            next.len() > cue.len() && self.screen.shows(&next[..cue.len()], markup)
        };
        self.screen.show(time, &cue, rolls_on, out);
        self.is_known = true;
        self.state = if matches!(body, Body::Dialogue(_)) { State::InScript } else { State::InText };
        Some(end)
    }

    /// Takes a line that is in no cue.
    fn line(&mut self, span: Range<usize>, is_before_timing: bool, out: &mut Extract) {
        let line = out.markup[span.clone()].trim_start_matches('\u{feff}').trim();
        let keyword = line.split([' ', '\t']).next().unwrap_or(line);
        let section = line.strip_prefix('[').filter(|_| line.ends_with(']')).map(str::to_ascii_lowercase);
        self.state = match (self.state, section.as_deref()) {
            (_, Some("script info]" | "events]")) | (State::InScript, _) => {
                if keyword == "Format:" && line.to_ascii_lowercase().ends_with("text") {
                    self.fields = Some(line.split(',').count());
                }
                self.has_stray_text = true;
                State::InScript
            }
            _ if span.is_empty() => State::BetweenBlocks,
            (state, _) if line.is_empty() => state,
            // SubViewer's header, and LRC's.
            (State::InMetadata, _) | (_, Some("information]")) => State::InMetadata,
            (_, Some(tag)) if !self.is_known && tag.contains(':') => State::BetweenBlocks,
            (State::BetweenBlocks, _) if is_among(keyword, "WEBVTT NOTE STYLE REGION") => State::InMetadata,
            // A cue's name or number.
            (state, _) if is_before_timing && (state == State::BetweenBlocks || is_number(line)) => state,
            _ => {
                Line::new(out.markup, span, false).add(out);
                self.has_stray_text = true;
                State::InText
            }
        };
    }
}

fn is_number(line: &str) -> bool {
    line.trim_start_matches('\u{feff}').trim().parse::<u64>().is_ok()
}

/// Whether a text that begins with `start` is subtitles. The stamps of LRC are not enough: chats and logs have the like.
pub fn is_subtitles(start: &str) -> bool {
    let is_cue = |line: &str| {
        Timing::of(line, FIELDS).is_some_and(|timing| line.starts_with('{') || !matches!(timing.body, Body::Inline(_)))
    };
    let may_be_cue = |line: &&str| line.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '{' | 'D'));
    start.starts_with("[Script Info]") || text::lines(start).filter(may_be_cue).any(is_cue)
}

/// Whether `next`, which opens a line or else a cue, may go on with the sentence whose character is `last`.
pub fn goes_on(last: char, next: &str, opens_cue: bool) -> bool {
    let is_open = matches!(last, ',' | ';') || next.starts_with(|c: char| c.is_lowercase() || matches!(c, '.' | '…'));
    !is_dash(next) && (!opens_cue || is_open)
}
