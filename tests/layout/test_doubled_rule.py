"""Rule that is drawn twice moves the centre of pressure only if it is counted twice."""

import pytest

from mechanics.layout.reading import Placed, Reading
from tests.formats.layout_files import cf2, cf2_lines, read_back

# An L with legs of 400 and 300 mm, whose middles are at 200 and 150i. The box round it has its middle at 200 + 150i.
LEGS = (0, 0, 400, 0), (0, 0, 0, 300)


@pytest.mark.parametrize(("line_type", "kind"), [(1, "cut"), (2, "crease"), (3, "perforation")])
@pytest.mark.parametrize(
    ("again", "again_mm", "again_middle"),
    [((0, 0, 400, 0), 400, 200), ((0, 300, 0, 0), 300, 150j), ((300, 0, 400, 0), 100, 350)],
    ids=["a whole leg", "a leg backwards", "part of a leg"],
)
@pytest.mark.parametrize("once", [True, False])
def test_length_and_centre_count_the_same_rule(tmp_path, line_type, kind, again, again_mm, again_middle, once):
    layout = read_back(tmp_path, cf2(cf2_lines(line_type, *LEGS, again)).encode(), "a.cf2").layout
    values = Placed(Reading(layout, count_doubled_once=once)).die_values()
    extra_mm = 0 if once else again_mm
    centre = (400 * 200 + 300 * 150j + extra_mm * again_middle) / (700 + extra_mm) - (200 + 150j)
    assert [values[f"die.{kind}{name}_mm"] for name in ("", "_x", "_y")] == pytest.approx(
        [700 + extra_mm, centre.real, centre.imag], abs=0.002
    )
