#!/usr/bin/env bash
# Runs the tests, after installing the Debian packages that they lack. See --help.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/common.sh"

quick_stages=(suites examples)
all_stages=("${quick_stages[@]}" format tidy layers reference api packaging targets platforms docs fuzz
    threads coverage budgets proofs)
builds=$(realpath -m "${CHRONTEL_BUILD_DIR:-$root/build-tests}")

usage() {
    cat <<EOF_USAGE
Usage: tests/run.sh [--all | STAGE...]

With no argument it runs the first two stages.

  suites     the Criterion suites, under AddressSanitizer and UndefinedBehaviorSanitizer
  examples   examples/minimal.c and examples/demo.sh
  format     clang-format
  tidy       clang-tidy
  layers     the core keeps to its layers, and no files use each other in a circle
  reference  the Doxygen reference builds with no warning
  api        every public name and signature is still there, and the versions agree
  packaging  every way to link or vendor the library, from outside the checkout
  targets    the same bus trace on the host, Cortex-M0, AVR and PowerPC; rv32 compiles
  platforms  the backends against emulated hardware, real kernels and SDKs
  docs       the commands and the code in the manual
  fuzz       a short run of each libFuzzer target
  threads    threads sharing a device, under ThreadSanitizer
  coverage   at least 95 % of the lines of src/core and src/chips
  budgets    bus bytes, instructions, flash and stack against docs/figures.md
  proofs     Frama-C finds no new alarm in the planners, the player, open and set_mode

CHRONTEL_BUILD_DIR names the folder for the builds (build-tests). CHRONTEL_NO_INSTALL=1 installs
nothing.
EOF_USAGE
}

# configure NAME C_FLAGS: a build tree with the tests, in $builds/NAME.
configure() {
    need_packages gcc g++ libc6-dev make cmake ninja-build pkg-config libcriterion-dev python3
    quietly cmake -S "$root" -B "$builds/$1" -G Ninja -DBUILD_TESTING=ON -DCHRONTEL_STRICT=ON \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON -DCMAKE_C_FLAGS="$2" -DCMAKE_CXX_FLAGS="$2"
    grep -q '^CRITERION_FOUND:INTERNAL=1' "$builds/$1/CMakeCache.txt" ||
        fail "CMake did not find Criterion, so there is no suite to run"
}

# build NAME [TARGET...]
build() {
    local name=$1
    shift
    quietly cmake --build "$builds/$name" --parallel "$jobs" --target "${@:-all}"
}

# run_suites NAME: shows what the suites print, and leaves it in $builds/NAME/suites.log.
run_suites() {
    # Criterion mentions a skipped test only when it is verbose.
    (cd "$builds/$1" && CRITERION_VERBOSITY_LEVEL=1 ctest -j "$jobs" --no-tests=error --verbose) \
        2>&1 | tee "$builds/$1/suites.log" |
        sed -nE -e '/^[0-9]+: (Test command|Working Directory|Test timeout|Environment)/d' \
            -e '/^[0-9]+: \[(RUN |PASS|----\] Criterion v|====\] Running)/d' \
            -e 's/^[0-9]+: //p' -e '/Test +#[0-9]+:|No tests were found/p'
}

# Scripts get a build without sanitizers, in which the library and the examples are ready.
run_scripts() {
    local script failed=0
    configure plain "-O2 -g"
    build plain chrontel minimal chrontelctl
    for script in "$@"; do
        [[ -f $script ]] || fail "${script#"$root/"} is missing"
        bash "$script" "$builds/plain" || { echo "FAILED: ${script#"$root/"}" >&2; failed=1; }
    done
    return "$failed"
}

stage_suites() {
    rm -f "$builds/sanitized/suites.log"
    configure sanitized "-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all"
    build sanitized
    # Without abort_on_error, a leak leaves Criterion's exit code at 0.
    ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1 \
        run_suites sanitized
}

stage_examples() {
    configure plain "-O2 -g"
    build plain minimal
    "$builds/plain/examples/minimal"
    bash "$root/examples/demo.sh" "$builds/demo"
}

