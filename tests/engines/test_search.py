"""What every engine must find."""

import json
import random

import pytest
from engines import TESTS, Engine, OpenSearch, Record, find, load

LINES = (TESTS / "engines/documents.jsonl").read_text(encoding="utf-8").splitlines()
DOCUMENTS: list[Record] = [json.loads(line) for line in LINES]
LONG_WORD = "x" * 300
KEEP = "--keep não,sem,com"

# Values of --match, a query, and the documents that it finds.
Search = tuple[str, str, list[str]]
SEARCHES: list[Search] = [
    ("any", "alunos viajantes", ["once"]),
    ("all", "alunos viajantes", []),
    ("all", "ação sobre email 500 mg 8666", ["variants"]),
    ("all", "água", ["signs"]),
    ("phrase", "bancos de dados", ["phrase"]),
    ("phrase", "banco e os dados", ["apart"]),
    ("phrase", "dados de banco", []),
    ("phrase", "alunos fazem a matrícula", ["once"]),
    ("phrase", f"mar {LONG_WORD} secou", ["long word"]),
    ("all", "http://a.example/x\\y|z'w&(k):*!v", ["signs"]),
    ("any all phrase", "' | ! ( \\ :* <->", []),
    # The whole word, or all its pieces.
    ("all phrase", "16gb", ["tag"]),
    ("all phrase", "#CopaDoMundo", ["tag"]),
    ("all phrase", "500mg", ["500 mg", "variants"]),
    ("all", "500mg/dia", ["500 mg"]),
    ("all phrase", "e-mail", ["email", "variants"]),
    ("phrase", "mandei um e-mail novo", ["email"]),
    ("phrase", "custou 1500000", ["numbers"]),
    ("all phrase", "500 000 euros", ["numbers"]),
    # Words that a query and a document may read differently.
    ("all phrase", "o homem que", ["man"]),
    ("all phrase", "depende do", ["man"]),
    ("all phrase", "estado doente", ["state"]),
    ("any all phrase", "o estado", ["fur"]),
    ("all phrase", "São Paulo", ["saint"]),
    ("all phrase", "vitamina A", ["saint"]),
    # Other ways to write a word.
    *(("any all phrase", word, ["acronyms"]) for word in ["ONG", "pdf", "CPF", "cpfs"]),
    *(("any all phrase", word, ["acronym"]) for word in ["utis", "UTIs", "CNPJs", "cnpjs"]),
    ("any all phrase", "teatro", ["old"]),
    ("any all phrase", "lindas", ["stretched"]),
    ("any all phrase", "acórdão", ["spaced"]),
]
FAMILIES: list[Search] = [("any", word, []) for word in ["calcinha", "liquidificador", "camisinha"]]
FAMILIES += [("any", "geladeira", ["derived"]), ("any", "inseguro", ["derived"]), ("any", "alunas", ["once"])]
KEPT = [
    ("all phrase", "não recomendo", ["against"]),
    ("all phrase", "nao recomendo", ["against"]),
    ("all phrase", "sem defeito", ["against"]),
    ("all phrase", "fone sem fio", ["against"]),
    ("all phrase", "fone com fio", ["for"]),
    ("all phrase", "recomendo", ["against", "for"]),
    ("any all phrase", "sem", ["against"]),
]


def wrong(engine: Engine, name: str, options: str, searches: list[Search]) -> list[object]:
    faults: list[object] = []
    for match in ["any", "all", "phrase"]:
        asked = [(text, expected) for matches, text, expected in searches if match in matches.split()]
        answers = find(engine, name, match, [text for text, _ in asked], options) if asked else []
        pairs = zip(asked, answers, strict=True)
        faults += [(match, text, found) for (text, expected), found in pairs if sorted(found) != expected]
    return faults


@pytest.mark.parametrize(
    ("options", "searches"),
    [("--stems prefix", SEARCHES), ("--stems family", SEARCHES + FAMILIES), (f"--stems family {KEEP}", KEPT)],
    ids=["prefix", "family", "keep"],
)
def test_queries_find_their_documents(engine: Engine, options: str, searches: list[Search]) -> None:
    name = load(engine, [*DOCUMENTS, {"id": "long word", "text": f"O mar {LONG_WORD} secou."}], options)
    assert wrong(engine, name, options, searches) == []


def test_more_mentions_rank_higher(engine: Engine) -> None:
    name = load(engine, DOCUMENTS, "--stems family")
    assert find(engine, name, "any", ["pagar"], "--stems family") == [["often", "once"]]


@pytest.mark.parametrize("stems", ["prefix", "family"])
def test_an_index_of_the_second_release_answers_new_queries(engine: Engine, stems: str) -> None:
    folder = TESTS / "released/indexes"
    if isinstance(engine, OpenSearch):
        lines = (folder / f"99dfc53-{stems}.ndjson").read_text(encoding="utf-8")
        name = engine.load(lines, (folder / "99dfc53-mapping.json").read_text(encoding="utf-8"))
    else:
        name = engine.load((folder / f"99dfc53-{stems}.tsv").read_text(encoding="utf-8"))
    # These need terms that only a new index has.
    unfiled = {"estado doente", "ONG", "pdf", "CPF", "teatro", "lindas", "acórdão", f"mar {LONG_WORD} secou"}
    searches = [search for search in SEARCHES if search[1] not in unfiled]
    searches += [("all phrase", text, ["derived"]) for text in ["a geladeira parou", "insegurança", "maiores bairros"]]
    assert wrong(engine, name, f"--stems {stems}", searches) == []


def generated(chance: random.Random) -> list[Record]:
    """The documents, and others that are made of runs of their words, where the tagger is at its least sure."""
    texts = [record["text"].split() for record in DOCUMENTS if record["text"]]
    made = [" ".join(run_of(chance.choice(texts), chance) for _ in range(6)) for _ in range(60)]
    return [record for record in DOCUMENTS if record["text"]] + [
        {"id": f"made {number}", "text": text} for number, text in enumerate(made)
    ]


def run_of(words: list[str], chance: random.Random) -> str:
    start = chance.randrange(len(words))
    return " ".join(words[start : start + chance.randint(1, 7)])


# The test's own idea of a snippet that says something, so that it does not ask linga which to excuse.
FUNCTION_WORDS = """a o os as um uma e de do da ao em na nos por pelo para com sem contra entre que quem onde ele foi
    havia tem estado não mesmo menos segundo apesar são consigo"""


def has_content(snippet: str) -> bool:
    words = (word.strip(".,:!").lower() for word in snippet.split())
    return any(len(word) > 1 and word not in FUNCTION_WORDS.split() for word in words)


@pytest.mark.parametrize("options", ["--stems prefix", "--stems family", f"--stems family {KEEP},de,em,por"])
def test_a_snippet_finds_its_document_and_the_engines_agree(every_engine: list[Engine], options: str) -> None:
    chance = random.Random(options)
    documents = generated(chance)
    sources = chance.choices(documents, k=400)
    snippets = [run_of(source["text"].split(), chance) for source in sources]
    answers = []
    for engine in every_engine:
        name = load(engine, documents, options)
        found = [map(set, find(engine, name, match, snippets, options)) for match in ["phrase", "all", "any"]]
        answers.append(list(zip(snippets, *found, strict=True)))
    assert sum(map(has_content, snippets)) > 300
    for source, (snippet, phrase, every, some) in zip(sources, answers[0], strict=True):
        assert phrase <= every <= some, snippet
        assert source["id"] in phrase or not has_content(snippet), (snippet, source)
    assert [pair for other in answers for pair in zip(answers[0], other, strict=True) if pair[0] != pair[1]] == []
