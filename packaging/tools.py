"""Paths and helpers that the building and checking scripts share. They need only the standard library."""

import re
import runpy
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
VERSION: str = runpy.run_path(str(ROOT / "mechanics" / "version.py"))["__version__"]
DEB, TARBALL = DIST / f"diecut_{VERSION}_amd64.deb", DIST / f"diecut-{VERSION}-linux-x86_64.tar.gz"
INSTALLER, ZIP = DIST / f"diecut-{VERSION}-setup.exe", DIST / f"diecut-{VERSION}-windows-portable.zip"
PINNED = (
    "--quiet",
    "--no-deps",
    "--only-binary=:all:",
    "-r",
    HERE / "requirements.txt",
    "-r",
    HERE / "requirements-build.txt",
)
Words = Sequence[str | Path]


def require(packages_by_tool: dict[str, str]) -> None:
    """Stops, naming each missing tool and the Debian package that has it."""
    missing = {tool: package for tool, package in packages_by_tool.items() if not shutil.which(tool)}
    if missing:
        sys.exit(
            f"Missing: {', '.join(missing)}. Install with: sudo apt install {' '.join(dict.fromkeys(missing.values()))}"
        )


def run(words: Words, **options: Any) -> None:
    """Quiet unless it fails. Pipes also suit Python under Wine, which cannot start with its output in a file."""
    done = subprocess.run(
        words, **{"input": "", **options}, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    )
    if done.returncode:
        sys.exit(f"{done.stdout[-4000:]}\nFailed with status {done.returncode}: {' '.join(map(str, words))}")


def fresh(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    return folder


def missing_from_guide(docs: Path) -> list[str]:
    """The first page, and the pages and pictures that any page names, which an installed docs folder lacks."""
    pages = "".join(page.read_text(encoding="utf-8") for page in docs.glob("*.md"))
    named = {"guide.md", *re.findall(r"\]\(([\w-]+\.md)[#)]", pages), *re.findall(r"!\[[^]]*\]\(([^)]+)\)", pages)}
    return sorted(name for name in named if not (docs / name).is_file())


def pinned_python(folder: Path) -> Path:
    """A Python of this system with exactly the pinned packages."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("The build needs Python 3.11 or later.")
    if subprocess.run([sys.executable, "-m", "venv", "--clear", folder]).returncode:
        sys.exit("Python's venv module is missing. On Debian: sudo apt install python3-venv")
    python = folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    run([python, "-m", "pip", "install", *PINNED])
    return python


def freeze(python: Words, work: Path, **options: Any) -> Path:
    """Runs the recipe, and returns the folder that holds the program."""
    fresh(work / "frozen")
    folders = ("--distpath", (work / "frozen").relative_to(ROOT), "--workpath", (work / "work").relative_to(ROOT))
    run(
        [*python, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *folders, "packaging/diecut.spec"],
        cwd=ROOT,
        **options,
    )
    program = work / "frozen" / "Diecut"
    shutil.copy(program / "_internal" / "diecut_resources" / "THIRD-PARTY-LICENCES.txt", program)
    DIST.mkdir(exist_ok=True)
    return program


@contextmanager
def virtual_display() -> Iterator[str]:
    """A screen of our own, by its name."""
    require({"Xvfb": "xvfb"})
    words = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            yield f":{server.stdout.readline().strip()}"
        finally:
            server.terminate()
