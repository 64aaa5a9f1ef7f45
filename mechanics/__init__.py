"""The solver of Diecut: ``analyze(load_design("cam"))``. It never imports Qt.

Every public name is offered here. Those of the studies and the layouts load when they are first used.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

from mechanics import moved
from mechanics.analysis import Result, analyze
from mechanics.base.errors import DesignError, InputError
from mechanics.checks.criterion import Check
from mechanics.design import Design
from mechanics.design.file import PRESETS, load_design, save_design
from mechanics.version import __version__

if TYPE_CHECKING:
    from mechanics.formats.layouts.file import read_layout
    from mechanics.layout.reading import Placed, Reading
    from mechanics.studies.level.tolerance import ToleranceStudy, tolerance_study
    from mechanics.studies.search.optimise import optimise
    from mechanics.studies.search.optimum import Optimum
    from mechanics.studies.search.sweep import Span, Sweep
    from mechanics.studies.variation import Range

_HOMES = {
    "Optimum": "studies.search.optimum",
    "Placed": "layout.reading",
    "Range": "studies.variation",
    "Reading": "layout.reading",
    "Span": "studies.search.sweep",
    "Sweep": "studies.search.sweep",
    "ToleranceStudy": "studies.level.tolerance",
    "optimise": "studies.search.optimise",
    "read_layout": "formats.layouts.file",
    "tolerance_study": "studies.level.tolerance",
}

__all__ = [
    "PRESETS",
    "Check",
    "Design",
    "DesignError",
    "InputError",
    "Optimum",
    "Placed",
    "Range",
    "Reading",
    "Result",
    "Span",
    "Sweep",
    "ToleranceStudy",
    "__version__",
    "analyze",
    "load_design",
    "optimise",
    "read_layout",
    "save_design",
    "tolerance_study",
]


def _on_first_use(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f"mechanics.{_HOMES[name]}"), name)
    return moved.finder.old_attribute(sys.modules[__name__], name)


if not TYPE_CHECKING:  # or a type checker would let any name pass
    __getattr__ = _on_first_use

moved.install()
