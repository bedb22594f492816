from collections.abc import Sequence
from typing import final

from ._results import Reading, Removed, Weight

__version__: str

_Reading = tuple[str, str, str, str]
# An Arrow array: its length, its buffers and its children.
_Column = tuple[int, list[bytes | None], list[_Column]]

@final
class Word:
    @property
    def form(self) -> str: ...
    @property
    def lemma(self) -> str: ...
    @property
    def category(self) -> str: ...
    @property
    def upos(self) -> str: ...
    @property
    def morph(self) -> str:
        """The features, as CoNLL-U writes them."""
    @property
    def feats(self) -> dict[str, str]: ...
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def token(self) -> str | None:
        """The contraction, or the verb with clitics, that it is part of."""
    @property
    def decided_by(self) -> str: ...
    @property
    def confidence(self) -> float: ...
    @property
    def readings(self) -> list[Reading]:
        """Those that the last stage left: several only with `until`."""
    @property
    def category_name(self) -> str | None:
        """With `explain`, the category in words."""
    @property
    def feats_name(self) -> str | None:
        """With `explain`, the features in words."""
    @property
    def removed(self) -> list[Removed]:
        """With `explain`, the readings that went, in order."""
    @property
    def weights(self) -> list[Weight]:
        """With `explain`, the heaviest weights for the chosen reading."""

@final
class Tagged:
    def rows(self) -> list[tuple[int, int, list[Word], list[tuple[float, list[str]]]]]: ...

@final
class Engine:
    def __new__(
        cls, pack: str | None, lang: str, dictionaries: Sequence[str], rules: Sequence[str], threads: int | None
    ) -> Engine: ...
    def tag(self, texts: list[str], input: str, options: object) -> list[Tagged]: ...
    def render(self, texts: list[str], input: str, format: str, offsets: str, options: object) -> list[str]: ...
    def terms(self, texts: list[str], input: str, options: object) -> list[list[tuple[str, int, int, int, str]]]: ...
    def check(
        self, texts: list[str], input: str, spelling: bool, disable: list[str]
    ) -> list[list[tuple[int, int, str, str, list[str]]]]: ...
    def analyze(self, word: str, digit_accents: bool) -> list[tuple[str, _Reading, bool, bool]]: ...
    def sentence_columns(self, texts: list[str]) -> list[_Column]: ...
    def word_columns(self, texts: list[str]) -> list[_Column]: ...
    def term_columns(self, texts: list[str], options: object) -> list[_Column]: ...
