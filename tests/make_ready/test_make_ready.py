from types import SimpleNamespace

import numpy as np
import pytest

from mechanics import analyze
from mechanics.make_ready.balancing import balancing_choices
from mechanics.make_ready.cures import centring, cures_for
from mechanics.make_ready.cutting_all import closed_with
from mechanics.make_ready.example import example_job
from mechanics.make_ready.patch import patch_for
from mechanics.make_ready.pressure import pressure_of
from tests.layout.drawings import path, together
from tests.make_ready.dies import GRID, OFF_CENTRE, design_with, solved
from tests.make_ready.lopsided_job import winds_round

TWO_HOLLOWS = tuple(
    (x, y, -0.12 * (abs(x) == 400)) for x in (-530, -400, -200, 0, 200, 400, 530) for y in (-380, 0, 380)
)
NO_TAPE = {"die.thin_tape_mm": 0, "die.middle_tape_mm": 0, "die.thick_tape_mm": 0}


def steps_by_id(changes, *more):
    return {cure.id: cure for cure in cures_for(analyze(design_with(changes, *more)))}


@pytest.mark.parametrize(
    "changes",
    [
        OFF_CENTRE,
        {"plate.thickness_mm": 140},
        {"plate.surface_points": TWO_HOLLOWS},
        {"plate.back_left_mm": 0.5, "plate.back_right_mm": 0.4},
        OFF_CENTRE | NO_TAPE | {"die.thin_tape_mm": 0.02},
    ],
)
def test_the_patch_has_the_figures_of_its_zones_as_drawn(changes):
    pressure = solved(changes)
    patch, die = patch_for(pressure), pressure.design.die
    assert 1 <= len(patch.zones) <= 8
    for zone in patch.zones:
        assert zone.outline[0] == zone.outline[-1] and 4 <= len(zone.outline) <= 9
        assert np.abs(zone.outline.real).max() <= 530 and np.abs(zone.outline.imag).max() <= 380
        assert set(zone.tapes_mm) <= {die.thin_tape_mm, die.middle_tape_mm, die.thick_tape_mm} - {0}
        assert winds_round(zone.outline, np.array([zone.label_place])).all()
    tape_mm = sum(sum(zone.tapes_mm) * winds_round(zone.outline, pressure.rule.middle + 1e-6) for zone in patch.zones)
    assert patch.unevenness_mm == pytest.approx(np.ptp(pressure.even.shortfall_mm - tape_mm))
    assert patch.unevenness_mm < 0.5 * pressure.even.unevenness_mm
    as_laid, force_kn = SimpleNamespace(thickness_at=lambda _: tape_mm), patch.force_to_cut_all_kn
    assert pressure.closed(force_kn, as_laid).uncut_mm == 0 < pressure.closed(0.995 * force_kn, as_laid).uncut_mm
    assert pressure.closed(1.2 * force_kn).uncut_mm > 0


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        (OFF_CENTRE | NO_TAPE, "no tape"),
        (NO_TAPE | {"die.thick_tape_mm": 0.06}, "No patch from these tapes"),
        ({"plate.thickness_mm": 2000, "plate.head_thickness_mm": 2000}, "No patch from these tapes"),
        (NO_TAPE | {"die.thin_tape_mm": 0.001, "plate.back_left_mm": 4}, "level the plate"),
    ],
)
def test_no_patch_is_offered_where_none_helps(changes, why):
    pressure = solved(changes)
    patch = patch_for(pressure)
    assert patch.zones == () and why in str(patch.why_none)
    assert patch.force_to_cut_all_kn == pressure.force_to_cut_all_kn()


def test_each_cure_gives_the_force_that_it_promises():
    cures = steps_by_id(OFF_CENTRE)
    assert list(cures) == ["move", "balance", "shim", "patch"]
    assert cures["move"].after_kn == pytest.approx(536, rel=0.01)
    assert str(cures["move"].text) == "Move the die 60 mm to the left, 80 mm to the back."
    for cure in list(cures.values())[:3]:
        changed = pressure_of(analyze(design_with(OFF_CENTRE).with_values(cure.changes)))
        assert changed.closed(cure.after_kn).uncut_mm == 0 < changed.closed(0.995 * cure.after_kn).uncut_mm
        assert cure.after_kn < 0.7 * cure.before_kn
    for x, y, end_x, end_y in cures["balance"].changes["die.balancing_rule"]:
        assert max(abs(x), abs(end_x)) < 530 and max(abs(y), abs(end_y)) < 380
        assert min(y, end_y) > 160 or max(x, end_x) < -340
    assert all(round(100 * mm, 6) % 1 == 0 < mm for mm in cures["shim"].changes.values())


def test_a_low_corner_gets_its_shim_and_nothing_that_does_not_help():
    cures = steps_by_id({"plate.back_right_mm": -0.12})
    assert cures["shim"].changes == {"plate.back_right_mm": 0}
    assert not cures.keys() & {"move", "balance"}


