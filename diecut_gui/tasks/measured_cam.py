"""Imports a measured cam, through a preview."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.chart import ANGLE, Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, explanation
from diecut_gui.tasks.table_import import ImportDialog, unit_labels
from diecut_gui.widgets import Picker
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.formats.measured.choices import SCALED_LIFT, CamChoices, import_cam, suggest_cam
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop import measurements
from mechanics.stages.outputs import Axis

_PERIODS = {
    "360.0": "360°",
    "180.0": "180°",
    "720.0": "720°",
    str(math.pi): "π",
    str(math.tau): "2π",
    str(2 * math.tau): "4π",
}


class MeasuredCamDialog(ImportDialog):
    kind = "cam"

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Measured cam"))
        self.form = self.choice_picker("form", measurements.CAM_FORMS)
        self.form.activated.connect(lambda: self._follow(self.form))
        columns = self.choice_picker("first_column", {}), self.choice_picker("second_column", {})
        self.period = self.picker(tr("Angle of the whole table"), _PERIODS)
        self.unit = self.choice_picker(
            "unit", unit_labels(measurements.MM_PER_LENGTH_UNIT) | {SCALED_LIFT: tr("Scale to the design's lift")}
        )
        self.mirrored = self.option(tr("The angles run against the shaft's"), False)
        self.sets_dimensions = self.option(tr("Take base radius and lift from it"), True)
        self.smoothing = Form([parameters("cam")["cam.smoothing_mm"]], document.design.values())
        self.smoothing.changed.connect(self.refresh_soon)
        self.outline = Chart(ANGLE, Axis(Text("Radius"), "mm"))
        self.residual = Chart(ANGLE, Axis(Text("Residual"), "um"))
        hint = explanation(
            tr(
                "As the shaft turns, the right roller goes clockwise round the cam. Set the tolerance a little above the gauge's noise."
            )
        )
        self.finish(columns, [self.outline, self.residual], self.smoothing, hint)

    def _choices(self) -> CamChoices:
        first, second = self.chosen_columns()
        period, mirrored = float(self.period.chosen), self.mirrored.isChecked()
        return CamChoices(self.form.chosen, first, second, self.unit.chosen, period, self.decimal.chosen, mirrored)

    def suggest(self, table: MeasuredTable, changed: Picker | None) -> None:
        given = self._choices() if changed else CamChoices()
        if changed in (self.columns[0], self.decimal):
            given = replace(given, period=None)
        if changed is self.columns[1]:
            given = replace(given, unit="")
        suggested = suggest_cam(table, given)
        self.form.choose(suggested.form)
        self.show_columns(suggested.first_column, suggested.second_column)
        self.unit.choose(suggested.unit)
        self.period.choose(str(suggested.period))

    def preview(self, table: MeasuredTable) -> tuple[dict[str, Any], list[Text]]:
        design = self.document.design
        self.period.setEnabled(self.form.chosen != "xy")
        outline = import_cam(table, design, self._choices())
        changes = outline.values(
            self.smoothing.values()["cam.smoothing_mm"], sets_dimensions=self.sets_dimensions.isChecked()
        )
        residual = outline.residual_mm(design.with_values(changes))
        self.outline.show_series(
            [
                Series(tr("Smoothed"), outline.angle_deg, outline.radius_mm - residual),
                Series(tr("As measured"), outline.angle_deg, outline.radius_mm, 1, 2, 1),
            ]
        )
        sizes = Text(
            "Measured minus smoothed: {rms:um} root mean square, {most:um} at most",
            rms=1000 * np.sqrt(np.mean(residual**2)),
            most=1000 * np.abs(residual).max(),
        )
        self.residual.show_series([Series(sizes, outline.angle_deg, 1000 * residual, width=1)])
        return changes, outline.notices
