"""The flash that a start-up script and its player take on a Cortex-M core."""

from pathlib import Path

from tools import portable_sources, run, sources

# The requests of requests.c, as options of chrontelctl.
OPTIONS = {
    7003: ["--mode", "640x480"],
    7206: ["--mode", "720x480i"],
    7017: ["--mode", "640x480"],
    7024: ["--xtal", "26MHz", "--format", "rgb666",
           "--modeline", "26.6 640 719 721 801 480 532 534 554"],
    7026: ["--xtal", "12MHz", "--format", "rgb565",
           "--modeline", "10 640 650 660 670 480 490 500 510"],
}


def script_flash(part: int, folder: Path, core: str = "m4") -> int:
    """Gives the bytes of an image that holds the player and one chip's script, and nothing else.

    The first call builds chrontelctl in `folder`, and later ones use that.
    """
    tool = folder / "chrontelctl"
    if not tool.exists():
        folder.mkdir(parents=True, exist_ok=True)
        run("gcc", "-std=c99", "-Iinclude", "-Iexamples/chrontelctl", *portable_sources(),
            *sources("src/backends/linux/*.c", "src/backends/sim/*.c", "src/backends/trace/*.c",
                     "examples/chrontelctl/**/*.c"), "-o", tool)
    source = folder / f"ch{part}_script.c"
    image = source.with_suffix(".elf")
    run(tool, "plan", "--chip", f"ch{part}", "--standard", "ntsc", *OPTIONS[part],
        "--emit", "script", source)
    # With no library at all, so that the player can't lean on one unseen.
    run("arm-none-eabi-gcc", f"-mcpu=cortex-{core}", "-mthumb", "-Os", "-std=c99", "-Iinclude",
        "-ffunction-sections", "-fdata-sections", "-nostdlib",
        f"-Wl,--gc-sections,--entry=chrontel_play,--require-defined=ch{part}_script",
        "src/core/script.c", source, "-o", image)
    text, data = run("arm-none-eabi-size", image).splitlines()[1].split()[:2]
    return int(text) + int(data)
