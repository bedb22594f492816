//! `linga relations` and `linga ngrams`.

use std::collections::BTreeSet;

use serde_json::json;

use crate::support::{Folder, assert_none, linga};

/// The relations found, as `a RELATION b; …`.
fn found(args: &str, definitions: &str) -> String {
    linga(&format!("relations {args}"), definitions).ok().replace('\t', " ").lines().collect::<Vec<_>>().join("; ")
}

#[test]
fn finds_each_kind_of_relation() {
    let cases = [
        (
            "falcão, s. m. - pequena ave de rapina, usada para caçar",
            "ave HIPERONIMO_DE falcão; caçar FINALIDADE_DE falcão",
        ),
        ("coxa, s. f. - parte superior da perna", "coxa PARTE_DE perna"),
        (
            "trio, s. m. - conjunto de músicos, atores ou cantores",
            "músico MEMBRO_DE trio; ator MEMBRO_DE trio; cantor MEMBRO_DE trio",
        ),
        ("deputado, s. m. - membro do parlamento", "deputado MEMBRO_DE parlamento"),
        (
            "micose, s. f. - (Med.) doença da pele provocada por fungos.",
            "doença HIPERONIMO_DE micose; fungo CAUSADOR_DE micose",
        ),
        ("tóxico, adj. - que provoca envenenamento", "tóxico CAUSADOR_DE envenenamento"),
        ("paulista, adj. - natural de São Paulo", "São Paulo LOCAL_DE paulista"),
        ("vaguear, v. intr. - andar sem rumo; errar", "andar HIPERONIMO_DE vaguear; errar SINONIMO_DE vaguear"),
    ];
    assert_none(cases.into_iter().filter_map(|(definition, expected)| {
        let found = found("", definition);
        (found != expected).then(|| format!("{definition}: {found}"))
    }));
    assert_eq!(found("--keep-inverse", "coxa, s. f. - parte da perna"), "perna INCLUI coxa");
}

#[test]
fn reads_each_format_and_reports_bad_lines() {
    for input in [
        "traineira, s. f. – tipo de barco",
        "traineira - tipo de barco",
        "palavra\tclasse\tdefinição\r\n\r\ntraineira\tsf\t\"tipo de barco\"\tnota\r\n",
        "traineira\ttipo de barco",
        r#"{"word": "traineira", "class": "NOUN", "definition": "Tipo de barco.", "id": 7}"#,
    ] {
        assert_eq!(found("", input), "barco HIPERONIMO_DE traineira", "{input}");
    }
    let run = linga("relations", "só palavras\n{\"word\": \"x\"}\n\tn\tcoisa\ncoxa\tn\tparte da perna\n");
    assert_eq!((run.status, &*run.out), (1, "coxa\tPARTE_DE\tperna\n"));
    for message in ["input:1: expected word", "input:2: missing field `definition`", "input:3: the word is empty"] {
        assert!(run.err.contains(message), "{run:?}");
    }
    let run = linga("relations", "definition\tword\tclass\ncoxa\ts. f.\n");
    assert!(
        run.out.is_empty() && run.err.contains("1: the columns must") && run.err.contains("2: the row has"),
        "{run:?}"
    );
}

#[test]
fn keeps_a_strange_headword_as_text_in_each_format() {
    let word = "a\t\"b\"> .\nç";
    let input = json!({"word": word, "class": "n", "definition": "tipo de barco"}).to_string();
    assert_eq!(linga("relations", &input).ok(), "barco\tHIPERONIMO_DE\ta\\t\"b\"> .\\nç\n");
    let triple = json!({"subject": "barco", "relation": "HIPERONIMO_DE", "object": word});
    assert_eq!(linga("relations --format json", &input).json(), triple);
    let (turtle, name) = (linga("relations --format turtle", &input).ok(), "word:a%09%22b%22%3E%20%2E%0Aç");
    assert!(turtle.contains(&format!("\nword:barco rel:HIPERONIMO_DE {name} .\n")), "{turtle}");
    assert!(turtle.ends_with(&format!("\n{name} rdfs:label \"a\\t\\\"b\\\"> .\\nç\" .\n")), "{turtle}");
}

