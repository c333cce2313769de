"""The analyses, and how finely Eva works in each.

None of these options assumes anything. They only say which states Eva keeps apart, so a poor choice
costs time or gives a false alarm, but never hides a true one.
"""

import re
from pathlib import Path

from eva import Analysis

INT_SIZES = (32, 16)

# What a plan, open and set_mode link. Leaving out the rest saves time, and a missing file is an
# error.
LINKED = ("base*", "bus*", "driver*", "plan_checks", "plan_fixed*", "plan_options")
PLANNER_FILES = ("plan", "plan_request")
DEVICE_FILES = ("device_bind", "device_call", "device_mode", "device_open", "device_prepare_mode")

# How many states a function may keep apart at each statement. Those named here also return their
# zero and their other results as separate states.
STATES_OF_A_STEP = 24
PLANNER_STATES = {
    "chrontel_crystal_is_usable": 4,
    "chrontel_has_totals": 4,
    "chrontel_is_monitor": 4,
    "chrontel_is_sdtv": 4,
    "chrontel_plan": 5,
    "resolve": 20,
    # These have a loop that has to be unrolled.
    "chrontel_ch7026_plan_clocks": 60,
    "chrontel_check_path_options": 100,
    "chrontel_choose_fixed_mode": 100,
    "chrontel_halvings": 40,
    "chrontel_run_planner": 200,
    "run_steps": 40,
}
DEVICE_STATES = {
    "chrontel_begin": 4,
    "chrontel_bind": 12,
    "chrontel_check_bus": 12,
    "chrontel_open": 8,
    "chrontel_prepare_mode": 8,
    "chrontel_set_mode": 4,
    "chrontel_stage": 200,
    "chrontel_run_planner": 200,
    "open_with": 4,
    "take_controls": 40,
}
PLAYER_STATES = {
    "chrontel_play": 16,
    "has_header": 8,
    "is_usable": 12,
    "transfer": 2,
    "write_values": 400,
}

# These subtract one variable from another that they have compared it with.
RELATIONAL = ("chrontel_approximate", "chrontel_distance", "chrontel_divide", "cost_of",
              "set_total", "take_pulse")


def sources_with(tree: Path, core_files: tuple[str, ...]) -> tuple[str, ...]:
    patterns = [f"src/core/{name}.c" for name in (*LINKED, *core_files)]
    patterns += ["src/chips/*/*.c", "tests/proofs/any.c", "tests/proofs/parts.c"]
    return tuple(sorted(str(file.relative_to(tree))
                        for pattern in patterns for file in tree.glob(pattern)))


def planning_steps(tree: Path, sources: tuple[str, ...]) -> dict[str, int]:
    """What a function has checked holds only if it did not refuse, so each such one is split."""
    code = "".join((tree / file).read_text() for file in sources)
    names = re.findall(r"^(?:static )?chrontel_refusal\s+(\w+)\(", code, re.MULTILINE)
    # Frama-C numbers the static functions that share a name, from the second on.
    names += [f"{name}_{index}" for name in set(names) for index in range(names.count(name) - 1)]
    return dict.fromkeys(names, STATES_OF_A_STEP)


def keep_apart(states: dict[str, int]) -> tuple[str, ...]:
    return (
        "-eva-slevel-function=" + ",".join(f"{name}:{count}" for name, count in states.items()),
        "-eva-split-return-function=" + ",".join(f"{name}:0" for name in states),
    )


def planner(tree: Path, int_bits: int, checks_wrap_around: bool = False) -> Analysis:
    sources = sources_with(tree, PLANNER_FILES)
    options = (
        *keep_apart(planning_steps(tree, sources) | PLANNER_STATES),
        "-eva-auto-loop-unroll=128",
        # A refusal and a scale each pack two numbers into a byte, which an interval would blur.
        "-eva-ilevel=256",
        "-eva-slevel-merge-after-loop=chrontel_choose_fixed_mode",
        "-eva-subdivide-non-linear-function=complete_broadcast_timing:40",
        "-eva-domains-function=" + ",".join(f"octagon:{name}" for name in RELATIONAL),
    )
    return Analysis("planner", int_bits, checks_wrap_around, sources, options)


def device(tree: Path, int_bits: int) -> Analysis:
    options = (*keep_apart(DEVICE_STATES), "-eva-auto-loop-unroll=4",
               "-eva-domains-function=octagon:send_batch")
    return Analysis("device", int_bits, False, sources_with(tree, DEVICE_FILES), options)


def player(int_bits: int) -> Analysis:
    options = (*keep_apart(PLAYER_STATES), "-eva-auto-loop-unroll=40",
               "-eva-domains-function=octagon:write_values")
    return Analysis("player", int_bits, False, ("tests/proofs/any.c",), options)


def every_analysis(tree: Path) -> list[Analysis]:
    """The longest come first, so that the cores finish together."""
    return [
        *(device(tree, bits) for bits in INT_SIZES),
        *(planner(tree, bits, wraps) for wraps in (False, True) for bits in INT_SIZES),
        *(player(bits) for bits in INT_SIZES),
    ]