def test_a_cure_says_what_it_costs_the_press():
    cures = steps_by_id(OFF_CENTRE | {"machine.rated_force_kn": 540})
    assert cures["patch"].after_kn > 540
    assert f"Failing at {cures['patch'].after_kn:.4g} kN: Rated force." in str(cures["patch"].text)
    assert "makes these checks worse: Rated force" in str(cures["balance"].text)
    assert "rated" not in str(cures["move"].text).lower()


def test_a_patched_force_is_judged_by_the_drive_too():
    # Each guide bears half of the cut, so one of 200 kN is too weak for any force that cuts this die.
    cures = steps_by_id(OFF_CENTRE | {"limits.guide_rating_kn": 200})
    assert all("Slider guide" in str(cure.text) for cure in cures.values())
    assert {"move", "patch"} <= cures.keys()


def test_every_check_that_fails_at_the_force_to_cut_all_is_named():
    # At 3000 kN a pin bears 750 kN: 125 MPa on 60 × 100 mm, and 440 MPa of bending.
    cut_all = closed_with(analyze(design_with(OFF_CENTRE)), 3000)
    assert cut_all.status == "fail"
    assert all(name in str(cut_all.trouble) for name in ("Slider guide", "Pin pressure", "Pin strength", "Life"))
    assert closed_with(analyze(design_with(OFF_CENTRE)), None).status == "fail"


def test_balancing_rule_along_two_edges_never_crosses_in_the_corner():
    small = (("cut", together(*(path(-100 + 1j * y, 100 + 1j * y) for y in range(-100, 101, 5)))),)
    far_out = analyze(design_with({"die.right_mm": -400, "die.back_mm": -250}, small))
    lines = max(balancing_choices(far_out), key=len)
    at_the_side, at_the_back = (
        [each for each in lines if each[0] == each[2]],
        [each for each in lines if each[1] == each[3]],
    )
    assert (len(at_the_side), len(at_the_back)) == (4, 4)
    assert max(max(each[1::2]) for each in at_the_side) + 10 <= min(each[1] for each in at_the_back)


def test_a_third_shim_goes_in_where_two_would_leave_a_diagonal_high():
    def shims(limit_mm):
        cures = cures_for(analyze(example_job().with_values({"limits.skew_at_cut_mm": limit_mm})))
        return next(cure for cure in cures if cure.id == "shim").changes

    job, stiffness = example_job().job, example_job().machine.stiffness_kn_per_mm
    right_mm, front_mm = (
        round(4 * job.force_kn / stiffness * share, 2) for share in (job.offset_mm / 900, -job.offset_back_mm / 560)
    )
    assert shims(0.9 * right_mm) == pytest.approx(
        {"plate.front_left_mm": front_mm, "plate.front_right_mm": front_mm + right_mm, "plate.back_right_mm": right_mm}
    )
    assert shims(1.1 * right_mm) == pytest.approx(
        {"plate.front_left_mm": front_mm - right_mm, "plate.front_right_mm": front_mm + right_mm}, abs=0.011
    )


@pytest.mark.parametrize("towards", [1, -1, 1j, -1j])
@pytest.mark.parametrize(("free_mm", "has_room"), [(40, True), (20, False)])
def test_balancing_rule_needs_room_between_the_die_and_the_edge(towards, free_mm, has_room):
    """The pressure lies on one side, but a short piece of rule stands close to the other edge."""
    tip_mm = (530 if towards.real else 380) - free_mm
    heavy = (path(towards * (x - 150j), towards * (x + 150j)) for x in (-200, -180, -160))
    rule = together(*heavy, path(towards * (tip_mm - 10), towards * tip_mm))
    middle = towards * (tip_mm - 200) / 2
    result = analyze(design_with({"die.right_mm": middle.real, "die.back_mm": middle.imag}, (("cut", rule),)))
    assert bool(list(balancing_choices(result))) == has_room


def test_centring_stops_at_the_edge_and_at_balancing_rule():
    lopsided = (("cut", together(path(-500, -490), path(400 - 200j, 400 + 200j, 500 + 200j))),)
    assert centring(analyze(design_with({"die.right_mm": 40}, lopsided))) == {
        "die.right_mm": -30,
        "die.back_mm": pytest.approx(-100 * 200 / 510, abs=0.06),
    }
    blocked = design_with({"die.back_mm": -100, "die.balancing_rule": ((-50, 200, 50, 200),)}, (("cut", GRID),))
    assert -45 < centring(analyze(blocked))["die.back_mm"] <= -40
    free = design_with({"die.back_mm": -100, "die.balancing_rule": ((-300, 370, 300, 370),)})
    assert abs(free.with_values(centring(analyze(free))).die.centre_mm) < 0.1
