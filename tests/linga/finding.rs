//! `linga find`, and UPOS names in the rule language.

use std::path::Path;

use serde_json::{Value, json};

use crate::support::{Folder, Run, assert_none, column, json_lines, linga, run, words};

fn find(pattern: &str, options: &str, text: &str) -> Run {
    find_in(Path::new("."), pattern, options, text)
}

fn find_in(folder: &Path, pattern: &str, options: &str, text: &str) -> Run {
    run(folder, &["find", pattern].into_iter().chain(options.split_whitespace()).collect::<Vec<_>>(), text)
}

fn matches(pattern: &str, options: &str, text: &str) -> Vec<Value> {
    let found = find(pattern, &format!("--format json {options}"), text);
    assert_eq!(found.status, i32::from(found.out.is_empty()), "{found:?}");
    json_lines(&found.out)
}

/// One field of every match, with `|` between.
fn field(matches: &[Value], name: &str) -> String {
    let show = |found: &Value| found[name].as_str().map_or_else(|| found[name].to_string(), String::from);
    matches.iter().map(show).collect::<Vec<_>>().join("|")
}

#[test]
fn patterns_match_the_chosen_readings() {
    let text = "Eu canto no canto da sala. Ela estava a ler os meus livros velhos. Vi as casa.";
    let table = [
        ("[<estar>] [\"a\"] [INF]", "estava a ler"),
        ("[NOUN]", "canto|sala|livros|casa"),
        ("{VERB \"canto\"} []", "canto no"),
        ("[NOM]&[Number=Plur] [ADJ]?", "livros velhos"),
        ("[DET] [UPOS=DET]* [NOUN] [ADJ]+", "os meus livros velhos"),
        ("[UPOS=DET !DET]", "meus"),
        ("[START] [] | [noun] [PUNCT] [END]", "Eu|sala.|Ela|Vi|casa."),
        ("[PUNCT] []", ""),
        ("[START] | [END]", ""),
        ("[START] [PRON] | [PRON] [VERB]", "Eu canto|Ela estava"),
        ("[ADJ]*", "velhos"),
        ("[DET Number=$n] [NOUN Number=!$n]", "as casa"),
        ("[DET Number=$n] [NOUN Number=$n]", "no canto|da sala"),
        ("[INF] noun-group", "ler os meus livros velhos"),
        ("[@initial PRON]", "Eu|Ela"),
        ("[\"de\"] [\"a\"] [NOUN]", "da sala"),
        ("[\"no da\"] [NOUN]", "no canto|da sala"),
    ];
    assert_none(table.iter().filter_map(|(pattern, wanted)| {
        let found = field(&matches(pattern, "", text), "match");
        (found != *wanted).then(|| format!("{pattern} gave {found:?}"))
    }));
}

#[test]
fn a_form_is_found_as_it_is_written_and_as_it_is_read() {
    for pattern in ["[\"nao\"]", "[\"NÃO\"]", "[\"na\u{303}o\"]", "[<não>]"] {
        assert_eq!(field(&matches(pattern, "", "Eu nao sei."), "match"), "nao", "{pattern}");
    }
}

#[test]
fn a_upos_finds_the_words_that_tag_gives_it() {
    let text = "O meu irmão de Braga tinha sido avisado, mas foi lá para ver se alguém o queria ajudar mais.";
    let tagged = linga("tag --format json", text).json();
    for upos in ["ADP", "ADV", "UPOS=AUX", "CCONJ", "UPOS=DET", "NOUN", "PRON", "PUNCT", "SCONJ", "VERB"] {
        let own = words(&tagged).into_iter().filter(|word| word["upos"] == upos.trim_start_matches("UPOS="));
        let wanted = field(&own.cloned().collect::<Vec<_>>(), "start");
        assert!(!wanted.is_empty() && field(&matches(&format!("[{upos}]"), "", text), "start") == wanted, "{upos}");
    }
}

#[test]
fn a_users_rules_take_upos_names_and_lend_their_sets() {
    let rules = "set bicho = NOUN <gato cão>\nrule mine\nwhy A trial.\ndo keep[NOUN]&{\"canto\"}\n";
    let folder = Folder::new().with("mine.rules", rules);
    let tagged = folder.linga("tag --format json --rules mine.rules", "Eu canto").json();
    assert_eq!(column(&tagged, "upos"), "PRON NOUN");
    assert_eq!(
        find_in(folder.path(), "[bicho]", "--rules mine.rules --context 0", "Vi cães.").ok(),
        "standard input:1: [cães]\n"
    );
}

