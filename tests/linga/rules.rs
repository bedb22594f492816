//! `linga rules`.

use std::path::Path;

use crate::support::{linga, run, tiny};

#[test]
fn the_examples_of_the_shipped_rules_pass() {
    let out = linga("rules test", "").ok();
    assert!(out.contains(" 0 faults") && !out.starts_with("0 "), "{out}");
}

#[test]
fn a_wrong_idle_or_missing_example_is_a_finding() {
    assert_eq!(tiny().packed("rules test", "").ok(), "1 rules passed, 0 faults\n");
    for (example, fault) in [
        ("test eu canto/NOM", "mine.rules:4: rule mine: "),
        ("test o canto/NOM", "removes nothing"),
        ("", "needs a \"why\" and a \"test\""),
    ] {
        let pack = tiny().with("mine.rules", &format!("rule mine\nwhy A subject.\ndo [PER] keep[VRB]\n{example}\n"));
        let run = pack.packed("rules test --rules mine.rules", "");
        assert!(run.status == 1 && run.out.contains(fault), "{run:?}");
    }
}

#[test]
fn a_sequence_gives_one_rule_for_each_member() {
    let out = run(Path::new("."), &["rules", "expand", "[preposition] [adverb]* [finite]"], "").ok();
    let derived: Vec<_> = out.lines().filter_map(|line| line.trim().strip_prefix("do ")).collect();
    assert_eq!(derived, ["remove[preposition] [adverb]* [finite]", "[preposition] [adverb]* remove[finite]"]);
}

#[test]
fn a_rule_is_expanded_by_its_id() {
    let wanted = "rule article-verb\n  # never [DET] [VRB]\n  do remove[DET] [VRB]\n  do [DET] remove[VRB]\n";
    assert_eq!(tiny().packed("rules expand article-verb", "").ok(), wanted);
}

#[test]
fn lint_finds_repeated_impossible_and_idle_rules() {
    assert_eq!(tiny().packed("rules lint", "").ok(), "");
    let pack = tiny()
        .with(
            "rules/pt/more.rules",
            "stage negative\nrule twin\nnever [DET] [VRB]\nrule dead\ndo [DET NOM] keep[VRB]\n",
        )
        .with("bank.conllu", "1\tmar\tmar\tNOUN\t_\t_\t_\t_\t_\t_\n\n");
    let run = pack.packed("rules lint bank.conllu", "");
    assert_eq!(run.status, 1);
    for finding in ["rule twin: it repeats article-verb", "rule dead: no reading", "rule article-verb: it never acts"] {
        assert!(run.out.contains(finding), "{run:?}");
    }
}
