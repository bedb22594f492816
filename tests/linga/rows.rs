//! `linga batch` with a row for each word, or as CoNLL-U.

use serde_json::json;

use crate::support::{Folder, column, json_lines, linga, words};

const HEADER: &str = "id,sentence,word,form,lemma,upos,category,feats,start,end,confidence\n";

fn cells(table: &str, delimiter: u8) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new().delimiter(delimiter).from_reader(table.as_bytes());
    reader.into_records().map(|row| row.unwrap().iter().map(String::from).collect()).collect()
}

#[test]
fn rows_say_what_the_json_says() {
    let (id, text) = ("a,\"b\"\t\nc", "Gosto do mar 😀, disse \"ela\"; gover-\nno. Chove - @ana.");
    let record = json!({"id": id, "text": text}).to_string();
    let nested = linga("batch", &record).json();
    for (format, delimiter) in [("csv", b','), ("tsv", b'\t')] {
        let table = linga(&format!("batch --format {format} --exact"), &record).ok();
        assert!(table.replace('\t', ",").replace('"', "").starts_with(HEADER));
        let rows = cells(&table, delimiter);
        // The usual columns have a writer of their own.
        let args = format!("batch --format {format} --exact --columns {},error", HEADER.trim_end());
        let chosen = cells(&linga(&args, &record).ok(), delimiter);
        assert_eq!(rows, chosen.iter().map(|row| row[..11].to_vec()).collect::<Vec<_>>());
        assert_eq!(rows.len(), words(&nested).len());
        for row in rows {
            let index = |at: usize| row[at].parse::<usize>().unwrap() - 1;
            let word = &nested["sentences"][index(1)]["words"][index(2)];
            let feats = word["feats"].as_object().unwrap().iter();
            let mut feats: Vec<_> = feats.map(|(name, value)| format!("{name}={}", value.as_str().unwrap())).collect();
            feats.sort_by_key(|pair| pair.to_lowercase());
            let texts = ["form", "lemma", "upos", "category"].map(|name| word[name].as_str().unwrap());
            assert_eq!((&*row[0], &row[7]), (id, &feats.join("|")));
            assert_eq!(row[3..7], texts);
            assert_eq!(row[8..], ["start", "end", "confidence"].map(|name| word[name].to_string()));
        }
    }
}

#[test]
fn columns_may_be_chosen_and_the_header_comes_once() {
    let folder = Folder::new().with("a", "{\"text\":\"do mar\"}").with("b", "text\nmar\n");
    let table = folder.linga("batch a b --format csv --columns form,id,token", "").ok();
    assert_eq!(table, "\"form\",\"id\",\"token\"\nde,1,do\no,1,do\nmar,1,\nmar,2,\n");
    assert_eq!(linga("batch --format csv", "").ok().replace('"', ""), HEADER);
    assert_eq!(linga("batch --format csv --columns token", "text\nmar").ok(), "\"token\"\n\"\"\n");
    for (args, cause) in [
        ("--format csv --columns pos", "upos"),
        ("--format csv --columns id,id", "twice"),
        ("--columns id", "csv"),
        ("--format conllu --exact", "csv"),
        ("--format csv --explain", "explain"),
        ("--format tsv --into a", "into"),
        ("--field a --field a", "twice"),
    ] {
        linga(&format!("batch {args}"), "").refused(&[cause]);
    }
}

#[test]
fn a_formula_stays_text_unless_exact_forms_are_asked_for() {
    let ids = [json!("=1+1"), json!(" @a"), json!("'=b"), json!("'c"), json!(-5), json!("-5+1"), json!("a;=b")];
    let records: String = ids.iter().map(|id| format!("{}\n", json!({"id": id, "text": "="}))).collect();
    let read = |args: &str| cells(&linga(&format!("batch --format csv --columns id,form {args}"), &records).ok(), b',');
    assert_eq!(read("").concat().join(" "), "'=1+1 '= ' @a '= ''=b '= 'c '= -5 '= '-5+1 '= a;=b '=");
    assert_eq!(read("--exact").concat().join(" "), "=1+1 =  @a = '=b = 'c = -5 = -5+1 = a;=b =");
    assert!(linga("batch --format csv", &records).out.contains("\"a;=b\""));
}

