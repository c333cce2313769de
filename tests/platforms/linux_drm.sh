#!/usr/bin/env bash
# Usage: tests/platforms/linux_drm.sh BUILD_DIR
# The DRM driver on Debian's Linux 6.1 and 6.12 under QEMU, driven by modetest. The guest is an Arm
# machine, since Debian's kernels for the PC have no devicetree; for those the driver is compiled.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
source tests/platforms/linux/guest.sh
source tests/platforms/linux/binding.sh
need_packages make cpio gcc gcc-arm-linux-gnueabihf qemu-system-arm libelf1 libssl3 libdw1
[[ $(uname -m) == x86_64 ]] || need_packages gcc-x86-64-linux-gnu

chrontelctl=$(realpath "$1")/examples/chrontelctl/chrontelctl
driver=examples/linux_drm
bench=tests/platforms/linux/drm

# build_in TREE FOLDER [MAKE_ARGUMENT...]: Kbuild puts each object beside its source, so it gets a
# copy of them. Any warning is a failure.
build_in() {
    local output
    [[ -d $1 ]] || { mkdir "$1" && cp -r --parents include src "$driver" "$bench" "$1"; }
    # shellcheck disable=SC2015
    output=$(make -s -C "$headers" M="$1/$2" W=1 CONFIG_DEBUG_INFO_BTF_MODULES= \
        CFLAGS_MODULE=-g0 "${@:3}" 2>&1) && [[ -z $output ]] || fail "$2, for $headers: $output"
}

# The programs of the guest, and what chrontelctl would have a boot loader send.
make_user_space() {
    local package name options
    for package in busybox-static libdrm-tests libdrm2 libc6; do
        unpack armhf "$package" "$work/packages"
    done
    mkdir -p "$work"/user/{bin,lib,boot}
    find "$work/packages" \( -name busybox -o -name modetest \) -path '*bin/*' \
        -exec cp {} "$work/user/bin" \;
    find "$work/packages" \( -name libdrm.so.2 -o -name libc.so.6 -o -name 'ld-linux-*' \) \
        -exec cp {} "$work/user/lib" \;
    cp "$bench"/{init,*.sh} "$work/user"
    "$chrontelctl" chips | grep -oiE '^ *ch[0-9]{4}' | tr -dc '0-9\n' >"$work/user/parts"
    while read -r name options; do
        eval "\"\$chrontelctl\" plan --addr 0x76 --emit sh $options" >"$work/user/boot/$name" \
            2>"$work/warnings.txt" || fail "the boot loader of $name: $(<"$work/warnings.txt")"
    done < <(sed -n 's|^// Boot loader of \([^:]*\):|\1|p' "$bench/boards.dts")
}

# make_devicetree DTB [CPP_ARGUMENT...]
make_devicetree() {
    {
        dtc -q -I dtb -O dts "$kernel/vexpress-v2p-ca9.dtb"
        { cat "$bench/boards.dts" && sed 's/.*/PLAIN_BOARD(&)/' "$work/user/parts"; } |
            cpp -nostdinc -undef -P -x assembler-with-cpp "${@:2}"
    } | dtc -q -o "$1"
}

# need_arm_kernel METAPACKAGE_PREFIX
need_arm_kernel() {
    need_headers armhf "$1-armmp"
    need_image armhf "linux-image-${headers##*/linux-headers-}" '*/vexpress-v2p-ca9.dtb' \
        '*/'{i2c-dev,rc-core,cec,drm,drm_{kms,shmem,display}_helper}'.ko*' \
        '*/'{display-connector,panel-simple}'.ko*'
}

# try_kernel METAPACKAGE_PREFIX
try_kernel() {
    local tree=$work/$1-arm guest=$work/$1-guest objects
    need_arm_kernel "$1"
    build_in "$tree" "$driver" CROSS_COMPILE=arm-linux-gnueabihf-
    build_in "$tree" "$bench" CROSS_COMPILE=arm-linux-gnueabihf-
    cp -r "$work/user" "$guest"
    cp "$kernel"/*.ko "$tree/$driver"/*.ko "$tree/$bench"/*.ko "$guest"
    make_devicetree "$guest.dtb" -DWITH_MISTAKES
    boot_folder "$guest" 'console=ttyAMA0 no_console_suspend suspend.pm_test_delay=0 log_buf_len=1M' \
        "${vexpress[@]}" -dtb "$guest.dtb"
    echo "PASS: the DRM driver under modetest, on Linux $version:" \
        "$(grep -ao '[0-9]* checks' "$guest.txt")"

    need_headers amd64 "$1-amd64"
    mapfile -t objects < <(basename -s .c "$driver"/*.c | sed 's/$/.o/')
    build_in "$work/$1-pc" "$driver" CROSS_COMPILE=x86_64-linux-gnu- "${objects[@]}"
    echo "PASS: it compiles without a devicetree, for ${headers##*/linux-headers-}"
}

# The Kbuild fragment has to lift a tree that builds as gnu89 to C99, and leave a later one alone.
expect_standard() {
    local flags
    # shellcheck disable=SC2016
    flags=$(printf 'include src/Kbuild.mk\nall: ; @echo $(CHRONTEL_CCFLAGS)' |
        make -s -f - CHRONTEL_DIR=. KBUILD_CFLAGS="$1")
    # shellcheck disable=SC2086
    [[ $(echo __STDC_VERSION__ | gcc $1 $flags -E -P -) == "$2" ]] || fail "$1 becomes $flags"
}

expect_standard -O2 199901L
expect_standard -std=gnu89 199901L
expect_standard -std=gnu11 201112L

make_user_space
kernels=(linux-headers linux-headers-6.12)
for prefix in "${kernels[@]}"; do
    need_headers amd64 "$prefix-amd64"
    need_arm_kernel "$prefix"
done
make_devicetree "$work/boards.dtb"
expect_valid_tree "$work/boards.dtb"

try_kernel "${kernels[0]}" &
first=$!
try_kernel "${kernels[1]}" &
status=0
wait $! || status=1
wait "$first" && exit "$status"
