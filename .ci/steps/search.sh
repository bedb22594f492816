#!/usr/bin/env bash
# Loads the terms of $LINGA into PostgreSQL and SQLite, and then, without --engines-only, measures them beside other
# stemmers.
set -euo pipefail

need() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$1" >/dev/null
}

compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || need postgresql
for program in curl jq sqlite3; do
  command -v "$program" >/dev/null || need "$program"
done
PYTHONDONTWRITEBYTECODE=1 python3 -m pytest -q -p no:cacheprovider tests/engines
[ "$*" != --engines-only ] || exit 0

compgen -G '/usr/share/java/lucene-core-8.*.jar' >/dev/null || need liblucene8-java
command -v javac >/dev/null || need default-jdk-headless
python3 scripts/retrieval.py --linga "$LINGA"
