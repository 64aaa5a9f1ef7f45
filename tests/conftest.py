import gc
import os
from functools import cache

# Before numpy loads: each core already has a worker, and idle threads of BLAS would spin on them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import HealthCheck, settings

from mechanics.base import conventions, text, units

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(autouse=True)
def own_home(tmp_path, monkeypatch):
    """No test reads or writes the user's preferences."""
    for name in ("XDG_CONFIG_HOME", "XDG_DATA_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    yield
    text.set_translator(str)
    units.show_inches(False)
    conventions.write_for_shop(False)


@cache
def _parser(build, modules, _presets):
    """Building it takes longer than most commands do. It changes only when a test adds a press."""
    return build(modules)


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command line; returns its exit status, output and errors."""
    from diecut_gui.cli import build_parser, main
    from mechanics import PRESETS

    monkeypatch.setattr(
        "diecut_gui.cli.build_parser", lambda modules=(): _parser(build_parser, tuple(modules), tuple(PRESETS))
    )

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def small_search(monkeypatch):
    """Half the optimiser's population, in this process, is enough where only one parameter moves."""
    from mechanics.studies.workers import Workers

    monkeypatch.setattr("mechanics.studies.search.evolution._POPULATION", 32)
    monkeypatch.setattr("diecut_gui.cli.optimize.TerminalWorkers", Workers)


def _destroy_earlier_windows(application):
    """Qt deletes a closed window only in an event loop. Until then, each change of theme would restyle it."""
    from PySide6.QtCore import QEvent
    from PySide6.QtWidgets import QMainWindow

    for widget in application.topLevelWidgets():
        if isinstance(widget, QMainWindow):
            widget.deleteLater()
    application.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    gc.freeze()  # what is left is modules and caches, which the next collection need not walk


@pytest.fixture
def qt(qapp, monkeypatch):
    """Qt as the program sets it up, in the light theme."""
    import pyqtgraph

    from diecut_gui.widgets import theme
    from diecut_gui.window.application import start_qt
    from diecut_gui.window.tidying import collecting_between_events

    # By default pyqtgraph drops a mouse move that comes within 10 ms of the last one.
    monkeypatch.setitem(pyqtgraph.CONFIG_OPTIONS, "mouseRateLimit", 0)
    _destroy_earlier_windows(qapp)
    with collecting_between_events():
        start_qt()
        conventions.write_for_shop(True)
        theme.apply("light")
        yield


@pytest.fixture
def open_window(qt, qtbot, tmp_path):
    from PySide6.QtCore import QSettings

    from diecut_gui.state.document import Document
    from diecut_gui.system.preferences import Preferences
    from diecut_gui.window import MainWindow
    from mechanics import load_design
    from tests.gestures import PATIENCE_MS, settle

    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "home"))

    def build(preset="cam", size=(1366, 768), **preferences):
        window = MainWindow(
            Document(load_design(preset)), Preferences(**{"theme": "light", "language": "en"} | preferences), size
        )
        qtbot.addWidget(window, before_close_func=lambda closing: closing.document.mark_saved(None))
        with qtbot.waitExposed(window, timeout=PATIENCE_MS):
            window.show()
        with qtbot.waitActive(window, timeout=PATIENCE_MS):
            window.activateWindow()
        settle(qtbot, window)
        return window

    return build
