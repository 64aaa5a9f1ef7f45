"""Installs the committed project from a wheel and from a git URL, and runs each outside the checkout."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tools import ROOT, missing_from_guide

PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")


def check(requirement: str, folder: Path) -> None:
    subprocess.run([*PIP, "install", "--no-deps", "--target", str(folder), requirement], check=True)

    def run(*words: str) -> str:
        environment = os.environ | {"PYTHONPATH": str(folder)}
        return subprocess.check_output([sys.executable, *words], cwd=folder / "bin", env=environment, text=True)

    resources = Path(run("-c", "from mechanics.base.resources import resource_path; print(resource_path())").strip())
    if not resources.is_relative_to(folder):
        sys.exit(f"{requirement} reads its resources from {resources}")
    if abs(json.loads(run("diecut", "analyze", "crank-published", "--json"))["figures"]["max_skew_mm"] - 3.17) > 0.005:
        sys.exit(f"{requirement} gives a wrong skew")
    docs = Path(run("-c", "from diecut_gui.system.home import docs_folder; print(docs_folder())").strip())
    if missing := missing_from_guide(docs):
        sys.exit(f"{requirement} lacks {missing} in {docs}")
    run("diecut", "pressure", "example-job")  # a missing example stops it
    run("diecut", "screenshot", "cam", "-o", "window.png")  # a missing icon stops it
    print(f"ok: {requirement}")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        subprocess.run([*PIP, "wheel", "--no-deps", "--wheel-dir", scratch, str(ROOT)], check=True)
        check(str(next(Path(scratch).glob("*.whl"))), Path(scratch).resolve() / "from-wheel")
        check(f"git+{ROOT.as_uri()}", Path(scratch).resolve() / "from-git")


if __name__ == "__main__":
    main()
