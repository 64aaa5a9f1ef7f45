"""Measures the product. On Linux: xvfb-run -s "-screen 0 1600x1000x24" python tests/benchmarks/run.py [PART]."""

import importlib
import subprocess
import sys

PARTS = ("solver", "window", "study", "pressure")

if __name__ == "__main__":
    if sys.argv[1:]:
        importlib.import_module(f"{sys.argv[1]}_speed").report()
    else:
        for part in PARTS:  # each in a process of its own, so that none counts another's memory
            subprocess.run([sys.executable, __file__, part], check=True)
