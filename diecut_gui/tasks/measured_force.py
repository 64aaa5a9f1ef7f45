"""Imports a force-depth curve, through a preview."""

from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from diecut_gui.plots.chart import Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import button, explanation
from diecut_gui.tasks.table_import import ImportDialog, unit_labels
from diecut_gui.widgets import Picker
from mechanics.base.text import Text, tr
from mechanics.formats.measured.choices import ForceChoices, import_force, suggest_force
from mechanics.formats.measured.table import MeasuredTable
from mechanics.shop import measurements
from mechanics.stages.outputs import Axis


class ForceCurveDialog(ImportDialog):
    kind = "force"

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Measured force curve"))
        depth = self.choice_picker("depth_column", {})
        self.depth_unit = self.choice_picker("depth_unit", unit_labels(measurements.MM_PER_LENGTH_UNIT))
        force = self.choice_picker("force_column", {})
        self.force_unit = self.choice_picker("force_unit", unit_labels(measurements.N_PER_FORCE_UNIT))
        self.ends_at_peak = self.option(tr("The cut ends at the peak force"), True)
        self.sets_thickness = self.option(tr("Take the board's thickness from it"), True)
        self.sets_force = self.option(tr("Take the job's force from it"), False)
        self.chart = Chart(Axis(Text("Depth"), "mm"), Axis(Text("Force"), "press_n"))
        self.remove = button(tr("Go back to the straight line"), lambda: document.set_values({"job.force_curve": ()}))
        self.finish(
            (depth, force),
            [self.chart],
            explanation(tr("The curve gives the shape; it is scaled to the job's force and the board's thickness.")),
            self.remove,
        )

    def _choices(self) -> ForceChoices:
        depth, force = self.chosen_columns()
        units = self.depth_unit.chosen, self.force_unit.chosen
        return ForceChoices(depth, force, *units, self.decimal.chosen, self.ends_at_peak.isChecked())

    def suggest(self, table: MeasuredTable, changed: Picker | None) -> None:
        for column, unit in zip(self.columns, (self.depth_unit, self.force_unit), strict=True):
            if changed in (None, column):
                unit.choose("")
        suggested = suggest_force(table, self._choices())
        self.show_columns(suggested.depth_column, suggested.force_column)
        self.depth_unit.choose(suggested.depth_unit)
        self.force_unit.choose(suggested.force_unit)

    def refresh(self) -> None:
        job = self.document.design.job
        self.remove.setEnabled(bool(job.force_curve))
        if not self.table:
            self.chart.show_series(
                [Series(tr("In the design"), *np.array(job.force_curve).T)] if job.force_curve else []
            )
        super().refresh()

    def preview(self, table: MeasuredTable) -> tuple[dict[str, Any], list[Text]]:
        curve, depth, force = import_force(table, self._choices())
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
