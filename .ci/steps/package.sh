#!/usr/bin/env bash
# `cargo install` works outside the checkout, from the package archive and from a git URL.
set -euo pipefail
repo=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# One target folder for both, so that the dependencies are built once.
export CARGO_TARGET_DIR=$repo/target/install-check

install_and_run() {
  local root=$scratch/$1
  shift
  cargo install --quiet --debug --locked --root "$root" "$@"
  echo '{"text": "Gosto dos mares."}' | "$root/bin/linga" index | grep -q '"term":"mar"'
}

rm -f "$CARGO_TARGET_DIR"/package/linga-*.crate
cargo package --quiet --locked --allow-dirty --no-verify --package linga
archive=$(echo "$CARGO_TARGET_DIR"/package/linga-*.crate)
size=$(wc -c <"$archive")
echo "archive: $size bytes"
test "$size" -lt 10000000

cd "$scratch"
# The archive's files all have one old date, which cargo would take to mean that they have not changed.
tar -xmzf "$archive"
install_and_run from-archive --path linga-*/

# A repository of its own, since the checkout may be shallow or have no branch.
mkdir repo
git -C "$repo" archive HEAD | tar -xC repo
git -C repo init --quiet
git -C repo add --all
git -C repo -c user.name=ci -c user.email=ci@example.invalid commit --quiet --message snapshot
install_and_run from-git --git "file://$scratch/repo" linga
