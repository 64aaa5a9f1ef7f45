"""Every gap of the collision check, worked out by hand for a press in which it is the least."""

import math

import pytest

from tests.cli.printed import numbers, shown
from tests.studies.plain_four_bar import as_changes, closed_press, equal_time_press
from tests.support import run


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


NARROW = as_changes(equal_time_press(230, 160, 160, 40))
TALL = as_changes(closed_press(150, 200, 160, 160, 40))
DEEP = as_changes(equal_time_press(600, 160, 160, 70))
SHAFT, PIN, POST = "machine.shaft_diameter_mm", "pins.diameter_mm", "machine.post_height_mm"


# A pin's boss has a radius of 0.65 diameters. The cam's pins are 60 mm, the crank's 70 mm.
@pytest.mark.parametrize(("preset", "changes", "parts", "gap"), [
    ("cam", {SHAFT: 450}, "the shaft and the cam's base circle", 230 - 225),
    ("cam", {SHAFT: 436, PIN: 100}, "the shaft and a slider", 230 + 60 - 65 - 218),
    ("cam", {PIN: 108}, "a roller's rim and its pin", 60 - 54),
    ("cam", {PIN: 126}, "a roller's rim and its pin", 60 - 63),
    ("cam", {PIN: 196, "cam.roller_radius_mm": 120}, "the two pins of a lever", 200 - 196),
    ("cam", {POST: 273}, "the plate and the drive", 273 + 120 - (230 + 160)),
    ("cam", {POST: 200}, "the plate and the drive", 200 + 120 - (230 + 160)),
    ("crank", {"crank.link_mm": 150}, "the two pins of a link", 150 - 70),
    ("crank-published", {"crank.link_mm": 120, PIN: 75}, "the two pins of a link", 80 - 75),
    ("crank", {SHAFT: 660}, "the crank and a knee or pivot", 424.502 - 56.569 - 35 - 330),
    ("crank", NARROW, "the crank and a knee or pivot", (230 - 160 * sin(40)) / cos(20) - 160 * sin(20) - 70),
    ("crank", TALL | {SHAFT: 420}, "the crank and a knee or pivot", 250 - 35 - 210),
    ("crank", TALL, "the two knees", 2 * (150 - 160 * sin(40)) - 70),
    ("crank", DEEP, "a pivot and the upper pin", 320 * cos(70) - 70),
    ("crank", {POST: 50}, "the plate and the drive", 50 - 45.5),
    ("crank", DEEP | {POST: 100}, "the plate and the drive", 100 + 320 * cos(70) - (160 + 45.5)),
])  # fmt: skip
def test_the_least_gap(preset, changes, parts, gap):
    check = run(preset, changes).check("collision")
    assert f"between {parts}" in str(check.fact)
    assert check.status == ("fail" if gap < 0 else "warn" if gap < 10 else "pass")
    assert ("overlap" in str(check.fact)) == (gap < 0)
    assert numbers(check.fact) == (shown(-gap) if gap < 0 else shown(gap, 10))
    assert [check.gauge.value, check.gauge.limit] == shown(gap, 10)
    if gap < 10:
        assert run(preset, changes | dict(check.cure.changes)).check("collision").gauge.value >= 10.5


def test_a_gap_of_just_the_clearance_passes():
    assert run("cam", {PIN: 100}).check("collision").status == "pass"
