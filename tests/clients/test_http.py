"""The OpenAPI document, compression, streams and metrics, with common clients."""

import gzip
import json
import subprocess

import requests
from prometheus_client.openmetrics.parser import text_string_to_metric_families

CHECKS = ["not_a_server_error", "status_code_conformance", "content_type_conformance", "response_schema_conformance"]


def test_schemathesis_finds_no_fault(server, tmp_path):
    command = ["schemathesis", "run", f"{server}/openapi.json", "--seed=1"]
    options = ["--max-examples=40", "--checks=" + ",".join(CHECKS)]
    phases = ["--phases=examples,coverage,fuzzing"]
    run = subprocess.run(command + options + phases, cwd=tmp_path, check=False)
    assert run.returncode == 0


def test_the_document_names_every_field_of_a_word(server):
    schemas = requests.get(f"{server}/openapi.json").json()["components"]["schemas"]
    found = set()
    for options in [{"explain": True}, {"until": "lookup"}]:
        request = {"text": "A era do canto passou pelo mar que vi.", **options}
        tagged = requests.post(f"{server}/v1/tag", json=request).json()
        found.update(*tagged["sentences"][0]["words"])
    assert found == set(schemas["Word"]["properties"])


def test_the_size_limit_counts_decompressed_bytes(server):
    def post(text):
        headers = {"Content-Type": "text/plain", "Content-Encoding": "gzip"}
        return requests.post(f"{server}/v1/tag", gzip.compress(text), headers=headers)

    assert post(b"Gosto do mar.").json()["sentences"][0]["end"] == 13
    assert post(b" " * 10_000_001).status_code == 413


def test_a_client_may_send_a_whole_batch_before_it_reads(server):
    records = ({"id": n, "text": "Olá.", "pad": "x" * 4000} for n in range(2000))
    body = (json.dumps(record).encode() + b"\n" for record in records)
    reply = requests.post(f"{server}/v1/batch", body)
    assert [json.loads(line)["id"] for line in reply.iter_lines()] == list(range(2000))


def test_prometheus_can_read_the_metrics(server):
    requests.get(f"{server}/healthz")
    text = requests.get(f"{server}/metrics").text
    kinds = {found.name: found.type for found in text_string_to_metric_families(text)}
    assert kinds["linga_http_requests"] == "counter"
    assert kinds["linga_http_request_duration_seconds"] == "histogram"
