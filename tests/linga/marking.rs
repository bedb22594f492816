//! `linga mark`.

use std::fmt::Write;

use serde_json::json;

use crate::support::{Folder, Run, linga, tiny};

const EXAMPLE: &str = "examples/marking/portuguese.xml";

fn rule(name: &str, body: &str) -> String {
    format!("<RULE><ANNOTATION name='{name}'>{body}</ANNOTATION></RULE>")
}

fn grammar(head: &str, rules: &[String]) -> String {
    format!("<GRAMMAR>{head}\n<RULEGROUP priority='1'>{}</RULEGROUP></GRAMMAR>", rules.concat())
}

fn mark(grammar: &str, text: &str) -> Run {
    Folder::new().with("g.xml", grammar).linga("mark g.xml --input lines --format brackets", text)
}

/// Checks that `run` puts back the brackets that are taken out of `marked`.
#[track_caller]
fn assert_marks(marked: &str, run: impl Fn(&str) -> Run) {
    let mut pieces = marked.split('[');
    let first = pieces.next().unwrap().to_owned();
    let text = pieces.fold(first, |text, piece| text + piece.split_once(' ').unwrap().1).replace(']', "");
    assert_eq!(run(&text).ok().trim_end(), marked);
}

#[track_caller]
fn assert_rule(body: &str, marked: &str) {
    assert_marks(marked, |text| mark(&grammar("", &[rule("x", body)]), text));
}

#[test]
fn the_example_marks_dates_amounts_and_organisations() {
    let marked = "\
O [organisation Banco do Brasil] pagou [amount R$ 2,5 milhões] [period entre [date 3 de maio] e [date 1º de junho]].
Em [date 25 de Abril de 1974], a [organisation Silva & Filhos, Lda.] devia [amount duzentos e vinte mil escudos].
A [organisation Fundação 25 de Abril] e as [organisation Nações Unidas] deram [amount 3 milhões de euros] em [date 12/03/2020].
Desde [date 1998] custa entre 10 e [amount 20 €], e fica em [amount 2000 euros] em [date março de 2021].
O banco do jardim está em 1500 fotografias.";
    assert_marks(marked, |text| linga(&format!("mark {EXAMPLE} --input lines --format brackets"), text));
}

#[test]
fn json_offsets_slice_the_text() {
    let text = "Olá 😀!\n\nSaiu do país em 1974.";
    let date = json!({"annotation": "date", "rule": "year", "text": "1974", "start": 24, "end": 28, "words": [5, 6]});
    let json = linga(&format!("mark {EXAMPLE}"), text).json();
    assert_eq!(json["sentences"][1], json!({"text": "Saiu do país em 1974.", "start": 8, "end": 29, "marks": [date]}));
    assert_eq!(linga(&format!("mark {EXAMPLE} --offsets utf16"), text).json()["sentences"][1]["marks"][0]["start"], 25);
    assert_eq!(linga(&format!("mark {EXAMPLE}"), "").json(), json!({"sentences": []}));
}

#[test]
fn elements_test_words() {
    for (attributes, marked) in [
        ("w='AS dormem'", "[x As] gatas [x dormem]."),
        ("nw='as .'", "As [x gatas] [x dormem]."),
        ("l='dormir'", "As gatas [x dormem]."),
        ("nl='dormir o' npos='PUNCT'", "As [x gatas] dormem."),
        ("pos='NOUN|VRB Number=Plur'", "As [x gatas] [x dormem]."),
        ("posre='.*Gender=Fem.*' nposre='DET'", "As [x gatas] dormem."),
        ("posre='V|NOM'", "As [x gatas] dormem."),
        ("wre='\\p{Lu}.*'", "[x As] gatas dormem."),
        ("w='do'", "Gosto [x do] mar."),
    ] {
        assert_rule(&format!("<MARK><ELEMENT {attributes}/></MARK>"), marked);
    }
    let articles = grammar("", &[rule("x", "<MARK><ELEMENT pos='DET'/><ELEMENT/></MARK>")]);
    assert_eq!(mark(&articles, "Gosto do mar.").ok(), "Gosto de [x o mar].\n");
}

