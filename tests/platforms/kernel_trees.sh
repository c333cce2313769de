#!/usr/bin/env bash
# The portable part, the simulator and the tracer in a Linux module, and on fake headers that have
# U-Boot's and barebox's traps. No source gets a define or a flag of its own.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh" "$@"
need_packages gcc make linux-headers-amd64 gcc-arm-none-eabi

sources=(src/core/*.c src/chips/*/*.c src/backends/{sim,trace}/*.c)
headers=(include/chrontel/*.h include/chrontel/backends/{sim,trace}.h)

link_module() {
    local release
    release=$(dpkg-query --show --showformat='${Depends}' linux-headers-amd64 | cut -d ' ' -f 1)
    cp -r include src "$work"
    cat >"$work/probe.c" <<'EOF_C'
#include <chrontel/chrontel.h>
#include <linux/module.h>
MODULE_LICENSE("Dual MIT/GPL");
MODULE_DESCRIPTION("libchrontel alone");
EOF_C
    # With the kernel's everyday headers in front, a name that meets one of their macros fails.
    cat >"$work/Kbuild" <<EOF_KBUILD
obj-m := chrontel.o
chrontel-y := probe.o ${sources[*]/%.c/.o}
ccflags-y := -I\$(src)/include -Werror -include linux/kernel.h
EOF_KBUILD
    quietly make -j "$jobs" -C "/usr/src/$release" M="$work" modules
    [[ -f $work/chrontel.ko ]] || fail "no module was made"
    echo "${#sources[@]} files link as a module for $release"
}

compile_in() {
    local compile=(arm-none-eabi-gcc -D__KERNEL__ -ffreestanding -fsyntax-only -Wall -Wextra -Werror
        -Wdeclaration-after-statement -Iinclude "-Itests/platforms/trees/$1")
    local macros=tests/platforms/trees/common_macros.h
    "${compile[@]}" -std=gnu11 -include "$macros" "${sources[@]}"
    for header in "${headers[@]}"; do
        printf '#include "%s"\n' "$header" "$macros" | "${compile[@]}" -std=gnu89 -I. -x c -
    done
    echo "They compile on $1's traps, and each of their headers does as gnu89"
}

compile_in u-boot
compile_in barebox
gcc -std=gnu89 -Wall -Wextra -Werror -fsyntax-only -x c "${headers[@]}"
link_module
