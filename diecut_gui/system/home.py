"""Where the program keeps its own files, and its log. It needs no Qt."""

import logging
import os
import sys
from logging.handlers import RotatingFileHandler
from pathlib import Path

from mechanics import __version__
from mechanics.base.resources import resource_path


def docs_folder() -> Path:
    """A wheel and the installers carry docs/ among the resources; a checkout has it beside them."""
    carried = resource_path("docs")
    return carried if carried.is_dir() else resource_path().parent / "docs"


def data_folder() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home()) / "Diecut"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share") / "diecut"


def log_fault(error: BaseException) -> Path | None:
    """Returns the log file, or None if it cannot be written."""
    path = data_folder() / "diecut.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(path, maxBytes=2**20, backupCount=1, encoding="utf-8")
    except OSError:
        return None
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
    details = (type(error), error, error.__traceback__)
    handler.handle(
        logging.LogRecord("diecut", logging.ERROR, "", 0, f"Diecut {__version__} on {sys.platform}", (), details)
    )
    handler.close()
    return path
