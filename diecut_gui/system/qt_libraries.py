"""Says in plain words what Qt lacks, before Qt would abort the program over it."""

import ctypes
import os
import re
import sys
from pathlib import Path

from mechanics import InputError
from mechanics.base.text import Text

DEBIAN_PACKAGES = (
    "libegl1 libgl1 libglib2.0-0 libfontconfig1 libdbus-1-3 libxkbcommon0 fonts-dejavu-core "
    "libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0"
)


def missing_library_error(cause: Exception) -> InputError:
    named = re.search(r"(lib[\w.+-]+): cannot open", str(cause))
    if not named:
        return InputError(Text("Qt cannot be loaded: {cause}", cause=cause))
    message = Text(
        "The window needs the system library {library}, which is not installed. On Debian or Ubuntu, run: sudo apt install {packages}",
        library=named[1],
        packages=DEBIAN_PACKAGES,
    )
    return InputError(message)


def _require_display(plugins: Path) -> None:
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if platform not in ("", "xcb") or (not platform and os.environ.get("WAYLAND_DISPLAY")):
        return
    if not os.environ.get("DISPLAY"):
        raise InputError(
            Text("There is no display to open the window on. “diecut analyze” and “diecut screenshot” need none.")
        )
    try:
        ctypes.CDLL(str(plugins / "platforms" / "libqxcb.so"))
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError as error:
        raise missing_library_error(error) from error
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # A good connection stays open: an X server resets when its last client leaves.
    if xcb.xcb_connection_has_error(connection):
        raise InputError(Text("The display {display} does not answer.", display=os.environ["DISPLAY"]))


def require_qt(*, on_screen: bool) -> None:
    """Loads Qt. Without ``on_screen``, Linux draws off screen and needs no display."""
    is_linux = sys.platform == "linux"
    if is_linux and not on_screen:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    try:
        from PySide6 import QtCore, QtWidgets  # noqa: F401
    except ImportError as error:
        raise missing_library_error(error) from error
    if is_linux and on_screen:
        _require_display(Path(QtCore.QLibraryInfo.path(QtCore.QLibraryInfo.LibraryPath.PluginsPath)))
