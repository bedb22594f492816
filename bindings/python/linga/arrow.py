"""Results as Arrow arrays, filled in Rust with no Python object for a word. It needs pyarrow."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

import pyarrow as pa

from ._tagger import Stems, Tagger, _Indexing, _texts

if TYPE_CHECKING:
    from ._native import _Column

__all__ = ["SENTENCES", "TERMS", "sentences", "terms"]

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


def sentences(tagger: Tagger, texts: Iterable[str | None]) -> pa.ChunkedArray:
    """For each text, the `sentences` of `linga batch`; null for `None`."""
    return _rows(tagger._engine.sentence_columns, SENTENCES, texts)


def terms(
    tagger: Tagger,
    texts: Iterable[str | None],
    *,
    lemmas_only: bool = False,
    keep_accents: bool = False,
    query: bool = False,
    stems: Stems = "prefix",
) -> pa.ChunkedArray:
    """For each text, the `terms` of `linga index`; null for `None`."""
    options = _Indexing(lemmas_only, keep_accents, query, stems)
    return _rows(lambda listed: tagger._engine.term_columns(listed, options), TERMS, texts)


def _rows(
    fill: Callable[[list[str]], list["_Column"]], kind: pa.DataType, texts: Iterable[str | None]
) -> pa.ChunkedArray:
    if isinstance(texts, str | bytes):
        raise TypeError("expected an iterable of texts, not one text")
    listed = texts.to_pylist() if isinstance(texts, pa.Array | pa.ChunkedArray) else list(texts)
    chunks, start = [], 0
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
