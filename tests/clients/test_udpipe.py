"""UDPipe's API, with udapi's client and by hand."""

import pytest
import requests
from udapi.core.document import Document
from udapi.core.root import Root
from udapi.tool.udpipeonline import UDPipeOnline

TEXT = "Gosto do mar. É azul."


@pytest.fixture
def client(server):
    return UDPipeOnline(model="portuguese", server=server)


def process(server, **fields):
    return requests.post(f"{server}/process", fields).json()["result"]


def test_models(client):
    assert client.list_models() == ["linga-pt"]


def test_raw_text_is_segmented_and_tagged(client):
    root = Root()
    root.text = TEXT
    first, second = client.tokenize_tag_parse_tree(root, resegment=True, parse=False)
    assert [node.lemma for node in first.descendants[1:]] == ["de", "o", "mar", "."]
    assert first.multiword_tokens[0].form == "do"
    assert second.compute_text() == "É azul."
    assert client.segment_text(TEXT) == ["Gosto do mar.", "É azul."]


def test_given_words_are_not_split(client):
    root = Root()
    for form in ["Eu", "gosto", "do", "mar"]:
        root.create_child(form=form)
    client.tag_parse_tree(root, parse=False)
    lemmas = [node.lemma for node in root.descendants]
    assert (lemmas[1], lemmas[3]) == ("gostar", "mar")


def test_ranges_slice_a_long_document(client):
    document = Document()
    for _ in range(4000):
        document.create_bundle().create_tree().text = TEXT
    client.process_document(document, parse=False, ranges=True)
    trees, text = list(document.trees), f"{TEXT}\n" * 4000
    assert [tree.text for tree in trees] == [TEXT] * 4000
    for token in (token for tree in trees for token in tree.token_descendants):
        start, end = map(int, token.misc["TokenRange"].split(":"))
        assert text[start:end] == token.form
    assert end == len(text) - 1


def test_query_form_and_multipart_agree(server, client):
    fields = {"data": TEXT, "tokenizer": "", "tagger": ""}
    expected = process(server, **fields)
    assert requests.get(f"{server}/process", fields).json()["result"] == expected
    assert client.perform_request(fields) == expected
    for encoding in ["utf-8", "utf-16", "latin-1"]:
        files = {"data": ("in.txt", TEXT.encode(encoding))}
        reply = requests.post(f"{server}/process?tokenizer&tagger", files=files)
        assert reply.json()["result"] == expected


def test_formats(server):
    words = process(server, data=TEXT, tokenizer="", output="horizontal")
    assert words == "Gosto de o mar .\nÉ azul .\n"
    column = process(server, data=words, input="horizontal", output="vertical")
    assert column == "Gosto\nde\no\nmar\n.\n\nÉ\nazul\n.\n\n"
    assert process(server, data=column, input="vertical", output="horizontal") == words


def test_tagging_can_come_after_tokenising(server):
    text = f"{TEXT}\n\nFim."
    bare = process(server, data=text, tokenizer="")
    assert "\tmar\t_\t_\t_\t_\t" in bare
    assert bare.count("# newpar\n") == 2
    assert process(server, data=bare) == bare
    assert "\tmar\tmar\tNOUN\t" in process(server, data=bare, tagger="")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"tokenizer": ""}, "'data'"),
        ({"data": "a", "tokenizer": "", "parser": ""}, "parser"),
        ({"data": "a", "tokenizer": "", "model": "czech"}, "model"),
        ({"data": "a", "tokenizer": "", "output": "epe"}, "output"),
        ({"data": "a"}, "columns"),
    ],
)
def test_errors_are_plain_text(server, fields, cause):
    reply = requests.post(f"{server}/process", fields)
    assert reply.status_code == 400
    assert reply.headers["Content-Type"].startswith("text/plain")
    assert cause in reply.text
