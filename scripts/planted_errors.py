"""The errors that Portuguese writers are known for, as changes to raw text. Nothing here comes from linga."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

SPANS = "anos|meses|dias|semanas|horas|minutos|segundos|séculos|décadas"
SPAN = f"{SPANS}|ano|mês|dia|semana|hora|minuto|século|década|tempos?"
AMOUNT = (
    r"(?:(?:mais|menos|cerca) de |quase |apenas )?(?:\d+|uma?|dois|duas|três|quatro|cinco|seis|sete|oito|nove|dez|doze"
    r"|quinze|vinte|trinta|cem|uns|umas|algum|alguns|algumas|muitos?|muitas|poucos?|poucas|vários|várias|tantos?)"
)
DURATION = rf" (?:{AMOUNT} )?(?:{SPAN})\b"
# A word in -s soon after the verb, which is then no auxiliary: a participle in -s does not follow "haver".
PLURAL_OBJECT = r" (?:também |ainda |sempre |mais )?(?!mais|menos|apenas|pois|depois|antes|nos |lhes )\w{2,}s\b"
PLURAL_HAVER = {
    "havia": "haviam",
    "houve": "houveram",
    "haverá": "haverão",
    "haveria": "haveriam",
    "haja": "hajam",
    "houvesse": "houvessem",
    "houver": "houverem",
}
PLURAL_MODALS = {"pode": "podem", "deve": "devem", "vai": "vão", "poderá": "poderão", "deveria": "deveriam"}
PLURAL_FAZER = {"faz": "fazem", "fazia": "faziam", "fez": "fizeram", "fará": "farão"}
PLURAL_TRATAR = {"trata": "tratam", "tratava": "tratavam", "tratou": "trataram", "trate": "tratem"}
CRASE = {"à": "a", "às": "as", "àquele": "aquele", "àquela": "aquela", "àqueles": "aqueles", "àquilo": "aquilo"}
PORQUES = ["porque", "por que", "porquê", "por quê"]


@dataclass(frozen=True)
class Swap:
    """Right words with the wrong ones to put in their place, and a pattern for what must follow them."""

    words: dict[str, str]
    followed_by: str = ""

    def pattern(self) -> re.Pattern[str]:
        return re.compile(rf"(?<![\w-])(?:{'|'.join(self.words)})\b(?={self.followed_by or '[^-]'})", re.IGNORECASE)


# Each kind's errors are drawn evenly from the places where any of its swaps fits.
KINDS = {
    "crase, missing": [Swap(CRASE)],
    "crase, wrong": [Swap({"a": "à", "as": "às"}, " ")],
    "impersonal haver": [Swap(PLURAL_HAVER, PLURAL_OBJECT), Swap(PLURAL_MODALS, f" haver{PLURAL_OBJECT}")],
    "impersonal fazer": [Swap(PLURAL_FAZER, rf" (?:{AMOUNT} )?(?:{SPANS})\b")],
    "tratar-se de": [Swap(PLURAL_TRATAR, r"-se d(?:e|os?|as?)\b")],
    "mais for mas": [Swap({"mas": "mais"})],
    "mas for mais": [Swap({"mais": "mas"})],
    "mal for mau": [Swap({"mau": "mal"})],
    "mau for mal": [Swap({"mal": "mau"})],
    "a for há, of time": [Swap({"há": "a"}, DURATION)],
    "a for há, anywhere": [Swap({"há": "a"})],
    "há for a, of time": [Swap({"a": "há"}, rf" {AMOUNT} (?:{SPAN})\b")],
    "porquês": [Swap({right: wrong}) for right in PORQUES for wrong in PORQUES if right != wrong],
}


def places(kind: str, sentences: list[str]) -> Iterator[tuple[str, tuple[int, int], str]]:
    """Each place where an error of this kind fits: its sentence, its span and the wrong words."""
    for swap in KINDS[kind]:
        pattern = swap.pattern()
        for sentence in sentences:
            yield from ((sentence, found.span(), swap.words[found[0].lower()]) for found in pattern.finditer(sentence))
