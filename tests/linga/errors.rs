//! Messages and exit statuses.

use crate::support::{Folder, linga, tiny};

/// A file of a pack, a text whose last line is wrong, and part of the cause.
const MISTAKES: [(&str, &str, &str); 22] = [
    ("tagsets/pt/categories.txt", "NOM NOUN\nVRB VERBO", "\"VERBO\" is not a universal part of speech"),
    ("tagsets/pt/sets.rules", "set noun = NOME", "unknown category or set \"NOME\""),
    ("lexicon/pt/a.lex", "casa", "expected a [class] line"),
    ("lexicon/pt/a.lex", "[NOUN : declension]", "unknown inflection \"declension\""),
    ("lexicon/pt/a.tsv", "casa\tcasa", "expected form, lemma"),
    ("lexicon/pt/a.tsv", "casa\tcasa\tNOUN\tFem", "expected Feature=Value"),
    ("lexicon/pt/a.par", "inflection n\nrow F _ Number=Sing Number=Plur\nparadigm p -\nF s", "has 2 cells, not 1"),
    ("lexicon/pt/a.par", "inflection n\nparadigm p - < q", "unknown paradigm \"q\""),
    ("lexicon/pt/derivations.txt", "derive d : NOUN : o>inho : NOUN : often", "unknown option \"often\""),
    ("lexicon/pt/endings.txt", "closed DET", "unknown keyword \"closed\""),
    ("lexicon/pt/contractions.txt", "do de", "its two words"),
    ("lexicon/pt/clitics.txt", "group lo : ar", "expected from>to"),
    ("lexicon/pt/segmentation.txt", "title sr.", "unknown keyword \"title\""),
    ("lexicon/pt/locutions.txt", "de/PREP pé", "\"PREP\""),
    ("neighbor-tables/pt/written.txt", "DET above: NOM", "left|right"),
    ("rules/pt/a.rules", "rule a\ndo [DET] [NOM]", "exactly one remove"),
    ("rules/pt/a.rules", "rule a\nnever [DET] [VRB", "expected ]"),
    ("rules/pt/a.rules", "rule a\ndo keep[Gender=Neut]", "Gender has no value \"Neut\""),
    ("rules/pt/a.rules", "rule a\ndo keep[NOM]\nrule b", "no \"do\" or \"never\""),
    ("priorities/pt/order.txt", "prefer DET in NOM VRB", "DET is not in the set"),
    ("priorities/pt/pairs.txt", "DET NOM=many", "\"many\" is not a number"),
    ("priorities/pt/category-weights.txt", "template nonsense@0", "nonsense"),
];

#[test]
fn a_mistake_in_a_pack_is_reported_with_file_line_and_cause() {
    for (file, text, cause) in MISTAKES {
        let place = format!("{file}:{}: ", 3 + text.lines().count());
        tiny().with(file, &format!("format 1\n# A comment\n\n{text}\n")).packed("tag", "").refused(&[&place, cause]);
    }
}

#[test]
fn a_newer_format_is_refused_in_every_kind_of_file() {
    for (file, ..) in MISTAKES {
        tiny().with(file, "format 999\n").packed("tag", "").refused(&[&format!("{file}:1: format 999 is newer")]);
    }
}

#[test]
fn a_mistake_in_a_users_file_is_reported_likewise() {
    let pack = tiny().with("mine.tsv", "a\ta\tNOUN\nb\tb\tNOME\n").with("mine.rules", "rule a\ndo keep[@big]\n");
    pack.packed("tag --dictionary mine.tsv", "").refused(&["mine.tsv:2: ", "NOME"]);
    pack.packed("tag --rules mine.rules", "").refused(&["mine.rules:2: ", "@big"]);
}

#[test]
fn a_mistake_in_the_input_is_reported_likewise() {
    let row = "\to\t_\t_\t_\t_\t_\t_\t_\t_\n";
    for (format, text, place, cause) in [
        ("conllu", "# c\n1\to\n".to_owned(), "in:2: ", "10 columns"),
        ("conllu", format!("1{row}\n1{row}3{row}"), "in:4: ", "expected the id 2"),
        ("conllu", format!("1-2{row}1{row}"), "in:1: ", "inside this multiword token"),
        ("cg", "\"<o>\"\n\t\"o\" ART\n".to_owned(), "in:2: ", "ART"),
        ("cg", "o\n".to_owned(), "in:1: ", "expected"),
    ] {
        tiny().with("in", &text).packed(&format!("tag --input {format} in"), "").refused(&[place, cause]);
    }
}

#[test]
fn what_cannot_run_exits_with_2() {
    for (args, named) in [
        ("tag absent.txt", "absent.txt"),
        ("tag --pack absent", "absent"),
        ("tag --dictionary absent.tsv", "absent.tsv"),
        ("tag --lang tlh", "tlh"),
        ("tag --format yaml", "yaml"),
        ("tag --threads 0", "--threads"),
        ("rules expand absent", "absent"),
        ("learn absent.conllu -o out", "absent.conllu"),
    ] {
        Folder::new().linga(args, "").refused(&[named]);
    }
}

#[test]
fn binary_input_is_refused() {
    linga("tag", "um texto\ncom \0\0\0 bytes").refused(&["standard input:2: ", "binary"]);
}

#[test]
fn an_unknown_lemma_is_a_finding() {
    let run = linga("generate zzyzx mar", "");
    assert_eq!(run.status, 1);
    assert!(run.err.contains("zzyzx") && run.out.contains("mares\tmar\t"), "{run:?}");
}
