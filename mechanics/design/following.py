"""What follows from the die: the lengths from its layout, and the job's force and offset from those, unless they are typed."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from mechanics.base.errors import DesignError
from mechanics.base.text import Text
from mechanics.design.die import JOB_SOURCES, LENGTH_KEYS, PLACEMENT_KEYS, Die

_SAME = 2e-3  # in kN or mm; the values are rounded to a thousandth or finer


def _is_same(value: float, other: float | None) -> bool:
    return other is not None and math.isclose(value, other, abs_tol=_SAME)


def _is_from_die(die: Die, job_key: str) -> bool:
    return bool(getattr(die, JOB_SOURCES[job_key].removeprefix("die.")) == "die")


def following_keys(die: Die) -> tuple[str, ...]:
    """Those whose values the die sets."""
    job = [key for key in JOB_SOURCES if die.has_rule and _is_from_die(die, key)]
    return (*job, *(LENGTH_KEYS if die.layout else ()))


def idle_keys(die: Die) -> tuple[str, ...]:
    """Those that have no effect for want of a layout, or of any rule."""
    return () if die.layout else PLACEMENT_KEYS if die.has_rule else (*PLACEMENT_KEYS, *JOB_SOURCES.values())


def reset_values(die: Die, origin: Die, wanted: Mapping[str, Any]) -> dict[str, Any]:
    """The ``wanted`` values of an earlier design, as far as they neither drop the layout nor type over the die's job."""
    changes = {key: value for key, value in wanted.items() if not (die.layout and key in LENGTH_KEYS)}
    for key, source_key in JOB_SOURCES.items():
        if key in changes and die.has_rule and _is_from_die(origin, key):
            del changes[key]
            changes[source_key] = "die"
    return changes


def _refuse_other_lengths(die: Die, given: Mapping[str, Any]) -> None:
    """Beside a layout, a file's lengths are those of some number of its blanks. Others were edited, and would be lost."""
    blank_mm = {f"die.{kind}_mm": length for kind, (length, _, _) in die.blank.facts.rule_mm.items()}
    stated = [key for key in blank_mm if key in given]
    count = round(sum(given[key] for key in stated) / (sum(blank_mm[key] for key in stated) or 1.0))
    for key in stated:
        if not _is_same(given[key], max(count, 1) * blank_mm[key]):
            message = Text(
                'The lengths of rule in this design are not those of its layout. Remove them to use the layout, or set layout = "" to use them.'
            )
            raise DesignError(message, key)


def _from_layout(die: Die, given: Mapping[str, Any]) -> dict[str, Any]:
    """Lengths that are typed over those of a layout take its place."""
    if not die.layout:
        return {}
    if "die.layout" in given:
        _refuse_other_lengths(die, given)
    lengths = die.placement.rule_values(die.blank.facts.rule_mm)
    is_typed_over = any(key in given and not _is_same(given[key], lengths[key]) for key in LENGTH_KEYS)
    return {"die.layout": ""} if is_typed_over and "die.layout" not in given else dict(lengths)


def following_values(before: Die, after: Die, given: Mapping[str, Any]) -> dict[str, Any]:
    """The further changes, by key, once the ``given`` ones have made ``after`` of ``before``."""
    if after == before and not (after.has_rule and given.keys() & JOB_SOURCES.keys()):
        return {}
    changes = _from_layout(after, given)
    die = replace(after, **{key.removeprefix("die."): value for key, value in changes.items()})
    if not die.has_rule:
        return changes | dict.fromkeys(JOB_SOURCES.values(), "die")
    # A file in which only the placement was edited still holds the job of its old lengths. That job was not typed.
    stale = after.job_values() if after.has_rule and "die.layout" in given else {}
    for key, value in die.job_values().items():
        source_key = JOB_SOURCES[key]
        if key in given and _is_same(given[key], value):
            continue
        if key in given and not _is_same(given[key], stale.get(key)):
            changes[source_key] = "typed"
        elif _is_from_die(die, key):
            changes[key] = value
    return changes
