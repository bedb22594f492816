//! Runs `tests/cases/*.jsonl`. A case has a `text`, its number of `sentences`, and in `expect` the form, lemma and UPOS
//! of the words that matter, in order. A null is not checked.

use linga::Worker;
use serde::Deserialize;

use crate::support::{TAGGER, assert_none};

#[derive(Deserialize)]
struct Case {
    kind: String,
    text: String,
    sentences: usize,
    expect: Vec<[Option<String>; 3]>,
}

fn check(worker: &mut Worker, case: &Case) -> Result<(), String> {
    let (mut count, mut found) = (0, Vec::new());
    let mut sentences = worker.tag(&case.text);
    while let Some(sentence) = sentences.next_sentence() {
        count += 1;
        for word in sentence.words() {
            if case.text[word.span()] != *word.token().unwrap_or(word.form()) {
                return Err(format!("the offsets of {word:?} slice {:?}", &case.text[word.span()]));
            }
            found.push([word.form(), word.reading().lemma(), word.reading().upos()].map(String::from));
        }
    }
    if count != case.sentences {
        return Err(format!("{count} sentences, not {}", case.sentences));
    }
    let mut rest = found.iter();
    for wanted in &case.expect {
        if !rest.any(|word| wanted.iter().zip(word).all(|(wanted, found)| wanted.as_ref().is_none_or(|w| w == found))) {
            let alike: Vec<_> = found.iter().filter(|word| wanted[0].as_ref() == Some(&word[0])).collect();
            return Err(format!(
                "wanted {:?}, found {alike:?}",
                wanted.each_ref().map(|w| w.as_deref().unwrap_or("_"))
            ));
        }
    }
    Ok(())
}

/// The faults of a file of cases, and how many cases it has.
fn run(name: &str) -> (Vec<String>, usize) {
    let (mut worker, mut faults) = (TAGGER.worker(), Vec::new());
    let text = std::fs::read_to_string(format!("{}/tests/cases/{name}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    for (number, line) in (1..).zip(text.lines()) {
        let place = format!("{name}.jsonl:{number}");
        let case: Case = serde_json::from_str(line).unwrap_or_else(|error| panic!("{place}: {error}"));
        faults.extend(check(&mut worker, &case).err().map(|why| format!("{place}: {}: {why}", case.kind)));
    }
    assert!(!text.is_empty());
    (faults, text.lines().count())
}

#[test]
fn every_case_of_lookup_and_the_rules_passes() {
    assert_none(["everyday-words", "real-text", "tagging", "typed-words"].into_iter().flat_map(|name| run(name).0));
}

/// The weights decide many of these, and which of them they miss changes with each relearning.
#[test]
fn nearly_all_homographs_and_typed_text_are_right() {
    for (name, least) in [("homographs", 0.97), ("typed-text", 0.95)] {
        let (faults, count) = run(name);
        assert!((count - faults.len()) as f64 >= least * count as f64, "{}", faults.join("\n"));
    }
}
