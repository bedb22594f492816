"""Pins the prefix stems that a released binary gave, so that new queries meet the indexes that it made.

Usage: python3 scripts/pin_stems.py RELEASED [--linga BINARY] [--check] [TEXT...]
It tries every form of the lexicon's lemmas, and the words of each TEXT. BINARY must be built from this tree.
Run it after a change to the written lexicon, and build again.
"""

import argparse
import json
import re
import subprocess
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

LEXICON = Path(__file__).resolve().parent.parent / "lexicon/pt"
PINS = LEXICON / "pinned-stems.txt"
PREFIX = 6
WORDS_IN_A_TOKEN = 10


def fold(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text.lower()) if not unicodedata.combining(c))


def words_of(paths: Iterable[Path]) -> set[str]:
    return {word for path in paths for word in re.findall(r"[^\W\d_]+", path.read_text(encoding="utf-8"))}


def generate(binary: str, lemmas: list[str]) -> set[tuple[str, str]]:
    """Each form of the lemmas that the binary knows, with its lemma."""
    forms = set()
    for start in range(0, len(lemmas), 5000):
        run = subprocess.run([binary, "generate", *lemmas[start : start + 5000]], capture_output=True, check=False)
        for row in run.stdout.decode().splitlines():
            form, lemma = row.split("\t")[:2]
            forms.add((form, lemma))
    return forms


def stems(binary: str, words: list[str]) -> dict[str, str]:
    """The parts of a compound have their stems whatever the tagger says. A function word has one only as a name."""

    def first_stems(texts: list[str]) -> list[dict[int, str]]:
        records = "".join(json.dumps({"text": text}) + "\n" for text in texts)
        run = subprocess.run([binary, "index"], input=records.encode(), stdout=subprocess.PIPE, check=True)
        all_terms = (reversed(json.loads(line)["terms"]) for line in run.stdout.splitlines())
        return [{term["position"]: term["term"] for term in terms if term["term"][-1] == "*"} for terms in all_terms]

    groups = [words[start : start + WORDS_IN_A_TOKEN] for start in range(0, len(words), WORDS_IN_A_TOKEN)]
    found = zip(groups, first_stems(["-".join(["xx", *group, "xx"]) for group in groups]), strict=True)
    known = {word: placed[at] for group, placed in found for at, word in enumerate(group, 1) if at in placed}
    rest = [word for word in words if word not in known]
    found_rest = zip(rest, first_stems([f"Vi Ana {word.capitalize()} Silva." for word in rest]), strict=True)
    return known | {word: placed[2] for word, placed in found_rest if 2 in placed and max(placed) == 3}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("released")
    parser.add_argument("texts", nargs="*", type=Path)
    parser.add_argument("--linga", default="target/release/linga")
    parser.add_argument("--check", action="store_true", help="write nothing, and exit with 1 if a stem differs")
    args = parser.parse_intermixed_args()
    lemmas = words_of([*LEXICON.glob("*.lex"), *LEXICON.glob("*.tsv")])
    forms = generate(args.released, sorted(lemmas))
    forms |= generate(args.linga, sorted(lemmas - {lemma for _, lemma in forms}))
    # A word that begins as all its lemmas do has the same stem whichever is chosen.
    words = {fold(form) for form, lemma in forms if fold(form)[:PREFIX] != fold(lemma)[:PREFIX]}
    settled = {fold(form) for form, _ in forms} - words
    words |= {word for word in map(fold, lemmas | words_of(args.texts)) if word not in settled or len(word) <= PREFIX}
    tried = sorted(word for word in words if word.isalpha() and len(word) < 24)
    old, new = stems(args.released, tried), stems(args.linga, tried)
    changed = {word: stem for word, stem in old.items() if new.get(word, stem) != stem}
    print(f"{len(changed)} of {len(tried)} words have another stem than in {args.released}")
    if args.check:
        return 1 if changed else 0
    lines = PINS.read_text(encoding="utf-8").splitlines()
    rows = [line.split() for line in lines if line.partition(" ")[0].endswith("*")]
    by_stem = defaultdict(list)
    for word, stem in sorted(({word: row[0] for row in rows for word in row[1:]} | changed).items()):
        by_stem[stem].append(word)
    body = [" ".join([stem, *group]) for stem, group in sorted(by_stem.items())]
    PINS.write_text("\n".join([*lines[: len(lines) - len(rows)], *body, ""]), encoding="utf-8")
    return 0


if __name__ == "__main__":
    sys.exit(main())
