"""Designs that keep a die whose job is known by hand."""

from mechanics import load_design
from mechanics.formats.layouts.file import read_layout
from mechanics.layout.reading import Placed, Reading
from tests.formats.layout_files import cf2, dxf, dxf_line

SIX_UP = {"rows": 2, "columns": 3}  # of the box: 600 × 200 mm
SIX_UP_KN = 3.6 * 70 * 1.15 + 0.6 * 20
SIX_UP_OFFSET_MM = -50 * 0.6 * 20 / SIX_UP_KN  # the creases lie 50 mm left of the middle


def box_file(folder, name="box.cf2"):
    (folder / name).write_text(cf2())
    return folder / name


def doubtful_file(folder, width=400, depth=200, unknown=False):
    """Without units, and with a cut that is only guessed. The unknown line is a score of 100."""
    corners = [(0, 0), (width, 0), (width, depth), (0, depth)]
    tags = [tag for at in range(4) for tag in dxf_line(*corners[at - 1], *corners[at], layer="A")]
    (folder / "doubt.dxf").write_bytes(dxf(tags + unknown * dxf_line(20, 20, 120, 20, layer="Score"), header=()))
    return folder / "doubt.dxf"


def with_layout(path, preset="cam", **placement):
    return Placed(Reading(read_layout(path)), placement).applied_to(load_design(preset))


def six_up(folder, preset="cam", **placement):
    return with_layout(box_file(folder), preset, **SIX_UP | placement)
