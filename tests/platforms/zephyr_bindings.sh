#!/usr/bin/env bash
# Usage: tests/platforms/zephyr_bindings.sh BUILD_DIR
# The Zephyr bindings. The driver itself runs on a fake devicetree, in tests/backends.
set -euo pipefail
# shellcheck source=tests/platforms/shared/setup.sh
source "$(dirname "$0")/shared/setup.sh"
need_packages python3 python3-yaml

# Debian's module is for Debian's Python, which need not be the first on the path.
/usr/bin/python3 tests/platforms/zephyr/check_bindings.py
