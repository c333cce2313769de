#!/usr/bin/env bash
# Usage: tests/api/run.sh [--extend]
# Fails if a line of promised.txt no longer holds, or if the headers have a line that it lacks.
# --extend adds the new lines, and never removes one.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"
need_packages python3 clang gcc libc6-dev binutils
make_scratch
cd "$root"
export LC_ALL=C

promised=tests/api/promised.txt

check_promises() {
    local lost new
    python3 -B tests/api/listing.py >"$scratch/current.txt"
    if [[ ${1:-} == --extend ]]; then
        touch "$promised"
        sort --unique --output="$promised" "$promised" "$scratch/current.txt"
    fi
    lost=$(comm -23 "$promised" "$scratch/current.txt")
    new=$(comm -13 "$promised" "$scratch/current.txt")
    [[ -z $lost ]] || fail $'gone from the headers, or changed:\n'"$lost"
    [[ -z $new ]] || fail $'new in the headers; if for keeps, run tests/api/run.sh --extend:\n'"$new"
    echo "$(wc -l <"$promised") promises hold"
}

# The backends that need an SDK are linked by the suites in tests/backends and tests/kernel_ports.
check_symbols() {
    local missing foreign
    gcc -Iinclude -r -nostdlib src/core/*.c src/chips/*/*.c \
        src/backends/{bitbang,linux,sim,trace}/*.c -o "$scratch/library.o"
    nm --defined-only --extern-only --format=just-symbols "$scratch/library.o" |
        sort >"$scratch/defined.txt"
    missing=$(sed -nE 's/^(function|object) (\w+):.*/\2/p' "$promised" | sort |
        grep -vE '^chrontel_(arduino|esp_idf|freertos|linux_kernel|pico|stm32|uboot|zephyr)_' |
        comm -23 - "$scratch/defined.txt")
    foreign=$(grep -v '^chrontel_' "$scratch/defined.txt" || true)
    [[ -z $missing ]] || fail $'declared, but not in the library:\n'"$missing"
    [[ -z $foreign ]] || fail $'exported without the chrontel_ prefix:\n'"$foreign"
    echo "Each is defined, and every exported name has the prefix"
}

check_versions() {
    local version file stated
    version=$(sed -nE 's/^#define CHRONTEL_VERSION_(MAJOR|MINOR|PATCH) +([0-9]+).*/\2/p' \
        include/chrontel/chrontel.h | paste -sd .)
    for file in CMakeLists.txt library.json idf_component.yml; do
        stated=$(sed -nE 's/^(project\(chrontel VERSION|version:| *"version":) "?([0-9.]+).*/\2/p' \
            "$file" | head -n 1)
        [[ $stated == "$version" ]] || fail "chrontel.h says $version, and $file says '$stated'"
    done
    echo "The version is $version everywhere"
}

check_promises "$@"
check_symbols
check_versions
