"""The main window: menus around the workbench."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QHideEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow

from diecut_gui.state.document import Document
from diecut_gui.state.player import Player
from diecut_gui.system import language
from diecut_gui.system.preferences import Preferences
from diecut_gui.tasks import Tasks
from diecut_gui.widgets import theme
from diecut_gui.window.export_actions import ExportCommands
from diecut_gui.window.file_actions import FileCommands
from diecut_gui.window.menus import Menus, MenuTargets
from diecut_gui.window.workbench import Workbench, drawing_options

_REBUILDS_THE_WINDOW = ("theme", "language", "units")


def _dropped_file(event: QDropEvent) -> Path | None:
    urls = event.mimeData().urls()
    return Path(urls[0].toLocalFile()) if len(urls) == 1 and urls[0].isLocalFile() else None


class MainWindow(QMainWindow):
    def __init__(self, document: Document, preferences: Preferences, size: tuple[int, int] | None = None) -> None:
        super().__init__()
        self.document, self.preferences, self.player = document, preferences, Player(document)
        self.tasks = Tasks(document, self)
        self.files = FileCommands(self, document, preferences, self.tasks)
        self.exports = ExportCommands(self, document, self.player, preferences)
        self.setWindowIcon(theme.icon("diecut"))
        self.setAcceptDrops(True)
        screen = self.screen().availableSize()
        self.resize(*(size or (min(1600, screen.width()), min(1000, screen.height() - 30))))
        if preferences.geometry and not size:
            self.restoreGeometry(QByteArray.fromHex(preferences.geometry.encode()))
        document.changed.connect(self._show_title)
        document.file_changed.connect(self._show_title)
        self._build()

    def _build(self) -> None:
        theme.apply(self.preferences.theme)
        language.apply(self.preferences.language, self.preferences.units)
        self.workbench = Workbench(self.document, self.player, self.preferences, self.width(), self.height())
        self.setCentralWidget(self.workbench)
        self.workbench.headline.preset_chosen.connect(self.files.open_preset)
        self.workbench.plots.menu_opening.connect(self.exports.add_to_panel_menu)
        self.workbench.drawing.setFocus()
        self.statusBar().setSizeGripEnabled(False)
        Menus(
            MenuTargets(
                self, self.workbench, self.document, self.preferences, self.prefer, self.files, self.exports, self.tasks
            )
        )
        self._show_title()

    def prefer(self, name: str, value: object) -> None:
        setattr(self.preferences, name, value)
        if name in _REBUILDS_THE_WINDOW:
            self.tasks.close_all()
            self.workbench.note_layout()
            QTimer.singleShot(0, self, self._build)  # once the menu that asked has closed
        else:
            self.workbench.drawing.set_options(drawing_options(self.preferences))

    def _show_title(self) -> None:
        document = self.document
        names = document.design.name + (f" ({document.path.name})" if document.path else "")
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
        self.player.set_visible(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self.player.set_visible(False)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_leave():
            event.ignore()
            return
        self.tasks.close_all()
        self.workbench.note_layout()
        self.preferences.geometry = bytes(self.saveGeometry().toHex().data()).decode()
