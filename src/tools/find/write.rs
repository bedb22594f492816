//! A match as a line of a concordance, of JSON or of a table.

use std::borrow::Cow;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{FindJob, Hit};
use crate::base::text::{self, printable};
use crate::io::formats::json::{put_json, put_list};
use crate::io::formats::{Offsets, Put, cells};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Style {
    Text,
    Json,
    Tsv,
}

impl Style {
    /// What comes before the first match. Its quotes tell a reader that guesses the dialect that cells may have them.
    pub fn header(self) -> &'static str {
        if self == Self::Tsv { "\"file\"\tline\tstart\tend\tleft\tmatch\tright\tlemmas\tupos\n" } else { "" }
    }
}

/// How a match is shown in its sentence.
#[derive(Clone, Copy, Debug)]
pub struct Concordance {
    /// The most characters that are shown on each side of it.
    pub context: usize,
    /// If matches are to start in one column: the width of `file:line:`.
    pub label_width: Option<usize>,
    pub is_coloured: bool,
}

impl FindJob {
    pub(super) fn write(&self, hit: &Hit, offsets: &mut Offsets, out: &mut Vec<u8>) {
        let (sentence, context) = (hit.words.sentence, self.concordance.context);
        let (source, whole, span) = (sentence.source, sentence.span(), hit.words.span(hit.range.clone()));
        let (left, right) = (&source[whole.start..span.start], &source[span.end..whole.end]);
        let texts = [last_chars(left, context), &source[span.clone()], first_chars(right, context)];
        match self.style {
            Style::Text => self.concordance.write(hit, texts.map(flat), out),
            Style::Json => write_json(hit, offsets.span(source, span), texts, out),
            Style::Tsv => write_row(hit, offsets.span(source, span), texts, out),
        }
        out.push(b'\n');
    }
}

/// The end of `text`: at most `count` characters, and no part of a word if it can be helped.
fn last_chars(text: &str, count: usize) -> &str {
    let near = text::suffix(text, count);
    let is_cut = text[..text.len() - near.len()].ends_with(char::is_alphanumeric);
    if is_cut {
        near.trim_start_matches(char::is_alphanumeric).trim_start()
    } else {
        near.trim_start_matches(|c: char| near.len() < text.len() && c == ' ')
    }
}

/// Likewise its start.
fn first_chars(text: &str, count: usize) -> &str {
    let near = text::prefix(text, count);
    let is_cut = text[near.len()..].starts_with(char::is_alphanumeric);
    if is_cut { near.trim_end_matches(char::is_alphanumeric) } else { near }.trim_end()
}

impl Concordance {
    fn write(&self, hit: &Hit, [left, found, right]: [Cow<str>; 3], out: &mut Vec<u8>) {
        let paint = |code| if self.is_coloured { code } else { "" };
        let (file, mut number) = (flat(hit.file), itoa::Buffer::new());
        let number = number.format(hit.line);
        out.put(paint("\x1b[35m")).put(&file).put(paint("\x1b[0m")).put(":");
        out.put(paint("\x1b[32m")).put(number).put(paint("\x1b[0m")).put(": ");
        let mut left = &*left;
        if let Some(width) = self.label_width {
            let room = (width + self.context).saturating_sub(file.width() + number.len() + 2);
            // Wide characters and escapes take more columns than they count for.
            let mut excess = left.width().saturating_sub(room);
            left = left.trim_start_matches(|c: char| {
                let rest = excess.saturating_sub(c.width().unwrap_or(0));
                std::mem::replace(&mut excess, rest) > 0
            });
            out.extend(std::iter::repeat_n(b' ', room.saturating_sub(left.width())));
        }
        let [open, close] = if self.is_coloured { ["\x1b[1;31m", "\x1b[0m"] } else { ["[", "]"] };
        out.put(left).put(open).put(&found).put(close).put(&right);
    }
}

/// `text` on one line, with nothing that could steer a terminal.
pub fn flat(text: &str) -> Cow<'_, str> {
    // Most text has only printable ASCII and the letters of Latin-1.
    if !text.bytes().fold(false, |is_odd, byte| is_odd | !matches!(byte, b' '..=b'~' | 0x80..=0xbf | 0xc3)) {
        return text.into();
    }
    let mut spaced = String::with_capacity(text.len());
    for c in text.chars() {
        if !c.is_whitespace() {
            spaced.push(c);
        } else if !spaced.ends_with(' ') {
            spaced.push(' ');
        }
    }
    printable(&spaced).into_owned().into()
}

fn write_json(hit: &Hit, [start, end]: [usize; 2], texts: [&str; 3], out: &mut Vec<u8>) {
    put_json(out.put("{\"file\":"), hit.file);
    out.put(",\"line\":").put_number(hit.line).put(",\"start\":").put_number(start).put(",\"end\":").put_number(end);
    for (key, text) in [",\"left\":", ",\"match\":", ",\"right\":"].into_iter().zip(texts) {
        put_json(out.put(key), text);
    }
    let tagset = &hit.words.sentence.pack.tagset;
    put_list(out.put(",\"words\":"), hit.range.clone(), |at, out| {
        let word = hit.words.subject(at);
        put_json(out.put("{\"form\":"), hit.words.sentence.word(at).form());
        put_json(out.put(",\"lemma\":"), word.lemma);
        match hit.words.tag(at) {
            Some(tag) => out.put(tagset.json(tag)),
            None => out.put(&tagset.json_fields(word.category, word.feats)),
        };
        out.put("}");
    });
    out.put("}");
}

fn write_row(hit: &Hit, [start, end]: [usize; 2], texts: [&str; 3], out: &mut Vec<u8>) {
    put_cell(hit.file, out);
    out.put("\t").put_number(hit.line).put("\t").put_number(start).put("\t").put_number(end);
    let tagset = &hit.words.sentence.pack.tagset;
    let words = hit.range.clone().map(|at| hit.words.subject(at));
    let (lemmas, tags): (Vec<_>, Vec<_>) = words.map(|word| (word.lemma, tagset.shown_upos(word.category))).unzip();
    for text in texts.into_iter().chain([&*lemmas.join(" "), &tags.join(" ")]) {
        put_cell(text.trim(), out.put("\t"));
    }
}

/// Appends a cell of TSV that a spreadsheet takes for text.
pub fn put_cell(text: &str, out: &mut Vec<u8>) {
    cells::put(&flat(text), b'\t', false, out);
}
