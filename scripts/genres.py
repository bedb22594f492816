#!/usr/bin/env python3
"""Errors of a linga binary on a partly labelled treebank, for each thousand words.

usage: scripts/genres.py LINGA TREEBANK [options for `linga tag`...]

A label of `_` is not checked. Lemmas are compared in lower case. `verbs` counts, for each thousand labelled finite
verbs, those with a wrong mood, tense, person or number; a missing tense passes, since Bosque often leaves it out.
"""

import json
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence


def rows(conllu: str) -> list[list[str]]:
    return [line.split("\t") for line in conllu.split("\n") if line.split("\t")[0].isdigit()]


def blank(line: str) -> str:
    row = line.split("\t")
    return "\t".join(row[:2] + ["_"] * 7 + row[9:]) if len(row) == 10 else line


def errors(linga: str, treebank: str, options: Sequence[str] = ()) -> dict[str, float]:
    command = [linga, "tag", "--input", "conllu", "--format", "conllu", *options]
    text = "\n".join(map(blank, treebank.split("\n")))
    tagged = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    wrong: Counter[str] = Counter()
    asked: Counter[str] = Counter()
    for right, found in zip(rows(treebank), rows(tagged), strict=True):
        wanted = {pair for pair in right[5].split("|") if "Tense=" in found[5] or not pair.startswith("Tense=")}
        for name, label, is_right in (
            ("UPOS", right[3], found[3] == right[3]),
            ("lemmas", right[2], found[2].lower() == right[2].lower()),
            ("verbs", right[5], wanted <= set(found[5].split("|"))),
        ):
            asked[name] += label != "_"
            wrong[name] += label != "_" and not is_right
    return {name: round(1000 * wrong[name] / asked[name], 1) for name in asked}


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with open(sys.argv[2], encoding="utf-8") as file:
        print(json.dumps(errors(sys.argv[1], file.read(), sys.argv[3:])))
