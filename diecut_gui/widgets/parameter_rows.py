"""One parameter as a row: its label, a box to type in, its unit and a slider; or a list to choose from."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, QPointF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPalette, QWheelEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QSlider, QToolButton, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from diecut_gui.widgets.gestures import interrupts, is_button_down
from diecut_gui.widgets.scales import round_down_nicely
from mechanics import Design, InputError
from mechanics.base.numbers import parse_number
from mechanics.base.text import Text, tr, unit_symbol, with_symbol
from mechanics.base.units import box_number, format_number, shown_scale
from mechanics.design.declaration import Parameter

_SLIDER_STEPS = 200
_MARK_WIDTH, INDENT = 2, 6
_ALL_DIGITS = 14  # that outlast a change of units


class Slider(QSlider):
    """The wheel scrolls the panel unless the slider has the focus. A gesture lasts from a press until it is let go."""

    gesture_begun = Signal()
    gesture_ended = Signal()

    def __init__(self, name: str) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._is_held = False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.let_go()
        self._is_held = True
        self.installEventFilter(self)
        self.gesture_begun.emit()
        super().mousePressEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if interrupts(event) or not is_button_down():
            self.let_go()
        return False

    def let_go(self) -> None:
        """Qt's slider stays pressed until it gets a release."""
        if self._is_held:
            self._is_held = False
            self.removeEventFilter(self)
            left, none = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
            release, place = QEvent.Type.MouseButtonRelease, QPointF()
            self.mouseReleaseEvent(QMouseEvent(release, place, place, left, none, Qt.KeyboardModifier.NoModifier))
            self.gesture_ended.emit()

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

    def __init__(self, declared: Parameter) -> None:
        super().__init__()
        self.declared = declared
        self.value: Any = None
        self._at_fault, self._note = False, ""
        self._changed_from: Design | None = None
        self._take_back: Callable[[], None] | None = None
        self.back_button: QToolButton | None = None
        self._button_line = widgets.row(spacing=4)  # the line with room for that button
        self.caption = widgets.label(declared.label, wrap=True)
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        accepted = [tr("Accepted: {range}.", range=declared.range_text(*declared.limits))] if declared.limits else []
        self._help = widgets.tooltip(declared.help, *accepted, declared.key)
        self.setToolTip(self._help)

    def show_value(self, value: Any) -> None:
        self.value = value

    def edit_in(self, document: Document, edit: Callable[[str, Any], None] | None = None) -> None:
        self.edited.connect(edit or document.set_value)
        self._take_back = partial(document.take_back, self.declared.key)

    def follow(self, document: Document, value: Any = None) -> None:
        """``value`` is for a row that is no parameter of the design."""
        value = document.design.value(self.declared.key) if value is None else value
        if value != self.value or (self._awaits_answer() and not document.has_refusal):
            self.show_value(value)
        self.mark_fault(self.declared.key in document.keys_at_fault)

    def _awaits_answer(self) -> bool:
        """Whether it shows something entered that has not become its value."""
        return False

    def _abandon(self) -> None:
        self.show_value(self.value)
        if self._take_back:
            self._take_back()
        else:
            self.edited.emit(self.declared.key, self.value)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and (self._at_fault or self._awaits_answer()):
            self._abandon()
        else:
            super().keyPressEvent(event)

    def offer_way_back(self, reset: Callable[[], None]) -> None:
        """Keeps room for the mark of a change and its button, so that nothing moves when they appear."""
        self.setContentsMargins(INDENT, 0, 0, 0)
        button = self.back_button = QToolButton(autoRaise=True)
        button.setIcon(theme.icon("reset", theme.current().accent))
        button.setIconSize(QSize(12, 12))
        button.setFixedSize(20, 18)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        policy = button.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        button.setSizePolicy(policy)
        button.clicked.connect(lambda: reset())
        self._button_line.addWidget(button)
        button.hide()

    def mark_change(self, reference: Design | None) -> None:
        """``reference`` is the design from which the value differs, or None."""
        button = self.back_button
        if reference is self._changed_from or button is None:
            return
        self._changed_from = reference
        if reference:
            before = reference.value(self.declared.key)
            said = tr(
                "Go back to {value}, as when “{name}” was opened.",
                value=self.declared.value_text(before),
                name=reference.name,
            )
            button.setText(self._short_text(before))
            button.setToolTip(widgets.tooltip(said))
            button.setAccessibleName(said)
        elif button.hasFocus():
            self.caption.buddy().setFocus()
        button.setVisible(reference is not None)
        self.update(0, 0, _MARK_WIDTH, self.height())

    def _short_text(self, value: Any) -> str:
        return str(self.declared.value_text(value))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._changed_from and event.rect().left() < _MARK_WIDTH:
            with QPainter(self) as painter:
                painter.fillRect(0, 1, _MARK_WIDTH, self.height() - 2, QColor(theme.current().accent))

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
        self._entered: float | str | None = None  # the last thing typed
        self._is_unanswered = False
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
        self._button_line.addWidget(self.slider, 1)
        self.setLayout(widgets.column(line, self._button_line, spacing=0))
        self.box.editingFinished.connect(self._typed)
        self.box.stepped.connect(self._step)
        self.box.abandoned.connect(self._abandon)
        self.slider.valueChanged.connect(self._slid)
        self._watch(self.box, self.slider)

    def edit_in(self, document: Document, edit: Callable[[str, Any], None] | None = None) -> None:
        super().edit_in(document, edit)
        self.slider.gesture_begun.connect(document.begin_gesture)
        self.slider.gesture_ended.connect(document.end_gesture)
        document.gesture_ended.connect(self.slider.let_go)

    def show_value(self, value: float) -> None:
        super().show_value(value)
        self._is_unanswered = False
        full = format_number(value * self._scale, _ALL_DIGITS)
        self.box.setText(full if value == self._entered else self._short_text(value))
        self.box.setCursorPosition(self.box.cursorPosition() if self.box.hasFocus() else 0)
        stored = tr("In full: {value}", value=with_symbol(full, self.declared.unit))
        self.box.setToolTip(widgets.tooltip(stored) + self._help)
        if not self.slider.isSliderDown():
            ends = (min(self.declared.slider[0], value), max(self.declared.slider[1], value), value)
            low, high, position = (round(min(end * self._scale / self._tick, 2**30)) for end in ends)
            self.slider.blockSignals(True)
            self.slider.setRange(low, high)
            self.slider.show_position(position)

    def _short_text(self, value: float) -> str:
        return box_number(value, self.declared.unit)

    def _awaits_answer(self) -> bool:
        return self._is_unanswered

    def offer_way_back(self, reset: Callable[[], None]) -> None:
        super().offer_way_back(reset)
        if button := self.back_button:
            button.setFont(theme.font(11))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setFixedWidth(self.box.width())
            widgets.tint(button, theme.current().accent, QPalette.ColorRole.ButtonText)

    def mark_fault(self, at_fault: bool) -> None:
        if at_fault != self._at_fault:
            widgets.tint(self.box, theme.current().bad if at_fault else theme.current().ink, QPalette.ColorRole.Text)
            if not at_fault and self.value is not None:
                self.show_value(self.value)
        super().mark_fault(at_fault)

    def _stored(self, shown: float) -> float:
        """3.3 kN is 3300 N, without the noise of the division."""
        return shown if self._scale == 1 else float(f"{shown / self._scale:.{_ALL_DIGITS + 1}g}")

    def _typed(self) -> None:
        if self.box.isModified():
            try:
                value: float | str = self._stored(parse_number(self.box.text()))
            except InputError:
                value = self.box.text()  # the design refuses it, with the parameter's name and range
            self.box.setModified(False)
            self._entered, self._is_unanswered = value, value != self.value
            self.edited.emit(self.declared.key, value)

    def _step(self, ticks: int) -> None:
        self._slid(round(self.value * self._scale / self._tick) + ticks)

    def _slid(self, position: int) -> None:
        low, high = self.declared.limits or self.declared.slider
        self.edited.emit(self.declared.key, min(max(float(f"{position * self._tick / self._scale:.12g}"), low), high))


class ChoiceRow(Row):
    def __init__(self, declared: Parameter) -> None:
        super().__init__(declared)
        self.picker = widgets.Picker(declared.label, declared.choices or {})
        self.picker.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.picker.view().setMinimumWidth(self.picker.view().sizeHintForColumn(0) + 24)
        self.caption.setBuddy(self.picker)
        self._button_line.addWidget(self.caption, 1)
        self.lines = widgets.column(self._button_line, self.picker, spacing=0)
        self.lines.setContentsMargins(0, 0, 0, 3)
        self.setLayout(self.lines)
        self.picker.activated.connect(self._picked)
        self._watch(self.picker)

    def offer_way_back(self, reset: Callable[[], None]) -> None:
        super().offer_way_back(reset)
        self.picker.setMaximumWidth(self.maximumWidth())  # the whole line, which the longest names need
        self.picker.setIconSize(self.picker.iconSize().boundedTo(QSize(18, 14)))

    def _picked(self) -> None:
        self.edited.emit(self.declared.key, self.picker.chosen)

    def show_value(self, value: str) -> None:
        super().show_value(value)
        self.picker.choose(value)
