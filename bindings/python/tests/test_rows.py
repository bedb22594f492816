"""One row for each word: the command's tables as other tools read them, and the same table in Arrow."""

import json

import duckdb
import linga.arrow
import pandas as pd
import pyarrow as pa
import pytest

ODD = "Disse \"sim\"; d'água, 'tá' #top @ana =1+1 -5 http://a.pt/b,c;d.\n\nGover-\nno a\\b | 😀"
# DuckDB guesses a table's dialect from its first 20,480 rows, and here those have nothing that needs quotes.
PLAIN = ["Gosto do mar azul"] * 4500
COLUMNS = ["id", "sentence", "word", "form", "lemma", "upos", "category", "feats", "start", "end", "confidence"]


def lines(records):
    return "".join(json.dumps(record) + "\n" for record in records)


def readers(path):
    frame = pd.read_csv(path) if path.suffix == ".csv" else pd.read_table(path)
    yield pa.Table.from_pandas(frame)
    yield pa.table(duckdb.sql(f"SELECT * FROM '{path}'"))


@pytest.mark.parametrize("form", ["csv", "tsv"])
@pytest.mark.parametrize("texts", [[ODD], [*PLAIN, ODD]], ids=["short", "long"])
def test_pandas_and_duckdb_read_it_with_default_options(tagger, cli, tmp_path, form, texts):
    ids = [f"r{number}" for number in range(len(texts) - 1)] + ['#7, "a"\tb\nc']
    records, path = lines({"id": id, "text": text} for id, text in zip(ids, texts, strict=True)), tmp_path / f"w.{form}"
    expected = linga.arrow.words(tagger, texts, ids=ids).to_pydict()
    assert list(expected) == COLUMNS and {'"', ",", "@ana"} <= set(expected["form"])

    cli("batch", f"--format={form}", "--exact", "-o", path, stdin=records)
    for table in readers(path):
        assert table.to_pydict() == expected

    cli("batch", f"--format={form}", "-o", path, stdin=records)
    for name in ("form", "lemma"):
        expected[name] = ["'" + cell if cell.lstrip("'")[:1] in [*"=+-@"] else cell for cell in expected[name]]
    for table in readers(path):
        assert table.to_pydict() == expected


def test_the_arrow_table_may_have_several_fields_and_other_columns(tagger, cli, tmp_path):
    fields = {"title": ["Bom. Muito bom.", None, "Mau", ""], "body": ["Gosto do mar.", "Chove. Fico.", None, "Sol"]}
    records = lines({"title": title, "body": body} for title, body in zip(*fields.values(), strict=True))
    for columns in (None, ["token", "id", "decided_by", "field"]):
        choice = [f"--columns={','.join(columns)}"] if columns else []
        cli("batch", "--format=csv", "--field=title", "--field=body", *choice, "-o", tmp_path / "w.csv", stdin=records)
        table = linga.arrow.words(tagger, fields, columns=columns)
        table.validate(full=True)
        assert list(table.to_pydict().items()) == list(next(readers(tmp_path / "w.csv")).to_pydict().items())


def test_no_text_gives_an_empty_table_and_wrong_arguments_are_refused(tagger):
    for texts in ([], [None, ""]):
        assert linga.arrow.words(tagger, texts).to_pydict() == {name: [] for name in COLUMNS}
    for texts, options, message in [
        (["a"], {"ids": [1, 2]}, "2 ids for 1"),
        (["a"], {"columns": ["pos"]}, "upos"),
        ({"a": ["a"], "b": []}, {}, "as many"),
    ]:
        with pytest.raises(ValueError, match=message):
            linga.arrow.words(tagger, texts, **options)
