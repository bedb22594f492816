//! Terms as PostgreSQL's `tsvector` and `tsquery`.

use std::ops::Range;

use super::{Match, SentenceTerms};
use crate::io::formats::Put;

/// PostgreSQL's limits: the last position, the positions of one lexeme, and the bytes of a `tsvector`.
const LAST_POSITION: usize = 16_383;
const MAX_POSITIONS: usize = 256;
pub const MAX_BYTES: usize = (1 << 20) - 1;

/// The terms of a text, on their way to being a `tsvector`.
#[derive(Default)]
pub struct Tsvector {
    text: String,
    /// A lexeme in `text`, and a position.
    occurrences: Vec<(Range<usize>, u16)>,
}

impl Tsvector {
    pub fn add(&mut self, sentence: SentenceTerms) {
        for (position, term) in sentence.positioned(false) {
            let start = self.text.len();
            self.text.push_str(term);
            self.occurrences.push((start..self.text.len(), (position + 1).min(LAST_POSITION) as u16));
        }
    }

    /// Appends it as a column for `COPY`, and returns how many bytes PostgreSQL would store.
    pub fn write(&self, out: &mut Vec<u8>) -> usize {
        let mut all: Vec<_> = self.occurrences.iter().map(|(term, at)| (&self.text[term.clone()], *at)).collect();
        all.sort_unstable();
        all.dedup();
        let (mut size, mut quoted) = (0, String::new());
        for same in all.chunk_by(|a, b| a.0 == b.0) {
            let (lexeme, same) = (same[0].0, &same[..same.len().min(MAX_POSITIONS)]);
            quoted.clear();
            quote(lexeme, &mut quoted);
            put_column(&quoted, out.put(if size == 0 { "" } else { " " }));
            for (at, (_, position)) in same.iter().enumerate() {
                out.put(if at == 0 { ":" } else { "," }).put_number((*position).into());
            }
            size += lexeme.len().next_multiple_of(2) + 2 * (1 + same.len());
        }
        size
    }
}

/// Appends text as `COPY` reads it.
pub fn put_column(text: &str, out: &mut Vec<u8>) {
    for byte in text.bytes() {
        match byte {
            b'\\' => out.extend(br"\\"),
            b'\t' => out.extend(br"\t"),
            b'\n' => out.extend(br"\n"),
            b'\r' => out.extend(br"\r"),
            _ => out.push(byte),
        }
    }
}

fn quote(lexeme: &str, out: &mut String) {
    out.push('\'');
    for c in lexeme.chars() {
        out.extend(matches!(c, '\'' | '\\').then_some(c).into_iter().chain([c]));
    }
    out.push('\'');
}

/// A `tsquery` that is being written.
pub struct Tsquery {
    wanted: Match,
    pub text: String,
    last_position: usize,
}

impl Tsquery {
    pub fn new(wanted: Match) -> Self {
        Self { wanted, text: String::new(), last_position: 0 }
    }

    pub fn add(&mut self, sentence: SentenceTerms) {
        match self.wanted {
            Match::Any => sentence.positioned(false).for_each(|(_, term)| self.push(" | ", &any_of([term]))),
            Match::All => {
                for word in sentence.wanted(true) {
                    let terms = sentence.terms(word);
                    let of_piece = |piece| any_of(terms.clone().filter(|t| t.piece == piece).map(|term| term.text));
                    let count = terms.clone().map(|term| term.piece).max().unwrap_or(0);
                    let pieces: Vec<_> = (1..=count).map(of_piece).filter(|piece| !piece.is_empty()).collect();
                    // The whole word, or else each of its pieces.
                    let whole = of_piece(0);
                    self.push(" & ", &if count == 0 { whole } else { format!("({whole} | {})", pieces.join(" & ")) });
                }
            }
            Match::Phrase => {
                for same in sentence.positioned(true).collect::<Vec<_>>().chunk_by(|a, b| a.0 == b.0) {
                    let distance = same[0].0 - std::mem::replace(&mut self.last_position, same[0].0);
                    self.push(&format!(" <{}> ", distance.min(LAST_POSITION)), &any_of(same.iter().map(|term| term.1)));
                }
            }
        }
    }

    fn push(&mut self, operator: &str, operand: &str) {
        self.text.extend([if self.text.is_empty() { "" } else { operator }, operand]);
    }
}

/// An operand that any of `lexemes` meets.
fn any_of<'a>(lexemes: impl IntoIterator<Item = &'a str>) -> String {
    let (mut text, mut count) = (String::new(), 0);
    for lexeme in lexemes {
        text.push_str(if count == 0 { "" } else { " | " });
        quote(lexeme, &mut text);
        count += 1;
    }
    if count > 1 { format!("({text})") } else { text }
}
