#!/usr/bin/env bash
# Builds the C library, then compiles and runs its example, its test and the release's client.
set -euo pipefail

# Naming linga and its tests selects the features of the test command, whose build is then reused.
cargo build --locked -p linga -p linga-c --lib --tests --all-features
for source in bindings/c/examples/example bindings/c/tests/edges tests/released/client; do
  cc -std=c99 -Wall -Wextra -Werror -pedantic "$source.c" -Ibindings/c/include \
    -Ltarget/debug -llinga_c -Wl,-rpath,"$PWD/target/debug" -o "target/debug/c-${source##*/}"
done

target/debug/c-edges
target/debug/c-client
output=$(echo "Os gatos gostam do leao." | target/debug/c-example "-d tests/jspell/tiny -W 0 -a")
for line in '* gatos: lex(gato, [CAT=nc,G=m,N=s], [], [N=p], [])' \
  '& leao: leão= lex(leão, [CAT=nc,G=m,N=s], [], [], [])' $'gostam\tgostar\tVERB'; do
  grep -qxF -- "$line" <<<"$output" || { printf 'no line %s in:\n%s\n' "$line" "$output" >&2; exit 1; }
done
