#!/usr/bin/env bash
# The grammar checker's false alarms and recall must stay within their bounds.
set -euo pipefail
command -v zstd >/dev/null || { apt-get update -qq && apt-get install -qq -y zstd >/dev/null; }
scripts/measure_checker.py --linga "$LINGA" \
  "$LINGA_DATA"/corpora/{{bosque,porttinari,petrogold}-dev.conllu,benchmark.txt.zst}
