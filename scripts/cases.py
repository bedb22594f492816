#!/usr/bin/env python3
"""Runs a linga binary on tagging cases and prints those that fail.

usage: scripts/cases.py LINGA CASES.jsonl

A case has `text`, the number of `sentences`, and `expect`: [form, lemma, UPOS] for the words that matter, in order.
A null is not checked. Every word's offsets must slice its token out of the text.
"""

import json
import subprocess
import sys
from typing import Any


def fault(linga: str, case: dict[str, Any]) -> str | None:
    text = case["text"]
    run = subprocess.run([linga, "tag", "--format", "json"], input=text.encode(), stdout=subprocess.PIPE, check=True)
    sentences = json.loads(run.stdout)["sentences"]
    if len(sentences) != case["sentences"]:
        return f"{len(sentences)} sentences, not {case['sentences']}"
    words = [word for sentence in sentences for word in sentence["words"]]
    for word in words:
        if text[word["start"] : word["end"]] != word.get("token", word["form"]):
            return f"the offsets of {word['form']!r} slice {text[word['start'] : word['end']]!r}"
    found = [(word["form"], word["lemma"], word["upos"]) for word in words]
    rest = iter(found)
    for wanted in case["expect"]:
        if not any(all(w in (None, f) for w, f in zip(wanted, word, strict=True)) for word in rest):
            return f"wanted {wanted}, found {[word for word in found if word[0] == wanted[0]]}"
    return None


def run_cases(linga: str, path: str) -> tuple[int, int]:
    with open(path, encoding="utf-8") as file:
        cases = [json.loads(line) for line in file]
    faults = [(case["kind"], why) for case in cases if (why := fault(linga, case))]
    for kind, why in faults:
        print(f"{kind}: {why}")
    return len(cases) - len(faults), len(faults)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    passed, failed = run_cases(sys.argv[1], sys.argv[2])
    print(f"{passed} passed, {failed} failed")
    sys.exit(failed > 0)
