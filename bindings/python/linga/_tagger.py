"""The tagger."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, TypedDict, Unpack

from ._native import Engine
from ._results import Analysis, Document, Finding, Term

Path = str | os.PathLike[str]
FieldFormat = Literal["text", "html", "markdown", "xml", "subtitles"]
Layout = FieldFormat | Literal["lines", "vertical"]
Input = Layout | Literal["conllu", "cg"]
Format = Literal["conllu", "json", "table", "cg", "vrt"]
Stems = Literal["prefix", "family"]
Unit = Literal["chars", "utf8", "utf16"]


class TagOptions(TypedDict, total=False):
    """The options of `linga tag`."""

    until: Literal["lookup", "constraints", "priorities"]
    ties: Literal["context", "pairs", "order"]
    explain: bool
    explain_in: Literal["en", "pt"]
    nbest: int
    digit_accents: bool


class TermOptions(TypedDict, total=False):
    """The options of `linga index`."""

    lemmas_only: bool
    keep_accents: bool
    query: bool
    input: FieldFormat
    stems: Stems
    keep: str | Iterable[str]


@dataclass(slots=True)
class _Indexing:
    lemmas_only: bool = False
    keep_accents: bool = False
    query: bool = False
    stems: Stems = "prefix"
    keep: str | Iterable[str] = ()

    def __post_init__(self) -> None:
        self.keep = [self.keep] if isinstance(self.keep, str) else list(self.keep)


@dataclass(slots=True)
class _Tagging:
    until: str = "priorities"
    ties: str = "context"
    explain: bool = False
    explain_in: str | None = None
    nbest: int = 0
    digit_accents: bool = False


def _paths(paths: Path | Iterable[Path]) -> list[str]:
    return [os.path.abspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


def _texts(texts: Iterable[str]) -> list[str]:
    if isinstance(texts, str | bytes):
        raise TypeError("expected an iterable of texts, not one text")
    listed = list(texts)
    for index, text in enumerate(listed):
        if not isinstance(text, str):
            raise TypeError(f"text {index} is {type(text).__name__}, not str")
    return listed


class Tagger:
    """Tags Portuguese, or the language of another pack. Keep it: it gets faster with use. Threads may share it.

    `pack`, `lang`, `dictionary` and `rules` are the command line's; the last two take one path or several.
    `threads` is how many the `_many` methods use; by default, one for each core.
    A pickle holds the paths, so the files must be there when it is loaded.
    """

    def __init__(
        self,
        *,
        pack: Path | None = None,
        lang: str = "pt",
        dictionary: Path | Iterable[Path] = (),
        rules: Path | Iterable[Path] = (),
        threads: int | None = None,
    ) -> None:
        if threads is not None and threads < 1:
            raise ValueError("threads: must be at least 1")
        pack, dictionary, rules = None if pack is None else os.path.abspath(pack), _paths(dictionary), _paths(rules)
        self._settings = {"pack": pack, "lang": lang, "dictionary": dictionary, "rules": rules, "threads": threads}
        self._engine = Engine(pack, lang, dictionary, rules, threads)

    def __getstate__(self) -> dict[str, Any]:
        return self._settings

    def __setstate__(self, settings: dict[str, Any]) -> None:
        Tagger.__init__(self, **settings)

    def __repr__(self) -> str:
        return f"Tagger({', '.join(f'{name}={value!r}' for name, value in self._settings.items() if value)})"

    def tag(self, text: str, *, input: Layout = "text", **options: Unpack[TagOptions]) -> Document:
        """The sentences and words of a text."""
        return self.tag_many([text], input=input, **options)[0]

    def tag_many(
        self, texts: Iterable[str], *, input: Layout = "text", **options: Unpack[TagOptions]
    ) -> list[Document]:
        """`tag` for each text, in parallel and without the GIL."""
        texts = _texts(texts)
        return list(map(Document, texts, self._engine.tag(texts, input, _Tagging(**options))))

    def render(
        self,
        text: str,
        format: Format = "conllu",
        *,
        input: Input = "text",
        offsets: Unit = "chars",
        **options: Unpack[TagOptions],
    ) -> str:
        """What `linga tag` writes for a text."""
        return self.render_many([text], format, input=input, offsets=offsets, **options)[0]

    def render_many(
        self,
        texts: Iterable[str],
        format: Format = "conllu",
        *,
        input: Input = "text",
        offsets: Unit = "chars",
        **options: Unpack[TagOptions],
    ) -> list[str]:
        """`render` for each text, in parallel and without the GIL."""
        return self._engine.render(_texts(texts), input, format, offsets, _Tagging(**options))

    def terms(self, text: str, **options: Unpack[TermOptions]) -> list[Term]:
        """The terms of a text for a search index, as `linga index` gives them."""
        return self.terms_many([text], **options)[0]

    def terms_many(
        self,
        texts: Iterable[str],
        *,
        lemmas_only: bool = False,
        keep_accents: bool = False,
        query: bool = False,
        input: FieldFormat = "text",
        stems: Stems = "prefix",
        keep: str | Iterable[str] = (),
    ) -> list[list[Term]]:
        """`terms` for each text, in parallel and without the GIL."""
        found = self._engine.terms(_texts(texts), input, _Indexing(lemmas_only, keep_accents, query, stems, keep))
        return [list(map(Term._make, rows)) for rows in found]

    def analyze(self, word: str, *, digit_accents: bool = False) -> list[Analysis]:
        """All the readings of a word, likeliest first, and then those of the words that it may be split into."""
        if len(_texts([word])[0].split()) != 1:
            raise ValueError("expected one word")
        rows = self._engine.analyze(word.strip(), digit_accents)
        return [Analysis(form, *reading, guessed, is_part) for form, reading, guessed, is_part in rows]

    def check(
        self, text: str, *, input: Layout = "text", spelling: bool = False, disable: str | Iterable[str] = ()
    ) -> list[Finding]:
        """The grammar errors of a text. The tagger's `lang` may pick a norm: `pt-PT` or `pt-BR`."""
        disabled = [disable] if isinstance(disable, str) else list(disable)
        return list(map(Finding._make, self._engine.check(_texts([text]), input, spelling, disabled)[0]))
