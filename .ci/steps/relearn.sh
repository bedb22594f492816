#!/usr/bin/env bash
# Learning rebuilds the committed files byte for byte.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

scripts/relearn "$scratch"
for part in tagsets lexicon neighbor-tables rules priorities; do
  diff -rq "$part/pt" "$scratch/$part/pt"
done
