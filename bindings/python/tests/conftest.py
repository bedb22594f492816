import os
import subprocess
from pathlib import Path

import linga
import pytest

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="session")
def tagger():
    return linga.Tagger(threads=2)


@pytest.fixture(scope="session")
def cli():
    """Runs the binary that $LINGA names."""

    def run(*args, stdin=""):
        binary = os.environ.get("LINGA", ROOT / "target/debug/linga")
        done = subprocess.run([binary, *args], input=stdin, capture_output=True, encoding="utf-8")
        assert done.returncode < 2, done.stderr
        return done.stdout

    return run
