"""Reads and writes a design with the fingerprint of its file, which later tells whether anyone else has changed it.

It is taken of the content, since a shared drive's clock may be coarse or wrong.
"""

import hashlib
import os
from pathlib import Path

from mechanics import Design, InputError, load_design
from mechanics.base.reading import read_bytes
from mechanics.base.text import Text
from mechanics.base.writing import write_bytes
from mechanics.design.file import MOST_MB, design_bytes, preset_named


def fingerprint_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _present_fingerprint(path: Path) -> str:
    """Empty if the file cannot be read."""
    try:
        return fingerprint_of(read_bytes(path, MOST_MB)) if path.is_file() else ""  # a look would use up a pipe
    except (InputError, OSError):
        return ""


def read_design(source: str | Path) -> tuple[Design, Path | None, str]:
    """A preset or a file, with its path and fingerprint. That is taken first, so no change slips in between unseen."""
    path = None if preset_named(source) else Path(source)
    fingerprint = _present_fingerprint(path) if path else ""
    return load_design(source), path, fingerprint


def write_design(design: Design, path: Path) -> str:
    """Returns the fingerprint."""
    data = design_bytes(design)
    write_bytes(path, data)
    return fingerprint_of(data)


def change_since(path: Path, fingerprint: str) -> Text | None:
    """What has become of the file, if it is not known to be as it was."""
    if not os.path.lexists(path):
        gone = Text(
            "{path} is no longer there. It has been moved or deleted, or its drive is not connected.", path=path
        )
        return gone if fingerprint else None
    present = _present_fingerprint(path)
    if not (fingerprint and present):
        return Text("Diecut cannot tell whether {path} has been changed since you opened it.", path=path)
    if present != fingerprint:
        return Text(
            "{path} has been changed outside this window since you opened or saved it. Overwriting it loses those changes.",
            path=path,
        )
    return None
