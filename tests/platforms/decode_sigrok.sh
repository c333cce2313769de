#!/usr/bin/env bash
# Usage: tests/platforms/decode_sigrok.sh BUILD_DIR
# sigrok-cli annotates a start-up amid other traffic, and decode finds in that what it finds in the
# start-up's own trace.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages python3 sigrok-cli

chrontelctl=$(dirname "$downloads")/examples/chrontelctl/chrontelctl
[[ -x $chrontelctl ]] || fail "$chrontelctl is not built"

# check PART SIGROK_OPTION...
check() {
    local part=$1
    shift
    sigrok-cli -I vcd -i "$work/$part.vcd" "$@" >"$work/annotations.txt"
    "$chrontelctl" decode --chip "$part" <"$work/annotations.txt" 2>"$work/warnings.txt" |
        diff "$work/$part.expected" - || fail "decode misread the $part with $*"
    grep -q 'not acknowledged' "$work/warnings.txt" || fail "no word of the NACKs with $*"
}

for part in ch7003 ch7024 ch7026; do
    "$chrontelctl" apply --chip $part --bus sim --standard pal --trace >"$work/$part.trace"
    "$chrontelctl" decode --chip $part <"$work/$part.trace" >"$work/$part.expected"
    grep -q '^Standard: *pal$' "$work/$part.expected" || fail "the $part's trace is not PAL"
    python3 tests/platforms/sigrok/trace_to_waveform.py <"$work/$part.trace" >"$work/$part.vcd"
    check $part -P i2c:scl=scl:sda=sda -A i2c=addr-data
done
check ch7026 -P i2c:scl=scl:sda=sda
check ch7026 -P i2c:scl=scl:sda=sda:address_format=unshifted --protocol-decoder-samplenum
check ch7026 -P i2c:scl=scl:sda=sda -A i2c=address-write:data-write:ack:nack
echo "PASS: decode reads sigrok-cli's annotations amid other traffic"
