//! What other people's clients send, and count on.

use std::io::Write;

use flate2::write::GzEncoder;
use serde_json::{Value, json};

use super::{JSON, LINES, PLAIN, Service};
use crate::support::column;

const FORM: &str = "Content-Type: application/x-www-form-urlencoded";

fn form(fields: &[(&str, &str)]) -> String {
    serde_urlencoded::to_string(fields).unwrap()
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_bytes()).and_then(|()| encoder.finish()).unwrap()
}

/// The rows of UDPipe's result.
fn process(service: &Service, fields: &[(&str, &str)]) -> Vec<Vec<String>> {
    let reply = service.post("/process", FORM, form(fields)).json();
    let rows = reply["result"].as_str().unwrap().lines().filter(|line| line.contains('\t'));
    rows.map(|row| row.split('\t').map(Into::into).collect()).collect()
}

/// LanguageTool's reply. Later fields outrank the default language.
fn check(service: &Service, text: &str, fields: &[(&str, &str)]) -> Value {
    service.post("/v2/check", FORM, form(&[&[("language", "pt"), ("text", text)], fields].concat())).json()
}

fn rules(reply: &Value) -> Vec<&str> {
    reply["matches"].as_array().unwrap().iter().map(|found| found["rule"]["id"].as_str().unwrap()).collect()
}

#[test]
fn every_member_of_a_compressed_body_is_read() {
    let (service, parts) = (Service::start(""), ["{\"text\":\"mar\"}\n{\"te", "", "xt\":\"rio\"}\n"]);
    let (gzipped, zstd) =
        (parts.map(gzip).concat(), parts.map(|part| zstd::encode_all(part.as_bytes(), 0).unwrap()).concat());
    for (coding, body) in [("gzip", &gzipped), ("GZIP", &gzipped), ("x-gzip", &gzipped), ("Zstd", &zstd)] {
        let header = format!("Content-Encoding: {coding}");
        let lines = service.ask("POST /v1/batch", &[LINES, &header], body).lines();
        assert_eq!(lines.iter().map(|line| column(line, "form")).collect::<Vec<_>>(), ["mar", "rio"]);
        assert!(service.ask("POST /v1/tag", &[PLAIN, &header], body).ok().contains("\"rio\""));
        for damaged in [&body[..body.len() - 3], &[body, &b"left over"[..]].concat()] {
            assert!(service.ask("POST /v1/batch", &[LINES, &header], damaged).body.contains("could not be read"));
        }
        assert_eq!(service.ask("POST /v1/batch", &[LINES, &header], "").ok(), "");
    }
}

