"""Seeded random designs, in several mixes. A draw is a preset's name and the changes to it."""

import math
import random

from mechanics import DesignError, analyze, load_design
from mechanics.design import parameters
from tests.reference.cam_shapes import LAWS

PARTS = ("cam.", "crank.", "pins.", "machine.", "job.", "plate.width_mm", "plate.depth_mm", "plate.support_depth_mm")
CORNERS = {
    "plate.front_left_mm": (-1, -1),
    "plate.front_right_mm": (1, -1),
    "plate.back_left_mm": (-1, 1),
    "plate.back_right_mm": (1, 1),
}
SHIMS = ("errors_left.shim_mm", "errors_right.shim_mm", *CORNERS)
WITHOUT_EFFECT = ("tolerances.", "die.")


def _keys(preset, sections=""):
    return [
        each
        for key, each in parameters(preset).items()
        if key.startswith(sections) and not key.startswith(WITHOUT_EFFECT)
        if each.limits or each.choices
    ]


def _anywhere(rng, declared, ends=None):
    """Even in order of magnitude more often than even in size, so that tiny values are drawn too."""
    if declared.choices:
        judged = (*LAWS, "same", "half-ellipse") if declared.key.endswith("law") else declared.choices
        return rng.choice([choice for choice in declared.choices if choice in judged and choice != "measured"])
    low, high = ends or declared.limits
    if ends or rng.random() < 0.25:
        return rng.uniform(low, high)
    size = math.exp(rng.uniform(math.log(low if low > 0 else high * 1e-5), math.log(high)))
    return size * rng.choice((-1, 1)) if low < 0 else size


def all_sizes(rng, preset):
    return {each.key: _anywhere(rng, each) for each in _keys(preset, PARTS)}


def a_few_sizes(rng, preset):
    return {each.key: _anywhere(rng, each) for each in rng.sample(_keys(preset, PARTS), rng.randint(1, 4))}


def a_few_of_any_keys(rng, preset):
    return {each.key: _anywhere(rng, each) for each in rng.sample(_keys(preset), rng.randint(1, 6))}


def on_the_sliders(rng, preset):
    """What a user would try in the window."""
    keys = _keys(preset, (*PARTS, *CORNERS, "condition.", "errors_", "friction.", "drive."))
    return {each.key: _anywhere(rng, each, each.slider) for each in rng.sample(keys, rng.randint(2, 6))}


def scaled(rng, preset):
    """The preset's linkage at another size, with every other part and the job scattered about what would suit it."""
    scale, changes, declared = math.exp(rng.uniform(-0.7, 1.5)), {}, parameters(preset)
    for key, value in load_design(preset).values().items():
        if (
            key.startswith(PARTS)
            and "smooth" not in key
            and declared[key].limits
            and value
            and not key.endswith("_deg")
        ):
            exact = key.startswith(("crank.", "cam.lift", "cam.base", "cam.lever")) and key.endswith("_mm")
            power = {"mm": 1, "kg": 3, "n": 3, "kn": 1, "kn_per_mm": 1, "per_h": -1}.get(declared[key].unit, 0)
            low, high = declared[key].limits
            changes[key] = min(max(value * scale**power * (1 if exact else rng.lognormvariate(0, 0.4)), low), high)
    return changes


def with_a_given_drive(rng, preset):
    """Any stiffness, inertia and damping, at a speed and with a spring at which they decide the verdict."""
    changes = {each.key: _anywhere(rng, each) for each in rng.sample(_keys(preset, "drive."), rng.randint(1, 3))}
    changes["machine.sheets_per_hour"] = rng.uniform(1000, 9000)
    changes["machine.shaft_diameter_mm"] = rng.uniform(50, 120)
    return changes | ({"cam.spring_preload_n": rng.uniform(1500, 4000)} if preset == "cam" else {})


def off_centre(rng, preset):
    """A job anywhere on a plate of any size, with errors at the corners.

    Most such presses would fail by their skew alone. So most get shims that nearly level the job, or looser limits, and
    then the supports and the worst lever decide.
    """
    force_kn, apart_mm = rng.uniform(100, 800), rng.choice((560, rng.uniform(80, 200), rng.uniform(200, 900)))
    reach = rng.choice((0.1, 0.3, 0.3, 0.55))
    across, back = rng.uniform(-reach, reach), rng.uniform(-reach, reach)
    changes = {
        "job.force_kn": force_kn,
        "job.offset_mm": 900 * across,
        "job.offset_back_mm": apart_mm * back,
        "plate.support_depth_mm": apart_mm,
        "plate.depth_mm": apart_mm + rng.uniform(-30, 300),
        "plate.width_mm": rng.choice((0, rng.uniform(800, 1400))),
        "pins.length_mm": rng.uniform(60, 170),
    }
    levelled_mm, scatter_mm = rng.choice((0, 0.9, 1)) * 2 * force_kn / 1500, rng.choice((0, 0.01, 0.03, 0.1))
    for key, (right, behind) in CORNERS.items():
        changes[key] = levelled_mm * (right * across + behind * back) + rng.gauss(0, scatter_mm)
    if rng.random() < 0.5:
        changes |= {key: rng.uniform(0.05, 1) for key in ("limits.skew_at_cut_mm", "limits.skew_under_load_mm")}
    if rng.random() < 0.2:
        changes["condition.service_hours"] = rng.uniform(0, 5000)
    return changes


MIXES = (all_sizes, a_few_sizes, a_few_of_any_keys, on_the_sliders, scaled, with_a_given_drive, off_centre)


def results(mix, count, seed):
    """The changes and the result of each draw; the result is None where the design is refused."""
    rng = random.Random(f"{mix.__name__} {seed}")
    for number in range(count):
        preset = ("cam", "crank")[number % 2]
        changes = mix(rng, preset)
        try:
            yield changes, analyze(load_design(preset, changes))
        except DesignError:
            yield changes, None
