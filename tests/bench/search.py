"""The instructions that chrontel_search_timing() takes on the host, with 64 dividers."""

import re
from pathlib import Path

from host import Sample
from tools import Failure, compile_each, portable_sources, run, sources


def measure_search(folder: Path) -> dict[int, Sample]:
    """Gives, for each part, the worst search of the sweep in tests/bench/search/sweep.c.

    It takes over the objects that host.measure() has left in the same folder."""
    files = portable_sources() + sources("tests/bench/requests.c", "tests/bench/search/*.c",
                                         "src/backends/sim/*.c")
    program = folder / "search"
    profile = folder / "search.out"
    objects = {source: folder / source.with_suffix(".o") for source in files}
    compile_each(["gcc", "-O2", "-g"], (s for s in files if not objects[s].exists()), folder)
    run("gcc", "-static", *objects.values(), "-o", program)
    output = run("valgrind", "--quiet", "--tool=callgrind",
                 "--toggle-collect=chrontel_search_timing", "--combine-dumps=yes",
                 f"--callgrind-out-file={profile}", program)

    dumps = re.findall(r"Trigger: Client.*?^summary: (\d+)", profile.read_text(), re.M | re.S)
    lines = [line.split(" ", 1) for line in output.splitlines()]
    if "0" in dumps or len(dumps) != len(lines):
        raise Failure("callgrind did not count every search")

    largest: dict[int, Sample] = {}
    for count, (part, request) in zip(dumps, lines):
        sample = Sample(int(count), request)
        largest[int(part)] = max(sample, largest.get(int(part), sample))
    return largest
