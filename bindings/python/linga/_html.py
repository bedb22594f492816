"""Sentences for a notebook: each word over its tag and lemma, with the rest as a tooltip."""

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from ._native import Word

if TYPE_CHECKING:
    from ._results import Sentence

MAX_SENTENCES = 50
HUES = {"NOUN": 210, "PROPN": 250, "VERB": 0, "AUX": 25, "ADJ": 130, "ADV": 170, "PRON": 300, "DET": 55, "ADP": 85}


def _word(word: Word) -> str:
    notes = [f"{word.category} {word.morph}", f"{word.decided_by}, confidence {word.confidence}"]
    notes += [f"part of {word.token}"] if word.token else []
    notes += [f"also {other.lemma} {other.category} {other.morph}" for other in word.readings[1:]]
    notes += dict.fromkeys(gone.why for gone in word.removed)
    # Translucent colours suit light and dark themes alike.
    colour = f"hsla({HUES[word.upos]},75%,50%,.22)" if word.upos in HUES else "hsla(0,0%,50%,.12)"
    style = f"display:inline-block;margin:2px;padding:3px 7px;border-radius:5px;text-align:center;background:{colour}"
    title = escape("\n".join(notes))
    cells = f"<b>{escape(word.form)}</b><br><small>{escape(word.upos)}<br><i>{escape(word.lemma)}</i></small>"
    return f'<span style="{style}" title="{title}">{cells}</span>'


def sentences(shown: Sequence["Sentence"]) -> str:
    rows = [f'<div style="margin:6px 0">{"".join(map(_word, row.words))}</div>' for row in shown[:MAX_SENTENCES]]
    if len(shown) > MAX_SENTENCES:
        rows.append(f"<div>… and {len(shown) - MAX_SENTENCES} more sentences</div>")
    # These classes keep a notebook from reading "R$ 5 e US$ 1" as mathematics.
    return f'<div class="tex2jax_ignore mathjax_ignore" style="line-height:1.3">{"".join(rows)}</div>'
