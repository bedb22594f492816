//! A cue's text: without its tags, and without the lines that rolling captions repeat.

use std::ops::Range;

use crate::files::markup::extract::{Break, Content, Extract};

/// No tag in a cue is longer, in bytes.
const LONGEST_TAG: usize = 2000;
/// In seconds: the longest pause between cues that roll, and a time too short to be seen.
pub const PAUSE: f64 = 1.0;
const INSTANT: f64 = 0.06;

enum Piece {
    Text(Range<usize>),
    Break(Break),
}

/// One line of a cue.
pub struct Line(Vec<Piece>);

impl Line {
    /// Finds the tags in the markup's `span`. Cues have some that HTML lacks: `<00:01.500>`, `{\an8}` and `{y:i}`.
    /// In a dialogue of ASS, all that is between braces is a tag.
    pub fn new(markup: &str, span: Range<usize>, is_dialogue: bool) -> Self {
        let (bytes, mut at, mut pieces) = (&markup.as_bytes()[..span.end], span.start, Vec::new());
        let mut is_drawing = false;
        for start in memchr::memchr3_iter(b'<', b'{', b'\\', &bytes[span.clone()]).map(|found| span.start + found) {
            let up_to = |close| memchr::memchr(close, &bytes[start..span.end.min(start + LONGEST_TAG)]);
            let last = match bytes[start..] {
                _ if start < at => None,
                [b'<', b'0'..=b'9', b':', ..] | [b'<', b'0'..=b'9', _, b':', ..] => up_to(b'>'),
                [b'<', next, ..] if next == b'/' || next.is_ascii_alphabetic() => up_to(b'>'),
                [b'{', b'\\', ..] | [b'{', b'A'..=b'z', b':', ..] => up_to(b'}'),
                [b'{', ..] if is_dialogue => up_to(b'}'),
                [b'\\', b'N' | b'h', ..] => Some(1),
                [b'\\', b'n', ..] if is_dialogue => Some(1),
                _ => None,
            };
            let Some(tag) = last.map(|last| &markup[start..=start + last]) else { continue };
            pieces.extend((!is_drawing).then_some(Piece::Text(at..start)));
            pieces.push(Piece::Break(break_of(tag)));
            // ASS draws shapes from `\p1` to `\p0`.
            let mut scales = tag.split("\\p").skip(1).filter_map(|rest| rest.chars().next()?.to_digit(10));
            is_drawing = scales.by_ref().last().map_or(is_drawing, |scale| scale > 0);
            at = start + tag.len();
        }
        pieces.extend((!is_drawing).then_some(Piece::Text(at..span.end)));
        Self(pieces)
    }

    /// Its text less the white space, by which two lines are compared.
    fn letters(&self, markup: &str) -> String {
        let texts = self.0.iter().filter_map(|piece| if let Piece::Text(span) = piece { Some(span) } else { None });
        texts.flat_map(|span| markup[span.clone()].split_whitespace()).collect()
    }

    pub fn add(&self, out: &mut Extract) {
        for piece in &self.0 {
            match piece {
                Piece::Text(span) => out.add(span.clone(), Content::ESCAPED),
                Piece::Break(by) => out.separate(*by),
            }
        }
        out.separate(Break::CueLine);
    }
}

fn break_of(tag: &str) -> Break {
    let name = tag[1..].split([' ', '\t', '.', '>']).next().unwrap_or_default();
    match &*name.to_ascii_lowercase() {
        "n" | "br" | "br/" | "/br" | "p" | "/p" => Break::CueLine,
        // Another voice.
        "v" => Break::Cue,
        "h" | "rt" | "/rt" => Break::Space,
        "/v" => Break::Word,
        _ => Break::None,
    }
}

/// The last cue, as far as the next one may repeat it.
#[derive(Default)]
pub struct Screen {
    time: Range<f64>,
    lines: Vec<String>,
    /// Whether it repeated lines itself.
    is_rolling: bool,
}

impl Screen {
    /// Whether the screen shows these lines, and no others.
    pub fn shows(&self, lines: &[Line], markup: &str) -> bool {
        lines.iter().map(|line| line.letters(markup)).eq(self.lines.iter().map(String::as_str))
    }

    /// Adds the lines of a cue that the screen does not show already. `rolls_on` says that the next cue adds to them.
    pub fn show(&mut self, time: Range<f64>, lines: &[Line], rolls_on: bool, out: &mut Extract) {
        let letters = lines.iter().map(|line| (line, line.letters(out.markup)));
        let (shown, letters): (Vec<_>, Vec<_>) = letters.filter(|(_, letters)| !letters.is_empty()).unzip();
        let (before, pause) = (&self.lines, time.start - self.time.end);
        let overlap = (1..=letters.len().min(before.len())).rfind(|&count| before.ends_with(&letters[..count]));
        // A cue that is the last one over again may be said twice: "Não!", "Não!". Captions that roll have other signs.
        let is_held = self.is_rolling
            || rolls_on
            || shown.len() < lines.len()
            || letters.len() < before.len()
            || time.end - time.start < INSTANT
            || pause < -INSTANT;
        let rolls = |&count: &usize| {
            time.start >= self.time.start
                && if count < letters.len() { pause <= PAUSE } else { is_held && pause <= INSTANT }
        };
        let repeated = overlap.filter(rolls).unwrap_or(0);
        out.separate(Break::Cue);
        shown[repeated..].iter().for_each(|line| line.add(out));
        *self = Self { time, lines: letters, is_rolling: repeated > 0 };
    }
}
