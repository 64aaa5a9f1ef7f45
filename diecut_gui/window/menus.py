"""The menu bar."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from diecut_gui import widgets
from diecut_gui.drawing.cam import COLOURINGS
from diecut_gui.state.document import Document
from diecut_gui.system.language import LANGUAGES
from diecut_gui.system.preferences import Preferences
from diecut_gui.tasks import Tasks
from diecut_gui.widgets import theme
from diecut_gui.window.export_actions import ExportCommands
from diecut_gui.window.file_actions import FileCommands
from diecut_gui.window.help_actions import HelpCommands
from diecut_gui.window.workbench import Workbench
from mechanics.base.text import Text, tr


@dataclass(frozen=True)
class MenuTargets:
    """What the menus act on."""

    window: QMainWindow
    workbench: Workbench
    document: Document
    preferences: Preferences
    prefer: Callable[[str, object], None]  # changes one preference
    files: FileCommands
    exports: ExportCommands
    tasks: Tasks
    open_example: Callable[[], None]
    help: HelpCommands


class Menus:
    """They belong to the workbench, and go with it when the language or the theme changes."""

    def __init__(self, targets: MenuTargets) -> None:
        self._targets = targets
        targets.window.menuBar().clear()
        self._file(self._menu(tr("&File")))
        self._edit(self._menu(tr("&Edit")))
        self._view(self._menu(tr("&View")))
        self._compare(self._menu(tr("&Compare")))
        for name, title in (("design", tr("&Design")), ("shop", tr("&Shop"))):
            targets.tasks.fill(self._menu(title), name)
        self._help(self._menu(tr("&Help")))

    def _menu(self, title: str) -> QMenu:
        menu = QMenu(title, self._targets.workbench)
        self._targets.window.menuBar().addMenu(menu)
        return menu

    def _add(self, menu: QMenu, text: str, run: Callable[[], object], shortcut: str = "") -> None:
        menu.addAction(widgets.action(menu, text, run, shortcut))

    def _filled_on_opening(self, menu: QMenu, title: str, fill: Callable[[QMenu], None]) -> None:
        submenu = menu.addMenu(title)
        submenu.aboutToShow.connect(partial(fill, submenu))

    def _choices(self, menu: QMenu, title: str, name: str, choices: Mapping[str, Text | str]) -> None:
        submenu = menu.addMenu(title)
        group = QActionGroup(submenu)
        for value, text in choices.items():
            entry = group.addAction(widgets.action(submenu, str(text), partial(self._targets.prefer, name, value)))
            entry.setCheckable(True)
            entry.setChecked(getattr(self._targets.preferences, name) == value)
        submenu.addActions(group.actions())

    def _file(self, menu: QMenu) -> None:
        files, exports = self._targets.files, self._targets.exports
        self._add(menu, tr("&Open…"), files.open, "Ctrl+O")
        self._filled_on_opening(menu, tr("Open &recent"), files.fill_recent)
        self._add(menu, tr("Open the example job"), self._targets.open_example)
        self._add(menu, tr("&Save"), files.save, "Ctrl+S")
        self._add(menu, tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
        self._add(menu, tr("&Name the design…"), files.rename, "F2")
        menu.addSeparator()
        self._add(menu, tr("Re&port (PDF)…"), partial(exports.export, "pdf"), "Ctrl+P")
        self._filled_on_opening(menu, tr("&Export"), exports.fill)
        numbers = {
            "system": Text("As the system"),
            "point": Text("Decimal point and commas"),
            "comma": Text("Decimal comma and semicolons"),
        }
        self._choices(menu, tr("Numbers in CSV"), "csv", numbers)
        menu.addSeparator()
        self._add(menu, tr("&Quit"), self._targets.window.close, "Ctrl+Q")

    def _edit(self, menu: QMenu) -> None:
        document = self._targets.document
        undo = document.history.createUndoAction(menu, tr("&Undo"))
        redo = document.history.createRedoAction(menu, tr("&Redo"))
        undo.setShortcuts(QKeySequence.StandardKey.Undo)
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        menu.addActions([undo, redo])
        reset = widgets.action(menu, tr("Reset e&verything"), lambda: document.adopt(document.origin, Text("Reset")))
        reset.setIcon(theme.icon("reset"))
        menu.addAction(reset)
        menu.addSeparator()
        self._add(menu, tr("&Find a parameter"), self._targets.workbench.parameters.start_search, "Ctrl+F")
        self._add(menu, tr("&Copy the drawing"), self._targets.exports.copy, "Ctrl+Shift+C")

    def _view(self, menu: QMenu) -> None:
        targets = self._targets
        for number, (name, title) in enumerate(targets.workbench.view_titles.items(), 1):
            self._add(menu, title, partial(targets.workbench.show_view, name), f"Ctrl+{number}")
        menu.addSeparator()
        menu.addActions(targets.workbench.viewpoints.commands)
        menu.addSeparator()
        menu.addActions(targets.workbench.transport.commands)
        menu.addSeparator()
        forces = widgets.action(
            menu, tr("Force arrows"), lambda: targets.prefer("forces", not targets.preferences.forces)
        )
        forces.setCheckable(True)
        forces.setChecked(targets.preferences.forces)
        menu.addAction(forces)
        self._choices(menu, tr("Colour the cam by"), "colouring", {key: each.label for key, each in COLOURINGS.items()})
        menu.addSeparator()
        self._choices(
            menu, tr("Theme"), "theme", {"system": Text("As the system"), "light": Text("Light"), "dark": Text("Dark")}
        )
        self._choices(menu, tr("Units"), "units", {"metric": Text("Metric"), "inch": Text("Inch")})
        self._choices(menu, "Language / Мова", "language", {"system": Text("As the system"), **LANGUAGES})

    def _help(self, menu: QMenu) -> None:
        self._add(menu, tr("User guide"), self._targets.help.show_guide, "F1")
        self._add(menu, tr("Ways to start"), self._targets.help.show_welcome)
        menu.addSeparator()
        self._targets.tasks.fill(menu, "help")

    def _compare(self, menu: QMenu) -> None:
        targets = self._targets
        self._add(menu, tr("&Pin this design as the baseline"), targets.files.pin_baseline, "Ctrl+B")
        self._add(menu, tr("&Open a baseline…"), targets.files.open_baseline)
        self._add(menu, tr("&Remove the baseline"), partial(targets.document.set_baseline, None), "Ctrl+Shift+B")
