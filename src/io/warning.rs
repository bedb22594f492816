//! Signs that a text is not what it is read as. Each search is for a rare byte, so ordinary text pays next to nothing.

use std::fmt;

use memchr::memmem;

use crate::base::line_counter::LineCounter;
use crate::base::text;
use crate::files::markup::{Flaw, is_subtitles};
use crate::io::chunks::Chunk;
use crate::io::formats::InputFormat;

/// How much of a text's start may show what it is, in characters.
const START: usize = 1000;
/// Markup has a closing tag or a reference at least once in this many bytes. Prose about markup has fewer.
const MARKUP_SPACING: usize = 1000;
/// A damaged text has a damaged accent for at most this many whole ones.
const WHOLE_ACCENTS: usize = 10;

/// Why the result for a text may be nonsense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning {
    /// UTF-8 was read as Windows-1252, and saved again.
    Mojibake,
    /// Letters were replaced with U+FFFD.
    LostLetters,
    /// Accents stand beside their letters.
    DetachedAccents,
    /// It is a table or JSON.
    Records,
    /// It is a quoted cell whose lines look like rows of the table.
    SwallowedRows,
    /// It has tags or character references.
    Html,
    /// It has the times of cues.
    Subtitles,
    /// It opens with XML's declaration, or with TEI's root.
    Xml,
    /// Its markup has a flaw on this line.
    Flawed(Flaw, usize),
    /// It is a query with no word that an index files.
    EmptyQuery,
}

impl Warning {
    /// As [`Self::of`], and also any flaw of the markup that the text came from.
    pub(crate) fn of_chunk(chunk: &Chunk, format: InputFormat) -> Option<Self> {
        let Some((flaw, byte)) = chunk.origin.as_ref().and_then(|origin| origin.flaw) else {
            return Self::of(&chunk.text, format);
        };
        let mut lines = LineCounter::at(chunk.line);
        lines.pass(&chunk.input()[..byte]);
        Some(Self::Flawed(flaw, lines.line))
    }

    /// The first thing that is wrong with `text`, which is read as `format`.
    pub fn of(text: &str, format: InputFormat) -> Option<Self> {
        let is_plain = matches!(format, InputFormat::Plain(_));
        let is_damaged = |count: usize| count > 0 && count * WHOLE_ACCENTS >= whole_accents(text);
        if is_plain && is_subtitles(text::prefix(text, START)) {
            Some(Self::Subtitles)
        } else if is_plain && is_xml(text) {
            Some(Self::Xml)
        } else if is_plain && is_html(text) {
            Some(Self::Html)
        } else if text.is_ascii() {
            None
        } else if is_damaged(around(text, "Ã").filter(|&(before, after)| is_mojibake(before, after)).count()) {
            Some(Self::Mojibake)
        } else if is_damaged(around(text, "\u{fffd}").filter(|&(before, after)| touches_letter(before, after)).count())
        {
            Some(Self::LostLetters)
        } else {
            is_damaged(detached_accents(text)).then_some(Self::DetachedAccents)
        }
    }
}

#[cfg(feature = "cli")]
impl Warning {
    /// If it tells of damaged letters: how many `text` has, and where the first is.
    pub(crate) fn damage(self, text: &str) -> Option<(usize, usize)> {
        let found = |sign, is_damaged: fn(&str, &str) -> bool| {
            let mut places = around(text, sign).filter(|&(before, after)| is_damaged(before, after));
            let first = places.next()?.0.len();
            Some((1 + places.count(), first))
        };
        match self {
            Self::Mojibake => found("Ã", is_mojibake),
            Self::LostLetters => found("\u{fffd}", touches_letter),
            Self::DetachedAccents => {
                Some((detached_accents(text), text.find(['¸', '˜', 'ˆ']).or_else(|| text.find('´'))?))
            }
            _ => None,
        }
    }
}

/// In ASCII, so that it can be an HTTP header.
impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Mojibake => {
                "the text has mojibake: UTF-8 that was once read in the wrong encoding, as Windows-1252 or Latin-1. \
                 Export it again, or mend it with: iconv -f utf-8 -t windows-1252"
            }
            Self::Records => {
                "this looks like a table or JSON records, but is read as running text, with its header and delimiters. \
                 To tag one column or field, run: linga batch FILE --field NAME"
            }
            Self::SwallowedRows => {
                "a quoted cell goes on over lines that look like rows, and they are read as its text. \
                 If they are rows, take out the stray quote that opens the cell"
            }
            Self::LostLetters => {
                "the text has U+FFFD in place of letters, from being read in the wrong encoding before. \
                 Export it again from the original"
            }
            Self::DetachedAccents => {
                "the text has accents detached from their letters, as extraction from some PDFs leaves them. \
                 Extract it again with a recent pdftotext, or by OCR"
            }
            Self::EmptyQuery => {
                "a query has no words but function words, which an index leaves out, so it may find nothing. \
                 To search for some, index and query with --keep, or the option keep"
            }
            Self::Html => "the text looks like HTML, but is read as plain text; give --input html, or the option input=html",
            Self::Subtitles => "the text looks like subtitles, but is read as plain text; give --input subtitles, or the option input=subtitles",
            Self::Xml => "the text looks like XML, but is read as plain text; give --input xml, or the option input=xml",
            Self::Flawed(Flaw::IllFormed, line) => {
                return write!(f, "the XML is not well formed at line {line}, so tags and text may be taken for each other");
            }
            Self::Flawed(Flaw::CutShort, line) => {
                return write!(f, "the XML ends inside an element, at line {line}; it may be cut short");
            }
            Self::Flawed(Flaw::OpenFence, line) => {
                return write!(f, "the block of code at line {line} is never closed, so the rest of the text is skipped");
            }
            Self::Flawed(Flaw::NoCues, _) => {
                "the text has no cue of SRT, WebVTT, ASS, SSA, SBV, SubViewer, MicroDVD, MPL2, LRC, SAMI or TTML; \
                 convert it first: ffmpeg -i FILE out.srt"
            }
        })
    }
}

