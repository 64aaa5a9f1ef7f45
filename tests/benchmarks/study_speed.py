"""Whole commands, from start to exit, with the peak memory of the largest process."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

MAP = "sweep crank-published --vary crank.rocker_mm=60:160:100 --vary crank.pivot_height_mm=-100:150:100 --hold-stroke"
COMMANDS = {
    "100 × 100 skew": f"{MAP} --no-checks",
    "100 × 100 life and checks": f"{MAP} --figure life_h",
    "tolerance, 10 000": "tolerance crank",
    "tolerance, 100 000": "tolerance crank --samples 100000",
    "optimize skew": "optimize crank-published --goal skew",
    "optimize life": "optimize cam-published --goal life",
    "vibration against speed": "vibration cam",
    "die, 100 000 segments": "die text.dxf",
}
LAYOUT_FILES = ("binary.dxf", "die.cf2", "die.dds", "die.svg", "packed.pdf")
COMMANDS |= {f"the same as {name}": f"die {name}" for name in LAYOUT_FILES}
# A process of its own writes them, since a child's peak memory starts at its parent's.
LAYOUT = f"""
import math, pathlib, sys
from tests.formats.one_drawing import WRITERS
lines, arcs = [], []
for index in range(100_000):
    place = complex(2.5 * (index % 400) + 2, 2.5 * (index // 400) + 2)
    if index % 4:
        lines.append(("cut", place, place + 2 + 1j))
    else:
        arcs.append(("crease", place, 1, 0, math.pi / 2))
for name in ("text.dxf", *{LAYOUT_FILES}):
    pathlib.Path(sys.argv[1], name).write_bytes(WRITERS[name](lines, arcs))
"""


def report():
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-c", LAYOUT, folder], cwd=Path(__file__).parents[2], check=True)
        for name, line in COMMANDS.items():
            start = time.perf_counter()
            process = subprocess.Popen(
                [Path(sys.executable).with_name("diecut"), *line.split()], cwd=folder, stdout=subprocess.DEVNULL
            )
            _, process.returncode, usage = os.wait4(process.pid, 0)
            assert process.returncode == 0, line
            print(f"{name:29}{time.perf_counter() - start:.1f} s, {usage.ru_maxrss / 1024:.0f} MB")
