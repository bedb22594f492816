#!/usr/bin/env bash
# A tiny teacher learns, labels raw text, and `linga learn` takes the result. $PYTHON may name one that has PyTorch.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
if [ -z "${PYTHON:-}" ]; then
  python3 -m venv "$scratch/venv"
  PYTHON=$scratch/venv/bin/python
  "$PYTHON" -m pip install --quiet --disable-pip-version-check --no-compile -r scripts/teaching/requirements.txt
fi
teach() { "$PYTHON" scripts/teach "$@"; }
sentences() { awk -v RS= -v ORS='\n\n' "NR > $1 && NR <= $2" "$LINGA_DATA/corpora/bosque-train.conllu"; }
# Succeeds if the command fails with status 2 and this message.
refuses() {
  local message=$1 status=0
  shift
  teach "$@" 2>"$scratch/error" || status=$?
  test "$status" = 2 && grep -q "$message" "$scratch/error"
}

sentences 0 800 >"$scratch/train.conllu"
sentences 800 900 >"$scratch/dev.conllu"
teach train "$scratch/train.conllu" --dev "$scratch/dev.conllu" -o "$scratch/teacher.pt" \
  --base sentence-transformers/all-MiniLM-L6-v2 --layers 2 --epochs 3 --rate 5e-4 | tee "$scratch/score"
awk '$1 == "UPOS" && $2 >= 75 { good = 1 } END { exit !good }' "$scratch/score"

# The last line is longer than the encoder's window.
sed -n 's/^# text = //p' "$scratch/dev.conllu" >"$scratch/news.txt"
printf 'os gatos pretos dormem e %.0s' {1..150} >>"$scratch/news.txt"
teach label "$scratch/teacher.pt" "$scratch/news.txt" --input lines --linga "$LINGA" -o "$scratch/silver.conllu.gz"

# The words are linga's own, and most labels too. Some are the teacher's, and some are doubted.
column() { awk -F '\t' -v n="$1" '$1 ~ /^[0-9]+$/ { print $n }'; }
"$LINGA" tag --input lines "$scratch/news.txt" >"$scratch/own.conllu"
gzip -dk "$scratch/silver.conllu.gz"
diff <(column 2 <"$scratch/own.conllu") <(column 2 <"$scratch/silver.conllu")
paste <(column 4 <"$scratch/own.conllu") <(column 4 <"$scratch/silver.conllu") |
  awk '$1 == $2 { same++ } END { print same, "of", NR, "labels are also linga'\''s"; exit !(same > 0.9 * NR && same < NR) }'
grep -Eq 'Alt=[A-Z]+\|P=0\.[0-9]{2}' "$scratch/silver.conllu"

refuses "news.txt:1: expected CoNLL-U" train "$scratch/news.txt" -o "$scratch/other.pt"
refuses "not a teacher" label "$scratch/news.txt" "$scratch/news.txt" --linga "$LINGA" -o "$scratch/silver.conllu"
test -s "$scratch/silver.conllu"

"$LINGA" learn --pack . --lang pt --silver "$scratch/silver.conllu.gz" -o "$scratch/pack" "$scratch/train.conllu"
echo 'Os gatos dormem.' | "$LINGA" tag --pack "$scratch/pack" | grep -q $'dormir\tVERB'
