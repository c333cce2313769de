#!/usr/bin/env bash
# Links and vendors the library in every documented way, from a copy outside the checkout.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"
need_packages gcc g++ libc6-dev make cmake git pkg-config gcc-arm-none-eabi \
    libnewlib-arm-none-eabi dpkg-dev file lintian groff-base
make_scratch
export CMAKE_BUILD_PARALLEL_LEVEL=$jobs

copy=$scratch/libchrontel
prefix=$scratch/prefix
mkdir "$copy"
cp -r "$root"/{CMakeLists.txt,LICENSE,README.md,include,src,examples,tests,docs} "$copy"
cp -r "$root/tests/packaging" "$scratch/user"
cd "$scratch"

# With an empty search path, pkg-config finds no Criterion.
without_criterion() {
    PKG_CONFIG_LIBDIR=$scratch/nowhere PKG_CONFIG_PATH="" "$@"
}

# consume WAY [CMAKE_ARGUMENT...]: builds and runs the user's project.
consume() {
    local way=$1 command flags
    shift
    CFLAGS="" quietly cmake -S user/consumer -B "$way" -DWAY="$way" \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON "$@"
    quietly cmake --build "$way"
    "$way/app"

    command=$(grep '"command".*/app\.c",$' "$way/compile_commands.json")
    flags=$(grep -oE ' -[^ ]+' <<<"$command" | grep -vE '^ -(I.*/include|I.*/app_scripts|isystem|o|c)$' || true)
    [[ -z $flags ]] || fail "flags leak into the user's code:" "$flags"
    (cd "$way" && ctest --show-only) | grep -qx 'Total Tests: 0' || fail "tests leak"
    quietly cmake --install "$way" --prefix "$scratch/$way/installed"
    [[ ! -e $way/installed ]] || fail "install rules leak"
}

check_plain_build_without_criterion() {
    without_criterion cmake -S "$copy" -B plain >plain.log
    grep -q 'tests are SKIPPED' plain.log || fail "no word that the tests are skipped"
    quietly cmake --build plain --target chrontelctl
    plain/examples/chrontelctl/chrontelctl chips >/dev/null
}

check_install_without_tests() {
    CFLAGS="" without_criterion quietly cmake -S "$copy" -B install -DBUILD_TESTING=OFF \
        -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
    grep -q ' -Os ' install/compile_commands.json || fail "the default build is not optimised"
    [[ ! -e install/tests ]] || fail "the tests were configured"
    quietly cmake --build install
}

check_packages() {
    bash "$root/tests/packaging/packages.sh" install
}

check_installed_tree() {
    # The checks that follow also show that an installed tree can move, and needs no build tree.
    quietly cmake --install install --prefix "$scratch/staging"
    mv staging "$prefix"
    rm -r install
    "$prefix/bin/chrontelctl" plan --chip ch7024 --mode 640x480 >/dev/null
    diff -r "$copy/include" "$prefix/include"
}

check_cross_build() {
    quietly cmake -S "$copy" -B cross -DCMAKE_SYSTEM_NAME=Generic \
        -DCMAKE_C_COMPILER=arm-none-eabi-gcc -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY
    quietly cmake --build cross
    arm-none-eabi-objdump --section-headers cross/libchrontel.a >cross.txt
    grep -q '\.text\.chrontel_open ' cross.txt || fail "functions lack sections of their own"
    arm-none-eabi-objdump --reloc cross/libchrontel.a >cross.txt
    ! grep -qE 'R_ARM_(GOT|REL32)' cross.txt || fail "a bare-metal build is position-independent"
}

check_find_package() {
    consume find_package -DCMAKE_PREFIX_PATH="$prefix" -DVERSION=1.0
    if cmake -B find_package -S user/consumer -DVERSION=2.0 >/dev/null 2>&1; then
        fail "version 1 passed for version 2"
    fi
}

check_pkg_config() {
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name chrontel.pc)") \
        pkg-config --cflags --libs 'chrontel >= 1.0')
    cc user/app.c "${flags[@]}" -o app_c
    c++ user/app.cpp "${flags[@]}" -o app_cpp
    ./app_c
    ./app_cpp
}

check_shared_object() {
    cc -shared -Wl,-z,text,--whole-archive "$(find "$prefix" -name libchrontel.a)" \
        -Wl,--no-whole-archive -o libwhole.so
    cc -I"$prefix/include" user/app.c ./libwhole.so -o app_shared
    ./app_shared
}

check_installed_sources() {
    consume installed_sources -DCMAKE_PREFIX_PATH="$prefix"
}

check_add_subdirectory() {
    consume add_subdirectory -DFROM="$copy"
}

check_fetch_content() {
    git -C "$copy" init --quiet --initial-branch=main
    git -C "$copy" add .
    git -C "$copy" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
        commit --quiet --message=Snapshot
    consume FetchContent -DFROM="file://$copy"
}

check_source_list() {
    consume sources -DFROM="$copy"

    # In script mode, and with every source under src/ in some list.
    cat >list.cmake <<'EOF_SCRIPT'
include(libchrontel/src/sources.cmake)
get_directory_property(names VARIABLES)
list(FILTER names INCLUDE REGEX "^CHRONTEL_.*_SOURCES$")
foreach(name IN LISTS names)
    string(REPLACE ";" "\n" files "${${name}}")
    message("${files}")
endforeach()
EOF_SCRIPT
    diff <(cmake -P list.cmake 2>&1 | sort -u) \
        <(find "$(realpath "$copy")/src" -name '*.c' -o -name '*.cpp' | sort)
}

check_vendoring() {
    local family project
    for family in ch7003 ch7017 ch7024 ch7026; do
        project=vendored_$family
        mkdir -p "$project/chrontel/src/chips"
        cp user/app.c user/vendored/Makefile "$project"
        cp -r "$copy/include" "$project/chrontel"
        cp -r "$copy/src/core" "$project/chrontel/src"
        cp -r "$copy/src/chips/$family" "$project/chrontel/src/chips"
        quietly make -C "$project" -j "$jobs" CHIP="$family"
        "$project/app"
    done
}

# All objects land in one folder, so two files of the same name would lose one.
check_one_line_build() {
    local sources=("$copy"/src/core/*.c "$copy"/src/chips/*/*.c)
    (cd "$copy" && cc -Iinclude -c src/core/*.c src/chips/*/*.c)
    local objects=("$copy"/*.o)
    [[ ${#objects[@]} -eq ${#sources[@]} ]] || fail "two sources have the same name"
    cc -I"$copy/include" user/app.c "${objects[@]}" -o app_one_line
    ./app_one_line
}

check_each_header_alone() {
    local header
    for header in $(cd "$copy/include" && find chrontel -name '*.h'); do
        printf '#include <%s>\n#include <%s>\nextern int not_empty;\n' "$header" "$header" >alone.c
        gcc -std=c99 "${warnings[@]}" -I"$copy/include" -fsyntax-only alone.c
        g++ -std=c++11 "${warnings[@]}" -I"$copy/include" -fsyntax-only -x c++ alone.c
    done
}

for check in plain_build_without_criterion install_without_tests packages installed_tree \
    cross_build find_package pkg_config shared_object installed_sources add_subdirectory \
    fetch_content source_list vendoring one_line_build each_header_alone; do
    printf '%s: ' "${check//_/ }"
    "check_$check"
    echo ok
done
