"""The spaCy component: `nlp.add_pipe("linga")`."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import groupby, islice
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, MorphAnalysis, Token

from ._native import Word
from ._tagger import Tagger, TagOptions

Token.set_extension("linga_parts", default=None, force=True)


class Component:
    """Tags spaCy's own tokens. A contraction stays one token, with its words in `token._.linga_parts`."""

    def __init__(self, tagger: Tagger, options: TagOptions) -> None:
        self.tagger, self.options = tagger, options

    def __call__(self, doc: Doc) -> Doc:
        return next(self.pipe([doc]))

    def pipe(self, docs: Iterable[Doc], batch_size: int = 256) -> Iterator[Doc]:
        rest = iter(docs)
        while batch := list(islice(rest, batch_size)):
            self._find_sentences([doc for doc in batch if not doc.has_annotation("SENT_START")])
            columns = [_vertical(doc) for doc in batch]
            tagged = self.tagger.tag_many([text for text, _ in columns], input="vertical", **self.options)
            for doc, (_, starts), result in zip(batch, columns, tagged, strict=True):
                _annotate_all(doc, starts, result.words)
                yield doc

    def _find_sentences(self, docs: list[Doc]) -> None:
        for doc, result in zip(docs, self.tagger.tag_many([doc.text for doc in docs], until="lookup"), strict=True):
            starts = {sentence.start for sentence in result[1:]}
            # Each assignment to a token would scan the whole document.
            flags: Any = doc.to_array("SENT_START")
            flags[:] = [1 if token.i == 0 or token.idx in starts else 2**64 - 1 for token in doc]
            doc.from_array("SENT_START", flags)


def _vertical(doc: Doc) -> tuple[str, list[int]]:
    """The tokens one to a line, with a blank line between sentences, and the offset of each."""
    lines, starts, offset = [], [], 0
    for token in doc:
        form = " ".join(token.text.split())
        line = ("\n" if token.is_sent_start else "") + (f"{form}\n" if form else "")
        lines.append(line)
        starts.append(offset)
        offset += len(line)
    return "".join(lines), starts


def _annotate_all(doc: Doc, starts: list[int], words: list[Word]) -> None:
    for token in doc:
        if token.is_space:
            token.pos_, token.tag_, token.lemma_ = "SPACE", "_SP", token.text
    for index, own in groupby(words, lambda word: bisect_right(starts, word.start) - 1):
        _annotate(doc[index], list(own))


def _annotate(token: Token, words: list[Word]) -> None:
    head = words[0]
    token.pos_ = head.upos
    token.tag_ = "+".join(word.category for word in words)
    token.lemma_ = " ".join(word.lemma for word in words)
    # A preposition has no features of its own, so "das" takes its article's; a verb keeps its own.
    token.morph = MorphAnalysis(token.vocab, next((word.feats for word in words if word.morph), {}))
    if len(words) > 1:
        fields = ("form", "lemma", "category", "upos", "morph")
        token._.linga_parts = [{field: getattr(word, field) for field in fields} for word in words]


@Language.factory(  # type: ignore[untyped-decorator, unused-ignore]
    "linga",
    default_config={"pack": None, "lang": "pt", "dictionary": [], "rules": [], "threads": None, "ties": "context"},
    assigns=["token.pos", "token.tag", "token.lemma", "token.morph", "token.is_sent_start"],
)
def make_component(
    nlp: Language,
    name: str,
    pack: str | None,
    lang: str,
    dictionary: list[str],
    rules: list[str],
    threads: int | None,
    ties: Any,
) -> Component:
    return Component(Tagger(pack=pack, lang=lang, dictionary=dictionary, rules=rules, threads=threads), {"ties": ties})
