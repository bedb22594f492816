//! `linga learn` and `linga eval`, on a made-up language.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Folder, column};

/// "ta" is the article and "mi" the subject. "lumo" is a noun after one and a verb after the other.
fn treebank() -> String {
    let nouns = ["lumo", "keto", "sapo", "lumo", "wiro"].map(|noun| (noun, noun, "NOUN"));
    let verbs = [("lumo", "lumi", "VERB"), ("peka", "peki", "VERB"), ("dora", "dori", "VERB")];
    let mut text = String::new();
    for number in 0..60 {
        let subject = [("mi", "mi", "PRON"), verbs[number % 3]];
        let object = [("ta", "ta", "DET"), nouns[number % 5]];
        let words = if number % 2 == 0 { [subject, object] } else { [object, subject] };
        for (id, (form, lemma, upos)) in (1..).zip(words.concat().into_iter().chain([(".", ".", "PUNCT")])) {
            writeln!(text, "{id}\t{form}\t{lemma}\t{upos}\t_\t_\t_\t_\t_\t_").unwrap();
        }
        text.push('\n');
    }
    text
}

fn files(pack: &Path) -> BTreeMap<PathBuf, String> {
    let folders = fs::read_dir(pack).unwrap().map(|folder| folder.unwrap().path().join("xx"));
    let paths = folders.flat_map(|folder| fs::read_dir(folder).unwrap()).map(|file| file.unwrap().path());
    paths.map(|path| (path.strip_prefix(pack).unwrap().to_owned(), fs::read_to_string(&path).unwrap())).collect()
}

#[test]
fn a_learned_pack_loads_and_tags() {
    let folder = Folder::new().with("bank.conllu", &treebank());
    folder.linga("learn bank.conllu --lang xx -o pack", "").ok();
    let json = folder.linga("tag --pack pack --lang xx --format json", "mi lumo ta lumo.").json();
    assert_eq!(column(&json, "upos"), "PRON VERB DET NOUN PUNCT");
    assert_eq!(column(&json, "lemma"), "mi lumi ta lumo .");
    let report = folder.linga("eval bank.conllu --pack pack --lang xx", "").ok();
    assert!(report.contains("lookup") && report.contains("100.0"), "{report}");
}

#[test]
fn threads_leave_the_learned_pack_alone() {
    let folder = Folder::new().with("bank.conllu", &treebank()).with("silver", &labelled(30, "zapo", "NOUN", "_"));
    folder.linga("learn bank.conllu --silver silver --lang xx -o one --threads 1", "").ok();
    folder.linga("learn bank.conllu --silver silver --lang xx -o two --threads 3", "").ok();
    assert_eq!(files(&folder.path().join("one")), files(&folder.path().join("two")));
}

#[test]
fn learning_leaves_written_files_alone() {
    let (name, written) = ("pack/lexicon/xx/mine.tsv", "# Kept as it is.\nzuzu\tzu\tADV\n");
    let folder = Folder::new().with("bank.conllu", &treebank()).with(name, written);
    folder.linga("learn bank.conllu --lang xx -o pack", "").ok();
    assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), written);
    assert_eq!(column(&folder.linga("tag --pack pack --lang xx --format json", "zuzu").json(), "lemma"), "zu");
}

/// So many sentences in which "ta" stands before `form`, which has this label and MISC.
fn labelled(times: usize, form: &str, upos: &str, misc: &str) -> String {
    let rest = "_\t_\t_\t_\t_";
    format!("1\tta\tta\tDET\t{rest}\t_\n2\t{form}\t{form}\t{upos}\t{rest}\t{misc}\n3\t.\t.\tPUNCT\t{rest}\t_\n\n")
        .repeat(times)
}

