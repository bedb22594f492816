#!/usr/bin/env bash
# With the oldest Rust that linga supports: a build for 64-bit Arm gives the same tags under qemu, and the code compiles
# for Windows. It also checks the workflows.
set -euo pipefail
tools=$PWD/target/platforms/tools
rust=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml).0
arm=aarch64-unknown-linux-gnu
windows=x86_64-pc-windows-msvc

if ! command -v qemu-aarch64 aarch64-linux-gnu-gcc x86_64-w64-mingw32-g++ llvm-lib | [ "$(wc -l)" = 4 ]; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
    qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross g++-mingw-w64-x86-64-win32 llvm >/dev/null
fi
[ -x "$tools/bin/rustc" ] || micromamba create --yes --quiet --prefix "$tools" --channel conda-forge \
  actionlint shellcheck "rust=$rust" "rust-std-$arm=$rust" "rust-std-$windows=$rust"
export PATH=$tools/bin:$PATH CARGO_TARGET_DIR=$PWD/target/platforms
export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_LINKER=cc

actionlint

CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc cargo build --quiet --locked --release --target $arm
emulated=(qemu-aarch64 -L /usr/aarch64-linux-gnu "$CARGO_TARGET_DIR/$arm/release/linga")
tags() { "$@" tag --format json "$LINGA_DATA/corpora/informal.txt.zst" | sha256sum; }
on_arm=$(tags "${emulated[@]}")
test "$on_arm" = "$(tags "$LINGA")"
echo "$arm gives the same tags"

# Nothing is linked, so MinGW and LLVM can stand in for Microsoft's C tools.
CC_x86_64_pc_windows_msvc=x86_64-w64-mingw32-gcc CXX_x86_64_pc_windows_msvc=x86_64-w64-mingw32-g++ \
  AR_x86_64_pc_windows_msvc=llvm-lib RUSTFLAGS="-D warnings" \
  cargo check --quiet --locked --all-targets --target $windows -p linga -p linga-c
echo "it compiles for $windows"
