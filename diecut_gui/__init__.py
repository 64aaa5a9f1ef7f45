"""The window and the command line of Diecut.

Importing this package loads neither Qt nor the solver, so that the program can take charge of Ctrl+C first.
"""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec


class _OldPaths:
    """Asked last, for a module that is not there: the solver's table of moved modules covers this package too."""

    def find_spec(self, name: str, _path: Sequence[str] | None, _target: object = None, /) -> ModuleSpec | None:
        if not name.startswith("diecut_gui.") or "mechanics" in sys.modules:
            return None
        import_module("mechanics")
        return find_spec(name)


sys.meta_path.append(_OldPaths())
