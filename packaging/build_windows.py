"""The NSIS installer and the portable zip: on Windows with the running CPython, elsewhere under Wine."""

import os
import shutil
import sys
from pathlib import Path

import wine
from tools import BUILD, HERE, INSTALLER, VERSION, ZIP, freeze, pinned_python, require, run, virtual_display

MOST_INSTALLER_MB = 80
WORK = BUILD / "windows"


def _makensis() -> str:
    if sys.platform != "win32":
        require({"makensis": "nsis", **wine.TOOLS})
        return "makensis"
    found = shutil.which("makensis") or shutil.which(
        "makensis", path=os.environ.get("PROGRAMFILES(X86)", "") + r"\NSIS"
    )
    return found or sys.exit("Missing: makensis. Install NSIS 3, for example with: winget install NSIS.NSIS")


def make_installer(program: Path, version: str, target: Path) -> None:
    defines = {
        "VERSION": version,
        "PROGRAM": program,
        "ICON": WORK / "work" / "diecut" / "diecut.ico",
        "OUTPUT": target,
    }
    # NSIS for Windows has only the 32-bit stub, which runs on any Windows; 64-bit Wine alone needs the other.
    stub = ["-DSTUB_64"] if sys.platform != "win32" else []
    run(
        [
            _makensis(),
            "-V2",
            "-INPUTCHARSET",
            "UTF8",
            *stub,
            *(f"-D{name}={value}" for name, value in defines.items()),
            HERE / "diecut.nsi",
        ]
    )


def build() -> list[Path]:
    _makensis()
    if sys.platform == "win32":
        program = freeze([pinned_python(WORK / "python")], WORK)
    else:
        python = wine.windows_python(WORK / "python")
        with (
            virtual_display() as display,
            wine.prefix(WORK / "prefix", python.parent / "Lib/site-packages/PySide6", display) as environment,
        ):
            program = freeze(["wine", python], WORK, env=environment)
    make_installer(program, VERSION, INSTALLER)
    if INSTALLER.stat().st_size > MOST_INSTALLER_MB * 1e6:
        sys.exit(f"{INSTALLER} is over {MOST_INSTALLER_MB} MB.")
    shutil.make_archive(str(ZIP.with_suffix("")), "zip", program.parent, program.name)
    return [INSTALLER, ZIP]
