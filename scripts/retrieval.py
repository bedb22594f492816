"""Measures `linga index` as a search engine's analyser: BM25 MRR@10 on a SQuAD-style file or a treebank.

Usage: python3 scripts/retrieval.py [--linga BINARY] [FILE]
Needs `pip install snowballstemmer`. Exits with 1 if Snowball is not beaten.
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

import snowballstemmer

K1, B = 1.2, 0.75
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


def linga(binary: str, *options: str) -> Analyser:
    def analyse(texts: list[str]) -> list[list[str]]:
        records = "".join(json.dumps({"text": text}) + "\n" for text in texts)
        run = subprocess.run([binary, "index", *options], input=records.encode(), stdout=subprocess.PIPE, check=True)
        return [[term["term"] for term in json.loads(line)["terms"]] for line in run.stdout.splitlines()]

    return analyse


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
        "linga --lemmas-only": linga(args.linga, "--lemmas-only"),
        "linga": linga(args.linga),
    }
    print(f"{len(paragraphs)} paragraphs, {len(questions)} questions\n{'MRR@10':24}as written  no accents or capitals")
    ranks = {}
    for name, analyse in analysers.items():
        documents = analyse(paragraphs)
        ranks[name], bare = (reciprocal_ranks(documents, analyse(texts), answers) for texts in (questions, typed))
        print(f"{name:24}{sum(ranks[name]) / len(answers):<12.3f}{sum(bare) / len(answers):.3f}")
    gains = [ours - theirs for ours, theirs in zip(ranks["linga"], ranks["Snowball"], strict=True)]
    low, high = interval(gains)
    print(f"linga - Snowball, as written: {sum(gains) / len(gains):+.3f} (95 %: {low:+.3f} to {high:+.3f})")
    return 0 if sum(gains) > 0 else 1


if __name__ == "__main__":
    sys.exit(main())
