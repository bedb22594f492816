#!/usr/bin/env bash
# The built-in pack, its folder and its compiled file give the same bytes, and the binary embeds that very file.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$LINGA" compile . -o "$scratch/pt.linga"
python3 -c 'import sys; binary, pack = (open(path, "rb").read() for path in sys.argv[1:]); sys.exit(pack not in binary)' \
  "$LINGA" "$scratch/pt.linga"

for text in benchmark informal; do
  tag() { "$LINGA" tag --format json "$@" "$LINGA_DATA/corpora/$text.txt.zst" | sha256sum; }
  built_in=$(tag)
  test "$(tag --pack .)" = "$built_in"
  test "$(tag --pack "$scratch/pt.linga" --threads 1)" = "$built_in"
  echo "$text: the same from all three"
done
