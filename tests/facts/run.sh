#!/usr/bin/env bash
# Tests crate/jdk/ against the running JDK, which must be version 17: its declarations by reflection,
# what it says of callbacks by bytecode and sample runs, and its facts by the JVM check.
# Arguments, such as --seed and --runs, go to that check.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$here/../.." && pwd)
target=$root/target/facts
rm -rf "$target"
javac -Xlint:all -Werror -d "$target/classes" "$here"/src/*.java

# Prints what is wrong with the table in a folder, then the JVM check's verdicts.
examine() {
    local wrappers=$target/${1##*/}
    java -cp "$target/classes" Facts "$1" "$wrappers"
    echo "declarations compared"
    "$root/tests/jvm/run.sh" check --classpath "$target/classes" "${@:2}" "$wrappers" || true
}

# The test must be able to fail.
examine "$here/wrong" | sed -nE '/^java\./p; s/^FAIL [^ ]* //p' | diff "$here/wrong.txt" -

examine "$root/crate/jdk" "$@" | tee "$target/verdicts"
[[ $(head -n 1 "$target/verdicts") == "declarations compared" ]]
grep -q '; 0 methods not run; 0 cases of passed methods unreached$' "$target/verdicts"
grep -q '^[1-9][0-9]* passed, 0 failed$' "$target/verdicts"
