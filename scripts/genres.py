#!/usr/bin/env python3
"""Errors of a linga binary on a partly labelled treebank, for each thousand words.

usage: scripts/genres.py LINGA TREEBANK [confidence] [options for `linga tag`...]

A label of `_` is not checked. Lemmas are compared in lower case. `verbs` counts, for each thousand labelled finite
verbs, those with a wrong mood, tense, person or number; a missing tense passes, since Bosque often leaves it out.
With `confidence`, it prints for each band of that: its words, their mean confidence, and the percentage with no error.
"""

import json
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from statistics import mean
from typing import Any

BANDS = (0.99, 0.97, 0.9, 0.7, 0.5, 0)


def rows(conllu: str) -> list[list[str]]:
    return [line.split("\t") for line in conllu.split("\n") if line.split("\t")[0].isdigit()]


def blank(line: str) -> str:
    row = line.split("\t")
    return "\t".join(row[:2] + ["_"] * 7 + row[9:]) if len(row) == 10 else line


def tag(linga: str, treebank: str, options: Sequence[str]) -> list[dict[str, Any]]:
    command = [linga, "tag", "--input", "conllu", "--format", "json", *options]
    text = "\n".join(map(blank, treebank.split("\n")))
    tagged = json.loads(subprocess.check_output(command, input=text, encoding="utf-8"))
    return [word for sentence in tagged["sentences"] for word in sentence["words"]]


def verdicts(right: list[str], found: dict[str, Any]) -> dict[str, bool]:
    """For each kind of label that the word has, whether linga agrees."""
    feats = {f"{name}={value}" for name, value in found["feats"].items()}
    wanted = {pair for pair in right[5].split("|") if "Tense" in found["feats"] or not pair.startswith("Tense=")}
    kinds = (
        ("UPOS", right[3], found["upos"] == right[3]),
        ("lemmas", right[2], found["lemma"].lower() == right[2].lower()),
        ("verbs", right[5], wanted <= feats),
    )
    return {name: is_right for name, label, is_right in kinds if label != "_"}


def errors(linga: str, treebank: str, options: Sequence[str] = ()) -> dict[str, float]:
    wrong: Counter[str] = Counter()
    asked: Counter[str] = Counter()
    for right, found in zip(rows(treebank), tag(linga, treebank, options), strict=True):
        for name, is_right in verdicts(right, found).items():
            asked[name] += 1
            wrong[name] += not is_right
    return {name: round(1000 * wrong[name] / asked[name], 1) for name in asked}


def calibration(linga: str, treebank: str, options: Sequence[str] = ()) -> dict[float, list[float]]:
    bands: dict[float, list[tuple[float, bool]]] = {start: [] for start in BANDS}
    for right, found in zip(rows(treebank), tag(linga, treebank, options), strict=True):
        if known := verdicts(right, found):
            start = next(start for start in BANDS if found["confidence"] >= start)
            bands[start].append((found["confidence"], all(known.values())))
    return {
        start: [len(words), *(round(100 * mean(column), 1) for column in zip(*words, strict=True))]
        for start, words in bands.items()
    }


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with open(sys.argv[2], encoding="utf-8") as file:
        measure, options = (calibration, sys.argv[4:]) if sys.argv[3:4] == ["confidence"] else (errors, sys.argv[3:])
        print(json.dumps(measure(sys.argv[1], file.read(), options)))