#[test]
fn tables_and_arrays_under_a_key_are_streamed_too() {
    let service = Service::start("");
    for (route, added) in [("/v1/batch", "sentences"), ("/v1/index", "terms")] {
        let expected = service.post(route, JSON, r#"{"text": "Bom, gostei.", "nota": NaN}"#).json()[added].clone();
        let table =
            service.post(&format!("{route}?field=texto"), "Content-Type: text/csv", "id;texto\n1;\"Bom, gostei.\"");
        let array = service.post(&format!("{route}?records=a"), JSON, r#"{"a": [{"text": "Bom, gostei."}]}"#);
        assert!(expected.is_array() && table.json()[added] == expected && array.json()[added] == expected);
        service.post(route, "Content-Type: text/csv", "id;texto\n1;a").failed(400, "no column");
    }
}

#[test]
fn udpipe_gives_a_contraction_among_given_tokens_one_row() {
    let service = Service::start("");
    for (input, data) in [("horizontal", "Gosto do mar e da praia"), ("vertical", "Gosto\ndo\nmar\ne\nda\npraia")] {
        let rows = process(&service, &[("input", input), ("tagger", ""), ("data", data)]);
        assert_eq!(rows.len(), 6);
        assert_eq!([&rows[1][1..4], &rows[4][1..4]], [["do", "de+o", "ADP"], ["da", "de+a", "ADP"]]);
    }
}

#[test]
fn udpipe_takes_none_for_off() {
    let service = Service::start("");
    let upos = |tagger| {
        process(&service, &[("tokenizer", ""), ("tagger", tagger), ("parser", "none"), ("data", "O mar")])[1][3].clone()
    };
    assert_eq!([upos(""), upos("none")], ["NOUN", "_"]);
}

#[test]
fn udpipes_notes_on_spaces_rebuild_the_text() {
    let service = Service::start("");
    let text = " Gosto  do\tmar.\r\n\r\n  É azul, sim.\n";
    let notes = |tokenizer| {
        process(&service, &[("tokenizer", tokenizer), ("data", text)])
            .into_iter()
            .map(|row| row[9].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(notes("")[..2], [r"SpacesAfter=\s\s|SpacesBefore=\s", r"SpacesAfter=\t"]);
    assert!(notes("normalized_spaces").iter().all(|note| !note.contains("Spaces")));
    for text in [format!("{text}Fim"), text.repeat(3000)] {
        let (mut rebuilt, mut inside) = (String::new(), 0);
        for row in process(&service, &[("tokenizer", ""), ("data", &text)]) {
            if inside > 0 {
                inside -= 1;
                continue;
            }
            inside = if row[0].contains('-') { 2 } else { 0 };
            let note = |name| row[9].split('|').find_map(|note| note.strip_prefix(name));
            let after = note("SpacesAfter=").or(note("SpaceAfter=No")).unwrap_or(" ");
            rebuilt.extend([note("SpacesBefore=").unwrap_or(""), &row[1], after]);
        }
        assert!(rebuilt.replace(r"\s", " ").replace(r"\t", "\t").replace(r"\r", "\r").replace(r"\n", "\n") == text);
    }
}

#[test]
fn languagetool_takes_the_key_as_a_field() {
    let service = Service::start("--api-key segredo");
    assert_eq!(rules(&check(&service, "Vi os menino.", &[("username", "a"), ("apiKey", "segredo")])).len(), 1);
    assert_eq!(service.ask("POST /v2/check", &[FORM, "X-API-Key: segredo"], "language=pt&text=a").status, 200);
    for body in ["language=pt&text=a", "language=pt&text=a&apiKey=segred", "language=pt&text=a&apiKey=", "text=%00%01"]
    {
        service.post("/v2/check", FORM, body).failed(401, "unauthorized");
    }
    service.get("/v2/check?language=pt&text=a").failed(401, "unauthorized");
    service.post("/process", FORM, "data=a&tokenizer&apiKey=segredo").failed(401, "unauthorized");
}

#[test]
fn languagetool_leaves_foreign_text_alone_under_auto() {
    let service = Service::start("");
    let auto = [("language", "auto"), ("enabledCategories", "TYPOS")];
    for (text, code) in [
        ("Tengo dos casas.", "es"),
        ("Compraron dos camisas para mi hermano.", "es"),
        ("I do as the others do.", "en"),
        ("Nous avons deux maisons.", "fr"),
        ("Nina nyumba mbili kubwa.", "zz"),
    ] {
        let reply = check(&service, text, &auto);
        assert!(rules(&reply).is_empty(), "{reply}");
        assert_eq!(reply["language"]["detectedLanguage"]["code"], code);
    }
    assert!(!rules(&check(&service, "Tengo dos casas.", &[])).is_empty());
    for text in ["Vi os menino.", "Gosto dos casa.", "A caza caiu.", "Ele viu The Lord of the Rings com os menino."] {
        assert!(!rules(&check(&service, text, &auto)).is_empty(), "{text}");
    }
    let mixed = check(&service, "Ontem eu não vi os menino na rua. Tengo dos casas.", &auto);
    assert_eq!((rules(&mixed).len(), &mixed["language"]["code"]), (1, &json!("pt")));
}

#[test]
fn languagetool_knows_its_modes_categories_and_offsets() {
    let (service, text) = (Service::start(""), "Vi os menino na informacao.");
    assert!(rules(&check(&service, text, &[("mode", "textLevelOnly")])).is_empty());
    let grammar = check(&service, text, &[("mode", "allButTextLevelOnly")]);
    assert_eq!(rules(&grammar).len(), 1);
    let only = |category| check(&service, text, &[("enabledCategories", category), ("enabledOnly", "true")]);
    assert_eq!(rules(&only("TYPOS")), ["spelling.unknown-word"]);
    assert_eq!(rules(&only("GRAMMAR")), rules(&grammar));
    assert_eq!(check(&service, &format!("\u{feff}{text}"), &[])["matches"][0]["offset"], 4);
}
