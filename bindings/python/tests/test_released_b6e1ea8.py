"""A program written against the release. It may grow, but no line of it may change."""

import json
import pickle
from pathlib import Path

import linga
import pytest

FIXTURES = Path(__file__).parents[3] / "tests/released"
OPTIONS = linga.TagOptions(until="priorities", ties="context", explain=True, nbest=2, digit_accents=False)


@pytest.fixture(scope="module")
def mine():
    files = {"pack": FIXTURES / "pack", "dictionary": [FIXTURES / "mine.tsv"], "rules": str(FIXTURES / "mine.rules")}
    return pickle.loads(pickle.dumps(linga.Tagger(lang="pt", threads=1, **files)))


def test_documents(mine):
    document = mine.tag(text="Eu canto no rio. Ela lava o muro. Eu lavo.", input="text", **OPTIONS)
    assert isinstance(document, linga.Document) and pickle.loads(pickle.dumps(document)) == document
    assert mine.tag_many(texts=[document.text], input="text", **OPTIONS) == [document]
    assert len(document) == 3 and document[:] == document.sentences == list(document) and len(document.words) == 14
    sentence = document[0]
    assert isinstance(sentence, linga.Sentence) and list(sentence) == sentence.words and len(sentence) == 6
    assert (sentence.text, sentence.start, sentence.end) == ("Eu canto no rio.", 0, 16)
    probability, categories = chain = sentence.chains[0]
    assert chain == linga.Chain(probability=probability, categories=categories) and categories[:2] == ["PER", "NOM"]
    assert "canto" in document._repr_html_() and "canto" in sentence._repr_html_()

    word = sentence[1]
    assert isinstance(word, linga.Word) and word in {word} and sentence[2].token == "no"
    assert (word.form, word.token, word.start, word.end, word.decided_by) == ("canto", None, 3, 8, "constraints")
    reading = linga.Reading(lemma="canto", category="NOM", upos="NOUN", morph="Gender=Masc|Number=Sing")
    assert [(word.lemma, word.category, word.upos, word.morph)] == word.readings == [reading]
    assert word.feats == reading.feats == {"Gender": "Masc", "Number": "Sing"} and 0 < word.confidence <= 1
    gone, rule, stage, loop_pass = word.removed[0]
    assert word.removed[0] == linga.Removed(reading=gone, rule=rule, stage=stage, loop_pass=loop_pass)
    assert (gone.lemma, rule, stage, loop_pass) == ("cantar", "mine.noun-after-eu", "word", 1)
    feature, weight = first = next(weight for word in document.words for weight in word.weights)
    assert first == linga.Weight(feature=feature, weight=weight) and isinstance(weight, float)


def test_rendering(mine):
    conllu = mine.render(text="Eu canto.")
    assert "\tcanto\tNOUN\t" in conllu and mine.render_many(texts=[conllu], format="conllu", input="conllu")[0]
    assert json.loads(mine.render("é", "json", input="lines", offsets="utf8", **OPTIONS))["sentences"][0]["end"] == 2
    assert "NOUN" in mine.render(mine.render("rio", format="cg"), "table", input="cg")


def test_words_terms_and_findings(tagger):
    analysis = tagger.analyze(word="praias", digit_accents=False)[0]
    assert analysis == ("praias", "praia", "NOM", "NOUN", "Gender=Fem|Number=Plur", False, False)
    assert linga.Analysis._fields == ("form", "lemma", "category", "upos", "morph", "guessed", "is_part")
    assert analysis.feats["Number"] == "Plur"

    options = linga.TermOptions(lemmas_only=True, keep_accents=True, query=False)
    term = linga.Term(term="informação", start=3, end=14, position=1, upos="NOUN")
    assert (
        [tagger.terms(text="as informações", **options)] == tagger.terms_many(["as informações"], **options) == [[term]]
    )

    start, end, rule, message, suggestions = found = tagger.check(text="Vi os menino.", input="lines", spelling=True)[0]
    assert found == linga.Finding(start=3, end=12, rule=rule, message=message, suggestions=suggestions)
    assert "os meninos" in suggestions
    assert rule not in [other.rule for other in tagger.check("Vi os menino.", disable=[rule])]


def test_errors():
    assert linga.__version__[0].isdigit()
    with pytest.raises(linga.LineError) as caught:
        linga.Tagger(rules=FIXTURES / "text.txt")
    assert caught.value.file.endswith("text.txt") and caught.value.line == 1 and caught.value.cause
    with pytest.raises(FileNotFoundError):
        linga.Tagger(dictionary="absent")
    with pytest.raises(ValueError, match="built in"):
        linga.Tagger(lang="en")


def test_spacy():
    spacy = pytest.importorskip("spacy")
    config = {"pack": None, "lang": "pt", "dictionary": [], "rules": [], "threads": 1, "ties": "context"}
    nlp = spacy.blank("pt")
    nlp.add_pipe("linga", config=config)
    token = next(nlp.pipe(["Gosto das praias."]))[1]
    assert (token.pos_, token.tag_, token.lemma_) == ("ADP", "PRP+DET", "de o")
    assert {"form", "lemma", "category", "upos", "morph"} <= token._.linga_parts[1].keys()
