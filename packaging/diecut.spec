# The one PyInstaller recipe for Windows and Linux. build.py runs it.
import re
import sys
from pathlib import Path

HERE = Path(SPECPATH)
sys.path[:0] = [str(HERE), str(HERE.parent)]

import bundle_extras
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

WORK, WINDOWS = Path(workpath), sys.platform == "win32"
UNUSED_MODULES = [
    "tkinter", "ssl", "_ssl", "_hashlib", "readline", "sqlite3", "curses", "setuptools", "pkg_resources",
    "pyqtgraph.opengl", "pyqtgraph.examples", "pyqtgraph.jupyter", "PIL._avif", "PIL._webp", "PIL._imagingtk",
    "PIL._imagingcms", "PIL._imagingft", "PySide6.QtNetwork", "PySide6.QtDBus", "PySide6.QtQml", "PySide6.QtQuick",
]
QT_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|offscreen|windows)\.|platforminputcontexts/lib(compose|ibus)|platformthemes/libqxdg"
    r"|imageformats/(lib)?qgif"  # for the guide; Qt reads PNG without a plugin
)
UNUSED_FILES = re.compile(r"opengl32sw|Qt6(Network|Qml|Quick|Pdf|Wayland|Wl|Egl|Virtual)|/translations/(?!qtbase_uk|diecut)")
# Every desktop has the other system libraries, and its graphics drivers need its own versions of them.
CARRIED_SYSTEM_LIBRARIES = re.compile(
    r"lib(python|ffi|bz2|lzma|expat|xcb-(cursor|icccm|image|keysyms|render-util|shape|util|xkb)|xkbcommon)"
)


def is_wanted(entry):
    name, source = entry[0].replace("\\", "/"), entry[1].replace("\\", "/")
    if UNUSED_FILES.search(name) or ("PySide6" in name and "/plugins/" in name and not QT_PLUGINS.search(name)):
        return False
    if WINDOWS:  # nothing of the building system's own, least of all Wine's stand-ins
        return not re.search(r"^[a-z]:/windows/|/(ucrtbase|icuuc|mscms|api-ms-win-[^/]*)\.dll$", source.lower())
    is_system = entry[2] == "BINARY" and source.startswith(("/lib", "/usr/lib")) and "python3" not in source.rpartition("/")[0]
    return not is_system or bool(CARRIED_SYSTEM_LIBRARIES.match(name))


bundle_extras.require_pins()
analysis = Analysis(
    [str(HERE / "start_console.py"), str(HERE / "start_window.py")],
    pathex=[str(HERE.parent)],
    datas=[(str(HERE.parent / "resources"), "diecut_resources"), (str(HERE.parent / "docs"), "diecut_resources/docs")]
    + collect_data_files("mechanics", includes=["**/*.toml"])  # the presets of a press that keeps them in its folder
    + [data for name in bundle_extras.carried_packages() for data in copy_metadata(name)],
    hiddenimports=collect_submodules("diecut_gui.tasks"),
    excludes=UNUSED_MODULES,
)
binaries = [entry for entry in analysis.binaries if is_wanted(entry)]
datas = [entry for entry in analysis.datas if is_wanted(entry) and not re.search(r"dist-info.(?!METADATA)", entry[0])]
kept = {entry[0] for entry in binaries + datas}
datas = [entry for entry in datas if entry[2] != "SYMLINK" or entry[1] in kept]
bundle_extras.require_notices(entry[1] for entry in [*analysis.pure, *analysis.scripts, *binaries, *datas])
notices = bundle_extras.write_licences(WORK, [Path(entry[1]) for entry in binaries if entry[2] == "BINARY"])
datas.append((f"diecut_resources/{notices.name}", str(notices), "DATA"))
icon, archive = bundle_extras.write_icon(WORK), PYZ(analysis.pure)


def program(name, script, console):
    scripts = [entry for entry in analysis.scripts if entry[0] == script or not entry[0].startswith("start_")]
    windows_only = {"icon": str(icon), "version": bundle_extras.version_resource(name)} if WINDOWS else {}
    return EXE(archive, scripts, exclude_binaries=True, name=name, console=console, upx=False, **windows_only)


COLLECT(
    program("diecut", "start_console", True),
    program("diecut-window", "start_window", False),
    binaries,
    datas,
    name="Diecut",
    upx=False,
)
