"""The library compiled for a Cortex-M core, and images linked from it."""

import re
from pathlib import Path
from typing import Iterable, NamedTuple

from tools import ROOT, compile_each, portable_sources, run

# What the two flash budgets count, beside one chip.
START_CALLS = ["chrontel_open", "chrontel_set_mode"]
BUDGETED_CALLS = [*START_CALLS, "chrontel_set_control", "chrontel_get_control",
                  "chrontel_get_control_info", "chrontel_detect", "chrontel_set_power"]


class Piece(NamedTuple):
    """A function or a table in an image."""
    name: str
    address: int
    size: int
    origin: str  # A source file, or the name of a library.


class Image(NamedTuple):
    path: Path
    flash: int
    pieces: list[Piece]


def public_calls() -> list[str]:
    """Gives the portable API's functions, but for those that return printable names."""
    headers = "".join(path.read_text() for path in (ROOT / "include/chrontel").glob("*.h"))
    names = re.findall(r"^\w[^;(\n]*\b(chrontel_\w+)\(", headers, re.M)
    return sorted(name for name in names if not name.endswith("_name"))


def all_parts() -> list[int]:
    text = (ROOT / "include/chrontel/chip.h").read_text()
    return sorted(int(part) for part in re.findall(r"\bchrontel_ch(\d+);", text))


class Firmware:
    def __init__(self, core: str, folder: Path) -> None:
        self.folder = folder
        self.compiler = ["arm-none-eabi-gcc", f"-mcpu=cortex-{core}", "-mthumb", "-Os",
                         "-ffunction-sections", "-fdata-sections"]
        self.objects = compile_each([*self.compiler, "-fcallgraph-info=su", "-save-temps=obj"],
                                    portable_sources(), folder)

    def link(self, part: int, calls: Iterable[str], with_libc: bool = False) -> Image:
        """Links one chip and some calls, with no program round them."""
        path = self.folder / f"ch{part}{'-libc' if with_libc else ''}.elf"
        map_file = path.with_suffix(".map")
        # Any firmware has memcpy and memset already.
        libc = ["-lc_nano"] if with_libc else ["-Wl,--defsym=memcpy=1,--defsym=memset=1"]
        run(*self.compiler, "-nostdlib", "-Wl,--gc-sections,--entry=chrontel_open,-Ttext=0x100",
            *(f"-Wl,--require-defined={name}" for name in [f"chrontel_ch{part}", *calls]),
            f"-Wl,-Map={map_file}", *self.objects, *libc, "-lgcc", "-o", path)
        text, data = run("arm-none-eabi-size", path).splitlines()[1].split()[:2]
        return Image(path, int(text) + int(data), self._read_map(map_file))

    def _read_map(self, map_file: Path) -> list[Piece]:
        kept = map_file.read_text().split("Linker script and memory map")[1]
        pieces = []
        for name, address, size, origin in re.findall(
                r"^ \.(?:text|rodata)\.?(\S*)\s+(0x\w+)\s+(0x\w+) (\S+)$", kept, re.M):
            member = re.search(r"/(lib\w+)\.a\((.*)\.o\)", origin)
            if member:
                origin, name = member.groups()
            else:
                origin = str(Path(origin).relative_to(self.folder).with_suffix(".c"))
            if int(size, 16) > 0:
                pieces.append(Piece(name or "(unnamed)", int(address, 16), int(size, 16), origin))
        return pieces

    def device_size(self) -> int:
        source = self.folder / "device_size.c"
        source.write_text("#include <chrontel/device.h>\nstruct chrontel_device device;\n")
        run(*self.compiler, "-Iinclude", "-c", source, "-o", source.with_suffix(".o"))
        return int(run("arm-none-eabi-nm", "--print-size", source.with_suffix(".o")).split()[1], 16)

    def symbols(self) -> list[tuple[str, str]]:
        """Gives nm's (kind, name) for the portable part as a whole."""
        whole = self.folder / "whole.o"
        run(*self.compiler, "-r", "-nostdlib", *self.objects, "-o", whole)
        rows = (line.split() for line in run("arm-none-eabi-nm", whole).splitlines())
        return [(row[-2], row[-1]) for row in rows]
