# A tag such as v0.2.0 makes a draft release with binaries, wheels and checksums, and builds the container image.
# CONTRIBUTING.md has the steps of a release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest runners, so that the binaries need no newer C library than theirs.
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-22.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: windows-2022, target: x86_64-pc-windows-msvc, suffix: .exe }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      TARGET: ${{ matrix.target }}
      LINGA: target/release/linga${{ matrix.suffix }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup update stable
      - run: cargo build --locked --release
      - name: The tag is the version
        if: github.ref_type == 'tag'
        run: test "$("$LINGA" --version | tr -d '\r')" = "linga ${GITHUB_REF_NAME#v}"
      - name: The binary tags
        run: echo "Gosto dos mares." | "$LINGA" tag --format json | grep '"lemma":"mar"'
      - run: scripts/package "$LINGA" "$TARGET" dist
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --out dist --target-dir target/wheel
          manylinux: "2_28"
      - name: The wheel tags
        run: |
          pip install --no-index --find-links dist linga
          python -I -c 'import linga; assert linga.Tagger().tag("Gosto dos mares.")[0][3].lemma == "mar"'
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist

  image:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: docker build -f deploy/Dockerfile -t "linga:${GITHUB_REF_NAME//\//-}" .
      - name: The image tags
        run: echo "Gosto dos mares." | docker run -i --rm "linga:${GITHUB_REF_NAME//\//-}" tag --format json | grep '"lemma":"mar"'
      - run: docker save "linga:${GITHUB_REF_NAME//\//-}" | gzip > linga-image-x86_64.tar.gz
      - uses: actions/upload-artifact@v4
        with:
          name: image
          path: linga-image-x86_64.tar.gz

  draft:
    if: github.ref_type == 'tag'
    needs: [build, image]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: pipx run maturin sdist --out dist
      - run: pipx run twine check --strict dist/*.whl dist/linga-"${GITHUB_REF_NAME#v}".tar.gz
      - working-directory: dist
        run: rm ./*.sha256 && sha256sum -- * > ../SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --notes-file CHANGELOG.md dist/* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
