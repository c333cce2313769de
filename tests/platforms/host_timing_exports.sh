#!/usr/bin/env bash
# Usage: tests/platforms/host_timing_exports.sh BUILD_DIR
# Has the real dtc and fbset read `plan --emit dts` and `--emit fbset`, and say what they found.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages gcc libc6-dev linux-libc-dev device-tree-compiler fbset

PATH=$(realpath "$1")/examples/chrontelctl:$PATH
cc -shared -fPIC tests/platforms/fbset/frame_buffer.c -o "$work/frame_buffer.so"
cd "$work"
: >fb

# expect WHAT FOUND WANTED
expect() {
    [[ $2 == "$3" ]] || fail "$1 reads '$2', not '$3'"
}

# check DTS_VALUES FBSET_NAME FBSET_VALUES OPTION...
check() {
    local property properties=()
    chrontelctl plan "${@:4}" --emit dts timing.dts 2>warnings.txt
    expect dtc "$(dtc -o timing.dtb timing.dts 2>&1)" ""
    for property in clock-frequency {h,v}{active,front-porch,sync-len,back-porch,sync-active}; do
        properties+=(/display-timings/timing0 "$property")
    done
    expect fdtget "$({
        fdtget timing.dtb "${properties[@]}"
        fdtget -p timing.dtb /display-timings/timing0 | grep interlaced
    } | xargs)" "$1"

    chrontelctl plan "${@:4}" --emit fbset fb.modes 2>warnings.txt
    expect fbset "$(LD_PRELOAD=./frame_buffer.so fbset -fb fb -db fb.modes --show "$2" |
        grep -E '# D:|geometry|timings|high|laced' | xargs)" "$3"
}

# VESA's 800x600 at 60 Hz, with one sync inverted.
check "40000000 800 40 128 88 1 600 1 4 23 0" 800x600-60 \
    "# D: 40.000 MHz, H: 37.879 kHz, V: 60.317 Hz geometry 800 600 800 600 16 timings 25000 88 40 23 1 128 4 hsync high" \
    --chip ch7026 --format rgb565 --modeline "40 800 840 968 1056 600 601 605 628 +hsync -vsync"
# BT.601's 625 lines.
check "13500000 720 12 63 69 0 576 4 6 39 1 interlaced" 720x576i-50 \
    "# D: 13.500 MHz, H: 15.625 kHz, V: 50.000 Hz geometry 720 576 720 576 32 timings 74074 69 12 39 4 63 6 vsync high laced true" \
    --chip ch7009 --standard pal --modeline "13.5 720 732 795 864 576 580 586 625 -hsync +vsync interlace"

echo "PASS: dtc and fbset read the host's timing as it was planned"
