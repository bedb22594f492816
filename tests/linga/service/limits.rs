//! Limits, and clients that are slow or leave.

use std::io::{Read, Write};
use std::time::Duration;

use serde_json::{Value, json};

use super::{JSON, LINES, PLAIN, Reply, Service};

#[test]
fn size_and_nesting_are_limited() {
    let service = Service::start("--max-body 100000 --max-depth 3");
    assert_eq!(service.post("/v1/tag", PLAIN, " ".repeat(100_000)).status, 200);
    Reply::read(service.begin("POST /v1/tag", &[PLAIN], 100_001)).failed(413, "100000 bytes");
    // The client gets its answer even though it was still sending.
    service.post("/v1/tag", PLAIN, vec![b'a'; 20_000_000]).failed(413, "too_large");
    let deep = r#"{"text": "a", "sentences": [[["[[[["]]]}"#;
    service.post("/v1/tag", JSON, deep).failed(413, "nested");
    service.post("/v1/index", JSON, deep).failed(413, "nests");
    assert_eq!(service.post("/v1/tag", JSON, r#"{"text": "\"[[[[["}"#).status, 200);
    service.post("/v1/tag", JSON, json!({"sentences": [vec!["mar"; 15_000]]}).to_string()).failed(413, "sentence");
}

#[test]
fn past_the_jobs_comes_503_while_small_requests_go_on() {
    let (service, long) = (Service::start("--max-jobs 1 --threads 1 --idle-timeout 600"), "mar ".repeat(500));
    let batch = service.open_batch();
    let refused = service.post("/v1/tag", PLAIN, &long);
    refused.failed(503, "busy");
    assert_eq!(refused.header("retry-after"), Some("1"));
    service.get("/readyz").failed(503, "busy");
    assert_eq!((service.get("/healthz").status, service.post("/v1/tag", PLAIN, "mar").status), (200, 200));
    drop(batch);
    service.logged("route", "/v1/batch");
    assert!((0..1000).any(|_| service.get("/readyz").status == 200));
    assert_eq!(service.post("/v1/tag", PLAIN, &long).status, 200);
}

#[test]
fn bodies_share_one_limit_on_memory() {
    let service = Service::start("--max-body 100000 --max-held 100000 --idle-timeout 600");
    let mut waiting = [(); 2].map(|()| service.begin("POST /v1/tag", &[PLAIN], 100_000));
    waiting.iter_mut().for_each(|stream| stream.write_all(&[b' '; 99_999]).unwrap());
    assert_eq!(service.logged("route", "/v1/tag")["error"], "busy");
    assert_eq!(service.post("/v1/tag", PLAIN, "mar").status, 200);
}

#[test]
fn connections_are_limited() {
    let service = Service::start("--max-connections 1 --idle-timeout 600");
    let _batch = service.open_batch();
    service.get("/healthz").failed(503, "busy");
}

#[test]
fn slow_clients_are_cut_off() {
    let service = Service::start("--idle-timeout 1");
    let (mut silent, stalled) = (service.connect(), service.begin("POST /v1/tag", &[PLAIN], 10));
    silent.write_all(b"POST /v1/tag HTTP/1.1\r\nHost:").unwrap();
    let last: Value = serde_json::from_reader(service.open_batch()).unwrap();
    assert_eq!(last["error"]["code"], "slow_client");
    Reply::read(stalled).failed(408, "slow_client");
    assert_eq!(silent.read(&mut [0]).unwrap(), 0);
}

#[test]
fn a_request_has_a_deadline() {
    let service = Service::start("--timeout 0.3 --idle-timeout 600");
    for path in ["POST /v1/tag", "POST /v1/batch"] {
        Reply::read(service.begin(path, &[PLAIN], 10)).failed(408, "slow_client");
    }
    // The reply is far more than the sockets hold, and it is never read.
    let text = "Gosto do mar. ".repeat(100_000);
    let mut unread = service.begin("POST /v1/tag?explain=true", &[PLAIN], text.len());
    unread.write_all(text.as_bytes()).unwrap();
    assert_eq!(service.logged("error", "timeout")["route"], "/v1/tag");
}

#[test]
fn work_stops_when_its_client_leaves_or_stops_reading() {
    let service = Service::start("--threads 1 --idle-timeout 2 --timeout 600");
    let record = json!({"text": "Gosto do mar. ".repeat(200_000)}).to_string();
    for leaves in [true, false] {
        let mut stream = service.begin("POST /v1/batch?explain=true", &[LINES], record.len());
        stream.write_all(record.as_bytes()).unwrap();
        stream.read_exact(&mut [0; 100]).unwrap();
        // The only core is shared with the batch.
        assert_eq!((service.get("/healthz").status, service.post("/v1/tag?nbest=1", PLAIN, "mar").status), (200, 200));
        let _kept = Some(stream).filter(|_| !leaves);
        assert_eq!(service.logged("route", "/v1/batch")["error"], "client_left");
    }
}

/// zstd for 2 GB of spaces: each block says that a space comes 128 KiB times.
fn blanks() -> Vec<u8> {
    let block = |is_last: bool| [0x02 | u8::from(is_last), 0x00, 0x10, b' '];
    [&[0x28, 0xb5, 0x2f, 0xfd, 0x00, 0x58][..], &block(false).repeat(15_000), &block(true)].concat()
}

#[test]
fn a_stream_with_no_record_stops_when_its_time_is_up_or_its_client_leaves() {
    for (timeout, error) in [("0.1", "timeout"), ("600", "client_left")] {
        let (service, body) = (Service::start(&format!("--timeout {timeout}")), blanks());
        let mut stream = service.begin("POST /v1/batch", &[LINES, "Content-Encoding: zstd"], body.len());
        stream.write_all(&body).unwrap();
        let received = || {
            let metrics = service.get("/metrics").ok();
            metrics
                .lines()
                .find_map(|line| line.strip_prefix("linga_received_bytes_total ")?.parse::<u64>().ok())
                .unwrap()
        };
        while received() == 0 {}
        let _kept = Some(stream).filter(|_| error == "timeout");
        // A request is logged only once its job has ended.
        assert_eq!(service.logged("route", "/v1/batch")["error"], error);
        assert!(received() < 15_000 << 17);
    }
}

#[test]
fn a_check_stops_when_its_time_is_up() {
    let service = Service::start("--timeout 0.5");
    let word = |n: u32| (0..12).map(|at| char::from(b'b' + (n >> at & 15) as u8)).collect::<String>() + " ";
    let text: String = (0..50_000).map(word).collect();
    service.post("/v1/check?spelling=true", PLAIN, text).failed(503, "timeout");
    assert_eq!(service.logged("route", "/v1/check")["error"], "timeout");
}

#[test]
fn large_requests_wait_for_each_other_while_small_ones_go_on() {
    let service = Service::start("--max-body 40000000 --max-working 1 --idle-timeout 600");
    let padded = format!("{{\"text\":\"mar\"{}}}", " ".repeat(300_000));
    // This record never ends, so it keeps the whole share.
    let mut endless = service.begin("POST /v1/batch", &[LINES], 100_000_000);
    endless.write_all(format!("{{\"text\":\"{}", " ".repeat(1_000_000)).as_bytes()).unwrap();
    let waits = |_| {
        let mut stream = service.begin("POST /v1/index", &[JSON], padded.len());
        stream.write_all(padded.as_bytes()).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(2))).unwrap();
        stream.peek(&mut [0]).is_err().then_some(stream)
    };
    let waiting = (0..100).find_map(waits).unwrap();
    assert_eq!(service.post("/v1/tag", PLAIN, "mar ".repeat(500)).status, 200);
    drop(endless);
    waiting.set_read_timeout(Some(super::PATIENCE)).unwrap();
    assert_eq!(Reply::read(waiting).status, 200);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_is_given_back_when_idle() {
    let service = Service::start("--max-body 50000000");
    let kibibytes = |field: &str| {
        let status = std::fs::read_to_string(format!("/proc/{}/status", service.child.id())).unwrap();
        status.split(field).nth(1).unwrap().split_whitespace().next().unwrap().parse::<usize>().unwrap()
    };
    let before = kibibytes("RssAnon:");
    service.post("/v1/check", PLAIN, vec![0; 49_000_000]).failed(400, "binary");
    assert!(kibibytes("VmHWM:") > before + 45_000);
    let is_back = |_| {
        std::thread::sleep(Duration::from_millis(100));
        kibibytes("RssAnon:") < before + 15_000
    };
    assert!((0..1000).any(is_back), "{} KiB", kibibytes("RssAnon:"));
}
