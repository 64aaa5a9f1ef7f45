"""Fits the model to a real press: the corners' errors, one measured sag, and a measured grid. Each can be removed."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QFrame, QLayout, QPushButton, QScrollArea

from diecut_gui import widgets
from diecut_gui.panels.die_placing import button, note
from diecut_gui.state.background import BackgroundWork
from diecut_gui.state.document import Document
from diecut_gui.widgets import theme
from diecut_gui.widgets.parameter_rows import NumberRow
from mechanics import DesignError, InputError
from mechanics.base.text import Text, tr
from mechanics.design import parameters
from mechanics.design.declaration import setting
from mechanics.design.plate import CORNERS
from mechanics.make_ready.plate_fit import HOW_TO_MEASURE, calibrated_values

_CORNER_KEYS = tuple(f"plate.{corner}_mm" for corner in CORNERS)
_SAG = setting("sag_mm", 0, "mm", "Measured sag", "At the block, less the mean above the supports.", (0, 50), (0, 0.5))
_FORCE = setting("force_kn", 0, "kn", "Under a force of", "The force on the block.", (0, 1e5), (0, 1000))
_REMOVED_KEYS = {
    "corners": _CORNER_KEYS,
    "sag": ("plate.calibration", "plate.thickness_mm", "plate.head_thickness_mm"),
    "grid": ("plate.surface_points",),
    "balancing": ("die.balancing_rule",),
}


class PlateFitting(QScrollArea):
    def __init__(self, document: Document, import_grid: Callable[[], object]) -> None:
        super().__init__(widgetResizable=True)
        self._document, self._declared = document, parameters(document.design.mechanism)
        self._calibrating = BackgroundWork(self)
        self.corners = {key: NumberRow(self._declared[key]) for key in _CORNER_KEYS}
        self.sag, self.force = NumberRow(_SAG), NumberRow(_FORCE)
        for row in self.corners.values():
            row.edit_in(document)
            row.slider.hide()
        for row in (self.sag, self.force):
            row.show_value(0.0)
            row.slider.hide()
            row.edited.connect(partial(self._enter, row))
        self.removers: dict[str, QPushButton] = {}
        self.stiffness, self.grid, self.balancing, self.refusal = note(), note(), note(), note()
        widgets.tint(self.refusal, theme.current().bad)
        self.refusal.hide()
        self.calibrate, self.import_grid = button(tr("Calibrate"), self._calibrate), button(tr("Import…"), import_grid)
        self.calibrate.setToolTip(widgets.tooltip(HOW_TO_MEASURE))
        grid = widgets.row(self.grid, self.import_grid)
        grid.setStretch(0, 1)
        balancing = widgets.column(self._heading("balancing", Text("Balancing rule")), self.balancing, spacing=3)
        self._balancing_part = widgets.holding(balancing)
        parts: tuple[widgets.Item, ...] = (
            self._balancing_part,
            self._heading("corners", Text("Corners' errors")),
            note(self._declared[_CORNER_KEYS[0]].help),
            *self.corners.values(),
            self._heading("grid", Text("Measured unevenness")),
            grid,
            self._heading("sag", Text("Stiffness of the plate")),
            self.stiffness,
            self.sag,
            self.force,
            widgets.row(self.calibrate, widgets.STRETCH),
            self.refusal,
            note(HOW_TO_MEASURE),
        )
        self.setWidget(widgets.holding(widgets.column(*parts, widgets.STRETCH, margin=8, spacing=3)))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Fit to a real press"))
        self._calibrating.finished.connect(self._take_calibration)
        self._calibrating.failed.connect(self._refuse)
        document.changed.connect(self._calibrating.cancel)

    def _heading(self, name: str, title: Text) -> QLayout:
        remover = self.removers[name] = button(tr("Remove"), partial(self._remove, name, title))
        remover.setAccessibleName(f"{tr('Remove')}: {title}")
        line = widgets.row(widgets.label(title, bold=True, wrap=True), remover)
        line.setStretch(0, 1)
        line.setContentsMargins(0, 4, 0, 0)
        return line

    def _remove(self, name: str, title: Text) -> None:
        defaults = {key: self._declared[key].default for key in _REMOVED_KEYS[name]}
        self._document.set_values(defaults, Text("Remove: {what}", what=title))

    def _refuse(self, error: InputError | None) -> None:
        self.refusal.setText(str(error or ""))
        self.refusal.setVisible(error is not None)

    def _enter(self, row: NumberRow, _key: str, value: Any) -> None:
        try:
            row.show_value(row.declared.checked(value))
        except DesignError as error:
            row.show_value(0.0)  # the earlier figure must not be calibrated with by mistake
            self._refuse(error)
        else:
            self._refuse(None)

    def _calibrate(self) -> None:
        self._refuse(None if self._document.is_buildable else self._document.problem)
        if self._document.is_buildable:
            measured = self._document.result, self.sag.value, self.force.value
            self._calibrating.start(lambda _: calibrated_values(*measured))

    def _take_calibration(self, changes: dict[str, Any]) -> None:
        self._document.set_values(changes, Text("Calibrate"))

    def show_design(self) -> None:
        plate, die = self._document.design.plate, self._document.design.die
        for row in self.corners.values():
            row.follow(self._document)
        sizes = dict(zip(("plate", "head"), map(float, plate.thicknesses_mm), strict=True))
        calibrated = Text("Calibrated: as a plate of {plate:mm} under a head of {head:mm}.", **sizes)
        assumed = Text("Assumed: a plate of {plate:mm} under a head of {head:mm}.", **sizes)
        self.stiffness.setText(str(calibrated if plate.is_calibrated else assumed))
        points, length_mm = len(plate.surface_points), sum(abs(end - start) for start, end in die.balancing_ends_mm)
        self.grid.setText(
            tr("Measured points: {count}.", count=points) if points else tr("Plate and head are taken as flat.")
        )
        self.balancing.setText(tr("{length:mm}. It stays where it is when the die is moved.", length=length_mm))
        self._balancing_part.setVisible(bool(die.balancing_rule))
        present = (any(plate.corner_errors_mm), plate.is_calibrated, points, die.balancing_rule)
        for name, is_there in zip(_REMOVED_KEYS, present, strict=True):
            self.removers[name].setEnabled(bool(is_there))
