#!/usr/bin/env bash
# Measures the terms of $LINGA beside other stemmers, and loads them into PostgreSQL and Lucene.
set -euo pipefail

missing=()
compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || missing+=(postgresql)
compgen -G '/usr/share/java/lucene-core-8.*.jar' >/dev/null || missing+=(liblucene8-java)
command -v javac >/dev/null || missing+=(default-jdk-headless)
if [ ${#missing[@]} -gt 0 ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
fi
python3 scripts/retrieval.py --linga "$LINGA"
PYTHONDONTWRITEBYTECODE=1 python3 -m pytest -q -p no:cacheprovider tests/engines
