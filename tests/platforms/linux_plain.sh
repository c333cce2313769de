#!/usr/bin/env bash
# Usage: tests/platforms/linux_plain.sh BUILD_DIR
# The Linux backend on a real kernel under QEMU, on a plain I2C adapter with a DS1338 on it.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
source tests/platforms/linux/guest.sh
need_packages gcc-arm-linux-gnueabihf libc6-dev-armhf-cross qemu-system-arm
need_kernel armhf linux-image-armmp '*/i2c-versatile.ko*' '*/vexpress-v2p-ca9.dtb'

boot_guest arm-linux-gnueabihf-gcc 'console=ttyAMA0 -- plain' "${vexpress[@]}" \
    -dtb "$kernel/vexpress-v2p-ca9.dtb" -device ds1338,bus=i2c,address=0x76
echo "PASS: the Linux backend on a plain I2C adapter, on Linux $version"
