"""Holds the results of the analyses against the findings that accepted.txt lists."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from eva import Analysis, Result

UNREACHED = re.compile(r"(\w+): (\d+) unreached")


@dataclass
class Accepted:
    """The findings of one section."""

    alarms: Counter[str] = field(default_factory=Counter)
    unreached: dict[str, int] = field(default_factory=dict)


def section_of(analysis: Analysis) -> str:
    return f"{analysis.harness} wrap-around" if analysis.checks_wrap_around else analysis.harness


def read_accepted(path: Path) -> dict[str, Accepted]:
    sections: dict[str, Accepted] = {}
    section = None
    for paragraph in re.split(r"\n\s*\n", path.read_text(encoding="utf-8").strip()):
        lines = [line for line in paragraph.splitlines() if not line.startswith("#")]
        if lines and (heading := re.fullmatch(r"\[(.+)\]", lines[0])):
            section = sections.setdefault(heading[1], Accepted())
            lines = lines[1:]
        if not lines:
            continue
        if section is None or not lines[-1].startswith(" "):
            raise ValueError(f"{path.name}: this has no section or no reason: {lines[0]}")
        for line in (line for line in lines if not line.startswith(" ")):
            if gap := UNREACHED.fullmatch(line):
                section.unreached[gap[1]] = int(gap[2])
            else:
                section.alarms[line] += 1
    return sections


def complaints(analysis: Analysis, result: Result, sections: dict[str, Accepted]) -> list[str]:
    alarms = sections[section_of(analysis)].alarms
    # Checking for wrap-around must not cut off any code.
    unreached = sections[analysis.harness].unreached
    found = [f"new alarm at {result.places[alarm]}\n    {alarm}"
             for alarm in result.alarms - alarms]
    if not result.goals:
        found.append("the harness set no goal")
    found += [f"goal {goal} is out of reach" for goal in sorted(result.goals - result.reached)]
    if analysis.only_part is None:
        found += [f"code is out of reach\n    {name}: {count} unreached"
                  for name, count in result.unreached.items() if count > unreached.get(name, 0)]
    return found


def outdated(results: dict[Analysis, Result], sections: dict[str, Accepted]) -> list[str]:
    """The listed findings that no analysis has. Each could excuse a real fault one day."""
    found = []
    for name, section in sections.items():
        own = [result for analysis, result in results.items() if section_of(analysis) == name]
        if own:
            found += [alarm for alarm, count in section.alarms.items()
                      if all(result.alarms[alarm] < count for result in own)]
            found += [f"{function}: {count} unreached"
                      for function, count in section.unreached.items()
                      if all(result.unreached.get(function, 0) == 0 for result in own)]
    return found
