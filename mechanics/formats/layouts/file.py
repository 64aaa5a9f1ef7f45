"""Opens a die layout of either format."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from mechanics.base.errors import InputError, about_file
from mechanics.base.progress import Progress, unreported
from mechanics.base.reading import decode, read_bytes
from mechanics.base.text import Text
from mechanics.die.layout import Layout
from mechanics.formats.layouts.cf2 import read_cf2

MOST_MB = 100
_MOST_GROUPS = 1000


def _read(data: bytes, path: Path, progress: Progress) -> Layout:
    """The content decides the format; the ending only where the content is too damaged to tell."""
    head = data[:4000].replace(b"\0", b"").upper()
    is_cf2 = re.search(rb"\$BOF|^\s*MAIN\b", head, re.MULTILINE)
    if re.search(rb"AUTOCAD BINARY DXF|^\s*0\s+SECTION", head, re.MULTILINE) or (
        not is_cf2 and path.suffix.lower() == ".dxf"
    ):
        from mechanics.formats.layouts.dxf import read_dxf

        return read_dxf(data, path, progress)
    if is_cf2 or path.suffix.lower() in (".cf2", ".cff2"):
        return read_cf2(decode(data, path), path.name, progress)
    raise InputError(Text("This is neither a DXF nor a CF2 layout."))


def read_layout(path: Path, progress: Progress = unreported) -> Layout:
    data = read_bytes(path, MOST_MB)
    with about_file(path):
        layout = _read(data, path, progress)
        pieces = layout.pieces.where(np.abs(layout.pieces.end - layout.pieces.start) > 1e-9)
        if not len(pieces):
            raise InputError(Text("The layout has no lines or arcs."))
        used, group = np.unique(pieces.group, return_inverse=True)
        if len(used) > _MOST_GROUPS:
            raise InputError(
                Text("The layout has more than {most} kinds of line, which is the limit.", most=_MOST_GROUPS)
            )
    return replace(layout, pieces=replace(pieces, group=group), groups=tuple(layout.groups[index] for index in used))
