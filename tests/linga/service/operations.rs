//! The key, CORS, logs and signals.

use std::io::Write;

use super::{JSON, PLAIN, Service};
use crate::support::{column, linga, tiny};

#[test]
fn the_key_guards_all_but_the_probes_and_the_page() {
    let service = Service::start("--api-key s3cret");
    for path in ["/v1/tagset", "/v1/words/mar", "/metrics", "/models", "/process?data="] {
        let status = |header| service.ask(&format!("GET {path}"), &[header], "").status;
        service.get(path).failed(401, "unauthorized");
        assert_eq!(["X-API-Key: s3cre", "Authorization: Basic s3cret"].map(status), [401; 2]);
        assert_eq!(["X-API-Key: s3cret", "Authorization: bearer s3cret"].map(status), [200; 2]);
    }
    service.post("/v1/tag", PLAIN, "mar").failed(401, "unauthorized");
    assert_eq!(["/", "/healthz", "/readyz", "/openapi.json"].map(|path| service.get(path).status), [200; 4]);
    linga("serve --listen 127.0.0.1:0 --api-key=", "").refused(&["API key"]);
}

#[test]
fn cors_is_off_unless_an_origin_is_named() {
    let allowed = |service: &Service, origin: &str| {
        let reply =
            service.ask("OPTIONS /v1/tag", &[&format!("Origin: {origin}"), "Access-Control-Request-Method: POST"], "");
        reply.header("access-control-allow-origin").map(String::from)
    };
    assert_eq!(allowed(&Service::start(""), "https://a.example"), None);
    let service = Service::start("--cors-origin https://a.example --api-key k");
    assert_eq!(allowed(&service, "https://a.example").as_deref(), Some("https://a.example"));
    assert_eq!(allowed(&service, "https://b.example"), None);
}

#[test]
fn logs_and_metrics_have_ids_and_routes_but_no_text() {
    let mut service = Service::start("");
    let reply = service.ask("GET /v1/words/segredo", &["X-Request-Id: abc-1"], "");
    assert_eq!(reply.header("x-request-id"), Some("abc-1"));
    let line = service.logged("request_id", "abc-1");
    assert!(line["route"] == "/v1/words/{word}" && line["status"] == 200 && !line.to_string().contains("segredo"));
    assert_eq!(
        service.ask("SEGREDO /segredo", &["X-Request-Id: <segredo>"], "").header("x-request-id").unwrap().len(),
        32
    );
    service.post("/v1/tag", JSON, r#"{"segredo": 1}"#).failed(400, "segredo");
    service.get("/process?tokenizer&data=segredo").ok();
    let metrics = service.get("/metrics").ok();
    assert!(metrics.contains("linga_http_requests_total{method=\"POST\",route=\"/v1/tag\",status=\"400\"} 1\n"));
    service.signal("TERM");
    assert!(service.child.wait().unwrap().success());
    let log: String = service.log.iter().map(|line| line.to_string()).collect();
    assert!(log.contains("/process") && !(log + &metrics).to_lowercase().contains("segredo"));
}

#[test]
fn sigterm_finishes_the_requests_in_flight() {
    let mut service = Service::start("--idle-timeout 600 --shutdown-timeout 600");
    let probe = format!("serve --probe --listen {}", service.address);
    assert_eq!(linga(&probe, "").status, 0);
    let (_idle, mut batch) = (service.connect(), service.open_batch());
    service.signal("TERM");
    service.logged("message", "stopping");
    assert_eq!(linga(&probe, "").status, 1);
    batch.get_mut().write_all(b"7").unwrap();
    assert!(std::io::read_to_string(batch).unwrap().contains("not_an_object"));
    assert!(service.child.wait().unwrap().success());
}

#[test]
fn sighup_reloads_and_keeps_the_old_files_if_the_new_are_broken() {
    let folder = tiny().with("own.tsv", "mar mar NOUN\n").with("own.rules", "").with("key", "one\n");
    let service =
        Service::start_in(folder.path(), "--pack . --dictionary own.tsv --rules own.rules --api-key-file key");
    let lemmas = |key| {
        let tag = |path| column(&service.post(path, key, r#"{"text": "mar"}"#).json(), "lemma");
        let job = service.post("/v1/batch", key, r#"{"text": "mar"}"#).json();
        [tag("/v1/tag"), column(&job, "lemma")]
    };
    assert_eq!(lemmas("X-API-Key: one"), ["mar"; 2]);
    let folder = folder.with("own.tsv", "mar oceano NOUN\n").with("key", "two\n");
    service.signal("HUP");
    service.logged("message", "reloaded");
    assert_eq!(lemmas("X-API-Key: two"), ["oceano"; 2]);
    let _folder = folder.with("own.tsv", "mar lago NOUN\n").with("own.rules", "nonsense\n");
    service.signal("HUP");
    assert!(service.logged("message", "reload failed")["error"].as_str().unwrap().contains("own.rules:1"));
    assert_eq!(lemmas("X-API-Key: two"), ["oceano"; 2]);
}
