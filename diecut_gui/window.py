"""The main window: menus around the workbench."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QByteArray
from PySide6.QtGui import QActionGroup, QCloseEvent, QHideEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QMenu

from diecut_gui import theme, widgets
from diecut_gui.document import Document
from diecut_gui.drawing.cam import COLOURINGS
from diecut_gui.player import Player
from diecut_gui.preferences import Preferences
from diecut_gui.tasks import Tasks
from diecut_gui.workbench import Workbench, drawing_options
from mechanics import load_design
from mechanics.text import Text, tr


class MainWindow(QMainWindow):
    def __init__(self, document: Document, preferences: Preferences, size: tuple[int, int] | None = None) -> None:
        super().__init__()
        self.document, self.preferences, self.player = document, preferences, Player(document)
        self.setWindowIcon(theme.icon("diecut"))
        self.setWindowTitle("Diecut")
        screen = self.screen().availableSize()
        self.resize(*(size or (min(1600, screen.width()), min(1000, screen.height() - 30))))
        if preferences.geometry and not size:
            self.restoreGeometry(QByteArray.fromHex(preferences.geometry.encode()))
        self.tasks = Tasks(document, self)
        self._build()

    def _build(self) -> None:
        theme.apply(self.preferences.theme)
        self.workbench = Workbench(self.document, self.player, self.preferences, self.width(), self.height())
        self.setCentralWidget(self.workbench)
        self.workbench.headline.preset_chosen.connect(self._open_preset)
        self.workbench.drawing.setFocus()
        self.statusBar().setSizeGripEnabled(False)
        self.menuBar().clear()
        view = self._menu(tr("&View"))
        view.addActions(self.workbench.transport.commands)
        view.addSeparator()
        self._choices(
            view,
            tr("Colour the cam by"),
            "colouring",
            {key: each.label for key, each in COLOURINGS.items()},
            self._redraw,
        )
        themes = {"system": Text("As the system"), "light": Text("Light"), "dark": Text("Dark")}
        self._choices(view, tr("Theme"), "theme", themes, self.rebuild)
        for name, title in (("design", tr("&Design")), ("shop", tr("&Shop")), ("help", tr("&Help"))):
            self.tasks.fill(self._menu(title), name)

    def _menu(self, title: str) -> QMenu:
        menu = QMenu(title, self.workbench)
        self.menuBar().addMenu(menu)
        return menu

    def _choices(
        self, menu: QMenu, title: str, name: str, choices: Mapping[str, Text], then: Callable[[], None]
    ) -> None:
        def choose(value: str) -> None:
            setattr(self.preferences, name, value)
            then()

        submenu = menu.addMenu(title)
        group = QActionGroup(submenu)
        for value, text in choices.items():
            entry = group.addAction(widgets.action(submenu, str(text), partial(choose, value)))
            entry.setCheckable(True)
            entry.setChecked(getattr(self.preferences, name) == value)
        submenu.addActions(group.actions())

    def _redraw(self) -> None:
        self.workbench.drawing.set_options(drawing_options(self.preferences))

    def rebuild(self) -> None:
        self.workbench.note_layout()
        self._build()

    def _open_preset(self, name: str) -> None:
        self.document.open(load_design(name))

    def showEvent(self, event: QShowEvent) -> None:
        self.player.set_visible(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self.player.set_visible(False)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.workbench.note_layout()
        self.preferences.geometry = bytes(self.saveGeometry().toHex().data()).decode()
