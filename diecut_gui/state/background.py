"""Work off the window's thread, of which only the answer to the latest question counts."""

import sys
import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from mechanics import InputError

_POLL_MS = 10


class _Run(threading.Thread):
    """It touches no Qt object."""

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__(daemon=True)
        self._work, self.is_wanted = work, True
        self.answer: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.answer = self._work()
        except Exception as error:
            self.error = error


class BackgroundWork(QObject):
    """One piece of work runs at a time. Questions that are overtaken while they wait are never worked on."""

    answered = Signal(object)
    refused = Signal(object)  # with the InputError

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._next: Callable[[], Any] | None = None
        self._run: _Run | None = None
        self._rest = QTimer(self, singleShot=True)
        self._poll = QTimer(self, interval=_POLL_MS)
        self._rest.timeout.connect(self._collect)
        self._poll.timeout.connect(self._collect)

    @property
    def is_busy(self) -> bool:
        return self._next is not None or (self._run is not None and self._run.is_wanted)

    def drop(self) -> None:
        self._next = None
        self._rest.stop()
        if self._run:
            self._run.is_wanted = False

    def ask(self, work: Callable[[], Any], *, rest_ms: int = 0, wait_s: float = 0.0) -> None:
        """It starts after ``rest_ms`` without a new question. An answer within ``wait_s`` is given before this returns."""
        self.drop()
        self._next = work
        if rest_ms:
            self._rest.start(rest_ms)
            return
        self._collect()
        if wait_s and self._run and self._run.is_wanted:
            self._run.join(wait_s)
            self._collect()

    def finish(self) -> None:
        """Waits for the answer, for a picture that must be complete."""
        self._rest.stop()
        while self.is_busy:
            if self._run:
                self._run.join()
            self._collect()

    def _collect(self) -> None:
        if self._run and self._run.is_alive():
            return
        ended, self._run = self._run, None
        self._poll.stop()
        if self._next and not self._rest.isActive():
            self._run, self._next = _Run(self._next), None
            self._run.start()
            self._poll.start()
        if not (ended and ended.is_wanted):
            return
        if ended.error is None:
            self.answered.emit(ended.answer)
        elif isinstance(ended.error, InputError):
            self.refused.emit(ended.error)
        else:
            sys.excepthook(type(ended.error), ended.error, ended.error.__traceback__)
