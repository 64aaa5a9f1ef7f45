"""An old path gives the very thing that it gave, and an old attribute the same value."""

import importlib
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from mechanics import load_design, moved
from mechanics.formulas import contact
from tests.support import run

AGED = {"errors_left.shim_mm": 0.02, "job.offset_mm": 20, "condition.service_hours": 4000}
FIGURE_OF_ATTRIBUTE = {
    "stroke_mm": "stroke_mm",
    "max_skew_mm": "max_skew_mm",
    "skew_at_cut_mm": "skew_at_cut_mm",
    "skew_at_contact_mm": "skew_at_contact_mm",
    "top_loss_mm": "top_loss_mm",
    "post_mm": "post_height_mm",
    "life_h": "life_h",
    "pin_pv_mpa_m_s": "max_pin_pv_mpa_m_s",
}


def test_no_old_path_hides_a_module_of_today():
    roots = [importlib.import_module(name).__path__[0] for name in ("mechanics", "diecut_gui")]
    present = {
        ".".join(path.relative_to(Path(root).parent).with_suffix("").parts).removesuffix(".__init__")
        for root in roots
        for path in Path(root).rglob("*.py")
    }
    assert present & set(moved.MODULES) == set()


def test_old_paths_work_as_a_scripts_first_import():
    script = (
        "from diecut_gui.home import data_folder; from mechanics.cam.press import CamPress; import mechanics;"
        "from mechanics.laws import *; print(len(LAWS), mechanics.crank.synthesis.STROKE.key)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["11", "stroke_mm"]


def test_a_name_replaced_at_its_old_path_is_replaced_for_the_solver(monkeypatch):
    monkeypatch.setattr(importlib.import_module("mechanics.contact"), "SHEAR_PER_PRESSURE", 0.5)
    assert contact.SHEAR_PER_PRESSURE == 0.5


@pytest.mark.parametrize(("preset", "name"), [("cam", "CamPress"), ("crank", "CrankPress")])
def test_a_press_built_by_the_old_call_knows_its_errors_and_age(preset, name):
    press_type = getattr(importlib.import_module(f"mechanics.{preset}.press"), name)
    result, press = run(preset, AGED), press_type(load_design(preset, AGED), np.radians([np.arange(720) / 2]))
    assert isinstance(result.press, press_type)
    for attribute, key in FIGURE_OF_ATTRIBUTE.items():
        assert getattr(press, attribute).item() == pytest.approx(result.figures[key]), attribute
    assert press.torque_nm[0] == pytest.approx(result.channels["torque_nm"], abs=1e-6)
    assert press.as_drawn.top_loss_mm.item() == 0
    assert press.when_new.skew_at_contact_mm.item() != press.skew_at_contact_mm.item()
    assert press.when_new.design.errors_left.shim_mm == 0.02
    assert [criterion.id for criterion in press.criteria] == [check.id for check in result.checks]


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_forces_have_a_row_for_each_side_even_where_they_are_alike(preset):
    press = run(preset).press
    assert {pin.force_n.shape for pin in press.pins.values()} == {(2, 720)}
    assert {joint.force_n.shape for joint in press.loads.joints.values()} == {(2, 720)}


def test_the_public_names_load_no_study_until_one_is_used():
    script = (
        "import sys, mechanics; loaded = lambda: any('studies.' in name or '.layout' in name for name in sys.modules);"
        "print(loaded(), mechanics.Sweep is mechanics.studies.sweep.Sweep, loaded())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["False", "True", "True"]
