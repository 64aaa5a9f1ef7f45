"""Works out the cures of a result's checks, the worst first, once the design has come to rest."""

from PySide6.QtCore import QObject, Signal

from diecut_gui.state.background import REST_MS, BackgroundWork
from diecut_gui.state.document import Document
from mechanics import Result
from mechanics.checks.criterion import Check, worst_first


class CureSearch(QObject):
    found = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._work = document, BackgroundWork(self)
        self._result: Result | None = None
        self.waiting: dict[str, Check] = {}  # the checks of the present result whose cure is not known yet
        self._work.finished.connect(self._take)
        document.changed.connect(self._follow)
        self._follow()

    def finish(self) -> None:
        """Waits for every cure, for a picture that must be complete."""
        self._work.wait()

    def _follow(self) -> None:
        if self._document.result is not self._result:
            self._result = self._document.result
            self.waiting = {check.id: check for check in worst_first(self._result.checks) if check.status != "pass"}
            self._seek_next(REST_MS)

    def _seek_next(self, rest_ms: int = 0) -> None:
        if check := next(iter(self.waiting.values()), None):
            self._work.start(lambda _: check.cure, rest_ms=rest_ms)  # a check keeps its cure once that has been read
        else:
            self._work.cancel()

    def _take(self) -> None:
        del self.waiting[next(iter(self.waiting))]
        self._seek_next()
        self.found.emit()
