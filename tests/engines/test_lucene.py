"""Runs the analyser that `--mapping` prints, and the queries that `--query` writes, in Debian's Lucene."""

import json
import os
import subprocess
from pathlib import Path

import pytest


def chain(mapping):
    """The analyser of the field, as arguments for Search.java."""
    analysis = mapping["settings"]["analysis"]
    analyzer = analysis["analyzer"][mapping["mappings"]["properties"]["terms"]["analyzer"]]
    tokenizer = analysis["tokenizer"][analyzer["tokenizer"]]
    yield f"{tokenizer['type']} {tokenizer['max_token_length']}"
    for step in (analysis["filter"][name] for name in analyzer["filter"]):
        settings = step["stopwords"] if step["type"] == "stop" else [step["preserve_original"], *step["patterns"]]
        yield " ".join(map(str, [step["type"], *settings]))


@pytest.fixture(scope="module")
def answers(index, documents, searches):
    """Each document's tokens, and then each search's hits."""
    lines = list(map(json.loads, index("--format bulk --positions", *documents).splitlines()))
    commands = [
        ("index", action["index"]["_id"], doc["terms"]) for action, doc in zip(lines[::2], lines[1::2], strict=True)
    ]
    for match, text, _ in searches:
        body = json.loads(index(f"--format bulk --positions --query --match {match}", {"text": text}))
        [(kind, fields)] = body["query"].items()
        commands.append((kind, fields["terms"].get("operator", "or"), fields["terms"]["query"]))
    jars = os.pathsep.join(map(str, Path("/usr/share/java").glob("lucene-*-8.*.jar")))
    java = ["java", "-cp", jars, Path(__file__).with_name("Search.java"), *chain(json.loads(index("--mapping")))]
    done = subprocess.run(java, input="\n".join(map("\t".join, commands)).encode(), stdout=subprocess.PIPE, check=True)
    return [line.split("\t") if line else [] for line in done.stdout.decode().splitlines()]


def test_stems_sit_on_their_lemmas_at_their_words_positions(answers, index, documents):
    terms = [json.loads(line)["terms"] for line in index("", *documents).splitlines()]
    expected = [[f"{term['position']} {term['term'].replace('|', '%7C')}" for term in found] for found in terms]
    assert answers[: len(documents)] == expected
    assert answers[0][:2] == ["1 banco", "1 banco*"]


def test_queries_rank_and_find_phrases(answers, documents, searches):
    assert answers[len(documents) :] == [expected for _, _, expected in searches]