#[test]
fn a_concordance_names_the_file_and_the_line() {
    let folder = Folder::new().with("a.txt", "Chove.\r\nVi o\r\ngato\u{1b} preto.").with("outro.txt", "\r\rUm gato.");
    let lines = |options: &str| find_in(folder.path(), "[DET] [NOUN]", &format!("a.txt outro.txt {options}"), "").ok();
    assert_eq!(lines(""), "a.txt:2: Vi [o gato]\\u{1b} preto.\noutro.txt:3: [Um gato].\n");
    let coloured = lines("--color always");
    let columns: Vec<_> = coloured.lines().map(|line| line.find("\x1b[1;31m").unwrap()).collect();
    assert!(columns.len() == 2 && columns[0] == columns[1] && coloured.contains("Um gato\x1b[0m."), "{coloured}");
    let cut = find("[\"gato\"]", "--context 9", "Ontem vimos um gato preto enorme.").ok();
    assert_eq!(cut, "standard input:1: vimos um [gato] preto\n");
}

#[test]
fn json_and_tsv_have_the_offsets_and_the_words() {
    let wanted = json!({"file": "standard input", "line": 1, "start": 5, "end": 9, "left": "É um ", "match": "gato",
        "right": ".", "words": [{"form": "gato", "lemma": "gato", "category": "NOM", "upos": "NOUN",
        "feats": {"Gender": "Masc", "Number": "Sing"}}]});
    assert_eq!(matches("[NOUN]", "", "É um gato."), [wanted]);
    assert_eq!(field(&matches("[NOUN]", "--offsets utf8", "É um gato."), "start"), "6");
    assert_eq!(
        find("[DET] [NOUN]", "--format tsv", "=1+1 e\tos gatos \"maus\"").ok(),
        "\"file\"\tline\tstart\tend\tleft\tmatch\tright\tlemmas\tupos\n\
         standard input\t1\t7\t15\t\"'=1+1 e\"\tos gatos\t\"\"\"maus\"\"\"\to gato\tDET NOUN\n"
    );
}

#[test]
fn matches_are_counted_by_form_or_lemma() {
    let text = "O gato viu os gatos do muro, e o gato fugiu.";
    assert_eq!(find("[DET] [NOUN]", "--count form", text).ok(), "      2 o gato\n      1 o muro\n      1 os gatos\n");
    assert_eq!(find("[NOUN]", "--count lemma --format tsv", text).ok(), "\"count\"\tlemma\n3\tgato\n1\tmuro\n");
    assert_eq!(matches("[ADP] [DET]", "--count form", text), [json!({"count": 1, "form": "do"})]);
}

#[test]
fn every_input_format_gives_its_own_lines() {
    let text = "Chove.\n\nGosto do gato.";
    let [conllu, cg] = ["conllu", "cg"].map(|format| linga(&format!("tag --format {format}"), text).ok());
    for (format, input) in [
        ("lines", text),
        ("vertical", "Chove\n\nO\ngato"),
        ("html", "<script>\n</script><p>Chove.\n<p>O <b\n>gato</b>"),
        ("markdown", "```\nx\n```\nO *gato*"),
        ("xml", "<TEI><teiHeader>\n</teiHeader>\n<p>O gato</p></TEI>"),
        ("subtitles", "1\n00:00:01,000 --> 00:00:02,000\nO gato"),
        ("conllu", &conllu),
        ("cg", &cg),
    ] {
        let line = 1 + input.lines().position(|line| line.contains("gato") && !line.starts_with("# ")).unwrap();
        assert_eq!(
            field(&matches("[NOUN]", &format!("--input {format}"), input), "line"),
            line.to_string(),
            "{format}"
        );
    }
}

#[test]
fn the_tags_of_a_treebank_are_used_as_they_are() {
    let rows = "1\tEu\t_\t_\t_\t_\t_\t_\t_\t_\n2\tcanto\tcantinho\tNOUN\t_\tCase=Dat\t_\t_\t_\t_\n";
    assert_eq!(field(&matches("[PRON] [NOM <cantinho> Case=Dat]", "--input conllu", rows), "match"), "Eu canto");
}

#[test]
fn it_exits_as_grep_does() {
    let none = find("[NOUN]", "", "Chove.");
    assert_eq!((none.status, &*none.out, &*none.err), (1, "", ""));
    let partial = find("[NOUN]", "no-such-file -", "O gato.");
    assert_eq!(partial.out, "standard input:1: O [gato].\n");
    partial.refused(&["no-such-file"]);
    for (pattern, cause) in [
        ("[NOUM]", "unknown category or set \"NOUM\""),
        ("[UPOS=NOM]", "no category has the UPOS"),
        ("[NOUN", "expected ]"),
        ("", "expected [ or {"),
        ("remove[NOUN]", "found \"remove\""),
        (&"[] ".repeat(65), "more than 64 elements"),
    ] {
        find(pattern, "", "O gato.").refused(&["the pattern: ", cause]);
    }
}

#[test]
fn lines_and_order_hold_over_many_chunks_and_threads() {
    let padding = "z".repeat(200);
    for (format, line) in [("text", format!("O gato {padding}.\r\n")), ("html", format!("<p id={padding}>O gato.\n"))] {
        let found = matches("[<gato>]", &format!("--input {format} --threads 3"), &line.repeat(1000));
        assert!(found.iter().map(|found| found["line"].as_u64().unwrap()).eq(1..=1000), "{format}");
    }
}
