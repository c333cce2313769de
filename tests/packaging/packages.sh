#!/usr/bin/env bash
# Usage: tests/packaging/packages.sh BUILD_DIR
# Makes the .deb and the tarball from a finished build, and uses each as a stranger would.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"

build=$(realpath "${1:?Usage: tests/packaging/packages.sh BUILD_DIR}")
make_scratch
cd "$scratch"

# use_prefix PREFIX: sets a mode with the tool, and builds a program in both ways.
use_prefix() {
    local flags
    "$1/bin/chrontelctl" apply --bus sim:tv.txt --chip ch7024 --xtal 12MHz --mode 320x240 \
        --pclk 12MHz --standard pal >applied.txt
    grep -qi 'locked' applied.txt || fail "the installed tool gave no picture"
    read -ra flags < <(PKG_CONFIG_PATH=$(dirname "$(find "$1"/lib* -maxdepth 3 -name chrontel.pc)") \
        pkg-config --cflags --libs chrontel)
    cc user/app.c "${flags[@]}" -o app
    ./app
    quietly cmake -S user/consumer -B consumer -DWAY=find_package -DCMAKE_PREFIX_PATH="$1"
    quietly cmake --build consumer
    grep -q "^chrontel_DIR:PATH=$1/" consumer/CMakeCache.txt || fail "CMake found another chrontel"
    consumer/app
    rm -r tv.txt consumer
}

# Each header of a backend has its functions in the library, or its source beside it.
check_backend_sources() {
    local header
    for header in "$1"/include/chrontel/backends/*.h; do
        compgen -G "$1/share/chrontel/src/backends/*/$(basename "$header" .h)*.c*" >/dev/null ||
            fail "${header##*/} is installed without its source"
    done
}

# A strict umask must not reach the package.
(umask 077 && quietly cpack --config "$build/CPackConfig.cmake" -B "$scratch/packages")
deb=$(echo "$scratch"/packages/chrontel_*.deb)
cp -r "$root/tests/packaging" user

mkdir tarball
tar xzf packages/chrontel-*.tar.gz --strip-components=1 -C tarball
use_prefix "$scratch/tarball"
check_backend_sources tarball
bash "$root/tests/packaging/pages.sh" tarball

quietly lintian --fail-on error "$deb"
dpkg-deb -x "$deb" unpacked
check_backend_sources unpacked/usr
zcat unpacked/usr/share/man/man1/chrontelctl.1.gz | cmp - tarball/share/man/man1/chrontelctl.1
cmp {unpacked/usr,tarball}/share/bash-completion/completions/chrontelctl

if [[ -n ${CHRONTEL_NO_INSTALL:-} ]] || package_is_installed chrontel; then
    echo "SKIPPED: installing the .deb, which is not allowed or would replace this machine's own"
    exit
fi
trap 'run_apt purge -y chrontel >/dev/null; rm -rf "$scratch"' EXIT
quietly run_apt install -y "$deb"
use_prefix /usr
quietly run_apt purge -y chrontel
trap 'rm -rf "$scratch"' EXIT
[[ ! -e /usr/bin/chrontelctl && ! -e /usr/share/chrontel ]] || fail "the package left files behind"
