#!/usr/bin/env bash
# Usage: tests/packaging/pages.sh PREFIX
# The installed manual page and completion, against the tool's tables.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"

prefix=${1:?Usage: tests/packaging/pages.sh PREFIX}
page=$prefix/share/man/man1/chrontelctl.1
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/chrontelctl"

# names_in TABLE: the first column of one of the tool's tables.
names_in() {
    sed -n 's/^    {"\([a-z0-9-]*\)",.*/\1/p' "$root/examples/chrontelctl/$1"
}

# offers WORD...: what the Tab key gives after the words, split as bash splits them.
offers() {
    local COMP_WORDS=(chrontelctl "$@") COMP_CWORD=$# COMPREPLY
    _chrontelctl
    echo "${COMPREPLY[*]}"
}

# expect_offer OFFER WORD...
expect_offer() {
    [[ $(offers "${@:2}") == "$1" ]] || fail "'${*:2}' completes to '$(offers "${@:2}")', not '$1'"
}

mapfile -t commands < <(names_in command_table.c)
mapfile -t options < <(names_in options/option_table.c | sed 's/^/--/')
[[ ${#commands[@]} -ge 12 && ${#options[@]} -ge 60 ]] || fail "too few names were found in the tables"

complaints=$(groff -man -ww -z "$page" 2>&1)
[[ -z $complaints ]] || fail "groff: $complaints"
text=$(groff -man -Tascii -P-cbou "$page")
offered=" $(offers '') $(for command in "${commands[@]}"; do offers "$command" --; done | xargs) "
for name in "${commands[@]}" "${options[@]}"; do
    grep -qE -- "^ +$name( |$)" <<<"$text" || fail "the manual page lacks $name"
    [[ $offered == *" $name "* ]] || fail "the completion lacks $name"
done

expect_offer 'decode' dec
expect_offer '--xtal' plan --xt
expect_offer '' probe --emi
expect_offer 'ch7301' plan --chip ch73
expect_offer 'ch7301' plan --chip = ch73
expect_offer 'pal-n pal-nc' --chip ch7024 apply --standard pal-n
expect_offer 'memory-5v,clock-out-3v3' plan --supplies memory-5v,cl
expect_offer 'brightness=' plan --control bri
expect_offer 'brightness' set --bus sim bri
expect_offer '' plan --xtal ''
expect_offer "$page" decode "${page%.1}"
expect_offer "$page" plan --timing-file "${page%.1}"
