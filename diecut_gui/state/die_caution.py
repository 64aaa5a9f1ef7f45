"""Finds out, once the design has come to rest, whether the press fares worse at the force that cuts all of its die."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from diecut_gui.state.background import REST_MS, BackgroundWork
from diecut_gui.state.document import Document
from mechanics import Result

if TYPE_CHECKING:
    from mechanics.make_ready.cutting_all import Caution


def _caution_for(result: Result) -> "Caution | None":
    from mechanics.make_ready.cutting_all import caution_for

    return caution_for(result)


class DieCaution(QObject):
    """A caution stands until the next answer is known, so that a drag does not turn the verdict green."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._work = document, BackgroundWork(self)
        self._result: Result | None = None
        self.caution: Caution | None = None
        self._work.finished.connect(self._take)
        document.changed.connect(self._follow)
        self._follow()

    def finish(self) -> None:
        """Waits for the answer, for a picture that must be complete."""
        self._work.wait()

    def _follow(self) -> None:
        result = self._document.result
        if result is self._result:
            return
        self._result = result
        if result.design.die.layout and result.status != "fail":
            self._work.start(lambda _: _caution_for(result), rest_ms=REST_MS)
        else:
            self._work.cancel()
            self._take(None)

    def _take(self, caution: "Caution | None") -> None:
        if caution is not self.caution:
            self.caution = caution
            self.changed.emit()
