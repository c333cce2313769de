#!/usr/bin/env bash
# Usage: tests/lint/tidy.sh BUILD_DIR [FILE...]
# Runs clang-tidy on all C and C++, or on the files named. A file's flags come from a
# compile_flags.txt beside it, else from the build's compile_commands.json, else from the defaults.
# A folder with a Kbuild file holds a kernel module, and is checked against Debian's Linux headers.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"
# Firmware is checked against its target's C library.
need_packages clang-tidy libcriterion-dev avr-libc arduino-core-avr libsimavr-dev libelf-dev \
    libnewlib-arm-none-eabi valgrind linux-headers-amd64

build=$(realpath "${1:?Usage: tests/lint/tidy.sh BUILD_DIR [FILE...]}")
shift
[[ -f $build/compile_commands.json ]] || fail "$build has no compile_commands.json"

linux=/usr/src/$(dpkg-query --show --showformat='${Depends}' linux-headers-amd64 | cut -d ' ' -f 1)

tidy_file() {
    local file=$1 flags output
    if [[ -f $(dirname "$file")/compile_flags.txt ]]; then
        flags=(-p "$(dirname "$file")")
    elif [[ -f $(dirname "$file")/Kbuild ]]; then
        flags=(-- --target=x86_64-linux-gnu -std=gnu11 -nostdinc -D__KERNEL__ -DMODULE
            -DCC_USING_FENTRY '-DKBUILD_MODNAME="module"' "-I$root/include"
            -isystem{"$linux","${linux%amd64}common"}{/arch/x86,}/include{,/generated}{,/uapi}
            -include linux/kconfig.h -include linux/compiler_types.h)
    elif grep -qF "\"file\": \"$file\"" "$build/compile_commands.json"; then
        flags=(-p "$build")
    else
        flags=(-- "-I$root/include" "-I$root/tests")
    fi
    # Headers count if they are ours.
    output=$(clang-tidy --quiet --header-filter="^($root/|\\.)" "$file" "${flags[@]}" 2>&1) && return
    grep -v 'warnings\? generated\.$' <<<"$output"
    return 1
}
export -f tidy_file
export root build linux

if [[ $# -gt 0 ]]; then
    mapfile -t files < <(realpath --no-symlinks "$@")
else
    mapfile -t files < <(list_code | sed -e '/\.h$/d' -e "s|^|$root/|")
fi
# shellcheck disable=SC2016
printf '%s\0' "${files[@]}" | xargs -0 -n 1 -P "$jobs" bash -c 'tidy_file "$1"' tidy ||
    fail "clang-tidy has findings"
echo "${#files[@]} files are tidy"
