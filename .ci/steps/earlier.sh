#!/usr/bin/env bash
# The whole pack of each earlier release, taken from the git history, loads and scores no worse than it did.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Each commit, with the UPOS, features and lemmas that its own binary got on Bosque.
while read -r commit floors; do
  mkdir "$scratch/$commit"
  git archive "$commit" tagsets lexicon neighbor-tables rules priorities | tar -xC "$scratch/$commit"
  scores=$("$LINGA" eval --pack "$scratch/$commit" --rows 0 "$LINGA_DATA/corpora/bosque-dev.conllu" | sed -n 1p)
  echo "$commit: $scores"
  echo "$floors ${scores//,/}" | awk '{ exit !($7 >= $1 && $9 >= $2 && $11 >= $3) }'
done <<'END'
b6e1ea8 97.45 96.02 98.45
99dfc53 97.87 96.48 98.67
END
