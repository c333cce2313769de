"""Usage: python3 tests/register_map/driver_fields.py CHRONTELCTL

Checks that each field in src/chips/*/*_registers.h has the bits that the map gives its name.
"""

import re
import sys
from functools import reduce
from typing import Iterator

from listing import ROOT, Slice, read_map

# Between them, these parts have every field of their family.
PARTS = {
    "ch7003": ["ch7003", "ch7007"],
    "ch7017": ["ch7206", "ch7017", "ch7009", "ch7301"],
    "ch7024": ["ch7024"],
    "ch7026": ["ch7026"],
}

# A driver's name for one or more of the map's fields, where that is not the map's own name.
# NAME.n is one bit of a field, and - is the bits of unknown purpose in the same register.
ALIASES = {
    "ch7003": {
        "MODE_CODE": "IR VOS SR", "FF1": "FF.1", "FF0": "FF.0", "RESET_N": "RESETB",
        "CHROMA_FLICKER": "FC", "GPIO_LEVELS": "GPIOL", "GPIO_INPUTS": "GOENB",
        "POUT_3V3": "POUT3V3", "POUT_INVERTED": "POUTP",
        # The map has these two where they are read, and the driver where they are written.
        "LUMA_FLICKER": "FT", "TEXT_ENHANCEMENT": "FY",
    },
    "ch7017": {
        "MODE_CODE": "IR VOS SR", "POWER_STATE": "DVI_ON TV_ON PDDAC PD", "GOENB1": "GOENB.1",
        "PANEL_STATE": "READY BACKLIGHT LOCKED PANEL_ON -", "TSTP": "TEST_CODE", "DACPD": "PDDAC",
        "INPUT_WIDTH": "HAPI", "PANEL_WIDTH": "HAPO", "PANEL_HEIGHT": "VALO",
        "LVDS_24BIT": "LVDS24", "PLL_LOCKED": "LOCKED", "FEED_FORWARD": "FORWARD",
        "CHARGE_PUMP": "PUMP", "PLL_RESET_N": "PLL_RUN", "LINKS_POWERED": "LINKS_UP",
        "LOOP_FILTER": "FILTER", "IGNORE_HOT_PLUG": "HPD_OFF",
    },
    "ch7024": {"HUE_LEVEL": "HUE"},
    "ch7026": {
        "MEMORY_STATE": "MEMINIT STOP", "BT656_BUS": "BT656", "HTO_BIT_11": "HTO.11",
        "MANUAL_DEFLICKER": "MANUAL_FF", "H_FLIP": "HFLIP", "V_FLIP": "VFLIP",
        "ROTATION": "ROTATE", "HUE_LEVEL": "HUE", "WIDE_CHROMA": "CBW", "MEMORY_READY": "STATUS.3",
        "COMPONENT_OPTION": "-", "BT656_OPTION": "-", "BT656_CLOCK": "-", "ALWAYS_SET": "-",
    },
}  # fmt: skip

# These name a whole register by one of its fields, and the driver writes its other bits as 0.
WHOLE_REGISTERS = {
    "ch7024": {"POWER_STATE": "FPD", "SCFREQ_TOP": "SCFREQ_TOP"},
    "ch7026": {"POWER_STATE": "PD"},
}

# The CH7026's driver places FIRST_ and SECOND_ fields from the start of each of these groups.
TIMING_GROUPS = {
    "INPUT_H_SIZE": ("HAI", "HTI"), "INPUT_H_SYNC": ("HO", "HW"),
    "INPUT_V_SIZE": ("VAI", "VTI"), "INPUT_V_SYNC": ("VO", "VW"),
    "OUTPUT_H_SIZE": ("HAO", "HTO"), "OUTPUT_H_SYNC": ("HOO", "HWO"),
    "OUTPUT_V_SIZE": ("VAO", "VTO"), "OUTPUT_V_SYNC": ("VOO", "VWO"),
}  # fmt: skip

Bits = tuple[int, int]  # An address and a mask.


