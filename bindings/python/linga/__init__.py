"""A Portuguese part-of-speech tagger and lemmatiser that says why.

>>> [word.lemma for word in Tagger().tag("Eu gosto do mar.").words]
['eu', 'gostar', 'de', 'o', 'mar', '.']
"""

from ._errors import LineError
from ._native import Word, __version__
from ._results import Analysis, Chain, Document, Finding, Reading, Removed, Sentence, Term, Weight
from ._tagger import Tagger, TagOptions, TermOptions

__all__ = [
    "Analysis",
    "Chain",
    "Document",
    "Finding",
    "LineError",
    "Reading",
    "Removed",
    "Sentence",
    "TagOptions",
    "Tagger",
    "Term",
    "TermOptions",
    "Weight",
    "Word",
    "__version__",
]
