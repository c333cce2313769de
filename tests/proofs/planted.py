"""Faults that each run plants in a copy of the sources, to show that the proofs can fail."""

import re
import shutil
from dataclasses import dataclass, replace
from pathlib import Path

import analyses
from eva import Analysis


@dataclass(frozen=True)
class Fault:
    name: str
    analysis: Analysis
    file: str
    right: str  # A pattern that matches once.
    wrong: str
    complaint: str  # A pattern for what the judge has to say.


def faults(tree: Path) -> list[Fault]:
    def one_planner(int_bits: int, checks_wrap_around: bool = False) -> Analysis:
        return replace(analyses.planner(tree, int_bits, checks_wrap_around), only_part=7024)

    return [
        Fault("a read one byte past the script", analyses.player(32), "src/core/script.c",
              r"at < player->size \?", "at <= player->size ?", r"load_step: \\valid_read"),
        Fault("an index one past the outputs", one_planner(32), "src/core/plan_request.c",
              r"output >= CHRONTEL_OUTPUT_COUNT", "output > CHRONTEL_OUTPUT_COUNT",
              r"chrontel_dacs_of: \\valid_read"),
        Fault("a sum that wraps with a 16-bit int", one_planner(16, True), "src/core/base_timing.c",
              r"return \(uint32_t\)axis->active", "return axis->active",
              r"chrontel_axis_total: .* <= 65535"),
        Fault("a planner that refuses everything", one_planner(32), "src/core/plan_checks.c",
              r"timing->h.active == 0 \|\|", "true ||", r"goal .* is out of reach"),
    ]


def plant(fault: Fault, tree: Path, copy: Path) -> None:
    for folder in ("include", "src/core", "src/chips", "tests/proofs"):
        shutil.copytree(tree / folder, copy / folder)
    code, count = re.subn(fault.right, fault.wrong, (copy / fault.file).read_text())
    if count != 1:
        raise ValueError(f"{fault.file} has changed, so planted.py can't plant {fault.name}")
    (copy / fault.file).write_text(code)
