"""A measurement replaces the earlier one of its kind, and leaves that of the other kind alone."""

import pytest

from mechanics import analyze, load_design
from mechanics.studies.ageing.calibration import calibrate

LIFE_H = 5000


def measured(preset, *measurements):
    design = load_design(preset, {"limits.life_h": LIFE_H})
    for part, depth_mm, hours in measurements:
        design = calibrate(design, part, depth_mm, hours=hours)
    return analyze(design).figures


@pytest.mark.parametrize(
    ("preset", "earlier", "later"),
    [
        ("crank", "pin", "pin"),
        ("cam", "pin", "pin"),
        ("cam", "cam", "cam"),
        ("cam", "cam", "roller"),
        ("cam", "roller", "cam"),
    ],
)
def test_the_last_measurement_holds(preset, earlier, later):
    figures = measured(preset, (earlier, 0.3, 200), (later, 0.04, 1000))
    assert figures[f"{later}_wear_um"] == pytest.approx(40 * LIFE_H / 1000)


@pytest.mark.parametrize(("earlier", "later"), [("pin", "cam"), ("roller", "pin")])
def test_pins_and_contact_keep_their_own_measurements(earlier, later):
    figures = measured("cam", (earlier, 0.03, 2500), (later, 0.04, 1000))
    assert [figures[f"{part}_wear_um"] for part in (earlier, later)] == pytest.approx(
        [30 * LIFE_H / 2500, 40 * LIFE_H / 1000]
    )
