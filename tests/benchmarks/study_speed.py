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
    "die, 100 000 segments": "die layout.dxf",
}
LAYOUT = """
import ezdxf
document = ezdxf.new(units=4)
space = document.modelspace()
for index in range(100_000):
    x, y = 2.5 * (index % 400), 2.5 * (index // 400)
    if index % 4:
        space.add_line((x, y), (x + 2, y + 1), dxfattribs={"layer": "CUT"})
    else:
        space.add_arc((x, y), 1, 0, 90, dxfattribs={"layer": "CREASE"})
document.saveas("layout.dxf")
"""


def report():
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-c", LAYOUT], cwd=folder, check=True)
        for name, line in COMMANDS.items():
            start = time.perf_counter()
            process = subprocess.Popen(
                [Path(sys.executable).with_name("diecut"), *line.split()], cwd=folder, stdout=subprocess.DEVNULL
            )
            _, process.returncode, usage = os.wait4(process.pid, 0)
            assert process.returncode == 0, line
            print(f"{name:29}{time.perf_counter() - start:.1f} s, {usage.ru_maxrss / 1024:.0f} MB")
