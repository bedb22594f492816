#!/usr/bin/env bash
# Tests the service in $LINGA with other people's clients, runs the guides, and checks deploy/. Arguments go to pytest.
set -euo pipefail
venv=target/service-venv

if ! command -v "${CHROMIUM:-chromium}" >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends chromium fonts-dejavu-core >/dev/null
fi
if [ "$(command -v curl jq sqlite3 | wc -l)" != 3 ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends curl jq sqlite3 >/dev/null
fi
[ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
"$venv/bin/pip" install --quiet --disable-pip-version-check --no-compile -r tests/clients/requirements.txt
PATH="$PWD/$venv/bin:$PATH" PYTHONDONTWRITEBYTECODE=1 pytest -q -p no:cacheprovider tests/clients "$@"
