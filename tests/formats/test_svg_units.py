"""Every unit of length and angle in SVG, against its definition in CSS Values and Units, level 3."""

import math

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
