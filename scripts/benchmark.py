#!/usr/bin/env python3
"""Measures a release build of linga beside Apertium's Portuguese chain. It installs that from Debian, as root."""

import argparse
import hashlib
import json
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from importlib.util import find_spec
from pathlib import Path
from statistics import median

PAIR = Path("/usr/share/apertium/apertium-por-cat")
CHAIN = (
    f"apertium-destxt | lt-proc -w {PAIR}/por-cat.automorf.bin | cg-proc -w {PAIR}/por-cat.rlx.bin"
    f" | apertium-tagger -g {PAIR}/por-cat.prob"
)
SENTENCE = (
    "Os moradores do bairro pediram ontem à câmara novas escolas, mais autocarros e um jardim junto ao rio para todos."
)
PARTS = ("chain", "threads", "start", "scaling", "service", "python")


@dataclass
class Cost:
    cpu: float
    wall: float
    megabytes: float


def install() -> None:
    if not (PAIR.exists() and all(shutil.which(tool) for tool in ("cg-proc", "wrk", "time"))):
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(["apt-get", "install", "-y", "apertium", "cg3", "apertium-por-cat", "wrk", "time"], check=True)


def cost(command: Sequence[str], source: Path) -> Cost:
    """What the whole process takes. Output is thrown away."""
    with source.open("rb") as stdin:
        start, timed = time.perf_counter(), ["time", "-f", "%U %S %M", *command]
        run = subprocess.run(timed, stdin=stdin, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    user, system, kibibytes = map(float, run.stderr.split()[-3:])
    return Cost(user + system, time.perf_counter() - start, kibibytes * 1024 / 1e6)


def compare(rivals: Sequence[tuple[Sequence[str], Path]], rounds: int) -> list[Cost]:
    """The median cost of each. They take turns, so that a machine whose speed drifts treats them alike."""
    runs = zip(*([cost(*rival) for rival in rivals] for _ in range(rounds)), strict=True)
    return [Cost(*map(median, zip(*map(astuple, own), strict=True))) for own in runs]


def digest(command: Sequence[str], source: Path) -> bytes:
    with source.open("rb") as stdin:
        return hashlib.sha256(subprocess.run(command, stdin=stdin, stdout=subprocess.PIPE, check=True).stdout).digest()


def write_inputs(folder: Path, name: str, sentences: Sequence[str]) -> dict[str, Path]:
    records = [json.dumps({"id": at, "text": text}, ensure_ascii=False) for at, text in enumerate(sentences)]
    texts = {"text": "\n".join(sentences), "lines": "\n".join(records), "array": f"[{','.join(records)}]"}
    for kind, text in texts.items():
        (folder / f"{name}.{kind}").write_text(text + "\n", encoding="utf-8")
    return {kind: folder / f"{name}.{kind}" for kind in texts}


def job(linga: str, kind: str, threads: int) -> list[str]:
    return [linga, *(["tag"] if kind == "text" else ["batch", "-"]), "--threads", str(threads)]


def load(url: str, seconds: int, script: Sequence[str] = ()) -> tuple[float, int]:
    """Requests a second, and in all."""
    report = subprocess.check_output(["wrk", "-t1", "-c64", f"-d{seconds}s", *script, url], text=True)
    rate, count = (re.search(r"Requests/sec:\s+([\d.]+)", report), re.search(r"(\d+) requests in", report))
    if not rate or not count or "Non-2xx" in report or "Socket errors" in report:
        raise SystemExit(report)
    return float(rate[1]), int(count[1])


def service(linga: str, folder: Path) -> None:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    script = folder / "post.lua"
    body = json.dumps({"text": SENTENCE}, ensure_ascii=False)
    script.write_text(f'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\nwrk.body = [[{body}]]\n')
    server = subprocess.Popen([linga, "serve", "--listen", address], stderr=subprocess.DEVNULL)
    try:
        time.sleep(1)
        urllib.request.urlopen(f"http://{address}/readyz").close()
        rates: list[float] = []
        healths, sizes, total = [], [], 0
        while total < 1_000_000 and len(rates) < 24:
            healths.append(load(f"http://{address}/healthz", 1)[0])
            rate, count = load(f"http://{address}/v1/tag", 5, ["-s", str(script)])
            total += count
            rates.append(rate)
            sizes.append(int(Path(f"/proc/{server.pid}/statm").read_text().split()[1]) * 4096 / 1e6)
        rate, health = median(rates), median(healths)
        print(f"service: /v1/tag {rate:.0f}/s, /healthz {health:.0f}/s, ratio {rate / health:.2f}, no errors")
        print(f"service: {sizes[0]:.0f} MB after five seconds, {sizes[-1]:.0f} MB after {total} requests")
    finally:
        server.terminate()
        server.wait()


def python(linga: str, inputs: dict[str, Path], words: int) -> None:
    """The installed package beside the command, both from a cold start and on all cores."""
    head = "import json, os, sys, linga; texts = [json.loads(line)['text'] for line in sys.stdin]; "
    calls = {"tag_many": "linga.Tagger().tag_many(texts)"}
    calls["tag_many, and making every word"] = f"[document.words for document in {calls['tag_many']}]"
    # The command does not free its memory before it ends either.
    rivals = [([sys.executable, "-c", f"{head}kept = {call}; os._exit(0)"], inputs["lines"]) for call in calls.values()]
    costs = compare([([linga, "tag"], inputs["text"]), *rivals], 5)
    for name, own in zip(["linga tag", *calls], costs, strict=True):
        print(f"python, {name}: {words / own.wall:.0f} words/s, {costs[0].wall / own.wall:.2f} of the command")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", nargs="+", type=Path, help="CoNLL-U files, whose sentences are the text")
    parser.add_argument("--linga", default="target/release/linga")
    parser.add_argument("--only", action="append", choices=PARTS)
    args = parser.parse_args()
    parts, linga = args.only or PARTS, args.linga
    install()
    lines = (line for path in args.treebanks for line in path.read_text(encoding="utf-8").splitlines())
    sentences = list(dict.fromkeys(line[9:] for line in lines if line.startswith("# text = ")))
    words = sum(len(sentence.split()) for sentence in sentences)
    print(f"{len(sentences)} distinct sentences, {words} space-separated words")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        inputs = write_inputs(folder, "once", sentences)
        chain = ["bash", "-o", "pipefail", "-c", CHAIN]
        if "chain" in parts:
            peer, own = compare([(chain, inputs["text"]), (job(linga, "text", 1), inputs["text"])], 3)
            print(f"chain: {peer.cpu:.1f} s of CPU; linga {own.cpu:.2f} s, {peer.cpu / own.cpu:.0f} times less")
        for kind in ("text", "lines") if "threads" in parts else ():
            one, two = compare([(job(linga, kind, threads), inputs[kind]) for threads in (1, 2)], 7)
            same = digest(job(linga, kind, 1), inputs[kind]) == digest(job(linga, kind, 2), inputs[kind])
            print(f"threads, {kind}: {one.wall:.2f} s to {two.wall:.2f} s, {one.wall / two.wall:.2f}x, same: {same}")
        if "start" in parts:
            short = write_inputs(folder, "short", [SENTENCE])["text"]
            peer, own = compare([(chain, short), ([linga, "tag"], short)], 21)
            print(f"start: chain {peer.wall * 1000:.0f} ms; linga {own.wall * 1000:.0f} ms, {own.megabytes:.0f} MB")
        for kind, tenfold in write_inputs(folder, "tenfold", sentences * 10).items() if "scaling" in parts else ():
            one, ten = compare([(job(linga, kind, 1), source) for source in (inputs[kind], tenfold)], 1)
            print(f"scaling, {kind}: {ten.cpu / one.cpu:.1f}x the time, {one.megabytes:.0f} to {ten.megabytes:.0f} MB")
        if "service" in parts:
            service(linga, folder)
        if "python" in parts and (args.only or find_spec("linga")):
            python(linga, inputs, words)


if __name__ == "__main__":
    main()
