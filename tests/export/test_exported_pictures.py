"""An exported picture shows the press at the angle, and with the options, that were asked for."""

import math

import pytest

from diecut_gui.export.catalogue import EXPORTS
from diecut_gui.export.request import Request
from diecut_gui.widgets.theme import LIGHT
from mechanics.base.progress import unreported
from tests.drawing.recorder import recording
from tests.support import run

pytestmark = pytest.mark.usefixtures("qt")

BASE_MM, LIFT_MM, ROLLER_MM = 230, 160, 60


@pytest.mark.parametrize(("kind", "angle_deg"), [("png", 20), ("svg", 55)])
def test_the_rollers_stand_where_the_cosine_law_has_them(cli, tmp_path, kind, angle_deg):
    with recording() as marks:
        options = ("--set", "cam.law=harmonic", "--angle", angle_deg, f"--{kind}", tmp_path / f"a.{kind}")
        assert cli("export", "cam", *options)[0] == 0
    circles = marks.of("circle", fill=LIGHT.bright_steel).left_to_right()
    roller_px = max(circle.radius for circle in circles)
    left, right = (circle.centre for circle in circles if circle.radius == pytest.approx(roller_px))
    reach_mm = BASE_MM + ROLLER_MM + LIFT_MM / 2 * (1 - math.cos(math.radians(2 * angle_deg)))
    assert abs(right - left) / roller_px == pytest.approx(2 * reach_mm / ROLLER_MM)


@pytest.mark.parametrize(("colouring", "key", "forces"), [("stress", "Contact stress", True), ("wear", "Wear", False)])
def test_the_colouring_and_the_force_arrows(tmp_path, colouring, key, forces):
    request = Request(run("cam"), angle_deg=90, colouring=colouring, forces=forces)
    with recording() as marks:
        EXPORTS["png"].write(request, tmp_path / "a.png", unreported)
    assert marks.saying(key).text.startswith(key)
    assert len(marks.of("polygon", fill=LIGHT.force)) == (3 if forces else 0), "two rollers and the cut"
