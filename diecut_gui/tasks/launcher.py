"""The task windows by name, each loaded when it is first opened."""

from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QMenu, QWidget

from diecut_gui import widgets
from diecut_gui.state.document import Document
from mechanics.base.text import Text


@dataclass(frozen=True)
class Task:
    menu: str
    label: Text
    dialog: str  # module and class, under diecut_gui.tasks
    only: str = ""
    shortcut: str = ""


TASKS = {
    "laws": Task("design", Text("Compare &laws…"), "laws.LawsDialog", "cam", "Ctrl+L"),
    "synthesis": Task("design", Text("S&ynthesize a crank press…"), "synthesize.SynthesisDialog"),
    "sizing": Task("design", Text("&Sizing…"), "size.SizingDialog"),
    "vibration": Task("design", Text("&Vibration…"), "vibration.VibrationDialog"),
    "sweep": Task("design", Text("S&weep…"), "sweep.SweepDialog"),
    "optimise": Task("design", Text("&Optimise…"), "optimize.OptimiseDialog"),
    "published": Task("design", Text("The &papers' methods…"), "published.PublishedDialog", "cam"),
    "die": Task("shop", Text("The &die and its job…"), "die.DieDialog", shortcut="Ctrl+D"),
    "force-curve": Task("shop", Text("Import a &force curve…"), "measured_force.ForceCurveDialog"),
    "measured-cam": Task("shop", Text("Import a &measured cam…"), "measured_cam.MeasuredCamDialog", "cam"),
    "measured_plate": Task("shop", Text("Import the platen's &unevenness…"), "measured_plate.MeasuredPlateDialog"),
    "budget": Task("shop", Text("Tilt &budget…"), "tilt.BudgetDialog"),
    "tolerance": Task("shop", Text("&Tolerance study…"), "tolerance.ToleranceDialog"),
    "age": Task("shop", Text("Over the &years…"), "age.AgeDialog"),
    "calibration": Task("shop", Text("Calibrate &wear…"), "calibrate.CalibrationDialog"),
    "validation": Task("help", Text("&Validation…"), "validate.ValidationDialog"),
    "about": Task("help", Text("&About Diecut…"), "about.AboutDialog"),
}


class Tasks(QObject):
    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window, self._mechanism = document, window, document.design.mechanism
        self._open: dict[str, QDialog] = {}
        self._actions: dict[str, QAction] = {}
        document.changed.connect(self._follow_mechanism)

    def fill(self, menu: QMenu, name: str) -> None:
        for key, task in TASKS.items():
            if task.menu == name:
                self._actions[key] = widgets.action(menu, str(task.label), partial(self.open, key), task.shortcut)
                self._actions[key].setEnabled(self.suits_the_press(key))
                menu.addAction(self._actions[key])

    def suits_the_press(self, key: str) -> bool:
        return TASKS[key].only in ("", self._mechanism)

    def open(self, key: str) -> Any:
        if key not in self._open:
            module, name = TASKS[key].dialog.split(".")
            self._open[key] = getattr(import_module(f"diecut_gui.tasks.{module}"), name)(self._document, self._window)
            self._open[key].finished.connect(lambda: self._open.pop(key, None))
        dialog = self._open[key]
        dialog.show()
        dialog.raise_()
        dialog.activateWindow()
        return dialog

    def close_all(self) -> None:
        for dialog in list(self._open.values()):
            dialog.close()

    def _follow_mechanism(self) -> None:
        """A task window is built for one press."""
        if self._document.design.mechanism != self._mechanism:
            self._mechanism = self._document.design.mechanism
            self.close_all()
            for key, entry in self._actions.items():
                entry.setEnabled(self.suits_the_press(key))
