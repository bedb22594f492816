"""Runs the binary in $LINGA."""

import json
import os
import subprocess

import pytest


@pytest.fixture(scope="session")
def index():
    """What `linga index --stems family` writes for some records, with more options."""

    def run(options: str, *records: dict, status: int = 0) -> str:
        command = [os.environ["LINGA"], "index", "--stems", "family", *options.split()]
        lines = "".join(json.dumps(record) + "\n" for record in records)
        done = subprocess.run(command, input=lines.encode(), capture_output=True, check=False)
        assert done.returncode == status, done.stderr
        return done.stdout.decode()

    return run


@pytest.fixture(scope="session")
def documents():
    texts = {
        "phrase": "O banco de dados caiu.",
        "apart": "O banco e os dados caíram.",
        "once": "O aluno fez a matrícula, visitou a cidade e pagou a conta.",
        "often": "Pagamos hoje: o pagamento foi pago a quem paga.",
        "variants": "A acção pede 500mg por e-mail, segundo a Lei 8.666/93.",
        "signs": "Veja http://a.example/x\\y|z'w&(k):*!v e o copo d'água.",
        "long word": "O mar " + "x" * 300 + " secou.",
        "empty": "",
    }
    return [{"id": name, "text": text} for name, text in texts.items()]


@pytest.fixture(scope="session")
def searches():
    """A value of --match, a query, and the documents that it must find, the best first."""
    return [
        ("any", "pagar", ["often", "once"]),
        ("any", "alunas viajantes", ["once"]),
        ("all", "alunas viajantes", []),
        ("all", "ação sobre email 500 mg 8666", ["variants"]),
        ("all", "água", ["signs"]),
        ("phrase", "bancos de dados", ["phrase"]),
        ("phrase", "banco e os dados", ["apart"]),
        ("phrase", "dados de banco", []),
        ("phrase", "aluna faz a matrícula", ["once"]),
        ("phrase", "mar " + "x" * 300 + " secou", ["long word"]),
        ("all", "http://a.example/x\\y|z'w&(k):*!v", ["signs"]),
        ("any", "' | ! ( \\ :* <->", []),
    ]
