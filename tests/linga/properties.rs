//! Seeded properties of the shipped pack. Those of the loop itself are in `src/pipeline/disamb/tests.rs`.

use std::cell::RefCell;
use std::collections::HashSet;

use linga::{Layout, Options, Until};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::morphology::rows;
use crate::support::{TAGGER, assert_none, linga, words};

pub fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config { cases, rng_seed: RngSeed::Fixed(1987), failure_persistence: None, ..Config::default() })
}

/// Arbitrary characters among pieces that the segmenter and lookup treat specially.
fn text() -> impl Strategy<Value = String> {
    let pieces = "do|pelo|nos|À|a|que|canto|dá|-lo|-se|-á|-|Sr.|etc.|1|,5|º|R$|http://|a.b|@|#|«|\"|...|.|?|—|'|İ|ß|ǅ|👍🏽|\
        \u{301}|\u{ad}|\u{200b}|\u{200d}|\u{a0}|\u{feff}|\n|\r\n|\n\n|\t";
    let piece = prop_oneof![
        5 => select(pieces.split('|').collect::<Vec<_>>()).prop_map(String::from),
        3 => Just(" ".to_owned()),
        2 => any::<char>().prop_map(String::from),
    ];
    vec(piece, 0..24).prop_map(|pieces| pieces.concat())
}

#[test]
fn any_text_gives_ordered_spans_and_words_with_readings() {
    let worker = RefCell::new(TAGGER.worker());
    let layout = select(vec![Layout::Text, Layout::Lines, Layout::Vertical]);
    let until = select(vec![Until::Lookup, Until::Constraints, Until::Priorities]);
    let result = runner(500).run(&(text(), layout, until, any::<bool>()), |(text, layout, until, digit_accents)| {
        let mut options = Options::default();
        (options.layout, options.until, options.digit_accents, options.explain) = (layout, until, digit_accents, true);
        let mut worker = worker.borrow_mut();
        let mut sentences = worker.tag_with(&text, &options);
        let mut last = 0..0;
        while let Some(sentence) = sentences.next_sentence() {
            prop_assert_eq!(sentence.text(), &text[sentence.span()]);
            for word in sentence.words() {
                let span = word.span();
                prop_assert_eq!(&text[span.clone()], word.token().unwrap_or(word.form()));
                prop_assert!(!span.is_empty() && (span.start >= last.end || (span == last && word.token().is_some())));
                let skipped = text.get(last.end..span.start).unwrap_or("");
                prop_assert!(layout == Layout::Vertical || !skipped.contains(|c: char| c.is_ascii_graphic()));
                let count = word.readings().count();
                prop_assert!(count == 1 || (count > 1 && until != Until::Priorities));
                last = span;
            }
        }
        Ok(())
    });
    result.unwrap();
}

#[test]
fn offsets_slice_the_input_in_every_unit() {
    // One long text, since each run starts a process.
    let texts = vec(text(), 200).new_tree(&mut runner(1)).unwrap().current();
    let text = format!("Início {}", texts.join(" ").replace('\0', ""));
    let (chars, utf16): (Vec<_>, Vec<_>) = (text.chars().collect(), text.encode_utf16().collect());
    for unit in ["chars", "utf8", "utf16"] {
        let slice = |item: &serde_json::Value| {
            let [start, end] = ["start", "end"].map(|edge| item[edge].as_u64().unwrap() as usize);
            match unit {
                "chars" => chars[start..end].iter().collect(),
                "utf8" => text[start..end].to_owned(),
                _ => String::from_utf16(&utf16[start..end]).unwrap(),
            }
        };
        let json = linga(&format!("tag --format json --until lookup --encoding utf-8 --offsets {unit}"), &text).json();
        assert!(words(&json).len() > 500);
        for word in words(&json) {
            assert_eq!(*word.get("token").unwrap_or(&word["form"]), slice(word), "{unit}");
        }
        for sentence in json["sentences"].as_array().unwrap() {
            assert_eq!(sentence["text"], slice(sentence), "{unit}");
        }
    }
}

#[test]
fn what_generate_makes_analyze_reads() {
    let lists = [
        (include_str!("../../lexicon/pt/verbs.lex"), 40),
        (include_str!("../../lexicon/pt/adjectives.lex"), 100),
        (include_str!("../../lexicon/pt/nouns-masculine.lex"), 200),
        (include_str!("../../lexicon/pt/nouns-feminine.lex"), 200),
    ];
    let mut lemmas = vec!["ser", "ir", "pôr", "ter", "vir", "cão", "mão", "pé", "papel", "mau", "português"];
    for (list, count) in lists {
        let lines = list.lines().skip(1).filter(|line| !line.starts_with(['#', '[']));
        let all: Vec<_> = lines.flat_map(str::split_whitespace).collect();
        lemmas.extend(vec(select(all), count).new_tree(&mut runner(1)).unwrap().current());
    }
    let made = rows("generate", lemmas);
    assert!(made.len() > 5000);
    let read = rows("analyze", made.iter().map(|row| &*row.form));
    let read: HashSet<_> = read.iter().map(|row| [&row.form, &row.lemma, &row.upos, &row.feats]).collect();
    let made = made.iter().map(|row| [&row.form, &row.lemma, &row.upos, &row.feats]);
    assert_none(made.filter(|row| !read.contains(row)).map(|row| format!("{row:?}")));
}
