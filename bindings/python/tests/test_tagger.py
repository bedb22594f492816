import doctest
import json
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import linga
import pytest

TEXT = "Eu 😀 gosto do mar.  Ela deu-mo na estac\u0327a\u0303o.\r\n\r\nO canto é <b>belo</b>."


def test_the_docstring_is_true():
    assert doctest.testmod(linga) == (0, 1)


def test_offsets_index_the_string(tagger):
    document = tagger.tag(TEXT)
    assert len(document) == 3
    for sentence in document:
        assert TEXT[sentence.start : sentence.end] == sentence.text
        assert all(TEXT[word.start : word.end] == (word.token or word.form) for word in sentence)
    assert {TEXT[term.start : term.end] for term in tagger.terms(TEXT) if term.term == "mar"} == {"mar"}


@pytest.mark.parametrize("ties", ["context", "pairs", "order"])
def test_words_are_the_command_lines(tagger, cli, ties):
    expected = json.loads(cli("tag", "--format=json", "--explain", "--nbest=2", f"--ties={ties}", stdin=TEXT))
    document = tagger.tag(TEXT, explain=True, nbest=2, ties=ties)
    fields = ["form", "token", "start", "end", "lemma", "category", "upos", "feats", "decided_by", "confidence"]
    for sentence, wanted in zip(document, expected["sentences"], strict=True):
        assert [chain.categories for chain in sentence.chains] == [chain["categories"] for chain in wanted["chains"]]
        for word, row in zip(sentence, wanted["words"], strict=True):
            assert [getattr(word, field) for field in fields] == [row.get(field) for field in fields]
            assert [(gone.reading.lemma, *gone[1:]) for gone in word.removed] == [
                (gone["lemma"], gone["rule"], gone["stage"], gone["pass"]) for gone in row["removed"]
            ]
            assert [weight.feature for weight in word.weights] == [w["feature"] for w in row.get("weights", [])]


def test_reasons_are_the_command_lines_and_survive_pickling(tagger, cli):
    expected = json.loads(cli("tag", "--format=json", "--explain-in=pt", stdin=TEXT))
    rows = [row for sentence in expected["sentences"] for row in sentence["words"]]
    words = pickle.loads(pickle.dumps(tagger.tag(TEXT, explain_in="pt"))).words
    assert "substantivo" in {word.category_name for word in words}
    for word, row in zip(words, rows, strict=True):
        assert (word.category_name, word.feats_name) == (row["category_name"], row["feats_name"])
        assert [(gone.why, list(gone.context), gone.category_name) for gone in word.removed] == [
            (gone["why"], gone["context"], gone["category_name"]) for gone in row["removed"]
        ]


@pytest.mark.parametrize("format", ["conllu", "json", "table", "cg"])
def test_render_is_the_command_lines(tagger, cli, format):
    assert tagger.render(TEXT, format, offsets="utf16") == cli(
        "tag", f"--format={format}", "--offsets=utf16", stdin=TEXT
    )


def test_until_keeps_the_readings(tagger):
    assert {"NOUN", "VERB"} <= {reading.upos for reading in tagger.tag("o canto", until="lookup")[0][1].readings}
    assert [reading.upos for reading in tagger.tag("o canto")[0][1].readings] == ["NOUN"]


def test_many_texts_keep_their_order_on_any_thread(tagger):
    texts = [f"O menino viu {number} gatos no jardim da avó. " * (number % 4) for number in range(2000)]
    documents = tagger.tag_many(iter(texts))
    with ThreadPoolExecutor(3) as pool:
        assert documents == list(pool.map(tagger.tag, texts))
    assert [word.form for word in documents[1001].words[2:4]] == ["viu", "1001"]
    assert tagger.tag_many([]) == [] and len(documents[0]) == 0


def test_other_threads_run_during_tag_many():
    # One long text is one group, so the GIL is never taken back to look for signals.
    tagger, text, ticks = linga.Tagger(threads=1), "O menino viu os gatos. " * 5000, 0
    thread = threading.Thread(target=tagger.tag_many, args=([text],))
    thread.start()
    while thread.is_alive():
        ticks += 1
        thread.join(0.0001)
    assert ticks > 10


