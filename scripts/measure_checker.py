#!/usr/bin/env python3
"""Measures `linga check` on treebanks: its silence on their sentences, and its findings on errors put into them.

Each error changes one token that the gold tree picks. The wrong forms come from the tables below and from the
treebanks themselves, never from linga's generator. The exit status is 1 if a figure misses its bound.
"""

import argparse
import json
import random
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

# For each 100 sentences of all the treebanks together, since some have many true errors.
MOST_FINDINGS = 2.0
LEAST_FOUND = {"article gender": 80.0, "article number": 80.0, "noun number": 80.0, "subject-verb": 50.0}
LEAST_RESTORED = 80.0

# Each row is masculine singular, feminine singular, masculine plural, feminine plural.
ARTICLES = [
    ("o", "a", "os", "as"),
    ("um", "uma", "uns", "umas"),
    ("do", "da", "dos", "das"),
    ("no", "na", "nos", "nas"),
    ("ao", "à", "aos", "às"),
    ("pelo", "pela", "pelos", "pelas"),
    ("num", "numa", "nuns", "numas"),
]
# The endings of a regular third person, singular and plural, for forms that the treebanks lack.
VERB_ENDINGS = [("ou", "aram"), ("eu", "eram"), ("iu", "iram"), ("rá", "rão"), ("a", "am"), ("e", "em")]


@dataclass
class Word:
    form: str
    lemma: str
    upos: str
    feats: dict[str, str]
    head: int
    relation: str
    span: tuple[int, int]


@dataclass
class Sentence:
    text: str
    words: list[Word]


@dataclass
class Match:
    start: int
    end: int
    rule: str
    suggestions: list[str]


Change = tuple[Word, str]
Key = tuple[str, bool, str, str, str, str]
Forms = dict[Key, str]


def read(path: Path) -> Iterator[Sentence]:
    for block in path.read_text(encoding="utf-8").strip().split("\n\n"):
        lines = block.splitlines()
        text = next(line.removeprefix("# text = ") for line in lines if line.startswith("# text = "))
        words: list[Word] = []
        span, covered = (0, 0), 0
        for row in (line.split("\t") for line in lines if not line.startswith("#")):
            first, _, last = row[0].partition("-")
            if not first.isdigit():
                continue
            if int(first) > covered:
                start = text.index(row[1], span[1])
                span, covered = (start, start + len(row[1])), int(last or first)
            if not last:
                feats = dict(pair.split("=", 1) for pair in row[5].split("|") if "=" in pair)
                words.append(Word(row[1], row[2], row[3], feats, int(row[6]) - 1, row[7], span))
        yield Sentence(text, words)


def key(word: Word, number: str) -> Key:
    mood, tense, person = (word.feats.get(name, "") for name in ("Mood", "Tense", "Person"))
    kind = word.feats.get("Gender", "") if word.upos == "NOUN" else f"{mood} {tense or 'Past'}"
    return word.lemma.lower(), word.upos == "NOUN", kind, person, word.feats.get("VerbForm", ""), number


def attested(sentences: list[Sentence]) -> Forms:
    words = (word for sentence in sentences for word in sentence.words if word.upos in ("NOUN", "VERB", "AUX"))
    seen: dict[Key, list[str]] = {}
    for word in words:
        seen.setdefault(key(word, word.feats.get("Number", "")), []).append(word.form.lower())
    return {cell: max(sorted(set(forms)), key=forms.count) for cell, forms in seen.items()}


def other_number(word: Word, forms: Forms) -> str | None:
    is_plural = word.feats.get("Number") == "Plur"
    form = word.form.lower()
    found = forms.get(key(word, "Sing" if is_plural else "Plur"))
    if found is None and word.upos != "NOUN":
        pairs = [(plural, singular) if is_plural else (singular, plural) for singular, plural in VERB_ENDINGS]
        found = next((form.removesuffix(old) + new for old, new in pairs if form.endswith(old)), None)
    return found if found != form else None


def token(sentence: Sentence, word: Word) -> str:
    return sentence.text[word.span[0] : word.span[1]]


def articles(sentence: Sentence) -> Iterator[tuple[Word, Word]]:
    """Each article with its common noun."""
    for word in sentence.words:
        if word.relation == "det" and word.feats.get("PronType") == "Art" and sentence.words[word.head].upos == "NOUN":
            yield word, sentence.words[word.head]


def article_errors(flip: int) -> Callable[[Sentence, Forms], Iterator[Change]]:
    def errors(sentence: Sentence, _: Forms) -> Iterator[Change]:
        for article, _noun in articles(sentence):
            form = token(sentence, article).lower()
            yield from ((article, row[row.index(form) ^ flip]) for row in ARTICLES if form in row)

    return errors


