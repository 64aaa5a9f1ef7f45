"""Autosave, recovery after a crash, and what happens on an unexpected error."""

import secrets
import sys
from contextlib import suppress
from types import TracebackType

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QWidget

from diecut_gui.state.document import Document
from diecut_gui.system import home
from diecut_gui.widgets import messages
from diecut_gui.window.recovery_file import lock_for, orphans, recovery_bytes, recovery_folder
from mechanics import InputError
from mechanics.base.text import tr
from mechanics.base.writing import write_bytes
from mechanics.design.naming import true_name

AUTOSAVE_MS = 2000


class Autosave(QObject):
    """Keeps a copy of unsaved work that is never more than a moment old."""

    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.file = recovery_folder() / f"{secrets.token_hex(8)}.toml"
        self._lock = lock_for(self.file)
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
            write_bytes(self.file, recovery_bytes(document))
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
        for orphan in orphans(lambda notice: messages.show_problem(parent, str(notice))):
            question = tr(
                "Diecut was closed while “{name}” had unsaved changes. Recover them?", name=true_name(orphan.design)
            )
            answer = messages.ask(parent, question, tr("Recover"), tr("Discard"), tr("Ask me later"))
            if answer:
                self._document.open(orphan.design, orphan.origin, orphan.fingerprint, saved=False)
            if answer is False or (answer and self.save_now()):
                with suppress(OSError):
                    orphan.file.unlink()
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
