"""Starts Qt, and runs the window or takes its picture."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import Qt, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QPixmapCache
from PySide6.QtWidgets import QApplication

from diecut_gui import theme
from diecut_gui.document import Document
from diecut_gui.pictures import save_png
from diecut_gui.preferences import Preferences
from diecut_gui.window import MainWindow
from mechanics import Design, __version__


def start_qt() -> QApplication:
    running = QApplication.instance()
    application = running if isinstance(running, QApplication) else QApplication(["diecut"])
    application.setApplicationName("Diecut")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("diecut")
    application.setStyle("Fusion")
    application.setFont(theme.font(12))
    QPixmapCache.setCacheLimit(32 * 1024)  # the cached axes outgrow the default on a dense screen
    return application


def run_window(design: Design) -> int:
    application = start_qt()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    preferences = Preferences.load()
    window = MainWindow(Document(design), preferences)
    window.show()
    window.player.set_playing(True)
    status = application.exec()
    preferences.save()
    return status


def _report_qt_message(_kind: QtMsgType, _context: object, message: str) -> None:
    if "propagateSizeHints" not in message:  # off screen there is no window manager to tell
        print(message, file=sys.stderr)


def save_screenshot(design: Design, path: Path, angle_deg: float, size: tuple[int, int], theme_name: str) -> None:
    application = start_qt()
    qInstallMessageHandler(_report_qt_message)
    window = MainWindow(Document(design), Preferences(theme=theme_name), size)
    window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    window.player.hold_at(angle_deg)
    window.show()
    for _ in range(3):  # each pass lets one more level of the layout settle
        application.processEvents()
    save_png(window.grab().toImage(), path)
