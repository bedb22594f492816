"""What only OpenSearch needs."""

import json
import subprocess
from pathlib import Path

import pytest
from engines import LINGA, TESTS, OpenSearch, Record, index, lines_of, load, recipe
from test_search import DOCUMENTS

HEADING = "Elasticsearch and OpenSearch"


def test_stems_sit_on_their_lemmas_at_their_words_positions(opensearch: OpenSearch) -> None:
    name = load(opensearch, DOCUMENTS)
    for line in map(json.loads, index("", DOCUMENTS).splitlines()):
        asked = json.dumps({"docs": [{"_id": line["id"], "fields": ["terms"]}]})
        vectors = opensearch.request("POST", f"/{name}/_mtermvectors", asked)["docs"][0]["term_vectors"]
        terms = vectors.get("terms", {"terms": {}})["terms"]
        filed = {(term, token["position"]) for term in terms for token in terms[term]["tokens"] if term[0] != "_"}
        assert filed == {(term["term"].replace("|", "%7C"), term["position"]) for term in line["terms"]}


def test_an_index_of_the_first_release_answers_new_queries(opensearch: OpenSearch) -> None:
    mapping = json.dumps({"mappings": {"properties": {"terms": {"type": "text", "analyzer": "whitespace"}}}})
    name = opensearch.load((TESTS / "released/indexes/b6e1ea8.ndjson").read_text(encoding="utf-8"), mapping)
    words = [(word, record["id"]) for record in DOCUMENTS for word in record["text"].split() if len(word) > 7]
    lines = index("--format bulk --query", ({"text": word} for word, _ in words)).splitlines()[1::2]
    queries = [json.dumps({"query": {"match": {"terms": json.loads(line)["terms"]}}}) for line in lines]
    found = zip(words, opensearch.search(name, queries), strict=True)
    assert len(words) > 20 and [word for (word, source), ids in found if source not in ids] == []


def test_a_column_may_change_its_looks(opensearch: OpenSearch) -> None:
    values = [("2024-01-05", 1), ("", ""), ("ontem", "muitos")]
    name = load(opensearch, [{"text": "mar", "day": day, "count": count} for day, count in values])
    assert opensearch.request("GET", f"/{name}/_count")["count"] == len(values)


ODD_KEYS = [
    *(f'"{key}": 1' for key in ["", " ", ".", ".a", "a.", "a..b", "a. .b", "a.b", "N.º", "terms.a", "text.a", "_a"]),
    *(f'"{key}": 1' for key in ["_primary_term", "_seq_no", "_routing", "_nested_path", "_id.a", "_source.a"]),
    '"a": 1, "a": 2',
    '"a": {"b": 1, "b": 2}',
    '"a": {"": 1}',
    '"a": {" ": 1}',
    '"a": [{"b": 1}, {"b": 2}]',
    '"a": [{"b": 1}, 2]',
    '"a": {"_index": 1}',
    '"N": "1", "N.º": "2"',
    '"N.º": "2", "N": "1"',
    '"N": null, "N.º": "2"',
    '"a": {"b": 1}, "a.c": 2',
    '"a": {"b": "x"}, "a.b.c": 2',
]


def test_linga_rejects_the_keys_that_the_engine_refuses(opensearch: OpenSearch) -> None:
    differences = []
    for keys in ODD_KEYS:
        record = f'{{"text": "mar", {keys}'
        done = subprocess.run([LINGA, "index", "--format", "bulk"], input=f"{record}}}".encode(), capture_output=True)
        lines = f'{{"index": {{}}}}\n{record}, "terms": "mar"}}\n'
        reply = opensearch.request("POST", f"/{opensearch.create('{}')}/_bulk", lines)
        if reply["errors"] != (done.returncode != 0):
            differences.append((keys, reply["errors"]))
    assert differences == []


def run_recipe(opensearch: OpenSearch, folder: Path, records: list[Record]) -> subprocess.CompletedProcess[str]:
    opensearch.request("DELETE", "/docs")
    Path(folder, "docs.jsonl").write_text(lines_of(records))
    return recipe(HEADING, folder, {"ES": opensearch.url})


def test_the_recipe_loads_more_than_a_request_may_hold(opensearch: OpenSearch, tmp_path: Path) -> None:
    padded = [{"text": "O mar.", "padding": "." * 100_000} for _ in range(120)]
    done = run_recipe(opensearch, tmp_path, padded + DOCUMENTS)
    assert done.returncode == 0 and done.stdout.split()[-1] == "phrase", done
    assert opensearch.request("GET", "/docs/_count")["count"] == len(padded + DOCUMENTS)


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([{"text": "", "a": {"b": 1}}, {"text": "", "a": "c"}], "mapper_parsing_exception"),
        ([{"text": "", "padding": "." * 9_000_000}], "curl"),
        ([{"text": ""}, {}], "missing_field"),
    ],
    ids=["a refused document", "a refused request", "a rejected record"],
)
def test_the_recipe_fails_loudly(opensearch: OpenSearch, tmp_path: Path, records: list[Record], message: str) -> None:
    done = run_recipe(opensearch, tmp_path, records)
    assert done.returncode != 0 and message in done.stderr, done
