#!/usr/bin/env bash
# Usage: tests/platforms/script_firmware.sh BUILD_DIR
# Cross-builds examples/script_firmware with CMake, which has to build chrontelctl for this machine
# on the way, and boots it: on QEMU's own I2C devices, then on pins that lead to a simulated chip.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages cmake make ninja-build gcc libc6-dev gcc-arm-none-eabi libnewlib-arm-none-eabi \
    qemu-system-arm

no_answer=4 wrong_chip=5 # From enum chrontel_status.
firmware=$work/cross/firmware.elf

# build_with CMAKE_OPTION...
build_with() {
    quietly cmake -S examples/script_firmware -B "$work/cross" -G Ninja \
        -DCMAKE_TOOLCHAIN_FILE="$root/examples/script_firmware/cortex_m3.cmake" "$@"
    quietly cmake --build "$work/cross"
}

# expect_status STATUS [QEMU_OPTION...]
expect_status() {
    local status=0
    run_on_mps2 "$firmware" "${@:2}" >"$work/log.txt" 2>&1 || status=$?
    [[ $status -eq $1 ]] || { cat "$work/log.txt" >&2; fail "main() gave $status, not $1"; }
}

build_with
read -r text data bss _ < <(arm-none-eabi-size "$firmware" | tail -n 1)

semihosting=$root/tests/platforms/qemu/semihosting.c
build_with -DBOARD_SOURCES="$root/examples/bare_metal/mps2_board.c;$semihosting"
expect_status $no_answer
# Register 0 of this sensor is its temperature, which stays at 0.
expect_status $wrong_chip -device tmp105,bus=i2c,address=0x76

simulated=("$root"/tests/platforms/script/simulated_board.c "$semihosting"
    "$root"/tests/backends/model/{target,wires}.c "$root"/src/backends/sim/*.c)
build_with -DBOARD_SOURCES="$(IFS=';' && echo "${simulated[*]}")" \
    -DCMAKE_EXE_LINKER_FLAGS=-Wl,--wrap=main,--defsym=end=zeroed_end
expect_status 0
expect_pass "$work/log.txt"

# A script that is compiled by itself, for a target of another folder, follows its options.
mkdir -p "$work/native/app"
cat >"$work/native/CMakeLists.txt" <<'END'
cmake_minimum_required(VERSION 3.16)
project(native C)
add_subdirectory(app)
include("${CHRONTEL}/src/packaging/script.cmake")
chrontel_add_script(app tv.c --chip ch7003 --addr ${ADDRESS})
END
echo 'add_executable(app main.c)' >"$work/native/app/CMakeLists.txt"
echo 'extern const unsigned char ch7003_script[]; int main(void) { return ch7003_script[1]; }' \
    >"$work/native/app/main.c"
for address in 0x75 0x76; do
    quietly cmake -S "$work/native" -B "$work/native/build" -G "Unix Makefiles" -DCHRONTEL="$root" \
        -DADDRESS=$address -DCHRONTELCTL_EXECUTABLE="$work/cross/chrontel_host/chrontelctl"
    quietly cmake --build "$work/native/build"
    status=0
    "$work/native/build/app/app" || status=$?
    [[ $status -eq $address ]] || fail "the script has the address $status, not $address"
done

echo "PASS: the script firmware shows a picture, in $((text + data)) B of flash and $((data + bss)) B of static RAM"
