"""The design being worked on, its result and its history. Views subscribe to it."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from mechanics import Design, DesignError, InputError, Result, analyze, load_design
from mechanics.analysis.feasibility import UnbuildableError
from mechanics.base.text import Text
from mechanics.design import parameters
from mechanics.design.following import reset_values


class _Change(QUndoCommand):
    """Undo by snapshot. Changes of one gesture, such as a drag, merge into one step."""

    def __init__(self, document: "Document", after: Design, label: str, gesture: int) -> None:
        super().__init__(label)
        self._show, self._end_gesture = document._show, document.end_gesture
        self._is_new = True
        self._before = document.design
        self._after = after
        self._gesture = gesture

    def id(self) -> int:
        return self._gesture

    def mergeWith(self, other: QUndoCommand) -> bool:
        assert isinstance(other, _Change)
        if other.text() != self.text():  # it came from elsewhere, during the gesture
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        if not self._is_new:  # Qt also calls this to make the change at first
            self._end_gesture()
        self._is_new = False
        self._show(self._after)

    def undo(self) -> None:
        self._end_gesture()
        self._show(self._before)


class Document(QObject):
    """``result`` is the last good one; ``problem`` says why it may not be that of ``design``."""

    changed = Signal()
    file_changed = Signal()
    gesture_ended = Signal()  # also by Undo, Redo or Open; whatever is being dragged must then let go

    def __init__(self, design: Design, path: Path | None = None, fingerprint: str = "") -> None:
        super().__init__()
        self.history = QUndoStack(self)
        self.design = self.origin = design  # the origin is what a reset goes back to
        self._note_file(path, fingerprint)
        self._saved: Design | None = design
        self.problem: InputError | None = None
        self._fault: InputError | None = None  # the design's own problem, which a refusal covers for a while
        self._last_good: Design | None = None
        self.baseline: Result | None = None
        self._baseline_is_chosen = True
        self._gestures, self._gesture = 0, -1
        self.result: Result
        self._show(design)

    @property
    def is_buildable(self) -> bool:
        return self.result.design is self.design

    @property
    def is_modified(self) -> bool:
        return self.design != self._saved

    @property
    def file_stem(self) -> str:
        return self.path.stem if self.path else self.design.name

    def _note_file(self, path: Path | None, fingerprint: str) -> None:
        self.path = path.absolute() if path else None  # it outlives the program, which may start in another folder
        self.fingerprint = fingerprint  # of the file as it was read or written; empty if that is not known

    def mark_saved(self, path: Path | None, fingerprint: str = "") -> None:
        self._saved = self.design
        self._note_file(path, fingerprint)
        self.file_changed.emit()

    def require_buildable(self) -> None:
        if self.problem and not self.is_buildable:
            raise self.problem

    def _show(self, design: Design) -> None:
        before, self.design = self.design, design
        try:
            self.result, self.problem = analyze(design), None
            self._last_good = design
        except DesignError as error:
            self.problem = error.blaming(design.differences(before)) if isinstance(error, UnbuildableError) else error
            if not hasattr(self, "result") or self.result.design.mechanism != design.mechanism:
                self.result = analyze(load_design(design.mechanism))
        self._fault = self.problem
        self.changed.emit()

    @property
    def is_in_gesture(self) -> bool:
        return self._gesture != -1

    def begin_gesture(self) -> None:
        self._gestures += 1
        self._gesture = self._gestures

    def end_gesture(self) -> None:
        if self.is_in_gesture:
            self._gesture = -1
            self.gesture_ended.emit()

    def adopt(self, design: Design, label: Text) -> None:
        """Replaces the design as one step of the history."""
        if design != self.design:
            self.history.push(_Change(self, design, str(label), self._gesture))
        else:
            self.withdraw_refusal()

    def set_values(self, changes: Mapping[str, Any], label: Text | None = None) -> None:
        """A value that no design could have is refused and becomes the problem; the design stays as it was."""
        try:
            design = self.design.with_values(changes)
        except DesignError as error:
            self.refuse(error)
        else:
            self.adopt(design, label or parameters(design.mechanism)[next(iter(changes))].label)

    def set_value(self, key: str, value: Any) -> None:
        self.set_values({key: value})

    @property
    def keys_at_fault(self) -> list[str]:
        if isinstance(self.problem, UnbuildableError):
            return list(self.problem.cures)
        return [self.problem.key] if isinstance(self.problem, DesignError) else []

    def refuse(self, error: InputError) -> None:
        self.problem = error
        self.changed.emit()

    @property
    def has_refusal(self) -> bool:
        return self.problem is not self._fault

    def withdraw_refusal(self) -> None:
        if self.has_refusal:
            self.problem = self._fault
            self.changed.emit()

    def take_back(self, key: str) -> None:
        """Forgets a refused value; or, if the design cannot be built, gives the key the last value with which it could."""
        good = self._last_good
        if self.has_refusal:
            self.withdraw_refusal()
        elif self._fault and good and key in self.design.differences(good):
            self.set_value(key, good.value(key))

    @property
    def reference(self) -> Design:
        """What changes are marked against: the preset or file as it was opened, if that is the same press."""
        return self.origin if self.origin.mechanism == self.design.mechanism else load_design(self.design.mechanism)

    def reset(self, keys: list[str]) -> None:
        origin = self.reference
        wanted = {key: origin.value(key) for key in keys}
        self.set_values(reset_values(self.design.die, origin.die, wanted), Text("Reset"))

    def open(self, design: Design, path: Path | None = None, fingerprint: str = "", *, saved: bool = True) -> None:
        """Starts afresh on another design."""
        self.end_gesture()
        self.history.clear()
        self.design = self.origin = design
        self._last_good = None
        if not self._baseline_is_chosen:
            self.baseline = None
        self._saved = design if saved else None
        self._note_file(path, fingerprint)
        self._show(design)
        self.file_changed.emit()

    def set_baseline(self, baseline: Result | None, *, is_chosen: bool = True) -> None:
        """One that the user did not choose goes when another design is opened."""
        self.baseline, self._baseline_is_chosen = baseline, is_chosen
        self.changed.emit()
