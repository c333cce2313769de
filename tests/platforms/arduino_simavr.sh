#!/usr/bin/env bash
# Usage: tests/platforms/arduino_simavr.sh BUILD_DIR
# The Arduino backend on the real Wire library, on a Mega under simavr. The library's sources are
# those that library.json gives to PlatformIO.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages gcc g++ libc6-dev python3 gcc-avr avr-libc arduino-core-avr libsimavr-dev \
    libsimavrparts1 libelf-dev

arduino=/usr/share/arduino/hardware/arduino/avr
wire=$arduino/libraries/Wire/src
avr_flags=(-mmcu=atmega2560 -Os -ffunction-sections -fdata-sections -DF_CPU=16000000L
    -DARDUINO=10807 "-I$arduino/cores/arduino" "-I$arduino/variants/mega" "-I$wire"
    -Iinclude -Itests)

# compile FLAGS SOURCE...: into one folder, as an archive's members need names of their own.
compile() {
    local source language object
    for source in "${@:2}"; do
        language=(-std=gnu11)
        [[ $source == *.c ]] || language=(-std=gnu++11 -fno-exceptions -fno-threadsafe-statics)
        object=$work/${source##*/}.o
        [[ ! -e $object ]] || fail "two sources are called ${source##*/}"
        # shellcheck disable=SC2086
        avr-gcc "${avr_flags[@]}" "${language[@]}" $1 -c "$source" -o "$object"
    done
}

list_manifest_sources() {
    python3 - <<'EOF_PYTHON'
import json, pathlib
build = json.loads(pathlib.Path("library.json").read_text())["build"]
for rule in build["srcFilter"]:
    folder = pathlib.Path(build["srcDir"], rule.removeprefix("+<").removesuffix(">"))
    assert folder.is_dir(), rule
    for path in [*folder.rglob("*.c"), *folder.rglob("*.cpp")]:
        print(path)
EOF_PYTHON
}
list_manifest_sources >"$work/sources.txt"
mapfile -t library <"$work/sources.txt"

# The same list has to compile for a project without Arduino.
grep -q '"frameworks": "\*"' library.json || fail "library.json leaves some framework out"
gcc -Iinclude -Wall -Wextra -Werror -fsyntax-only "${library[@]}"

compile "-Wall -Wextra -Werror" "${library[@]}" tests/platforms/arduino/sketch.cpp \
    tests/platforms/shared/*.c
compile -w "$wire/Wire.cpp" "$wire/utility/twi.c" \
    "$arduino"/cores/arduino/{main.cpp,abi.cpp,Print.cpp,hooks.c,wiring.c,wiring_digital.c}
avr-gcc -mmcu=atmega2560 -Wl,--gc-sections "$work"/*.o -o "$work/sketch.elf"

gcc -O2 -Wall -Wextra -Werror -isystem /usr/include/simavr tests/platforms/arduino/runner/run_sketch.c \
    -lsimavrparts -lsimavr -o "$work/run_sketch"
timeout 300 "$work/run_sketch" "$work/sketch.elf" >"$work/log.txt" 2>&1 || true
expect_pass "$work/log.txt"

echo "PASS: the Arduino backend on the real Wire library, under simavr"
