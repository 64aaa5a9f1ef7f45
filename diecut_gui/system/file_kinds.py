"""Whether a file is a design, a die layout or a table. The readers load only if it is not a design."""

import os
from pathlib import Path

from mechanics import InputError
from mechanics.design.file import is_design


def _holds_a_table(path: Path) -> bool:
    from mechanics.formats.measured.table import is_table, read_table

    try:
        return is_table(path) or bool(read_table(path).rows)  # a test rig may give its files any ending
    except InputError:
        return False


def kind_of(path: Path) -> str:
    """One of "design", "layout" and "table", or nothing."""
    if not (os.access(path, os.R_OK) and path.is_file()):  # a look into a pipe would use it up
        return ""
    if is_design(path):
        return "design"
    from mechanics.formats.layouts.file import is_layout

    if is_layout(path):
        return "layout"
    return "table" if _holds_a_table(path) else ""