#[test]
fn the_match_is_the_leftmost_longest_that_has_its_contexts() {
    let (one, two) = ("<ELEMENT w='1'/>", "<ELEMENT w='2'/>");
    assert_rule(&format!("<MARK><OR>{one}<GROUP>{one}{two}</GROUP></OR></MARK>"), "[x 1 2] 2 [x 1] [x 1 2]");
    assert_rule(&format!("<MARK><STAR>{one}</STAR></MARK>"), "2 [x 1 1] 2");
    assert_rule(&format!("<MARK><PLUS>{one}</PLUS></MARK><RIGHT>{one}{two}</RIGHT>"), "[x 1 1] 1 2 1 1");
    assert_rule(&format!("<LEFT>{two}<STAR>{one}</STAR></LEFT><MARK>{one}</MARK>"), "1 2 [x 1] [x 1] 3 1");
    assert_rule(&format!("<LEFT><ELEMENT pos='START'/></LEFT><MARK>{one}</MARK>"), "[x 1] 1");
    assert_rule(&format!("<MARK>{one}</MARK><RIGHT><ELEMENT nw='2'/></RIGHT>"), "1 2 [x 1] [x 1]");
    assert_rule(&format!("<MARK>{one}</MARK><RIGHT><ELEMENT/></RIGHT>"), "[x 1] 1");
}

#[test]
fn groups_cascade_by_priority_in_the_papers_spelling() {
    let cascade = "<GRAMMAR>
        <RULEGROUP><PRIORITY>10</PRIORITY>
          <MARKRULE><ANNOTATION name='pair'><MARK><MATCH mark='one'/><MATCH mark='one'/></MARK></ANNOTATION></MARKRULE>
          <RULE><MARKRULE><ANNOTATION name='next'>
            <MARK><ELEMENT><pos>NUM</pos></ELEMENT></MARK><LEFT><MATCH mark='one'/></LEFT>
          </ANNOTATION></MARKRULE></RULE>
        </RULEGROUP>
        <rulegroup priority='9'><rule><annotation name='one'><mark><element w='1'/></mark></annotation></rule></rulegroup>
      </GRAMMAR>";
    assert_marks("[pair [one 1] [one 1]] [next 2] 2 [one 1]", |text| mark(cascade, text));
}

#[test]
fn the_manuals_grammar_unifies_within_and_across_rules() {
    let manual = std::fs::read_to_string("docs/marking.md").unwrap();
    let folder = Folder::new().with("g.xml", manual.split("```").find_map(|block| block.strip_prefix("xml")).unwrap());
    let run = |text: &str| {
        let mut rows = String::new();
        for (id, form) in (1..).zip(text.split(' ')) {
            let (upos, feats) = match form {
                "as" => ("DET", "Gender=Fem|Number=Plur"),
                "o" => ("DET", "Gender=Masc|Number=Sing"),
                "gatas" => ("NOUN", "Gender=Fem|Number=Plur"),
                "pretos" => ("ADJ", "Gender=Masc|Number=Plur"),
                "grandes" => ("ADJ", "Number=Plur"),
                "miam" => ("VERB", "Number=Plur|VerbForm=Fin"),
                _ => ("VERB", "Number=Sing|VerbForm=Fin"),
            };
            writeln!(rows, "{id}\t{form}\t_\t{upos}\t_\t{feats}\t_\t_\t_\t_").unwrap();
        }
        folder.linga("mark g.xml --input conllu --format brackets", &rows)
    };
    for marked in ["[subject [np as gatas grandes]] miam", "[np as gatas] mia", "o [np gatas] pretos miam"] {
        assert_marks(marked, run);
    }
}

#[test]
fn given_tags_are_used_as_they_are() {
    let folder =
        Folder::new().with("g.xml", &grammar("", &[rule("x", "<MARK><ELEMENT l='z' posre='Nc.*|INTJ'/></MARK>")]));
    let rows = "1\tde\tz\tNOUN\tNcms\t_\t_\t_\t_\t_\n2\tde\tz\t_\t_\t_\t_\t_\t_\t_\n";
    assert_eq!(folder.linga("mark g.xml --input conllu --format brackets", rows).ok(), "[x de] de\n");
    let cohorts = "\"<de>\"\n\t\"z\" ADP\n\"<de>\"\n\t\"z\" INTJ\n";
    assert_eq!(folder.linga("mark g.xml --input cg --format brackets", cohorts).ok(), "de [x de]\n");
}

