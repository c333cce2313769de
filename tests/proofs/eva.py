"""Runs Frama-C's Eva on one harness, and reads what it found."""

import csv
import os
import re
import subprocess
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

# Far more than any analysis needs, even on a busy machine.
TIME_LIMIT_S = 1800

C_TYPE = r"(?:u?int\d+_t|size_t|(?:unsigned |signed )?(?:char|short|int|long long|long))"


class AnalysisError(Exception):
    """The analysis did not run to its end."""


@dataclass(frozen=True)
class Analysis:
    harness: str
    int_bits: int
    checks_wrap_around: bool
    sources: tuple[str, ...]
    options: tuple[str, ...]
    only_part: int | None = None

    def __str__(self) -> str:
        wraps = ", with wrap-around" if self.checks_wrap_around else ""
        return f"{self.harness}, {self.int_bits}-bit int{wraps}"


@dataclass(frozen=True)
class Result:
    alarms: Counter[str]
    places: dict[str, str]  # A file and line for each alarm.
    unreached: dict[str, int]  # Of each function that was entered: statements that were not.
    statements: int
    goals: set[tuple[int, int]]
    reached: set[tuple[int, int]]
    seconds: float


def own_name(text: str) -> str:
    """Drops the numbers by which Frama-C tells temporaries and static namesakes apart."""
    return re.sub(r"(?<=[a-z])_\d+\b", "", text)


def plain(claim: str) -> str:
    """Spells a claim so that it is the same for each size of int."""
    claim = re.sub(rf"\({C_TYPE}\)", "", own_name(claim))
    claim = re.sub(r"\b(\d+)U?L*\b", r"\1", claim)
    for sign, spelling in {"≤": "<=", "≢": "!=", "≡": "==", "∨": "||", "∧": "&&"}.items():
        claim = claim.replace(sign, spelling)
    while (shorter := re.sub(r"\((\([^()]*\))\)", r"\1", claim)) != claim:
        claim = shorter
    return claim


def read_alarms(table: Path) -> tuple[Counter[str], dict[str, str]]:
    """Every claim that Eva could not show: its own alarms, and the harness's assertions."""
    places: dict[str, set[str]] = {}
    with table.open(encoding="utf-8") as lines:
        for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
            if row["status"] not in ("Valid", "Considered valid", "Dead", "Unreachable"):
                alarm = f"{row['file']} {own_name(row['function'])}: {plain(row['property'])}"
                places.setdefault(alarm, set()).add(f"{row['file']}:{row['line']}")
    return (
        Counter({alarm: len(found) for alarm, found in places.items()}),
        {alarm: ", ".join(sorted(found)) for alarm, found in places.items()},
    )


def read_coverage(log: str) -> tuple[dict[str, int], int]:
    unreached: dict[str, int] = {}
    statements = 0
    for name, reached, total in re.findall(r"(\w+): (\d+) stmts out of (\d+)", log):
        unreached[own_name(name)] = max(unreached.get(own_name(name), 0), int(total) - int(reached))
        statements += int(reached)
    return unreached, statements


def read_goals(log: str, kind: str) -> set[tuple[int, int]]:
    found = re.findall(rf"Frama_C_show_each_{kind}:\s+\{{(\d+)\}},\s+\{{(\d+)\}}", log)
    return {(int(group), int(member)) for group, member in found}


def command_of(analysis: Analysis, table: Path) -> list[str]:
    only_part = f" -DONLY_PART={analysis.only_part}" if analysis.only_part else ""
    return [
        "frama-c",
        f"tests/proofs/{analysis.harness}.c",
        *analysis.sources,
        f"-machdep=x86_{analysis.int_bits}",
        f"-cpp-extra-args=-Iinclude{only_part}",
        # One copy of each inline function, so that options reach them all.
        "-aggressive-merging",
        "-warn-invalid-pointer",
        *(["-warn-unsigned-overflow"] if analysis.checks_wrap_around else []),
        "-eva",
        "-eva-no-print",
        "-eva-no-show-progress",
        "-eva-msg-key=-initial-state",
        # A function with no body would be taken on trust.
        "-kernel-warn-key=annot:missing-spec=abort",
        # Otherwise one listed alarm could hide its like further on.
        "-eva-no-remove-redundant-alarms",
        *analysis.options,
        "-then",
        "-metrics-eva-cover",
        f"-report-csv={table}",
    ]


def run(analysis: Analysis, tree: Path, output: Path) -> Result:
    """Analyses the sources under `tree`, and leaves a log and a table named after `output`."""
    table, log_file = output.with_suffix(".csv"), output.with_suffix(".log")
    table.unlink(missing_ok=True)
    with log_file.open("w") as stream:
        process = subprocess.Popen(
            ["timeout", str(TIME_LIMIT_S), *command_of(analysis, table)],
            cwd=tree,
            # Frama-C takes its folder from this variable.
            env={**os.environ, "PWD": str(tree)},
            stdout=stream,
            stderr=subprocess.STDOUT,
        )
        _, status, usage = os.wait4(process.pid, 0)
    log = log_file.read_text(encoding="utf-8")
    if status != 0 or "ANALYSIS SUMMARY" not in log or not table.exists():
        raise AnalysisError("Frama-C did not finish:\n" + "\n".join(log.splitlines()[-15:]))
    return Result(
        *read_alarms(table),
        *read_coverage(log),
        goals=read_goals(log, "goal"),
        reached=read_goals(log, "reached"),
        seconds=usage.ru_utime + usage.ru_stime,
    )