def noun_errors(sentence: Sentence, forms: Forms) -> Iterator[Change]:
    for _, noun in articles(sentence):
        if (wrong := other_number(noun, forms)) and noun.form.isalpha():
            yield noun, wrong


def verb_errors(sentence: Sentence, forms: Forms) -> Iterator[Change]:
    """Each finite verb in the third person that has a subject, of any kind and on either side."""
    for head in sorted({word.head for word in sentence.words if word.relation.startswith("nsubj")}):
        helpers = [word for word in sentence.words if word.head == head and word.relation.startswith(("aux", "cop"))]
        verb = next((word for word in [*helpers, sentence.words[head]] if word.feats.get("VerbForm") == "Fin"), None)
        if verb and verb.feats.get("Person") == "3" and token(sentence, verb) == verb.form:
            if wrong := other_number(verb, forms):
                yield verb, wrong


KINDS = {
    "article gender": article_errors(1),
    "article number": article_errors(2),
    "noun number": noun_errors,
    "subject-verb": verb_errors,
}


def check(command: list[str], texts: list[str]) -> list[list[Match]]:
    """The findings of each text, with offsets into it."""
    run = subprocess.run(
        [*command, "check", "--format", "json"], input="\n\n".join(texts), capture_output=True, encoding="utf-8"
    )
    if run.returncode > 1:
        sys.exit(run.stderr)
    matches = json.loads(run.stdout)["matches"]
    found, start = [], 0
    for text in texts:
        own = (match for match in matches if start <= match["start"] < start + len(text))
        found.append([Match(m["start"] - start, m["end"] - start, m["rule"], m["suggestions"]) for m in own])
        start += len(text) + 2
    return found


def inject(sentence: Sentence, change: Change) -> tuple[str, int, int]:
    """The wrong sentence, and the span of its changed token."""
    (start, end), wrong = change[0].span, change[1]
    old = sentence.text[start:end]
    wrong = wrong.upper() if old.isupper() and len(old) > 1 else wrong.capitalize() if old[0].isupper() else wrong
    return sentence.text[:start] + wrong + sentence.text[end:], start, start + len(wrong)


def measure(path: Path, args: argparse.Namespace) -> tuple[int, int, bool]:
    """The findings on a treebank, its sentences, and whether enough of the errors put into them were found."""
    command = shlex.split(args.linga)
    sentences = list(read(path))
    forms = attested(sentences)
    sentences = sentences[:: args.every]
    alarms = check(command, [sentence.text for sentence in sentences])
    rate = 100 * sum(map(len, alarms)) / len(sentences)
    print(f"{path.stem}: {rate:.2f} findings for each 100 of {len(sentences)} sentences")
    for sentence, matches in zip(sentences, alarms, strict=True):
        for match in matches if args.show else []:
            print(f"    alarm {match.rule}: {excerpt(sentence.text, match.start, match.end)}")
    passed = True
    for kind, errors in KINDS.items():
        chance = random.Random(f"{args.seed} {kind}")
        options = ((sentence, list(errors(sentence, forms))) for sentence in sentences)
        cases = [(sentence.text, *inject(sentence, chance.choice(changes))) for sentence, changes in options if changes]
        found = restored = 0
        results = check(command, [case[1] for case in cases])
        for (original, text, start, end), matches in zip(cases, results, strict=True):
            hits = [match for match in matches if match.start < end and start < match.end]
            offered = [text[: hit.start] + fix + text[hit.end :] for hit in hits for fix in hit.suggestions]
            found += bool(hits)
            restored += original in offered
            if args.show and original not in offered:
                print(f"    {'unrestored' if hits else 'missed'} {kind}: {excerpt(text, start, end)}")
        recall, mended = 100 * found / max(len(cases), 1), 100 * restored / max(found, 1)
        print(f"  {kind}: {len(cases)} errors, {recall:.1f} % found, the original offered for {mended:.1f} % of those")
        passed &= recall >= LEAST_FOUND[kind] and mended >= LEAST_RESTORED
    return sum(map(len, alarms)), len(sentences), passed


def excerpt(text: str, start: int, end: int) -> str:
    return f"{text[:start][-70:]}[[{text[start:end]}]]{text[end:][:30]}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs="+", type=Path, metavar="TREEBANK")
    parser.add_argument("--linga", default="linga", help="the command that runs linga")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="use only every Nth sentence")
    parser.add_argument("--show", action="store_true", help="list the false alarms and the misses")
    args = parser.parse_args()
    findings, sentences, passed = zip(*(measure(path, args) for path in args.treebanks), strict=True)
    rate = 100 * sum(findings) / sum(sentences)
    print(f"in all: {rate:.2f} findings for each 100 sentences")
    return 0 if all(passed) and rate <= MOST_FINDINGS else 1


if __name__ == "__main__":
    sys.exit(main())