stage_reference() {
    need_packages doxygen
    configure plain "-O2 -g"
    build plain reference
    echo "The reference is in $builds/plain/docs/html"
}

stage_threads() {
    need_packages gcc libc6-dev
    mkdir -p "$builds"
    cd "$root"
    gcc -O1 -g -fsanitize=thread -pthread -Werror=implicit-function-declaration -Iinclude -Itests \
        -Itests/in_process tests/in_process/runner.c tests/faults/test_threads.c \
        tests/faults/verbs.c tests/{support,vectors}/*.c src/core/*.c src/chips/*/*.c \
        src/backends/{sim,trace}/*.c -lm -o "$builds/threads"
    TSAN_OPTIONS=halt_on_error=1 timeout 600 "$builds/threads"
}

stage_coverage() {
    need_packages gcovr
    configure coverage "-O0 --coverage"
    build coverage
    find "$builds/coverage" -name '*.gcda' -delete
    quietly run_suites coverage
    gcovr --root "$root" --filter "$root/src/core/" --filter "$root/src/chips/" \
        --fail-under-line 95 "$builds/coverage/CMakeFiles/chrontel.dir"
}

stage_format() { bash "$root/tests/lint/format.sh"; }
stage_tidy() { configure plain "-O2 -g" && bash "$root/tests/lint/tidy.sh" "$builds/plain"; }
stage_layers() { need_packages python3 gcc binutils && python3 -B "$root/tests/lint/layers.py"; }
stage_api() { bash "$root/tests/api/run.sh"; }
stage_packaging() { bash "$root/tests/packaging/run.sh"; }
stage_targets() { bash "$root/tests/targets/run.sh"; }
stage_platforms() { run_scripts "$root"/tests/platforms/*.sh; }
stage_docs() { run_scripts "$root/tests/docs/run.sh"; }
stage_fuzz() { run_scripts "$root/tests/fuzz/run.sh"; }
stage_proofs() { bash "$root/tests/proofs/run.sh"; }
stage_budgets() { bash "$root/tests/bench/run.sh"; }

# Prints how many Criterion tests passed, failed and were skipped.
count_suite_tests() {
    local log=$builds/sanitized/suites.log
    [[ -f $log ]] || log=/dev/null
    awk '/ Synthesis: / { passed += $8; failed += $11 } /\[SKIP\]/ { skipped++ }
        END { print passed + 0, failed + 0, skipped + 0 }' "$log"
}

case "${1:-}" in
-h | --help) usage && exit ;;
--all) stages=("${all_stages[@]}" "${@:2}") ;;
"") stages=("${quick_stages[@]}") ;;
*) stages=("$@") ;;
esac
for stage in "${stages[@]}"; do
    declare -F "stage_$stage" >/dev/null || { echo "No such stage: $stage" >&2; usage >&2; exit 2; }
done

# The suites count test by test, and each other stage as one.
passed=0 failed=0 skipped=0 summary=""
for stage in "${stages[@]}"; do
    echo "=== $stage"
    start=$SECONDS
    # Inside an `if` or an `||`, bash would ignore `set -e` throughout the stage.
    set +e
    (set -e && "stage_$stage")
    status=$?
    set -e

    if [[ $stage == suites ]]; then
        read -r stage_passed stage_failed skipped < <(count_suite_tests)
        [[ $stage_passed -gt 0 ]] || status=1
    else
        stage_passed=$((status == 0)) stage_failed=0
    fi
    verdict=ok
    if [[ $status -ne 0 ]]; then
        verdict=FAILED
        [[ $stage_failed -gt 0 ]] || stage_failed=1
    fi
    passed=$((passed + stage_passed)) failed=$((failed + stage_failed))
    summary+=$(printf '%-10s %-6s %4d s' "$stage" "$verdict" $((SECONDS - start)))$'\n'
done

printf '=== summary\n%s%d passed, %d failed, %d skipped\n' \
    "$summary" "$passed" "$failed" "$skipped"
[[ $failed -eq 0 ]]
