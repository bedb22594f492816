"""scripts/fetch_treebanks.py, against a mirror on disk."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "scripts/fetch_treebanks.py"
TEXT = b"1\tmar\n"


def test_downloads_are_verified_and_nothing_is_overwritten(tmp_path):
    def fetch():
        options = ["--source", (tmp_path / "mirror").as_uri(), "--list", tmp_path / "list"]
        env = {**os.environ, "LINGA_DATA": str(tmp_path)}
        return subprocess.run([sys.executable, SCRIPT, *options], env=env, capture_output=True, text=True)

    header = SCRIPT.with_name("treebanks.tsv").read_text().splitlines()[0]
    (tmp_path / "list").write_text(f"{header}\na.conllu\tUD_A\tr1\tb.conllu\t{hashlib.sha256(TEXT).hexdigest()}\n")
    own, remote = tmp_path / "corpora/a.conllu", tmp_path / "mirror/UD_A/r1/b.conllu"
    remote.parent.mkdir(parents=True)
    remote.write_bytes(b"1\trio\n")
    changed = fetch()
    assert changed.returncode == 1 and "checksum" in changed.stderr and not own.exists()

    remote.write_bytes(TEXT)
    assert (fetch().stdout, own.read_bytes()) == ("a.conllu: verified\n", TEXT)
    own.write_text("mine")
    assert "another file" in fetch().stderr and own.read_text() == "mine"
