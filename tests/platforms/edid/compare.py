"""Usage: compare.py PRINT_TIMINGS. Asks edid-decode and the library for the same timings."""

import random
import re
import subprocess
import sys
from typing import NamedTuple

MAX_TOTAL = 4095
CVT_CASES = 1500
NORMAL, REDUCED = 0, 1


class Timing(NamedTuple):
    size: tuple[int, int, int]  # Width, height, and 1 if interlaced.
    rate: float
    clock: int
    h: list[int]
    v: list[int]
    polarities: list[int]

    def numbers(self) -> list[int]:
        """As print_timings.c gives them; none for totals that the library refuses."""
        if max(self.size[0] + sum(self.h), self.size[1] + sum(self.v)) > MAX_TOTAL:
            return []
        return [self.clock, *self.h, *self.v, *self.polarities]


class Case(NamedTuple):
    name: str
    request: tuple[int, ...]  # The size, then the rate, the clock and the blanking.
    expected: list[int]


def edid_decode(*arguments: str) -> str:
    return subprocess.run(["edid-decode", *arguments], capture_output=True, text=True,
                          check=True).stdout


def read_axis(letter: str, text: str) -> tuple[list[int], int]:
    pattern = r"#front +(-?\d+) #sync +(\d+) #back +(\d+) #pol (.)(?: #border (\d+))?"
    front, sync, back, polarity, border = re.findall(pattern.replace("#", letter), text)[0]
    extra = int(border or 0)
    return [int(front) + extra, int(sync), int(back) + extra], int(polarity == "P")


def ask(*arguments: str) -> Timing:
    text = edid_decode(*arguments)
    width, height, scan, rate, megahertz = re.findall(
        r"(\d+)x(\d+)(i?) +([\d.]+) Hz.*?([\d.]+) MHz", text)[0]
    (h, h_positive), (v, v_positive) = read_axis("H", text), read_axis("V", text)
    if scan:
        # It counts one field, and the half line of an odd frame apart. That goes behind the sync,
        # unless there would be no front porch.
        v = [2 * lines for lines in v]
        v[2 if v[0] else 0] += "+0.5" in text
    return Timing((int(width), int(height), int(scan == "i")), float(rate),
                  round(float(megahertz) * 1e6), h, v, [h_positive, v_positive])


def listed_timings() -> dict[str, Timing]:
    return {f"{kind} {code}": ask(f"--{kind}", code) for kind in ("vic", "dmt")
            for code in re.findall(r"^\w+ +(\w+):", edid_decode(f"--list-{kind}s"), re.M)}


def listed_cases(listed: dict[str, Timing]) -> list[Case]:
    """Asks for each by its rate. Of several with one size and rate, the one with the fastest clock
    has the normal blanking, and the others are asked for by their clock as well."""
    cases = []
    for name, timing in listed.items():
        rate = round(timing.rate)
        twins = [other for other in listed.values()
                 if other.size == timing.size and round(other.rate) == rate]
        if timing.clock == max(twin.clock for twin in twins):
            cases.append(Case(name, (*timing.size, 1000 * rate, 0, NORMAL), timing.numbers()))
            continue
        cases.append(Case(name, (*timing.size, 0, timing.clock, NORMAL), timing.numbers()))
        if name.startswith("dmt"):
            cases.append(Case(name, (*timing.size, 1000 * rate, 0, REDUCED), timing.numbers()))
    return cases


def cvt_cases(listed: dict[str, Timing]) -> list[Case]:
    dice = random.Random(861)
    listed_sizes = {timing.size for timing in listed.values()}
    cases: list[Case] = []
    while len(cases) < CVT_CASES:
        height = dice.randint(100, 2200)
        across, down = dice.choice([(4, 3), (16, 9), (16, 10), (5, 4), (15, 9), (0, 1), (0, 1)])
        width = height * across // down or dice.randint(120, 3000)
        size = (width, height, int(height % 2 == 0 and dice.random() < 0.2))
        rate = dice.choice([50000, 60000, 75000, 85000, 59940, dice.randint(24000, 144000)])
        blanking = dice.choice([NORMAL, NORMAL, REDUCED])
        if size in listed_sizes:
            continue
        name = f"w={width},h={height},fps={rate / 1000}{',interlaced' * size[2]}"
        timing = ask("--cvt", f"{name},rb={blanking}")
        if min(timing.h) <= 0:
            timing = ask("--cvt", f"{name},rb=1")
        cases.append(Case(f"{name},rb={blanking}", (*size, rate, 0, blanking), timing.numbers()))
    return cases


def main() -> int:
    listed = listed_timings()
    cases = listed_cases(listed) + cvt_cases(listed)
    requests = "".join(" ".join(map(str, case.request)) + "\n" for case in cases)
    answers = subprocess.run([sys.argv[1]], input=requests, capture_output=True, text=True,
                             check=True).stdout.splitlines()
    wrong = [f"{case.name}: {answer or 'refused'}, not {case.expected or 'refused'}"
             for case, answer in zip(cases, answers, strict=True)
             if list(map(int, answer.split())) != case.expected]
    if wrong or len(listed) < 200:
        print(f"{len(listed)} listed timings", *wrong, sep="\n", file=sys.stderr)
        return 1
    too_long = sum(not timing.numbers() for timing in listed.values())
    print(f"PASS: edid-decode agrees on {len(listed) - too_long} listed timings and {CVT_CASES} of "
          f"CVT; {too_long} with totals over {MAX_TOTAL} are refused")
    return 0


if __name__ == "__main__":
    sys.exit(main())
