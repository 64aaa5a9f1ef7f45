"""What is known of the die on the plate. Whatever belongs to an earlier design is forgotten at once."""

from functools import partial

from PySide6.QtCore import QObject, Signal

from diecut_gui.state.background import REST_MS, BackgroundWork
from diecut_gui.state.document import Document
from mechanics import InputError, Result
from mechanics.make_ready.cures import DieCure, cures_for
from mechanics.make_ready.cutting_all import CutAll, find_cut_all
from mechanics.make_ready.patch import Patch, patch_for
from mechanics.make_ready.plate_model import plate_size_mm
from mechanics.make_ready.pressure import Closed, Pressure, pressure_of

_AT_ONCE_S = 0.08  # the map of a plate that is known comes well within this, so a drag does not flicker
_SHORT_REST_MS = 120


def _mapped(result: Result) -> Pressure:
    pressure = pressure_of(result)
    _ = pressure.even.unevenness_mm
    return pressure


def _cures(result: Result, pressure: Pressure) -> tuple[list[DieCure], Patch]:
    patch = patch_for(pressure)
    return cures_for(result, patch), patch


class DieMap(QObject):
    """It works only while it is active. A part that is None is not known yet, or cannot be."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.force_share = 1.0  # the pressure slider, over the job's force
        self.is_patched = False
        self.is_active = self._is_held = False
        self._result: Result | None = None
        self._works = self._map, self._close, self._force, self._cure = [BackgroundWork(self) for _ in range(4)]
        takers = (self._take_map, self._take_closing, self._take_cut_all, self._take_cures)
        for work, take in zip(self._works, takers, strict=True):
            work.finished.connect(take)
            work.failed.connect(self._take_problem)
        document.changed.connect(self._follow)
        self._forget()

    def _forget(self) -> None:
        for work in self._works:
            work.cancel()
        self._result = None
        self.problem: InputError | None = None
        self.pressure: Pressure | None = None
        self.closed: Closed | None = None
        self.cut_all: CutAll | None = None
        self.cures: list[DieCure] | None = None
        self.patch: Patch | None = None

    @property
    def is_busy(self) -> bool:
        return any(work.is_running for work in self._works)

    @property
    def plate_size_mm(self) -> complex:
        """That of the last design that worked."""
        return plate_size_mm(self.document.result)

    @property
    def shown_patch(self) -> Patch | None:
        return self.patch if self.is_patched else None

    def set_active(self, active: bool) -> None:
        self.is_active = active
        if self.is_busy:
            self._forget()
        self._follow()

    def hold(self, held: bool) -> None:
        """While the die is in the user's hand, only the map follows."""
        self._is_held = held
        if not held:
            self._ask_the_rest()

    def close_with(self, force_share: float, *, patched: bool) -> None:
        if patched != self.is_patched:
            self.closed = None
        self.force_share, self.is_patched = force_share, patched
        self._ask_closing()
        self.changed.emit()

    def finish(self) -> None:
        """Waits for every part, for a picture that must be complete."""
        while self.is_busy:
            for work in self._works:
                work.wait()

    def _follow(self) -> None:
        document = self.document
        if not self.is_active:
            if document.result is not self._result:
                self._forget()
            return
        if document.result is not self._result or not document.is_buildable:
            self._forget()
            if document.is_buildable and document.design.die.layout:
                result = self._result = document.result
                self._map.start(lambda _: _mapped(result), wait_s=_AT_ONCE_S)
                if not self._map.is_running:
                    return  # its answer has been announced
        self.changed.emit()

    def _ask_the_rest(self) -> None:
        result, pressure = self._result, self.pressure
        if self._is_held or result is None or pressure is None:
            return
        if self.closed is None:
            self._ask_closing(_SHORT_REST_MS)
        if self.cut_all is None:
            self._force.start(lambda _: find_cut_all(result, pressure), rest_ms=_SHORT_REST_MS)
        elif self.cures is None:
            self._cure.start(lambda _: _cures(result, pressure), rest_ms=REST_MS - _SHORT_REST_MS)

    def _ask_closing(self, rest_ms: int = 0) -> None:
        if self.pressure is None or (self.is_patched and self.patch is None):
            self._close.cancel()
            return
        closing = partial(self.pressure.closed, self.force_share * self.pressure.job_force_kn, self.shown_patch)
        self._close.start(lambda _: closing(), rest_ms=rest_ms, wait_s=_AT_ONCE_S)

    def _take_map(self, pressure: Pressure) -> None:
        self.pressure = pressure
        self._ask_the_rest()
        self.changed.emit()

    def _take_closing(self, closed: Closed) -> None:
        self.closed = closed
        self.changed.emit()

    def _take_cut_all(self, cut_all: CutAll) -> None:
        self.cut_all = cut_all
        self._ask_the_rest()
        self.changed.emit()

    def _take_cures(self, cures: tuple[list[DieCure], Patch]) -> None:
        self.cures, self.patch = cures
        if self.is_patched:
            self.is_patched = bool(self.patch.zones)
            self._ask_closing()
        self.changed.emit()

    def _take_problem(self, problem: InputError) -> None:
        self.problem = problem
        self.changed.emit()
