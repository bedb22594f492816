//! `POST /v1/mark`.

use serde_json::json;

use super::{JSON, Service};
use crate::support::linga;

const EXAMPLE: &str = "examples/marking/portuguese.xml";

fn grammar(head: &str, mark: &str, rules: usize) -> String {
    let rule = format!("<RULE><ANNOTATION name='x'><MARK>{mark}</MARK></ANNOTATION></RULE>");
    format!("<GRAMMAR>{head}<RULEGROUP priority='1'>{}</RULEGROUP></GRAMMAR>", rule.repeat(rules))
}

#[test]
fn marking_answers_as_the_command_does() {
    let text = "A ONU 😀 pagou 20 euros em 3 de maio.";
    let request = json!({"grammar": std::fs::read_to_string(EXAMPLE).unwrap(), "text": text, "offsets": "utf16"});
    let reply = Service::start("").post("/v1/mark", JSON, request.to_string()).json();
    assert_eq!(reply["sentences"][0]["marks"].as_array().unwrap().len(), 3);
    assert_eq!(reply, linga(&format!("mark {EXAMPLE} --offsets utf16"), text).json());
}

#[test]
fn marking_reads_no_file_and_bounds_its_work() {
    let service = Service::start("");
    let post = |grammar: &str, text: &str| {
        service.post("/v1/mark", JSON, json!({"grammar": grammar, "text": text}).to_string())
    };
    let listed = grammar(&format!("<LEXICON name='a' file='{EXAMPLE}'/>"), "<ELEMENT lexicon='a'/>", 1);
    post(&listed, "mar").failed(400, "may name no file");
    post(&format!("<!DOCTYPE GRAMMAR SYSTEM '{EXAMPLE}'><GRAMMAR/>"), "mar").failed(400, "external entities");
    post("<GRAMMAR>\n<RULE/></GRAMMAR>", "mar").failed(400, "grammar:2:");
    post(&grammar("", "<ELEMENT/>", 20_000), "mar").failed(413, "the grammar is over");
    let long_name = grammar("", "<ELEMENT/>", 1).replace("'x'", &format!("'{}'", "x".repeat(200_000)));
    post(&long_name, &"mar ".repeat(100)).failed(400, "too much work");
    service.post("/v1/mark", JSON, json!({"grammar": listed}).to_string()).failed(400, "text");
}

#[test]
fn patterns_that_would_take_long_to_compile_are_refused() {
    let service = Service::start("");
    let post = |patterns: &[String]| {
        let elements: String = patterns.iter().map(|pattern| format!("<ELEMENT wre='{pattern}'/>")).collect();
        service.post("/v1/mark", JSON, json!({"grammar": grammar("", &elements, 1), "text": "Mar"}).to_string())
    };
    for class in [r"\p{Any}", r"[\s\S]", "[ -\u{10fffd}]", "[a[^b]]", "[[:^alpha:]]"] {
        post(&[format!("(?i){}", class.repeat(1000))]).failed(400, "only 32 wide classes");
    }
    post(&(0..40).map(|n| format!(r"(?i:\pL){n}")).collect::<Vec<_>>()).failed(400, "only 32 wide classes");
    post(&[r"\w".repeat(100_000)]).failed(400, "only 20000 bytes");
    assert!(post(&[format!(r"(?i)\p{{Ll}}+{}", "[a-zà-ú]?".repeat(100))]).ok().contains("\"annotation\""));
}
