//! What `linga index` writes for search engines. `tests/engines` loads it into real ones.

use serde_json::{Value, json};

use crate::support::{Folder, json_lines, linga};

fn record(text: &str) -> String {
    format!("{}\n", json!({"text": text}))
}

#[test]
fn bulk_lines_with_positions_tell_phrases_apart() {
    let field = |text| json_lines(&linga("index --format bulk --positions", record(text)).ok())[1]["terms"].clone();
    assert_eq!(field("O banco de dados caiu"), "_ banco|banco* _ dado|dado* cair|cair*");
    assert_eq!(field("O banco e os dados caíram"), "_ banco|banco* _ _ dado|dado* cair|cair*");
}

#[test]
fn a_query_with_positions_is_a_search_request() {
    let body =
        linga("index --format bulk --positions --query --match phrase --into t", record("mar para peixe")).json();
    assert_eq!(body, json!({"query": {"match_phrase": {"t": {"query": "mar|mar* _ peixe|peixe*"}}}}));
    assert_eq!(linga("index --mapping --into t", "").json()["mappings"]["properties"]["t"]["analyzer"], "linga");
}

#[test]
fn bulk_lines_have_no_id_that_elasticsearch_refuses() {
    let run = |record: Value| linga("index --format bulk", record.to_string());
    let moved = [json!({"index": {"_id": "a"}}), json!({"text": "", "terms": ""})];
    assert_eq!(json_lines(&run(json!({"_id": "a", "text": ""})).ok()), moved);
    assert_eq!(json_lines(&run(json!({"_id": {"$oid": "a"}, "text": ""})).ok()), moved);
    assert!(run(json!({"id": "é".repeat(256), "text": ""})).ok().contains("\"_id\":\"éé"));
    for (record, code) in [
        (json!({"id": "é".repeat(257), "text": ""}), "invalid_id"),
        (json!({"_id": "a", "id": "b", "text": ""}), "reserved_field"),
        (json!({"_index": "a", "text": ""}), "reserved_field"),
    ] {
        let run = run(record);
        assert!(run.status != 0 && run.out.is_empty() && run.err.contains(code), "{run:?}");
    }
}

#[test]
fn bulk_lines_have_no_key_that_elasticsearch_refuses() {
    let run = |keys: &str| linga("index --format bulk", format!("{{\"text\": \"\", {keys}}}"));
    let keys = [r#""a": 1, "a": 2"#, r#""": 1"#, r#""a": [{"": 1}]"#, r#""N": "1", "N.º": "2""#, r#""terms.a": 1"#];
    for (keys, code) in
        keys.map(|keys| (keys, "invalid_key")).into_iter().chain([(r#""_primary_term": 1"#, "reserved")])
    {
        let run = run(keys);
        assert!(run.status == 1 && run.out.is_empty() && run.err.contains(code), "{run:?}");
    }
    run(r#""N.º": 1, "Obs.": 2, "a": [{"b": 1}, {"b": 2}], "c": {"_index": 1}"#).ok();
}

#[test]
fn a_homograph_that_is_a_function_word_leaves_a_marker_for_queries() {
    let row = linga("index --format tsvector --lemmas-only", record("Ele tem estado doente.")).ok();
    assert!(row.contains("'_estado':3") && !row.contains("'estado'") && !row.contains("_ele"), "{row}");
    let query = |text| linga("index --format tsvector --lemmas-only --query --match all", record(text)).ok();
    assert_eq!(query("o estado do mar"), "('estado' | '_estado') & 'mar'\n");
    assert_eq!(query("o estado"), "'estado'\n");
    assert_eq!(query("o homem que"), "'homem'\n");
}

#[test]
fn a_long_phrase_of_compounds_stays_small() {
    let query =
        linga("index --format tsvector --query --match phrase", record(&"guarda-chuva 500mg ".repeat(200))).ok();
    assert!(query.len() < 200_000, "{}", query.len());
}

#[test]
fn tsvector_rows_are_escaped_for_copy() {
    let input = format!("{}\noops\n{}", json!({"id": "a\tb\\", "text": "O mar e o mar d'ouro."}), record(""));
    let run = linga("index --format tsvector --lemmas-only", input);
    assert!(run.out.starts_with("a\\tb\\\\\t'd''our") && run.out.ends_with("\n\\N\t\n"), "{run:?}");
    assert!(run.out.contains(" 'mar':2,5 ") && run.status == 1 && run.err.contains("oops"), "{run:?}");
}

#[test]
fn a_tsquery_asks_for_any_word_all_or_the_phrase() {
    let query = |wanted, text| linga(&format!("index --format tsvector --query {wanted}"), record(text)).ok();
    assert_eq!(query("", "mar de lama"), "'mar' | 'mar*' | 'lama' | 'lama*'\n");
    assert_eq!(query("--match all", "mar de lama"), "('mar' | 'mar*') & ('lama' | 'lama*')\n");
    assert_eq!(query("--match phrase", "mar de lama"), "('mar' | 'mar*') <2> ('lama' | 'lama*')\n");
    assert_eq!(query("--match all --lemmas-only", "500mg"), "'500mg' | '500' & 'mg'\n");
    assert_eq!(query("--match phrase --lemmas-only", "500mg"), "'500mg' | '500' <1> 'mg'\n");
    assert_eq!(query("", "?"), "\n");
}

#[test]
fn options_that_would_do_nothing_are_refused() {
    linga("index --match phrase", "").refused(&["match", "query"]);
    linga("index --positions", "").refused(&["positions", "bulk"]);
    Folder::new().with("in.jsonl", "").linga("index --mapping in.jsonl", "").refused(&["--mapping"]);
}
