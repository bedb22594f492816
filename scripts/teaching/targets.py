"""What the teacher predicts for a word: one value for each head."""

from collections import Counter
from os.path import commonprefix

from .files import FEATS, FORM, LEMMA, UPOS, Row

# For each head, the log-probability of each of its values.
Scores = dict[str, dict[str, float]]
# The value of a feature that a word lacks, and of one too rare to learn.
NONE = "_"
MIN_COUNT = 2


def targets(form: str, lemma: str, upos: str, feats: dict[str, str]) -> dict[str, str]:
    """A lemma is told as the length of the ending to cut, and the ending to add."""
    form, lemma = form.lower(), lemma.lower()
    kept = len(commonprefix([form, lemma]))
    return {**feats, "UPOS": upos, "lemma": f"{len(form) - kept}+{lemma[kept:]}"}


def row_targets(row: Row) -> dict[str, str]:
    feats = dict(pair.split("=", 1) for pair in row[FEATS].split("|") if "=" in pair)
    return targets(row[FORM], row[LEMMA], row[UPOS], feats)


def heads_of(treebank: list[list[Row]]) -> dict[str, list[str]]:
    """Each head's values. The first is NONE."""
    counts = Counter(pair for rows in treebank for row in rows for pair in row_targets(row).items())
    heads = {"UPOS": [NONE], "lemma": [NONE]}
    for (name, value), count in sorted(counts.items()):
        if count >= MIN_COUNT:
            heads.setdefault(name, [NONE]).append(value)
    return heads
