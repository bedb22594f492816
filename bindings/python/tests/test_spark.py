"""Runs deploy/spark for real, on two local cores."""

import json
import os
import sys
from pathlib import Path

import linga.arrow
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from pyspark import cloudpickle
from pyspark.sql import SparkSession

sys.path.insert(0, str(Path(__file__).parents[3] / "deploy/spark"))
import linga_job  # noqa: E402

TEXTS = ["Gosto do mar 😀. Dar-lhe-ei o livro.", "", 'Disse "olá"\n\na era acabou', "Os gatos dormem. " * 50]
RECORDS = [{"id": number, "doc": {"text": text}} for number, text in enumerate(TEXTS * 5)]
LINES = "".join(json.dumps(record) + "\n" for record in RECORDS)


@pytest.fixture(scope="module", autouse=True)
def spark():
    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    # As when the job is the script that spark-submit runs.
    cloudpickle.register_pickle_by_value(linga_job)
    session = SparkSession.builder.master("local[2]").config("spark.ui.enabled", "false").getOrCreate()
    yield session
    session.stop()


def run(source, output, *args):
    assert linga_job.main([str(source), str(output), "--output-format=json", *args]) == 0
    return [json.loads(line) for part in sorted(output.glob("part-*")) for line in part.read_bytes().splitlines()]


@pytest.mark.parametrize("command", ["batch", "index"])
def test_rows_equal_the_command_lines(tmp_path, cli, monkeypatch, command):
    monkeypatch.setattr(linga_job, "BATCH_BYTES", 100)
    (tmp_path / "in.jsonl").write_text(LINES)
    pq.write_table(pa.Table.from_pylist(RECORDS), tmp_path / "in.parquet")
    expected = [json.loads(line) for line in cli(command, "--field=doc.text", stdin=LINES).split("\n")[:-1]]
    for name in ("jsonl", "parquet"):
        rows = run(tmp_path / f"in.{name}", tmp_path / name, "--field=doc.text", *["--index"] * (command == "index"))
        assert sorted(rows, key=lambda row: row["id"]) == expected


def test_words_are_the_flat_table_with_a_row_for_each_bad_record(tmp_path, tagger, monkeypatch):
    monkeypatch.setattr(linga_job, "BATCH_BYTES", 100)
    source, job = tmp_path / "in.jsonl", ["--words", "--field=doc.text"]
    source.write_text(LINES + '{"id": 99}\n')
    assert linga_job.main([str(source), str(tmp_path / "out"), *job]) == 0
    table = pq.read_table(tmp_path / "out").sort_by([(name, "ascending") for name in ("id", "sentence", "word")])
    expected = linga.arrow.words(tagger, TEXTS * 5, ids=range(len(RECORDS))).to_pylist()
    *rows, bad = table.to_pylist()
    assert rows == [{**row, "error": None} for row in expected]
    assert (bad["id"], bad["form"]) == (99, None) and bad["error"].startswith("missing_field")

    source.write_text('{"sku": "a", "doc": {"text": "Mar"}}\n{"sku": "b", "doc": {"text": "Sol"}}\n')
    assert [row["id"] for row in run(source, tmp_path / "named", *job, "--id-field=sku")] == ["a", "b"]
    assert len({row["id"] for row in run(source, tmp_path / "numbered", *job)}) == 2
    assert linga_job.main([str(source), str(tmp_path / "none"), *job, "--id-field=code"]) == 2


def test_the_workers_write_the_parquet_that_spark_would(tmp_path, spark, capsys):
    source, output, job = tmp_path / "in.jsonl", tmp_path / "the words", ["--words", "--field=doc.text"]
    source.write_text(LINES + '{"id": 99}\n')
    assert linga_job.main([str(source), str(output), *job]) == 0
    assert [path.name for path in output.iterdir() if not path.name.startswith("part-")] == ["_SUCCESS"]
    written = spark.read.parquet(str(output))
    expected = linga_job.annotate(spark.read.json(str(source)), linga_job.Job("words", "doc.text"))
    assert written.dtypes == expected.dtypes and written.collect() == expected.collect()
    assert linga_job.main([str(source), str(output), *job]) == 2 and "already exists" in capsys.readouterr().err
    assert written.count() > 100

    source.write_text('{"id": 1, "doc": {"text": ""}}\n')
    assert linga_job.main([str(source), str(tmp_path / "empty"), *job]) == 0
    assert spark.read.parquet(str(tmp_path / "empty")).dtypes == expected.dtypes


def test_terms_may_have_family_stems(tmp_path):
    (tmp_path / "in.jsonl").write_text('{"text": "pagamentos"}\n')
    [row] = run(tmp_path / "in.jsonl", tmp_path / "out", "--index", "--stems=family")
    assert [term["term"] for term in row["terms"]] == ["pagamento", "pagar*"]


def test_function_words_may_be_kept(tmp_path):
    (tmp_path / "in.jsonl").write_text('{"text": "Não, nem sem sal."}\n')
    (tmp_path / "words.txt").write_text("# negation\nnão\n")
    [row] = run(tmp_path / "in.jsonl", tmp_path / "out", "--index", "--keep=sem", f"--keep={tmp_path / 'words.txt'}")
    assert [term["term"] for term in row["terms"]] == ["nao", "sem", "sal", "sal*"]


def test_a_bad_row_gets_an_error_and_the_rest_go_on(tmp_path):
    (tmp_path / "in.jsonl").write_text(
        '{"text": "Mar."}\n{"text": null, "id": 1}\n{"id": 2}\n{broken\n{"text": "Sol."}'
    )
    rows = run(tmp_path / "in.jsonl", tmp_path / "a")
    codes = [row.get("error", "").partition(":")[0] for row in rows]
    assert codes == ["", "missing_field", "missing_field", "invalid_json", ""]
    assert rows[3]["_corrupt_record"] == "{broken" and rows[4]["sentences"][0]["text"] == "Sol."

    texts = pa.array([b"caf\xe9", b"Mar."]).view(pa.string())
    pq.write_table(pa.table({"text": texts}), tmp_path / "in.parquet")
    assert linga_job.main([str(tmp_path / "in.parquet"), str(tmp_path / "b")]) == 0
    bad, good = pq.read_table(tmp_path / "b", columns=["error", "sentences"]).to_pylist()
    assert bad["error"].startswith("invalid_encoding") and good["sentences"][0]["words"][0]["lemma"].lower() == "mar"


def test_a_job_that_cannot_run_says_why(tmp_path, capsys):
    (tmp_path / "in.jsonl").write_text('{"text": "Mar.", "id": 1}\n')
    for args, message in [(["--field=id"], "not string"), (["--field=body"], "body"), (["--into=id"], "already has")]:
        assert linga_job.main([str(tmp_path / "in.jsonl"), str(tmp_path / "out"), *args]) == 2
        assert message in capsys.readouterr().err
