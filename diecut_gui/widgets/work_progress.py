"""Long work off the window's thread, with a progress bar and Cancel."""

import sys
import threading
from collections.abc import Callable
from queue import Empty, SimpleQueue
from typing import Any

from PySide6.QtCore import QEventLoop, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QPushButton, QWidget

from diecut_gui import widgets
from mechanics import InputError
from mechanics.base.progress import CancelledError, Progress
from mechanics.base.text import tr


class _Run:
    """The thread touches no Qt object; the window polls this."""

    def __init__(self, work: Callable[[Progress], Any]) -> None:
        self.share, self.cancelled = 0.0, False
        self.outcome: SimpleQueue[tuple[Any, Exception | None]] = SimpleQueue()
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def _report(self, share: float) -> None:
        self.share = share
        if self.cancelled:
            raise CancelledError

    def _run(self, work: Callable[[Progress], Any]) -> None:
        try:
            self.outcome.put((work(self._report), None))
        except Exception as error:
            self.outcome.put((None, error))


class WorkProgress(QWidget):
    """Runs one job at a time, and shows only while it runs."""

    finished = Signal(object)
    failed = Signal(str)
    ticked = Signal()
    running_changed = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._run: _Run | None = None
        self.bar, self.cancel_button = QProgressBar(), QPushButton(tr("Cancel"), autoDefault=False)
        self.setLayout(widgets.row(self.bar, self.cancel_button))
        self.cancel_button.clicked.connect(self.cancel)
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._poll)
        self.hide()

    @property
    def is_running(self) -> bool:
        return self._run is not None

    def start(self, work: Callable[[Progress], Any]) -> None:
        self.cancel()
        self.watch(_Run(work))

    def release(self) -> _Run | None:
        """Stops watching the job, which goes on, so that another bar can watch it."""
        run, self._run = self._run, None
        if run:
            self._timer.stop()
            self.hide()
            self.running_changed.emit(False)
        return run

    def watch(self, run: _Run) -> None:
        self._run = run
        self.bar.setValue(0)
        self.show()
        self._timer.start()
        self.running_changed.emit(True)

    def cancel(self) -> None:
        if run := self.release():
            run.cancelled = True

    def wait(self) -> None:
        loop = QEventLoop()
        self.running_changed.connect(loop.quit)
        while self.is_running:
            loop.exec()

    def _poll(self) -> None:
        if self._run is None:
            return
        self.bar.setValue(round(100 * self._run.share))
        try:
            value, error = self._run.outcome.get_nowait()
        except Empty:
            self.ticked.emit()
            return
        self.cancel()
        if error is None:
            self.finished.emit(value)
        elif isinstance(error, InputError):
            self.failed.emit(str(error))
        else:
            sys.excepthook(type(error), error, error.__traceback__)
