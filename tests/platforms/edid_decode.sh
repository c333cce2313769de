#!/usr/bin/env bash
# Usage: tests/platforms/edid_decode.sh BUILD_DIR
# Holds chrontel_get_monitor_timing() against edid-decode: every DMT and CTA-861 timing that it
# lists, and a seeded sweep of CVT sizes.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages gcc libc6-dev python3 edid-decode

gcc "${c_flags[@]}" tests/platforms/edid/print_timings.c src/core/{base,timing}_*.c \
    -Wl,--gc-sections -o "$work/print_timings"
python3 tests/platforms/edid/compare.py "$work/print_timings" || fail "edid-decode disagrees"
