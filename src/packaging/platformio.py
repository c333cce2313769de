# SPDX-License-Identifier: MIT
"""Run by PlatformIO, to add the backends of the project's framework to those in library.json."""

from pathlib import Path
from typing import List

from SCons.Script import DefaultEnvironment, Environment, Import

env: Environment
Import("env")

# A framework's backends, and the header without which they can't be compiled.
BACKENDS = {
    "espidf": (["esp_idf", "freertos"], "driver/i2c_master.h"),
    "picosdk": (["pico"], "hardware/i2c.h"),
    "stm32cube": (["stm32"], "stm32*_hal.h"),
}


def find_headers(pattern: str) -> List[Path]:
    folders = [Path(env.Dir(folder).abspath) for folder in env.Flatten(env.get("CPPPATH", []))]
    return [header for folder in folders for header in folder.glob(pattern)]


def add_backend(name: str, sdk_header: Path) -> None:
    root = Path(env.Dir("../..").abspath)
    own = env.Clone()
    own.Prepend(CPPPATH=[str(root / "include")])
    if name == "stm32":
        own.Append(CPPDEFINES=[("CHRONTEL_STM32_HAL_HEADER", f'\\"{sdk_header.name}\\"')])
    # As an archive, it costs nothing unless it is called.
    archive = own.BuildLibrary(f"$BUILD_DIR/chrontel_{name}", str(root / "src/backends" / name))
    DefaultEnvironment().Prepend(LIBS=[archive])


for framework in env.get("PIOFRAMEWORK", []):
    if framework in BACKENDS:
        names, needed = BACKENDS[framework]
        for found in find_headers(needed)[:1]:
            for backend in names:
                add_backend(backend, found)
