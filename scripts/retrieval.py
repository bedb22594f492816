"""Measures `linga index` as a search engine's analyser: BM25 MRR@10 on a SQuAD-style file or a treebank,
and the labelled pairs of words that it wrongly joins or parts.

Usage: python3 scripts/retrieval.py [--linga BINARY] [FILE]
Needs `pip install snowballstemmer`, and for RSLP a JDK and Debian's liblucene8-java. Exits with 1 if a floor is missed.
"""

import argparse
import json
import math
import os
import random
import re
import subprocess
import sys
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import fmean as mean

import snowballstemmer

K1, B = 1.2, 0.75
PREFIX, FAMILY = "linga", "linga --stems family"
FAMILY_FLOOR = 0.895
SCRIPTS = Path(__file__).resolve().parent
PAIRS = SCRIPTS.parent / "tests/cases/word-pairs.tsv"
Analyser = Callable[[list[str]], list[list[str]]]


def read(path: Path) -> tuple[list[str], list[str], list[int]]:
    """The distinct paragraphs, the questions, and the paragraph that answers each question."""
    if path.suffix == ".conllu":
        return read_treebank(path)
    paragraphs: dict[str, int] = {}
    questions, answers = [], []
    for article in json.loads(path.read_text(encoding="utf-8"))["data"]:
        for paragraph in article["paragraphs"]:
            number = paragraphs.setdefault(paragraph["context"], len(paragraphs))
            questions += [qa["question"] for qa in paragraph["qas"]]
            answers += [number] * len(paragraph["qas"])
    return list(paragraphs), questions, answers


def read_treebank(path: Path) -> tuple[list[str], list[str], list[int]]:
    """Each document's first sentence is a query for the rest of it."""
    parts = path.read_text(encoding="utf-8").split("# newdoc")
    documents = [found for part in parts if len(found := re.findall(r"(?m)^# text = (.*)", part)) >= 4]
    return (
        [" ".join(found[1:]) for found in documents],
        [found[0] for found in documents],
        list(range(len(documents))),
    )


def reciprocal_ranks(documents: list[list[str]], queries: list[list[str]], answers: list[int]) -> list[float]:
    average = sum(map(len, documents)) / len(documents)
    postings: dict[str, dict[int, float]] = defaultdict(dict)
    for number, terms in enumerate(documents):
        for term, count in Counter(terms).items():
            postings[term][number] = count * (K1 + 1) / (count + K1 * (1 - B + B * len(terms) / average))
    ranks = []
    for query, answer in zip(queries, answers, strict=True):
        scores: dict[int, float] = defaultdict(float)
        for term in query:
            having = len(postings[term])
            idf = math.log(1 + (len(documents) - having + 0.5) / (having + 0.5))
            for number, weight in postings[term].items():
                scores[number] += idf * weight
        best = sorted(scores, key=lambda number: (-scores[number], number))[:10]
        ranks.append(1 / (best.index(answer) + 1) if answer in best else 0.0)
    return ranks


def plain(texts: list[str]) -> list[list[str]]:
    return [re.findall(r"\w+", text.lower()) for text in texts]


def snowball(texts: list[str]) -> list[list[str]]:
    stemmer = snowballstemmer.stemmer("portuguese")
    return [stemmer.stemWords(words) for words in plain(texts)]


def folded_snowball(texts: list[str]) -> list[list[str]]:
    return [[unaccented(stem) for stem in stems] for stems in snowball(texts)]


def rslp(texts: list[str]) -> list[list[str]]:
    words = plain(texts)
    distinct = sorted({word for text in words for word in text})
    jars = os.pathsep.join(map(str, Path("/usr/share/java").glob("lucene-*-8.*.jar")))
    command = ["java", "-cp", jars, str(SCRIPTS / "Rslp.java")]
    run = subprocess.run(command, input="\n".join(distinct).encode(), stdout=subprocess.PIPE, check=True)
    stems = dict(zip(distinct, run.stdout.decode().splitlines(), strict=True))
    return [[stems[word] for word in text] for text in words]


