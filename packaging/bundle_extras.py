"""What the PyInstaller recipe adds to the program: licences, icon and version. It runs in the building Python."""

import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from mechanics.version import __version__

HERE = Path(__file__).resolve().parent
NOTICES = "THIRD-PARTY-LICENCES.txt"
_QT_LICENCES = ("LGPL-3", "GPL-3", "ICU")
_STARTERS = ("pyinstaller", "pyinstaller-hooks-contrib")  # they put the code that starts the program into it
_QT_NOTICE = """\
Copyright (C) The Qt Company Ltd. and other contributors.

Qt, PySide6 and Shiboken are used under the GNU Lesser General Public License, version 3, whose text and that of the
GNU General Public License follow. They are unmodified shared libraries in _internal/PySide6 and _internal/shiboken6,
and you may replace them with your own builds of a compatible version. Their source, with the notices of the
third-party code inside Qt, is published by The Qt Company at https://code.qt.io for the version named here.

On Linux, Qt brings the ICU libraries (libicu*). Their licence, as published with ICU 73.2, is in the section "ICU".
Copyright (C) 2016 and later: Unicode, Inc. and others. License & terms of use: http://www.unicode.org/copyright.html"""


def carried_packages() -> list[str]:
    lines = (HERE / "requirements.txt").read_text(encoding="utf-8").splitlines()
    return [line.partition("==")[0] for line in lines if "==" in line]


def licensed_packages() -> list[str]:
    """Those that bring their own licence text, which Qt's do not."""
    return [name for name in carried_packages() if not name.startswith(("PySide6", "shiboken6"))]


def require_pins() -> None:
    """Stops unless all that Diecut needs is pinned. Most libraries load on demand, so the program would start without."""
    project = tomllib.loads((HERE.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pinned = {canonicalize_name(name): metadata.distribution(name) for name in carried_packages()}
    lines = project["dependencies"] + [line for package in pinned.values() for line in package.requires or ()]
    for needed in map(Requirement, lines):
        if not needed.marker or needed.marker.evaluate({"extra": ""}):
            package = pinned.get(canonicalize_name(needed.name))
            if not package or package.version not in needed.specifier:
                sys.exit(f"packaging/requirements.txt does not satisfy {needed}")


def require_notices(sources: Iterable[str]) -> None:
    """Stops if one of these files comes from a package that the notices leave out, such as a tool of the build."""
    noticed, carried = set(map(canonicalize_name, [*carried_packages(), *_STARTERS])), set(map(Path, sources))
    for package in metadata.distributions():
        files = (Path(str(file.locate())) for file in package.files or ())
        if canonicalize_name(package.name) not in noticed and not carried.isdisjoint(files):
            sys.exit(f"{package.name} got into the program; pin it in requirements.txt, or exclude it in diecut.spec")


def _package_licences(name: str) -> Iterator[tuple[str, str]]:
    package = metadata.distribution(name)
    files = [
        file
        for file in package.files or ()
        if ".dist-info" in str(file) and file.name.upper().startswith(("LICEN", "COPYING"))
    ]
    if not files:
        sys.exit(f"{name} brings no licence text; add one to packaging/licences and to bundle_extras.py")
    for file in files:
        yield (
            f"{name} {package.version}: {file.name}",
            Path(str(file.locate())).read_text(encoding="utf-8", errors="replace"),
        )


def _system_licences(libraries: list[Path]) -> Iterator[tuple[str, str]]:
    if shutil.which("dpkg-query"):
        patterns = [f"*/{library.name}" for library in libraries if str(library).startswith(("/lib", "/usr/lib"))]
        found = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True).stdout
        for package in sorted({line.partition(":")[0] for line in found.splitlines()}):
            yield package, Path("/usr/share/doc", package, "copyright").read_text(encoding="utf-8")


def write_licences(folder: Path, libraries: list[Path]) -> Path:
    python = next(
        path
        for path in (Path(sys.base_prefix, "LICENSE.txt"), Path(shutil.__file__).with_name("LICENSE.txt"))
        if path.exists()
    )
    parts = [(f"Qt and PySide6 {metadata.version('PySide6_Essentials')}", _QT_NOTICE)]
    parts += [(name, (HERE / "licences" / f"{name}.txt").read_text(encoding="utf-8")) for name in _QT_LICENCES]
    parts.append((f"Python {sys.version.split()[0]}", python.read_text(encoding="utf-8")))
    for name in [*licensed_packages(), *_STARTERS]:
        parts += _package_licences(name)
    parts += _system_licences(libraries)
    target = folder / NOTICES
    target.write_text(
        "".join(f"{'=' * 79}\n{title}\n{'=' * 79}\n\n{text}\n\n" for title, text in parts), encoding="utf-8"
    )
    return target


def write_icon(folder: Path) -> Path:
    from PIL import Image
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image = QImage(256, 256, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(HERE.parent / "resources" / "icons" / "diecut.svg")).render(painter)
    Image.frombytes("RGBA", (256, 256), bytes(image.constBits())).save(folder / "diecut.ico")
    return folder / "diecut.ico"


def version_resource(program: str) -> Any:
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*(int(part) for part in __version__.split(".")), 0)
    texts = {
        "ProductName": "Diecut",
        "FileDescription": "Diecut",
        "ProductVersion": __version__,
        "FileVersion": __version__,
        "OriginalFilename": f"{program}.exe",
    }
    table = info.StringTable("040904B0", [info.StringStruct(*pair) for pair in texts.items()])
    language = info.VarFileInfo([info.VarStruct("Translation", [0x409, 1200])])
    return info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), [info.StringFileInfo([table]), language])
