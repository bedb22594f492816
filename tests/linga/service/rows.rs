//! `/v1/batch` with a row for each word, and the ids of `/v1/index`.

use super::{JSON, LINES, PLAIN, Service};
use crate::support::linga;

const CSV: &str = "Content-Type: text/csv";

#[test]
fn each_format_is_the_command_lines_whole_or_streamed() {
    let table = format!("SKU,title,body\n{}", "7,=Bom,Gosto do mar.\n".repeat(10));
    for service in [Service::start(""), Service::start("--max-body 100")] {
        for (format, kind) in [("csv", "text/csv"), ("tsv", "text/tab-"), ("conllu", "text/plain"), ("json", "appl")] {
            let reply =
                service.post(&format!("/v1/batch?format={format}&field=title&field=body&id_field=sku"), CSV, &table);
            assert!(reply.header("content-type").unwrap().starts_with(kind));
            let args = format!("batch --format {format} --field title --field body --id-field sku");
            assert_eq!(reply.ok(), linga(&args, &table).ok());
        }
        assert_eq!(
            service.post("/v1/batch?format=csv&columns=form,id&exact=true", CSV, "text\n=").ok(),
            "\"form\",\"id\"\n=,1\n"
        );
        service.post("/v1/batch?format=csv&columns=pos", CSV, "").failed(400, "upos");
    }
}

#[test]
fn bad_records_are_named_in_headers_or_a_column_or_fail_the_stream() {
    let records = "{\"text\":\"mar\"}\n{\"id\":9}\n{\"text\":\"sol\"}\n";
    let service = Service::start("--max-body 100");
    let reply = service.post("/v1/batch?format=csv&columns=id,form", LINES, records);
    assert_eq!(reply.header("linga-rejected-records"), Some("2=missing_field"));
    assert_eq!(reply.ok(), "\"id\",\"form\"\n1,mar\n3,sol\n");
    assert!(service.post("/v1/batch?format=csv&columns=id,error", LINES, records).ok().contains("\n9,\"missing_field"));
    service.post("/v1/batch?format=csv", LINES, records.repeat(3)).failed(400, "line 2");
}

#[test]
fn a_query_for_an_engine_has_a_limit() {
    let (service, route) = (Service::start(""), "/v1/index?format=tsvector&query=true");
    service.post(route, PLAIN, format!("mar{}", " ".repeat(40_000))).failed(400, "too_large");
    assert!(service.post(route, PLAIN, format!("mar{}", " ".repeat(30_000))).ok().contains("'mar'"));
}

#[test]
fn index_loses_no_id_and_no_row() {
    let service = Service::start("");
    let reply = service.post("/v1/index?format=tsvector", CSV, "ID,Text\n6,a\0b\n7,Bom dia.\n");
    assert_eq!(reply.header("linga-rejected-records"), Some("1=invalid_encoding"));
    assert!(reply.ok().starts_with("7\t"));
    for (kind, body) in [(CSV, "ID,Text\n7,mar\n"), (LINES, "{\"text\":\"mar\"}"), (JSON, "{\"text\":\"mar\"}")] {
        service.post("/v1/index?format=bulk&id_field=sku", kind, body).failed(400, "\"sku\"");
    }
}
