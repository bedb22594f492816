//! A sentence as JSON. `api/document.rs` defines its shape. A word with no more than its chosen reading is written here
//! without allocating, which a test compares with that definition.

use serde::Serialize;

use super::{Offsets, Put};
use crate::api::document::{Chain, OwnedWord};
use crate::api::sentence::{Reading, Sentence, Word};
use crate::pipeline::options::Until;
use crate::pipeline::store::Text;

/// Roughly how many times longer than its text a sentence is as JSON.
pub const GROWTH: usize = 48;

/// Appends any value whose serialising cannot fail.
pub fn put_json(out: &mut Vec<u8>, value: &(impl Serialize + ?Sized)) {
    let _ = serde_json::to_writer(out, value);
}

/// Appends `[…]`, with `write` for each item.
pub fn put_list<T>(out: &mut Vec<u8>, items: impl Iterator<Item = T>, mut write: impl FnMut(T, &mut Vec<u8>)) {
    out.push(b'[');
    for (at, item) in items.enumerate() {
        if at > 0 {
            out.push(b',');
        }
        write(item, out);
    }
    out.push(b']');
}

pub fn write(sentence: &Sentence, offsets: &mut Offsets, out: &mut Vec<u8>) {
    put_json(out.put("{\"text\":"), sentence.text());
    write_span(sentence.span(), sentence.source, offsets, out);
    put_list(out.put(",\"words\":"), sentence.words(), |word, out| write_word(&word, sentence, offsets, out));
    if let Some(chains) = Chain::of(sentence) {
        put_json(out.put(",\"chains\":"), &chains);
    }
    out.push(b'}');
}

/// Writes the fields `start` and `end`, each after a comma.
#[inline]
pub fn write_span(span: std::ops::Range<usize>, source: &str, offsets: &mut Offsets, out: &mut Vec<u8>) {
    let [start, end] = offsets.span(source, span);
    out.put(",\"start\":").put_number(start).put(",\"end\":").put_number(end);
}

fn write_word(word: &Word, sentence: &Sentence, offsets: &mut Offsets, out: &mut Vec<u8>) {
    let options = sentence.options();
    if options.explain || options.until != Until::Priorities {
        return put_json(out, &OwnedWord::new(word, offsets.span(sentence.source, word.span()), options));
    }
    put_text(out.put("{\"form\":"), word.form_text(false));
    if let Some(token) = word.token() {
        put_text(out.put(",\"token\":"), Text::new(token));
    }
    write_span(word.span(), sentence.source, offsets, out);
    write_reading(&word.reading(), out.put(","));
    out.put(",\"decided_by\":\"").put(word.decided_by().name());
    put_confidence(out.put("\",\"confidence\":"), word.confidence());
    out.push(b'}');
}

/// Writes up to four decimals, rounded down so that it never claims more than it has.
#[inline]
pub(crate) fn put_confidence(out: &mut Vec<u8>, confidence: f32) {
    let steps = ((confidence * 1e4) as u32).min(10_000);
    let digit = |unit: u32| b'0' + (steps / unit % 10) as u8;
    out.extend_from_slice(&[digit(10_000), b'.', digit(1000), digit(100), digit(10), digit(1)]);
    out.truncate(out.len() - [10, 100, 1000].into_iter().filter(|&unit| steps.is_multiple_of(unit)).count());
}

/// Writes a reading's fields, without braces.
fn write_reading(reading: &Reading, out: &mut Vec<u8>) {
    put_text(out.put("\"lemma\":"), reading.lemma);
    let tagset = &reading.pack.tagset;
    match reading.given_feats {
        None => out.put(tagset.json(reading.tag)),
        Some(feats) => out.put(&tagset.json_fields(tagset.tag(reading.tag).category, feats)),
    };
}

#[inline]
fn put_text(out: &mut Vec<u8>, text: Text) {
    if let Some((padded, length)) = text.padded() {
        let end = out.len() + 1 + length;
        out.put("\"").extend_from_slice(padded);
        out.truncate(end);
        out.push(b'"');
    } else {
        put_json(out, text.as_str());
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn confidences_are_written_as_serde_writes_them() {
        for confidence in (0..=30_000).map(|step| step as f32 / 3e4) {
            let mut out = Vec::new();
            super::put_confidence(&mut out, confidence);
            assert_eq!(out, serde_json::to_vec(&((confidence * 1e4).floor() / 1e4)).unwrap());
        }
    }
}
