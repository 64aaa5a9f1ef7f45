"""Units that a reader only infers are reported until the user chooses some."""

import pytest

from mechanics.layout.reading import Reading
from tests.formats.layout_files import dxf, dxf_line
from tests.formats.vector_files import ddes2, notices, read, svg

LINE = '<path class="cut" d="M0 0H96"/>'
FILES = {
    "dxf": (dxf(dxf_line(0, 0, 96, 0), [(9, "$MEASUREMENT"), (70, 1)]), "mm", 96),
    "svg": (svg(LINE, size=""), "px", 25.4),
    "ddes2": (ddes2("LINE 0 0 96 0 100 0.028 0 0\n"), "in", 96 * 25.4),
}


@pytest.mark.parametrize("form", FILES)
def test_choosing_units_settles_the_doubt(tmp_path, form):
    content, units, length_mm = FILES[form]
    reading = read(tmp_path, content)
    assert (reading.units, reading.length_mm("cut")) == (units, pytest.approx(length_mm))
    assert "confirm" in notices(reading)
    assert Reading(reading.layout, units).notices == []
    in_cm = Reading(reading.layout, "cm")
    assert (in_cm.length_mm("cut"), in_cm.notices) == (pytest.approx(960), [])
