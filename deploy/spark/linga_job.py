"""Tags or indexes a text column of JSON Lines or Parquet on Spark. `docs/scaling.md` describes it."""

import argparse
import re
import sys
import uuid
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Literal

import linga
import linga.arrow
import pyarrow as pa
import pyarrow.fs as pafs
import pyarrow.parquet as pq
from pyspark import TaskContext
from pyspark.errors import AnalysisException
from pyspark.sql import Column, DataFrame, SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import StringType

WORD = (
    "form:string, token:string, start:int, end:int, lemma:string, category:string, upos:string,"
    " feats:map<string,string>, decided_by:string, confidence:double"
)
SCHEMAS = {
    "sentences": f"array<struct<text:string, start:int, end:int, words:array<struct<{WORD}>>>>",
    "terms": "array<struct<term:string, start:int, end:int, position:int, upos:string>>",
}
# The columns of a row for each word, between its id and its error.
WORD_ROW = {
    **dict.fromkeys(["sentence", "word"], "int"),
    **dict.fromkeys(["form", "lemma", "upos", "category", "feats"], "string"),
    **dict.fromkeys(["start", "end"], "int"),
    "confidence": "double",
}
# Where Spark puts a line that is not a JSON object, and where the job keeps its own columns.
CORRUPT, TEXT, FAULT = "_corrupt_record", "_linga_text", "_linga_fault"
# Readers of a folder skip names that begin with an underscore.
TEMPORARY = "_temporary"
# A result takes about 30 times the bytes of its text. These keep a batch of results within tens of megabytes.
BATCH_BYTES = 1 << 20
LONGEST_TEXT = 10_000_000


@dataclass(frozen=True)
class Job:
    """What to make (`sentences`, `terms` or `words`), from which column, and with which files."""

    product: str = "sentences"
    field: str = "text"
    into: str | None = None
    error: str = "error"
    pack: str | None = None
    lang: str = "pt"
    dictionary: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    stems: Literal["prefix", "family"] = "prefix"
    id_field: str | None = None
    keep: tuple[str, ...] = ()


def _tagger(job: Job) -> linga.Tagger:
    """The one tagger of this Python worker, which outlives its tasks."""
    # Each task brings a new copy of this module's functions and globals, but modules that are imported stay.
    taggers: dict[object, linga.Tagger] = vars(linga).setdefault("_spark_taggers", {})
    key = (job.pack, job.lang, job.dictionary, job.rules)
    if key not in taggers:
        taggers[key] = linga.Tagger(pack=job.pack, lang=job.lang, dictionary=job.dictionary, rules=job.rules, threads=1)
    return taggers[key]


def _decode(data: bytes, fault: str | None) -> tuple[str | None, str | None]:
    """A row's text, or else why it has none."""
    try:
        return (None, fault) if fault else (data.decode(), None)
    except UnicodeDecodeError as error:
        return None, f"invalid_encoding: {error}"


def _parts(batches: Iterable[pa.RecordBatch]) -> Iterator[tuple[pa.RecordBatch, Sequence[str | None], pa.Array]]:
    """The rows in parts of a bounded size: their own columns, their texts and their errors."""
    for batch in batches:
        kept, start, size = batch.drop_columns([TEXT, FAULT]), 0, 0
        rows = list(map(_decode, batch[TEXT].to_pylist(), batch[FAULT].to_pylist()))
        for end, (text, _) in enumerate(rows, 1):
            size += len(text or "")
            if size >= BATCH_BYTES or end == len(rows):
                texts, faults = zip(*rows[start:end], strict=True)
                yield kept.slice(start, end - start), texts, pa.array(faults, pa.string())
                start, size = end, 0


