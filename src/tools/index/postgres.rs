//! Terms as PostgreSQL's `tsvector` and `tsquery`.

use std::collections::HashSet;
use std::ops::Range;

use super::SentenceTerms;
use super::query::Query;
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
    /// The lexemes at the last position, which all the rest of a long text shares.
    at_last: HashSet<String>,
}

impl Tsvector {
    pub fn add(&mut self, sentence: SentenceTerms) {
        for (position, term) in sentence.positioned() {
            let start = self.text.len();
            if position >= LAST_POSITION && (self.at_last.contains(term) || !self.at_last.insert(term.to_owned())) {
                continue;
            }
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

/// The text of a `tsquery`.
pub fn tsquery(query: &Query) -> String {
    let mut text = String::new();
    put_query(query, false, &mut text);
    text
}

/// `binds_tighter` says that the operator around the query would take it apart if it were a choice.
fn put_query(query: &Query, binds_tighter: bool, out: &mut String) {
    match query {
        Query::Terms(terms) => put_choice(terms, binds_tighter, out, |term, out| quote(term, out)),
        Query::Any(queries) => put_choice(queries, binds_tighter, out, |query, out| put_query(query, false, out)),
        Query::All(queries) => {
            for (at, query) in queries.iter().enumerate() {
                out.push_str(if at == 0 { "" } else { " & " });
                put_query(query, true, out);
            }
        }
        Query::Phrase(slots) => {
            for (at, (offset, terms)) in slots.iter().enumerate() {
                if at > 0 {
                    out.push_str(&format!(" <{}> ", (offset - slots[at - 1].0).min(LAST_POSITION)));
                }
                put_choice(terms, true, out, |term, out| quote(term, out));
            }
        }
    }
}

fn put_choice<T>(items: &[T], binds_tighter: bool, out: &mut String, put: impl Fn(&T, &mut String)) {
    let is_bracketed = binds_tighter && items.len() > 1;
    out.extend(is_bracketed.then_some('('));
    for (at, item) in items.iter().enumerate() {
        out.push_str(if at == 0 { "" } else { " | " });
        put(item, out);
    }
    out.extend(is_bracketed.then_some(')'));
}
