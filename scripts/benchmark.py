#!/usr/bin/env python3
"""Measures a release build of linga, on the corpora in $LINGA_DATA. In each part the rivals take turns.

chain, cold  beside Apertium's Portuguese chain: on the benchmark text, with peak memory; on 110,000 words of treebanks
threads      two threads against one
batch        `batch` on the text's lines as records, against `tag`
rows         `batch --format csv` on those records, against `batch`
find         `find` with a rare pattern, a common one and one with variables, each against `tag`
custom       with a dictionary of 100 entries and 10 rules, against none
pack         the default pack, compiled and given with --pack, against the built-in one
service      POST /v1/tag under wrk on loopback, with another sentence each time, against /healthz
start        one sentence from a cold start, beside the chain

Only when they are named:

scaling      ten times the input
python       the installed package, beside the command
spark        the Spark job with the installed package, nested and with --words, beside an older job and package
memory       the service with the settings of deploy/kubernetes, under a burst of the largest bodies on each route

It installs Apertium and wrk from Debian if they are missing, which takes root.
"""

import argparse
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass
from pathlib import Path
from statistics import median

import service_memory

PAIR = Path("/usr/share/apertium/apertium-por-cat")
PIPELINE = (
    f"apertium-destxt | lt-proc -w {PAIR}/por-cat.automorf.bin | cg-proc -w {PAIR}/por-cat.rlx.bin"
    f" | apertium-tagger -g {PAIR}/por-cat.prob"
)
CHAIN = ["bash", "-o", "pipefail", "-c", PIPELINE]
SENTENCE = (
    "Os moradores do bairro pediram ontem à câmara novas escolas, mais autocarros e um jardim junto ao rio para todos."
)
TREEBANKS = ("bosque-dev", "porttinari-dev", "petrogold-dev", "dantestocks-dev", "gsd-train")
# Some name a word, and some may act anywhere.
RULES = (
    '[START] {"eu"} keep[VRB]',
    '{"não"} keep[VRB]',
    '{"um uma"} keep[NOM] {"de"}',
    'keep[PRP "para"] [VRB]',
    '{"muito"} keep[ATT] [PNT]',
    "{<poder dever>} keep[VerbForm=Inf]",
    'keep[DET "a"] [NOM Gender=Fem]',
    "[DET] keep[NOM] [PRP]",
    "[PER] keep[VRB] [DET]",
    "[NOM Number=$n] keep[ATT Number=$n] [PNT]",
)
PATTERNS = ('[<estar>] ["a"] [INF]', "[NOUN]", "[DET Gender=$g Number=$n] []? [NOUN Gender=$g Number=$n] of-phrase")
# wrk's script: each request takes the next line of a file as its body.
LUA = """
local requests, at = {}, 0
function init(args)
  for body in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("POST", nil, {["Content-Type"] = "application/json"}, body)
  end
  at = tonumber(args[2])
end
function request()
  at = at % #requests + 1
  return requests[at]
end
"""
USUAL = ("chain", "cold", "threads", "batch", "rows", "find", "custom", "pack", "service", "start")
Rival = tuple[Sequence[str], Path]


@dataclass
class Cost:
    cpu: float
    wall: float
    megabytes: float


def install() -> None:
    if not (PAIR.exists() and all(shutil.which(tool) for tool in ("cg-proc", "wrk", "time", "zstd"))):
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        packages = ["apertium", "cg3", "apertium-por-cat", "wrk", "time", "zstd"]
        subprocess.run(["apt-get", "install", "-y", *packages], check=True)