def test_terms_analyses_and_findings(tagger, cli):
    wanted = json.loads(cli("index", "--keep-accents", stdin=json.dumps({"text": TEXT})))["terms"]
    assert [term._asdict() for term in tagger.terms(TEXT, keep_accents=True)] == wanted
    assert [term.term for term in tagger.terms("pagamentos", stems="family")] == ["pagamento", "pagar*"]
    with pytest.raises(ValueError, match="prefix, family"):
        tagger.terms("mar", stems="none")
    for keep in ("não,sem", ["não", "sem"], iter(["sem"])):
        assert [term.term for term in tagger.terms("sem sal", keep=keep)] == ["sem", "sal", "sal*"]
    with pytest.raises(ValueError, match="only letters"):
        tagger.terms("mar", keep="words.txt")
    analyses = {(found.lemma, found.upos, found.is_part) for found in tagger.analyze("pelo")}
    assert {("pelo", "NOUN", False), ("por", "ADP", True)} <= analyses
    assert all(found.guessed for found in tagger.analyze("xptózito"))
    text = "Ontem 😀 vi os menino na prassa."
    [finding] = tagger.check(text)
    assert (text[finding.start : finding.end], finding.suggestions[0]) == ("os menino", "os meninos")
    [misspelt] = tagger.check(text, spelling=True, disable=finding.rule)
    assert text[misspelt.start : misspelt.end] == "prassa"


def test_pickles_keep_the_users_files(tmp_path, monkeypatch):
    (tmp_path / "my.tsv").write_text("mar\tmarzão\tNOUN\tGender=Masc\n", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    stored = pickle.dumps(linga.Tagger(dictionary="my.tsv"))
    monkeypatch.chdir("/")
    document = pickle.loads(stored).tag("O mar.", explain=True)
    assert document[0][1].lemma == "marzão"
    assert pickle.loads(pickle.dumps(document)) == document


def test_errors_have_their_cause(tagger, tmp_path):
    with pytest.raises(FileNotFoundError, match="nowhere.rules"):
        linga.Tagger(rules=tmp_path / "nowhere.rules")
    (tmp_path / "bad.rules").write_text("stage word\nnonsense here\n")
    with pytest.raises(linga.LineError, match="bad.rules:2: ") as raised:
        linga.Tagger(rules=[tmp_path / "bad.rules"])
    assert pickle.loads(pickle.dumps(raised.value)).line == 2
    for call, kind, message in [
        (lambda: linga.Tagger(lang="xx"), ValueError, "built in"),
        (lambda: linga.Tagger(threads=0), ValueError, "threads"),
        (lambda: tagger.tag("a", ties="luck"), ValueError, "ties: .* context, pairs, order"),
        (lambda: tagger.tag("a", nbest=-1), ValueError, "nbest"),
        (lambda: tagger.tag("a", colour=1), TypeError, "colour"),
        (lambda: tagger.tag("\ud800"), UnicodeEncodeError, "surrogate"),
        (lambda: tagger.tag_many("one text"), TypeError, "iterable"),
        (lambda: tagger.tag_many(["a", None]), TypeError, "text 1 is NoneType"),
        (lambda: tagger.render("1\tmar\n", input="conllu"), linga.LineError, "10 columns"),
        (lambda: tagger.analyze(" "), ValueError, "one word"),
        (lambda: tagger.check("a", disable="nothing"), ValueError, "no rule"),
    ]:
        with pytest.raises(kind, match=message):
            call()


def test_text_stays_text_in_a_notebook(tagger):
    html = tagger.tag('<script>"x"</script>\nmar', input="vertical", explain=True)._repr_html_()
    assert "&lt;script&gt;&quot;x" in html and "<script" not in html and "NOUN" in html


def test_offsets_slice_markup(tagger):
    page = "<p>Vi <i>os</i> le&atilde;o.</p>"
    words = tagger.tag(page, input="html").words
    assert [(word.form, page[word.start : word.end]) for word in words[1:3]] == [("os", "os"), ("leão", "le&atilde;o")]
    assert page[(term := tagger.terms(page, input="html")[-1]).start : term.end] == "le&atilde;o"
    assert [page[found.start : found.end] for found in tagger.check(page, input="html")] == ["os</i> le&atilde;o"]
    assert tagger.render("1\n00:00:01,000 --> 00:00:03,000\nVem cá!", input="subtitles") == tagger.render("Vem cá!")
    with pytest.warns(UserWarning, match="input=html"):
        tagger.tag(page)


def test_markdown_xml_and_vrt(tagger):
    for kind, source in [("markdown", "Vi *o* le&atilde;o"), ("xml", "<p>Vi <hi>o</hi> le&atilde;o</p>")]:
        words = tagger.tag(source, input=kind).words
        assert [source[word.start : word.end] for word in words] == ["Vi", "o", "le&atilde;o"]
        assert tagger.render(source, format="vrt", input=kind).startswith("<text>\n<p>\n<s>\nVi\tver\t")
    with pytest.warns(UserWarning, match="cut short"):
        tagger.tag("<p>Vi", input="xml")
