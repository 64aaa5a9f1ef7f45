"""Cures for a die that cuts unevenly, the cheapest first. Each is an alternative, solved on the design as it stands."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from mechanics.analysis.result import Result
from mechanics.analysis.solve import analyze
from mechanics.base.errors import InputError
from mechanics.base.progress import stop_if_cancelled
from mechanics.base.text import Text, joined, sentences
from mechanics.make_ready.balancing import balancing_choices, centring
from mechanics.make_ready.cutting_all import closed_with
from mechanics.make_ready.patch import Patch, helps, patch_for
from mechanics.make_ready.pressure import pressure_of
from mechanics.stages.shims import shim_changes, shim_steps

__all__ = ["DieCure", "centring", "cures_for"]

_WORTH_MORE_WORK = 1.02  # a simpler cure is taken if it comes this near to the best
_STATUSES = ("pass", "warn", "fail")
_EDGES = {1: Text("the right edge"), -1: Text("the left edge"), 1j: Text("the back edge"), -1j: Text("the front edge")}
_Choice = tuple[dict[str, Any], Text]


@dataclass(frozen=True)
class DieCure:
    id: str  # move, balance, shim or patch
    title: Text
    text: Text
    changes: dict[str, Any]  # for Design.with_values; empty for the patch
    before_kn: float | None  # the force to cut all; None if it is out of reach
    after_kn: float | None


def _moves(result: Result) -> Iterator[_Choice]:
    die, changes = result.design.die, centring(result)
    right_mm, back_mm = changes["die.right_mm"] - die.right_mm, changes["die.back_mm"] - die.back_mm
    across = (
        Text("{far:mm} to the right", far=right_mm) if right_mm > 0 else Text("{far:mm} to the left", far=-right_mm)
    )
    along = Text("{far:mm} to the back", far=back_mm) if back_mm > 0 else Text("{far:mm} to the front", far=-back_mm)
    if ways := [way for way, far_mm in ((across, right_mm), (along, back_mm)) if abs(far_mm) >= 0.05]:
        yield changes, Text("Move the die {ways}.", ways=joined(", ", *ways))


def _balancings(result: Result) -> Iterator[_Choice]:
    for lines in sorted(balancing_choices(result), key=len):
        each_line = (
            Text("from ({x:mm}; {y:mm}) to ({end_x:mm}; {end_y:mm})", x=x, y=y, end_x=end_x, end_y=end_y)
            for x, y, end_x, end_y in lines
        )
        edges = dict.fromkeys(1j * np.sign(y) if y == end_y else np.sign(x) for x, y, _, end_y in lines)
        text = Text(
            "Add {length:mm} of balancing rule along {edges}, with board or a strip as thick under it. "
            "Measured to the right and to the back of the plate's middle, it runs {lines}.",
            length=sum(math.dist(line[:2], line[2:]) for line in lines),
            edges=joined(", ", *(_EDGES[edge] for edge in edges)),
            lines=joined(", ", *each_line),
        )
        yield {"die.balancing_rule": (*result.design.die.balancing_rule, *lines)}, text


def _shims(result: Result) -> Iterator[_Choice]:
    if changes := shim_changes(result.press):
        yield (
            changes,
            sentences(shim_steps(result.design, changes), Text("Check the shims again when the job changes.")),
        )


def _worse_checks(before: Result, after: Result) -> Text | None:
    """Those whose status falls, and those already beyond their limit that go further beyond."""
    earlier, worse = {check.id: check for check in before.checks}, []
    for check in (each for each in after.checks if each.status != "pass"):
        was = earlier.get(check.id)
        if (
            was is None
            or _STATUSES.index(check.status) > _STATUSES.index(was.status)
            or (check.status == was.status and (check.utilisation or 0) > 1.01 * (was.utilisation or math.inf))
        ):
            worse.append(check.title)
    return Text("It makes these checks worse: {checks}.", checks=joined("; ", *worse)) if worse else None


def _best(
    step_id: str, title: Text, choices: Iterable[_Choice], result: Result, before_kn: float | None
) -> DieCure | None:
    """The choices come simplest first."""
    solved = []
    for changes, text in choices:
        stop_if_cancelled()
        try:
            changed = analyze(result.design.with_values(changes))
            pressure = pressure_of(changed)
            after_kn = pressure.force_to_cut_all_kn()
        except InputError:  # such as a force or a shim beyond its range: no cure
            continue
        if after_kn is not None and helps(before_kn, after_kn):
            solved.append((after_kn, changes, sentences(text, pressure.pulling), changed))
    if not solved:
        return None
    least_kn = min(each[0] for each in solved)
    after_kn, changes, text, changed = next(each for each in solved if each[0] <= _WORTH_MORE_WORK * least_kn)
    text = sentences(text, closed_with(changed, after_kn).trouble, _worse_checks(result, changed))
    return DieCure(step_id, title, text, changes, before_kn, after_kn)


def cures_for(result: Result, patch: Patch | None = None) -> list[DieCure]:
    """Only those that help. Give the design's patch if it is already known."""
    pressure = pressure_of(result)
    before_kn, patch = pressure.force_to_cut_all_kn(), patch or patch_for(pressure)
    cures = [
        _best("move", Text("Move the job"), _moves(result), result, before_kn),
        _best("balance", Text("Add balancing rule"), _balancings(result), result, before_kn),
        _best("shim", Text("Level with shims"), _shims(result), result, before_kn),
    ]
    if patch.zones:
        text = Text(
            "Lay the patch (zones: {count}). It leaves an unevenness of {after:mm}, from {before:mm}.",
            count=len(patch.zones),
            after=round(patch.unevenness_mm, 3),
            before=round(pressure.even.unevenness_mm, 3),
        )
        text = sentences(text, closed_with(result, patch.force_to_cut_all_kn).trouble)
        cures.append(DieCure("patch", Text("Patch"), text, {}, before_kn, patch.force_to_cut_all_kn))
    return [cure for cure in cures if cure]
