//! A sentence with its marks, for programs and for people.

use std::ops::Range;

use super::cascade::Mark;
use super::word::WordView;
use crate::api::sentence::Sentence;
use crate::base::text::printable;
use crate::io::formats::json::{put_json, put_list, write_span};
use crate::io::formats::{Offsets, Put};

pub fn json(sentence: &Sentence, words: &[WordView], marks: &[Mark], offsets: &mut Offsets, out: &mut Vec<u8>) {
    let mut put_span = |span: Range<usize>, out: &mut Vec<u8>| {
        put_json(out.put("\"text\":"), &sentence.source[span.clone()]);
        write_span(span, sentence.source, offsets, out);
    };
    put_span(sentence.span(), out.put("{"));
    put_list(out.put(",\"marks\":"), marks.iter(), |Mark { annotation, rule, words: own }, out| {
        put_json(out.put("{\"annotation\":"), annotation);
        put_json(out.put(",\"rule\":"), rule);
        put_span(words[own.start].span.start..words[own.end - 1].span.end, out.put(","));
        put_json(out.put(",\"words\":"), &[own.start, own.end]);
        out.push(b'}');
    });
    out.push(b'}');
}

/// Writes one line, with each mark as `[annotation words]`.
pub fn brackets(source: &str, words: &[WordView], marks: &[Mark], out: &mut Vec<u8>) {
    let mut is_bound = vec![false; words.len() + 1];
    marks.iter().for_each(|mark| (is_bound[mark.words.start], is_bound[mark.words.end]) = (true, true));
    let (mut marks, mut open, mut at) = (marks.iter().peekable(), Vec::new(), 0);
    for token in words.chunk_by(|a, b| a.span == b.span) {
        // A contraction is shown as its words only if a bracket falls between them.
        let is_cut = is_bound[at + 1..at + token.len()].contains(&true);
        for (part, word) in token.iter().enumerate() {
            let spaced = if part > 0 { is_cut } else { at > 0 && words[at - 1].span.end < word.span.start };
            out.put(if spaced { " " } else { "" });
            while let Some(mark) = marks.next_if(|mark| mark.words.start == at) {
                out.put("[").put(&printable(mark.annotation)).put(" ");
                open.push(mark.words.end);
            }
            if is_cut || part == 0 {
                out.put(&printable(if is_cut { &word.form } else { &source[word.span.clone()] }));
            }
            at += 1;
            while open.pop_if(|end| *end == at).is_some() {
                out.push(b']');
            }
        }
    }
    out.push(b'\n');
}
