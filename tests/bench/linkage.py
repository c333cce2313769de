"""What the portable part may depend on, and what naming one chip may link."""

import re
from fnmatch import fnmatch
from typing import Iterator

from firmware import BUDGETED_CALLS, START_CALLS, Firmware, all_parts
from tools import portable_sources

ALLOWED_IMPORTS = re.compile(
    r"memcpy|memset|__aeabi_(u?idiv(mod)?|u?ldivmod|lmul|llsl|llsr|lasr|u?lcmp)"
    r"|__gnu_thumb1_case_\w+|__(clz|ctz|popcount)[sd]i2")
WRITABLE_SYMBOL_KINDS = "bBdDC"

CH7003_RELATIVES = {7004, 7005, 7006, 7007, 7008, 7013}
DVI_PARTS = {7009, 7010, 7301}
LVDS_PARTS = {7017, 7018, 7019}

# The only parts whose images may hold something from these files.
OWNERS: dict[str, set[int]] = {
    "src/chips/ch7003/*": {7003, *CH7003_RELATIVES},
    "src/chips/ch7003/*relatives*": CH7003_RELATIVES,
    "src/chips/ch7017/*": {7011, 7206, *DVI_PARTS, *LVDS_PARTS},
    "src/chips/ch7017/ch7206*": {7206},
    "src/chips/ch7017/*dvi*": DVI_PARTS,
    "src/chips/ch7017/*lvds*": LVDS_PARTS,
    "src/chips/ch7017/*modes*": {7009, 7010, 7011, *LVDS_PARTS},
    "src/chips/ch7024/*": {7023, 7024},
    "src/chips/ch7026/*": {7025, 7026},
    "src/chips/catalog/*": set(),
    "src/core/names*": set(),
    "src/core/plan_fit.c": set(),
    "src/core/plan_search.c": set(),
    "src/core/plan_suggest.c": set(),
    "src/core/script.c": set(),
    "src/core/timing_*": set(),
}

# What a program that only opens a device and sets a mode goes without.
UNCALLED = ["src/core/device_adopt.c", "src/core/device_control*.c", "src/core/device_detect.c",
            "src/core/device_power.c"]


def check_symbols(firmware: Firmware) -> Iterator[str]:
    for kind, name in firmware.symbols():
        if kind == "U" and not ALLOWED_IMPORTS.fullmatch(name):
            yield f"the portable part needs {name}"
        if kind in WRITABLE_SYMBOL_KINDS:
            yield f"{name} is a mutable static"


def check_one_chip(firmware: Firmware, part: int) -> Iterator[str]:
    for piece in firmware.link(part, BUDGETED_CALLS).pieces:
        is_other_chip = re.fullmatch(rf"chrontel_ch(?!{part})\d+", piece.name)
        if is_other_chip or any(fnmatch(piece.origin, pattern) and part not in owners
                                for pattern, owners in OWNERS.items()):
            yield f"naming the CH{part} links {piece.name} of {piece.origin}"
    for piece in firmware.link(part, START_CALLS).pieces:
        if any(fnmatch(piece.origin, pattern) for pattern in UNCALLED):
            yield f"starting a CH{part} links {piece.name} of {piece.origin}"


def check(firmware: Firmware) -> Iterator[str]:
    """Gives each breach in words."""
    for pattern in [*OWNERS, *UNCALLED]:
        if not any(fnmatch(str(source), pattern) for source in portable_sources()):
            yield f"the linkage rule for {pattern} matches no file"
    yield from check_symbols(firmware)
    for part in all_parts():
        yield from check_one_chip(firmware, part)
