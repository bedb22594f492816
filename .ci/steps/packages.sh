#!/usr/bin/env bash
# Builds what a release publishes, and tries each package as a user would.
set -euo pipefail
repo=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
version=$("$LINGA" --version | cut -d' ' -f2)
python=$(python3 -c 'import sys; print(sys.executable)')
python3 -m venv target/release-venv
target/release-venv/bin/pip install --quiet --disable-pip-version-check maturin twine
export PATH=$repo/target/release-venv/bin:$PATH

tags() { echo "Gosto dos mares." | "$@" tag --format json | grep '"lemma":"mar"' >/dev/null; }
python_tags() { "$@" -I -c 'import linga; assert linga.Tagger().tag("Gosto dos mares.")[0][3].lemma == "mar"'; }

echo "-- the archive and the wheel, in a clean folder with no Rust"
scripts/package "$LINGA" "$(rustc --print host-tuple)" "$scratch/dist"
maturin build --quiet --release --sdist --target-dir target/wheel --out "$scratch/python"
twine check --strict "$scratch"/python/*
mkdir "$scratch/clean"
(
  cd "$scratch/clean"
  export PATH=/usr/bin:/bin
  if command -v cargo rustc; then exit 1; fi
  (cd ../dist && sha256sum --check ./*.sha256)
  tar -xzf ../dist/*.tar.gz --strip-components 1
  tags ./linga
  test -s man/linga-tag.1 && bash -n completions/linga.bash
  "$python" -m venv venv
  venv/bin/pip install --quiet --disable-pip-version-check --no-index ../python/*.whl
  python_tags venv/bin/python
)

echo "-- the crates, and their own tests"
export CARGO_TARGET_DIR=$repo/target/install-check
cargo package --quiet --locked --allow-dirty --package linga-core --package linga
cd "$scratch"
for crate in linga-core linga; do
  archive=$CARGO_TARGET_DIR/package/$crate-$version.crate
  echo "$crate: $(wc -c <"$archive") bytes"
  test "$(wc -c <"$archive")" -lt 10000000
  # The archive's files all have one old date, which cargo would take to mean that they have not changed.
  tar -xmzf "$archive"
done
# linga-core is not published yet.
unpacked() { cargo --config "patch.crates-io.linga-core.path='$scratch/linga-core-$version'" "$@"; }
(cd "linga-core-$version" && cargo test --quiet)
cd "linga-$version"
unpacked test --quiet --all-features
RUSTDOCFLAGS="-D warnings" unpacked doc --quiet --no-deps --all-features
unpacked install --quiet --debug --root "$scratch/from-crate" --path .
tags "$scratch/from-crate/bin/linga"

echo "-- installs from a git URL"
# A repository of its own, since the checkout may be shallow or have no branch.
cd "$scratch" && mkdir repo
git -C "$repo" archive HEAD | tar -xC repo
git -C repo init --quiet
git -C repo add --all
git -C repo -c user.name=ci -c user.email=ci@example.invalid commit --quiet --message snapshot
cargo install --quiet --debug --locked --root from-git --git "file://$scratch/repo" linga
tags from-git/bin/linga
"$python" -m venv venv
MATURIN_PEP517_ARGS="--profile dev" venv/bin/pip install --quiet --disable-pip-version-check "git+file://$scratch/repo"
python_tags venv/bin/python
