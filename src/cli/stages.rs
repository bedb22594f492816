//! The stages that the library does not offer on their own, for `benches/`. They are no part of its interface.

use crate::io::formats::{Offsets, Unit, conllu, json};
use crate::pipeline::segment::{Layout, Segmenter};
use crate::{Sentence, Tagger};

/// Segments `text`, and returns its number of tokens.
pub fn segment(tagger: &Tagger, text: &str) -> usize {
    let mut segmenter = Segmenter::default();
    std::iter::from_fn(|| Some(segmenter.next(text, Layout::Text, &tagger.pack).len()).filter(|&count| count > 0)).sum()
}

pub fn write_conllu(sentence: &Sentence, out: &mut Vec<u8>) {
    conllu::write(sentence, out);
}

pub fn write_json(sentence: &Sentence, out: &mut Vec<u8>) {
    json::write(sentence, &mut Offsets::new(Unit::Chars, 0), out);
}
