"""Released names that now live elsewhere. Importing ``mechanics`` makes their old paths work.

Nothing in Diecut itself uses an old path: mypy does not know them.
"""

import sys
from collections.abc import Sequence
from functools import wraps
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from inspect import isfunction
from operator import attrgetter
from types import ModuleType
from typing import Any

from mechanics.presses import record_of
from mechanics.presses.cam.drive import CamDrive, CamPress
from mechanics.presses.cam.record import CAM
from mechanics.presses.crank.drive import CrankDrive, CrankPress
from mechanics.presses.crank.record import CRANK
from mechanics.stages.chain import Press, Stages
from mechanics.stages.cut import Cut
from mechanics.stages.drive import Drive, Loads
from mechanics.stages.life import Life
from mechanics.stages.pins import LoadedPins
from mechanics.stages.plate import Plate

# For each old module, the modules that hold its names today. An old package has none.
MODULES: dict[str, tuple[str, ...]] = {
    "mechanics.arrays": ("mechanics.base.arrays", "mechanics.base.units"),
    "mechanics.bars": ("mechanics.formulas.bars",),
    "mechanics.cam": (),
    "mechanics.cam.checks": ("mechanics.presses.cam.checks",),
    "mechanics.cam.dimensions": ("mechanics.design.cam",),
    "mechanics.cam.loads": ("mechanics.presses.cam.loads",),
    "mechanics.cam.measured": ("mechanics.presses.cam.measured",),
    "mechanics.cam.model": ("mechanics.presses.cam.drive", "mechanics.moved"),
    "mechanics.cam.press": ("mechanics.presses.cam.drive",),
    "mechanics.cam.profile": ("mechanics.presses.cam.profile",),
    "mechanics.cam.surface": ("mechanics.presses.cam.surface",),
    "mechanics.checks": ("mechanics.stages.checks",),
    "mechanics.contact": ("mechanics.formulas.contact",),
    "mechanics.crank": (),
    "mechanics.crank.checks": ("mechanics.presses.crank.checks",),
    "mechanics.crank.dimensions": ("mechanics.design.crank",),
    "mechanics.crank.loads": ("mechanics.presses.crank.loads",),
    "mechanics.crank.model": ("mechanics.presses.crank.drive", "mechanics.moved"),
    "mechanics.crank.motion": ("mechanics.presses.crank.motion",),
    "mechanics.crank.press": ("mechanics.presses.crank.drive",),
    "mechanics.crank.synthesis": ("mechanics.presses.crank.synthesis",),
    "mechanics.cutting": ("mechanics.stages.cut", "mechanics.stages.plate_load"),
    "mechanics.deviations": ("mechanics.design.deviations",),
    "mechanics.die.rule": ("mechanics.design.die",),
    "mechanics.errors": ("mechanics.base.errors",),
    "mechanics.feasibility": ("mechanics.analysis.feasibility", "mechanics.base.search", "mechanics.stages.obstacles"),
    "mechanics.findings": (
        "mechanics.stages.criterion",
        "mechanics.base.rounding",
        "mechanics.base.arrays",
        "mechanics.stages.places",
        "mechanics.stages.drive",
    ),
    "mechanics.formats.cf2": ("mechanics.formats.layouts.cf2",),
    "mechanics.formats.design_file": ("mechanics.design.file",),
    "mechanics.formats.dxf_export": ("mechanics.formats.exports.dxf",),
    "mechanics.formats.dxf_import": ("mechanics.formats.layouts.dxf",),
    "mechanics.formats.dxf_tags": ("mechanics.formats.layouts.dxf_tags",),
    "mechanics.formats.layout_file": ("mechanics.formats.layouts.file",),
    "mechanics.formats.measured_table": ("mechanics.formats.measured.table",),
    "mechanics.formats.reading": ("mechanics.base.reading",),
    "mechanics.formats.tables": ("mechanics.formats.exports.columns", "mechanics.base.arrays"),
    "mechanics.formats.workbook": ("mechanics.formats.exports.workbook",),
    "mechanics.formats.writing": ("mechanics.base.writing",),
    "mechanics.laws": ("mechanics.formulas.laws",),
    "mechanics.lazy": ("mechanics.base.lazy",),
    "mechanics.manufacture": ("mechanics.shop.manufacture",),
    "mechanics.materials": ("mechanics.design.materials",),
    "mechanics.measurements": ("mechanics.shop.measurements",),
    "mechanics.outputs": ("mechanics.stages.outputs",),
    "mechanics.parameters": ("mechanics.design.declaration", "mechanics.base.numbers", "mechanics.base.text"),
    "mechanics.pins": ("mechanics.stages.pins", "mechanics.stages.drive"),
    "mechanics.press": ("mechanics.stages.chain", "mechanics.stages.drive"),
    "mechanics.progress": ("mechanics.base.progress",),
    "mechanics.published.contact_2022": ("mechanics.formulas.contact_2022",),
    "mechanics.published.wear_2024": ("mechanics.formulas.wear_2024",),
    "mechanics.resources": ("mechanics.base.resources",),
    "mechanics.sections": (
        "mechanics.design.wear",
        "mechanics.design.machine",
        "mechanics.design.job",
        "mechanics.design.limits",
    ),
    "mechanics.sheet": ("mechanics.base.sheet",),
    "mechanics.summaries": ("mechanics.analysis.summaries",),
    "mechanics.text": ("mechanics.base.text",),
    "mechanics.units": ("mechanics.base.units",),
    "mechanics.wear": ("mechanics.formulas.wear", "mechanics.stages.life"),
    "diecut_gui.application": ("diecut_gui.window.application",),
    "diecut_gui.cli.papers": (
        "diecut_gui.cli.laws",
        "diecut_gui.cli.synthesize",
        "diecut_gui.cli.published",
        "diecut_gui.cli.size",
        "diecut_gui.cli.calibrate",
        "diecut_gui.cli.validate",
    ),
    "diecut_gui.cli.search": ("diecut_gui.cli.sweep", "diecut_gui.cli.optimize"),
    "diecut_gui.cli.shop": (
        "diecut_gui.cli.die",
        "diecut_gui.cli.tilt",
        "diecut_gui.cli.tolerance",
        "diecut_gui.cli.age",
    ),
    "diecut_gui.dialogs": (),
    "diecut_gui.dialogs.about": ("diecut_gui.tasks.about",),
    "diecut_gui.dialogs.base": ("diecut_gui.tasks.dialog",),
    "diecut_gui.dialogs.cam_table": ("diecut_gui.tasks.cam_table",),
    "diecut_gui.dialogs.die": ("diecut_gui.tasks.die",),
    "diecut_gui.dialogs.laws": ("diecut_gui.tasks.laws",),
    "diecut_gui.dialogs.measurements": (
        "diecut_gui.tasks.table_import",
        "diecut_gui.tasks.measured_force",
        "diecut_gui.tasks.measured_cam",
    ),
    "diecut_gui.dialogs.optimise": ("diecut_gui.tasks.optimize",),
    "diecut_gui.dialogs.papers": ("diecut_gui.tasks.published", "diecut_gui.tasks.validate"),
    "diecut_gui.dialogs.sizing": ("diecut_gui.tasks.size", "diecut_gui.tasks.calibrate"),
    "diecut_gui.dialogs.sweep": ("diecut_gui.tasks.sweep",),
    "diecut_gui.dialogs.synthesis": ("diecut_gui.tasks.synthesize",),
    "diecut_gui.dialogs.tilt": ("diecut_gui.tasks.tilt", "diecut_gui.tasks.tolerance", "diecut_gui.tasks.age"),
    "diecut_gui.document": ("diecut_gui.state.document",),
    "diecut_gui.export_commands": ("diecut_gui.window.export_actions", "diecut_gui.system.preferences"),
    "diecut_gui.export_request": ("diecut_gui.export.request",),
    "diecut_gui.exports": ("diecut_gui.export.catalogue",),
    "diecut_gui.files": ("diecut_gui.window.file_actions",),
    "diecut_gui.home": ("diecut_gui.system.home",),
    "diecut_gui.jobs": ("diecut_gui.widgets.job_bar",),
    "diecut_gui.language": ("diecut_gui.system.language",),
    "diecut_gui.markup": ("diecut_gui.widgets.markup",),
    "diecut_gui.menus": ("diecut_gui.window.menus",),
    "diecut_gui.messages": ("diecut_gui.widgets.messages",),
    "diecut_gui.panels.findings": ("diecut_gui.panels.result_tabs", "mechanics.stages.criterion"),
    "diecut_gui.panels.rows": ("diecut_gui.widgets.parameter_rows",),
    "diecut_gui.pictures": ("diecut_gui.export.pictures",),
    "diecut_gui.player": ("diecut_gui.state.player",),
    "diecut_gui.preferences": ("diecut_gui.system.preferences",),
    "diecut_gui.qt_libraries": ("diecut_gui.system.qt_libraries",),
    "diecut_gui.recovery": ("diecut_gui.window.recovery",),
    "diecut_gui.report": (),
    "diecut_gui.report.method": ("diecut_gui.export.method",),
    "diecut_gui.report.pages": ("diecut_gui.export.report",),
    "diecut_gui.scales": ("diecut_gui.widgets.scales",),
    "diecut_gui.tables": ("diecut_gui.widgets.tables",),
    "diecut_gui.theme": ("diecut_gui.widgets.theme",),
    "diecut_gui.workbench": ("diecut_gui.window.workbench",),
}
# For each module that is still there, the modules to which some of its names went.
LEFT_BEHIND: dict[str, tuple[str, ...]] = {
    "mechanics.studies.goals": ("mechanics.presses.crank.search",),
    "mechanics.studies.sizing": ("mechanics.presses.cam.sizing",),
    "diecut_gui.plots.legend": ("diecut_gui.plots.heading",),
    "diecut_gui.plots.panel": ("diecut_gui.plots.scale", "mechanics.moved"),
}
MOST_AXES = 1  # of a plot
CamModel, CrankModel = CamPress, CrankPress

