//! A user's dictionary and rules outrank the pack.

use linga::Tagger;

use crate::support::{Folder, column, tiny, words};

#[test]
fn a_dictionary_and_rules_outrank_the_learned_data() {
    let folder = Folder::new()
        .with("mine.tsv", "form\tlemma\tupos\tfeats\nontem\tontem\tNOUN\tGender=Fem|Number=Sing\n")
        .with("mine.lex", "[verb]\nzupar\n")
        .with("mine.rules", "rule mine\ndo keep[VRB]&{\"casa\"}\n");
    let args = "tag --format json --explain --dictionary mine.tsv --dictionary mine.lex --rules mine.rules";
    let json = folder.linga(args, "Nós zupámos ontem a casa.").json();
    let words = words(&json);
    assert_eq!(words[1]["lemma"], "zupar");
    assert_eq!([&words[2]["upos"], &words[2]["decided_by"]], ["NOUN", "lookup"]);
    assert_eq!([&words[4]["lemma"], &words[4]["removed"][0]["rule"]], ["casar", "mine"]);
}

#[test]
fn a_users_rules_run_before_written_ones_and_those_before_learned_ones() {
    let pack = tiny()
        .with("rules/pt/learned.rules", "stage first-position\nrule learned\ndo keep[VRB]\n")
        .with("mine.rules", "stage negative\nrule mine\ndo [DET] keep[VRB]\n");
    assert_eq!(column(&pack.packed("tag --format json", "canto o canto").json(), "category"), "VRB DET NOM");
    assert_eq!(column(&pack.packed("tag --format json --rules mine.rules", "o canto").json(), "category"), "DET VRB");
}

#[test]
fn the_library_takes_the_same_files() {
    let pack = tiny().with("mine.tsv", "canto\tcantar\tVERB\n");
    let tagger = Tagger::builder().pack(pack.path()).dictionary(pack.path().join("mine.tsv")).build().unwrap();
    let mut worker = tagger.worker();
    let mut sentences = worker.tag("o canto");
    let lemmas: Vec<_> = sentences.next_sentence().unwrap().words().map(|word| word.reading().lemma()).collect();
    assert_eq!(lemmas, ["o", "cantar"]);
}

#[test]
fn a_dictionary_may_come_from_a_spreadsheet() {
    let pack = tiny().with("mine.tsv", "\"Form\"\t\"Lemma\"\t\"UPOS\"\r\n\"canto\"\t\"cantar\"\t\"verb\"\r\n");
    assert_eq!(column(&pack.packed("tag --format json --dictionary mine.tsv", "o canto").json(), "lemma"), "o cantar");
}

#[test]
fn a_dictionary_may_have_any_delimiter_notes_and_columns_in_any_order() {
    for table in [
        "zupes,zupe,NOUN,Number=Plur\n",
        "zupes;zupe;noun;Number=Plur;uma nota\n",
        "zupes\tzupe\tNOUN\tNumber=Plur\tuma nota\n",
        "forma lema classe\nzupes zupe NOUN Number=Plur\n",
        "forma\tlema\tclasse\ttraços\nzupes\tzupe\tNOUN\tNumber=Plur\n",
        "Glossário;;;;\r\n;;;;\r\nClasse;Notas;Lema;Traços;Forma\r\nNOUN;\"ver; a=b\r\ne \"\"c\"\"\";zupe;Number=Plur;zupes\r\n;;;;\r\n",
    ] {
        let out = Folder::new().with("mine.csv", table).linga("analyze --dictionary mine.csv zupes", "").ok();
        assert_eq!(out.trim_end(), "zupes\tzupe\tNOM\tNOUN\tNumber=Plur", "{table}");
    }
    let refused =
        |table, parts| Folder::new().with("mine.csv", table).linga("tag --dictionary mine.csv", "").refused(parts);
    refused("lema,forma,classe,nota\na,b,NOUN,\"c\nd\"\ne,f,NOME,\n", &["mine.csv:4:", "\"NOME\""]);
    refused("NOUN,zupe,zupes\n", &["mine.csv:1:", "header"]);
}

#[test]
fn an_entry_of_several_tokens_gets_a_warning_and_serves_given_tokens() {
    let folder = Folder::new()
        .with("mine.tsv", "Rio de Janeiro\tRio de Janeiro\tPROPN\n")
        .with("fine.tsv", "zup-zup\tzup\tNOUN\n");
    let run = folder.linga("tag --format json --input vertical --dictionary mine.tsv", "Rio de Janeiro\n");
    assert!(
        run.err.contains("warning") && run.err.contains("\"Rio de Janeiro\"") && run.err.lines().count() == 1,
        "{run:?}"
    );
    assert_eq!(column(&run.json(), "upos"), "PROPN");
    assert_eq!(folder.linga("tag --dictionary fine.tsv", "zup-zup").err, "");
}
