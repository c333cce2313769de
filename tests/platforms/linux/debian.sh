# shellcheck shell=bash disable=SC2034,SC2154
# Debian's kernels, headers and programs for any architecture. They are unpacked under $downloads,
# never installed, and apt gets lists of its own, so the system stays as it is.

# download ARCHITECTURE PACKAGE: prints the name of the package's file.
download() (
    folder=$downloads/$1
    mkdir -p "$folder"/{lists/partial,cache/archives/partial}
    cd "$folder" || exit
    apt=(-qq -o "APT::Architecture=$1" -o "APT::Architectures=$1" -o Acquire::Retries=5
        -o Acquire::Languages=none -o "APT::Sandbox::User=$(id -un)" -o "Dir::Cache=$PWD/cache"
        -o "Dir::State::Lists=$PWD/lists" -o Dir::State::status=/dev/null)
    attempt=0
    until [[ -f $2.deb ]]; do
        if apt-get "${apt[@]}" download "$2" >>log.txt 2>&1; then
            mv "$2"_*.deb "$2.deb"
        else
            [[ $attempt -lt 3 ]] || { cat log.txt >&2; fail "$2 can't be downloaded"; }
            sleep $((attempt++ * 5))
            # A source that has nothing to do with the kernel may fail, so only the download counts.
            apt-get "${apt[@]}" update >log.txt 2>&1 || true
        fi
    done
    echo "$folder/$2.deb"
)

# dependency ARCHITECTURE PACKAGE PATTERN: prints the package's first dependency that starts so.
dependency() {
    local file
    file=$(download "$1" "$2") || return
    dpkg-deb --field "$file" Depends | grep -oE "$3[^ ,]*" | sed -n 1p
}

# unpack ARCHITECTURE PACKAGE FOLDER [TAR_ARGUMENT...]
unpack() {
    local file
    file=$(download "$1" "$2")
    mkdir -p "$3"
    dpkg-deb --fsys-tarfile "$file" | tar -x -C "$3" "${@:4}"
}

# need_image ARCHITECTURE PACKAGE PATTERN...: sets $image and $version, and $kernel to a folder with
# the files that match.
need_image() {
    need_packages xz-utils
    kernel=$downloads/$2-$(cksum <<<"$*" | cut -d ' ' -f 1)
    if [[ ! -d $kernel ]]; then
        rm -rf "$kernel.new"
        unpack "$1" "$2" "$kernel.new" --transform 's|.*/||' --wildcards './boot/vmlinuz-*' "${@:3}"
        find "$kernel.new" -name '*.xz' -exec unxz {} +
        mv "$kernel.new" "$kernel"
    fi
    image=$(echo "$kernel"/vmlinuz-*)
    version=${image##*vmlinuz-}
}

# Debian's modpost knows the device tables of its own architecture only, so Arm's is emulated.
emulate_modpost() {
    local tools=$1 tree=$2 modpost
    modpost=usr/lib/$tools/scripts/mod/modpost
    need_packages qemu-user
    unpack armhf "$tools" "$tree/armhf"
    unpack armhf libc6 "$tree/armhf"
    printf '#!/bin/sh\nexec qemu-arm -L "%s" "%s" "$@"\n' "$tree/armhf" \
        "$tree/armhf/$modpost.real-lsb-32" >"$tree/$modpost"
}

# need_headers ARCHITECTURE METAPACKAGE: sets $headers to the folder that `make -C` takes.
need_headers() {
    local package common tools tree
    package=$(dependency "$1" "$2" 'linux-headers-[0-9]')
    tree=$downloads/$package
    headers=$tree/usr/src/$package
    [[ ! -f $tree/whole ]] || return 0

    common=$(dependency "$1" "$package" 'linux-headers-[0-9]')
    tools=$(dependency "$1" "$package" linux-kbuild-)
    unpack "$1" "$package" "$tree"
    unpack "$1" "$common" "$tree"
    unpack "$(dpkg --print-architecture)" "$tools" "$tree"
    [[ $1 != armhf ]] || emulate_modpost "$tools" "$tree"
    sed -i "s| /usr/src/| $tree/usr/src/|" "$headers/Makefile"
    # With this stand-in for the kernel, the build would want pahole to describe a module's types.
    rm -f "$headers/vmlinux"
    touch "$tree/whole"
}
