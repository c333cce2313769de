#!/usr/bin/env bash
# Proves with Frama-C's Eva what docs/proofs.md says. See --help.
set -euo pipefail
# shellcheck source=tests/common.sh
source "$(dirname "$0")/../common.sh"
need_packages python3 gcc frama-c-base
exec python3 -B "$root/tests/proofs/prove.py" --jobs "$jobs" "$@"
