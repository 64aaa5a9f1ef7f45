"""Repeated blanks that run into each other, in shapes whose least gap is known by construction."""

import pytest
from pytest import approx

from diecut_gui.cli import main
from diecut_gui.drawing.plate_plan import PlatePlan
from diecut_gui.widgets import theme
from mechanics import analyze, load_design
from mechanics.layout.kinds import classified
from mechanics.layout.reading import Placed, Reading
from tests.drawing.recorder import painted
from tests.layout.drawings import arc, named, path, rectangle, together
from tests.layout.kept_dies import box_file

CARD = rectangle(0j, 100 + 60j)
DISC = arc(0, 50)
# A tab of 20 mm on the right, which fits the notch on the left.
TABBED = path(0, 100, 100 + 20j, 120 + 20j, 120 + 40j, 100 + 40j, 100 + 60j, 60j, 40j, 20 + 40j, 20 + 20j, 20j, 0)
# Its hollow side is drawn in other pieces than the round side that fits it.
SCALE = together(
    arc(0, 200, -90, 100), arc(0, 200, 10, 80), arc(80, 200, -90, 180), path(200j, 80 + 200j), path(-200j, 80 - 200j)
)
SLIT = together(CARD, path(50, 50 + 60j))


def placed(pieces, **placement):
    return Placed(Reading(classified("blank", pieces, [named("CUT")], "mm")), placement)


def die_of(pieces, **placement):
    return placed(pieces, **placement).applied_to(load_design("cam")).die


@pytest.mark.parametrize(("blank", "least_gap_mm"), [(CARD, 0), (SLIT, 0), (DISC, 0), (TABBED, -20), (SCALE, -200)])
@pytest.mark.parametrize(("count", "gap", "turn_deg"), [("columns", "column_gap_mm", 0), ("rows", "row_gap_mm", 90)])
def test_blanks_may_share_a_knife_but_come_no_closer(blank, least_gap_mm, count, gap, turn_deg):
    found = [
        bool(die_of(blank, turn_deg=turn_deg, **{count: 2, gap: least_gap_mm + more_mm}).clashes_mm)
        for more_mm in (3, 0, -0.5, -30)
    ]
    assert found == [False, False, True, True]


@pytest.mark.parametrize("gap_mm", [-100, -150])
def test_blanks_on_top_of_each_other_or_past_each_other_clash(gap_mm):
    assert die_of(CARD, columns=2, column_gap_mm=gap_mm).clashes_mm


def test_a_gap_with_no_neighbour_is_harmless():
    assert not die_of(CARD, columns=2, row_gap_mm=-30).clashes_mm


@pytest.mark.parametrize("turn_deg", [0, 90])
def test_only_blanks_across_a_corner_clash(turn_deg):
    """Bars along a diagonal pass their neighbours in row and column, but not the next one on that diagonal."""
    bar = path(0, 5, 100 + 95j, 100 + 100j, 95 + 100j, 5j, 0)
    gaps = {"row_gap_mm": -20, "column_gap_mm": -20, "turn_deg": turn_deg}
    assert [bool(die_of(bar, rows=rows, columns=2, **gaps).clashes_mm) for rows in (1, 2)] == [False, True]


def test_discs_clash_where_their_circles_cross():
    """Circles of radius 50, 80 apart, cross 30 from the line of their centres."""
    places = die_of(DISC, columns=3, column_gap_mm=-20, right_mm=7, back_mm=-4).clashes_mm
    expected = [complex(7 + x, -4 + y) for x in (-40, 40) for y in (-30, 30)]
    assert sorted(places, key=lambda at: (round(at.real), at.imag)) == approx(expected, abs=0.05)


def test_the_check_fails_and_names_a_place():
    check = analyze(placed(CARD, columns=2, column_gap_mm=-10).applied_to(load_design("cam"))).check("die_fits")
    assert (check.status, "x = -5 mm, y = 0 mm" in str(check.message)) == ("fail", True)


def test_the_command_says_so_when_it_saves_the_job(tmp_path, capsys):
    main(["die", str(box_file(tmp_path)), "--rows", "2", "--row-gap-mm", "-20", "-o", str(tmp_path / "job.toml")])
    assert "run into each other" in capsys.readouterr().err


def test_the_plan_rings_the_places(qtbot):
    qtbot.addWidget(plan := PlatePlan())
    plan.resize(600, 400)
    plan.show_job(placed(DISC, columns=2, column_gap_mm=-20), None, 800)
    plan.show_clashes((30j, -30j))
    rings = painted(plan).of("circle", pen=theme.current().bad)
    assert [ring.centre for ring in rings] == approx([plan.camera.to_screen(at) for at in (30j, -30j)])
