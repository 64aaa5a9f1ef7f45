"""The shaft's twist against speed, and its stiffness from a measured frequency."""

from functools import partial

from PySide6.QtWidgets import QGraphicsOpacityEffect, QWidget

from diecut_gui import widgets
from diecut_gui.plots.speed_chart import SpeedChart
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import DesignRows, Form, TablesView, TaskDialog, button, explanation
from diecut_gui.widgets.scrolling import scrolling
from mechanics.analysis.elastic import LEAST_CONTACT
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.formulas.laws import LAWS
from mechanics.studies.vibration import speeds
from mechanics.studies.vibration import tables as vibration_tables

_INPUTS_PX, _SHEETS_PX = 250, 280


class VibrationDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Vibration"), (1340, 700))
        self.study: speeds.Vibration | None = None
        declared, figures = parameters(document.design.mechanism), document.result.figures
        ends = (speeds.LOWEST, speeds.HIGHEST)
        self.form = Form(ends, dict(zip((end.key for end in ends), speeds.usual_range(document.design), strict=True)))
        laws = {name: law.label for name, law in LAWS.items()} if "cam.law" in declared else {}
        self.second_law = widgets.Picker(tr("Second law"), {"": tr("None"), **laws})
        self.second_law.setMinimumWidth(120)
        self.rows = DesignRows(document, [speeds.SPEED, *(key for key in declared if key.startswith("drive."))])
        self.measured = Form((speeds.MEASURED,), {"measured_hz": float(f"{figures['natural_frequency_hz']:.3g}")})
        self.apply = button(tr("Set the stiffness from it"), partial(self.attempt, self._take_frequency))
        self.chart, self.view = SpeedChart(has_rollers=LEAST_CONTACT in figures), TablesView()
        self.chart.readout.setWordWrap(True)
        self.view.setMinimumWidth(_SHEETS_PX)
        self._fading = QGraphicsOpacityEffect(self.chart, opacity=0.45)
        self.chart.setGraphicsEffect(self._fading)
        inputs = widgets.column(
            widgets.label(tr("The plot"), bold=True),
            self.form,
            *([widgets.label(tr("Second law")), self.second_law] if laws else []),
            widgets.label(tr("The design"), bold=True),
            self.rows,
            widgets.label(tr("A measurement"), bold=True),
            explanation(tr("If you know the frequency at which the real drive rings, it gives the true stiffness.")),
            self.measured,
            self.apply,
            widgets.STRETCH,
        )
        side = scrolling(inputs)
        side.setFixedWidth(_INPUTS_PX)
        body = widgets.row(side, self.chart, self.view, spacing=10)
        body.setStretch(1, 3)
        body.setStretch(2, 2)
        self.form.changed.connect(self.refresh_soon)
        self.second_law.activated.connect(self.refresh_now)
        self.work.finished.connect(self._show_study)
        self.progress.cancel_button.hide()  # it is over before a hand gets there
        self.lay_out(body)

    def _take_frequency(self) -> None:
        design = speeds.with_measured_frequency(self.document.design, self.measured.values()["measured_hz"])
        self.document.adopt(design, Text("Stiffness from a measured frequency"))

    def refresh(self) -> None:
        self.work.cancel()
        self._set_current(False)  # until a study of the present design has ended
        if self.document.problem:
            raise self.document.problem
        low, high = self.form.values().values()
        self.work.start(partial(speeds.vibration_study, self.document.design, low, high, self.second_law.chosen))

    def _set_current(self, is_current: bool) -> None:
        """A plot looks the same when it is disabled, so it is faded as well."""
        self.chart.setEnabled(is_current)
        self._fading.setEnabled(not is_current)
        self.view.setEnabled(is_current)

    def _show_study(self, study: speeds.Vibration) -> None:
        self.study = study
        self._set_current(True)
        self.chart.show_study(study)
        self.view.show_tables(vibration_tables.summary(study))
