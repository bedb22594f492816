"""A program that uses all that 99dfc53 added to the package. No line of it may change."""

import pickle
from pathlib import Path

import linga
import pytest

FIXTURES = Path(__file__).parents[3] / "tests/released/99dfc53"
PAGE = "<p>Os <b>pescadores</b></p>"
CUES = "1\n00:00:01,000 --> 00:00:02,000\nVi os menino.\n"


def test_markup(tagger):
    word = tagger.tag(PAGE, input="html")[0][1]
    assert PAGE[word.start : word.end] == word.form == "pescadores"
    assert tagger.tag_many([CUES], input="subtitles")[0][0].text == "Vi os menino."
    assert "\tpescador\t" in tagger.render(PAGE, input="html")
    found = tagger.check(CUES, input="subtitles")[0]
    assert CUES[found.start : found.end] == "os menino"


def test_family_terms(tagger):
    options = linga.TermOptions(input="html", stems="family")
    assert [tagger.terms(PAGE, **options)] == tagger.terms_many([PAGE], input="html", stems="family")
    assert {(term.term, term.start) for term in tagger.terms(PAGE, **options)} >= {("pescador", 9), ("pescar*", 9)}


def test_arrow(tagger):
    pa = pytest.importorskip("pyarrow")
    from linga.arrow import SENTENCES, TERMS, sentences, terms

    tagged = sentences(tagger=tagger, texts=pa.array(["Gosto do mar.", None]))
    assert isinstance(tagged, pa.ChunkedArray) and tagged.type == SENTENCES and tagged[1].as_py() is None
    sentence = tagged[0].as_py()[0]
    assert sentence.keys() >= {"text", "start", "end", "words"}
    fields = {"form", "token", "start", "end", "lemma", "category", "upos", "feats", "decided_by", "confidence"}
    assert sentence["words"][3].keys() >= fields and ("Gender", "Masc") in sentence["words"][3]["feats"]
    found = terms(tagger, ["as praias"], lemmas_only=True, keep_accents=True, query=False, stems="family")
    assert found.type == TERMS
    assert found.to_pylist() == [[{"term": "praia", "start": 3, "end": 9, "position": 1, "upos": "NOUN"}]]


def test_a_pickled_document_opens():
    word = pickle.loads((FIXTURES / "document.pickle").read_bytes())[0][1]
    reading, _, stage, _ = word.removed[0]
    assert (word.lemma, reading.upos, stage) == ("cantar", "NOUN", "combination")
