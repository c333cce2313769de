"""Measures every budgeted figure. Fails on a miss, or on a figure worse than in docs/figures.md."""

import argparse
import re
import sys
import tempfile
from itertools import product
from pathlib import Path
from typing import NamedTuple

import host
import linkage
from firmware import BUDGETED_CALLS, START_CALLS, Firmware, all_parts, public_calls
from script import script_flash
from search import measure_search
from stack import deepest_chains, depth
from tools import ROOT, Failure

PARTS = [7003, 7206, 7017, 7024, 7026]
PAGE = ROOT / "docs/figures.md"
TABLE = re.compile(r"^\| Figure .*?(?=\n\n)", re.M | re.S)

Figures = dict[tuple[str, int], int]


class Row(NamedTuple):
    key: str
    title: str
    budgets: dict[int, int] = {}
    slack_percent: int = 0


def each(budget: int) -> dict[int, int]:
    return dict.fromkeys(PARTS, budget)


def by_part(*budgets: int) -> dict[int, int]:
    return dict(zip(PARTS, budgets, strict=True))


# The C library picks its memcpy and memset by processor, which moves instruction counts a little.
ROWS = [
    Row("bytes", "Cold start, bus bytes", by_part(50, 80, 80, 100, 95)),
    Row("burst_bytes", "Cold start with `allow_bursts`, bus bytes", {7024: 60}),
    Row("worst_bytes", "Worst cold start of the sweep, bus bytes"),
    Row("transfers", "Cold start, transfers"),
    Row("delay", "Cold start, delays in µs", each(5000)),
    Row("control", "One-register control, bus bytes", each(3)),
    Row("control_again", "The same value again, bus bytes", each(0)),
    Row("plan", "Plan, instructions", each(5000), slack_percent=3),
    Row("worst_plan", "Worst plan of the sweep, instructions", each(5000), slack_percent=3),
    Row("worst_search", "Worst search of 64 dividers, instructions", each(1_000_000), slack_percent=3),
    Row("script", "Flash on Cortex-M4 for a script and its player, bytes", each(640)),
    Row("start_flash_m4", "Flash on Cortex-M4 for open and set_mode, bytes",
        by_part(8400, 8700, 10900, 7500, 9500)),
    Row("flash_m4", "Flash on Cortex-M4 with everyday calls, bytes",
        by_part(10300, 10600, 12800, 9400, 11300)),
    Row("flash_m0", "Flash on Cortex-M0 with everyday calls, bytes"),
    Row("full_flash_m4", "Flash on Cortex-M4 with every call, bytes"),
    Row("device", "Device object, bytes", each(384)),
    Row("stack_m4", "Stack on Cortex-M4, bytes", each(512)),
    Row("stack_m0", "Stack on Cortex-M0, bytes", each(512)),
    Row("full_stack_m4", "Stack on Cortex-M4 with every call, bytes", each(512)),
    Row("full_stack_m0", "Stack on Cortex-M0 with every call, bytes", each(512)),
]


def measure(folder: Path) -> tuple[Figures, dict[tuple[str, int], str], list[str]]:
    """Gives the figures, where each worst case lies, and what else is wrong."""
    samples, problems = host.measure(folder / "host")
    samples |= {("worst_search", part): sample
                for part, sample in measure_search(folder / "host").items()}
    figures = {key: sample.value for key, sample in samples.items()}
    figures |= {("script", part): script_flash(part, folder / "script") for part in PARTS}
    reasons = {key: sample.request for key, sample in samples.items() if "worst" in key[0]}
    call_sets = {"start_": START_CALLS, "": BUDGETED_CALLS, "full_": public_calls()}
    for core in ("m0", "m4"):
        firmware = Firmware(core, folder / core)
        problems += linkage.check(firmware)
        figures |= dict.fromkeys(product(["device"], PARTS), firmware.device_size())
        for part in PARTS:
            chains = deepest_chains(firmware, part)
            for prefix, calls in call_sets.items():
                chain = max((chains[call] for call in calls), key=depth)
                stack = (f"{prefix}stack_{core}", part)
                figures[f"{prefix}flash_{core}", part] = firmware.link(part, calls).flash
                figures[stack] = depth(chain)
                reasons[stack] = " > ".join(f"{name} {frame}" for name, frame in chain)
    return figures, reasons, list(dict.fromkeys(problems))


