#!/usr/bin/env python3
"""Downloads the Universal Dependencies treebanks that linga learns from and is measured on, into $LINGA_DATA/corpora.

Each file is checked against its line in scripts/treebanks.sha256. A file that has no line yet gets one, so the first
download is taken on trust and pins all later ones: commit the list. A different file that is already there is kept.

The script has been tested against a local copy only. Which release the copies behind the published figures came from
is not known, so these files may give slightly different figures.
"""

import argparse
import hashlib
import http.client
import os
import sys
import urllib.request
from pathlib import Path

RELEASE = "r2.16"
SOURCE = "https://raw.githubusercontent.com/UniversalDependencies"
# The language, its code, the treebank and the parts that are used.
TREEBANKS = [
    ("Portuguese", "pt", "Bosque", ["train", "dev"]),
    ("Portuguese", "pt", "GSD", ["train"]),
    ("Portuguese", "pt", "DANTEStocks", ["train", "dev"]),
    ("Portuguese", "pt", "Porttinari", ["dev"]),
    ("Portuguese", "pt", "PetroGold", ["dev"]),
    ("Bulgarian", "bg", "BTB", ["dev"]),
]
FILES = {
    f"{name.lower()}-{part}.conllu": f"UD_{language}-{name}/{RELEASE}/{code}_{name.lower()}-ud-{part}.conllu"
    for language, code, name, parts in TREEBANKS
    for part in parts
}


def fetch(url: str, target: Path, expected: str | None) -> str:
    """Puts the file in place, and returns its checksum."""
    if expected and target.exists() and hashlib.sha256(target.read_bytes()).hexdigest() == expected:
        return expected
    with urllib.request.urlopen(url, timeout=60) as reply:
        data: bytes = reply.read()
    found = hashlib.sha256(data).hexdigest()
    if expected not in (None, found):
        raise ValueError(f"its checksum is {found}, not {expected}")
    if b"\n1\t" not in data[:10_000]:
        raise ValueError("it is not CoNLL-U")
    if not target.exists():
        partial = target.with_suffix(".partial")
        partial.write_bytes(data)
        partial.replace(target)
    elif target.read_bytes() != data:
        raise ValueError(f"{target} is another file; move it away first")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--source", default=SOURCE, help="the URL of a mirror with the same layout")
    parser.add_argument("--checksums", type=Path, default=Path(__file__).with_name("treebanks.sha256"))
    args = parser.parse_args()
    if not os.environ.get("LINGA_DATA"):
        parser.error("LINGA_DATA must name the data folder")
    folder = Path(os.environ["LINGA_DATA"], "corpora")
    folder.mkdir(parents=True, exist_ok=True)
    lines = args.checksums.read_text(encoding="utf-8-sig").splitlines() if args.checksums.exists() else []
    known = {line.split()[-1].lstrip("*"): line.split()[0].lower() for line in lines if line.strip()}
    status = 0
    for name, path in FILES.items():
        try:
            found = fetch(f"{args.source}/{path}", folder / name, known.get(name))
        except (OSError, ValueError, http.client.HTTPException) as error:
            print(f"{args.source}/{path}: {error}", file=sys.stderr)
            status = 1
            continue
        print(f"{name}: {'verified' if name in known else f'not verified; its checksum is now in {args.checksums}'}")
        if name not in known:
            known[name] = found
            args.checksums.write_text("".join(f"{digest}  {file}\n" for file, digest in known.items()), "utf-8")
    return status


if __name__ == "__main__":
    sys.exit(main())
