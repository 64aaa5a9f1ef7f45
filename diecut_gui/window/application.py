"""Starts Qt, and runs the window or takes its picture."""

import gc
import signal
import sys
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QPixmapCache
from PySide6.QtWidgets import QApplication

from diecut_gui.drawing.cam import COLOURINGS
from diecut_gui.state.document import Document
from diecut_gui.system import language
from diecut_gui.system.file_kinds import kind_of
from diecut_gui.system.preferences import Preferences, load_preferences
from diecut_gui.widgets import messages, theme
from diecut_gui.window import last_design
from diecut_gui.window.main_window import MainWindow
from diecut_gui.window.recovery import Autosave, FaultReporter
from diecut_gui.window.tidying import collecting_between_events
from diecut_gui.window.workbench import PRESS
from mechanics import Design, Result, __version__


def start_qt() -> QApplication:
    running = QApplication.instance()
    application = running if isinstance(running, QApplication) else QApplication(["diecut"])
    application.setApplicationName("Diecut")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("diecut")
    if application.style().name() != "fusion":
        application.setStyle("Fusion")
    application.setFont(theme.font(12))
    QPixmapCache.setCacheLimit(32 * 1024)  # the cached axes outgrow the default on a dense screen
    return application


def run_window(document: Document | None, preferred: Mapping[str, Any], then_open: Path | None = None) -> int:
    """``then_open`` is opened once the window is up, so that what is wrong with it can be shown there.

    Without a document, the last design is opened again, and a newcomer is welcomed.
    """
    application = start_qt()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    stored, damage = load_preferences(COLOURINGS)
    preferences, notice = replace(stored, **preferred), None
    is_newcomer = document is None and not preferences.welcomed
    if document is None:
        document, notice = last_design.reopen(preferences)
    window = MainWindow(document, preferences)
    if is_newcomer:
        window.help.show_welcome()
    autosave = Autosave(document)
    autosave.failed.connect(window.statusBar().showMessage)
    reporter = FaultReporter(window, autosave)
    reporter.halted.connect(lambda: window.player.set_playing(False))
    reporter.install()

    def begin() -> None:
        if damage:
            messages.show_problem(window, str(damage))
        # An import goes into the recovered design; a design that is opened must not push the recovered one out.
        is_design = then_open is not None and kind_of(then_open) == "design"
        if is_design:
            window.files.open(then_open)
        if not autosave.offer_recovery(window) and notice:
            messages.show_problem(window, str(notice))
        if then_open and not is_design:
            window.files.open(then_open)

    window.show()
    window.player.set_playing(True)
    QTimer.singleShot(0, window, begin)
    gc.freeze()  # what start-up has loaded stays, so no collection need look at it again
    with collecting_between_events():
        status = application.exec()
    preferences.last_design = last_design.source_of(document)
    preferences.save()
    if not window.isVisible():  # the user closed it, and has answered for any unsaved work
        autosave.discard()
    return status


def _report_qt_message(_kind: QtMsgType, _context: object, message: str) -> None:
    if "propagateSizeHints" not in message:  # off screen there is no window manager to tell
        print(message, file=sys.stderr)


def start_off_screen(preferred: Mapping[str, Any]) -> Preferences:
    """For pictures and reports, which depend on the options given and not on the user's preferences."""
    if not QApplication.instance():
        qInstallMessageHandler(_report_qt_message)
    start_qt()
    preferences = replace(Preferences(theme="light", language="en"), **preferred)
    language.apply(preferences.language, preferences.units)
    return preferences


def save_screenshot(
    design: Design,
    baseline: Result | None,
    path: Path,
    angle_deg: float,
    size: tuple[int, int],
    preferred: Mapping[str, Any],
    view: str = PRESS,
) -> None:
    from diecut_gui.export.pictures import save_png

    preferences = start_off_screen(preferred)
    document = Document(design)
    document.set_baseline(baseline)
    window = MainWindow(document, preferences, size)
    window.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    window.player.hold_at(angle_deg)
    window.workbench.findings.checks.cure_search.finish()
    window.workbench.headline.die.finish()
    window.show()
    if finish := getattr(window.show_view(view), "finish", None):  # a view that works in the background
        finish()
    for _ in range(3):  # each pass lets one more level of the layout settle
        QApplication.processEvents()
    save_png(window.grab().toImage(), path)
    window.close()
