#!/usr/bin/env bash
# Builds each libFuzzer target in BUILD_DIR/fuzz, and runs it for SECONDS (10) under AddressSanitizer
# and UndefinedBehaviorSanitizer. Each corpus stays there, and so does an input that fails: give it
# to its target as the only argument to see the failure again.
#
# Usage: tests/fuzz/run.sh BUILD_DIR [SECONDS]
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"

if [[ $# -lt 1 || $# -gt 2 || ! ${2:-10} =~ ^[1-9][0-9]*$ ]]; then
    echo "Usage: tests/fuzz/run.sh BUILD_DIR [SECONDS]" >&2
    exit 2
fi
out=$(realpath -m "$1/fuzz")
seconds=${2:-10}
sanitizers=(-O1 -g "-fsanitize=address,undefined" -fno-sanitize-recover=all)

need_packages clang libclang-rt-dev binutils libc6-dev
cd "$root"

# compile FLAG SOURCE...
compile() {
    local flag=$1 source
    shift
    for source in "$@"; do
        printf '%s\0' "$source" -o "$out/objects/${source//\//_}.o"
    done | xargs -0 -n 3 -P "$jobs" clang "${sanitizers[@]}" "$flag" -Iinclude -c
}

# One archive serves every target. Only the code under test guides the search.
rm -rf "$out/objects" "$out/parts.a"
mkdir -p "$out/objects"
mapfile -t tool < <(find examples/chrontelctl -name '*.c' ! -name main.c)
compile -fsanitize=fuzzer-no-link src/core/*.c src/chips/*/*.c "${tool[@]}"
compile -O2 src/backends/{linux,sim,trace}/*.c \
    tests/support/{landmarks,random,request_check,requests,rig,spy_bus,user,user_calls}.c
ar rcs "$out/parts.a" "$out"/objects/*.o

for source in tests/fuzz/fuzz_*.c; do
    name=$(basename "$source" .c)
    options=(-max_len=512 -len_control=0)
    [[ ! -d tests/fuzz/seeds/$name ]] || options=(-max_len=4096 "tests/fuzz/seeds/$name")
    [[ $name != fuzz_register_file ]] || options=(-max_len=4096 tests/chrontelctl/samples)

    clang "${sanitizers[@]}" -fsanitize=fuzzer -Iinclude -Itests "$source" "$out/parts.a" \
        -lm -o "$out/$name"
    mkdir -p "$out/$name.corpus"
    "$out/$name" -max_total_time="$seconds" -timeout=20 -artifact_prefix="$out/$name-" \
        "$out/$name.corpus" "${options[@]}" >"$out/$name.log" 2>&1 ||
        { tail -n 40 "$out/$name.log" >&2; fail "$name"; }
    echo "$name: $(grep '^Done' "$out/$name.log")"
done
