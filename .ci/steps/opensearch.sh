#!/usr/bin/env bash
# Runs tests/engines on OpenSearch beside PostgreSQL, with which it must agree. It installs OpenSearch from conda-forge
# with micromamba, unless $OPENSEARCH names an environment that has it.
set -euo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
if [ -z "${OPENSEARCH:-}" ]; then
  command -v micromamba >/dev/null || { echo "this step needs micromamba, or \$OPENSEARCH" >&2 && exit 2; }
  # Under root, the server runs as another user.
  chmod a+rx "$scratch"
  export OPENSEARCH=$scratch/opensearch
  micromamba create --quiet --yes --prefix "$OPENSEARCH" --override-channels --channel conda-forge 'opensearch=3.5'
fi
python3 -m venv "$scratch/venv"
"$scratch/venv/bin/pip" install --quiet --disable-pip-version-check --constraint .ci/requirements.txt pytest
PATH=$scratch/venv/bin:$PATH bash .ci/steps/search.sh --engines-only
