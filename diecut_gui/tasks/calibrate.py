"""Scales the wear model to one measured depth."""

from PySide6.QtWidgets import QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from diecut_gui.tasks.dialog import Form, TablesView, TaskDialog, button, explanation, side_by_side
from mechanics import Design, analyze
from mechanics.base.table import Table
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.design.wear import WEAR_MODELS
from mechanics.studies.ageing import calibration


class CalibrationDialog(TaskDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(document, parent, tr("Calibrate wear"), (900, 330))
        design = document.design
        self.model = widgets.Picker(tr("Cam wear model"), WEAR_MODELS, design.wear.model)
        self.part = widgets.Picker(tr("Measured part"), calibration.PARTS[design.mechanism])
        self.counted_in = widgets.Picker(tr("Counted in"), {"hours": tr("hours"), "sheets": tr("sheets")})
        self.form = Form((calibration.DEPTH, calibration.HOURS, calibration.SHEETS))
        self.view = TablesView()
        self._has_models = "wear.model" in parameters(design.mechanism)
        pickers = [self.model, self.part, self.counted_in] if self._has_models else [self.part, self.counted_in]
        for picker in pickers:
            picker.activated.connect(self.refresh_now)
        self.form.changed.connect(self.refresh_soon)
        hint = explanation(
            tr("Set the design up as the measured press ran. The scale then carries over to whatever you change.")
        )
        inputs = [
            *(widgets.row(widgets.label(picker.accessibleName()), picker) for picker in pickers),
            self.form,
            hint,
            widgets.STRETCH,
        ]
        self.apply = button(tr("Calibrate"), lambda: document.adopt(self._calibrated(), Text("Calibrate wear")))
        clear = button(tr("Remove the calibration"), self._clear)
        self.lay_out(side_by_side(inputs, self.view, 380), clear, self.apply, results=[self.apply, self.view])

    def _clear(self) -> None:
        design = self.document.design
        self.document.adopt(
            calibration.uncalibrated(design, *calibration.PARTS[design.mechanism]), Text("Remove the calibration")
        )

    def _calibrated(self) -> Design:
        design, values, unit = self.document.design, self.form.values(), self.counted_in.chosen
        if self._has_models:
            design = design.with_values({"wear.model": self.model.chosen})
        return calibration.calibrate(design, self.part.chosen, values["depth_mm"], **{unit: values[unit]})

    def refresh(self) -> None:
        for unit in ("hours", "sheets"):
            self.form.rows[unit].setHidden(unit != self.counted_in.chosen)
        self.document.require_buildable()
        results = (self.document.result, analyze(self._calibrated()))
        rows: list[list[Text | str]] = [
            [figure.label, *(result.figure_text_with_remark(key) for result in results)]
            for key, figure in results[0].record.figures.items()
            if figure.wear_of or figure.is_life
        ]
        rows.append([tr("First to wear out"), *(result.press.life.first_worn_part.label for result in results)])
        note = tr(
            "A depth on the cam or a roller scales both; a depth on a pin scales all pins. A shift-year is 2040 h."
        )
        self.view.show_tables([Table(tr("Wear and life"), ["", tr("Now"), tr("With this measurement")], rows, note)])
