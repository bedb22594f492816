"""scripts/fetch_treebanks.py, against a mirror on disk."""

import os
import runpy
import subprocess
import sys
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "scripts/fetch_treebanks.py"
FILES = runpy.run_path(str(SCRIPT))["FILES"]


def test_downloads_are_pinned_and_nothing_is_overwritten(tmp_path):
    def fetch():
        options = ["--source", (tmp_path / "mirror").as_uri(), "--checksums", tmp_path / "sums"]
        env = {**os.environ, "LINGA_DATA": str(tmp_path)}
        return subprocess.run([sys.executable, SCRIPT, *options], env=env, capture_output=True, text=True)

    for name, path in FILES.items():
        (tmp_path / "mirror" / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "mirror" / path).write_text(f"# {name}\n1\tmar\n")
    first, second = fetch(), fetch()
    assert (first.returncode, first.stdout.count("not verified"), second.stdout.count(": verified")) == (0, 8, 8)
    assert {path.name: path.read_text().split()[1] for path in (tmp_path / "corpora").iterdir()} == {
        n: n for n in FILES
    }

    own, remote = tmp_path / "corpora/gsd-train.conllu", tmp_path / "mirror" / FILES["gsd-train.conllu"]
    own.write_text("mine")
    assert "another file" in fetch().stderr and own.read_text() == "mine"
    own.unlink()
    remote.write_text("# changed\n1\trio\n")
    changed = fetch()
    assert changed.returncode == 1 and "checksum" in changed.stderr and not own.exists()