# A press had every value as an attribute of its own. For each stage and its class, the names that moved there;
# ``old=new`` is one that was renamed too.
_ATTRIBUTES: dict[type[Press], dict[tuple[str, type], str]] = {
    Press: {
        ("drive", Drive): """
            boss_radius_mm check_tables dimension_obstacles joints play_mm points shape_obstacles span_mm speed_rad_s
            sweep_mm toggle_open_rad unbounded upper_pin""",
        ("plate", Plate): """
            bottom_mm highest_pin_mm least_post_mm max_skew_mm plate_acceleration_m_s2=acceleration_m_s2 post_mm skew_mm
            stroke_mm support_mm tilt_deg""",
        ("cut", Cut): "skew_at_contact_mm skew_at_cut_mm=skew_at_top_mm top_loss_mm",
        ("loads", Loads): "mean_torque_nm torque_nm",
        ("pins", LoadedPins): "pin_pressure_mpa=peak_pressure_mpa pin_pv_mpa_m_s=peak_pv_mpa_m_s",
        ("life", Life): """
            all_wear_calibrated=all_calibrated first_worn_part life_h=hours pin_wear_mm wear_rate_mm_h=rate_mm_h
            wear_at_required_life_um=at_required_life_um worn_parts=parts""",
    },
    CamPress: {("drive", CamDrive): "max_pressure_angle_deg outline pitch sharpness slider_mm undercut"},
    CrankPress: {("drive", CrankDrive): "linkage max_link_angle_deg sides swing_deg transmission_angle_deg"},
}


