"""Autosave, recovery after a crash, and what happens on an unexpected error."""

import json
import secrets
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QLockFile, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QWidget

from diecut_gui.state.document import Document
from diecut_gui.system import home
from diecut_gui.widgets import messages
from mechanics import Design, InputError
from mechanics.base.reading import read_text
from mechanics.base.text import tr
from mechanics.base.writing import write_bytes
from mechanics.design.file import MOST_MB, design_text, parse_design
from mechanics.design.naming import true_name

AUTOSAVE_MS = 2000
_ORIGIN_LINE = "# recovered from: "


def _folder() -> Path:
    return home.data_folder() / "recovery"


def _lock_for(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # a lock is stale only when its process has died
    return lock


@dataclass(frozen=True)
class Orphan:
    """Unsaved work of a program that is no longer running."""

    file: Path
    design: Design
    origin: Path | None


def orphans() -> Iterator[Orphan]:
    for file in sorted(_folder().glob("[!.]*.toml")):
        lock = _lock_for(file)
        if lock.tryLock(0):
            lock.unlock()
            with suppress(ValueError):  # a damaged file stays where it is, for a person to look at
                text = read_text(file, MOST_MB)
                origin = json.loads(text.partition("\n")[0].removeprefix(_ORIGIN_LINE))
                yield Orphan(file, parse_design(text), Path(origin) if origin else None)


class Autosave(QObject):
    """Keeps a copy of unsaved work that is never more than a moment old."""

    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.file = _folder() / f"{secrets.token_hex(8)}.toml"
        self._lock = _lock_for(self.file)
        self._timer = QTimer(self, singleShot=True, interval=AUTOSAVE_MS)
        self._timer.timeout.connect(self.save_now)
        document.changed.connect(self._save_soon)
        document.file_changed.connect(self.save_now)

    def _save_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def save_now(self) -> bool:
        document = self._document
        if not document.is_modified:
            self.discard()
            return True
        try:
            self.file.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            text = f"{_ORIGIN_LINE}{json.dumps(str(document.path or ''))}\n{design_text(document.design)}"
            write_bytes(self.file, text.encode("utf-8", errors="replace"))
        except (OSError, InputError) as error:
            self.failed.emit(tr("Autosave failed: {cause}", cause=error))
            return False
        return True

    def discard(self) -> None:
        self._timer.stop()
        with suppress(OSError):
            self.file.unlink()
        self._lock.unlock()

    def offer_recovery(self, parent: QWidget) -> bool:
        """Asks about each orphan until one is taken, and says if one was; the rest wait for the next start."""
        for orphan in orphans():
            question = tr(
                "Diecut was closed while “{name}” had unsaved changes. Recover them?", name=true_name(orphan.design)
            )
            answer = messages.ask(parent, question, tr("Recover"), tr("Discard"), tr("Ask me later"))
            if answer:
                self._document.open(orphan.design, orphan.origin, saved=False)
            if answer is False or (answer and self.save_now()):
                orphan.file.unlink(missing_ok=True)
            if answer:
                return True
        return False


class FaultReporter(QObject):
    """As ``sys.excepthook``: logs the error, saves the work and tells the user, once for each kind of error."""

    _happened = Signal(str)
    halted = Signal()

    def __init__(self, window: QWidget, autosave: Autosave) -> None:
        super().__init__(window)
        self._window, self._autosave = window, autosave
        self._told: set[str] = set()
        # Queued, because the error may have come from painting or from another thread.
        self._happened.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report

    def report(self, kind: type[BaseException], error: BaseException, _traceback: TracebackType | None) -> None:
        summary = f"{kind.__name__}: {error}"[:400]
        if summary not in self._told:
            self._told.add(summary)
            log = home.log_fault(error)
            self._happened.emit(summary + (f"\n\n{tr('The details are in {path}', path=log)}" if log else ""))

    def _tell(self, details: str) -> None:
        self.halted.emit()
        kept = (
            tr("Your design is unharmed, and a copy is kept for recovery.")
            if self._autosave.save_now()
            else tr("Save your design now.")
        )
        messages.show_problem(self._window, f"{tr('Diecut met an unexpected error.')} {kept}\n\n{details}")
