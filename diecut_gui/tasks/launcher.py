"""Opens a task by name: a study in the Studies tab, and any other in a dialog."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QMenu, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.catalogue import QUESTIONS, TASKS, StudyMemory, why_unsuited
from mechanics import InputError

if TYPE_CHECKING:
    from diecut_gui.tasks.studies_view import StudiesView


class Tasks(QObject):
    """``show_studies`` turns to the tab that ``studies_view`` builds. Without it, studies are dialogs too."""

    def __init__(self, document: Document, window: QWidget, show_studies: Callable[[], None] | None = None) -> None:
        super().__init__(window)
        self._document, self._window, self._mechanism = document, window, document.design.mechanism
        self._show_studies, self._memory = show_studies, StudyMemory()
        self._view: StudiesView | None = None
        self._open: dict[str, QDialog] = {}
        self._actions: dict[str, QAction] = {}
        document.changed.connect(self._follow_mechanism)

    def fill(self, menu: QMenu, name: str) -> None:
        for key, task in TASKS.items():
            if task.menu == name:
                self._actions[key] = widgets.action(menu, str(task.label), partial(self.open, key), task.shortcut)
                self._actions[key].setEnabled(self.suits_the_press(key))
                menu.addAction(self._actions[key])

    def suits_the_press(self, key: str) -> bool:
        return TASKS[key].suits(self._mechanism)

    def studies_view(self) -> QWidget:
        from diecut_gui.tasks.studies_view import StudiesView

        self._view = StudiesView(self._document, self._window, self._memory)
        return self._view

    def open(self, key: str) -> Any:
        if key in QUESTIONS and self._show_studies:
            if not self.suits_the_press(key):
                raise InputError(why_unsuited(key))
            self._memory.current = key  # or the tab would first bring its last study up to date
            self._show_studies()
            assert self._view
            return self._view.open(key)
        if key not in self._open:
            self._open[key] = TASKS[key].build(self._document, self._window)
            self._open[key].finished.connect(lambda: self._open.pop(key, None))
        dialog = self._open[key]
        dialog.show()
        dialog.raise_()
        dialog.activateWindow()
        return dialog

    def close_all(self) -> None:
        """The studies open again as they were, but their searches are stopped."""
        self._put_away()
        self._stop_searches()

    def forget_view(self) -> None:
        """Before the workbench is built anew. A search goes on."""
        self._put_away()
        self._view = None

    def _put_away(self) -> None:
        self._close_dialogs()
        if self._view:
            self._view.put_away()

    def _stop_searches(self) -> None:
        """Those of the studies that have been put away."""
        for settings in self._memory.settings.values():
            if settings["search"]:
                settings["search"].cancel()
                settings["search"] = None

    def _close_dialogs(self) -> None:
        for dialog in list(self._open.values()):
            dialog.close()

    def _follow_mechanism(self) -> None:
        """A task is built for one press."""
        if self._document.design.mechanism != self._mechanism:
            self._mechanism = self._document.design.mechanism
            self._close_dialogs()
            if self._view:
                self._view.follow_press()
            self._stop_searches()
            for key, entry in self._actions.items():
                entry.setEnabled(self.suits_the_press(key))
