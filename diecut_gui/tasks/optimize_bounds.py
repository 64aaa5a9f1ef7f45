"""What the optimiser may move, and how far."""

from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from diecut_gui import widgets
from mechanics import Design, DesignError, InputError
from mechanics.base.numbers import parse_number
from mechanics.base.text import Text, joined, tr, unit_symbol
from mechanics.base.units import box_number, shown_scale
from mechanics.design import full_label, parameters
from mechanics.studies.search import goals
from mechanics.studies.variation import Range, movable


class _Bound(QLineEdit):
    """Shows its value rounded, and keeps it in full until another is typed."""

    def __init__(self, value: float, unit: str, name: Text) -> None:
        super().__init__()
        self._unit = unit
        self.show_value(value)
        self.setFixedWidth(62)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setAccessibleName(str(name))

    def show_value(self, value: float) -> None:
        self._value, self._shown = value, box_number(value, self._unit)
        self.setText(self._shown)

    def last_good_value(self) -> float:
        with suppress(InputError):
            return self.value()
        return self._value

    def value(self) -> float:
        return self._value if self.text() == self._shown else parse_number(self.text()) / shown_scale(self._unit)


class Bounds(QWidget):
    """The parameters that may move, each with a tick and its two bounds."""

    def __init__(self, design: Design) -> None:
        super().__init__()
        self._mechanism, self._grid = design.mechanism, QGridLayout()
        self._usual = {each.key for each in goals.default_ranges(design, ["speed"])}
        self._grid.setColumnStretch(1, 1)
        self._grid.setHorizontalSpacing(4)
        self._grid.setVerticalSpacing(2)
        self.rows: dict[str, tuple[QCheckBox, _Bound, _Bound]] = {}
        self.law = QCheckBox(tr("Motion law"))
        self.law.setChecked(True)
        self.setLayout(widgets.column(self.law, self._grid, widgets.STRETCH, margin=4, spacing=4))
        self.law.setVisible(goals.has_law(design))

    def add(self, bounds: Range) -> None:
        key, declared = bounds.key, parameters(self._mechanism)[bounds.key]
        if key not in self.rows:
            name = declared.label if key in self._usual else full_label(self._mechanism, key)
            before = next(reversed(self.rows.values()))[-1] if self.rows else self.law
            tick = QCheckBox()
            tick.setAccessibleName(str(name))
            low = _Bound(bounds.low, declared.unit, joined(": ", name, Text("From")))
            high = _Bound(bounds.high, declared.unit, joined(": ", name, Text("To")))
            self.rows[key] = tick, low, high
            unit = widgets.label(unit_symbol(declared.unit), muted=True)
            for column, cell in enumerate((tick, widgets.label(name, wrap=True), low, high, unit)):
                self._grid.addWidget(cell, len(self.rows), column)
            for first, second in pairwise((before, tick, low, high)):
                QWidget.setTabOrder(first, second)
        self.rows[key][0].setChecked(True)

    def state(self) -> list[tuple[Range, bool]]:
        return [
            (Range(key, low.last_good_value(), high.last_good_value()), tick.isChecked())
            for key, (tick, low, high) in self.rows.items()
        ]

    def restore(self, state: Iterable[tuple[Range, bool]]) -> None:
        for bounds, ticked in state:
            self.add(bounds)
            tick, low, high = self.rows[bounds.key]
            tick.setChecked(ticked)
            low.show_value(bounds.low)
            high.show_value(bounds.high)

    def ranges(self, design: Design) -> list[Range]:
        return [self._range(design, key) for key, (tick, _, _) in self.rows.items() if tick.isChecked()]

    def _range(self, design: Design, key: str) -> Range:
        _, low, high = self.rows[key]
        try:
            return Range(key, low.value(), high.value()).checked(design)
        except InputError as error:
            if isinstance(error, DesignError):  # it names its parameter
                raise
            raise InputError(joined(": ", full_label(self._mechanism, key), error.text)) from error


class ParameterAdder(widgets.Picker):
    def __init__(self, design: Design) -> None:
        keys = [key for key in movable(design) if not key.startswith(("limits.", "calibration."))]
        prompt = Text("Add a parameter…")
        super().__init__(prompt, {"": prompt, **{key: full_label(design.mechanism, key) for key in keys}})
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """An arrow opens the list. It would otherwise add the first parameter unseen."""
        if event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up):
            self.showPopup()
        else:
            super().keyPressEvent(event)
