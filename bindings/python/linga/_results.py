"""What a tagger returns. All offsets index the Python string."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple, overload

from . import _html
from ._native import Tagged, Word


def _features(morph: str) -> dict[str, str]:
    return {name: value for name, _, value in (pair.partition("=") for pair in morph.split("|") if pair)}


class Reading(NamedTuple):
    """One way to read a word. `morph` has the features as CoNLL-U writes them."""

    lemma: str
    category: str
    upos: str
    morph: str

    @property
    def feats(self) -> dict[str, str]:
        return _features(self.morph)


class _Removal(NamedTuple):
    reading: Reading
    rule: str
    stage: str
    loop_pass: int


class Removed(_Removal):
    """A reading that went, and what removed it. It unpacks as those four fields; the rest are attributes only.

    `why` is the reason, and `context` has the indexes in the sentence of the other words that mattered.
    """

    why: str = ""
    context: tuple[int, ...] = ()
    category_name: str = ""
    feats_name: str = ""


class Weight(NamedTuple):
    """A feature of the context, and the log-odds that it gave the chosen reading over the runner-up."""

    feature: str
    weight: float


class Chain(NamedTuple):
    """A category for each word of a sentence."""

    probability: float
    categories: list[str]


@dataclass(frozen=True, slots=True, repr=False)
class Sentence:
    """A sequence of words. It has `chains` with `nbest`."""

    text: str
    start: int
    end: int
    words: list[Word]
    chains: list[Chain]

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words)

    def __len__(self) -> int:
        return len(self.words)

    def __getitem__(self, index: int) -> Word:
        return self.words[index]

    def __repr__(self) -> str:
        return f"<Sentence {' '.join(f'{word.form}/{word.upos}' for word in self.words)}>"

    def _repr_html_(self) -> str:
        return _html.sentences([self])


class Document(Sequence[Sentence]):
    """A tagged text: a sequence of sentences. Its Python objects are made when it is first read."""

    __slots__ = ("_content", "text")

    def __init__(self, text: str, content: Tagged | list[Sentence]) -> None:
        self.text = text
        self._content = content

    @property
    def sentences(self) -> list[Sentence]:
        content = self._content
        if not isinstance(content, list):
            self._content = content = [
                Sentence(self.text[start:end], start, end, words, [*map(Chain._make, chains)])
                for start, end, words, chains in content.rows()
            ]
        return content

    @property
    def words(self) -> list[Word]:
        """The words of all its sentences."""
        return [word for sentence in self.sentences for word in sentence.words]

    def __iter__(self) -> Iterator[Sentence]:
        return iter(self.sentences)

    def __len__(self) -> int:
        return len(self.sentences)

    @overload
    def __getitem__(self, index: int) -> Sentence: ...
    @overload
    def __getitem__(self, index: slice) -> list[Sentence]: ...
    def __getitem__(self, index: int | slice) -> Sentence | list[Sentence]:
        return self.sentences[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Document) and (self.text, self.sentences) == (other.text, other.sentences)

    def __reduce__(self) -> tuple[type["Document"], tuple[str, list[Sentence]]]:
        return Document, (self.text, self.sentences)

    def __repr__(self) -> str:
        more = f" and {len(self) - 3} more" if len(self) > 3 else ""
        return f"<Document {self.sentences[:3]}{more}>"

    def _repr_html_(self) -> str:
        return _html.sentences(self.sentences)


class Analysis(NamedTuple):
    """A reading of a word out of context, or of a word that it may be split into."""

    form: str
    lemma: str
    category: str
    upos: str
    morph: str
    guessed: bool
    is_part: bool

    @property
    def feats(self) -> dict[str, str]:
        return _features(self.morph)


class Term(NamedTuple):
    """A lemma, or a stem that ends in `*`, for a search index."""

    term: str
    start: int
    end: int
    position: int
    upos: str


class Finding(NamedTuple):
    """An error, with texts to put in place of its span."""

    start: int
    end: int
    rule: str
    message: str
    suggestions: list[str]
