"""Reads a part's register map as `chrontelctl registers` prints it."""

import re
import subprocess
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
SECOND_PAGE = "on page 1: "


class Slice(NamedTuple):
    """The part of a field that lies in one register."""

    page: int
    address: int
    high: int
    low: int
    name: str
    shift: int  # Of its lowest bit within the field.
    reset: "int | None"
    evidence: str
    meaning: str

    @property
    def mask(self) -> int:
        return (2 << self.high) - (1 << self.low)


def read_map(tool: str, part: str) -> list[Slice]:
    text = subprocess.run(
        [tool, "registers", "--chip", part], check=True, stdout=subprocess.PIPE, text=True
    ).stdout
    slices = []
    for line in text.splitlines():
        if not line.startswith("0x"):
            continue
        address, bits, label, reset, evidence, meaning = line.split(None, 5)
        name, *field_bits = re.findall(r"[^[\]:]+", label)
        slices.append(
            Slice(
                page=int(meaning.startswith(SECOND_PAGE)),
                address=int(address, 16),
                high=int(bits[0]),
                low=int(bits[-1]),
                name=name,
                shift=int(field_bits[-1]) if field_bits else 0,
                reset=None if reset == "unknown" else int(reset, 0),
                evidence=evidence,
                meaning=meaning.removeprefix(SECOND_PAGE),
            )
        )
    if not slices:
        raise SystemExit(f"{part} has an empty map")
    return slices
