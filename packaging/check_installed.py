"""Installs what build.py made on a system without Python, uses it, and uninstalls it.

Run it with the development environment's Python. The Linux check needs root, for its chroot.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from dataclasses import replace
from pathlib import Path

import build_windows
import wine
from installed import CheckFailedError, Installed, expect
from tools import BUILD, DEB, INSTALLER, TARBALL, VERSION, ZIP, fresh, require, run, virtual_display
from walk_window import show_that_it_can_fail, walk_through_window
from walkthrough import walk_through_commands

_USER = "engineer"


def _prove(product: Installed, system: str) -> None:
    picture = BUILD / f"installed-{system}.png"
    print(f"launch to moving picture: {walk_through_window(product, picture):.2f} s; see {picture}")
    walk_through_commands(product)
    show_that_it_can_fail(product, BUILD / "broken.png")


def check_linux(scratch: Path, display: str) -> None:
    require({"debootstrap": "debootstrap"})
    if os.geteuid():
        sys.exit("The chroot needs root: run this with sudo.")
    root = scratch / "debian"
    plain = {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin", "LANG": "C.UTF-8", "DEBIAN_FRONTEND": "noninteractive"}
    run(["debootstrap", "--variant=minbase", "bookworm", root])
    shutil.copy(DEB, root / "tmp")
    for line in (
        f"useradd --create-home {_USER}",
        "apt-get update",
        f"apt-get install -y --no-install-recommends /tmp/{DEB.name}",
    ):
        run(["chroot", root, *line.split()], env=os.environ | plain)
    expect(not list(root.glob("usr/bin/python*")), "the package pulled in Python")
    entry = (root / "usr/share/applications/diecut.desktop").read_text(encoding="utf-8")
    expect((root / "usr/share/icons/hicolor/scalable/apps/diecut.svg").exists(), "the menu entry has no icon")

    # A namespace of its own, so that the mounts end with each command and the chroot can simply be deleted.
    script = f'mount -t proc proc "$0/proc" && mount -t tmpfs shm "$0/dev/shm" && exec chroot --userspec={_USER}:{_USER} "$0" env -C /home/{_USER} "$@"'
    enter, home = ["unshare", "--mount", "sh", "-c", script, str(root)], root / "home" / _USER
    product = Installed(
        console=[*enter, "diecut"],
        window=[*enter, entry.partition("Exec=")[2].split()[0]],
        environment=plain | {"HOME": f"/home/{_USER}", "DISPLAY": display},
        documents=home,
        home=home,
        resources=root / "opt/diecut/_internal/diecut_resources",
    )
    _prove(product, "linux")
    run(["chroot", root, "dpkg", "--purge", "diecut"], env=plain)
    expect(
        not (root / "opt/diecut").exists() and not (root / "usr/bin/diecut").is_symlink(),
        "files are left after removal",
    )
    expect((home / "прес.toml").exists(), "the user's design is gone")
    with tarfile.open(TARBALL) as archive:
        archive.extractall(home, filter="tar")
    replace(product, console=[*enter, f"./diecut-{VERSION}/diecut"]).run("screenshot прес.toml -o portable.png")


def _subsystem(program: Path) -> str:
    return (
        subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", program], text=True)
        .partition("\nSubsystem")[2]
        .splitlines()[0]
    )


def check_windows(scratch: Path, display: str) -> None:
    with zipfile.ZipFile(ZIP) as archive:
        archive.extractall(scratch)
    portable = scratch / "Diecut"
    expect(
        not [name for name in ("ucrtbase", "icuuc", "mscms") if list(portable.rglob(f"{name}.dll"))],
        "a stand-in got into the product",
    )
    with wine.prefix(scratch / "prefix", portable / "_internal" / "PySide6", display) as environment:

        def windows(*words: str | Path) -> str:
            output = subprocess.run(["wine", *words], env=environment, capture_output=True, text=True).stdout
            run(["wineserver", "--wait"], env=environment)  # an uninstaller goes on in a copy of itself
            return output

        def registered() -> str:
            return windows("reg", "query", r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Diecut")

        older = fresh(scratch / "older" / "_internal" / "diecut_resources") / "retired.txt"
        older.touch()
        build_windows.make_installer(scratch / "older", "0.0.1", scratch / "older.exe")
        windows(scratch / "older.exe", "/S")
        expect("0.0.1" in registered(), "the older version did not install")
        folder = next((scratch / "prefix/drive_c/users").glob("*/AppData/Local/Programs/Diecut"))
        home = folder.parents[3]
        (folder / "my design.toml").touch()
        windows(INSTALLER, "/S")
        expect(
            VERSION in registered() and not list(folder.rglob(older.name)), "the upgrade left the older version behind"
        )
        expect(list(home.rglob("Start Menu/Programs/Diecut.lnk")), "there is no Start menu entry")
        expect(
            "GUI" in _subsystem(folder / "diecut-window.exe") and "CUI" in _subsystem(folder / "diecut.exe"),
            "wrong kinds of program",
        )
        expect(
            VERSION.encode("utf-16-le") in (folder / "diecut-window.exe").read_bytes(),
            "there is no version information",
        )

        console, window = ["wine", str(folder / "diecut.exe")], ["wine", str(folder / "diecut-window.exe")]
        product = Installed(
            console, window, environment, fresh(home / "Designs"), home, folder / "_internal/diecut_resources"
        )
        _prove(product, "windows")
        run(["wineserver", "--kill"], env=environment)
        windows(folder / "uninstall.exe", "/S")
        expect(
            [path.name for path in folder.iterdir()] == ["my design.toml"],
            "the uninstaller left or took the wrong files",
        )
        expect(
            "DisplayName" not in registered() and not list(home.rglob("Diecut*.lnk")), "entries are left after removal"
        )
        replace(product, console=["wine", str(portable / "diecut.exe")]).run("screenshot прес.toml -o portable.png")


def main() -> None:
    checks = {"linux": (check_linux, DEB), "windows": (check_windows, INSTALLER)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", choices=checks)
    system = parser.parse_args().system
    check, package = checks[system]
    if not package.exists():
        sys.exit(f"{package} is missing. Make it with: python packaging/build.py {system}")
    require({"xdotool": "xdotool"})
    with tempfile.TemporaryDirectory() as scratch, virtual_display() as display:
        try:
            check(Path(scratch), display)
        except CheckFailedError as error:
            sys.exit(f"FAILED: {error}")
    print(f"ok: {package.name}")


if __name__ == "__main__":
    main()
