"""Holds the portable part and the simulator to the structure that docs/architecture.md describes."""

import re
import subprocess
import sys
import tempfile
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ["src/core", "src/chips/*", "src/backends/sim"]

# The layers of the core that each may use, by the first word of a file's name.
MAY_USE = {
    "base": {"base"},
    "timing": {"base", "timing"},
    "driver": {"base", "driver"},
    "plan": {"base", "timing", "driver", "plan"},
    "bus": {"base", "driver", "bus"},
    "device": {"base", "driver", "plan", "bus", "device"},
    "names": {"base", "names"},
    "script": {"script"},
}

# A source file and its header are one unit: the path without its suffix.
Uses = dict[Path, set[Path]]


def files(suffix: str) -> list[Path]:
    return [path for folder in FOLDERS for path in sorted(ROOT.glob(f"{folder}/*{suffix}"))]


def read_symbols(folder: Path) -> tuple[dict[str, Path], dict[Path, set[str]]]:
    """Gives the unit that defines each external name, and the names that each unit needs."""
    sources = files(".c")
    subprocess.run(["gcc", "-c", f"-I{ROOT}/include", *sources], cwd=folder, check=True)
    owners: dict[str, Path] = {}
    needs: dict[Path, set[str]] = {}
    for source in sources:
        unit = source.with_suffix("")
        table = subprocess.run(["nm", "--extern-only", folder / f"{source.stem}.o"], check=True,
                               capture_output=True, text=True).stdout
        owners |= dict.fromkeys(re.findall(r" [A-TV-Z] (\w+)", table), unit)
        needs[unit] = set(re.findall(r" U (\w+)", table))
    return owners, needs


def find_uses(owners: dict[str, Path], needs: dict[Path, set[str]]) -> Uses:
    uses = {unit: {owners[name] for name in names if name in owners}
            for unit, names in needs.items()}
    for path in files(".[ch]"):
        included = re.findall(r'^#include "(.+)\.h"', path.read_text(), re.M)
        uses.setdefault(path.with_suffix(""), set()).update(
            (path.parent / name).resolve() for name in included)
    return {unit: used - {unit} for unit, used in uses.items()}


def check_circles(uses: Uses) -> Iterator[str]:
    try:
        TopologicalSorter(uses).prepare()
    except CycleError as error:
        yield "a circle: " + " < ".join(unit.name for unit in error.args[1])


def layer_of(unit: Path) -> str:
    return unit.name.split("_")[0] if unit.parent.name == "core" else unit.parent.name


def check_layers(uses: Uses) -> Iterator[str]:
    for unit, used in uses.items():
        if unit.parent.name != "core":
            continue
        if layer_of(unit) not in MAY_USE:
            yield f"the name of {unit.name} gives no layer"
            continue
        for other in used:
            into_leaf = other.name.startswith("plan_fixed") > unit.name.startswith("plan_fixed")
            if layer_of(other) not in MAY_USE[layer_of(unit)] or into_leaf:
                yield f"{unit.name} may not use {other.name}"


def check_headers(owners: dict[str, Path]) -> Iterator[str]:
    for header in sorted(ROOT.glob("src/core/*.h")):
        declared = re.findall(r"^(?!static|typedef)\w[^;({\n]*\b(chrontel_\w+)\(",
                              header.read_text(), re.M)
        for name in declared:
            if owners.get(name) != header.with_suffix(""):
                yield f"{header.name} declares {name}, which its source file does not define"


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        owners, needs = read_symbols(Path(folder))
    uses = find_uses(owners, needs)
    problems = [*check_circles(uses), *check_layers(uses), *check_headers(owners)]
    print("\n".join(f"FAILED: {problem}" for problem in problems)
          or f"{len(uses)} units keep to their layers, with no circle")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
