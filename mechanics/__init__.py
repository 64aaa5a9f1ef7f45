"""The solver of Diecut: ``analyze(load_design("cam"))``. It never imports Qt."""

from mechanics import moved
from mechanics.analysis import Result, analyze
from mechanics.base.errors import DesignError, InputError
from mechanics.design import Design
from mechanics.design.file import PRESETS, load_design, save_design
from mechanics.version import __version__

__all__ = [
    "PRESETS",
    "Design",
    "DesignError",
    "InputError",
    "Result",
    "__version__",
    "analyze",
    "load_design",
    "save_design",
]

moved.install()
