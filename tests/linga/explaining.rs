//! `--explain`: the reasons, their two languages, and their table.

use serde_json::Value;

use crate::corpora::corpus;
use crate::support::{assert_none, linga, tiny, words};

const PROSE: &str = include_str!("../cases/prose.txt");

/// The reasons in some JSON output that are not plain sentences about their own words.
fn faults(json: &Value) -> Vec<String> {
    let mut faults = Vec::new();
    for sentence in json["sentences"].as_array().unwrap() {
        let words = sentence["words"].as_array().unwrap();
        let form = |word: &Value| word["form"].as_str().unwrap().to_owned();
        let text = sentence["text"].as_str().unwrap();
        for (at, word) in words.iter().enumerate() {
            for removed in word["removed"].as_array().unwrap() {
                let why = removed["why"].as_str().unwrap();
                let mut quotations = why.split('“').skip(1).map(|rest| rest.split('”').next().unwrap());
                let is_there = |quoted: &str| text.contains(quoted) || words.iter().any(|word| form(word) == quoted);
                let names = |name: &Value| name.as_str().is_some_and(|name| why.contains(name));
                let is_sound = (names(&word["form"]) || names(&word["token"]))
                    && quotations.all(|quoted| quoted.trim_matches('…').split(' ').all(is_there))
                    && why.chars().all(|c| !"@={}|_".contains(c) || text.contains(c))
                    && why.ends_with('.')
                    && removed["context"].as_array().unwrap().iter().all(|other| other != at);
                faults.extend((!is_sound).then(|| format!("{text}: {why}")));
            }
        }
    }
    faults
}

#[test]
fn every_reason_names_its_word_and_quotes_only_its_sentence() {
    let text = format!("{PROSE}\n\nEu **jogo** pelo time. Nos dias de hoje, dar-lhe-ei {{word}} e pelo.");
    for options in ["--explain", "--explain-in pt", "--explain-in pt --ties pairs", "--explain --ties order"] {
        assert_none(faults(&linga(&format!("tag --format json {options}"), &text).json()));
    }
}

#[test]
#[ignore = "needs $LINGA_DATA"]
fn so_does_every_reason_in_a_treebank() {
    let treebank = std::fs::read_to_string(corpus("porttinari-dev")).unwrap();
    let lines: Vec<_> = treebank.lines().filter_map(|line| line.strip_prefix("# text = ")).take(300).collect();
    for language in ["en", "pt"] {
        let args = format!("tag --input lines --format json --explain-in {language}");
        assert_none(faults(&linga(&args, lines.join("\n")).json()));
    }
}

#[test]
fn portuguese_has_its_own_reasons_and_names_and_the_same_tags() {
    let [english, portuguese] = ["--explain", "--explain-in pt"]
        .map(|option| linga(&format!("tag --format json {option}"), "Eu canto bem.").json());
    let (english, portuguese) = (words(&english)[1], words(&portuguese)[1]);
    assert_eq!(english["feats_name"], "present indicative, 1st person singular");
    assert_eq!(portuguese["feats_name"], "presente do indicativo, 1.ª pessoa do singular");
    assert_eq!(portuguese["removed"][0]["category_name"], "substantivo");
    let why = "Depois de “Eu”, “canto” é um verbo conjugado, e não um substantivo. A um pronome \
               sujeito segue-se um verbo da mesma pessoa.";
    assert_eq!(portuguese["removed"][0]["why"], why);
    assert_eq!((&english["feats"], &english["confidence"]), (&portuguese["feats"], &portuguese["confidence"]));
    assert_eq!(linga("tag --explain-in fr", "").status, 2);
}

#[test]
fn a_users_rule_with_one_why_uses_it_for_both_languages() {
    let whys = |lines: &str| {
        let pack = tiny().with("mine.rules", &format!("rule mine\n{lines}\ndo [PER] keep[VRB]\n"));
        ["en", "pt"].map(|language| {
            let json =
                pack.packed(&format!("tag --format json --rules mine.rules --explain-in {language}"), "eu canto");
            let why = words(&json.json())[1]["removed"][0]["why"].as_str().unwrap().to_owned();
            why.split_once(". ").unwrap().1.to_owned()
        })
    };
    assert_eq!(whys("why Mine {word}."), ["Mine {word}."; 2]);
    assert_eq!(whys("why-pt Minha."), ["Minha."; 2]);
    assert_eq!(whys("why-pt Minha.\nwhy Mine."), ["Mine.", "Minha."]);
}

#[test]
fn a_pack_may_reword_a_reason() {
    let pack = tiny().with("tagsets/pt/wording-en.txt", "category NOM = a|naming word\nplace.after = past {words}\n");
    assert!(pack.packed("tag --explain", "o canto").ok().contains("Past “o”, “canto” is a naming word, not a finite"));
    let run = tiny().with("tagsets/pt/wording-pt.txt", "\nno sign\n").packed("tag", "o canto");
    assert!(run.status == 2 && run.err.contains("wording-pt.txt:2: expected KEY = TEXT"), "{run:?}");
}

#[test]
fn the_table_folds_readings_fits_the_width_and_hides_the_weights() {
    let table = linga("tag --format table --explain-in pt", PROSE).ok();
    assert!(table.lines().all(|line| line.chars().count() <= 80) && !table.contains(['@', '\x1b']), "{table}");
    let name = linga("tag --format table --explain", "Ele chegou.").ok();
    assert_eq!(name.matches("✗ proper noun").count(), 1, "{name}");
    assert!(name.contains(" readings"), "{name}");
    assert!(linga("tag --format table --weights", PROSE).ok().contains("word@0="));
}

#[test]
fn the_table_follows_the_terminals_settings() {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_linga"));
    command.args(["tag", "--format", "table", "--explain", "tests/cases/prose.txt"]).env_remove("NO_COLOR");
    let mut table = |name, value| String::from_utf8(command.env(name, value).output().unwrap().stdout).unwrap();
    assert_eq!(table("COLUMNS", "48").lines().map(|line| line.chars().count()).max(), Some(48));
    assert!(table("CLICOLOR_FORCE", "1").contains("\x1b[31m  ✗ \x1b[0m"));
}

#[test]
fn a_rule_that_can_never_act_gets_a_warning_with_its_cause() {
    let warnings = |pattern: &str| {
        let builder = linga::Tagger::builder().rules_text("mine", format!("rule mine\ndo {pattern}"));
        builder.build().unwrap().warnings().concat()
    };
    for (pattern, cause) in [
        ("[DET NOM] keep[VRB]", "no reading can pass one of its tests"),
        ("{\"do\"} keep[NOM]", "\"do\" is split before the rules run; name its words, \"de\" and \"o\""),
        ("keep[PRP]&{\"canto\"}", "it would take every reading of \"canto\""),
        ("remove[PRP]&{\"canto\"}", "\"canto\" has no reading that it removes"),
        ("{VRB \"mesa\"} keep[NOM]", "no reading of \"mesa\" passes its test"),
    ] {
        assert!(warnings(pattern).starts_with(&format!("mine:1: rule mine can never act: {cause}")), "{pattern}");
    }
    for pattern in
        ["keep[NOM]&{\"canto\"}", "{\"do pelo\"} keep[VRB]", "{\"do\"}? [PER] keep[VRB]", "keep[NPR]&{\"rosa\"}"]
    {
        assert_eq!(warnings(pattern), "", "{pattern}");
    }
}
