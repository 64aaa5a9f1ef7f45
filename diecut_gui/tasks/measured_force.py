"""Imports a force-depth curve, through a preview."""

from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.chart import Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import button, explanation
from diecut_gui.tasks.table_import import ImportDialog
from mechanics.base.arrays import Array
from mechanics.base.text import Text, tr
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop import measurements
from mechanics.stages.outputs import Axis


class ForceCurveDialog(ImportDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Measured force curve"))
        depth = self.picker(tr("Depth column"), {})
        self.depth_unit = self.unit_picker(tr("Unit of depth"), measurements.MM_PER_LENGTH_UNIT)
        force = self.picker(tr("Force column"), {})
        self.force_unit = self.unit_picker(tr("Unit of force"), measurements.N_PER_FORCE_UNIT)
        self.ends_at_peak = self.option(tr("The cut ends at the peak force"), True)
        self.sets_thickness = self.option(tr("Take the board's thickness from it"), True)
        self.sets_force = self.option(tr("Take the job's force from it"), False)
        self.chart = Chart(Axis(Text("Depth"), "mm"), Axis(Text("Force"), "n"))
        self.remove = button(tr("Go back to the straight line"), lambda: document.set_values({"job.force_curve": ()}))
        self.finish(
            (depth, force),
            [self.chart],
            explanation(tr("The curve gives the shape; it is scaled to the job's force and the board's thickness.")),
            self.remove,
        )
        for column in self.columns:
            column.activated.connect(self._follow_columns)

    def _follow_columns(self) -> None:
        self.suggest_units()
        self.refresh_now()

    def likely_columns(self, table: MeasuredTable) -> tuple[int, int]:
        return table.column_like(r"depth|displ|extens|travel|weg|przemie|глиб|перемі|\bmm\b", 0), table.column_like(
            r"force|load|kraft|obci|зусил|сила|\bk?n\b", 1
        )

    def suggest_units(self) -> None:
        self.depth_unit.choose(self.named_unit(0, measurements.MM_PER_LENGTH_UNIT))
        self.force_unit.choose(self.named_unit(1, measurements.N_PER_FORCE_UNIT))

    def refresh(self) -> None:
        job = self.document.design.job
        self.remove.setEnabled(bool(job.force_curve))
        if not self.table:
            self.chart.show_series(
                [Series(tr("In the design"), *np.array(job.force_curve).T)] if job.force_curve else []
            )
        super().refresh()

    def preview(self, first: Array, second: Array) -> tuple[dict[str, Any], list[Text]]:
        depth = first * self.factor(self.depth_unit, measurements.MM_PER_LENGTH_UNIT)
        force = second * self.factor(self.force_unit, measurements.N_PER_FORCE_UNIT)
        curve = measurements.force_curve(depth, force, ends_at_peak=self.ends_at_peak.isChecked())
        every = 1 + len(depth) // 3000
        self.chart.show_series(
            [
                Series(tr("As measured"), depth[::every], force[::every], 1, width=1),
                Series(tr("As used"), curve.depth_mm, curve.force_n),
            ]
        )
        return curve.values(
            sets_thickness=self.sets_thickness.isChecked(), sets_force=self.sets_force.isChecked()
        ), curve.notices
