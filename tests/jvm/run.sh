#!/usr/bin/env bash
# The JVM check and its generator; see docs/testing.md.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
target=$here/../../target/jvm
mkdir -p "$target"

# The JDK's own copy of ASM writes the stubs for abstract types, and rewrites arithmetic to record overflow.
exports=(--add-exports java.base/jdk.internal.org.objectweb.asm=ALL-UNNAMED
    --add-exports java.base/jdk.internal.org.objectweb.asm.commons=ALL-UNNAMED)

sources=()
while IFS= read -r file; do sources+=("$file"); done < <(find "$here/src" -name '*.java' | sort)

quick=(-J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1)

compile() {
    javac "${quick[@]}" -encoding UTF-8 "${exports[@]}" "$@" "${sources[@]}"
}

if [[ ${1:-} == lint ]]; then
    compile -Xlint:all -Werror -d "$target/lint"
    exit
fi

# The folder is named after a checksum of the sources, and appears only when complete, so parallel runs can share it.
classes=$target/classes-$(cat "${sources[@]}" | cksum | tr ' ' -)
if [[ ! -d $classes ]]; then
    building=$(mktemp -d "$target/building.XXXXXX")
    compile -d "$building" || { rm -rf "$building"; exit 2; }
    if [[ -d $classes ]]; then rm -rf "$building"; else mv "$building" "$classes"; fi
fi

# Snapshots look inside the JDK's objects in these packages.
opens=()
for package in lang io nio text util util.concurrent util.concurrent.atomic; do
    opens+=(--add-opens "java.base/java.$package=ALL-UNNAMED")
done

# Most code here runs briefly, so the first JIT tier is fastest, and reflection should not generate classes.
jvm=(java -Xmx1g -Xmn96m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:MaxJavaStackTraceDepth=12
    -Dsun.reflect.inflationThreshold=2147483647 -Djava.security.manager=allow -Djava.awt.headless=true
    "${exports[@]}" "${opens[@]}" -Dcheck.home="$here" -cp "$classes")

# The JVM has no switch for its notice that the security manager is deprecated.
run() {
    { "${jvm[@]}" "$@" 2>&1 >&3 | sed '/^WARNING: /d' >&2; } 3>&1
}

# Runs a command on a report whose entries are all wrong. The first argument is their number.
must_fail() {
    local said
    said=$(run farspec.cli.Main "${@:2}") || true
    if [[ ${said##*$'\n'} != "0 passed, $1 failed" ]]; then
        printf '%s\n%s should have found %s faults\n' "$said" "$2" "$1" >&2
        exit 1
    fi
}

if [[ ${1:-} == selftest ]]; then
    shift
    # Generated classes must compile here, and then the sandbox's tests try to write here.
    scratch=$(mktemp -d "$target/scratch.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    for loops in '' --loops; do
        run farspec.cli.Main generate --methods 200 $loops --out "$scratch/generated" >/dev/null
    done
    # Generated code has unchecked casts on purpose, and no option silences javac's note about them.
    javac "${quick[@]}" -nowarn -d "$scratch/generated" "$scratch"/generated/*.java 2>&1 | sed '/^Note: /d'
    rm -r "$scratch/generated"
    run -Dscratch="$scratch" farspec.cli.Main check "$@" "$here/right" "$here/wrong"
    run farspec.cli.Main check "$@" --arithmetic safe "$here/safe"
    run farspec.cli.Main check "$@" --report "$here/wrong/report.json"
    run farspec.cli.Main check "$@" --report "$here/reported/report.json"
    must_fail 10 runs --report "$here/misreported/runs.jsonl" "$here/misreported"
    must_fail 16 verdicts --report "$here/misreported/verdicts.json" "$here/misreported"
    if [[ -n $(ls -A "$scratch") ]]; then
        echo "code under test wrote a file" >&2
        exit 1
    fi
else
    run farspec.cli.Main "$@"
fi