def _forwarded(stage: str, stage_type: type, name: str) -> object:
    read, member = attrgetter(f"{stage}.{name}"), getattr(stage_type, name, None)
    if not isfunction(member):
        return property(read)
    return wraps(member, updated=())(lambda press, /, *arguments, **named: read(press)(*arguments, **named))


def _as_press(press: Press, state: Stages) -> Press:
    return press if state is press else type(press)(state.design, press.angle_rad)


def _restore_attributes() -> None:
    restored: dict[type[Press], dict[str, object]] = {
        Press: {
            "as_drawn": property(lambda self: _as_press(self, self.drawn)),
            "when_new": property(lambda self: _as_press(self, self.new)),
            "criteria": property(lambda self: record_of(self.design).criteria(self)),
            "running_obstacles": lambda self: self.drive.running_obstacles(self.loads),
            "holding_stroke": staticmethod(
                lambda design, stroke_mm, varied: record_of(design).search.holding_stroke(design, stroke_mm, varied)
            ),
        }
    }
    for record in (CAM, CRANK):
        drive = record.press.drive_type
        restored[record.press] = {
            "figures": record.figures,
            "channels": record.channels,
            "pin_labels": drive.pin_labels,
            "sheets_per_turn": drive.sheets_per_turn,
        }
    restored[CamPress]["contact"] = property(attrgetter("surfaces"))
    for press_type, stages in _ATTRIBUTES.items():
        for (stage, stage_type), names in stages.items():
            for entry in names.split():
                old, _, new = entry.partition("=")
                restored[press_type][old] = _forwarded(stage, stage_type, new or old)
    for press_type, members in restored.items():
        for name, member in members.items():
            setattr(press_type, name, member)


def _old_child(package: str, name: str) -> ModuleType:
    """Lets ``mechanics.laws`` be reached as an attribute, without an import of its own."""
    if f"{package}.{name}" not in MODULES:
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
    return import_module(f"{package}.{name}")


class _OldModule(ModuleType):
    def __getattr__(self, name: str) -> ModuleType:
        return _old_child(self.__name__, name)

    def __setattr__(self, name: str, value: Any) -> None:
        """A name that a script replaces here is replaced where Diecut reads it, too."""
        super().__setattr__(name, value)
        for home in map(import_module, () if name.startswith("__") else MODULES[self.__name__]):
            if name in vars(home):
                setattr(home, name, value)


def _take_names(module: ModuleType, homes: tuple[str, ...]) -> None:
    for home in map(import_module, homes):
        for name, value in vars(home).items():
            if not name.startswith("__"):
                vars(module).setdefault(name, value)


class _OldModuleLoader(Loader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _OldModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        _take_names(module, MODULES[module.__name__])


class _RestoringLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _take_names(module, LEFT_BEHIND[module.__name__])


class _OldPathFinder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name in MODULES:
            return ModuleSpec(name, _OldModuleLoader(), is_package=not MODULES[name])
        spec = PathFinder.find_spec(name, path) if name in LEFT_BEHIND else None
        if spec and isinstance(
            spec.loader, SourceFileLoader
        ):  # an installed program has no source, and runs no scripts
            spec.loader = _RestoringLoader(name, spec.loader.path)
            return spec
        return None


def install() -> None:
    _restore_attributes()
    # First in line, or a stale __pycache__ in an old folder would be taken for the package.
    sys.meta_path.insert(0, _OldPathFinder())
    vars(sys.modules["mechanics"])["__getattr__"] = lambda name: _old_child("mechanics", name)
