"""Opening and saving designs and baselines."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QInputDialog, QMenu, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import Preferences
from diecut_gui.widgets import messages
from mechanics import analyze, load_design, save_design
from mechanics.base.text import Text, tr

_MOST_RECENT = 8


class FileCommands:
    def __init__(self, window: QWidget, document: Document, preferences: Preferences) -> None:
        self._window, self._document, self._preferences = window, document, preferences
        if document.path:
            self._remember(document.path)
        elif preferences.recent:
            messages.work_in(Path(preferences.recent[0]).parent)

    def _remember(self, path: Path) -> None:
        name = str(path.absolute())
        self._preferences.recent = [name, *(other for other in self._preferences.recent if other != name)][
            :_MOST_RECENT
        ]
        messages.work_in(path.absolute().parent)

    def may_leave(self) -> bool:
        """Asks about unsaved work. False means that the user wants to stay with it."""
        if not self._document.is_modified:
            return True
        question = tr("Save the changes to “{name}”?", name=self._document.design.name)
        answer = messages.ask(self._window, question, tr("Save"), tr("Discard"), tr("Cancel"))
        return self.save() if answer else answer is False

    def open_preset(self, name: str) -> None:
        if self.may_leave():
            self._document.open(load_design(name))

    def _pick(self, title: str) -> Path | None:
        return messages.file_to_open(self._window, title, f"{tr('Designs')} (*.toml)")

    def open(self, path: Path | None = None) -> None:
        def read(path: Path) -> None:
            load_design(path)  # a bad file is refused before any question is asked
            if self.may_leave():
                self._document.open(load_design(path), path)
                self._remember(path)

        if path := path or self._pick(tr("Open a design")):
            messages.attempt(self._window, partial(read, path))

    def save(self) -> bool:
        return self._write(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        path = messages.file_to_save(
            self._window, tr("Save the design"), self._document.file_stem, {"toml": tr("Designs")}
        )
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        if typing := self._window.focusWidget():  # what is typed but not yet entered belongs to the design
            typing.clearFocus()
            typing.setFocus()
        saved = messages.attempt(self._window, partial(save_design, self._document.design, path))
        if saved:
            self._document.mark_saved(path)
            self._remember(path)
        return saved

    def rename(self) -> None:
        name, accepted = QInputDialog.getText(
            self._window, tr("Name the design"), tr("Name"), text=self._document.design.name
        )
        if accepted:
            self._document.adopt(replace(self._document.design, name=name), Text("Name"))

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for name in self._preferences.recent:
            menu.addAction(widgets.action(menu, name.replace("&", "&&"), partial(self.open, Path(name))))
        if not self._preferences.recent:
            menu.addAction(tr("No recent files")).setEnabled(False)

    def pin_baseline(self) -> None:
        self._document.set_baseline(self._document.result)

    def open_baseline(self) -> None:
        if path := self._pick(tr("Open a baseline")):
            messages.attempt(self._window, lambda: self._document.set_baseline(analyze(load_design(path))))
