import pickle

import spacy
from spacy.tokens import Doc, DocBin


def pipeline():
    nlp = spacy.blank("pt")
    nlp.add_pipe("linga")
    return nlp


def test_tokens_get_tags_and_contractions_keep_their_parts():
    doc = pipeline()("Eu  gosto 😀 das praias.\n\nO Sr. Lima canta.")
    tokens = {token.text: token for token in doc}
    assert (tokens["gosto"].pos_, tokens["gosto"].tag_, tokens["gosto"].lemma_) == ("VERB", "VRB", "gostar")
    assert (tokens["das"].pos_, tokens["das"].tag_, tokens["das"].lemma_) == ("ADP", "PRP+DET", "de o")
    assert tokens["das"].morph.get("Number") == tokens["praias"].morph.get("Number") == ["Plur"]
    assert [part["form"] for part in tokens["das"]._.linga_parts] == ["de", "as"]
    assert [sentence[0].text for sentence in doc.sents] == ["Eu", "O"]
    assert all(token.pos_ and (token.pos_ == "SPACE") == token.is_space for token in doc)


def test_given_tokens_and_sentences_are_kept():
    nlp = pipeline()
    words = ["Vi", "o", "canto", "em", "São Paulo", "eu", "canto"]
    doc = nlp(Doc(nlp.vocab, words=words, sent_starts=[True, False, False, False, False, True, False]))
    assert [token.pos_ for token in doc] == ["VERB", "DET", "NOUN", "ADP", "PROPN", "PRON", "VERB"]
    assert [len(sentence) for sentence in doc.sents] == [5, 2]


def test_pipelines_and_documents_can_be_stored(tmp_path):
    pipeline().to_disk(tmp_path)
    for nlp in (spacy.load(tmp_path), pickle.loads(pickle.dumps(pipeline()))):
        docs = DocBin(store_user_data=True, docs=nlp.pipe(["", " ", "Gosto do mar."]))
        *_, doc = DocBin().from_bytes(docs.to_bytes()).get_docs(nlp.vocab)
        assert [token.lemma_ for token in doc] == ["gostar", "de o", "mar", "."]
