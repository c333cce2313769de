# shellcheck shell=bash disable=SC2034,SC2154
# Boots one of Debian's kernels under QEMU. Source it after shared/setup.sh.

source tests/platforms/linux/debian.sh

# need_kernel ARCHITECTURE METAPACKAGE PATTERN...: as need_image, with i2c-dev among the files.
need_kernel() {
    local package
    package=$(dependency "$1" "$2" 'linux-image-[0-9]')
    need_image "$1" "$package" '*/i2c-dev.ko*' "${@:3}"
}

# An Arm machine for which Debian has a kernel and a devicetree.
vexpress=(qemu-system-arm -M vexpress-a9 -audiodev 'none,id=silence' -global pl041.audiodev=silence)

# boot_folder FOLDER KERNEL_ARGUMENTS QEMU [QEMU_OPTION...]: its program /init has to print PASS.
boot_folder() {
    need_packages cpio
    mkdir -p "$1"/{dev,proc,sys}
    (cd "$1" && find . | cpio --quiet -o -H newc) >"$1.cpio"
    timeout 600 "${@:3}" -m 256 "${qemu_flags[@]}" -serial stdio -no-reboot -kernel "$image" \
        -initrd "$1.cpio" -append "quiet panic=-1 $2" </dev/null >"$1.txt" 2>&1 || true
    expect_pass "$1.txt"
}

# boot_guest COMPILER KERNEL_ARGUMENTS QEMU [QEMU_OPTION...]: with init.c as the first program.
boot_guest() {
    mkdir -p "$work/guest"
    cp "$kernel"/*.ko "$work/guest"
    "$1" "${c_flags[@]}" -static tests/platforms/linux/init.c tests/platforms/shared/*.c \
        src/core/*.c src/chips/ch7024/*.c src/backends/linux/*.c -o "$work/guest/init"
    boot_folder "$work/guest" "${@:2}"
}
