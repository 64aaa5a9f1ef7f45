"""Formats in which layouts often come but which are not read, and what to ask their sender for."""

import re
from pathlib import Path

from mechanics.base.text import Text

_POSTSCRIPT = Text(
    "This is an EPS or PostScript file, which Diecut does not read. Ask the sender for a PDF or an SVG, with the rule as stroked lines."
)
_DWG = Text("This is a DWG drawing, which Diecut does not read. Ask the sender to save it as DXF.")
_CDR = Text(
    "This is a CorelDRAW (CDR) file, which Diecut does not read. Ask the sender for a PDF, an SVG or a DXF at full size."
)
_ARD = Text("This is an ArtiosCAD (ARD) design, which Diecut does not read. Ask the sender to export it as CF2 or DXF.")
_BY_CONTENT = {
    rb"\A(\s|\x04|\xef\xbb\xbf)*%!PS|\A\xc5\xd0\xd3\xc6": _POSTSCRIPT,  # the second has a preview picture before its text
    rb"\AAC10\d\d\0": _DWG,
    rb"(?s)\ARIFF....(CDR|cdr)|\APK\x03\x04.*(corel\.draw|content/root\.dat|content/riffData\.cdr)": _CDR,
}
# No mark of an ARD file's content is published, so only its ending tells it.
_BY_ENDING = {".eps": _POSTSCRIPT, ".dwg": _DWG, ".cdr": _CDR, ".ard": _ARD}


def refusal_by_content(head: bytes) -> Text | None:
    return next((words for mark, words in _BY_CONTENT.items() if re.search(mark, head)), None)


def refusal_by_ending(path: Path) -> Text | None:
    return _BY_ENDING.get(path.suffix.lower())
