"""Every study and import by name. None is loaded until it is opened."""

from dataclasses import dataclass, field
from importlib import import_module
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QWidget

from diecut_gui.state.document import Document
from mechanics.base.text import Text
from mechanics.design.design import sections_of

if TYPE_CHECKING:
    from diecut_gui.tasks.dialog import TaskDialog


@dataclass(frozen=True)
class Task:
    menu: str
    label: Text
    dialog: str  # module and class, under diecut_gui.tasks
    only: str = ""
    shortcut: str = ""

    @property
    def name(self) -> str:
        return str(self.label).replace("&", "").removesuffix("…")

    def suits(self, mechanism: str) -> bool:
        return not self.only or self.only in sections_of(mechanism)

    def build(self, document: Document, window: QWidget) -> "TaskDialog":
        module, name = self.dialog.split(".")
        built: TaskDialog = getattr(import_module(f"diecut_gui.tasks.{module}"), name)(document, window)
        return built


@dataclass
class StudyMemory:
    """What outlives the Studies tab: the open study's key, and the settings of each study by press and key."""

    current: str = ""
    settings: dict[tuple[str, str], dict[str, Any]] = field(default_factory=dict)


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
    "measured_plate": Task("shop", Text("Import the plate's &unevenness…"), "measured_plate.MeasuredPlateDialog"),
    "budget": Task("shop", Text("Tilt &budget…"), "tilt.BudgetDialog"),
    "tolerance": Task("shop", Text("&Tolerance study…"), "tolerance.ToleranceDialog"),
    "age": Task("shop", Text("Over the &years…"), "age.AgeDialog"),
    "calibration": Task("shop", Text("Calibrate &wear…"), "calibrate.CalibrationDialog"),
    "validation": Task("help", Text("&Validation…"), "validate.ValidationDialog"),
    "about": Task("help", Text("&About Diecut…"), "about.AboutDialog"),
}

# A task with a question is a study, and is shown in the main window. The others are dialogs.
GROUPS = (
    (
        Text("Design the drive"),
        {
            "laws": Text("Which motion law is best?"),
            "synthesis": Text("Which crank linkage gives my stroke?"),
            "sizing": Text("How large must the parts and the motor be?"),
            "vibration": Text("At which speeds does it shake?"),
        },
    ),
    (
        Text("Build it and keep it running"),
        {
            "budget": Text("Where does the tilt come from?"),
            "tolerance": Text("How exactly must the parts be made?"),
            "age": Text("What will wear do over the years?"),
            "calibration": Text("What life does my measured wear point to?"),
        },
    ),
    (
        Text("Look for a better design"),
        {
            "sweep": Text("What if I change one or two parameters?"),
            "optimise": Text("Which dimensions best meet my goal?"),
        },
    ),
    (
        Text("Compare with the papers"),
        {
            "published": Text("What do the papers' methods say of my press?"),
            "validation": Text("Does Diecut reproduce the published figures?"),
        },
    ),
)
QUESTIONS = {key: question for _, questions in GROUPS for key, question in questions.items()}


def why_unsuited(key: str) -> Text:
    return Text("{study}: only for the cam press, and this press has no cam.", study=TASKS[key].name)