def read_header(text: str) -> Iterator[tuple[str, Bits]]:
    addresses: dict[str, int] = {}

    def evaluate(expression: str) -> int:
        terms = [term.strip() for term in expression.split("+")]
        return sum(addresses[term] if term in addresses else int(term, 0) for term in terms)

    text = re.sub(r"/\*.*?\*/", "", text, flags=re.S)
    registers = re.findall(r"enum \w+_register {(.*?)}", text, re.S)[0]
    fields = re.findall(r"enum \w+_field {(.*?)}", text, re.S)[0]
    for name, value in re.findall(r"(\w+) = ([^,]+)", registers):
        addresses[name] = evaluate(value)
    found = re.findall(r"(\w+) =\s+CHRONTEL_(?:FIELD|FLAG|BYTE)\((.*?)\)", fields)
    if len(found) != fields.count("="):
        raise SystemExit("a driver has a field in a form that this check can't read")
    for name, arguments in found:
        address, *bits = map(evaluate, arguments.split(","))
        mask = (2 << bits[0]) - (1 << bits[-1]) if bits else 0xFF
        place, _, half = name.partition("_")
        if place not in ("FIRST", "SECOND"):
            yield name, (address, mask)
            continue
        for group, names in TIMING_GROUPS.items():
            full_name = f"{names[place == 'SECOND']}_{half}"
            hto_bit_11 = 0x40 if full_name == "HTO_HIGH" else 0  # It is checked by itself too.
            yield full_name, (addresses[group] + address, mask | hto_bit_11)


def find_bits(slices: list[Slice], name: str, aliases: dict[str, str]) -> "Bits | None":
    """Where the map has a name. NAME_LOW is a field's lowest slice; _HIGH and _TOP its highest."""
    base, end = name, ""
    if not any(piece.name == name for piece in slices):
        base, end = re.fullmatch(r"(.*?)(_LOW|_HIGH|_TOP|\.\d+)?", name).groups("")
    own = [piece for piece in slices if piece.name == aliases.get(base, base)]
    own.sort(key=lambda piece: piece.shift)
    if not own or (not end and own[-1].shift > 0):
        return None
    if end.startswith("."):
        piece = [piece for piece in own if piece.shift <= int(end[1:])][-1]
        return piece.address, piece.mask & 1 << (int(end[1:]) - piece.shift + piece.low)
    piece = own[0] if end == "_LOW" else own[-1]
    return piece.address, piece.mask


def agrees(family: str, slices: list[Slice], name: str, bits: Bits) -> bool:
    address, mask = bits
    aliases = ALIASES[family]
    unnamed = {piece.mask for piece in slices if (piece.name, piece.address) == ("-", address)}
    if name in WHOLE_REGISTERS.get(family, {}):
        found = find_bits(slices, WHOLE_REGISTERS[family][name], aliases)
        return found is not None and bits == (found[0], 0xFF)
    if name not in aliases:
        return bits == find_bits(slices, name, aliases)
    if aliases[name] == "-":
        return mask in unnamed
    members = aliases[name].split()
    parts = [find_bits(slices, member, {}) for member in members if member != "-"]
    if any(part is None or part[0] != address for part in parts):
        return False
    masks = [part[1] for part in parts if part] + (list(unnamed) if "-" in members else [])
    return mask == reduce(int.__or__, masks)


def main(tool: str) -> int:
    problems = []
    count = 0
    for header in sorted(ROOT.glob("src/chips/*/*_registers.h")):
        family = header.parent.name
        maps = [read_map(tool, part) for part in PARTS[family]]
        slices = [piece for one_map in maps for piece in one_map if piece.page == 0]
        for name, bits in read_header(header.read_text(encoding="utf-8")):
            count += 1
            if not agrees(family, slices, name, bits):
                problems.append(
                    f"{header.name} has {name} in {bits[0]:02X} under the mask {bits[1]:02X}, "
                    "but the map does not."
                )
    print("\n".join(problems or [f"The drivers' {count} fields agree with the map."]))
    return int(bool(problems) or count == 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