#[test]
fn takes_a_users_grammar_and_relations() {
    let folder = Folder::new().with("g.pen", "RAIZ ::= feito <&> de <&> FEITO_DE\nFEITO_DE ::= {NOM}\n");
    let run = |args| folder.linga(&format!("relations --grammar g.pen {args}"), "férreo, adj. - feito de ferros");
    assert_eq!(run("--relation MATERIA_DE").status, 2);
    assert_eq!(run("--relation FEITO_DE").ok(), "ferro\tFEITO_DE\tférreo\n");
    assert_eq!(run("--relation TEM_MATERIA=FEITO_DE").ok(), "férreo\tTEM_MATERIA\tferro\n");
    run("").refused(&["g.pen: no symbol is a relation"]);
}

#[test]
fn counts_ngrams_by_class_and_position() {
    let input =
        "a\tadj.\tRelativo ao mar\nb\tadj.\trelativo ao sol\nc\tadj.\trelativo a, mar\nd\ts. m.\to relativo ao mar\n";
    let table = |args| linga(&format!("ngrams {args}"), input).ok().replace('\t', "|");
    assert_eq!(table(""), "class|position|ngram|count|total\nADJ|1|relativo|3|4\nADJ|1|relativo ao|2|3\n");
    assert!(table("--position each").ends_with("ADJ|2|ao|2|3\nADJ|3|mar|2|3\n"));
    assert!(table("--class s. --position 2 --min-count 1").ends_with("total\nNOUN|2|relativo ao mar|1|2\n"));
    let row = json!({"class": "ADJ", "position": null, "ngram": "relativo", "count": 3, "total": 4});
    assert_eq!(linga("ngrams --position any --top 1 --format json", input).json(), row);
}

/// With `--nocapture`, prints the figures of `docs/relations.md`. Each floor is a little under its figure.
#[test]
fn precision_and_recall_on_the_labelled_definitions() {
    let table = include_str!("../cases/definitions.tsv");
    let labels = table.lines().filter_map(|row| row.split('\t').nth(3)).skip(1);
    assert_eq!(labels.clone().count(), 200);
    let gold: BTreeSet<_> = labels.flat_map(|cell| cell.split("; ")).filter(|label| *label != "_").collect();
    for (args, floors) in [("", [93.0, 84.0]), ("--no-categories", [91.0, 83.0])] {
        let found = found(args, table);
        let found: BTreeSet<_> = found.split("; ").collect();
        let score = |relation: &str| {
            let count = |set: &BTreeSet<&str>| set.iter().filter(|triple| triple.contains(relation)).count();
            let (right, found, gold) = (count(&(&found & &gold)), count(&found), count(&gold));
            let [precision, recall] = [found, gold].map(|total| 100.0 * right as f64 / total as f64);
            println!(
                "{args:15} {relation:10} {right} right, {found} found, {gold} labelled: P {precision:.1} R {recall:.1}"
            );
            [precision, recall]
        };
        for relation in ["HIPERONIMO", "PARTE", "MEMBRO", "CAUSADOR", "FINALIDADE", "LOCAL", "SINONIMO"] {
            score(relation);
        }
        let [precision, recall] = score("");
        assert!(precision > floors[0] && recall > floors[1], "{args}: {precision} {recall}");
    }
}

#[test]
fn cells_stay_text_in_a_spreadsheet() {
    let words = ["=1+1", "\"k", "-ismo", "@a", "k"];
    let out = linga("relations", words.map(|word| format!("{word}\ts. m.\ttipo de barco\n")).concat()).ok();
    let mut reader = csv::ReaderBuilder::new().delimiter(b'\t').has_headers(false).from_reader(out.as_bytes());
    let read: Vec<_> = reader.records().map(|row| row.unwrap()[2].to_owned()).collect();
    assert_eq!(read, ["'=1+1", "\"k", "'-ismo", "'@a", "k"]);
}
