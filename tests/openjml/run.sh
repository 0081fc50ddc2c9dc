#!/usr/bin/env bash
# Has OpenJML type-check farspec's output for every case file, and verify the exact methods.
#   OPENJML=/path/to/openjml [FARSPEC=/path/to/farspec] tests/openjml/run.sh [--check-only] [FILE | FOLDER]...
set -euo pipefail

if [[ -z ${OPENJML:-} ]]; then
    echo "Set the variable OPENJML to the path of the openjml program." >&2
    exit 2
fi
here=$(dirname "${BASH_SOURCE[0]}")
exec "$here/../../node_modules/.bin/tsx" "$here/main.js" "$@"
