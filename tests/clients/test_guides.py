"""Runs the `console` blocks of the READMEs, the guides and some other pages, and compares what they print.

A command begins with `$ `, and goes on in lines that begin with `> `. In the output, a line `...` stands for any lines.
The build has made the binary already, so `cargo run --release --` runs that.
"""

import os
import re
import signal
import socket
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/guides/*.md")]
PAGES += [ROOT / f"docs/{name}.md" for name in ("explaining", "finding", "indexing", "tagging")]
MARK = "-- next command --"


def steps(page):
    """Each command, with a pattern for its output."""
    for block in re.findall(r"^```console\n(.*?)^```", page, re.MULTILINE | re.DOTALL):
        for command, output in re.findall(r"^\$ (.*\n(?:>.*\n)*)((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
            lines = (r"(?:.*\n)*?" if line == "...\n" else re.escape(line) for line in output.splitlines(keepends=True))
            yield re.sub(r"^> ?", "", command, flags=re.MULTILINE), "".join(lines)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@pytest.mark.parametrize("path", sorted(PAGES), ids=lambda path: str(path.relative_to(ROOT)))
def test_the_commands_print_what_the_page_says(path, tmp_path):
    page = path.read_text().replace(":8080", f":{free_port()}").replace("cargo run --release --", "linga")
    commands, patterns = zip(*steps(page), strict=True)
    (tmp_path / "script").write_text("set -eo pipefail\n" + f"echo '{MARK}'\n".join(commands))
    env = {
        "PATH": f"{Path(os.environ['LINGA']).parent}:{os.environ['PATH']}",
        "no_proxy": "127.0.0.1",
        "LC_ALL": "C.UTF-8",
    }
    with (tmp_path / "out").open("w") as out:
        shell = subprocess.Popen(["bash", "script"], cwd=tmp_path, env=env, stdout=out, start_new_session=True)
        try:
            assert shell.wait(timeout=120) == 0, (tmp_path / "out").read_text()
        except BaseException:
            # A service that the page started may still be running.
            subprocess.run(["kill", f"-{signal.SIGKILL}", "--", f"-{shell.pid}"], capture_output=True)
            raise
    outputs = (tmp_path / "out").read_text().split(f"{MARK}\n")
    for command, pattern, output in zip(commands, patterns, outputs, strict=True):
        assert re.fullmatch(pattern, output), f"$ {command}{output}"
