from collections.abc import Sequence
from typing import Any, final

__version__: str

_Reading = tuple[str, str, str, str]

@final
class Tagged:
    def rows(self) -> list[tuple[int, int, list[tuple[Any, ...]], list[tuple[float, list[str]]]]]: ...

@final
class Engine:
    def __new__(
        cls, pack: str | None, lang: str, dictionaries: Sequence[str], rules: Sequence[str], threads: int | None
    ) -> Engine: ...
    def tag(self, texts: list[str], input: str, options: object) -> list[Tagged]: ...
    def render(self, texts: list[str], input: str, format: str, offsets: str, options: object) -> list[str]: ...
    def terms(
        self, texts: list[str], lemmas_only: bool, keep_accents: bool, query: bool
    ) -> list[list[tuple[str, int, int, int, str]]]: ...
    def check(
        self, texts: list[str], input: str, spelling: bool, disable: list[str]
    ) -> list[list[tuple[int, int, str, str, list[str]]]]: ...
    def analyze(self, word: str, digit_accents: bool) -> list[tuple[str, _Reading, bool, bool]]: ...