def linga(binary: str, *options: str) -> Analyser:
    def analyse(texts: list[str]) -> list[list[str]]:
        records = "".join(json.dumps({"text": text}) + "\n" for text in texts)
        run = subprocess.run([binary, "index", *options], input=records.encode(), stdout=subprocess.PIPE, check=True)
        return [[term["term"] for term in json.loads(line)["terms"]] for line in run.stdout.splitlines()]

    return analyse


def wrong_pairs(analyse: Analyser, pairs: list[list[str]]) -> tuple[int, int]:
    """How many pairs of strangers share a term, and how many of one family share none."""
    terms = analyse([word for pair in pairs for word in pair[:2]])
    meet = [not set(first).isdisjoint(second) for first, second in zip(terms[::2], terms[1::2], strict=True)]
    outcomes = Counter(zip((label for _, _, label in pairs), meet, strict=True))
    return outcomes["strangers", True], outcomes["family", False]


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def interval(differences: list[float]) -> tuple[float, float]:
    """The 95 % bootstrap interval of their mean."""
    generator = random.Random(0)
    means = sorted(sum(generator.choices(differences, k=len(differences))) / len(differences) for _ in range(2000))
    return means[50], means[-51]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, help="by default, $LINGA_DATA/retrieval/faquad.json")
    parser.add_argument("--linga", default="target/release/linga")
    args = parser.parse_args()
    if not args.file and "LINGA_DATA" not in os.environ:
        parser.error("name a file, or set LINGA_DATA")
    paragraphs, questions, answers = read(args.file or Path(os.environ["LINGA_DATA"], "retrieval/faquad.json"))
    typed = [unaccented(question).lower().rstrip("? ") for question in questions]
    analysers: dict[str, Analyser] = {
        "plain words": plain,
        "Snowball": snowball,
        "Snowball, then folded": folded_snowball,
        "RSLP": rslp,
        "linga --lemmas-only": linga(args.linga, "--lemmas-only"),
        PREFIX: linga(args.linga),
        FAMILY: linga(args.linga, "--stems", "family"),
    }
    pairs = [line.split("\t") for line in PAIRS.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    labels = Counter(label for _, _, label in pairs)
    print(f"{len(paragraphs)} paragraphs, {len(questions)} questions; pairs: {dict(labels)}")
    print(f"{'':24}MRR@10  no accents or capitals  wrongly joined  wrongly parted")
    ranks, errors = {}, {}
    for name, analyse in analysers.items():
        documents = analyse(paragraphs)
        ranks[name], bare = (reciprocal_ranks(documents, analyse(texts), answers) for texts in (questions, typed))
        joined, parted = errors[name] = wrong_pairs(analyse, pairs)
        print(f"{name:24}{mean(ranks[name]):<8.3f}{mean(bare):<24.3f}{joined:<16}{parted}")
    for name in (PREFIX, FAMILY):
        gains = [ours - theirs for ours, theirs in zip(ranks[name], ranks["Snowball"], strict=True)]
        low, high = interval(gains)
        print(f"{name} - Snowball, as written: {mean(gains):+.3f} (95 %: {low:+.3f} to {high:+.3f})")
    floors = {
        "the default beats Snowball": mean(ranks[PREFIX]) > mean(ranks["Snowball"]),
        f"families reach {FAMILY_FLOOR} on FaQuAD": bool(args.file) or mean(ranks[FAMILY]) >= FAMILY_FLOOR,
        "families join fewer strangers than Snowball": errors[FAMILY][0] < errors["Snowball"][0],
        "families part fewer relatives than Snowball": errors[FAMILY][1] < errors["Snowball"][1],
    }
    for floor in (floor for floor, holds in floors.items() if not holds):
        print(f"failed: {floor}", file=sys.stderr)
    return 0 if all(floors.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
