#!/usr/bin/env bash
# Usage: tests/platforms/linux_binding.sh BUILD_DIR
# The devicetree binding under dt-schema: the schema itself, its example, and nodes that are wrong.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
source tests/platforms/linux/binding.sh

# The tools exit with 0 after most complaints, so any output is a failure.
# shellcheck disable=SC2015
complaints=$(dt-doc-validate -u "$bindings" "$binding" 2>&1) && [[ -z $complaints ]] ||
    fail "the binding is no valid schema: $complaints"

mkdir -p "$work/dt-bindings/gpio"
echo '#define GPIO_ACTIVE_LOW 1' >"$work/dt-bindings/gpio/gpio.h"
dt-extract-example "$binding" | cpp -nostdinc -undef -P -x assembler-with-cpp -I"$work" \
    >"$work/example.dts"
dtc -q -o "$work/example.dtb" "$work/example.dts"
expect_valid_tree "$work/example.dtb"

mistakes=('chrontel,format = "rgb999"' 'chrontel,clock-skew = <8>' 'chrontel,crystal = <1>'
    'clocks = <&crystal>' 'chrontel,overrides = <2 0 1 1>' 'chrontel,supplies = "memory-9v"')
for index in "${!mistakes[@]}"; do
    sed "s/chrontel,format = \"rgb565\"/${mistakes[index]/&/\\&}/" "$work/example.dts" |
        dtc -q -o "$work/mistake$index.dtb"
done
complaints=$(complaints_about "$work"/mistake*.dtb)
for index in "${!mistakes[@]}"; do
    grep -q "mistake$index.dtb: tv-encoder@76" <<<"$complaints" ||
        fail "the binding accepts ${mistakes[index]}"
done
echo "PASS: the binding and its example pass dt-schema, and ${#mistakes[@]} mistakes don't"
