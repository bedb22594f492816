#!/usr/bin/env python3
"""Accuracy of a linga binary on a treebank, by the official UD scorer (`pip install udtools`).

usage: scripts/score.py LINGA TREEBANK [gold|raw|unaccented|upper|lookup|constraints] [options for `linga tag`...]

gold         the treebank's words, with every label blanked
raw          running text: a paragraph for each document, or for each ten sentences where none is marked
unaccented   gold, without accents and cedillas; upper: that, in capitals
lookup, constraints   how often the right UPOS survives that stage, and how many words keep more than one
"""

import io
import json
import subprocess
import sys
import unicodedata
from collections.abc import Callable, Sequence

from udtools.udeval import evaluate, load_conllu

Sentence = tuple[list[str], list[list[str]]]  # comments, rows


def parse(conllu: str) -> list[Sentence]:
    blocks = [block.split("\n") for block in conllu.strip("\n").split("\n\n")]
    return [
        ([x for x in lines if x.startswith("#")], [x.split("\t") for x in lines if x and not x.startswith("#")])
        for lines in blocks
    ]


def render(sentences: list[Sentence], edit: Callable[[list[str]], list[str]]) -> str:
    return "".join("".join("\t".join(edit(row)) + "\n" for row in rows) + "\n" for _, rows in sentences)


def unlabelled(row: list[str]) -> list[str]:
    return row[:2] + ["_"] * 7 + ["SpaceAfter=No" if "SpaceAfter=No" in row[9] else "_"]


def flat_tree(row: list[str]) -> list[str]:
    """The scorer insists on a tree, so every word hangs from the first."""
    if not row[0].isdigit():
        return row
    return row[:6] + (["0", "root"] if row[0] == "1" else ["1", "dep"]) + ["_", "_"]


def running_text(sentences: list[Sentence]) -> str:
    starts = [any("newdoc" in c for c in comments) for comments, _ in sentences]
    if sum(starts) < 10:
        starts = [i % 10 == 0 for i in range(len(sentences))]
    texts = [next(c[9:] for c in comments if c.startswith("# text = ")) for comments, _ in sentences]
    return "".join(("\n\n" if start else " ") + text for start, text in zip(starts, texts, strict=True)).strip() + "\n"


def unaccented(form: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", form) if not unicodedata.combining(c)) or form


def score(linga: str, treebank: str, mode: str = "gold", options: Sequence[str] = ()) -> dict[str, float]:
    gold = parse(treebank)
    if mode in ("unaccented", "upper"):
        for _, rows in gold:
            for row in rows:
                row[1] = unaccented(row[1]).upper() if mode == "upper" else unaccented(row[1])

    def tag(text: str, *flags: str) -> str:
        command = [linga, "tag", *flags, *options]
        return subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout

    if mode in ("lookup", "constraints"):
        reply = json.loads(tag(render(gold, unlabelled), "--input", "conllu", "--format", "json", "--until", mode))
        left = [{r["upos"] for r in w["readings"]} for s in reply["sentences"] for w in s["words"]]
        right = [row[3] for _, rows in gold for row in rows if row[0].isdigit()]
        return {
            "recall": round(100 * sum(r in tags for r, tags in zip(right, left, strict=True)) / len(right), 2),
            "ambiguous": round(100 * sum(len(tags) > 1 for tags in left) / len(right), 2),
        }
    if mode == "raw":
        tagged = tag(running_text(gold), "--format", "conllu")
    else:
        tagged = tag(render(gold, unlabelled), "--input", "conllu", "--format", "conllu")
    result = evaluate(*(load_conllu(io.StringIO(render(s, flat_tree)), "-", {}) for s in (gold, parse(tagged))))
    return {name: round(100 * result[name].f1, 2) for name in ("Words", "Sentences", "UPOS", "UFeats", "Lemmas")}


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    with open(sys.argv[2], encoding="utf-8") as file:
        print(json.dumps(score(sys.argv[1], file.read(), (sys.argv[3:] or ["gold"])[0], sys.argv[4:])))
