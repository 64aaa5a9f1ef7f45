"""An arc lies on the same side of its chord in every format, whichever way it is drawn. Its length cannot show that."""

import cmath
import math

import ezdxf
import pytest

from tests.formats.layout_files import cf2, read_back
from tests.formats.one_drawing import ends, xy
from tests.formats.vector_files import ddes2, svg

CENTRE, RADIUS, START_RAD = 170 + 140j, 100, math.radians(25)


def as_cf2(start, end, sweep):
    return cf2(f"A,2,1,0,{xy(start, end, CENTRE, between=',')},{1 if sweep > 0 else -1},0,0\n").encode()


def as_ddes2(start, end, sweep):
    return ddes2(f"ARC {xy(start, end, CENTRE)} {math.copysign(RADIUS, sweep)} 100 0.71 0 0\n").encode()


def as_svg(start, end, sweep):
    data = f"M{xy(start)}A{RADIUS} {RADIUS} 0 {abs(sweep) > math.pi:d} {sweep > 0:d} {xy(end)}"
    return svg(f'<path d="{data}" transform="matrix(1 0 0 -1 0 300)"/>').encode()


def as_dxf(start, end, sweep):
    document = ezdxf.new("R2000", units=4)
    corners = [(start.real, start.imag, math.tan(sweep / 4)), (end.real, end.imag, 0)]
    document.modelspace().add_lwpolyline(corners, format="xyb")
    return document


WRITERS = {"a.cf2": as_cf2, "a.dds": as_ddes2, "a.svg": as_svg, "a.dxf": as_dxf}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("sweep_deg", [70, -70, 250, -250])
def test_an_arcs_centre_of_length_is_on_its_bisector(tmp_path, name, sweep_deg):
    """It is r sin(α)/α from the circle's centre, where α is half the sweep."""
    sweep = math.radians(sweep_deg)
    pieces = read_back(tmp_path, WRITERS[name](*ends(CENTRE, RADIUS, START_RAD, sweep), sweep), name).pieces_mm
    expected = CENTRE + cmath.rect(RADIUS * math.sin(sweep / 2) / (sweep / 2), START_RAD + sweep / 2)
    assert (pieces.middle * pieces.length).sum() / pieces.length.sum() == pytest.approx(expected, abs=0.01)
