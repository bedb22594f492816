//! What the routes answer.

use serde_json::json;

use super::{JSON, LINES, PLAIN, Service};
use crate::support::{column, linga, words};

const TEXT: &str = "A ação é “já”.\n\nGosto do mar 🌊 e dele.";

#[test]
fn tag_equals_the_command_for_short_and_long_texts() {
    let service = Service::start("");
    for text in [String::new(), TEXT.into(), TEXT.repeat(600), "Eu canto no canto da sala. ".repeat(3000)] {
        let expected = linga("tag --format json --offsets utf16", &text).ok();
        assert!(service.post("/v1/tag", JSON, json!({"text": text, "offsets": "utf16"}).to_string()).ok() == expected);
        assert!(service.post("/v1/tag?offsets=utf16", PLAIN, &text).ok() == expected);
    }
    let options = "/v1/tag?format=conllu&explain=true&nbest=2&ties=pairs";
    assert_eq!(service.post(options, PLAIN, TEXT).ok(), linga("tag --explain --nbest 2 --ties pairs", TEXT).ok());
    let given = service.post("/v1/tag", JSON, r#"{"sentences": [["Gosto", "do", "mar"]]}"#).json();
    assert_eq!(column(&given, "form"), "Gosto de o mar");
}

#[test]
fn offsets_slice_a_json_string_with_a_bom_and_a_nul() {
    let service = Service::start("");
    for count in [1, 2000] {
        let text = format!("\u{feff}{}Fim", "Um\0 dia. ".repeat(count));
        let tagged = service.post("/v1/tag", JSON, json!({"text": text}).to_string()).json();
        assert_eq!(words(&tagged).last().unwrap()["end"], text.chars().count());
    }
}

#[test]
fn every_route_reads_every_encoding() {
    let service = Service::start("");
    let record = json!({"text": "A ação é “já”."}).to_string();
    for (path, kind, body) in [
        ("/v1/tag", PLAIN, "A ação é “já”."),
        ("/v1/tag", JSON, &record),
        ("/v1/check", JSON, &record),
        ("/v1/batch", LINES, &record),
        ("/v1/index", JSON, &record),
        ("/v1/index", LINES, &record),
    ] {
        let utf16: Vec<_> = body.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let legacy = encoding_rs::WINDOWS_1252.encode(body).0.into_owned();
        let mac = encoding_rs::MACINTOSH.encode(body).0.into_owned();
        let clean = service.post(path, kind, body).ok();
        for (bytes, charset) in [
            (format!("\u{feff}{body}").into_bytes(), ""),
            ([&[0xfe, 0xff], &utf16[..]].concat(), ""),
            (utf16, "; charset=UTF-16BE"),
            (legacy.clone(), ""),
            (legacy.clone(), "; charset=\"ISO-8859-1\""),
            (mac, "; charset=macintosh"),
        ] {
            assert_eq!(service.post(path, &format!("{kind}{charset}"), bytes).ok(), clean, "{path} {kind}{charset}");
        }
        assert!(service.post(path, &format!("{kind}; charset=utf-8"), legacy).body.contains("encoding"));
        service.post(path, &format!("{kind}; charset=none"), body).failed(415, "unknown encoding");
        service.post(path, kind, b"PK\x03\x04\0\0\0\0\xff").failed(400, "binary");
    }
    let process = |data| service.post("/process", "Accept: */*", format!("tokenizer&tagger&data={data}")).ok();
    assert_eq!(process("A+a%E7%E3o"), process("A+a%C3%A7%C3%A3o"));
}

#[test]
fn errors_name_their_cause() {
    let service = Service::start("");
    let late_fault = json!({"input": "conllu", "text": "1\tmar\t_\t_\t_\t_\t_\t_\t_\t_\n\n".repeat(5000) + "x\n"});
    for (body, part) in [
        ("Gosto do mar.", "text/plain"),
        ("{}", "either"),
        (r#"{"text": 1}"#, "string"),
        (r#"{"txt": "a"}"#, "unknown field"),
        (r#"{"text": "a", "until": "x"}"#, "until"),
        (r#"{"text": "a", "nbest": 101}"#, "nbest"),
        (r#"{"sentences": [["a"], []]}"#, "sentence 2"),
        (&late_fault.to_string(), "text:10001"),
    ] {
        service.post("/v1/tag", JSON, body).failed(400, part);
    }
    service.post("/v1/tag?explain=true", JSON, r#"{"text": "a"}"#).failed(400, "query");
    service.post("/v1/tag", "Content-Type: image/png", "a").failed(415, "unsupported_media_type");
    service.post("/v1/tag", "Content-Encoding: br", "a").failed(415, "gzip");
    service.post("/v1/tag", "Content-Encoding: gzip", "this is not gzip").failed(400, "could not be read");
    service.get("/v1/tag").failed(405, "method_not_allowed");
    service.get("/v1/words/%FF").failed(400, "UTF-8");
    service.get("/v1/nothing").failed(404, "not_found");
}

#[test]
fn batch_keeps_order_and_fields_and_goes_past_bad_records() {
    let service = Service::start("--max-body 100");
    let large = json!({"a": {"b": "x".repeat(100)}});
    let records =
        [r#"{"n":123456789012345678901234567890,"a":{"b":"Olá."}}"#, "7", &large.to_string(), r#"{"a":{"b":"mar"}}"#];
    for body in [records.join("\r\n"), format!("[{}]", records.join(",\n"))] {
        let reply = service.post("/v1/batch?field=a.b", LINES, body);
        assert!(reply.body.starts_with("{\"n\":123456789012345678901234567890,"), "{reply:?}");
        let lines = reply.lines();
        assert_eq!((&lines[1]["line"], &lines[2]["error"]["code"]), (&json!(2), &json!("too_large")));
        assert_eq!(column(&lines[3], "lemma"), "mar");
    }
    let lines = service.post("/v1/batch", LINES, b"{\"text\":\"n\xe3o\"}\n{\"text\":\"n\xc3\xa3o\"}").lines();
    assert_eq!((&lines[0]["error"]["code"], column(&lines[1], "form")), (&json!("invalid_encoding"), "não".into()));
    assert_eq!(service.post("/v1/batch", LINES, "").ok(), "");
}

#[test]
fn a_long_record_is_sent_in_parts_that_join_up() {
    let (service, record) = (Service::start(""), json!({"text": "Gosto do mar. ".repeat(3000)}).to_string());
    let tagged = service.post("/v1/tag", JSON, &record).json();
    assert!(service.post("/v1/batch", LINES, &record).json()["sentences"] == tagged["sentences"]);
}

#[test]
fn index_takes_one_text_or_many() {
    let (service, text) = (Service::start(""), "Ele leu as informações.");
    let record = json!({"id": 7, "text": text});
    let terms = service.post("/v1/index", JSON, format!("{record:#}")).json()["terms"].clone();
    assert_eq!((&terms[0]["term"], &terms[2]["term"]), (&json!("ler"), &json!("informacao")));
    assert_eq!(service.post("/v1/index", PLAIN, text).json()["terms"], terms);
    for (kind, body) in [(JSON, format!("[{record},{record}]")), (LINES, format!("{record}\n{record}"))] {
        assert_eq!(service.post("/v1/index", kind, &body).lines()[1]["terms"], terms);
        assert_eq!(service.post("/v1/index?format=descriptors", kind, &body).lines()[2]["collection"]["documents"], 2);
        let bulk = service.post("/v1/index?format=bulk&index=docs", kind, &body).lines();
        assert_eq!(bulk[2], json!({"index": {"_index": "docs", "_id": "7"}}));
    }
    let found = service.post("/v1/index", JSON, json!({"text": text, "format": "descriptors"}).to_string()).json();
    assert_eq!(found["descriptors"][0]["descriptor"], "informação");
    service.post("/v1/index", JSON, r#"{"text": "a",}"#).failed(400, "trailing comma");
    service.post("/v1/index", JSON, "{}").failed(400, "missing_field");
}

#[test]
fn the_pack_can_be_looked_up() {
    let folder = crate::support::tiny();
    let service = Service::start_in(folder.path(), "--pack .");
    assert_eq!(service.get("/v1/words/canto").json()["readings"].as_array().unwrap().len(), 2);
    assert_eq!(service.get("/v1/words/p%C3%A9").json()["guessed"], false);
    assert_eq!(service.get("/v1/words/do").json()["parts"][0]["readings"][0]["upos"], "ADP");
    assert_eq!(service.get("/v1/tagset").json()["features"]["Gender"], json!(["Masc"]));
    assert_eq!(service.get("/v1/rules?id=article-verb").json()["rules"][0]["source"], "never [DET] [VRB]");
    assert_eq!(service.get("/v1/rules?stage=word").json(), json!({"rules": []}));
}

#[test]
fn the_check_route_answers_as_the_command_does() {
    let (service, text) = (Service::start(""), "😀 Vi os menino.\n\nMe disseram isso.");
    let command: serde_json::Value =
        serde_json::from_str(&crate::support::linga("check --format json", text).out).unwrap();
    assert_eq!(service.post("/v1/check", PLAIN, text).json(), command);
    let european = service.post("/v1/check", JSON, json!({"text": text, "lang": "pt-PT"}).to_string()).json();
    assert_eq!(european["matches"][1]["suggestions"], json!(["Disseram-me"]));
    service.post("/v1/check?lang=en", PLAIN, text).failed(400, "language code");
    service.post("/v1/check", JSON, "{}").failed(400, "text");
}

#[test]
fn markup_is_read_when_it_is_declared_and_warned_of_when_not() {
    let (service, page) = (Service::start(""), "<p>Vi <b>os</b> menino&hellip;</p>");
    let record = json!({"text": page}).to_string();
    for (route, kind, body, args) in [
        ("tag", PLAIN, page, "tag --format json"),
        ("check", PLAIN, page, "check --format json"),
        ("batch", LINES, &record, "batch"),
        ("index", LINES, &record, "index"),
    ] {
        let reply = service.post(&format!("/v1/{route}?input=html"), kind, body);
        assert_eq!(reply.header("linga-warning"), None);
        assert_eq!(reply.ok(), linga(&format!("{args} --input html"), body).out);
        let undeclared = service.post(&format!("/v1/{route}"), kind, body);
        assert!(undeclared.header("linga-warning").is_some_and(|warning| warning.contains("input=html")), "{route}");
    }
    let own = service.post("/v1/index", JSON, r#"{"text": "mar", "input": [1]}"#).json();
    assert_eq!(own["terms"][0]["term"], "mar");
}

#[test]
fn markdown_xml_and_vrt_are_as_in_the_command() {
    let service = Service::start("");
    for (input, body) in [("markdown", "# Um\n\nO *mar*."), ("xml", "<TEI><teiHeader>x</teiHeader><p>O mar.</p></TEI>")]
    {
        let reply = service.post(&format!("/v1/tag?input={input}&format=vrt"), PLAIN, body);
        assert_eq!(reply.ok(), linga(&format!("tag --input {input} --format vrt"), body).ok());
        let record = serde_json::json!({"text": body}).to_string() + "\n";
        for route in ["batch", "index"] {
            let reply = service.post(&format!("/v1/{route}?input={input}"), LINES, &record);
            assert_eq!(reply.ok(), linga(&format!("{route} --input {input}"), &record).ok());
        }
    }
    let cut = service.post("/v1/tag?input=xml", PLAIN, "<p>O mar.");
    assert!(cut.header("linga-warning").is_some_and(|warning| warning.contains("cut short")));
}
