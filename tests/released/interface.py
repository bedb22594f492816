#!/usr/bin/env python3
"""Lists a binary's flags, routes and JSON fields; or, given earlier lists, fails if any of their lines is gone.

usage: interface.py LINGA [interface.txt...]
"""

import json
import re
import subprocess
import sys
import urllib.error
import urllib.request
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[2]
TEXT = "Eu canto no canto que a era pelo rio traz, se for como o nada. A ONU pagou 20 euros aos menino e os gato."
RECORDS = json.dumps({"id": 1, "text": TEXT}) + "\n{}\n"
DEFINITION = "argamassa, s. f. - mistura composta de cal, areia e água"
MARKING = "examples/marking/portuguese.xml"
COMMANDS = {
    "tag --format json --explain --nbest 2": TEXT,
    "tag --format json --until lookup": TEXT,
    "batch": RECORDS,
    "index": RECORDS,
    "index --format descriptors": RECORDS,
    "index --format bulk --index docs": '{"id": 1, "text": "mar"}',
    "check --format json": "Vi os menino.",
    f"mark {MARKING} --format json": TEXT,
    "parse grammars/pt/part.pen --format json": "parte superior da perna",
    "parse grammars/pt/part.pen --format json --all": "parte superior da perna",
    "relations --format json": DEFINITION,
    "relations --format jsonl": DEFINITION,
    "ngrams --format json": f"{DEFINITION}\n{DEFINITION}",
}
REQUESTS: dict[str, Any] = {
    "/v1/tag": {"text": TEXT, "explain": True, "nbest": 2},
    "/v1/batch": [{"text": TEXT}, {}],
    "/v1/index": {"text": TEXT},
    "/v1/check": {"text": "Vi os menino."},
    "/v1/mark": {"text": TEXT, "grammar": (ROOT / MARKING).read_text(encoding="utf-8")},
    "/v1/parse": {"text": "a", "grammar": "RAIZ ::= <?>"},
    "/v1/relations": {"text": DEFINITION},
    "/v1/words/pelo": None,
    "/v1/tagset": None,
    "/v1/rules": None,
    "/models": None,
    "/process?data=mar&tokenizer&tagger": None,
    "/v2/check?language=pt-PT&text=Vi+os+menino.": None,
    "/v2/languages": None,
    "/absent": None,
}
# Their keys are data.
MAPS = ("feats", "features")
TYPES = {dict: "object", list: "array", str: "string", bool: "boolean", int: "number", float: "number"}


def run(linga: str, args: list[str], text: str = "") -> str:
    done = subprocess.run([linga, *args], input=text, capture_output=True, encoding="utf-8", cwd=ROOT)
    if done.returncode not in (0, 1):
        sys.exit(f"linga {' '.join(args)}: {done.stderr}")
    return done.stdout


def flags(linga: str, command: list[str]) -> Iterator[str]:
    name, page = " ".join(["linga", *command]), run(linga, [*command, "-h"])
    yield name
    # The common options are the same under every command.
    own = page.partition("\nCommon options:")[0] if command else page
    for entry in re.split(r"\n(?= {2,6}-)", own)[1:]:
        names = re.findall(r"(?<!\S)--?[\w-]+", re.split(r"\s{2,}", entry.strip())[0])
        yield from (f"{name} {flag}" for flag in names)
        for values in re.findall(r"\[possible values: (.*?)\]", entry):
            yield from (f"{name} {names[-1]} {value}" for value in values.split(", "))
        yield from (f"{name} ${variable}" for variable in re.findall(r"\[env: (\w+)", entry))
    for inner in re.findall(r"^  (\w+)", page.partition("Commands:\n")[2].partition("\n\n")[0], re.MULTILINE):
        yield from flags(linga, [*command, inner]) if inner != "help" else ()


def fields(value: Any, path: str = "") -> Iterator[str]:
    # A path that begins again, as a tree's does, says nothing new.
    if value is None or path.count("children") > 1:
        return
    if not isinstance(value, dict | list) or path.endswith(MAPS):
        yield f"{path} {TYPES[type(value)]}"
    elif isinstance(value, list):
        yield from (line for item in value for line in fields(item, f"{path}[]"))
    else:
        yield from (line for key, item in value.items() for line in fields(item, f"{path}.{key}"))


def reply_fields(name: str, reply: str) -> Iterator[str]:
    try:
        values = [json.loads(reply)]
    except json.JSONDecodeError:
        values = [json.loads(line) for line in reply.splitlines()]
    return (f"{name} => {line}" for value in values for line in fields(value))


def inputs(schema: dict[str, Any], document: dict[str, Any], name: str) -> Iterator[str]:
    if "$ref" in schema:
        schema = document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
    yield name
    yield from (f"{name} {value}" for value in schema.get("enum", []))
    for key, inner in schema.get("properties", {}).items():
        yield from inputs(inner, document, f"{name} .{key}")
    for inner in [*schema.get("allOf", []), *schema.get("oneOf", []), *filter(None, [schema.get("items")])]:
        yield from inputs(inner, document, name)


def fetch(url: str, body: Any = None) -> str:
    data = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(url, data, {"Content-Type": "application/json"} if data else {})
    try:
        reply = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120)
    except urllib.error.HTTPError as error:
        reply = error
    return str(reply.read().decode())


def routes(base: str) -> Iterator[str]:
    document = json.loads(fetch(f"{base}/openapi.json"))
    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            yield (name := f"{method.upper()} {path}")
            for parameter in operation.get("parameters", []):
                yield from inputs(parameter["schema"], document, f"{name} ?{parameter['name']}")
            for kind, content in operation.get("requestBody", {}).get("content", {}).items():
                yield from inputs(content["schema"], document, f"{name} {kind}")
    for path, body in REQUESTS.items():
        yield from reply_fields(path.partition("?")[0], fetch(base + path, body))


def interface(linga: str) -> set[str]:
    lines = set(flags(linga, []))
    for command, text in COMMANDS.items():
        lines.update(reply_fields(command.split()[0], run(linga, command.split(), text)))
    with subprocess.Popen([linga, "serve", "--listen", "127.0.0.1:0"], stderr=subprocess.PIPE) as server:
        try:
            address = next(line["address"] for line in map(json.loads, server.stderr or ()) if "address" in line)
            return lines.union(routes(f"http://{address}"))
        finally:
            server.terminate()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    found = interface(str(Path(sys.argv[1]).resolve()))
    if len(sys.argv) == 2:
        print("\n".join(sorted(found)))
    elif gone := sorted({line for path in sys.argv[2:] for line in Path(path).read_text("utf-8").splitlines()} - found):
        sys.exit("\n".join(["these were released, and are gone:", *gone]))
