"""Labels raw text: linga cuts it into words and lists their readings, and the teacher chooses among those."""

import itertools
import json
import math
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from . import files
from .files import Row, TeachError
from .targets import NONE, Scores, targets

# A reading's score is the teacher's log-probability of its UPOS, with these weights for its features and its lemma,
FEATURE_WEIGHT, LEMMA_WEIGHT = 0.3, 0.2
# a bonus if linga chose it, a penalty if a written rule removed it, and a larger one for a UPOS that lookup lacks.
OWN_CHOICE, WRITTEN_RULE, UNLISTED = 1.0, 1.5, 5.0
MIN_LOG_PROBABILITY = -12.0
# Below this probability, a word's MISC tells the doubt.
SURE = 0.985
BLOCK_SENTENCES = 500

Predict = Callable[[list[list[str]]], list[Scores]]


class Candidate(NamedTuple):
    score: float
    upos: str
    lemma: str
    feats: str


def candidates(word: dict[str, Any], scores: Scores) -> Iterator[Candidate]:
    """The readings of a word of `linga tag --explain`, and then each UPOS that none of them has."""
    best = {name: max(values.values()) for name, values in scores.items()}
    listed = {NONE}
    for reading in [word, *word.get("removed", [])]:
        wanted = targets(word["form"], reading["lemma"], reading["upos"], reading["feats"])
        fit = {
            name: max(values.get(wanted.get(name, NONE), -math.inf), MIN_LOG_PROBABILITY) - best[name]
            for name, values in scores.items()
        }
        score = fit.pop("UPOS") + LEMMA_WEIGHT * fit.pop("lemma") + FEATURE_WEIGHT * sum(fit.values())
        if reading is word:
            score += OWN_CHOICE
        elif reading["stage"] != "priorities" and not reading["rule"].startswith("learned"):
            score -= WRITTEN_RULE
        feats = "|".join(f"{name}={reading['feats'][name]}" for name in sorted(reading["feats"], key=str.lower))
        listed.add(reading["upos"])
        yield Candidate(score, reading["upos"], reading["lemma"], feats or "_")
    for upos, score in scores["UPOS"].items():
        if upos not in listed:
            yield Candidate(score - best["UPOS"] - UNLISTED, upos, "_", "_")


def relabel(row: Row, word: dict[str, Any], scores: Scores) -> None:
    top, *others = sorted(candidates(word, scores), reverse=True)
    # Each other UPOS with the odds of its best reading.
    odds = {other.upos: math.exp(other.score - top.score) for other in reversed(others) if other.upos != top.upos}
    share = 1 / (1 + sum(odds.values()))
    misc = [f"Alt={max(odds, key=odds.__getitem__)}", f"P={share:.2f}"] if share < SURE else []
    misc += [item for item in row[files.MISC].split("|") if item == "SpaceAfter=No"]
    row[files.LEMMA], row[files.UPOS], row[files.XPOS], row[files.FEATS] = top.lemma, top.upos, "_", top.feats
    row[files.MISC] = "|".join(misc) or "_"


def label_block(block: list[list[Row]], linga: list[str], predict: Predict) -> int:
    """Changes the rows in place, and returns the number of words."""
    command = [*linga, "tag", "--input", "conllu", "--explain", "--format", "json"]
    run = subprocess.run(command, input=files.join(block).encode(), stdout=subprocess.PIPE)
    if run.returncode != 0:
        raise TeachError(f"linga could not list the readings (status {run.returncode})")
    explained = [word for sentence in json.loads(run.stdout)["sentences"] for word in sentence["words"]]
    texts = [files.words(rows) for rows in block]
    scores = predict([[row[files.FORM] for row in rows] for rows in texts])
    for row, word, own in zip(itertools.chain(*texts), explained, scores, strict=True):
        relabel(row, word, own)
    return len(scores)


def label(path: Path, layout: str, linga: list[str], predict: Predict) -> Iterator[str]:
    """A text file as labelled CoNLL-U, a block of sentences at a time."""
    source, done = " ".join(path.name.split(".")[0].split()), 0
    command = [*linga, "tag", "--input", layout, "--format", "conllu", "--", str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as tagging:
        sentences = files.sentences(tagging.stdout or [])
        while block := list(itertools.islice(sentences, BLOCK_SENTENCES)):
            done += label_block(block, linga, predict)
            print(f"{path}: {done} words", file=sys.stderr)
            kept = (
                [row for row in rows if not row[0].startswith("#") or row[0].startswith("# text")] for rows in block
            )
            yield files.join([[[f"# source = {source}"], *rows] for rows in kept])
    if tagging.returncode != 0:
        raise TeachError(f"{path}: linga could not tag it (status {tagging.returncode})")
    if done == 0:
        raise TeachError(f"{path}: there is no text in it")
