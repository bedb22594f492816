//! Tests that need the treebanks in `$LINGA_DATA`, and `udtools` from PyPI.
//! They use the binary that `$LINGA` names, since a debug build is slow at this.

use std::process::Command;
use std::{env, fs};

use serde_json::Value;

use crate::support::Folder;

/// A path in the folder of corpora and dictionaries.
pub fn data(path: &str) -> String {
    format!("{}/{path}", env::var("LINGA_DATA").expect("LINGA_DATA must name the data folder: see CONTRIBUTING.md"))
}

pub fn binary() -> String {
    env::var("LINGA").unwrap_or_else(|_| env!("CARGO_BIN_EXE_linga").to_owned())
}

pub fn corpus(name: &str) -> String {
    data(&format!("corpora/{name}.conllu"))
}

#[track_caller]
fn output(program: &str, args: &[&str]) -> String {
    let run = Command::new(program).args(args).output().unwrap();
    assert!(run.status.success(), "{program} {args:?}: {}", String::from_utf8_lossy(&run.stderr));
    String::from_utf8(run.stdout).unwrap()
}

pub fn score(treebank: &str, mode: &[&str]) -> Value {
    serde_json::from_str(&output("scripts/score.py", &[&[&*binary(), treebank], mode].concat())).unwrap()
}

fn measure(script: &str, name: &str, args: &[&str]) -> Value {
    serde_json::from_str(&output(script, &[&[&*binary(), &*corpus(name)], args].concat())).unwrap()
}

/// The figures that follow `label` in its row of a report.
fn row(report: &str, label: &str) -> Vec<f64> {
    let line =
        report.lines().find_map(|line| line.strip_prefix(label)).unwrap_or_else(|| panic!("no {label} in {report}"));
    line.split_whitespace().map(|figure| figure.parse().unwrap()).collect()
}

/// Each floor is a little under the figure in `docs/accuracy.md`.
#[test]
#[ignore = "needs $LINGA_DATA"]
fn accuracy_has_not_fallen() {
    let floors = [
        ("bosque-dev", "gold", "UPOS 97.75 UFeats 96.35 Lemmas 98.55"),
        ("bosque-dev", "raw", "Words 99.75 Sentences 92.3 UPOS 97.5"),
        ("bosque-dev", "lookup", "recall 99.5"),
        ("bosque-dev", "constraints", "recall 99.3"),
        ("bosque-dev", "gold --ties pairs", "UPOS 96.35"),
        ("bosque-dev", "gold --ties order", "UPOS 94.8"),
        ("bosque-dev", "unaccented", "UPOS 97.4"),
        ("bosque-dev", "upper", "UPOS 96.0"),
        ("porttinari-dev", "gold", "UPOS 96.05"),
        ("petrogold-dev", "gold", "UPOS 96.0"),
        ("dantestocks-dev", "gold", "UPOS 92.9"),
    ];
    for (treebank, mode, floors) in floors {
        let scores = score(&corpus(treebank), &mode.split(' ').collect::<Vec<_>>());
        for floor in floors.split(' ').collect::<Vec<_>>().chunks(2) {
            assert!(scores[floor[0]].as_f64().unwrap() >= floor[1].parse().unwrap(), "{treebank} {mode}: {scores}");
        }
        let most_ambiguous = if mode == "lookup" { 60.0 } else { 18.0 };
        assert!(scores["ambiguous"].as_f64().is_none_or(|share| share <= most_ambiguous), "{mode}: {scores}");
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn errors_across_genres_have_not_risen() {
    let ceilings = [
        ("genres-dev", "UPOS", 12.0),
        ("genres-dev", "lemmas", 4.3),
        ("genres-dev", "verbs", 24.5),
        ("informal-dev", "UPOS", 26.5),
        ("informal-dev", "lemmas", 12.5),
    ];
    for (name, kind, most) in ceilings {
        let errors = measure("scripts/genres.py", name, &[]);
        assert!(errors[kind].as_f64().unwrap() <= most, "{name}: {errors}");
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn hastily_typed_words_are_read() {
    let scores = measure("scripts/retyped.py", "bosque-dev", &[]);
    for (habit, least) in [("accents", 92.0), ("emphasis", 95.5), ("stretched", 95.0), ("lower", 82.0)] {
        assert!(scores[habit].as_f64().unwrap() >= least, "{scores}");
    }
}

/// The set has no features, so it can show that confidence is too high, but hardly that it is too low.
#[test]
#[ignore = "needs $LINGA_DATA"]
fn confidence_is_not_too_high_on_informal_text() {
    for (band, figures) in measure("scripts/genres.py", "informal-dev", &["confidence"]).as_object().unwrap() {
        assert!(figures[1].as_f64().unwrap() <= figures[2].as_f64().unwrap() + 1.0, "{band}: {figures}");
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn the_learned_rules_cost_next_to_nothing() {
    let upos = |options: &[&str]| {
        let report = output(&binary(), &[&["eval", &corpus("bosque-dev"), "--rows", "0"], options].concat());
        report.split_once("UPOS ").unwrap().1.split_once(',').unwrap().0.parse::<f64>().unwrap()
    };
    assert!(upos(&["--written"]) - upos(&[]) < 0.035);
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn every_stage_removes_readings_and_confidence_is_calibrated() {
    let report = output(&binary(), &["eval", &corpus("bosque-dev"), "--rows", "0"]);
    for stage in ["first-position", "neighbors", "combination", "word", "negative", "priorities"] {
        assert!(row(&report, stage)[0] > 0.0, "{stage}");
    }
    assert!(row(&report, "from 0.99 ")[2] >= 99.0, "{report}");
    for (band, gap) in [("from 0.5 ", 5.0), ("from 0.7 ", 5.0), ("from 0.9 ", 3.0), ("from 0.97 ", 3.0)] {
        assert!((row(&report, band)[1] - row(&report, band)[2]).abs() <= gap, "{report}");
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn conllu_output_is_valid() {
    let treebanks = ["bosque-dev", "dantestocks-dev"].map(|name| fs::read_to_string(corpus(name)).unwrap()).concat();
    let sentences: Vec<_> = treebanks.lines().filter_map(|line| line.strip_prefix("# text = ")).collect();
    let odd = "A esta\u{ad}c\u{327}a\u{303}o\u{a0}do\u{200b} Sul 👩‍🌾 dar-lhe-á\r\nfim.";
    let folder = Folder::new().with("in.txt", &format!("{} {odd}", sentences.join(" ")));
    let path = |name: &str| folder.path().join(name).display().to_string();
    fs::write(path("out.conllu"), output(&binary(), &["tag", "--format", "conllu", &path("in.txt")])).unwrap();
    output("udvalidate", &["--lang", "pt", "--level", "1", &path("out.conllu")]);
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn the_learner_makes_a_bulgarian_pack_from_nothing() {
    let treebank = fs::read_to_string(corpus("btb-dev")).unwrap();
    let sentences: Vec<_> = treebank.split_inclusive("\n\n").collect();
    let (train, test) = sentences.split_at(sentences.len() * 4 / 5);
    let folder = Folder::new().with("train.conllu", &train.concat()).with("test.conllu", &test.concat());
    let path = |name: &str| folder.path().join(name).display().to_string();
    output(&binary(), &["learn", &path("train.conllu"), "--lang", "bg", "-o", &path("pack")]);
    let scores = score(&path("test.conllu"), &["gold", "--pack", &path("pack"), "--lang", "bg"]);
    println!("Bulgarian: {scores}");
    assert!(scores["UPOS"].as_f64().unwrap() >= 95.5, "{scores}");
}
