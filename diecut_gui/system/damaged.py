"""For Diecut's own files, which may be damaged in any way and must never keep the window from starting."""

import os
from itertools import count
from pathlib import Path

from mechanics.base.text import Text


def is_full_path(name: str) -> bool:
    """Whether a stored name is one that the system takes, and means the same file from every folder."""
    try:
        return b"\0" not in os.fsencode(name) and Path(name).is_absolute()
    except UnicodeError:
        return False


def set_aside(path: Path) -> Text:
    """Renames it, never over another, for a person to look at. Returns a sentence that says where it is."""
    names = (path.with_name(f"{path.name}.damaged-{number}") for number in count(1))
    spare = next(name for name in names if not os.path.lexists(name))
    try:
        path.rename(spare)
    except OSError as error:
        return Text("{path} could not be set aside: {cause}.", path=path, cause=error.strerror)
    return Text("It has been set aside as {path}.", path=spare)
