"""Import a force-depth curve or a measured cam, through a preview."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from PySide6.QtWidgets import QCheckBox, QFormLayout, QWidget

from diecut_gui import widgets
from diecut_gui.plots.chart import ANGLE, Chart, Series
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TaskDialog, button, explanation, side_by_side
from diecut_gui.widgets import messages, theme
from diecut_gui.widgets.tables import Table
from mechanics import InputError, analyze
from mechanics.base.arrays import Array
from mechanics.base.errors import about_file
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.formats.measured.table import MeasuredTable, read_table
from mechanics.shop import measurements
from mechanics.stages.outputs import Axis

_SYMBOLS = {"mm": "mm", "um": "µm", "m": "m", "in": "in", "n": "N", "kn": "kN", "lbf": "lbf", "kgf": "kgf"}
_PERIODS = {"360.0": "360°", "180.0": "180°", "720.0": "720°", str(math.tau): "2π"}


class _ImportDialog(TaskDialog):
    """Nothing reaches the design until the preview has been analysed and the user takes it."""

    def __init__(self, document: Document, parent: QWidget, title: str) -> None:
        super().__init__(document, parent, title, (1180, 700))
        self.path, self._changes = Path(), dict[str, Any]()
        self.table: MeasuredTable | None = None
        self.cells, self.file_name, self.notices = Table(tr("Table")), explanation(), widgets.label(wrap=True)
        widgets.tint(self.notices, theme.current().warn)
        self._fields = QFormLayout()
        self.apply = button(tr("Use this measurement"), self._apply)
        self.job.finished.connect(self._take)

    def picker(self, name: str, choices: Mapping[str, Text | str]) -> widgets.Picker:
        made = widgets.Picker(name, choices)
        made.setFixedWidth(210)
        made.activated.connect(self.refresh_now)
        self._fields.addRow(widgets.label(name, wrap=True), made)
        return made

    def unit_picker(
        self, name: str, units: Mapping[str, float], more: Mapping[str, str] | None = None
    ) -> widgets.Picker:
        return self.picker(name, {"": tr("Choose…"), **{unit: _SYMBOLS[unit] for unit in units}, **(more or {})})

    def option(self, text: str, checked: bool) -> QCheckBox:
        made = QCheckBox(text)
        made.setChecked(checked)
        made.toggled.connect(self.refresh_now)
        self._fields.addRow(made)
        return made

    def finish(self, columns: tuple[widgets.Picker, widgets.Picker], charts: list[Chart], *more: QWidget) -> None:
        self.columns = columns
        self.decimal = self.picker(tr("Decimal mark"), {"": tr("As the file shows"), ".": "1.5", ",": "1,5"})
        self.cells.setFixedHeight(150)
        inputs: list[widgets.Item] = [
            button(tr("Open a table…"), self.open_file),
            self.file_name,
            self._fields,
            *more,
            self.notices,
            widgets.STRETCH,
        ]
        self.lay_out(side_by_side(inputs, widgets.column(self.cells, *charts), 380), self.apply, results=[*charts])

    def open_file(self, path: Path | None = None) -> None:
        if chosen := path or messages.file_to_open(
            self, tr("Open a table…"), f"{tr('Tables')} (*.csv *.txt *.dat *.tsv *.xlsx)"
        ):
            self.job.start(lambda _: (chosen, read_table(chosen)))

    def _take(self, read: tuple[Path, MeasuredTable]) -> None:
        self.path, self.table = path, table = read
        self.file_name.setText(
            tr("{name}: {count} rows from line {line}", name=path.name, count=len(table.rows), line=table.rows[0][0])
        )
        names = [f"{index + 1}: {heading}" for index, heading in enumerate(table.headings)]
        self.cells.setRowCount(0)
        self.cells.fill(names, [(cells + [""] * len(names))[: len(names)] for _, cells in table.rows[:100]])
        for picker, index in zip(self.columns, self.likely_columns(table), strict=True):
            picker.offer({str(column): name for column, name in enumerate(names)}, str(index))
        self.attempt(self.suggest_units)
        self.refresh_now()

    def likely_columns(self, table: MeasuredTable) -> tuple[int, int]:
        raise NotImplementedError

    def suggest_units(self) -> None:
        raise NotImplementedError

    def preview(self, first: Array, second: Array) -> tuple[dict[str, Any], list[Text]]:
        """Draws it, and returns the design's changes and what was assumed."""
        raise NotImplementedError

    def pairs(self) -> tuple[Array, Array]:
        assert self.table
        with about_file(self.path):
            return self.table.pairs(int(self.columns[0].chosen), int(self.columns[1].chosen), self.decimal.chosen)

    def named_unit(self, column: int, units: Mapping[str, float]) -> str:
        return self.table.unit_of(int(self.columns[column].chosen), list(units)) if self.table else ""

    @staticmethod
    def factor(picker: widgets.Picker, units: Mapping[str, float]) -> float:
        if not picker.chosen:
            raise InputError(Text("The file does not say it, so choose: {what}.", what=picker.accessibleName()))
        return units[picker.chosen]

    def refresh(self) -> None:
        self.apply.setEnabled(False)
        self.notices.setText("")
        if self.table:
            self._changes, notices = self.preview(*self.pairs())
            if self.table.other_tables:
                notices.append(
                    Text("The file has {count} more tables; the longest is taken.", count=self.table.other_tables)
                )
            self.notices.setText("\n".join(map(str, notices)))
            analyze(self.document.design.with_values(self._changes))
            self.apply.setEnabled(True)

    def _apply(self) -> None:
        self.refresh_now()
        if self.apply.isEnabled():
            self.document.set_values(self._changes, Text("Measurement"))
            self.close()


class ForceCurveDialog(_ImportDialog):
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
        depth, force = (
            first * self.factor(self.depth_unit, measurements.MM_PER_LENGTH_UNIT),
            second * self.factor(self.force_unit, measurements.N_PER_FORCE_UNIT),
        )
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


class MeasuredCamDialog(_ImportDialog):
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
        self.outline, self.residual = (
            Chart(ANGLE, Axis(Text("Radius"), "mm")),
            Chart(ANGLE, Axis(Text("Residual"), "um")),
        )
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
