#!/usr/bin/env bash
# Installs Debian's OpenFOAM unless it is there. Prints nothing on standard output.
set -euo pipefail

if ! command -v reactingTwoPhaseEulerFoam >/dev/null; then
  if ! command -v apt-get >/dev/null; then
    echo "OpenFOAM is missing and there is no apt-get here: install OpenFOAM v1912 and put its programs on the PATH." >&2
    exit 1
  fi
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq >&2
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends openfoam >&2
fi
