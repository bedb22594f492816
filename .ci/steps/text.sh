#!/usr/bin/env bash
# Installs the real tools that tests/linga/extracted.rs runs.
set -euo pipefail

if ! command -v gropdf >/dev/null || ! command -v pdftotext >/dev/null || ! command -v vislcg3 >/dev/null; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo apt-get -o DPkg::Lock::Timeout=300 install -qq -y groff poppler-utils cg3 >/dev/null
fi
