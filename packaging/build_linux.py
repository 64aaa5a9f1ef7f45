"""The .deb and the portable .tar.gz."""

import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from tools import BUILD, DEB, ROOT, TARBALL, VERSION, freeze, fresh, pinned_python, require, run

_MENU_ENTRY = """\
[Desktop Entry]
Type=Application
Name=Diecut
GenericName=Die-cutting press drive workbench
GenericName[uk]=Розрахунок приводу штанцювального преса
Exec=/opt/diecut/diecut-window %f
Icon=diecut
Terminal=false
Categories=Science;Engineering;
StartupWMClass=Diecut
"""
_CONTROL = """\
Package: diecut
Version: {version}
Architecture: amd64
Maintainer: The Diecut project
Section: science
Priority: optional
Installed-Size: {size_kb}
Depends: {depends}
Description: workbench for the drive of flat-bed die-cutting presses
 Animates a cam press and a broken-crank press, and shows plate skew, forces,
 contact stress and wear as their parameters change.
"""
_LOADED_WITHOUT_LINKING = {"fonts-dejavu-core", "xkb-data", "libxcb1"}


def _dependencies(program: Path) -> list[str]:
    """The packages that own each library which the program links to and does not carry."""
    files = [path for path in program.rglob("*") if path.is_file() and (".so" in path.name or path.parent == program)]
    headers = subprocess.run(["objdump", "-p", *files], capture_output=True, text=True).stdout
    packages = set(_LOADED_WITHOUT_LINKING)
    for library in set(re.findall(r"NEEDED\s+(\S+)", headers)) - {path.name for path in files}:
        owners = subprocess.run(
            ["dpkg-query", "--search", f"*/lib/x86_64-linux-gnu/{library}"], capture_output=True, text=True
        ).stdout
        if not owners:
            sys.exit(f"No installed package has {library}. Install the Debian libraries that the README names.")
        packages.add(owners.partition(":")[0])
    return [f"libc6 (>= {platform.libc_ver()[1]})" if package == "libc6" else package for package in sorted(packages)]


def _deb(program: Path, root: Path) -> None:
    def place(path: str) -> Path:
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        return root / path

    shutil.copytree(program, place("opt/diecut"), symlinks=True)
    place("usr/bin/diecut").symlink_to("/opt/diecut/diecut")
    place("usr/share/applications/diecut.desktop").write_text(_MENU_ENTRY, encoding="utf-8")
    shutil.copy(ROOT / "resources" / "icons" / "diecut.svg", place("usr/share/icons/hicolor/scalable/apps/diecut.svg"))
    shutil.copy(program / "THIRD-PARTY-LICENCES.txt", place("usr/share/doc/diecut/copyright"))
    size_kb = sum(path.lstat().st_size for path in root.rglob("*")) // 1024
    place("DEBIAN/control").write_text(
        _CONTROL.format(version=VERSION, size_kb=size_kb, depends=", ".join(_dependencies(program)))
    )
    run(["chmod", "-R", "u+rwX,go+rX,go-w", root])
    run(["dpkg-deb", "--root-owner-group", "-Zxz", "-z3", "--build", root, DEB])


def _owned_by_root(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = "root"
    return member


def build() -> list[Path]:
    if sys.platform != "linux" or platform.machine() != "x86_64":
        sys.exit("The Linux packages are built on x86-64 Debian or Ubuntu.")
    require({"objdump": "binutils", "dpkg-deb": "dpkg"})
    os.umask(0o022)
    work = BUILD / "linux"
    program = freeze([pinned_python(work / "python")], work)
    _deb(program, fresh(work / "deb"))
    with tarfile.open(TARBALL, "w:gz", compresslevel=6) as archive:
        archive.add(program, f"diecut-{VERSION}", filter=_owned_by_root)
    return [DEB, TARBALL]
