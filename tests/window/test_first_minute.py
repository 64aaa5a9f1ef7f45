"""The first launch and the later ones, the guide, and the name of a changed preset."""

import sys

import pytest
from PySide6.QtCore import QSettings, Qt, QUrl
from PySide6.QtWidgets import QApplication, QCheckBox, QListWidget, QListWidgetItem, QPushButton, QRadioButton

from diecut_gui import widgets
from diecut_gui.cli import main
from diecut_gui.system import qt_libraries
from diecut_gui.widgets import messages, theme
from diecut_gui.window import MainWindow, application
from mechanics import load_design, save_design
from tests.gestures import prefer_and_rebuild
from tests.support import pixels


def press(window, words):
    next(each for each in window.help.welcome.findChildren(QPushButton) if each.text() == words).click()


@pytest.fixture
def launch(qt, monkeypatch, tmp_path):
    """Runs the program, with ``act`` in place of its event loop. Returns what ``act`` does, and the notices."""
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "home"))
    monkeypatch.setattr(qt_libraries, "require_qt", lambda **_: None)
    monkeypatch.setattr(application.signal, "signal", lambda *_: None)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)

    def run(act, *words):
        seen, notices = [], []

        def session(*_):
            QApplication.processEvents()
            (window,) = (w for w in QApplication.topLevelWidgets() if isinstance(w, MainWindow) and w.isVisible())
            seen.append(act(window))
            window.close()
            window.deleteLater()
            return 0

        monkeypatch.setattr(QApplication, "exec", session)
        monkeypatch.setattr(messages, "show_problem", lambda _, text: notices.append(text))
        assert main([*words, "--language", "en"] if words else []) == 0
        return seen[0], notices

    return run


def state(window):
    return window.document.design.name, bool(window.help.welcome), window.player.playing


def test_the_first_launch_welcomes_and_later_ones_reopen_the_last_design(launch, tmp_path):
    path = tmp_path / "mine.toml"
    save_design(load_design("cam", {"cam.lift_mm": 150}), path)
    first, _ = launch(lambda window: (state(window), press(window, "Their crank"))[0])
    assert first == ("Crank press", True, True)
    second, _ = launch(lambda window: (state(window), window.files.open(path))[0])
    assert second == ("Crank press, as published", False, True)
    assert launch(lambda window: (window.document.path, window.document.design.cam.lift_mm)) == ((path, 150), [])
    path.write_text("damaged [")
    shown, (notice,) = launch(state)
    assert shown == ("Crank press", False, True) and "mine.toml" in notice


def test_the_welcome_outlives_a_change_of_theme_and_can_be_closed(qtbot, open_window):
    window = open_window("crank")
    assert window.help.welcome is None
    window.help.show_welcome()
    prefer_and_rebuild(qtbot, window, theme="dark")
    assert window.help.welcome.isVisible() and window.workbench.drawing.isVisible()
    press(window, "Close")
    assert window.help.welcome is None and window.preferences.welcomed


def test_f1_opens_the_guide_with_its_pictures_and_links(qtbot, open_window):
    window = open_window()
    qtbot.keyClick(window, Qt.Key.Key_F1)
    pages = window.help.guide.pages
    assert pages.isVisible() and pages.source().fileName() == "guide.md"
    widths = [style.toImageFormat().width() for _, style in pages._runs() if style.isImageFormat()]
    assert widths and all(100 < width < pages.width() for width in widths)
    pages.anchorClicked.emit(QUrl("verdict.md#what-is-not-assessed"))
    qtbot.waitUntil(lambda: pages.verticalScrollBar().value() > 0)
    assert pages.source().fileName() == "verdict.md"
    pages.open_page("development.md")
    links = [style.anchorHref() for _, style in pages._runs()]
    assert "speed.md" in links and not any(link.endswith(".py") for link in links)


def test_a_changed_preset_is_not_called_published(open_window, tmp_path):
    window = open_window("crank-published")
    document = window.document
    document.set_value("crank.crank_mm", 41)
    document.path = tmp_path / "saved.toml"
    assert window.files.save()
    names = window.windowTitle(), window.workbench.headline.preset.currentText(), load_design(document.path).name
    assert not any("published" in name for name in names)
    document.history.undo()
    assert "as published" in window.windowTitle()


def unticked_list():
    made = QListWidget(frameShape=QListWidget.Shape.NoFrame)
    QListWidgetItem("", made).setCheckState(Qt.CheckState.Unchecked)
    return made


@pytest.mark.parametrize("build", [QCheckBox, QRadioButton, unticked_list])
def test_an_unticked_box_is_seen_in_the_dark(qt, qtbot, build):
    theme.apply("dark")
    holder = widgets.holding(widgets.column(build(), margin=20))
    qtbot.addWidget(holder)
    lightness = pixels(holder)[..., :3].mean(axis=-1)
    assert (lightness > 90).sum() > 20 and (lightness < 50).mean() > 0.7
