"""Usage: python3 tests/register_map/pages.py [--write] CHRONTELCTL

Checks that the tables in docs/chips/ are what the tool prints, or with --write makes them so.
A page names the parts of its table in the comment that opens it.
"""

import difflib
import re
import subprocess
import sys
from collections import defaultdict
from typing import Iterable

from listing import ROOT, Slice, read_map

TABLE = re.compile(
    r"(<!-- Generated map of ([^.]+)\.[^>]*-->\n).*?(<!-- End of the map\. -->)", re.S
)
MEANING_AND_NOTE = re.compile(r"(.*?)( \((?:inferred|seen in use): .*)?")

Place = tuple[int, int, int]


def join_slices(slices: list[Slice]) -> Iterable[list[Slice]]:
    """The slices of each field, the top one first. Unnamed bits stand alone."""
    fields = defaultdict(list)
    for piece in slices:
        fields[piece if piece.name == "-" else piece.name].append(piece)
    return (sorted(field, key=lambda piece: -piece.shift) for field in fields.values())


def describe_bits(field: list[Slice]) -> str:
    runs: list[list[Slice]] = []
    for piece in field:
        if runs and (runs[-1][-1].address + 1, runs[-1][-1].mask) == (piece.address, piece.mask):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    words = []
    for first, *rest in runs:
        bits = f"[{first.high}]" if first.high == first.low else f"[{first.high}:{first.low}]"
        last = f" to {rest[-1].address:02X}" if rest else ""
        words.append(f"{first.address:02X}{last}{'' if first.mask == 0xFF else bits}")
    return ("Page 1: " if field[0].page else "") + ", ".join(words)


def describe_reset(field: list[Slice]) -> str:
    if field[0].reset is None:
        return "unknown"
    value = sum((piece.reset or 0) << piece.shift for piece in field)
    is_a_pattern = field[0].name in ("ID", "VERSION") or (field[0].name == "-" and value > 7)
    return f"0x{value:02X}" if is_a_pattern or len(field) > 2 and value > 0 else str(value)


def by_part(values: dict[str, str]) -> str:
    """The parts that differ, and then the commonest value."""
    parts = defaultdict(list)
    for part, value in values.items():
        parts[value].append(part)
    usual, *others = sorted(parts, key=lambda value: -len(parts[value]))
    if not others:
        return usual
    exceptions = [f"{value} on {', '.join(parts[value])}" for value in others]
    return "; ".join([*exceptions, f"else {usual}"])


def make_table(tool: str, parts: list[str]) -> str:
    rows: dict[tuple[Place, str, str, str], dict[str, tuple[str, str]]] = defaultdict(dict)
    for part in parts:
        for field in join_slices(read_map(tool, part)):
            top = field[0]
            meaning, note = MEANING_AND_NOTE.fullmatch(top.meaning).groups("")
            widest = max(field, key=lambda piece: piece.high - piece.low)
            place = (widest.page, widest.address, -widest.high)
            rows[place, describe_bits(field), top.name, meaning][part] = (
                describe_reset(field),
                top.evidence + note,
            )
    lines = ["| Register | Field | Reset | Evidence | Meaning |", "|---|---|---|---|---|"]
    for (_, bits, name, meaning), facts in sorted(rows.items()):
        reset = by_part({part: fact[0] for part, fact in facts.items()})
        evidence = by_part({part: fact[1] for part, fact in facts.items()})
        if len(parts) / 2 < len(facts) < len(parts):
            meaning += f". Not on {', '.join(part for part in parts if part not in facts)}"
        elif len(facts) < len(parts):
            meaning += f". Only on {', '.join(facts)}"
        sentence = meaning[0].upper() + meaning[1:]
        lines.append(f"| {bits} | {name} | {reset} | {evidence} | {sentence} |")
    return "\n" + "\n".join(lines) + "\n\n"


def main(tool: str, write: bool) -> int:
    listed = subprocess.run([tool, "chips"], check=True, stdout=subprocess.PIPE, text=True).stdout
    unmapped = {part.upper() for part in re.findall(r"^ch\d+", listed, re.M)}
    problems = []

    def refresh(match: "re.Match[str]") -> str:
        parts = match[2].split(", ")
        unmapped.difference_update(parts)
        return match[1] + make_table(tool, parts) + match[3]

    for page in sorted((ROOT / "docs/chips").glob("*.md")):
        old = page.read_text(encoding="utf-8")
        new = TABLE.sub(refresh, old)
        if write:
            page.write_text(new, encoding="utf-8")
        elif new != old:
            problems += difflib.unified_diff(
                old.splitlines(), new.splitlines(), page.name, "the map", n=0, lineterm=""
            )
    if problems:
        problems.append(f"To refresh the pages: python3 tests/register_map/pages.py --write {tool}")
    problems += [f"No page has the map of the {part}." for part in sorted(unmapped)]
    print("\n".join(problems or ["The chip pages agree with the map."]))
    return int(bool(problems))


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1:-1] not in ([], ["--write"]):
        sys.exit(__doc__)
    sys.exit(main(sys.argv[-1], write=len(sys.argv) == 3))
