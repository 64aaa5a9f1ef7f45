"""Every figure, channel and joint of `analyze` against tests/reference, on designs in which every parameter matters."""

import ast
from fnmatch import fnmatch
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from mechanics import PRESETS, DesignError, analyze, load_design
from tests.reference import models
from tests.reference.awkward_designs import DESIGNS

# A value may miss by a share of itself plus a share of its curve's peak. The solver stops iterating friction at about
# 1e-4 of the largest force, and it smooths a measured cam, which the reference does not.
OF_VALUE, OF_PEAK, OF_PEAK_IF_MEASURED, ROUNDING = 4e-4, 1e-4, 5e-4, 1e-9
OF_FRICTION_TORQUE = 2e-3  # it is summed from the friction of the round before the last
# The reference draws straight lines between the steps of the load, which takes a little from the ringing of the shaft.
OF_ELASTIC_PEAK = {"elastic_*torque_nm": 0.015, "elastic_*contact*": 2e-3}
JOINT_MM, JOINT_MM_IF_MEASURED = 1e-4, 2e-3

# The parameters that change no figure, channel or joint, and the tests that cover them instead.
WITHOUT_EFFECT = {
    "limits.*_deg": "checks",
    "limits.skew_at_cut_mm": "checks",
    "limits.force_change_percent": "checks",
    "limits.skew_under_load_mm": "checks",
    "limits.open_share_percent": "checks",
    "limits.lever_pull_percent": "checks",
    "limits.spring_reserve_percent": "checks",
    "limits.*_mpa": "checks",
    "limits.torque_rise": "checks",
    "limits.frequency_ratio": "checks",
    "limits.buckling_safety": "checks",
    "limits.guide_rating_kn": "checks",
    "machine.shaft_overhang_mm": "checks",
    "machine.rated_force_kn": "checks",
    "cam.roller_*rating_kn": "checks",
    "cam.guide_pad_mm": "checks",
    "*_material.contact_limit_mpa": "checks",
    "bush_material.*_limit_*": "checks",
    "plate.width_mm": "checks, and the die's map",
    "plate.*thickness_mm": "the die's map",
    "plate.youngs_modulus_mpa": "the die's map",
    "plate.poisson": "the die's map",
    "plate.calibration": "the die's map",
    "plate.surface_points": "the die's map",
    "tolerances.*": "the tolerance study",
    "die.source": "die layouts",
}
# These only fill in other parameters; see test_parameters_that_fill_in_others.py.
FILLING_IN = ("die.*", "*_material.grade", "plate.depth_mm")
MECHANISMS = sorted({load_design(preset).mechanism for preset in PRESETS})


def matches(key, patterns):
    return any(fnmatch(key, pattern) for pattern in patterns)


def designs_of(mechanism):
    return [name for name, (preset, _) in DESIGNS.items() if load_design(preset).mechanism == mechanism]


@cache
def expected(name):
    preset, changes = DESIGNS[name]
    design = load_design(preset)
    press = models.reference_press(design.mechanism, design.values() | changes)
    return {"figures": press.figures(), "channels": press.channels(), "joints": press.joints()}


def found(design):
    result = analyze(design)
    return {"figures": result.figures, "channels": result.channels, "joints": result.joints()}


def misses(name, kind, results):
    """A line for each of the results of that kind that is not the reference's."""
    measured = DESIGNS[name][1].get("cam.profile") == "measured"
    for key, wanted in expected(name)[kind].items():
        if wanted is None or results[kind][key] is None:
            if wanted is not results[kind][key]:
                yield f"{key} is {results[kind][key]}, not {wanted}"
            continue
        wanted, got = np.atleast_1d(wanted) * 1.0, np.atleast_1d(results[kind][key]) * 1.0
        if kind == "joints":
            allowed = JOINT_MM_IF_MEASURED if measured else JOINT_MM
        else:
            of_peak = OF_PEAK_IF_MEASURED if measured else OF_PEAK
            of_peak = next((share for keys, share in OF_ELASTIC_PEAK.items() if fnmatch(key, keys)), of_peak)
            of_value = OF_FRICTION_TORQUE if key == "friction_torque_nm" else OF_VALUE
            allowed = of_value * abs(wanted) + of_peak * abs(wanted).max() + ROUNDING
        excess = abs(got - wanted) / allowed
        if not excess.max() <= 1:
            worst = excess.argmax()
            yield f"{key}[{worst}] is {np.broadcast_to(got, wanted.shape).flat[worst]}, not {wanted.flat[worst]}"


@pytest.mark.parametrize("kind", ["figures", "channels", "joints"])
@pytest.mark.parametrize("name", DESIGNS)
def test_the_solver_agrees_with_the_reference(name, kind):
    assert list(misses(name, kind, found(load_design(*DESIGNS[name])))) == []


@pytest.mark.parametrize("kind", ["figures", "channels", "joints"])
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_every_result_is_compared_where_it_is_not_zero(mechanism, kind):
    """A new figure or channel fails here until the reference model has it too."""
    compared = {
        key
        for name in designs_of(mechanism)
        for key, values in expected(name)[kind].items()
        if values is not None and np.abs(values).max() > 1e6 * ROUNDING
    }
    assert compared == set(found(load_design(mechanism))[kind])


def noticed_if_ignored(name, key):
    """Whether the comparison of that design fails when the solver takes the preset's value for the key."""
    preset, changes = DESIGNS[name]
    if key not in changes:
        return False
    try:
        results = found(load_design(preset, {other: value for other, value in changes.items() if other != key}))
    except DesignError:
        return key == "cam.measured_points"  # the preset has none, so the solver cannot run without them
    return any(any(misses(name, kind, results)) for kind in results)


@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_every_parameter_matters_in_some_compared_design(mechanism):
    """A new parameter fails here until an awkward design moves it, or it is listed above."""
    keys = [key for key in load_design(mechanism).values() if not matches(key, [*WITHOUT_EFFECT, *FILLING_IN])]
    assert [key for key in keys if not any(noticed_if_ignored(name, key) for name in designs_of(mechanism))] == []


@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_the_parameters_listed_as_without_effect_have_none(mechanism):
    name = designs_of(mechanism)[1]
    design = load_design(*DESIGNS[name])
    moved = {
        key: "other" if isinstance(value, str) else 0.9 * value + 0.001
        for key, value in design.values().items()
        if matches(key, WITHOUT_EFFECT) and not isinstance(value, tuple)
    }
    results = found(design.with_values(moved))
    assert [line for kind in results for line in misses(name, kind, results)] == []


def test_the_reference_model_uses_none_of_the_solver():
    imported = set()
    for path in Path(models.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module)
    libraries = {name.split(".")[0] for name in imported if not name.startswith("tests.reference")}
    assert libraries == {"functools", "math", "numpy"}
