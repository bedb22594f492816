//! Words that are in capitals for emphasis, which the tagger would take for a name.

use std::borrow::Cow;

use crate::base::text;
use crate::lookup::Lookup;
use crate::lookup::entry::Setting;
use crate::pack::grammar::condition::Marks;

/// The classes with which a name or an acronym begins.
const NAMING: [&str; 5] = ["NOUN", "PROPN", "ADJ", "NUM", "X"];

/// `source` with the emphasised phrases in lower case, and every byte in its place.
///
/// Such a phrase is two or more words in capitals beside one that is not, and its first word cannot open a name.
pub fn without_emphasis<'a>(lookup: &Lookup, source: &'a str) -> Cow<'a, str> {
    let mut plain = Cow::Borrowed(source);
    let start_of = |word: &str| word.as_ptr().addr() - source.as_ptr().addr();
    // A sentence that is all in capitals is the tagger's to read, so a phrase ends with its sentence.
    for sentence in source.split(['.', '!', '?']) {
        let words = || sentence.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
        if !words().any(|word| text::is_upper(word) && word.chars().nth(1).is_some()) || text::is_upper(sentence) {
            continue;
        }
        let words: Vec<_> = words().collect();
        let only_spaces =
            |a: &str, b: &str| source[start_of(a) + a.len()..start_of(b)].trim_matches([' ', '-']).is_empty();
        for run in words.chunk_by(|a, b| text::is_upper(a) && text::is_upper(b) && only_spaces(a, b)) {
            // An opening "O" or "A" is a capital anyway.
            let is_first = |word: &str| start_of(word) == start_of(words[0]);
            let run = &run[usize::from(is_first(run[0]) && run[0].chars().nth(1).is_none())..];
            if run.len() < 2 || likeliest_class(lookup, run[0]).is_none_or(|upos| NAMING.contains(&upos)) {
                continue;
            }
            for word in run.iter().filter(|word| likeliest_class(lookup, word).is_some()) {
                let lower = word.to_lowercase();
                let form = if is_first(word) { text::capitalise(&lower) } else { lower };
                if form.len() == word.len() {
                    plain.to_mut().replace_range(start_of(word)..start_of(word) + word.len(), &form);
                }
            }
        }
    }
    plain
}

/// The commonest UPOS of a word in lower case, if the lexicon has it.
fn likeliest_class<'a>(lookup: &Lookup<'a>, word: &str) -> Option<&'a str> {
    let readings = lookup.entry(&word.to_lowercase(), Setting::default()).readings;
    let listed = readings.iter().filter(|reading| !reading.has(Marks::GUESSED));
    listed.max_by(|a, b| a.share.total_cmp(&b.share)).map(|reading| lookup.tagset.upos(reading.category))
}
