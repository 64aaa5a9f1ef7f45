"""One parameter as a row: its label, a box to type in, its unit and a slider; or a list to choose from."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPalette, QWheelEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QSlider, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from diecut_gui.widgets.scales import round_down_nicely
from mechanics import InputError
from mechanics.base.numbers import parse_number
from mechanics.base.text import Text, tr, unit_symbol
from mechanics.base.units import format_number, shown_scale
from mechanics.design.declaration import Parameter

_SLIDER_STEPS = 200


class Slider(QSlider):
    """The wheel scrolls the panel unless the slider has the focus."""

    def __init__(self, name: str) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def show_position(self, position: int) -> None:
        self.blockSignals(True)
        self.setValue(position)
        self.blockSignals(False)


class Row(QWidget):
    edited = Signal(str, object)
    pointed = Signal(str)
    gesture_begun = Signal()
    gesture_ended = Signal()

    def __init__(self, declared: Parameter) -> None:
        super().__init__()
        self.declared = declared
        self.value: Any = None
        self._at_fault, self._note = False, ""
        self.caption = widgets.label(declared.label, wrap=True)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        accepted = [tr("Accepted: {range}.", range=declared.range_text(*declared.limits))] if declared.limits else []
        self.setToolTip(widgets.tooltip(declared.help, *accepted, declared.key))

    def show_value(self, value: Any) -> None:
        self.value = value

    def edit_in(self, document: Document, edit: Callable[[str, Any], None] | None = None) -> None:
        self.edited.connect(edit or document.set_value)
        self.gesture_begun.connect(document.begin_gesture)
        self.gesture_ended.connect(document.end_gesture)

    def follow(self, document: Document) -> None:
        if (value := document.design.value(self.declared.key)) != self.value:
            self.show_value(value)
        self.mark_fault(self.declared.key in document.keys_at_fault)

    def mark_fault(self, at_fault: bool) -> None:
        if at_fault != self._at_fault:
            self._at_fault = at_fault
            colours = theme.current()
            widgets.tint(self.caption, colours.bad if at_fault else colours.ink)
            self._write_caption()

    def set_note(self, note: Text | str) -> None:
        """Where the value comes from, after the label."""
        if str(note) != self._note:
            self._note = str(note)
            self._write_caption()

    def _write_caption(self) -> None:
        warning = "⚠ " if self._at_fault else ""
        note = f" ({self._note})" if self._note else ""
        self.caption.setText(warning + str(self.declared.label) + note)

    def _watch(self, *fields: QWidget) -> None:
        for watched in (self, *fields):
            watched.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == (QEvent.Type.Enter if watched is self else QEvent.Type.FocusIn):
            self.pointed.emit(self.declared.key)
        elif kind == (QEvent.Type.Leave if watched is self else QEvent.Type.FocusOut):
            self.pointed.emit("")
        return False


class NumberBox(QLineEdit):
    stepped = Signal(int)
    abandoned = Signal()

    def event(self, event: QEvent) -> bool:
        """With nothing typed, Undo and Redo are the design's and not the box's."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and not self.isModified():
            with_control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            if with_control and event.key() in (Qt.Key.Key_Z, Qt.Key.Key_Y, Qt.Key.Key_B, Qt.Key.Key_K):
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.stepped.emit(1 if event.key() == Qt.Key.Key_Up else -1)
        elif event.key() == Qt.Key.Key_Escape and self.isModified():
            self.abandoned.emit()
        else:
            super().keyPressEvent(event)
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
                event.accept()  # it ends the typing; it must not press a dialog's default button too


class NumberRow(Row):
    """The slider covers the everyday range, and stretches to any value that is typed."""

    def __init__(self, declared: Parameter) -> None:
        super().__init__(declared)
        self._scale = shown_scale(declared.unit)
        self._tick = round_down_nicely((declared.slider[1] - declared.slider[0]) * self._scale / _SLIDER_STEPS)
        self._tick = max(self._tick, 1) if declared.whole else self._tick
        self.box, self.slider = NumberBox(), Slider(str(declared.label))
        self.box.setAccessibleName(str(declared.label))
        self.box.setAcceptDrops(False)  # a file dropped anywhere on the window is opened
        self.box.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.box.setFixedSize(76, 21)
        self.slider.setFixedHeight(16)
        self.caption.setBuddy(self.box)
        unit = widgets.label(unit_symbol(declared.unit), muted=True)
        unit.setMinimumWidth(42)
        line = widgets.row(self.caption, self.box, unit, spacing=4)
        line.setStretch(0, 1)
        self.setLayout(widgets.column(line, self.slider, spacing=0))
        self.box.editingFinished.connect(self._typed)
        self.box.stepped.connect(self._step)
        self.box.abandoned.connect(self._abandon)
        self.slider.valueChanged.connect(self._slid)
        self.slider.sliderPressed.connect(self.gesture_begun)
        self.slider.sliderReleased.connect(self.gesture_ended)
        self._watch(self.box, self.slider)

    def show_value(self, value: float) -> None:
        super().show_value(value)
        self.box.setText(format_number(value * self._scale, 7))
        if not self.slider.isSliderDown():
            ends = (min(self.declared.slider[0], value), max(self.declared.slider[1], value), value)
            low, high, position = (round(min(end * self._scale / self._tick, 2**30)) for end in ends)
            self.slider.blockSignals(True)
            self.slider.setRange(low, high)
            self.slider.show_position(position)

    def mark_fault(self, at_fault: bool) -> None:
        if at_fault != self._at_fault:
            widgets.tint(self.box, theme.current().bad if at_fault else theme.current().ink, QPalette.ColorRole.Text)
            if not at_fault and self.value is not None:
                self.show_value(self.value)
        super().mark_fault(at_fault)

    def _typed(self) -> None:
        if self.box.isModified():
            try:
                value: float | str = parse_number(self.box.text()) / self._scale
            except InputError:
                value = self.box.text()  # the design refuses it, with the parameter's name and range
            self.box.setModified(False)
            self.edited.emit(self.declared.key, value)

    def _abandon(self) -> None:
        self.show_value(self.value)
        self.edited.emit(self.declared.key, self.value)

    def _step(self, ticks: int) -> None:
        self._slid(round(self.value * self._scale / self._tick) + ticks)

    def _slid(self, position: int) -> None:
        low, high = self.declared.limits or self.declared.slider
        self.edited.emit(self.declared.key, min(max(float(f"{position * self._tick / self._scale:.12g}"), low), high))


class ChoiceRow(Row):
    def __init__(self, declared: Parameter) -> None:
        super().__init__(declared)
        self.picker = widgets.Picker(declared.label, declared.choices or {})
        self.picker.setFixedWidth(168)
        self.picker.view().setMinimumWidth(self.picker.view().sizeHintForColumn(0) + 24)
        self.caption.setBuddy(self.picker)
        line = widgets.row(self.caption, self.picker, spacing=4)
        line.setStretch(0, 1)
        line.setContentsMargins(0, 1, 0, 3)
        self.lines = widgets.column(line, spacing=0)
        self.setLayout(self.lines)
        self.picker.activated.connect(self._picked)
        self._watch(self.picker)

    def _picked(self) -> None:
        self.edited.emit(self.declared.key, self.picker.chosen)

    def show_value(self, value: str) -> None:
        super().show_value(value)
        self.picker.choose(value)
