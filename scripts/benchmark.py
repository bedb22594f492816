#!/usr/bin/env python3
"""Measures a release build of linga beside Apertium's Portuguese chain, on the same text. Needs Debian, and root to install."""

import argparse
import hashlib
import json
import re
import shutil
import socket
import subprocess
import tempfile
import time
import urllib.request
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

PAIR = Path("/usr/share/apertium/apertium-por-cat")
CHAIN = (
    f"apertium-destxt | lt-proc -w {PAIR}/por-cat.automorf.bin | cg-proc -w {PAIR}/por-cat.rlx.bin"
    f" | apertium-tagger -g {PAIR}/por-cat.prob"
)
SENTENCE = (
    "Os moradores do bairro pediram ontem à câmara novas escolas, mais autocarros e um jardim junto ao rio para todos."
)
PARTS = ("chain", "threads", "start", "scaling", "service")


@dataclass
class Cost:
    cpu: float
    wall: float
    megabytes: float


def install() -> None:
    if not (PAIR.exists() and all(shutil.which(tool) for tool in ("cg-proc", "wrk", "time"))):
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(["apt-get", "install", "-y", "apertium", "cg3", "apertium-por-cat", "wrk", "time"], check=True)


def cost(command: Sequence[str], source: Path, runs: int) -> Cost:
    """The least that the whole process took in any of the runs. Output is thrown away."""
    costs = []
    for _ in range(runs):
        with source.open("rb") as stdin:
            start = time.perf_counter()
            run = subprocess.run(
                ["time", "-f", "%U %S %M", *command],
                stdin=stdin,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                check=True,
            )
        user, system, kilobytes = map(float, run.stderr.split()[-3:])
        costs.append(Cost(user + system, time.perf_counter() - start, kilobytes / 1000))
    return Cost(min(c.cpu for c in costs), min(c.wall for c in costs), min(c.megabytes for c in costs))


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
        health, _ = load(f"http://{address}/healthz", 5)
        rates, sizes, total = [], [], 0
        while total < 1_000_000 and len(rates) < 24:
            rate, count = load(f"http://{address}/v1/tag", 5, ["-s", str(script)])
            total += count
            rates.append(rate)
            sizes.append(int(Path(f"/proc/{server.pid}/statm").read_text().split()[1]) * 4096 / 1e6)
        rate = sorted(rates)[len(rates) // 2]
        print(f"service: /v1/tag {rate:.0f}/s, /healthz {health:.0f}/s, ratio {rate / health:.2f}, no errors")
        print(f"service: {sizes[0]:.0f} MB after five seconds, {sizes[-1]:.0f} MB after {total} requests")
    finally:
        server.terminate()
        server.wait()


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
            peer, own = (cost(chain, inputs["text"], 1), cost(job(linga, "text", 1), inputs["text"], 5))
            print(f"chain: {peer.cpu:.1f} s of CPU; linga {own.cpu:.2f} s, {peer.cpu / own.cpu:.0f} times less")
        for kind in ("text", "lines") if "threads" in parts else ():
            one, two = (cost(job(linga, kind, threads), inputs[kind], 3) for threads in (1, 2))
            same = digest(job(linga, kind, 1), inputs[kind]) == digest(job(linga, kind, 2), inputs[kind])
            print(f"threads, {kind}: {one.wall:.2f} s to {two.wall:.2f} s, {one.wall / two.wall:.2f}x, same: {same}")
        if "start" in parts:
            short = write_inputs(folder, "short", [SENTENCE])["text"]
            peer, own = cost(chain, short, 10), cost([linga, "tag"], short, 10)
            print(f"start: chain {peer.wall * 1000:.0f} ms; linga {own.wall * 1000:.0f} ms, {own.megabytes:.0f} MB")
        for kind, tenfold in write_inputs(folder, "tenfold", sentences * 10).items() if "scaling" in parts else ():
            one, ten = (cost(job(linga, kind, 1), inputs[kind], 1), cost(job(linga, kind, 1), tenfold, 1))
            print(f"scaling, {kind}: {ten.cpu / one.cpu:.1f}x the time, {one.megabytes:.0f} to {ten.megabytes:.0f} MB")
        if "service" in parts:
            service(linga, folder)


if __name__ == "__main__":
    main()
