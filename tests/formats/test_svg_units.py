"""Every unit of length and angle in SVG, against its definition in CSS Values and Units, level 3."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from tests.formats.vector_files import centre_mm, read, shown_mm, svg

TEN_INCHES = ["10in", "254mm", "25.4cm", "1016Q", "720pt", "60pc"]


@pytest.mark.parametrize("width", TEN_INCHES)
def test_the_page_in_each_unit(tmp_path, width):
    drawing = svg('<line x2="200"/>', f'width="{width}" height="{width}" viewBox="0 0 400 400"')
    assert shown_mm(read(tmp_path, drawing)) == approx(127)


@pytest.mark.parametrize("length", [*TEN_INCHES, "960px", "960"])
def test_a_shape_in_each_unit(tmp_path, length):
    """An inch is 96 user units, and here each of those is a millimetre."""
    drawing = svg(f'<line x2="{length}"/>', 'width="1000mm" height="1000mm" viewBox="0 0 1000 1000"')
    assert shown_mm(read(tmp_path, drawing)) == approx(960)


@pytest.mark.parametrize("angle", ["36deg", "40grad", "0.1turn", f"{math.pi / 5:.9f}rad"])
def test_a_turn_in_each_unit(tmp_path, angle):
    """It is clockwise, about the top left corner of a page 300 mm high."""
    drawing = svg(f'<line x2="200" style="transform: rotate({angle})"/>')
    expected = complex(100 * math.cos(math.pi / 5), 300 - 100 * math.sin(math.pi / 5))
    assert centre_mm(read(tmp_path, drawing)) == approx(expected)


OLD_INKSCAPE = 'inkscape:version="0.48.4 r9939"'


@pytest.mark.parametrize(("size", "marks", "mm"), [
    ('width="100%" height="100%" style="width:100mm;height:100mm" viewBox="0 0 720 720"', "", 50),
    ('width="9in" height="9in" style="width: 100mm !important; height: 100mm" viewBox="0 0 720 720"', "", 50),
    ('width="100mm" height="100mm" style="width:100%;height:calc(1vw)" viewBox="0 0 720 720"', "", 50),
    ('viewBox="0 0 720 720"', '<g data-name="Layer 2"/>', 5 * 25.4),
    ('viewBox="0 0 720 720"', "<style>.cls-1,.cls-2{fill:none}</style>", 5 * 25.4),
    ('viewBox="0 0 720 720" inkscape:version="1.3"', '<g data-name="Layer 2"/>', 3.75 * 25.4),
    (f'width="210mm" height="297mm" {OLD_INKSCAPE}', "", 4 * 25.4),
    ('width="210mm" height="297mm"', "", 3.75 * 25.4),
])  # fmt: skip
def test_the_scale_follows_css_and_the_program_that_wrote_the_file(tmp_path, size, marks, mm):
    assert shown_mm(read(tmp_path, svg(f'{marks}<line x2="360"/>', size))) == approx(mm)


def test_an_old_inkscape_page_keeps_its_height(tmp_path):
    drawing = svg('<line x2="360" y1="90" y2="90"/>', f'width="210mm" height="297mm" {OLD_INKSCAPE}')
    assert centre_mm(read(tmp_path, drawing)) == approx(complex(2 * 25.4, 297 - 25.4))


@pytest.mark.parametrize(("units", "inches"), [("", 4), ("pt", 5), ("px90", 4), ("px", 3.75)])
def test_chosen_units_replace_the_scale_of_old_inkscape(tmp_path, units, inches):
    reading = replace(read(tmp_path, svg('<line x2="360"/>', OLD_INKSCAPE)), chosen_units=units)
    assert (shown_mm(reading), reading.units_confirmed) == (approx(inches * 25.4), bool(units))
