"""The papers' figures, and that the validation can fail."""

import json

import pytest

from mechanics import analyze, load_design
from mechanics.formulas import contact, wear
from mechanics.formulas.laws import LAWS
from mechanics.presses.crank import drive, synthesis
from mechanics.published import forces_2022, service_life
from tests.support import frictionless


def test_validation_passes_and_shows_what_does_not_reproduce(cli):
    status, out, _ = cli("validate", "--json")
    verdicts = [case["verdict"] for case in json.loads(out)["cases"]]
    assert status == 0
    assert set(verdicts) == {"matches", "erratum", "cannot be reproduced"}
    assert verdicts.count("matches") > 2 * 11 * 8


@pytest.mark.parametrize(
    ("owner", "name"),
    [
        (contact, "half_width_mm"),
        (contact, "compliance"),
        (wear, "fatigue_intensity"),
        (synthesis, "equal_time_pivot_mm"),
        (service_life, "ellipse_radius_mm"),
    ],
)
def test_a_formula_two_per_cent_off_fails_validation(cli, monkeypatch, owner, name):
    formula = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: 1.02 * formula(*arguments))
    status, out, _ = cli("validate")
    assert (status, "Validation FAILS" in out) == (1, True)


def test_a_wrong_law_or_linkage_fails_validation(cli, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setitem(LAWS, "cycloidal", LAWS["polynomial-345"])
        assert cli("validate")[0] == 1
    move = drive.move
    monkeypatch.setattr(drive, "move", lambda sides, arms, angles: move(sides, arms + 0.002, angles))
    assert cli("validate")[0] == 1


def test_the_force_paper_understates_the_load():
    assert forces_2022.force_table(load_design("cam-published")).forces["cam"].max() == pytest.approx(
        2293.87, rel=0.005
    )


def test_shaft_loads_of_the_elliptical_cam():
    result = analyze(
        frictionless(load_design("cam-published", {"cam.profile": "ellipse", "cam.spring_preload_n": 20000}))
    )
    loads, step = service_life.shaft_loads(result.press), 100
    radius_m = abs(result.joints()["contact"][1, step]) / 1000
    tangential = result.channels["torque_nm"][step] / 4 / radius_m
    assert loads.tangential_n[step] == pytest.approx(tangential)
    assert loads.cam_shaft_n[step] == pytest.approx((40000**2 + tangential**2) ** 0.5)
    assert not loads.closes


@pytest.mark.parametrize("command", ["laws", "published"])
def test_cam_commands_refuse_a_crank(cli, command):
    assert "for the cam press" in cli(command, "crank")[2]