def _process(job: Job, batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    tagger = _tagger(job)
    terms = partial(linga.arrow.terms, stems=job.stems, keep=job.keep)
    product = terms if job.product == "terms" else linga.arrow.sentences
    for kept, texts, faults in _parts(batches):
        results = product(tagger, texts).combine_chunks()
        yield kept.append_column(job.into or job.product, results).append_column(job.error, faults)


def _flatten(job: Job, batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    for kept, texts, faults in _parts(batches):
        words = linga.arrow.words(_tagger(job), texts, ids=kept["id"], columns=["id", *WORD_ROW])
        words = words.append_column(job.error, pa.nulls(len(words), pa.string()))
        bad = pa.table({"id": kept["id"], job.error: faults}).filter(faults.is_valid())
        yield from pa.concat_tables([words, bad], promote_options="default").combine_chunks().to_batches()


def _fault(frame: DataFrame, field: str, text: Column) -> Column:
    """Why a row has no text to tag, or null."""
    corrupt = F.col(CORRUPT).isNotNull() if CORRUPT in frame.columns else F.lit(False)
    return (
        F.when(corrupt, "invalid_json: the line is not a JSON object")
        .when(text.isNull(), f"missing_field: {field!r} is null or missing")
        .when(F.octet_length(text) > LONGEST_TEXT, f"too_large: {field!r} has more than {LONGEST_TEXT} bytes")
    )


def _text_columns(frame: DataFrame, field: str) -> dict[str, Column]:
    if not isinstance(kind := frame.select(field).schema[0].dataType, StringType):
        raise ValueError(f"the column {field!r} is {kind.simpleString()}, not string")
    # As bytes, since a Parquet string may not be UTF-8.
    text = F.col(field).cast("binary")
    return {TEXT: text, FAULT: _fault(frame, field, text)}


def _with_nulls(frame: DataFrame, types: dict[str, str]) -> DataFrame:
    """`frame` with more columns, for its schema. Spark 3.5 has no other public way to parse a type."""
    return frame.withColumns({name: F.lit(None).cast(kind) for name, kind in types.items()})


def annotate(frame: DataFrame, job: Job) -> DataFrame:
    """`frame` with two more columns: the job's product, and an error. In each row, one of them is null.

    For `words`, it gives instead a row for each word, and a row with only an id and an error for each bad record.
    """
    if job.product == "words":
        return _words(frame, job)
    into = job.into or job.product
    if taken := {into.lower(), job.error.lower()} & {name.lower() for name in frame.columns}:
        raise ValueError(f"the input already has a column {min(taken)!r}; name another with --into or --error")
    schema = _with_nulls(frame, {into: SCHEMAS[job.product], job.error: "string"}).schema
    return frame.withColumns(_text_columns(frame, job.field)).mapInArrow(partial(_process, job), schema)


def _records(frame: DataFrame, job: Job) -> DataFrame:
    """What a worker needs to make rows of words: each record's id, its text and its fault."""
    if job.into or job.error.lower() in ("id", *WORD_ROW):
        raise ValueError("--words takes no --into, and its --error must not be the name of another column")
    has_ids = job.id_field or "id" in (name.lower() for name in frame.columns)
    ids = F.col(job.id_field or "id") if has_ids else F.monotonically_increasing_id()
    columns = {"id": ids, **_text_columns(frame, job.field)}
    return frame.select(*(column.alias(name) for name, column in columns.items()))


def _words(frame: DataFrame, job: Job) -> DataFrame:
    records = _records(frame, job)
    schema = _with_nulls(records.select("id"), {**WORD_ROW, job.error: "string"}).schema
    return records.mapInArrow(partial(_flatten, job), schema)


def _shared_uri(spark: SparkSession, path: str) -> str | None:
    """`path` as a URI at which pyarrow finds the same folder on every worker, if it has one."""
    if re.match(r"(s3|gs)://", path):
        return path
    if spark.sparkContext.master.startswith("local"):
        return None if re.match(r"\w\w+:", path) else Path(path).absolute().as_uri()
    return None


def _write_part(job: Job, uri: str, batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    """Writes one task's rows to a Parquet file with a name of its own, and gives that name."""
    (files, folder), task = pafs.FileSystem.from_uri(uri), TaskContext.get()
    name = f"part-{task.partitionId() if task else 0:05}-{uuid.uuid4()}.snappy.parquet"
    rows = _flatten(job, batches)
    if (first := next(rows, None)) is None:
        return
    with pq.ParquetWriter(f"{folder}/{TEMPORARY}/{name}", first.schema, filesystem=files) as writer:
        for batch in chain([first], rows):
            writer.write_batch(batch)
    yield pa.record_batch([pa.array([name])], names=["name"])


def write_words(frame: DataFrame, job: Job, uri: str) -> bool:
    """Has the Python workers write the rows of words as Parquet, which saves passing each row through Spark.

    Only the files of tasks that succeeded are moved into the folder. Returns whether there were any rows.
    """
    records, (files, folder) = _records(frame, job), pafs.FileSystem.from_uri(uri)
    if files.get_file_info(folder).type != pafs.FileType.NotFound:
        raise ValueError(f"{folder} already exists")
    files.create_dir(f"{folder}/{TEMPORARY}")
    names = []
    try:
        names = [row.name for row in records.mapInArrow(partial(_write_part, job, uri), "name string").collect()]
        for name in names:
            files.move(f"{folder}/{TEMPORARY}/{name}", f"{folder}/{name}")
    finally:
        files.delete_dir(f"{folder}/{TEMPORARY}" if names else folder)
    if names:
        files.open_output_stream(f"{folder}/_SUCCESS").close()
    return bool(names)


def _format(path: str, given: str | None) -> str:
    return given or ("json" if re.search(r"\.(nd)?jsonl?(\.\w+)?/?$", path) else "parquet")


def _words_to_keep(value: str) -> str:
    """A value of --keep, or the words of the UTF-8 file that it names, which only the driver needs."""
    try:
        if re.search(r"[./\\]", value) or Path(value).is_file():
            value = re.sub(r"#.*", "", Path(value).read_text(encoding="utf-8-sig"))
        # A bad word fails here, and not in every task.
        linga.Tagger(threads=1).terms("", keep=value)
    except (OSError, ValueError) as error:
        raise argparse.ArgumentTypeError(str(error)) from error
    return value


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("input", help="a file, a folder or a pattern")
    parser.add_argument("output", help="a folder, which must not exist")
    for side in ("input", "output"):
        parser.add_argument(f"--{side}-format", choices=["json", "parquet"], help="json if the name says so")
    products = parser.add_mutually_exclusive_group()
    products.add_argument("--index", action="store_true", help="add terms, not sentences")
    products.add_argument("--words", action="store_true", help="write a row for each word, in place of the records")
    parser.add_argument("--id-field", help="for --words: the column with each record's id; id by default")
    parser.add_argument("--stems", choices=["prefix", "family"], default="prefix", help="for --index")
    parser.add_argument("--keep", action="append", default=[], type=_words_to_keep, help="for --index: words or a file")
    parser.add_argument("--field", action="append", help="the text's column, which may be nested")
    parser.add_argument("--into", help="the added column")
    parser.add_argument("--error", default="error", help="the column of errors")
    parser.add_argument("--pack")
    parser.add_argument("--lang", default="pt")
    parser.add_argument("--dictionary", action="append", default=[])
    parser.add_argument("--rules", action="append", default=[])
    args = parser.parse_args(argv)
    field, *more_fields = args.field or ["text"]
    if more_fields:
        parser.error("the job takes one --field; run it for each")
    product = "terms" if args.index else "words" if args.words else "sentences"
    files = (*args.dictionary,), (*args.rules,)
    job = Job(product, field, args.into, args.error, args.pack, args.lang, *files, args.stems, id_field=args.id_field)
    job = replace(job, keep=(*args.keep,))

    spark = SparkSession.builder.appName("linga").getOrCreate()
    try:
        frame = spark.read.format(_format(args.input, args.input_format)).load(args.input)
        kind, uri = _format(args.output, args.output_format), _shared_uri(spark, args.output)
        # With no rows, Spark writes a file that has just the schema.
        if not (args.words and kind == "parquet" and uri and write_words(frame, job, uri)):
            annotate(frame, job).write.format(kind).save(args.output)
    except (OSError, ValueError, AnalysisException) as error:
        print(f"linga: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
