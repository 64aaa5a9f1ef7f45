"""The whole search for false passes: `python -m tests.false_passes.run passes`, `cures` or `optimiser`. See docs/verdict.md."""

import math
import sys
import time
from collections import Counter

from mechanics import analyze, load_design
from mechanics.design import parameters
from mechanics.studies.search.goals import GOALS, default_ranges
from mechanics.studies.search.optimise import optimise
from mechanics.studies.variation import Range
from tests.false_passes import draws, judge

RANK = {"pass": 0, "warn": 1, "fail": 2}
NEVER_CHANGED = ("job.", "die.", "limits.", "wear.", "calibration.", "friction.", "machine.sheets_per_hour")
SHOP_SIZED = (
    "pins.",
    "cam.spring_preload_n",
    "cam.width",
    "cam.roller_radius",
    "cam.base",
    "cam.lever_length",
    "machine.",
)


def against_a_pass(result):
    """All that is wrong with a design that passed."""
    design = result.design
    found = judge.objections(design.mechanism, design.values())
    silent = judge.must_be_admitted(design.mechanism, design.values()) - {each.id for each in result.not_assessed}
    return found | dict.fromkeys(silent, "not admitted")


def against_a_cure(result, check):
    """The cured design's result, and every promise that the cure breaks."""
    changes = check.cure.changes
    after = analyze(result.design.with_values({key: str(value) for key, value in changes.items()}))  # as typed
    cured, before = after.check(check.id), {each.id: RANK[each.status] for each in result.checks}
    broken = [f"worsens {each.id}" for each in after.checks if RANK[each.status] > before.get(each.id, 0)]
    if cured.status != "pass" or (cured.utilisation or 0) > 1 / 1.05 + 1e-9:
        broken.append("no margin")
    if check.id == "contact_loss" and after.figures["least_preload_n"] * 1.2 > after.design.cam.spring_preload_n + 1e-6:
        broken.append("spring without 20 %")
    for key, value in changes.items():
        new_grade = key.split(".")[0] + ".grade" in changes
        if (
            key.startswith(NEVER_CHANGED)
            or key.endswith(("rating_kn", "rated_force_kn"))
            or ("_limit_" in key and not new_grade)
        ):
            broken.append(f"touches {key}")
        if key.startswith(SHOP_SIZED) and not (value == round(value) == float(f"{value:.2g}")):
            broken.append(f"{key} is no shop size")
        if key in draws.SHIMS and 1e-9 < value - result.design.value(key) < 0.01 - 1e-9 and value:
            broken.append("shim too thin")
    return after, broken


def follow_cures(result, tally):
    """Takes the first cure on offer until there is none, and counts what happens. Gives the last result."""
    for _ in range(2 * len(result.checks)):
        for check in (each for each in result.checks if each.status != "pass"):
            start = time.process_time()
            cure = check.cure
            tally["worst ms"] = max(tally["worst ms"], math.ceil(1000 * (time.process_time() - start)))
            tally["asked"] += 1
            if cure:
                tally["cured"] += 1
                result, broken = against_a_cure(result, check)
                tally.update(f"BROKEN {check.id}: {promise}" for promise in broken)
                break
            if "cannot do this job" not in check.message and "would do" not in check.message:
                tally[f"BROKEN {check.id}: no plain statement"] += 1
        else:
            return result
    tally["BROKEN: a circle"] += 1
    return result


def given_up_too_soon(start, end):
    """The checks which said that the press cannot do the job, although the cures on offer led to a pass."""
    return [each.id for each in start.checks if end.status == "pass" and "cannot do this job" in each.message]


def prove_passes(count=14_000):
    for mix in draws.MIXES:
        tally = Counter()
        for changes, result in draws.results(mix, count // len(draws.MIXES), seed=1):
            tally[result.status if result else "refused"] += 1
            if result and result.status == "pass" and (found := against_a_pass(result)):
                tally["NONSENSE"] += 1
                print(found, result.design.mechanism, {key: _short(value) for key, value in changes.items()})
        print(mix.__name__, dict(tally), flush=True)


def prove_cures(count=200):
    mixes = (draws.on_the_sliders, draws.a_few_sizes, draws.scaled, draws.with_a_given_drive, draws.off_centre)
    for mix in mixes:
        tally = Counter()
        for changes, result in draws.results(mix, count // len(mixes), seed=2):
            if result and result.status != "pass":
                end = follow_cures(result, tally)
                tally[f"ends at {end.status}"] += 1
                left = against_a_pass(end) if end.status == "pass" else [c.id for c in end.checks if c.status != "pass"]
                left = left or [f"{check_id} gave up too soon" for check_id in given_up_too_soon(result, end)]
                tally["NONSENSE"] += bool(left) and end.status == "pass"
                if left:
                    print(left, end.design.mechanism, {key: _short(value) for key, value in changes.items()})
        print(mix.__name__, dict(tally), flush=True)


def prove_optimiser():
    """Beside its usual ranges, the pins, the shaft and the rollers may take any value that is allowed."""
    free = ("pins.diameter_mm", "pins.length_mm", "machine.shaft_diameter_mm", "cam.width_mm", "cam.roller_radius_mm")
    for preset in ("cam", "crank"):
        design, declared = load_design(preset), parameters(preset)
        for goal in GOALS:
            ranges = {each.key: each for each in default_ranges(design, [goal])}
            ranges |= {key: Range(key, *declared[key].limits) for key in free if key in declared}
            proposals = optimise(design, [goal], list(ranges.values())).proposals
            for found in proposals:
                changes = {key: _short(found.design.value(key)) for key in found.design.differences(design)}
                print(preset, goal, found.status, against_a_pass(found), changes, flush=True)
            if not proposals:
                print(preset, goal, "NOTHING FOUND")


def _short(value):
    return value if isinstance(value, str) else float(f"{value:.4g}")


if __name__ == "__main__":
    {"passes": prove_passes, "cures": prove_cures, "optimiser": prove_optimiser}[sys.argv[1]](*map(int, sys.argv[2:]))
