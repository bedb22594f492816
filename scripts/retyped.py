#!/usr/bin/env python3
"""Accuracy of a linga binary on the words of a treebank that are changed as hasty typing changes them.

usage: scripts/retyped.py LINGA TREEBANK [options for `linga tag`...]

For each habit, it prints the percentage of changed words that have the right UPOS and, names apart, the right lemma.

accents     every third word loses its accents
emphasis    every tenth word is in capitals, if it is a noun, an adjective, a verb or an adverb
stretched   every tenth word repeats its last vowel, if it is an adjective, a verb or an adverb
lower       no word has a capital
"""

import json
import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from score import parse, render, unaccented, unlabelled

MODIFIERS_AND_VERBS = ("ADJ", "ADV", "VERB")


def retyped(habit: str, position: int, form: str, upos: str) -> str:
    is_due = position % 10 == 0 and form.isalpha() and form.islower()
    if habit == "accents" and position % 3 == 0:
        return unaccented(form)
    if habit == "emphasis" and is_due and upos in ("NOUN", *MODIFIERS_AND_VERBS):
        return form.upper()
    if habit == "stretched" and is_due and upos in MODIFIERS_AND_VERBS:
        return re.sub(r"[aeiou](?=[^aeiou]?$)", lambda vowel: vowel[0] * 4, form)
    return form.lower() if habit == "lower" else form


def accuracy(linga: str, treebank: str, habit: str, options: Sequence[str]) -> float:
    sentences = parse(treebank)
    words = [row for _, rows in sentences for row in rows if row[0].isdigit()]
    originals = [row[1] for row in words]
    for position, row in enumerate(words):
        row[1] = retyped(habit, position, row[1], row[3])
    command = [linga, "tag", "--input", "conllu", "--format", "conllu", *options]
    output = subprocess.check_output(command, input=render(sentences, unlabelled), encoding="utf-8")
    tagged = [row for _, rows in parse(output) for row in rows if row[0].isdigit()]
    verdicts = [
        found[3] == gold[3] and (gold[3] == "PROPN" or found[2].lower() == gold[2].lower())
        for gold, original, found in zip(words, originals, tagged, strict=True)
        if gold[1] != original
    ]
    return round(100 * sum(verdicts) / len(verdicts), 1)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    text = Path(sys.argv[2]).read_text(encoding="utf-8")
    habits = ("accents", "emphasis", "stretched", "lower")
    print(json.dumps({habit: accuracy(sys.argv[1], text, habit, sys.argv[3:]) for habit in habits}))
