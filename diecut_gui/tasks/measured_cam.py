"""Imports a measured cam, through a preview."""

import math
from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.chart import ANGLE, Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, explanation
from diecut_gui.tasks.table_import import ImportDialog
from mechanics.base.arrays import Array
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop import measurements
from mechanics.stages.outputs import Axis

_PERIODS = {"360.0": "360°", "180.0": "180°", "720.0": "720°", str(math.tau): "2π"}


class MeasuredCamDialog(ImportDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Measured cam"))
        self.form = self.picker(tr("The table holds"), measurements.CAM_FORMS)
        columns = self.picker(tr("Angle or x"), {}), self.picker(tr("Radius, lift or y"), {})
        self.period = self.picker(tr("Angle of the whole table"), _PERIODS)
        self.unit = self.unit_picker(
            tr("Unit of length"), measurements.MM_PER_LENGTH_UNIT, {"lift": tr("Scale to the design's lift")}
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

    def likely_columns(self, table: MeasuredTable) -> tuple[int, int]:
        x, y = table.column_like(r"^x(\b|_)", -1), table.column_like(r"^y(\b|_)", -1)
        lift = table.column_like(r"lift|hub|підйом", -1)
        self.form.choose("xy" if min(x, y) >= 0 else "lift" if lift >= 0 else "radius")
        return (
            (x, y)
            if min(x, y) >= 0
            else (
                table.column_like(r"angle|winkel|кут|deg", 0),
                lift if lift >= 0 else table.column_like(r"radius|радіус", 1),
            )
        )

    def suggest_units(self) -> None:
        self.unit.choose(self.named_unit(1, measurements.MM_PER_LENGTH_UNIT))
        self.period.choose(str(measurements.likely_period(self.pairs()[0])))

    def preview(self, first: Array, second: Array) -> tuple[dict[str, Any], list[Text]]:
        design, form = self.document.design, self.form.chosen
        self.period.setEnabled(form != "xy")
        scale = None if self.unit.chosen == "lift" else self.factor(self.unit, measurements.MM_PER_LENGTH_UNIT)
        outline = measurements.cam_from_columns(
            design, form, first, second, scale, float(self.period.chosen), mirrored=self.mirrored.isChecked()
        )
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
