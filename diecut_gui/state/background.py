"""Work off the window's thread. No other part of the window starts a thread."""

import sys
import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QMetaMethod, QObject, QTimer, Signal

from mechanics import InputError
from mechanics.base.progress import CancelledError, Progress, cancelled_when, stop_if_cancelled

Work = Callable[[Progress], Any]
REST_MS = 250  # the design counts as at rest after this long, so that nothing is sought during a drag
_POLL_MS = 10


class Run(threading.Thread):
    """It touches no Qt object. Once cancelled, it ends where the work next reports or calls ``stop_if_cancelled``."""

    def __init__(self, work: Work) -> None:
        super().__init__(daemon=True)
        self._work, self.is_wanted, self.share = work, True, 0.0
        self.answer: Any = None
        self.error: Exception | None = None

    def cancel(self) -> None:
        self.is_wanted = False

    def _report(self, share: float) -> None:
        self.share = share
        stop_if_cancelled()

    def run(self) -> None:
        try:
            with cancelled_when(lambda: not self.is_wanted):
                self.answer = self._work(self._report)
        except CancelledError:
            pass  # a kept traceback would keep all the work's arrays
        except Exception as error:
            self.error = error


class BackgroundWork(QObject):
    """For one kind of question, of which only the latest counts: new work stops the old, and starts once that has ended.

    The work also stops when its owner is destroyed.
    """

    finished = Signal(object)
    failed = Signal(object)  # with the InputError; any other error, or one that nobody listens for, is a fault
    running_changed = Signal(bool)

    def __init__(self, owner: QObject) -> None:
        super().__init__(owner)
        self._next: Work | None = None
        self._run: Run | None = None
        self._rest = QTimer(self, singleShot=True)
        self._poll = QTimer(self, interval=_POLL_MS)
        self._rest.timeout.connect(self._collect)
        self._poll.timeout.connect(self._collect)

    @property
    def is_running(self) -> bool:
        """Whether an answer is to come."""
        return self._next is not None or (self._run is not None and self._run.is_wanted)

    @property
    def share(self) -> float:
        """How much of it is done."""
        return self._run.share if self._run and self._run.is_wanted else 0.0

    def start(self, work: Work, *, rest_ms: int = 0, wait_s: float = 0.0) -> None:
        """After ``rest_ms`` without newer work. An answer within ``wait_s`` is given before this returns."""
        self._drop()
        self._next = work
        self.running_changed.emit(True)
        if rest_ms:
            self._rest.start(rest_ms)
            return
        self._collect()
        if wait_s and self._run and self._run.is_wanted:
            self._run.join(wait_s)
            self._collect()

    def cancel(self) -> None:
        if self.is_running:
            self._drop()
            self.running_changed.emit(False)

    def wait(self) -> None:
        """For a picture that must be complete."""
        self._rest.stop()
        while self.is_running:
            if self._run:
                self._run.join()
            self._collect()

    def release(self) -> Run | None:
        """Gives up the work, which goes on, so that the owner's successor can ``watch`` it."""
        if self._next and self._run:
            self._run.join()  # it has been cancelled, and the wanted work starts only after it
            self._collect()
        return self._let_go() if self.is_running else None

    def watch(self, run: Run) -> None:
        self._drop()
        self._let_go()
        self._hold(run)
        self.running_changed.emit(True)

    def _drop(self) -> None:
        self._next = None
        self._rest.stop()
        if self._run:
            self._run.cancel()

    def _hold(self, run: Run) -> None:
        self._run, self._on_destruction = run, self.destroyed.connect(lambda: run.cancel())
        self._poll.start()

    def _let_go(self) -> Run | None:
        run, self._run = self._run, None
        if run:
            QObject.disconnect(self._on_destruction)
            self._poll.stop()
        return run

    def _collect(self) -> None:
        if self._run and self._run.is_alive():
            return
        ended = self._let_go()
        if ended and ended.is_wanted:
            self.running_changed.emit(False)
            self._announce(ended)
        elif self._next and not self._rest.isActive():
            run, self._next = Run(self._next), None
            run.start()
            self._hold(run)

    def _announce(self, run: Run) -> None:
        if run.error is None:
            self.finished.emit(run.answer)
        elif isinstance(run.error, InputError) and self.isSignalConnected(QMetaMethod.fromSignal(self.failed)):
            self.failed.emit(run.error)
        else:
            sys.excepthook(type(run.error), run.error, run.error.__traceback__)
