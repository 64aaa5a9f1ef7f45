"""Imports a grid of the plate's unevenness, through a preview."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.chart import Chart, Series
from diecut_gui.plots.heat_map import ColourKey
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import button
from diecut_gui.tasks.table_import import ImportDialog, unit_labels
from diecut_gui.widgets import Picker, theme
from mechanics.base.arrays import Array, scalar
from mechanics.base.text import Text, quantity, tr
from mechanics.formats.measured.plate_grid import SIGNS, PlateChoices, import_plate, suggest_plate
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop.measurements import MM_PER_LENGTH_UNIT
from mechanics.shop.unevenness import ORIGINS
from mechanics.stages.outputs import Axis


class MeasuredPlateDialog(ImportDialog):
    kind = "plate"

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Measured unevenness"))
        columns = tuple(self.choice_picker(choice, {}) for choice in ("x_column", "y_column", "height_column"))
        self.place_unit = self.choice_picker("place_unit", unit_labels(MM_PER_LENGTH_UNIT))
        self.height_unit = self.choice_picker("height_unit", unit_labels(MM_PER_LENGTH_UNIT))
        self.origin = self.choice_picker("origin", ORIGINS)
        self.positive = self.choice_picker("positive", SIGNS)
        self.chart, self.key = Chart(Axis(Text("To the right"), "mm"), Axis(Text("To the back"), "mm")), ColourKey()
        self.chart.plot.setAspectLocked(True)
        self.remove = button(tr("Go back to a flat plate"), lambda: document.set_values({"plate.surface_points": ()}))
        self.finish(columns, [self.chart, self.key], self.remove)

    def _choices(self) -> PlateChoices:
        x, y, height = self.chosen_columns()
        pickers = (self.place_unit, self.height_unit, self.origin, self.positive, self.decimal)
        return PlateChoices(x, y, height, *(picker.chosen for picker in pickers))

    def suggest(self, table: MeasuredTable, changed: Picker | None) -> None:
        if changed in (None, *self.columns[:2]):
            self.place_unit.choose("")
            self.origin.choose("")
        if changed in (None, self.columns[2]):
            self.height_unit.choose("")
            self.positive.choose("")
        suggested = suggest_plate(table, self._choices())
        self.show_columns(*suggested.columns)
        for name in ("place_unit", "height_unit", "origin", "positive"):
            getattr(self, name).choose(getattr(suggested, name))
        for picker in self.columns:
            self._fields.setRowVisible(picker, not table.is_matrix or any(table.headings))

    def _plate_mm(self) -> complex:
        return complex(*map(scalar, self.document.design.plate.size_mm(self.document.result.press.drive.span_mm)))

    def _draw(self, points: Array) -> None:
        """Rows of x, y and height."""
        half = self._plate_mm() / 2
        edge = half.real * np.array([-1, 1, 1, -1, -1]), half.imag * np.array([-1, -1, 1, 1, -1])
        self.chart.show_series([Series(tr("The plate from above, with its front at the bottom"), *edge, width=1)])
        self.key.setVisible(len(points) > 0)
        if len(points):
            x, y, height = points.T
            low, high = float(height.min()), float(height.max())
            self.key.ends = tr("too low, {height}", height=quantity(low, "mm", 3)), f"+{quantity(high, 'mm', 3)}"
            self.key.update()
            brushes = [pg.mkBrush(theme.heat_colour(level)) for level in (height - low) / max(high - low, 1e-9)]
            size_px = np.clip(200 / np.sqrt(len(points)), 4, 22)
            self.chart.plot.addItem(
                pg.ScatterPlotItem(x * self.chart.x_scale, y * self.chart.y_scale, brush=brushes, size=size_px)
            )

    def refresh(self) -> None:
        kept = self.document.design.plate.surface_points
        self.remove.setEnabled(bool(kept))
        self._draw(np.array(() if self.table else kept))
        super().refresh()

    def preview(self, table: MeasuredTable) -> tuple[dict[str, Any], list[Text]]:
        found = import_plate(table, self._plate_mm(), self._choices())
        self._draw(np.column_stack((found.place_mm.real, found.place_mm.imag, found.height_mm)))
        return found.values(), found.notices
