//! The lines that open a cue, in each format of subtitles.

use std::ops::Range;

/// The frames in a second, for a format that counts frames. It only tells whether two cues are near.
const FRAME_RATE: f64 = 25.0;

/// Where a cue's text is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Body {
    /// On the lines below.
    Below,
    /// On the same line, from this byte on, with ASS's `\N` between its lines.
    Dialogue(usize),
    /// Likewise, with `|` between its lines.
    Inline(usize),
}

pub struct Timing {
    /// In seconds.
    pub time: Range<f64>,
    pub body: Body,
}

impl Timing {
    /// Reads a line, if it opens a cue. `fields` is how many an ASS dialogue has.
    ///
    /// | format | line |
    /// |---|---|
    /// | SRT, WebVTT | `00:00:01,000 --> 00:00:03,000` |
    /// | SBV, SubViewer | `0:00:01.000,0:00:03.000` |
    /// | ASS, SSA | `Dialogue: 0,0:00:01.00,0:00:03.00,Default,,0,0,0,,text` |
    /// | MicroDVD, MPL2 | `{25}{75}text`, `[10][30]text` |
    /// | LRC | `[00:01.00]text` |
    pub fn of(line: &str, fields: usize) -> Option<Self> {
        let timing = |from, to, body| Some(Self { time: from..to, body });
        let start_of = |text: &str| line.len() - text.len();
        let written = line.trim_start_matches(['\u{feff}', ' ', '\t']);
        if let Some(dialogue) = written.strip_prefix("Dialogue:") {
            let mut times = dialogue.split(',').filter_map(seconds);
            let text = dialogue.splitn(fields, ',').nth(fields - 1)?;
            return timing(times.next()?, times.next()?, Body::Dialogue(start_of(text)));
        }
        for (open, close, rate) in [('{', '}', FRAME_RATE), ('[', ']', 10.0)] {
            let count =
                |text| bracketed(text, open, close).and_then(|(count, rest)| Some((count.parse::<u32>().ok()?, rest)));
            if let Some((from, rest)) = count(written)
                && let Some((to, text)) = count(rest)
            {
                return timing(f64::from(from) / rate, f64::from(to) / rate, Body::Inline(start_of(text)));
            }
        }
        let stamp = |text| bracketed(text, '[', ']').and_then(|(time, rest)| Some((seconds(time)?, rest)));
        if let Some((time, text)) = std::iter::successors(stamp(written), |(_, rest)| stamp(rest)).last() {
            return timing(time, time, Body::Inline(start_of(text)));
        }
        let (from, to) = match written.split_once("-->") {
            Some((from, to)) => (from, to.split_whitespace().next()?),
            // Prose may list two times of day, but not to a fraction of a second.
            None => written.split_once(',').filter(|(from, to)| from.contains('.') && to.contains('.'))?,
        };
        timing(seconds(from)?, seconds(to)?, Body::Below)
    }
}

/// What is between the brackets with which `text` begins, and what follows them.
fn bracketed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    text.strip_prefix(open)?.split_once(close)
}

/// The value of a time such as `01:02.5` or `0:01:02,500`.
fn seconds(time: &str) -> Option<f64> {
    let time = time.trim();
    (time.contains(':') && time.bytes().all(|byte| byte.is_ascii_digit() || b":,.".contains(&byte))).then_some(())?;
    let value = |part: &str| part.replace(',', ".").parse().unwrap_or(0.0);
    Some(time.split(':').fold(0.0, |total: f64, part| total * 60.0 + value(part)))
}
