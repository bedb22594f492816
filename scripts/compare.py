#!/usr/bin/env python3
"""Measures linga beside spaCy's pt_core_news_md and Apertium in one run, and prints the README's table.

Run it with a Python that has spaCy and that model. It reads $LINGA_DATA, and installs Apertium from Debian if that is
missing, which takes root.

accuracy     Each tool gets the raw sentences of porttinari-dev, which none of them learned from. A token is scored if
             the treebank and all three tools have it as one word. AUX counts as VERB, since Apertium has no such class.
homographs   The sentences of cases/homographs-dev.jsonl in which the homograph has the right class and lemma.
speed        Words for each second of CPU, on the benchmark text and one thread, start-up included. spaCy runs without
             its parser and its entity recogniser.
memory       The peak in that run; for Apertium, the sum of the peaks of its four programs.
size         linga's binary; the others' language data, without their programs.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import benchmark
import spacy
from spacy.language import Language

MODEL = "pt_core_news_md"
# By the span of a token that is one word: its UPOS and its lemma.
Tags = dict[tuple[int, int], tuple[str, str]]
Tool = Callable[[str], Tags]
APERTIUM_CLASSES = {
    "NOUN": "n",
    "PROPN": "np",
    "ADJ": "adj",
    "VERB": "vblex vbser vbhaver vbmod",
    "ADV": "adv preadv cnjadv",
    "DET": "det predet detnt",
    "PRON": "prn rel",
    "ADP": "pr",
    "CCONJ": "cnjcoo",
    "SCONJ": "cnjsub",
    "NUM": "num",
    "INTJ": "ij",
    "PUNCT": "sent cm lpar rpar lquest apos guio quot lquot rquot",
}
APERTIUM_UPOS = {tag: upos for upos, tags in APERTIUM_CLASSES.items() for tag in tags.split()}


def load_spacy() -> Language:
    return spacy.load(MODEL, exclude=["parser", "ner"])


def with_linga(linga: str, text: str) -> Tags:
    output = subprocess.check_output([linga, "tag", "--input", "lines", "--format", "json"], input=text.encode())
    words = (word for sentence in json.loads(output)["sentences"] for word in sentence["words"])
    return {(word["start"], word["end"]): (word["upos"], word["lemma"]) for word in words if "token" not in word}


def with_spacy(nlp: Language, text: str) -> Tags:
    tags, start = {}, 0
    for doc in nlp.pipe(text.split("\n")):
        tags.update({(start + t.idx, start + t.idx + len(t)): (t.pos_, t.lemma_) for t in doc})
        start += len(doc.text) + 1
    return tags


def with_apertium(text: str) -> Tags:
    command = [*benchmark.CHAIN[:-1], benchmark.PIPELINE.replace("apertium-tagger -g", "apertium-tagger -g -p")]
    stream, tags, at = subprocess.check_output(command, input=text, encoding="utf-8"), {}, 0
    for match in re.finditer(r"(?<!\\)\^((?:\\.|[^/\\])*)/((?:\\.|[^$\\])*)\$(\[\])?", stream):
        form, analysis = (re.sub(r"\\(.)", r"\1", part) for part in match.group(1, 2))
        # The chain adds full stops of its own, each with an empty pair of brackets after it.
        if (form == "." and match[3]) or (start := text.find(form, at, at + len(form) + 80)) < 0:
            continue
        at = start + len(form)
        lemma, _, rest = analysis.partition("<")
        if analysis.startswith("*"):
            # It does not guess unknown words, so the likeliest guess is made for it.
            tags[start, at] = ("PROPN" if form[0].isupper() else "NOUN", form)
        elif ">+" not in analysis:
            tags[start, at] = (APERTIUM_UPOS.get(rest.partition(">")[0], "X"), lemma)
    return tags


def read_treebank(path: Path) -> tuple[str, Tags]:
    """Its text, with a sentence on each line, and its tokens that are one word."""
    text, tags = "", {}
    for block in path.read_text("utf-8").strip().split("\n\n"):
        last_part = 0
        for row in (line.split("\t") for line in block.split("\n") if re.match(r"[\d-]+\t", line)):
            first, _, last = row[0].partition("-")
            if int(first) <= last_part:
                continue
            if last:
                last_part = int(last)
            else:
                tags[len(text), len(text) + len(row[1])] = (row[3], row[2])
            text += row[1] + ("" if "SpaceAfter=No" in row[9] else " ")
        text = text.rstrip() + "\n"
    return text, tags


def same_class(found: str, right: str) -> bool:
    return found == right or {found, right} == {"AUX", "VERB"}


def accuracy(tools: list[Tool], path: Path) -> list[list[str]]:
    text, gold = read_treebank(path)
    results = [tool(text) for tool in tools]
    spans = [span for span in gold if all(span in tags for tags in results)]
    print(f"scored: {len(spans)} of the treebank's {len(gold)} tokens that are one word", file=sys.stderr)
    classes = [sum(same_class(tags[span][0], gold[span][0]) for span in spans) for tags in results]
    lemmas = [sum(tags[span][1].lower() == gold[span][1].lower() for span in spans) for tags in results]
    return [[f"{100 * right / len(spans):.1f} %" for right in counts] for counts in (classes, lemmas)]


def homographs(tools: list[Tool], path: Path) -> list[str]:
    cases = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    text = "".join(case["text"] + "\n" for case in cases)

    def count_right(tags: Tags) -> int:
        by_line: dict[int, list[tuple[str, str, str]]] = {}
        for (start, end), (upos, lemma) in sorted(tags.items()):
            by_line.setdefault(text.count("\n", 0, start), []).append((text[start:end], lemma.lower(), upos))
        return sum(
            all(any(matches(word, wanted) for word in by_line.get(line, [])) for wanted in case["expect"])
            for line, case in enumerate(cases)
        )

    def matches(word: tuple[str, str, str], wanted: list[str | None]) -> bool:
        form, lemma, upos = wanted
        return word[0] == form and word[1] == (lemma or word[1]).lower() and same_class(word[2], upos or word[2])

    return [f"{100 * count_right(tool(text)) / len(cases):.0f} %" for tool in tools]


def costs(linga: str, corpus: Path) -> list[list[str]]:
    text = subprocess.check_output(["zstd", "-dc", corpus])
    with tempfile.TemporaryDirectory() as folder:
        source, peaks = Path(folder, "text"), Path(folder, "peaks")
        source.write_bytes(text)
        timed = " | ".join(f"command time -f %M -a -o {peaks} {stage}" for stage in benchmark.PIPELINE.split(" | "))
        own = [linga, "tag", "--threads", "1"]
        one_thread = ["env", "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1"]
        commands = [own, [*one_thread, sys.executable, __file__, "--run-spacy"], own, ["bash", "-c", timed], own]
        runs = [benchmark.cost(command, source) for command in commands]
        runs = [benchmark.middle(runs[::2]), *runs[1::2]]
        runs[2].megabytes = sum(map(int, peaks.read_text().split())) * 1024 / 1e6
    speeds = [float(f"{len(text.split()) / run.cpu:.2g}") for run in runs]
    return [[f"{speed:,.0f}" for speed in speeds], [f"{run.megabytes:.0f} MB" for run in runs]]


def sizes(linga: str, nlp: Language) -> list[str]:
    chain = [Path(word) for word in benchmark.PIPELINE.split() if word.startswith(str(benchmark.PAIR))]
    files = [[Path(linga)], [path for path in Path(str(nlp.path)).rglob("*") if path.is_file()], chain]
    return [f"{sum(path.stat().st_size for path in own) / 1e6:.0f} MB" for own in files]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--linga", default="target/release/linga")
    parser.add_argument("--run-spacy", action="store_true", help=argparse.SUPPRESS)
    args = parser.parse_args()
    nlp = load_spacy()
    if args.run_spacy:
        for doc in nlp.pipe(sys.stdin):
            print(*(f"{token.text}\t{token.lemma_}\t{token.pos_}\t{token.morph}" for token in doc), sep="\n")
        return
    if "LINGA_DATA" not in os.environ:
        parser.error("LINGA_DATA must name the data folder: see CONTRIBUTING.md")
    benchmark.install()
    data = Path(os.environ["LINGA_DATA"])
    tools: list[Tool] = [lambda text: with_linga(args.linga, text), lambda text: with_spacy(nlp, text), with_apertium]
    print(f"| | linga | spaCy {spacy.__version__}, `{MODEL}` | Apertium |\n|---|---|---|---|")

    def show(names: list[str], rows: list[list[str]]) -> None:
        for name, row in zip(names, rows, strict=True):
            print(f"| {name} | {' | '.join(row)} |", flush=True)

    show(["part of speech right", "lemma right"], accuracy(tools, data / "corpora/porttinari-dev.conllu"))
    show(["homographs right"], [homographs(tools, data / "cases/homographs-dev.jsonl")])
    show(["words a second, on one core", "peak memory"], costs(args.linga, data / "corpora/benchmark.txt.zst"))
    show(["size"], [sizes(args.linga, nlp)])


if __name__ == "__main__":
    main()
