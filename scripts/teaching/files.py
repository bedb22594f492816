"""Reads and writes CoNLL-U, plain or compressed."""

import gzip
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Literal

import zstandard

Row = list[str]
FORM, LEMMA, UPOS, XPOS, FEATS, MISC, COLUMNS = 1, 2, 3, 4, 5, 9, 10


class TeachError(Exception):
    """A fault that the user can mend, in words for the user."""


def _open(path: Path, mode: Literal["rt", "wt"], suffix: str) -> IO[str]:
    encoding = "utf-8-sig" if mode == "rt" else "utf-8"
    opener = {".gz": gzip.open, ".zst": zstandard.open}.get(suffix, open)
    file: IO[str] = opener(path, mode, encoding=encoding)  # type: ignore[operator, unused-ignore]
    return file


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A file beside `path`, which takes its place only if all goes well. It is made now, so as to fail early."""
    partial = path.with_name(f"{path.name}.partial")
    if path.is_dir() or not path.parent.is_dir():
        raise TeachError(f"{path}: {'it is a folder' if path.is_dir() else 'its folder does not exist'}")
    partial.touch()
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def writing(path: Path) -> Iterator[IO[str]]:
    with replacing(path) as partial, _open(partial, "wt", path.suffix) as file:
        yield file


def sentences(lines: Iterable[str]) -> Iterator[list[Row]]:
    """Each sentence's lines as rows, its comments among them."""
    rows: list[Row] = []
    for line in lines:
        if line.strip():
            rows.append(line.rstrip("\r\n").split("\t"))
        elif rows:
            yield rows
            rows = []
    if rows:
        yield rows


def words(rows: list[Row]) -> list[Row]:
    return [row for row in rows if row[0].isdigit()]


def join(block: list[list[Row]]) -> str:
    return "".join("".join("\t".join(row) + "\n" for row in rows) + "\n" for rows in block)


def read_treebank(path: Path) -> list[list[Row]]:
    """The words of each sentence."""
    try:
        with _open(path, "rt", path.suffix) as file:
            lines = list(file)
    except UnicodeDecodeError as error:
        raise TeachError(f"{path}: a treebank must be in UTF-8") from error
    except (EOFError, gzip.BadGzipFile, zstandard.ZstdError) as error:
        raise TeachError(f"{path}: it cannot be unpacked: {error}") from error
    for number, line in enumerate(lines, 1):
        row = line.split("\t")
        if line.strip() and not line.startswith("#") and len(row) != COLUMNS:
            raise TeachError(f"{path}:{number}: expected CoNLL-U's {COLUMNS} columns between tabs, found {len(row)}")
        if row[0].isdigit() and row[UPOS] == "_":
            raise TeachError(f"{path}:{number}: the word has no UPOS, and a teacher learns from labelled words")
    treebank = [found for rows in sentences(lines) if (found := words(rows))]
    if not treebank:
        raise TeachError(f"{path}: there is no sentence in it")
    return treebank
