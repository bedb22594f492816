#!/usr/bin/env bash
# The default terms beat the Snowball stemmer on FaQuAD, and the tantivy example finds what it should.
set -euo pipefail
python3 scripts/retrieval.py --linga "$LINGA"
cargo test --locked --features tantivy --example search
