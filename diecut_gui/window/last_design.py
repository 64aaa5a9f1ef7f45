"""The design with which a plain launch starts: the last one, or at first the crank press."""

from diecut_gui.state.design_file import read_design
from diecut_gui.state.document import Document
from diecut_gui.system.preferences import Preferences
from mechanics import PRESETS, InputError, load_design
from mechanics.base.text import Text
from mechanics.design.file import EXAMPLE_JOB

FIRST_PRESET = "crank"  # its tilt can be seen at once


def source_of(document: Document) -> str:
    """The file that the document was read from or saved to, or else the preset that it began as."""
    if document.path:
        return str(document.path)
    origin = document.origin
    names = (*PRESETS, EXAMPLE_JOB) if origin.die.layout else PRESETS
    return next((name for name in names if load_design(name).name == origin.name), origin.mechanism)


def reopen(preferences: Preferences) -> tuple[Document, Text | None]:
    """With a notice if the last design cannot be read."""
    source = preferences.last_design or FIRST_PRESET
    try:
        return Document(*read_design(source)), None
    except InputError as error:
        notice = Text("The last design could not be opened, so this is the crank preset. {cause}", cause=error)
        return Document(load_design(FIRST_PRESET)), notice
