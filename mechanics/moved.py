"""Released names that now live elsewhere. Importing ``mechanics`` makes their old paths work.

Nothing in Diecut itself uses an old path: mypy does not know them.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# For each old module, the modules that hold its names today. An old package has none.
MODULES: dict[str, tuple[str, ...]] = {
    "mechanics.arrays": ("mechanics.base.arrays", "mechanics.base.units"),
    "mechanics.bars": ("mechanics.formulas.bars",),
    "mechanics.cam": (),
    "mechanics.cam.checks": ("mechanics.presses.cam.checks",),
    "mechanics.cam.dimensions": ("mechanics.design.cam",),
    "mechanics.cam.loads": ("mechanics.presses.cam.loads",),
    "mechanics.cam.measured": ("mechanics.presses.cam.measured",),
    "mechanics.cam.model": ("mechanics.presses.cam.drive",),
    "mechanics.cam.press": ("mechanics.presses.cam.outputs",),
    "mechanics.cam.profile": ("mechanics.presses.cam.profile",),
    "mechanics.cam.surface": ("mechanics.presses.cam.surface",),
    "mechanics.checks": ("mechanics.stages.checks",),
    "mechanics.contact": ("mechanics.formulas.contact",),
    "mechanics.crank": (),
    "mechanics.crank.checks": ("mechanics.presses.crank.checks",),
    "mechanics.crank.dimensions": ("mechanics.design.crank",),
    "mechanics.crank.loads": ("mechanics.presses.crank.loads",),
    "mechanics.crank.model": ("mechanics.presses.crank.drive",),
    "mechanics.crank.motion": ("mechanics.presses.crank.motion",),
    "mechanics.crank.press": ("mechanics.presses.crank.outputs",),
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


def _old_child(package: str, name: str) -> ModuleType:
    """Lets ``mechanics.laws`` be reached as an attribute, without an import of its own."""
    if f"{package}.{name}" not in MODULES:
        raise AttributeError(f"module {package!r} has no attribute {name!r}")
    return import_module(f"{package}.{name}")


class _OldModule(ModuleType):
    """Holds nothing. A name is read, and set, in the module where it lives today."""

    def _homes(self) -> list[ModuleType]:
        return [import_module(home) for home in MODULES[self.__name__]]

    def _home_of(self, name: str) -> ModuleType | None:
        if name.startswith("__"):
            return None
        return next((home for home in self._homes() if name in vars(home)), None)

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return dir(self)
        if home := self._home_of(name):
            return getattr(home, name)
        return _old_child(self.__name__, name)

    def __setattr__(self, name: str, value: Any) -> None:
        if home := self._home_of(name):
            setattr(home, name, value)
        else:
            super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return list({name for home in self._homes() for name in vars(home) if not name.startswith("_")})


class _OldPathFinder(MetaPathFinder, Loader):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=not MODULES[name]) if name in MODULES else None

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _OldModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """It has no code of its own."""


def install() -> None:
    # First in line, or a stale __pycache__ in an old folder would be taken for the package.
    sys.meta_path.insert(0, _OldPathFinder())
    vars(sys.modules["mechanics"])["__getattr__"] = lambda name: _old_child("mechanics", name)
