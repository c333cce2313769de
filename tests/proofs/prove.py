"""Runs the proofs of docs/proofs.md, and fails on any finding that accepted.txt does not list."""

import argparse
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import analyses
import eva
import judge
import planted

HERE = Path(__file__).resolve().parent
TREE = HERE.parents[1]
HARNESSES = ("planner", "player", "device")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tests/proofs/run.sh", description=__doc__)
    parser.add_argument("--only", choices=HARNESSES, help="one proof, and no planted fault")
    parser.add_argument("--part", type=int, help="one part, such as 7024, and no planted fault")
    parser.add_argument("--logs", type=Path, help="a folder to keep Frama-C's output in")
    parser.add_argument("--jobs", type=int, default=1, help="how many analyses run at once")
    return parser.parse_args()


def missing_parts(analysis: eva.Analysis, result: eva.Result) -> list[str]:
    if analysis.harness == "player" or analysis.only_part is not None:
        return []
    header = (TREE / "include/chrontel/chip.h").read_text()
    parts = {int(part) for part in re.findall(r"\bchrontel_ch(\d+);", header)}
    return [f"the CH{part} was left out" for part in parts - {part for part, _ in result.reached}]


def report(title: object, verdict: str, complaints: list[str]) -> bool:
    print(f"{title}: {'FAILED' if complaints else verdict}", flush=True)
    for complaint in complaints:
        print(f"  {complaint}", flush=True)
    return not complaints


def prove(arguments: argparse.Namespace, scratch: Path) -> bool:
    accepted = judge.read_accepted(HERE / "accepted.txt")
    chosen = [replace(analysis, only_part=arguments.part)
              for analysis in analyses.every_analysis(TREE)
              if arguments.only in (None, analysis.harness)]
    faults = [] if arguments.only or arguments.part else planted.faults(TREE)
    logs = (arguments.logs or scratch).resolve()
    logs.mkdir(parents=True, exist_ok=True)
    for index, fault in enumerate(faults):
        planted.plant(fault, TREE, scratch / str(index))

    passed = True
    results = {}
    with ThreadPoolExecutor(arguments.jobs) as pool:
        proofs = [pool.submit(eva.run, analysis, TREE, logs / re.sub(r"\W+", "-", str(analysis)))
                  for analysis in chosen]
        trials = [pool.submit(eva.run, fault.analysis, scratch / str(index),
                              logs / f"fault-{index}")
                  for index, fault in enumerate(faults)]
        for analysis, proof in zip(chosen, proofs):
            result = results[analysis] = proof.result()
            verdict = (f"{result.statements} statements, {result.alarms.total()} listed alarms, "
                       f"{result.seconds:.0f} s")
            passed &= report(analysis, verdict, judge.complaints(analysis, result, accepted)
                             + missing_parts(analysis, result))
        for fault, trial in zip(faults, trials):
            said = "\n".join(judge.complaints(fault.analysis, trial.result(), accepted))
            passed &= report(f"planted {fault.name}", "found",
                             [] if re.search(fault.complaint, said) else ["it was not found"])
    if not arguments.part:
        passed &= report("accepted.txt", "up to date", [
            f"no longer found, so remove it: {line}" for line in judge.outdated(results, accepted)])
    return passed


def main() -> int:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as scratch:
        try:
            return 0 if prove(arguments, Path(scratch)) else 1
        except (eva.AnalysisError, ValueError) as error:
            print(f"FAILED: {error}", file=sys.stderr)
            return 1


if __name__ == "__main__":
    sys.exit(main())