/// The text before and after each `sign`.
fn around<'a>(text: &'a str, sign: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    memmem::find_iter(text.as_bytes(), sign).map(move |at| (&text[..at], &text[at + sign.len()..]))
}

/// How many small letters of Latin-1 have an accent.
fn whole_accents(text: &str) -> usize {
    text.as_bytes().windows(2).filter(|pair| pair[0] == 0xc3 && pair[1] >= 0xa0).count()
}

fn touches_letter(before: &str, after: &str) -> bool {
    before.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic)
}

/// Whether the "Ã" between them is the first byte of a letter. It may also end a word in capitals, as in "MAÇÃ®".
fn is_mojibake(before: &str, after: &str) -> bool {
    let is_shouted = before.chars().rev().take(2).filter(|c| c.is_uppercase()).count() == 2;
    match after.chars().next() {
        Some('\u{80}'..='\u{9f}' | '‡' | 'ƒ' | '‰' | 'Š' | 'š' | '‚') => true,
        Some('\u{a0}'..='\u{bc}') => !is_shouted,
        _ => false,
    }
}

fn detached_accents(text: &str) -> usize {
    let touches = |sign, letters: &'static str| {
        let is_base = move |c| letters.contains(c);
        around(text, sign)
            .filter(move |(before, after)| before.ends_with(is_base) || after.starts_with(is_base))
            .count()
    };
    // The acute is also typed for an apostrophe, as in "d´água" and "McDonald´s".
    let acutes = around(text, "´").filter(|(before, after)| {
        before.chars().rev().take(2).filter(|c| c.is_alphabetic()).count() == 2
            && after.starts_with(['a', 'e', 'ı', 'o', 'u'])
    });
    touches("¸", "cC") + touches("˜", "aoAO") + touches("ˆ", "aeoAEO") + acutes.count()
}

/// XHTML is better read as HTML.
fn is_xml(text: &str) -> bool {
    let start = text.trim_start();
    ["<?xml", "<TEI", "<teiCorpus", "<!DOCTYPE TEI", "<tei:"].iter().any(|opening| start.starts_with(opening))
        && !text::prefix(start, START).contains("<html")
}

fn is_html(text: &str) -> bool {
    const ELEMENTS: &str = "a b i u p br em li ul ol td tr th h1 h2 h3 h4 div span font strong table title script";
    const REFERENCES: [&str; 9] = ["acute", "tilde", "cedil", "circ", "grave", "nbsp", "quot", "amp", "dash"];
    let begins =
        |text: &str, start: &str| text.get(..start.len()).is_some_and(|found| found.eq_ignore_ascii_case(start));
    if ["<!doctype html", "<html"].iter().any(|start| begins(text.trim_start(), start)) {
        return true;
    }
    let signs = memchr::memchr2_iter(b'<', b'&', text.as_bytes()).filter(|&at| {
        let rest = text[at + 1..].strip_prefix(['/', '#']).unwrap_or(&text[at + 1..]);
        let (name, after) = rest.split_at(rest.bytes().take(8).take_while(u8::is_ascii_alphanumeric).count());
        let is_element = || ELEMENTS.split(' ').any(|known| known.eq_ignore_ascii_case(name));
        match text.as_bytes()[at..] {
            // Prose about markup quotes it.
            _ if text[..at].ends_with(['`', '"', '“', '\''])
                && after.get(1..).is_some_and(|after| after.starts_with(['`', '"', '”', '\''])) =>
            {
                false
            }
            [b'<', b'/', ..] => after.starts_with('>') && is_element(),
            [b'<', ..] => name.eq_ignore_ascii_case("br") && after.starts_with(['>', '/', ' ']),
            [b'&', b'#', ..] => after.starts_with(';') && !name.is_empty(),
            _ => after.starts_with(';') && REFERENCES.iter().any(|known| name.ends_with(known)),
        }
    });
    signs.count() * MARKUP_SPACING > text.len()
}
