"""Opening any file, and saving designs."""

import os
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QInputDialog, QMenu, QWidget

from diecut_gui import widgets
from diecut_gui.state.design_file import change_since, read_design, write_design
from diecut_gui.state.document import Document
from diecut_gui.system.file_kinds import kind_of
from diecut_gui.system.preferences import MOST_RECENT, Preferences
from diecut_gui.tasks import Tasks
from diecut_gui.widgets import input_files, messages
from diecut_gui.window.imports import every_filter, open_import
from mechanics import InputError, analyze, load_design
from mechanics.base.text import Text, tr
from mechanics.base.writing import same_file
from mechanics.design.naming import true_name, truly_named


class FileCommands:
    def __init__(
        self, window: QWidget, document: Document, preferences: Preferences, tasks: Tasks | None = None
    ) -> None:
        self._tasks = tasks or Tasks(document, window)
        self._window, self._document, self._preferences = window, document, preferences
        if document.path:
            self._remember(document.path)
        elif preferences.recent:
            messages.look_in(Path(preferences.recent[0]).parent)

    def _remember(self, path: Path) -> None:
        name = str(path.absolute())
        self._preferences.recent = [name, *(other for other in self._preferences.recent if other != name)][:MOST_RECENT]
        messages.work_in(path.absolute().parent)

    def may_leave(self) -> bool:
        """Asks about unsaved work. False means that the user wants to stay with it."""
        if not self._document.is_modified:
            return True
        question = tr("Save the changes to “{name}”?", name=true_name(self._document.design))
        answer = messages.ask(self._window, question, tr("Save"), tr("Discard"), tr("Cancel"))
        return self.save() if answer else answer is False

    def open_preset(self, name: str) -> bool:
        """The other press takes over the die, so that one job can be tried on both. False if the user stays."""
        if leaves := self.may_leave():
            before, preset = self._document.design, load_design(name)
            keeps_die = before.die.has_rule and before.mechanism != preset.mechanism
            self._document.open(preset.with_job_of(before) if keeps_die else preset, saved=not keeps_die)
        return leaves

    def open(self, path: Path | None = None) -> None:
        """A design, a die layout or a table: its content decides where it goes."""
        if path := path or messages.file_to_open(self._window, tr("Open a file"), every_filter(), "open"):
            messages.attempt(self._window, partial(self._open, path))

    def _open(self, path: Path) -> None:
        kind = kind_of(path)
        if kind in ("layout", "table"):
            open_import(self._window, self._tasks, path, kind)
            return
        if not kind and os.access(path, os.R_OK) and path.is_file() and path.suffix.lower() != ".toml":
            raise InputError(Text("{path} is not a design, a die layout or a table of numbers.", path=path))
        load_design(path)  # a bad file is refused before any question is asked
        if self.may_leave():
            self._document.open(*read_design(path))
            self._remember(path)

    def save(self) -> bool:
        return self._write(self._document.path) if self._document.path else self.save_as()

    def save_as(self) -> bool:
        document = self._document
        folder = document.path.parent if document.path else messages.documents_folder()
        stem = document.path.stem if document.path else true_name(document.design)
        path = messages.file_to_save(self._window, tr("Save the design"), stem, {"toml": tr("Designs")}, folder)
        if path is None or not messages.attempt(self._window, partial(input_files.check_save, document, path)):
            return False
        return self._write(path)

    def _write(self, path: Path) -> bool:
        if typing := self._window.focusWidget():  # what is typed but not yet entered belongs to the design
            typing.clearFocus()
            typing.setFocus()
        document = self._document
        is_own_file = document.path is not None and same_file(path, document.path)
        if is_own_file and (change := change_since(path, document.fingerprint)):
            overwrite = tr("Overwrite") if os.path.lexists(path) else tr("Save it there again")
            elsewhere = messages.ask(self._window, str(change), tr("Save as…"), overwrite, tr("Cancel"))
            if elsewhere is not False:
                return bool(elsewhere) and self.save_as()
        return messages.attempt(self._window, partial(self._overwrite, path))

    def _overwrite(self, path: Path) -> None:
        self._document.mark_saved(path, write_design(truly_named(self._document.design), path))
        self._remember(path)

    def rename(self) -> None:
        name, accepted = QInputDialog.getText(
            self._window, tr("Name the design"), tr("Name"), text=true_name(self._document.design)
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
        def read(path: Path) -> None:
            if kind_of(path) in ("layout", "table"):
                raise InputError(Text("A baseline must be a design. Open {path} with File → Open.", path=path))
            baseline = analyze(load_design(path))
            input_files.note_baseline(baseline, path)
            self._document.set_baseline(baseline)

        if path := messages.file_to_open(self._window, tr("Open a baseline"), f"{tr('Designs')} (*.toml)", "open"):
            messages.attempt(self._window, partial(read, path))
