"""The gripper bar against the opening, and the marks on the parts whose checks do not pass."""

import numpy as np
import pytest

from diecut_gui.widgets.theme import LIGHT
from mechanics import PRESETS
from mechanics.stages.passage import sheet_passage
from tests.drawing.picture import Picture
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")
CAUGHT = "The gripper bar does not get through"


def bars_over_the_plate(picture):
    bars = [picture.mm(bar.points) for bar in picture.marks.of("rect", fill=LIGHT.muted)]
    return [bar for bar in bars if abs(bar.mean().real) < picture.plate.real.max()]


def marks(picture, colour):
    """The corners of those on the machine, which are drawn after the key's."""
    shapes = [each for each in picture.marks.of("polygon", fill=colour) if each.centre.real > 30]
    return [picture.mm(each.points) for each in sorted(shapes, key=lambda each: each.centre.real)]


@pytest.mark.parametrize("preset", ["cam", "crank", "crank-straight"])
@pytest.mark.parametrize("share", [20, 37, 60])
def test_the_bar_moves_only_while_the_press_is_open_and_arrives_only_if_the_check_passes(preset, share):
    result = run(preset, {"limits.open_share_percent": share})
    passage, design = sheet_passage(result.press.cut), result.design
    height_mm = (result.channels["plate_left_mm"] + result.channels["plate_right_mm"]) / 2
    reach_mm = design.job.board_thickness_mm + design.job.force_kn / design.machine.stiffness_kn_per_mm
    is_open = height_mm.max() - height_mm - reach_mm >= 30
    is_moving = (passage.travel > 0) & (passage.travel < passage.travel.max())
    assert (is_moving & ~is_open).sum() <= 2
    assert 100 * is_moving.mean() == pytest.approx(min(share, 100 * is_open.mean()), abs=0.6)
    assert passage.is_caught.any() == (passage.travel.max() < 1) == (result.check("opening").status == "fail")


def test_the_bar_is_drawn_as_tall_as_the_opening_where_it_is_computed_to_be():
    result = run("crank", {"limits.opening_mm": 40})
    for angle_deg in (320, 0, 40):
        picture = Picture(result, angle_deg)
        (bar,), travel = bars_over_the_plate(picture), sheet_passage(result.press.cut).travel[picture.step]
        way_mm = np.ptp(picture.plate.real) + np.ptp(bar.real)
        assert bar.mean().real == pytest.approx((travel - 0.5) * way_mm, abs=1)
        assert np.ptp(bar.imag) == pytest.approx(40) and bar.imag.min() > picture.plate.imag.max()
    at_the_cut = Picture(result, 180)
    assert bars_over_the_plate(at_the_cut) == [] and CAUGHT not in at_the_cut.marks.texts()


@pytest.mark.parametrize("changes", [{"limits.open_share_percent": 70}, {"limits.opening_mm": 100}])
def test_a_bar_without_the_time_or_the_room_is_seen_not_to_get_through(changes):
    picture = Picture(run("crank", changes), 180)
    assert {CAUGHT, "Opening"} <= set(picture.marks.texts())
    assert len(bars_over_the_plate(picture)) == ("limits.open_share_percent" in changes)


def test_a_failure_is_a_square_and_a_warning_a_triangle_on_the_pin_that_the_check_names():
    for changes, colour, corners, check in (
        ({}, LIGHT.bad, 4, "life"),
        ({"limits.life_h": 1000}, LIGHT.warn, 3, "pin_pv"),
    ):
        result = run("crank-published", changes)
        picture = Picture(result, 40, forces=False)
        assert "Knee pin" in str(result.check(check).fact)
        found = marks(picture, colour)
        assert [len(each) for each in found] == [corners] * 2
        assert [each.mean() for each in found] == pytest.approx(list(result.joints()["knee"][:, 80]), abs=3)
        assert picture.marks.saying(str(result.check(check).title))


def test_a_sound_press_has_no_marks():
    picture = Picture(run("cam"), 40, forces=False)
    assert marks(picture, LIGHT.bad) == marks(picture, LIGHT.warn) == []


@pytest.mark.parametrize("preset", list(PRESETS))
def test_every_check_of_a_part_names_one_that_is_drawn(preset):
    result = run(preset)
    parts = {check.id: result.record.part_of(check.id, result.press) for check in result.checks}
    assert {name for name, part in parts.items() if not part} == {"collision", "proportions"}
    drawn = {*result.joints(), "shaft", "plate", "die", "gripper_bar"}
    assert {name for part in parts.values() for name in part} <= drawn
