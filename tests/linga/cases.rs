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

#[test]
fn every_case_passes() {
    let mut worker = TAGGER.worker();
    let (mut count, mut faults) = (0, Vec::new());
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "jsonl") {
            continue;
        }
        for (number, line) in (1..).zip(std::fs::read_to_string(&path).unwrap().lines()) {
            let place = format!("{}:{number}", path.file_name().unwrap().display());
            let case: Case = serde_json::from_str(line).unwrap_or_else(|error| panic!("{place}: {error}"));
            faults.extend(check(&mut worker, &case).err().map(|why| format!("{place}: {}: {why}", case.kind)));
            count += 1;
        }
    }
    assert!(count > 0);
    assert_none(faults);
}
