#!/usr/bin/env python3
"""Measures `linga check`: its silence on sound sentences, and its findings on errors put into them.

In a treebank (*.conllu), each error of agreement changes one token that the gold tree picks. In raw text (one sentence
a line, plain or *.zst), the errors are those of planted_errors.py. The wrong forms never come from linga's generator.
The exit status is 1 if a figure misses its bound.
"""

import argparse
import bisect
import itertools
import json
import random
import shlex
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import planted_errors

# For each 100 sentences of a corpus. PetroGold's theses are unedited, and have many true errors.
MAX_FINDINGS, MAX_FINDINGS_UNEDITED, UNEDITED = 2.0, 5.0, "petrogold"
MIN_FOUND = {"subject-verb": 50.0, "crase, missing": 50.0, "crase, wrong": 50.0}
MIN_FOUND |= dict.fromkeys(["article gender", "article number", "noun number"], 80.0)
MIN_FOUND_OTHERWISE = 70.0
MIN_RESTORED = 80.0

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


@dataclass
class Case:
    """A sentence with one error, and the span of its changed words."""

    original: str
    text: str
    start: int
    end: int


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
    starts = list(itertools.accumulate((len(text) + 2 for text in texts), initial=0))
    found: list[list[Match]] = [[] for _ in texts]
    for match in json.loads(run.stdout)["matches"]:
        at = bisect.bisect(starts, match["start"]) - 1
        found[at].append(
            Match(match["start"] - starts[at], match["end"] - starts[at], match["rule"], match["suggestions"])
        )
    return found


def inject(text: str, span: tuple[int, int], wrong: str) -> Case:
    start, end = span
    old = text[start:end]
    wrong = wrong.upper() if old.isupper() and len(old) > 1 else wrong.capitalize() if old[0].isupper() else wrong
    return Case(text, text[:start] + wrong + text[end:], start, start + len(wrong))


def from_treebank(path: Path, args: argparse.Namespace) -> tuple[list[str], dict[str, list[Case]]]:
    """Its sentences, and for each kind one error in each sentence that has room for it."""
    sentences = list(read(path))
    forms = attested(sentences)
    sentences = sentences[:: args.every]
    cases = {}
    for kind, errors in KINDS.items():
        chance = random.Random(f"{args.seed} {kind}")
        options = ((sentence, list(errors(sentence, forms))) for sentence in sentences)
        picked = ((sentence, *chance.choice(changes)) for sentence, changes in options if changes)
        cases[kind] = [inject(sentence.text, word.span, wrong) for sentence, word, wrong in picked]
    return [sentence.text for sentence in sentences], cases


def from_text(path: Path, args: argparse.Namespace) -> tuple[list[str], dict[str, list[Case]]]:
    """A sample of its sentences, and of the errors of each kind."""
    data = subprocess.check_output(["zstd", "-dc", path]) if path.suffix == ".zst" else path.read_bytes()
    sentences = [line for line in data.decode().splitlines() if line.strip()][:: args.every]
    cases = {}
    for kind in planted_errors.KINDS:
        places = list(planted_errors.places(kind, sentences))
        picked = random.Random(f"{args.seed} {kind}").sample(places, min(args.errors, len(places)))
        cases[kind] = [inject(*place) for place in picked]
    return random.Random(args.seed).sample(sentences, min(args.errors, len(sentences))), cases


def measure(path: Path, args: argparse.Namespace) -> bool:
    """Prints a corpus's figures, and tells whether all are within their bounds."""
    sound, cases = (from_treebank if path.suffix == ".conllu" else from_text)(path, args)
    results = iter(check(shlex.split(args.linga), sound + [case.text for kind in cases.values() for case in kind]))
    alarms = [(text, match) for text in sound for match in next(results)]
    rate = 100 * len(alarms) / len(sound)
    print(f"{path.stem}: {rate:.2f} findings for each 100 of {len(sound)} sentences")
    for text, match in alarms if args.show else []:
        print(f"    alarm {match.rule}: {excerpt(text, match.start, match.end)}")
    passed = rate <= (MAX_FINDINGS_UNEDITED if UNEDITED in path.name else MAX_FINDINGS)
    for kind, planted in cases.items():
        found = restored = 0
        for case in planted:
            hits = [match for match in next(results) if match.start < case.end and case.start < match.end]
            offered = [case.text[: hit.start] + fix + case.text[hit.end :] for hit in hits for fix in hit.suggestions]
            found += bool(hits)
            restored += case.original in offered
            if args.show and case.original not in offered:
                print(f"    {'unrestored' if hits else 'missed'} {kind}: {excerpt(case.text, case.start, case.end)}")
        recall, mended = 100 * found / max(len(planted), 1), 100 * restored / max(found, 1)
        is_enough = recall >= MIN_FOUND.get(kind, MIN_FOUND_OTHERWISE) and mended >= MIN_RESTORED
        figures = f"{len(planted)} errors, {recall:.1f} % found, the original offered for {mended:.1f} % of those"
        print(f"  {kind}: {figures}{'' if is_enough else '  TOO FEW'}")
        passed &= is_enough
    return passed


def excerpt(text: str, start: int, end: int) -> str:
    return f"{text[:start][-70:]}[[{text[start:end]}]]{text[end:][:30]}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS")
    parser.add_argument("--linga", default="linga", help="the command that runs linga")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="use only every Nth sentence")
    parser.add_argument("--errors", type=int, default=4000, metavar="N", help="in raw text, plant N of each kind")
    parser.add_argument("--show", action="store_true", help="list the false alarms and the misses")
    args = parser.parse_args()
    return 0 if all([measure(path, args) for path in args.corpora]) else 1


if __name__ == "__main__":
    sys.exit(main())