def cost(command: Sequence[str], source: Path) -> Cost:
    """What the whole process takes. Output is thrown away."""
    with source.open("rb") as stdin:
        start, timed = time.perf_counter(), ["time", "-f", "%U %S %M", *command]
        run = subprocess.run(timed, stdin=stdin, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    if run.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{run.stderr.decode(errors='replace')}")
    user, system, kibibytes = map(float, run.stderr.split()[-3:])
    # `time` counts in hundredths of a second.
    return Cost(max(user + system, 0.01), time.perf_counter() - start, kibibytes * 1024 / 1e6)


def middle(costs: Iterable[Cost]) -> Cost:
    return Cost(*map(median, zip(*map(astuple, costs), strict=True)))


def digest(command: Sequence[str], source: Path) -> bytes:
    with source.open("rb") as stdin:
        return hashlib.sha256(subprocess.run(command, stdin=stdin, stdout=subprocess.PIPE, check=True).stdout).digest()


def count_words(lines: Iterable[str]) -> int:
    return sum(len(line.split()) for line in lines)


def first_words(lines: Iterable[str], words: int) -> list[str]:
    kept = []
    for line in lines:
        kept.append(line)
        if (words := words - len(line.split())) <= 0:
            break
    return kept


def records(lines: Iterable[str]) -> list[str]:
    return [json.dumps({"id": at, "text": text}, ensure_ascii=False) for at, text in enumerate(lines)]


def load(url: str, script: Sequence[str] = (), arguments: Sequence[str] = ()) -> tuple[float, int]:
    """Requests a second, and in all."""
    report = subprocess.check_output(["wrk", "-t1", "-c64", "-d2s", *script, url, *arguments], text=True)
    rate, count = (re.search(r"Requests/sec:\s+([\d.]+)", report), re.search(r"(\d+) requests in", report))
    if not rate or not count or "Non-2xx" in report or "Socket errors" in report:
        sys.exit(report)
    return float(rate[1]), int(count[1])


class Benchmark:
    """Each part is the method of that name, and returns its line of the report."""

    def __init__(self, args: argparse.Namespace, folder: Path) -> None:
        self.args, self.folder, self.corpora = args, folder, Path(os.environ["LINGA_DATA"], "corpora")
        text = subprocess.check_output(["zstd", "-dcf", args.text or self.corpora / "benchmark.txt.zst"]).decode()
        self.lines = first_words(filter(str.strip, text.split("\n")), args.words)
        self.words, self.text = count_words(self.lines), self.write("text", self.lines)

    def write(self, name: str, lines: Iterable[str]) -> Path:
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        return path

    def linga(self, command: str, *options: str, threads: int = 1) -> list[str]:
        return [self.args.linga, command, "--threads", str(threads), *options]

    def compare(self, rivals: Sequence[Rival], rounds: int) -> list[Cost]:
        """The median cost of each. They take turns, so that a machine whose speed drifts treats them alike."""
        turns = [[cost(*rival) for rival in rivals] for _ in range(self.args.rounds or rounds)]
        return list(map(middle, zip(*turns, strict=True)))

    def beside_chain(self, source: Path, words: int, rounds: int) -> str:
        # The chain takes a minute where linga takes a second, so linga runs twice on each side of it.
        own = [(self.linga("tag"), source)] * 2
        costs = self.compare([*own, (CHAIN, source), *own], rounds)
        peer, ours = costs.pop(2), middle(costs)
        return (
            f"{words} words; the chain {peer.cpu:.1f} s of CPU, linga {ours.cpu:.2f} s: {peer.cpu / ours.cpu:.1f} times"
            f" less; {words / ours.cpu:.0f} words/s; peak memory {ours.megabytes:.0f} MB"
        )

    def chain(self) -> str:
        return self.beside_chain(self.text, self.words, 2)

    def cold(self) -> str:
        rows = (row for name in TREEBANKS for row in (self.corpora / f"{name}.conllu").read_text("utf-8").split("\n"))
        sentences = dict.fromkeys(row[9:] for row in rows if row.startswith("# text = "))
        lines = first_words(sentences, min(110_000, self.words))
        return self.beside_chain(self.write("cold", lines), count_words(lines), 3)

    def threads(self) -> str:
        rivals = [(self.linga("tag", threads=threads), self.text) for threads in (1, 2)]
        if digest(*rivals[0]) != digest(*rivals[1]):
            sys.exit("two threads give other output than one")
        one, two = self.compare(rivals, 7)
        return (
            f"{one.wall:.2f} s on one, {two.wall:.2f} s on two: {one.wall / two.wall:.2f} times, with the same output"
        )

    def beside_tag(self, rival: Rival) -> str:
        plain, other = self.compare([(self.linga("tag"), self.text), rival], 5)
        return f"{other.cpu:.2f} s of CPU against {plain.cpu:.2f} s: {other.cpu / plain.cpu:.2f} times"

    def batch(self) -> str:
        return self.beside_tag((self.linga("batch"), self.write("records", records(self.lines))))

    def find(self) -> str:
        rivals = [(self.linga("find", pattern), self.text) for pattern in PATTERNS]
        plain, *costs = self.compare([(self.linga("tag"), self.text), *rivals], 5)
        ratios = (f"{pattern} {own.cpu / plain.cpu:.2f} times" for pattern, own in zip(PATTERNS, costs, strict=True))
        return f"`tag` takes {plain.cpu:.2f} s of CPU; " + "; ".join(ratios)

    def rows(self) -> str:
        source = self.write("records", records(self.lines))
        nested, flat = self.compare([(self.linga("batch", "--format", name), source) for name in ("json", "csv")], 7)
        return f"{flat.cpu:.2f} s of CPU against {nested.cpu:.2f} s: {flat.cpu / nested.cpu:.2f} times"

    def custom(self) -> str:
        # Words that the text uses, from the 100th commonest down, so that the entries are at work.
        counts = Counter(word for line in self.lines for word in line.split() if word.isalpha() and word.islower())
        forms = [form for form, _ in counts.most_common(2100)][100::20]
        dictionary = self.write("mine.tsv", (f"{form}\t{form}\tNOUN\tGender=Masc|Number=Sing" for form in forms))
        rules = self.write("mine.rules", (f"rule mine.{at}\nwhy A trial.\ndo {rule}" for at, rule in enumerate(RULES)))
        return self.beside_tag((self.linga("tag", "--dictionary", str(dictionary), "--rules", str(rules)), self.text))

    def pack(self) -> str:
        compiled = self.folder / "pt.linga"
        subprocess.run([self.args.linga, "compile", Path(__file__).parents[1], "-o", compiled], check=True)
        return self.beside_tag((self.linga("tag", "--pack", str(compiled)), self.text))

    def service(self) -> str:
        script, log = ["-s", str(self.write("post.lua", [LUA]))], self.folder / "log"
        bodies = self.write("bodies", (json.dumps({"text": line}, ensure_ascii=False) for line in self.lines))
        command, healths, rates, total = [self.args.linga, "serve", "--listen", "127.0.0.1:0"], [], [], 0
        with log.open("wb") as stderr, subprocess.Popen(command, stderr=stderr) as server:
            try:
                deadline = time.monotonic() + 60
                while not (address := re.search(r"127\.0\.0\.1:[1-9]\d*(?=\")", log.read_text())):
                    if server.poll() is not None or time.monotonic() > deadline:
                        sys.exit(f"the service did not start:\n{log.read_text()}")
                    time.sleep(0.05)
                for _ in range(self.args.rounds or 5):
                    healths.append(load(f"http://{address[0]}/healthz")[0])
                    rate, count = load(f"http://{address[0]}/v1/tag", script, [str(bodies), str(total)])
                    rates.append(rate)
                    total += count
                megabytes = int(Path(f"/proc/{server.pid}/statm").read_text().split()[1]) * 4096 / 1e6
            finally:
                server.terminate()
        rate, health = median(rates), median(healths)
        return (
            f"/v1/tag {rate:.0f}/s, /healthz {health:.0f}/s: {rate / health:.2f}; no errors, and {megabytes:.0f} MB,"
            f" after {total} requests that go round {len(self.lines)} sentences"
        )

    def start(self) -> str:
        short = self.write("short", [SENTENCE])
        peer, own = self.compare([(CHAIN, short), ([self.args.linga, "tag"], short)], 21)
        return f"the chain {peer.wall * 1000:.0f} ms; linga {own.wall * 1000:.0f} ms and {own.megabytes:.0f} MB"

    def scaling(self) -> str:
        report = []
        for name, command, lines in [("text", "tag", self.lines), ("records", "batch", records(self.lines))]:
            sources = [self.write(f"{name}-{copies}", lines * copies) for copies in (1, 10)]
            one, ten = self.compare([(self.linga(command), source) for source in sources], 1)
            report.append(f"{name} {ten.cpu / one.cpu:.1f} times, {one.megabytes:.0f} to {ten.megabytes:.0f} MB")
        return "; ".join(report)

    def python(self) -> str:
        """Each from a cold start, and on all cores."""
        head = "import os, sys, linga; texts = sys.stdin.readlines(); tagger = linga.Tagger()"
        calls = {"tag_many": "tagger.tag_many(texts)"}
        calls["and making every word"] = "[document.words for document in tagger.tag_many(texts)]"
        # The command does not free its memory before it ends either.
        rivals = [([sys.executable, "-c", f"{head}; kept = {call}; os._exit(0)"], self.text) for call in calls.values()]
        command, *costs = self.compare([([self.args.linga, "tag"], self.text), *rivals], 5)
        return "; ".join(
            f"{name} {self.words / own.wall:.0f} words/s, {command.wall / own.wall:.2f} of the command's"
            for name, own in zip(calls, costs, strict=True)
        )

    def spark(self) -> str:
        """To Parquet on two cores. The time that a job takes on two rows is left out."""
        rows, copies = records(self.lines), 4
        for copy in range(copies):
            self.write(f"all.jsonl/{copy}.jsonl", rows)
        self.write("two.jsonl", rows[:2])
        own = Path(__file__).parents[1] / "deploy/spark/linga_job.py"
        sides = {"words": ([str(own), "--words"], None), "nested": ([str(own)], None)}
        if self.args.older_job:
            sides["older"] = ([str(self.args.older_job)], self.args.older_package)

        def seconds(job: list[str], package: Path | None, source: str) -> float:
            shutil.rmtree(self.folder / "out", ignore_errors=True)
            settings = ["PYSPARK_SUBMIT_ARGS=--master local[2] --conf spark.ui.enabled=false pyspark-shell"]
            settings += ["SPARK_LOCAL_IP=127.0.0.1", f"PYSPARK_PYTHON={sys.executable}"]
            settings += [f"PYTHONPATH={package.resolve()}"] if package else []
            paths = [*job, str(self.folder / source), str(self.folder / "out")]
            return cost(["env", *settings, sys.executable, *paths], Path(os.devnull)).wall

        turns = [
            [seconds(*side, "all.jsonl") - seconds(*side, "two.jsonl") for side in sides.values()]
            for _ in range(self.args.rounds or 2)
        ]
        rates = [copies * self.words / 2 / median(own) for own in zip(*turns, strict=True)]
        return "words/s for each core: " + ", ".join(
            f"{name} {rate:.0f} ({rate / rates[1]:.1f} times nested)" for name, rate in zip(sides, rates, strict=True)
        )

    def memory(self) -> str:
        return "".join(f"\n  {line}" for line in service_memory.report(self.args.linga, self.lines, self.args.load))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--linga", default="target/release/linga")
    parser.add_argument("--only", action="append", choices=[*USUAL, "scaling", "python", "spark", "memory"])
    parser.add_argument("--text", type=Path, help="another text, with a sentence on each line; it may be zstd")
    parser.add_argument("--words", type=int, default=sys.maxsize, help="use only the first words of the text")
    parser.add_argument("--rounds", type=int, help="the turns that each rival takes; by default, as each part needs")
    parser.add_argument("--load", action="append", help="for memory: only the load of this name")
    parser.add_argument("--older-job", type=Path, help="for spark: an older linga_job.py")
    parser.add_argument("--older-package", type=Path, help="for spark: where `pip install --target` put its package")
    args = parser.parse_args()
    if "LINGA_DATA" not in os.environ:
        parser.error("LINGA_DATA must name the data folder: see CONTRIBUTING.md")
    install()
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(args, Path(folder))
        for part in args.only or USUAL:
            print(f"{part}: {getattr(benchmark, part)()}", flush=True)


if __name__ == "__main__":
    main()
