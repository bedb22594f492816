#!/usr/bin/env python3
"""Downloads the Universal Dependencies treebanks that linga learns from and is measured on, into $LINGA_DATA/corpora.

scripts/treebanks.tsv gives each file's release and checksum, so you get the very files behind the published figures.
A download with another checksum is refused, and a different file that is already there is kept.
"""

import argparse
import csv
import hashlib
import http.client
import os
import re
import sys
import urllib.request
from pathlib import Path

SOURCE = "https://raw.githubusercontent.com/UniversalDependencies"


def fetch(url: str, target: Path, checksum: str) -> None:
    if target.exists():
        own = target.read_bytes()
        # linga does not read column 5, which some copies of a treebank have filled.
        blanked = re.sub(rb"(?m)^(\d[^\t\n]*\t(?:[^\t\n]*\t){3})[^\t\n]*", rb"\1_", own)
        if all(hashlib.sha256(data).hexdigest() != checksum for data in (own, blanked)):
            raise ValueError(f"{target} is another file; move it away first")
        return
    with urllib.request.urlopen(url, timeout=60) as reply:
        data: bytes = reply.read()
    if (found := hashlib.sha256(data).hexdigest()) != checksum:
        raise ValueError(f"its checksum is {found}, not {checksum}")
    partial = target.with_suffix(".partial")
    partial.write_bytes(data)
    partial.replace(target)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--source", default=SOURCE, help="the URL of a mirror with the same layout")
    parser.add_argument("--list", type=Path, default=Path(__file__).with_name("treebanks.tsv"), help="the files to get")
    parser.add_argument("--checksums", type=Path, help="checksums, as sha256sum writes them, that replace the list's")
    args = parser.parse_args()
    if not os.environ.get("LINGA_DATA"):
        parser.error("LINGA_DATA must name the data folder")
    folder = Path(os.environ["LINGA_DATA"], "corpora")
    folder.mkdir(parents=True, exist_ok=True)
    lines = args.checksums.read_text("utf-8-sig").splitlines() if args.checksums and args.checksums.exists() else []
    own = {line.split()[-1].lstrip("*"): line.split()[0].lower() for line in lines if line.strip()}
    status = 0
    for row in csv.DictReader(args.list.read_text("utf-8-sig").splitlines(), delimiter="\t"):
        url = f"{args.source}/{row['repository']}/{row['tag']}/{row['path']}"
        try:
            fetch(url, folder / row["file"], own.get(row["file"], row["sha256"]))
            print(f"{row['file']}: verified")
        except (OSError, ValueError, http.client.HTTPException) as error:
            print(f"{url}: {error}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
