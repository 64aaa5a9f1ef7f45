"""Works out the cures of a result's checks once the design has come to rest, off the window's thread."""

import sys
import threading
from queue import Empty, SimpleQueue

from PySide6.QtCore import QObject, QTimer, Signal

from diecut_gui.state.document import Document
from mechanics.checks.criterion import Check, worst_first

REST_MS = 250  # while a slider is dragged, no cure is sought
_POLL_MS = 40


def _seek(checks: list[Check], found: SimpleQueue[str | Exception], stopped: threading.Event) -> None:
    """The thread touches no Qt object. A check keeps its cure once that has been read."""
    for check in checks:
        if stopped.is_set():
            return
        try:
            _ = check.cure
            found.put(check.id)
        except Exception as error:
            found.put(error)


class CureSearch(QObject):
    found = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._result = document, document.result
        self.waiting: set[str] = set()  # the checks of the present result whose cure is not known yet
        self._stopped, self._answers = threading.Event(), SimpleQueue[str | Exception]()
        self._on_destruction = self.destroyed.connect(self._stopped.set)
        self._rest = QTimer(self, singleShot=True, interval=REST_MS)
        self._poll = QTimer(self, interval=_POLL_MS)
        self._rest.timeout.connect(self._start)
        self._poll.timeout.connect(self._collect)
        document.changed.connect(self._follow)
        self._begin_again()

    def _follow(self) -> None:
        if self._document.result is not self._result:
            self._result = self._document.result
            self._begin_again()

    def _begin_again(self) -> None:
        self._stopped.set()
        self._poll.stop()
        self.waiting = {check.id for check in self._result.checks if check.status != "pass"}
        if self.waiting:
            self._rest.start()

    def _start(self) -> None:
        QObject.disconnect(self._on_destruction)
        self._stopped, self._answers = threading.Event(), SimpleQueue()
        self._on_destruction = self.destroyed.connect(self._stopped.set)
        checks = [check for check in worst_first(self._result.checks) if check.id in self.waiting]
        threading.Thread(target=_seek, args=(checks, self._answers, self._stopped), daemon=True).start()
        self._poll.start()

    def _collect(self) -> None:
        try:
            answer = self._answers.get_nowait() if self.waiting else None
        except Empty:
            return
        if isinstance(answer, Exception):
            sys.excepthook(type(answer), answer, answer.__traceback__)
        elif answer is None:
            self._poll.stop()
        else:
            self.waiting.discard(answer)
            self.found.emit()

    def finish(self) -> None:
        """On the caller's thread, for a picture that must be complete."""
        self._rest.stop()
        for check in self._result.checks:
            _ = check.cure
        self.waiting.clear()
        self.found.emit()
