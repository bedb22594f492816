//! `/v1/parse` and `/v1/relations`.

use serde_json::{Value, json};

use super::{JSON, PLAIN, Service};

#[test]
fn parses_with_a_grammar_given_as_text() {
    let service = Service::start("");
    let parse = |request: Value| service.post("/v1/parse", JSON, request.to_string());
    let grammar = "RAIZ ::= RAIZ <&> RAIZ\nRAIZ ::= <?>";
    let reply = parse(json!({"grammar": grammar, "text": "a b c d", "all": true, "limit": 2})).json();
    assert_eq!((&reply["count"], reply["derivations"].as_array().unwrap().len()), (&json!(5), 2));
    assert!(parse(json!({"grammar": grammar, "text": "a", "format": "tree"})).ok().contains("[RAIZ]\n  > [a]\n"));

    let long = "a ".repeat(501);
    let lines = parse(json!({"grammar": grammar, "text": format!("{long}\na b c")})).lines();
    assert_eq!([&lines[0]["error"]["code"], &lines[1]["count"]], [&json!("too_large"), &json!(2)]);
    parse(json!({"grammar": grammar, "text": long})).failed(413, "500 words");
    parse(json!({"grammar": grammar.repeat(2000), "text": "a"})).failed(413, "the grammar has more");
    let wide = format!("{} ", "a".repeat(400)).repeat(40);
    parse(json!({"grammar": grammar, "text": wide, "all": true, "limit": 1000})).failed(413, "list fewer");
    parse(json!({"grammar": "> grammars/pt/part.pen", "text": "a"})).failed(400, "may include no file");
    parse(json!({"grammar": "RAIZ ::= SN", "text": "a"})).failed(400, "grammar:1: undefined symbol SN");
}

#[test]
fn extracts_relations() {
    let service = Service::start("");
    let ask = |request: Value| service.post("/v1/relations", JSON, request.to_string());
    let reply =
        ask(json!({"definitions": [{"word": "trio", "class": "s. m.", "definition": "grupo de cantores e atores"}]}));
    let member = |word| json!({"subject": word, "relation": "MEMBRO_DE", "object": "trio"});
    assert_eq!(reply.json(), json!({"relations": [member("cantor"), member("ator")]}));
    assert_eq!(ask(json!({"text": ""})).json(), json!({"relations": []}));

    let reply = service.post("/v1/relations?format=tsv&keep_inverse=true", PLAIN, "coxa, s. f. - parte da perna");
    assert_eq!(reply.ok(), "perna\tINCLUI\tcoxa\n");
    let own = json!({"text": "a - de ferro", "grammar": "RAIZ ::= de <&> X\nX ::= <?>", "relations": ["X"], "format": "jsonl"});
    assert_eq!(ask(own).lines(), [json!({"subject": "ferro", "relation": "X", "object": "a"})]);
    ask(json!({"text": "\nsó palavras"})).failed(400, "line 2: expected");
    ask(json!({"definitions": [{"word": "a", "definition": "a ".repeat(501)}]})).failed(413, "definition 1");
}