#[test]
fn lexicons_come_from_tags_files_and_unions() {
    let lexicons = "<LEXICON name='city'>Porto; Rio de Janeiro\nPóvoa do Varzim</LEXICON>
        <LEXICON name='river' file='rivers.txt'/><LEXICON name='place' union='city river'/>
        <LEXICON name='move'>nadar</LEXICON>";
    let rules = [
        rule("both", "<MARK><ELEMENT lexicon='city' nlexicon='move'/></MARK><RIGHT><ELEMENT lexicon='river'/></RIGHT>"),
        rule("place", "<MARK><MATCH lexicon='place'/></MARK>"),
        rule("move", "<MARK><ELEMENT lexicon='move'/></MARK>"),
    ];
    let numbered = (0..20_000).fold(String::new(), |list, number| list + &format!("r{}\r\n", number * 7));
    let folder = Folder::new()
        .with("in/g.xml", &grammar(lexicons, &rules))
        .with("in/rivers.txt", &format!("\u{feff}# Rivers\r\ntejo\r\nRio\r\nPorto\r\n{numbered}"));
    let marked = "[move Nadámos] no [place TEJO], no [place Rio de Janeiro] e na [place Póvoa do Varzim], sem porto.
[both Porto] [place Porto], [place Rio] de Mouro, [place r139993] e r139994.";
    assert_marks(marked, |text| folder.linga("mark in/g.xml --input lines --format brackets", text));
}

/// Backtracking would never end here, and a scan from each word would take some billions of steps.
#[test]
fn nested_repeats_get_through_a_long_sentence() {
    let repeats = "<STAR><PLUS><OR><ELEMENT/><ELEMENT w='mar'/></OR></PLUS></STAR>";
    let body =
        format!("<LEFT>{repeats}<ELEMENT/></LEFT><MARK>{repeats}</MARK><RIGHT>{repeats}<ELEMENT w='pé'/></RIGHT>");
    let folder = tiny().with("g.xml", &grammar("", &[rule("x", &body)]));
    let cohorts = format!("{0}\"<pé>\"\n{0}", "\"<mar>\"\n".repeat(10_000));
    let json = folder.packed("mark g.xml --input cg", &cohorts).json();
    assert_eq!(json["sentences"][0]["marks"][0]["words"], json!([1, 10_000]));
}

#[test]
fn entities_are_refused() {
    let body = grammar("<LEXICON name='a'>&outside;</LEXICON>", &[rule("x", "<MARK><ELEMENT lexicon='a'/></MARK>")]);
    let declared = format!("<!DOCTYPE GRAMMAR [<!ENTITY outside SYSTEM 'words.txt'>]>{body}");
    let folder = Folder::new().with("words.txt", "mar").with("g.xml", &declared);
    folder.linga("mark g.xml", "mar").refused(&["g.xml:1:", "external entities"]);
    mark(&body, "mar").refused(&["g.xml:1:", "outside"]);
}

#[test]
fn a_faulty_grammar_is_named_with_its_line_and_cause() {
    let deep = format!("{}<ELEMENT/>{}", "<GROUP>".repeat(50), "</GROUP>".repeat(50));
    for (body, cause) in [
        ("<ELEMENT word='a'/>", "unknown attribute \"word\""),
        ("<ELEMENT w='a' W='b'/>", "twice"),
        ("<ELEMENT>a</ELEMENT>", "holds no text"),
        ("<ELEMENT pos='NOUM'/>", "\"NOUM\" is not a UPOS"),
        ("<ELEMENT posre='a)(b'/>", "unopened group"),
        ("<ELEMENT lexicon='a'/>", "unknown lexicon"),
        ("<ELEMENT unify='a'/>", "no DEFINITION"),
        ("<MATCH mark='x'/>", "no earlier rule"),
        ("<MATCH/>", "either"),
        ("<STAR/>", "empty"),
        ("<AND/>", "cannot stand in MARK"),
        ("<OR>", "</OR>"),
        (&"<ELEMENT/>".repeat(65), "more than 64"),
        (&deep, "nested"),
    ] {
        mark(&grammar("", &[rule("x", &format!("<MARK>{body}</MARK>"))]), "").refused(&["g.xml:2:", cause]);
    }
    let definitions: String =
        (0..9).map(|at| format!("<DEFINITION unifyname='d{at}'>NOUN VERB</DEFINITION>")).collect();
    let unifying = |names| grammar(&definitions, &[rule("x", &format!("<MARK><ELEMENT unify='{names}'/></MARK>"))]);
    assert_eq!(mark(&unifying("d0 d1 d2 d3 d4 d5 d6 d7"), "mar").ok(), "[x mar]\n");
    mark(&unifying("d0 d1 d2 d3 d4 d5 d6 d7 d8"), "").refused(&["256 combinations"]);
    mark("<GRAMMAR format='2'/>", "").refused(&["format 1"]);
    mark("<GRAMMAR/>", "").refused(&["needs a RULEGROUP"]);
    mark(&grammar("<LEXICON name='a' file='none.txt'/>", &[]), "").refused(&["g.xml:1:", "none.txt"]);
}