/// A folder with a pack learned from these, whose lexicon has "zapo" as a noun and an adjective.
fn learned(bank: &str, silver: &str) -> Folder {
    // The learner's ten folds are alike, or each would give its labels away by the counts of the other nine.
    let bank = [&treebank(), &labelled(60, "bona", "ADJ", "_"), bank].concat().repeat(10);
    let lexicon = "zapo\tzapo\tNOUN\nzapo\tzapo\tADJ\n";
    let folder = Folder::new().with("bank.conllu", &bank).with("pack/lexicon/xx/mine.tsv", lexicon);
    fs::write(folder.path().join("silver.zst"), zstd::encode_all(silver.as_bytes(), 0).unwrap()).unwrap();
    folder.linga("learn bank.conllu --lang xx -o pack --silver silver.zst", "").ok();
    folder
}

/// The UPOS of "zapo" after "ta", by a pack that only this silver text taught it to.
fn zapo(silver: &str) -> String {
    let json = learned("", silver).linga("tag --pack pack --lang xx --format json", "ta zapo.").json();
    column(&json, "upos").split(' ').nth(1).unwrap().to_owned()
}

#[test]
fn silver_text_settles_a_word_that_the_treebank_lacks() {
    for upos in ["ADJ", "NOUN"] {
        assert_eq!(zapo(&labelled(60, "zapo", upos, "_")), upos);
    }
}

#[test]
fn lookup_ranks_a_reading_of_the_treebank_above_one_of_as_much_silver_text() {
    for (right, wrong) in [("ADJ", "NOUN"), ("NOUN", "ADJ")] {
        let folder = learned(&labelled(10, "zapo", right, "_"), &labelled(100, "zapo", wrong, "_"));
        let json = folder.linga("tag --pack pack --lang xx --until lookup --format json", "ta zapo.").json();
        assert_eq!(json["sentences"][0]["words"][1]["readings"][0]["upos"], right);
    }
}

#[test]
fn a_doubted_label_counts_for_less() {
    for (misc, expected) in [("_", "NOUN"), ("Alt=ADJ|P=0.55", "ADJ")] {
        let silver = [labelled(3, "zapo", "NOUN", misc), labelled(2, "zapo", "ADJ", "_")].concat().repeat(40);
        assert_eq!(zapo(&silver), expected, "{misc}");
    }
}

#[test]
fn a_bad_probability_is_refused_with_its_line() {
    let silver = labelled(1, "zapo", "NOUN", "Alt=ADJ|P=high");
    let folder = Folder::new().with("bank.conllu", &treebank()).with("silver.conllu", &silver);
    folder.linga("learn bank.conllu --lang xx -o pack --silver silver.conllu", "").refused(&["silver.conllu:2"]);
}

#[test]
fn a_packs_examples_teach_what_the_treebank_lacks() {
    for upos in ["ADJ", "NOUN"] {
        let examples = format!("ta zapo{{{upos}}} .\n").repeat(100);
        let folder = Folder::new()
            .with("bank.conllu", &[treebank(), labelled(60, "bona", "ADJ", "_")].concat())
            .with("pack/lexicon/xx/mine.tsv", "zapo\tzapo\tNOUN\nzapo\tzapo\tADJ\n")
            .with("pack/priorities/xx/examples.txt", &examples);
        folder.linga("learn bank.conllu --lang xx -o pack", "").ok();
        let json = folder.linga("tag --pack pack --lang xx --format json", "ta zapo.").json();
        assert_eq!(column(&json, "upos"), format!("DET {upos} PUNCT"));
        assert!(
            !fs::read_to_string(folder.path().join("pack/lexicon/xx/learned-counts.txt")).unwrap().contains("zapo")
        );
    }
}

#[test]
fn altered_text_keeps_its_labels_and_stays_out_of_the_counts() {
    let settings = "emphasis sentences=1 words=1\nunstopped sentences=1\n";
    let folder = Folder::new().with("bank.conllu", &treebank()).with("pack/priorities/xx/alterations.txt", settings);
    folder.linga("learn bank.conllu --lang xx -o pack --write-altered altered.conllu", "").ok();
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let altered = read("altered.conllu");
    assert!(altered.contains("\tKETO\tketo\tNOUN\t") && !altered.contains("PUNCT"), "{altered}");
    assert!(read("pack/lexicon/xx/learned-counts.txt").contains("form\tketo\tNOUN=12\n"));
}
