#!/usr/bin/env bash
# Usage: tests/platforms/arduino_zip.sh BUILD_DIR
# Installs the zip as the Arduino IDE does, builds its sketches with arduino-builder, and runs them
# under simavr with a simulated encoder. The memory figures of docs/arduino.md are printed here.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages gcc libc6-dev cmake gcc-avr avr-libc arduino-core-avr arduino-builder libsimavr-dev \
    libelf-dev

build=$(realpath "$1")
examples=$work/libraries/Chrontel/examples
declare -A mcu=([uno]=atmega328p [mega]=atmega2560)
declare -A board=([uno]=uno [mega]=mega:cpu=atmega2560)

# try BOARD SKETCH PART LEAST_FREE_BYTES. Debian's compiler lacks a macro that its core needs.
try() {
    local output=$work/$1 log=$work/$1-${2##*/}-$3.txt free
    mkdir -p "$output"
    arduino-builder -compile -hardware /usr/share/arduino/hardware \
        -hardware /usr/share/arduino-builder -tools /usr/bin -libraries "$work/libraries" \
        -fqbn "arduino:avr:${board[$1]}" -build-path "$output" -warnings all \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ "$2/${2##*/}.ino" \
        >"$log" 2>&1 || { cat "$log" >&2; fail "${2##*/} does not build"; }
    ! grep -E "^$work/.*warning|^WARNING" "$log" || fail "${2##*/} builds with warnings"

    timeout 300 "$work/measure_sketch" "${mcu[$1]}" "$output/${2##*/}.ino.elf" "$3" >"$log" || true
    expect_pass "$log"
    grep -qix ok "$log" || fail "${2##*/} reports an error; see $log"
    free=$(sed -n 's/^flash .* free //p' "$log")
    echo "$1, ${2##*/}, CH$3: $(grep '^flash' "$log")"
    [[ $free -ge $4 ]] || fail "that leaves less than $4 bytes"
}

rm -f "$build"/Chrontel-*.zip
quietly cmake --build "$build" --target chrontel arduino-zip
mkdir "$work/libraries"
(cd "$work/libraries" && cmake -E tar xf "$build"/Chrontel-*.zip)
[[ $(cd "$examples" && echo *) == "uno_script whole_library" ]] || fail "a sketch is not tried"
gcc -O2 -Wall -Wextra -Werror -isystem /usr/include/simavr -Iinclude \
    tests/platforms/arduino/runner/measure_sketch.c "$build/libchrontel.a" -lsimavr \
    -o "$work/measure_sketch"

try uno "$examples/uno_script" 7024 1024
# The same sketch for the other families, each with its usual crystal.
cp "$examples/whole_library/whole_library.ino" "$work/original.ino"
try mega "$examples/whole_library" 7024 4096
for part in 7003 7017 7026; do
    sed -e "s/chrontel_ch7024/chrontel_ch$part/" -e '/crystal_hz/d' "$work/original.ino" \
        >"$examples/whole_library/whole_library.ino"
    try mega "$examples/whole_library" "$part" 4096
done

echo "PASS: the Arduino library's sketches give a picture under simavr"
