#!/usr/bin/env bash
# Solves kits in Python and in Octave, in 1D and 2D, and has them marked. Usage: kits.sh [MGX]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mgx=${1:-$here/../../../mgx}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for dimension in 1 2; do
  for language in python matlab; do
    kit=$work/$language-${dimension}d
    "$mgx" kit "$kit" --language "$language" --set problem.dimension="$dimension" --set problem.cells=32 >/dev/null
    if [ "$language" = python ]; then
      cp "$here/cycle.py" "$here/multigrid.py" "$kit"
      (cd "$kit" && python3 run_kit.py >/dev/null)
    else
      cp "$here"/octave/*.m "$kit"
      (cd "$kit" && octave-cli --quiet --eval run_kit >/dev/null)
    fi
  done
done
"$mgx" kit check "$work"
