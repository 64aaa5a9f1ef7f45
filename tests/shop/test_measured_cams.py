"""Every form and option of a measured cam's table."""

import math

import numpy as np
import pytest

from mechanics import InputError, load_design
from mechanics.shop import measurements
from tests.shop.lopsided_cam import LEAST_MM, RANGE_MM, lift_mm

DESIGN = load_design("cam", {"cam.base_radius_mm": 240, "cam.lift_mm": 150})
ANGLES = np.arange(0, 360, 2.0)
LIFT = lift_mm(ANGLES)
# The cam turns counter-clockwise, so the point that faces right at a shaft angle lies that far clockwise.
POINTS = (255 + LIFT) * np.exp(-1j * np.radians(ANGLES))


def outline_of(form, first, second, mm_per_unit=1.0, period=360.0, **options):
    return measurements.cam_from_columns(DESIGN, form, first, second, mm_per_unit, period, **options)


def notices(outline):
    return " ".join(map(str, outline.notices))


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize("mm", [1, 25.4])
@pytest.mark.parametrize(
    ("form", "base", "measured_on"),
    [("radius", 255, "surface"), ("xy", 255, "surface"), ("lift", 240, "surface"), ("roller-lift", 240, "roller")],
)
def test_each_form_in_either_sense(form, base, measured_on, mm, mirrored):
    columns = {"xy": (POINTS.real / mm, POINTS.imag / mm), "radius": (ANGLES, abs(POINTS) / mm)}
    outline = outline_of(form, *columns.get(form, (ANGLES, LIFT / mm)), mm, mirrored=mirrored)
    assert (outline.measured_on, outline.notices) == (measured_on, [])
    assert outline.angle_deg == pytest.approx(ANGLES, abs=1e-4)
    assert outline.radius_mm == pytest.approx(base + lift_mm(-ANGLES if mirrored else ANGLES), abs=1e-5)


@pytest.mark.parametrize("form", ["lift", "roller-lift"])
def test_a_lift_without_a_unit_is_scaled_to_the_designs(form):
    outline = outline_of(form, ANGLES, 3 + LIFT / 17, None)
    assert outline.radius_mm == pytest.approx(240 + 150 * (LIFT - LIFT.min()) / np.ptp(LIFT), abs=1e-5)


@pytest.mark.parametrize("form", ["radius", "lift"])
@pytest.mark.parametrize("lobes", [1, 2])
@pytest.mark.parametrize("period", [math.tau, 180.0, 360.0, 720.0])
def test_the_table_is_fitted_to_the_cam_whatever_its_period(period, lobes, form):
    rows = 90 * lobes
    angles, values = np.arange(rows) * period / rows, LIFT[:rows] + (240 if form == "radius" else 0)
    assert measurements.likely_period(np.append(angles, period) - 50) == period
    outline = outline_of(form, angles, values, period=period)
    assert outline.angle_deg == pytest.approx(ANGLES, abs=1e-4)
    assert outline.radius_mm == pytest.approx(240 + LIFT, abs=1e-5)
    assert ("one lobe" in notices(outline)) == (lobes == 1)


@pytest.mark.parametrize("zero_deg", [-31, 57])
def test_the_lobes_are_turned_to_90_and_270_degrees(zero_deg):
    outline = outline_of("lift", ANGLES, lift_mm(ANGLES + zero_deg))
    assert outline.radius_mm == pytest.approx(240 + lift_mm(outline.angle_deg), abs=1e-3)


def test_an_angle_that_comes_twice_takes_the_mean():
    outline = outline_of("lift", np.append(ANGLES, 360), np.append(LIFT, 0.06))
    assert outline.radius_mm[np.abs((outline.angle_deg + 180) % 360 - 180).argmin()] == pytest.approx(240.03)
    assert "differ by 0.06 mm" in notices(outline)


def test_a_very_long_table_is_thinned_with_a_notice():
    angles = np.arange(0, 360, 0.01)
    outline = outline_of("lift", angles, lift_mm(angles))
    every = round(len(angles) / len(outline.angle_deg))
    assert f"One point in {every} is kept" in notices(outline)
    assert outline.radius_mm == pytest.approx(240 + lift_mm(angles[::every]), abs=1e-4)


@pytest.mark.parametrize(("sets_dimensions", "sizes"), [(False, (240, 150)), (True, (240 + LEAST_MM, RANGE_MM))])
def test_what_the_design_takes(sets_dimensions, sizes):
    cam = DESIGN.with_values(outline_of("roller-lift", ANGLES, LIFT).values(0.001, sets_dimensions=sets_dimensions)).cam
    assert (cam.profile, cam.measured_on, cam.smoothing_mm) == ("measured", "roller", 0.001)
    assert (cam.base_radius_mm, cam.lift_mm) == pytest.approx(sizes, abs=0.005)
    assert np.array(cam.measured_points) == pytest.approx(np.column_stack((ANGLES, 240 + LIFT)), abs=1e-4)


def test_the_residual_is_measured_minus_smoothed():
    outline = outline_of("lift", ANGLES, LIFT + 0.1 * (ANGLES == 90))
    residual = outline.residual_mm(DESIGN.with_values(outline.values(0.008, sets_dimensions=False)))
    assert residual[45] == pytest.approx(0.1, abs=0.02)


@pytest.mark.parametrize(
    ("form", "angles", "values", "mm_per_unit", "words"),
    [
        ("radius", ANGLES, 240 + LIFT, None, "choose a unit"),
        ("xy", POINTS.real, POINTS.imag, None, "choose a unit"),
        ("radius", ANGLES, LIFT - 5, 1, "radii above zero"),
        ("lift", ANGLES, LIFT / 1000, 1, "rise and fall"),
        ("lift", ANGLES[::45], LIFT[::45], 1, "at least"),
        ("lift", ANGLES, lift_mm(1.5 * ANGLES), 1, "3 lobes"),
        ("lift", np.delete(ANGLES, range(15, 30)), np.delete(LIFT, range(15, 30)), 1, "32° of the cam unmeasured"),
    ],
    ids=range(7),
)
def test_a_table_that_is_no_cam_is_refused(form, angles, values, mm_per_unit, words):
    with pytest.raises(InputError, match=words):
        outline_of(form, angles, values, mm_per_unit)
