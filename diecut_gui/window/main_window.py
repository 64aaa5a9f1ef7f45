"""The main window: menus around the workbench."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QHideEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from diecut_gui import widgets
from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.state.background import BackgroundWork
from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.system import language
from diecut_gui.system.preferences import Preferences
from diecut_gui.tasks import Tasks
from diecut_gui.widgets import theme
from diecut_gui.window.export_actions import ExportCommands
from diecut_gui.window.file_actions import FileCommands
from diecut_gui.window.help_actions import HelpCommands
from diecut_gui.window.keyboard import Keyboard
from diecut_gui.window.menus import Menus, MenuTargets
from diecut_gui.window.workbench import DIE, PRESS, STUDIES, Workbench, drawing_options
from mechanics.base.text import Text
from mechanics.design.naming import true_name

_REBUILDS_THE_WINDOW = ("theme", "language", "units")


def _dropped_file(event: QDropEvent) -> Path | None:
    urls = event.mimeData().urls()
    return Path(urls[0].toLocalFile()) if len(urls) == 1 and urls[0].isLocalFile() else None


class MainWindow(QMainWindow):
    def __init__(self, document: Document, preferences: Preferences, size: tuple[int, int] | None = None) -> None:
        super().__init__()
        self.document, self.preferences, self.player = document, preferences, Player(document)
        self.tasks = Tasks(document, self, lambda: self.workbench.show_view(STUDIES))
        self.files = FileCommands(self, document, preferences, self.tasks)
        self.exports = ExportCommands(self, document, self.player, preferences, lambda: self.workbench.drawing.options)
        self.help = HelpCommands(self, preferences, self.files, self.tasks, self.open_example)
        Keyboard(self)
        self.setWindowIcon(theme.icon("diecut"))
        self.setAcceptDrops(True)
        screen = self.screen().availableSize()
        self.resize(*(size or (min(1600, screen.width()), min(1000, screen.height() - 30))))
        if preferences.geometry and not size:
            self._restore_place()
        document.changed.connect(self._show_title)
        document.file_changed.connect(self._show_title)
        self._layout = document.design.die.layout
        document.history.indexChanged.connect(self._follow_import)
        document.file_changed.connect(self._note_die)
        self._build()

    def _restore_place(self) -> None:
        """Qt takes some damaged places as they are, far off the screen or of a size that cannot be painted."""
        usual = self.size()
        self.restoreGeometry(QByteArray.fromHex(self.preferences.geometry.encode()))
        desktop = self.screen().virtualGeometry()
        if not desktop.intersects(self.geometry()) or self.size().boundedTo(desktop.size()) != self.size():
            self.resize(usual)
            self.move(self.screen().availableGeometry().topLeft())

    def _build(self, view: str = PRESS) -> None:
        self.tasks.forget_view()
        theme.apply(self.preferences.theme)
        language.apply(self.preferences.language, self.preferences.units)
        self.workbench = Workbench(self.document, self.player, self.preferences, self.width(), self.height())
        self.workbench.add_view(DIE, Text("Die"), self._die_view)
        self.workbench.add_view(STUDIES, Text("Studies"), self.tasks.studies_view)
        self.workbench.view_changed.connect(self._run_player)
        self.setCentralWidget(self.workbench)
        self.workbench.headline.preset_chosen.connect(self.files.open_preset)
        self.workbench.plots.menu_opening.connect(self.exports.add_to_panel_menu)
        self.workbench.show_view(view)
        self.statusBar().setSizeGripEnabled(False)
        Menus(
            MenuTargets(
                self,
                self.workbench,
                self.document,
                self.preferences,
                self.prefer,
                self.files,
                self.exports,
                self.tasks,
                self.open_example,
                self.help,
            )
        )
        self.help.move_to(self.workbench)
        self._show_title()

    def show_view(self, name: str) -> QWidget:
        """Turns to a tab or a study, and returns the tab's view."""
        if name in self.workbench.view_titles:
            self.workbench.show_view(name)
        else:
            self.tasks.open(name)
        return self.workbench.views[self.workbench.view_name]

    def _die_view(self) -> QWidget:
        from diecut_gui.panels.die_view import DieCommands, DieView

        commands = DieCommands(
            lambda: self.tasks.open("die").open_file(), self.open_example, self.tasks.open, self._fill_patch_exports
        )
        return DieView(self.document, commands)

    def _fill_patch_exports(self, menu: QMenu) -> None:
        for key, export in EXPORTS.items():
            if export.needs_layout:
                menu.addAction(widgets.action(menu, f"{export.label}…", partial(self.exports.export, key)))

    def open_example(self) -> None:
        from mechanics.make_ready.example import example_job

        if self.files.may_leave():
            self.document.open(example_job())
            self.help.dismiss_welcome()
            self.workbench.show_view(DIE)

    def _note_die(self) -> None:
        self._layout = self.document.design.die.layout

    def _follow_import(self) -> None:
        """A new layout in the newest step of the history has been imported."""
        before, history = self._layout, self.document.history
        self._note_die()
        if self._layout not in ("", before) and history.canUndo() and not history.canRedo():
            self.help.dismiss_welcome()
            self.workbench.show_view(DIE)

    def _run_player(self) -> None:
        self.player.set_visible(self.isVisible() and self.workbench.view_name == PRESS)

    def prefer(self, name: str, value: object) -> None:
        setattr(self.preferences, name, value)
        if name in _REBUILDS_THE_WINDOW:
            self.workbench.note_layout()
            # Once the menu that asked has closed.
            QTimer.singleShot(0, self, lambda: self._build(self.workbench.view_name))
        else:
            self.workbench.drawing.set_options(drawing_options(self.preferences))

    def _show_title(self) -> None:
        document = self.document
        names = true_name(document.design) + (f" ({document.path.name})" if document.path else "")
        # Qt puts the modified mark at "[*]", and shows a doubled one as typed.
        self.setWindowTitle(f"{names.replace('[*]', '[*][*]')} [*]– Diecut")
        if document.is_modified != self.isWindowModified():  # each call is a round trip to the display
            self.setWindowModified(document.is_modified)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_file(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_file(event):
            event.acceptProposedAction()
            # Later, since a question must not hold up the other program's drag.
            QTimer.singleShot(0, self, lambda: self.files.open(path))

    def showEvent(self, event: QShowEvent) -> None:
        self._run_player()

    def hideEvent(self, event: QHideEvent) -> None:
        self.player.set_visible(False)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_leave():
            event.ignore()
            return
        self.tasks.close_all()
        for work in self.findChildren(BackgroundWork):
            work.cancel()
        self.workbench.note_layout()
        self.preferences.geometry = bytes(self.saveGeometry().toHex().data()).decode()
