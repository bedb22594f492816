#!/usr/bin/env bash
# The default terms beat the Snowball stemmer on FaQuAD.
set -euo pipefail
python3 scripts/retrieval.py --linga "$LINGA"