def describe_budgets(budgets: dict[int, int]) -> str:
    if len(budgets) < len(PARTS):
        return ", ".join(f"CH{part}: {budget:,}" for part, budget in budgets.items())
    values = [f"{budgets[part]:,}" for part in PARTS]
    return values[0] if len(set(values)) == 1 else " / ".join(values)


def format_table(figures: Figures) -> str:
    lines = [["Figure", *(f"CH{part}" for part in PARTS), "Budget"]]
    lines += [[row.title, *(f"{figures[row.key, part]:,}" for part in PARTS),
               describe_budgets(row.budgets)] for row in ROWS]
    title_width = max(len(line[0]) for line in lines)
    lines = [[line[0].ljust(title_width), *(cell.rjust(7) for cell in line[1:-1]), line[-1]]
             for line in lines]
    lines.insert(1, ["-" * title_width, *["------:"] * len(PARTS), "------"])
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def published_table() -> re.Match[str]:
    table = TABLE.search(PAGE.read_text(encoding="utf-8"))
    if not table:
        raise Failure("docs/figures.md has no table of figures")
    return table


def find_misses(figures: Figures) -> list[str]:
    return [f"CH{part}: {row.title}: {figures[row.key, part]:,} is over the budget of {budget:,}"
            for row in ROWS for part, budget in row.budgets.items()
            if figures[row.key, part] > budget]


def find_regressions(figures: Figures) -> list[str]:
    cells = (line.split("|")[1:-2] for line in published_table()[0].splitlines())
    published = {title.strip(): values for title, *values in cells}
    problems = []
    improved = False
    for row in ROWS:
        if row.title not in published:
            problems.append(f"{row.title}: not in docs/figures.md")
            continue
        for part, cell in zip(PARTS, published[row.title], strict=True):
            now, before = figures[row.key, part], int(cell.replace(",", ""))
            slack = before * row.slack_percent // 100
            improved = improved or now < before - slack
            if now > before + slack:
                problems.append(f"CH{part}: {row.title}: {now:,} is worse than the {before:,} "
                                "in docs/figures.md")
    if improved:
        print("Some figures are better than in docs/figures.md. Keep them with --update.")
    return problems


def list_flash(folder: Path, part: int, core: str) -> None:
    image = Firmware(core, folder).link(part, BUDGETED_CALLS)
    by_origin: dict[str, int] = {}
    for piece in sorted(image.pieces, key=lambda piece: -piece.size):
        print(f"{piece.size:6}  {piece.name:44}  {piece.origin}")
        by_origin[piece.origin] = by_origin.get(piece.origin, 0) + piece.size
    print()
    for origin, size in sorted(by_origin.items()):
        print(f"{size:6}  {origin}")
    print(f"{image.flash:6}  in all, with padding")


def run_benchmark(folder: Path, update: bool, explain: bool) -> list[str]:
    figures, reasons, problems = measure(folder)
    print(format_table(figures), end="\n\n")
    if explain:
        for row, part in product(ROWS, PARTS):
            if (row.key, part) in reasons:
                print(f"CH{part}: {row.title}: {reasons[row.key, part]}")
    if update:
        old = published_table()
        PAGE.write_text(old.string[:old.start()] + format_table(figures) + old.string[old.end():],
                        encoding="utf-8")
    return problems + find_misses(figures) + find_regressions(figures)


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/bench/run.sh", description=__doc__)
    parser.add_argument("--update", action="store_true", help="rewrite the table in docs/figures.md")
    parser.add_argument("--explain", action="store_true",
                        help="also print each worst request and each deepest chain of calls")
    parser.add_argument("--symbols", metavar="CHIP", choices=[f"ch{part}" for part in all_parts()],
                        help="only list a chip's flash, by symbol and by file")
    parser.add_argument("--core", choices=["m0", "m4"], default="m4", help="for --symbols")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        try:
            if options.symbols:
                list_flash(Path(folder), int(options.symbols[2:]), options.core)
                return 0
            problems = run_benchmark(Path(folder), options.update, options.explain)
        except Failure as failure:
            problems = [str(failure)]
    print("\n".join(f"FAILED: {problem}" for problem in problems) or "Nothing failed.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
