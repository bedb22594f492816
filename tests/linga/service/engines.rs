//! `/v1/index`, for search engines.

use std::io::{Read, Write};

use super::{JSON, LINES, PLAIN, Service};

const GOOD: &str = "{\"id\":1,\"text\":\"mar\"}\n";

#[test]
fn stems_and_formats_are_options() {
    let service = Service::start("");
    assert_eq!(service.post("/v1/index?stems=family", PLAIN, "pagamento").json()["terms"][1]["term"], "pagar*");
    assert_eq!(service.post("/v1/index?format=tsvector", LINES, GOOD).ok(), "1\t'mar':1 'mar*':1\n");
    let query =
        r#"{"text": "mar de lama", "format": "tsvector", "query": true, "match": "phrase", "lemmas_only": true}"#;
    assert_eq!(service.post("/v1/index", JSON, query).ok(), "'mar' <2> 'lama'\n");
    assert_eq!(service.post("/v1/index?format=bulk&positions=true", PLAIN, "o mar").lines()[1]["terms"], "_ mar|mar*");
    service.post("/v1/index?stems=none", PLAIN, "mar").failed(400, "prefix, family");
}

#[test]
fn words_to_keep_are_an_option_and_an_empty_query_is_warned_of() {
    let service = Service::start("");
    let path = "/v1/index?format=tsvector&query=true&lemmas_only=true";
    assert_eq!(service.post(&format!("{path}&keep=n%C3%A3o,sem"), PLAIN, "sem sal").ok(), "'sem' | 'sal'\n");
    assert!(service.post(path, PLAIN, "sem").header("linga-warning").unwrap().contains("function words"));
    assert_eq!(
        service.post("/v1/index", JSON, r#"{"text": "sem", "keep": ["sem"]}"#).json()["terms"][0]["term"],
        "sem"
    );
    assert_eq!(service.post("/v1/index", JSON, r#"{"text": "sem", "keep": true}"#).json()["keep"], true);
    service.post("/v1/index?keep=a.txt", PLAIN, "mar").failed(400, "letters");
}

#[test]
fn a_bad_record_is_named_in_the_headers_and_not_among_bulk_lines() {
    let service = Service::start("");
    let good = service.post("/v1/index?format=bulk", LINES, GOOD.repeat(2));
    assert_eq!(good.header("linga-rejected"), Some("0"));
    let good = good.lines();
    for (kind, body) in [(LINES, format!("{GOOD}{{}}\n{GOOD}")), (JSON, format!("[{GOOD},{{}},{GOOD}]"))] {
        let reply = service.post("/v1/index?format=bulk", kind, body);
        assert_eq!(reply.header("linga-rejected"), Some("1"));
        assert_eq!(reply.header("linga-rejected-records"), Some("2=missing_field"));
        assert_eq!(reply.lines(), good);
    }
    service.post("/v1/index?format=bulk", LINES, "{}\n{}\n").failed(400, "line 1");
}

#[test]
fn a_bad_record_fails_a_stream_of_bulk_lines() {
    let service = Service::start("");
    let mut stream = service.connect();
    let head =
        format!("POST /v1/index?format=bulk HTTP/1.1\r\nHost: linga\r\n{LINES}\r\nTransfer-Encoding: chunked\r\n");
    write!(stream, "{head}\r\n{:x}\r\n{GOOD}\r\n", GOOD.len()).unwrap();
    let mut reply = Vec::new();
    while !reply.ends_with(b"mar*\"}\n") {
        reply.push(0);
        stream.read_exact(reply.last_chunk_mut::<1>().unwrap()).unwrap();
    }
    stream.write_all(b"3\r\n{}\n\r\n0\r\n\r\n").unwrap();
    // The end may come as a reset.
    let _ = stream.read_to_end(&mut reply);
    let reply = String::from_utf8(reply).unwrap();
    assert!(!reply.contains("error") && !reply.ends_with("0\r\n\r\n"), "{reply}");
    service.logged("error", "missing_field");
}
