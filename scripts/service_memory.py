"""The service's peak memory with the settings of deploy/kubernetes, for `benchmark.py --only memory`. Linux only.

Each load starts a service on loopback, and sends it one burst: as many of the largest bodies as it may have jobs.
"""

import http.client
import json
import re
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any
from urllib.parse import quote_plus

MANIFEST = (Path(__file__).parents[1] / "deploy/kubernetes/deployment.yaml").read_text()
SETTINGS = dict(re.findall(r'name: (LINGA_\w+)\n +value: "(.*)"', MANIFEST))
LIMIT = int(re.findall(r"limits:\n +memory: (\d+)Gi", MANIFEST)[0]) << 30
# Just under the default --max-body.
SIZE = 9_900_000
# The clients leave after this many seconds, whatever the service is doing.
PATIENCE = 30
# The service gives memory back within this many seconds.
REST = 8
JSON, LINES, PLAIN, FORM = "application/json", "application/x-ndjson", "text/plain", "application/x-www-form-urlencoded"
MARKING = (Path(__file__).parents[1] / "examples/marking/portuguese.xml").read_text()


def filled(unit: str, start: str = "", end: str = "") -> bytes:
    """`unit` as many times as fit between `start` and `end`."""
    return (start + unit * ((SIZE - len(f"{start}{end}".encode())) // len(unit.encode())) + end).encode()


def loads(lines: Sequence[str]) -> Iterator[tuple[str, str, str, bytes]]:
    """Each one's name, route, media type and body: running text, and the shapes that take most room when parsed."""
    prose = " ".join(lines)
    prose = (prose * (1 + SIZE // len(prose)))[: SIZE * 9 // 10]

    def of(**fields: Any) -> bytes:
        return json.dumps(fields, ensure_ascii=False).encode()

    yield "tag", "/v1/tag", JSON, of(text=prose)
    yield "tag-explained", "/v1/tag?explain=true&nbest=100", PLAIN, filled("a ")
    yield "tag-one-word", "/v1/tag", PLAIN, filled("a")
    yield "tag-signs", "/v1/tag", PLAIN, filled(",a")
    yield "tag-tokens", "/v1/tag", JSON, filled('["a"],', '{"sentences":[', '["a"]]}')
    yield "tag-html", "/v1/tag?input=html", PLAIN, filled("<b>a&amp;")
    yield "batch", "/v1/batch", LINES, of(text=prose)
    medium = (of(text=prose[at : at + 100_000]) for at in range(0, len(prose), 100_000))
    yield "batch-medium", "/v1/batch", LINES, b"\n".join(medium)
    yield "batch-csv", "/v1/batch?format=csv", "text/csv", filled("mar ", 'id,text\n1,"', '"\n')
    keys = "".join(f'"{number:x}":0,' for number in range(SIZE // 10))
    yield "batch-keys", "/v1/batch", LINES, f'{{{keys}"text":"a"}}'.encode()
    for name in ("terms", "descriptors", "bulk", "tsvector"):
        yield f"index-{name}", f"/v1/index?format={name}", LINES, of(text=prose)
    yield "index-short-words", "/v1/index?format=tsvector", LINES, filled("pé ", '{"text":"', '"}')
    yield "index-keys", "/v1/index?format=bulk", LINES, f'{{{keys}"text":"a"}}'.encode()
    yield "index-query", "/v1/index?format=bulk&positions=true&query=true&match=all", JSON, of(text=prose)
    yield "check", "/v1/check", JSON, of(text=prose)
    yield "mark", "/v1/mark", JSON, of(text=prose, grammar=MARKING)
    yield "parse", "/v1/parse", JSON, of(text=prose.replace(". ", ".\n"), grammar="RAIZ ::= os <&> {NOM}")
    yield "relations", "/v1/relations", PLAIN, filled("coxa, s. f. - parte da perna\n")
    yield "udpipe", "/process", FORM, f"tokenizer&tagger&data={quote_plus(prose)}"[:SIZE].rpartition("+")[0].encode()
    yield "languagetool", "/v2/check", FORM, filled("{},", 'language=pt&data={"annotation":[', "{}]}")


def ask(address: str, route: str, kind: str, body: bytes, deadline: float) -> str:
    connection = http.client.HTTPConnection(address, timeout=PATIENCE)
    try:
        connection.request("POST", route, body, {"Content-Type": kind})
        connection.sock.settimeout(max(deadline - time.monotonic(), 0.1))
        reply = connection.getresponse()
        while reply.read1(1 << 20):
            if time.monotonic() > deadline:
                return "left"
        return str(reply.status)
    except (OSError, http.client.HTTPException):
        return "left"
    finally:
        connection.close()


def resident(pid: int, field: str) -> int:
    return int(re.findall(rf"{field}:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) << 10


def report(linga: str, lines: Sequence[str], only: Sequence[str] | None) -> Iterator[str]:
    """A line for each load. It exits if the service passes the manifest's limit."""
    command, jobs = [linga, "serve", "--listen", "127.0.0.1:0"], int(SETTINGS["LINGA_MAX_JOBS"])
    for name, route, kind, body in loads(lines):
        if only and name not in only:
            continue
        with subprocess.Popen(command, env=SETTINGS, stderr=subprocess.PIPE) as server:
            try:
                address = json.loads(next(iter(server.stderr or ())))["address"]
                with ThreadPoolExecutor(jobs) as clients:
                    deadline = time.monotonic() + PATIENCE
                    asked = [clients.submit(ask, address, route, kind, body, deadline) for _ in range(jobs)]
                time.sleep(REST)
                peak, idle = resident(server.pid, "VmHWM"), resident(server.pid, "VmRSS")
            finally:
                server.kill()
        endings = ", ".join(f"{count} × {end}" for end, count in Counter(one.result() for one in asked).items())
        line = f"{name}: peak {peak / 1e6:.0f} MB, {idle / 1e6:.0f} MB when idle; {endings}"
        if peak > LIMIT:
            sys.exit(f"over the limit of {LIMIT} bytes: {line}")
        yield line
