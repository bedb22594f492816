//! `linga parse`.

use serde_json::{Value, json};

use crate::support::{Folder, Run};

const BINARY: &str = "RAIZ ::= S\nS ::= S <&> S\nS ::= <?>\n";

fn parse(grammar: &str, args: &str, text: &str) -> Run {
    Folder::new().with("g.pen", grammar).linga(&format!("parse g.pen {args}"), text)
}

fn results(grammar: &str, args: &str, text: &str) -> Vec<Value> {
    let out = parse(grammar, &format!("--format json {args}"), text).ok();
    out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn counts(grammar: &str, text: &str) -> Vec<u64> {
    results(grammar, "", text).iter().map(|result| result["count"].as_u64().unwrap()).collect()
}

#[test]
fn prints_trees_and_gives_each_line_a_result() {
    let grammar = "RAIZ ::= SN <&> dorme\n3 # SN ::= o <&> <?>\n";
    let tree = "[RAIZ]\n  [SN]\n    > [o]\n    > [gato]\n  > [dorme]\n";
    let expected = format!("# text = O gato dorme\n# count = 1\n# best: weight = 3\n{tree}\n");
    assert_eq!(parse(grammar, "", "O gato dorme\n").ok(), expected);
    assert_eq!(counts(grammar, "o gato dorme\r\n\r\no gato\ro cão dorme"), [1, 0, 0, 1]);
}

#[test]
fn chooses_by_weight_or_by_fewest_nodes() {
    let grammar = "RAIZ ::= X\nRAIZ ::= Y\n2 # X ::= <?> <&> X\nX ::= <?>\n-1 # Y ::= Y <&> <?>\nY ::= <?>\n";
    let best = |args| results(grammar, args, "a b c")[0]["derivations"][0].clone();
    assert_eq!(best("")["weight"], 4);
    assert_eq!([&best("--fewest X")["weight"], &best("--fewest X")["nodes"]], [-2, 0]);
    let all = &results(grammar, "--all --fewest X", "a b c")[0]["derivations"];
    assert_eq!([&all[0]["best"], &all[1]["best"]], [false, true]);
    parse(grammar, "--fewest Z", "a").refused(&["no symbol \"Z\""]);
}

#[test]
fn counts_exactly_and_lists_lazily() {
    // The 59th Catalan number.
    let count = "405944995127576985730643443367112";
    let out = parse(BINARY, "--all --limit 3 --format json", &"a ".repeat(60)).ok();
    assert!(out.starts_with(&format!("{{\"count\":{count},")), "{out}");
    assert_eq!(out.matches("\"tree\"").count(), 3);
    assert_eq!(results(BINARY, "--all", &"a ".repeat(8))[0]["derivations"].as_array().unwrap().len(), 100);
}

#[test]
fn recurses_left_and_right_to_the_longest_line() {
    for rule in ["RAIZ <&> <?>", "<?> <&> RAIZ"] {
        let out = parse(&format!("RAIZ ::= {rule}\nRAIZ ::= <?>"), "", &"a ".repeat(500)).ok();
        assert_eq!(out.matches("[RAIZ]").count(), 500);
    }
}

#[test]
fn terminals_test_the_readings_that_the_loop_left() {
    assert_eq!(counts("RAIZ ::= <?> <&> {noun}", "o canto\neu canto"), [1, 0]);
    assert_eq!(counts("RAIZ ::= <?> <&> [<cantar> Person=1]", "o canto\neu canto"), [0, 1]);
    let children =
        &results("RAIZ ::= os <&> {NOM Number=Plur}", "", "Os cães")[0]["derivations"][0]["tree"]["children"];
    assert_eq!(children[1], json!({"form": "cães", "lemma": "cão", "category": "NOM"}));
}

#[test]
fn a_contraction_is_one_token_to_pen_and_two_words_to_tests() {
    for (middle, count) in [("da", 1), ("<?>", 1), ("de <&> a", 0), ("<?> <&> <?>", 0), ("{\"de\"} <&> [DET]", 1)] {
        assert_eq!(counts(&format!("RAIZ ::= porta <&> {middle} <&> casa"), "porta da casa"), [count], "{middle}");
    }
}

#[test]
fn includes_each_file_once_from_its_own_folder() {
    let folder = Folder::new()
        .with("g.pen", "> sub/a.pen\n>sub/../sub/b.pen\nRAIZ ::= A\n")
        .with("sub/a.pen", "> b.pen\nA ::= B\n")
        .with("sub/b.pen", "B ::= sim\n");
    assert_eq!(folder.linga("parse g.pen --format json", "sim").json()["count"], 1);
    let folder = folder.with("sub/b.pen", "\n> ../g.pen\n");
    folder.linga("parse g.pen", "").refused(&["b.pen:2: include cycle: g.pen > sub/a.pen > sub/b.pen > g.pen"]);
}

#[test]
fn names_the_line_and_cause_of_a_bad_grammar() {
    for (grammar, message) in [
        ("RAIZ ::= a\nRAIZ ::= SN", "g.pen:2: undefined symbol SN"),
        ("RAIZ ::= A\nA ::= B\nB ::= b\nB ::= A", "g.pen:4: unit cycle: A ::= B ::= A"),
        ("RAIZ ::= RAIZ", "g.pen:1: unit cycle: RAIZ ::= RAIZ"),
        ("S ::= a", "no rule for RAIZ"),
        ("RAIZ ::= a <&>", "g.pen:1: a symbol or a word is missing"),
        ("RAIZ ::= a | b", "several words"),
        ("RAIZ -> a", "expected SYMBOL ::= BODY"),
        ("raiz ::= a", "cannot name a rule"),
        ("1.5 # RAIZ ::= a", "the weight \"1.5\""),
        ("RAIZ ::= {SUBST}", "unknown category or set \"SUBST\""),
        ("RAIZ ::= {NOM}+", "must test one word"),
        ("RAIZ ::= {Gender=$g}", "variable"),
        ("> lost.pen", "g.pen:1: cannot include \"lost.pen\""),
    ] {
        parse(grammar, "", "a").refused(&[message]);
    }
}

#[test]
fn refuses_a_line_that_is_too_large_and_goes_on() {
    let text = ["a".repeat(100_000), "a ".repeat(501), "a ".repeat(400), "a a a".into()].join("\n");
    let run = parse(BINARY, "--format json", &text);
    let lines: Vec<Value> = run.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(run.status, 1);
    for (at, cause) in ["20000 bytes", "500 words", "2000000 steps"].into_iter().enumerate() {
        assert!(lines[at]["error"]["message"].as_str().unwrap().contains(cause), "{run:?}");
        assert!(run.err.contains(&format!("standard input:{}: ", at + 1)), "{run:?}");
    }
    assert_eq!(lines[3]["count"], 2);
}
