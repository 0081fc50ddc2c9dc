#!/usr/bin/env bash
# Has OpenJML type-check farspec's output for every case file, and verify the exact methods.
#   OPENJML=/path/to/openjml [FARSPEC=/path/to/farspec] tests/openjml/run.sh [--check-only] [FILE | FOLDER]...
set -euo pipefail

if [[ -z ${OPENJML:-} ]]; then
    echo "OpenJML: skipped, since the variable OPENJML does not name the program."
    exit 0
fi
exec node "$(dirname "${BASH_SOURCE[0]}")/main.js" "$@"
