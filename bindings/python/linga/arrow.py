"""Results as Arrow arrays, filled in Rust with no Python object for a word. It needs pyarrow."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import accumulate, chain
from typing import TYPE_CHECKING

import pyarrow as pa
import pyarrow.compute as pc

from ._tagger import Stems, Tagger, _Indexing, _texts

if TYPE_CHECKING:
    from ._native import _Column

__all__ = ["SENTENCES", "TERMS", "sentences", "terms", "words"]

_SPAN = {"start": pa.int32(), "end": pa.int32()}
_WORD = {
    "form": pa.string(),
    "token": pa.string(),
    **_SPAN,
    "lemma": pa.string(),
    "category": pa.string(),
    "upos": pa.string(),
    "feats": pa.map_(pa.string(), pa.string()),
    "decided_by": pa.string(),
    "confidence": pa.float64(),
}
SENTENCES = pa.list_(pa.struct({"text": pa.string(), **_SPAN, "words": pa.list_(pa.struct(_WORD))}))
TERMS = pa.list_(pa.struct({"term": pa.string(), **_SPAN, "position": pa.int32(), "upos": pa.string()}))
# The columns of `words`, after the id and the field: those that it has by default, and all.
_USUAL = {
    **dict.fromkeys(["sentence", "word"], pa.int32()),
    **dict.fromkeys(["form", "lemma", "upos", "category", "feats"], pa.string()),
    **_SPAN,
    "confidence": pa.float64(),
}
_ROW = {**_USUAL, "token": pa.string(), "decided_by": pa.string()}


def sentences(tagger: Tagger, texts: Iterable[str | None]) -> pa.ChunkedArray:
    """For each text, the `sentences` of `linga batch`; null for `None`."""
    return _rows(tagger._engine.sentence_columns, SENTENCES, texts)


def words(
    tagger: Tagger,
    texts: Iterable[str | None] | Mapping[str, Iterable[str | None]],
    *,
    ids: Iterable[object] | None = None,
    columns: Sequence[str] | None = None,
) -> pa.Table:
    """A row for each word: the table of `linga batch --format csv --exact`.

    `texts` has a text for each record; or it maps the names of several fields, such as a title and a body, to their
    texts. `ids` has an id for each record; by default, its number from 1. `None` and an empty text give no rows.
    """
    given = texts if isinstance(texts, Mapping) else {"text": texts}
    fields = {name: _listed(own) for name, own in given.items()}
    if len(counts := {len(own) for own in fields.values()}) != 1:
        raise ValueError("there must be a field, and each must have as many texts as the others")
    ids = range(1, max(counts) + 1) if ids is None else ids
    labels = ids if isinstance(ids, pa.Array | pa.ChunkedArray) else pa.array(ids)
    if {len(labels)} != counts:
        raise ValueError(f"there are {len(labels)} ids for {max(counts)} records")
    columns = ["id", *["field"] * (len(fields) > 1), *_USUAL] if columns is None else columns
    if isinstance(columns, str) or not columns or not set(columns) <= {"id", "field", *_ROW}:
        raise ValueError(f"columns must be a list of some of: id, field, {', '.join(_ROW)}")

    in_order = chain.from_iterable(zip(*fields.values(), strict=True))
    lists = _rows(tagger._engine.word_columns, pa.list_(pa.struct(_ROW)), in_order)
    found = dict(zip(_ROW, pc.list_flatten(lists).flatten(), strict=True))
    # For each word, the index of its text.
    parents = pc.list_parent_indices(lists)
    records = pc.divide(parents, len(fields))
    found["id"] = pc.take(labels, records)
    if "field" in columns:
        found["field"] = pc.take(pa.array(list(fields)), pc.subtract(parents, pc.multiply(records, len(fields))))
    if len(fields) > 1:
        earlier = _earlier_sentences(lists, found["sentence"], len(fields))
        found["sentence"] = pc.add(found["sentence"], pc.take(earlier, parents))
    return pa.table({name: found[name] for name in columns})


def _earlier_sentences(lists: pa.ChunkedArray, numbers: pa.ChunkedArray, fields: int) -> pa.Array:
    """For each text, how many sentences its record has in the fields before it."""
    lengths = pc.list_value_length(lists).fill_null(0).to_pylist()
    last_words = [end - 1 if length else None for length, end in zip(lengths, accumulate(lengths), strict=True)]
    counts = pc.take(numbers, pa.array(last_words, pa.int64())).fill_null(0).to_pylist()
    return pa.array([sum(counts[at - at % fields : at]) for at in range(len(counts))], pa.int32())


def terms(
    tagger: Tagger,
    texts: Iterable[str | None],
    *,
    lemmas_only: bool = False,
    keep_accents: bool = False,
    query: bool = False,
    stems: Stems = "prefix",
    keep: str | Iterable[str] = (),
) -> pa.ChunkedArray:
    """For each text, the `terms` of `linga index`; null for `None`."""
    options = _Indexing(lemmas_only, keep_accents, query, stems, keep)
    return _rows(lambda listed: tagger._engine.term_columns(listed, options), TERMS, texts)


def _listed(texts: Iterable[str | None]) -> list[str | None]:
    if isinstance(texts, str | bytes):
        raise TypeError("expected an iterable of texts, not one text")
    return list(texts.to_pylist() if isinstance(texts, pa.Array | pa.ChunkedArray) else texts)


def _rows(
    fill: Callable[[list[str]], list["_Column"]], kind: pa.DataType, texts: Iterable[str | None]
) -> pa.ChunkedArray:
    listed, chunks, start = _listed(texts), [], 0
    for length, buffers, children in fill(_texts("" if text is None else text for text in listed)):
        present = pa.array([text is not None for text in listed[start : start + length]], pa.bool_())
        chunks.append(_array(kind, (length, [present.buffers()[1], *buffers[1:]], children)))
        start += length
    return pa.chunked_array(chunks, kind)


def _array(kind: pa.DataType, column: "_Column") -> pa.Array:
    length, buffers, children = column
    wrapped = [None if buffer is None else pa.py_buffer(buffer) for buffer in buffers]
    arrays = [_array(kind.field(at).type, child) for at, child in enumerate(children)]
    return pa.Array.from_buffers(kind, length, wrapped, children=arrays or None)
