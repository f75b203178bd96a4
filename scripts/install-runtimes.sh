#!/usr/bin/env bash
# Installs what `npm run test:runtimes` needs into .cache/runtimes, from conda-forge. It needs micromamba.
set -euo pipefail
cd "$(dirname "$0")/.."

for package in nodejs=20 nodejs=22 nodejs=24 deno bun; do
  folder="$PWD/.cache/runtimes/${package/=/-}"
  [ -d "$folder/bin" ] || micromamba create --yes --quiet --prefix "$folder" --channel conda-forge "$package"
done