#[test]
fn ids_come_from_their_field_or_else_number_the_records() {
    let ids = |args: &str, input: &str| linga(&format!("batch --format csv --columns id {args}"), input);
    assert_eq!(ids("", " ID ;Text\n007;mar\n").ok(), "\"id\"\n007\n");
    assert_eq!(ids("--id-field a.b", r#"{"a":{"b":1.50},"text":"mar"}{"text":"sol"}"#).ok(), "\"id\"\n1.50\n\"\"\n");
    assert_eq!(ids("--id-field _id", r#"{"_id":{"$oid":"f0"},"text":"mar"}"#).ok(), "\"id\"\nf0\n");
    let mixed = ids("", "{\"id\":2,\"text\":\"mar\"}\n{\"text\":\"sol\"}");
    assert!(mixed.err.contains("line 2: a record has no id"), "{mixed:?}");
    assert!(ids("", r#"{"id":[1],"text":"mar"}"#).err.contains("invalid_id"));
}

#[test]
fn bad_records_go_to_standard_error_or_to_a_column() {
    let input = "{\"id\":1,\"text\":\"mar\"}\n{\"id\":2}\n{\"id\":3,\"text\":\"sol\"}\n";
    for format in ["csv", "tsv", "conllu"] {
        let run = linga(&format!("batch --format {format}"), input);
        assert!(run.status == 1 && run.out.contains("sol") && !run.out.contains("error"), "{run:?}");
        assert_eq!(json_lines(run.err.lines().next().unwrap())[0]["line"], 2);
    }
    let run = linga("batch --format csv --columns id,form,error", input);
    let rows = cells(&run.out, b',');
    assert!(run.status == 1 && rows.len() == 3 && rows[1][0] == "2" && rows[1][2].starts_with("missing_field: line 2"));
}

#[test]
fn conllu_keeps_each_id_and_the_rows_of_tag() {
    let out = linga("batch --format conllu", json!({"id": "a b/c\n", "text": "Gosto do mar. Chove."}).to_string()).ok();
    let comments: Vec<_> = out.lines().filter(|line| line.contains("id = ")).collect();
    assert_eq!(comments, ["# newdoc id = a b/c%0A", "# sent_id = a%20b%2Fc%0A-1", "# sent_id = a%20b%2Fc%0A-2"]);
    let rows = |text: &str| text.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>().join("\n");
    assert_eq!(rows(&out), rows(&linga("tag", "Gosto do mar. Chove.").ok()));
}

#[test]
fn a_title_and_a_body_are_tagged_apart() {
    let (fields, table) = ("--field title --field body", "Title;id;Body\nBom;7;Chove. Sol\n;8;Mar\n");
    let rows = linga(&format!("batch {fields} --format csv --columns id,field,sentence,form,start"), table).ok();
    let expected = "7,title,1,Bom,0 7,body,2,Chove,0 7,body,2,.,5 7,body,3,Sol,7 8,body,1,Mar,0";
    assert_eq!(rows.lines().skip(1).collect::<Vec<_>>().join(" "), expected);
    assert!(linga(&format!("batch {fields} --format csv"), table).ok().starts_with(r#""id","field","sentence","#));

    let records = "{\"title\":null,\"body\":\"Mar\"}\n{\"title\":\"Sol\",\"body\":\"Rio\"}\n";
    let nested = json_lines(&linga(&format!("batch {fields}"), records).ok());
    assert_eq!(nested[0]["sentences"]["title"], json!([]));
    assert_eq!(column(&json!({"sentences": nested[1]["sentences"]["body"]}), "form"), "Rio");
    let vectors = linga(&format!("index {fields} --format tsvector"), records).ok();
    assert!(vectors.lines().nth(1).is_some_and(|row| row.contains("'sol'") && row.contains("'rio'")), "{vectors}");

    linga("batch --field titel --field body", records).refused(&["no record has a field \"titel\"", "\"title\""]);
    linga("batch --field body --field titel", table).refused(&["no column \"titel\""]);
}
