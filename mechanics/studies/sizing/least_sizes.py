"""A least size answers one need. Before it is advised, it is held against every other check."""

from dataclasses import replace

import numpy as np

from mechanics.analysis import Result
from mechanics.base.arrays import Array
from mechanics.base.rounding import rounded_up
from mechanics.base.search import edge
from mechanics.base.text import Text, sentences
from mechanics.presses.size import Amount, Size
from mechanics.studies.batch import evaluate
from mechanics.studies.consequences import analysed_with, not_passing, titles, worsened

_MOST_GROWTH = 4.0  # how far above the least size a harmless one is looked for, unless the present one is larger still
_NOT_ALONE = Text("Do not fit it alone: other parts must change with it, and the cures of the checks say which.")


def _least_harmless(result: Result, key: str, too_small: float) -> float | None:
    """The least larger value that leaves no check's status worse."""

    def works(values: Array) -> Array:
        tried = evaluate(result.design, {key: values}, checked=True)
        kept = [tried.margins[check.id] >= 0 for check in result.checks if check.status == "pass"]
        kept += [tried.fail_margins[check.id] >= 0 for check in result.checks if check.status == "warn"]
        return np.all([tried.buildable, *kept], axis=0)

    present = max(result.design.value(key), too_small)
    values = np.union1d(np.linspace(too_small, max(_MOST_GROWTH * too_small, present), 24), [present])
    first = int(works(values).argmax())
    return rounded_up(edge(works, values[first], values[first - 1], rounds=5), 4) if first else None


def confirmed(result: Result, least: Size) -> Size:
    """The size itself if a full analysis finds no check worse for it; else the least larger one that is so.

    If there is none, the size is still given, but with a warning and without changes to adopt.
    """
    if not least.changes:
        return least
    ((key, value),) = least.changes.items()
    after = analysed_with(result, {key: value})
    broken = worsened(result, after) if after else ()
    if after is None or broken:
        size = Amount(value, least.unit)
        harm = (
            Text("That alone takes {size}, with which the press cannot be built.", size=size)
            if after is None
            else Text(
                "That alone takes {size}, which would make these worse: {checks}.",
                size=size,
                checks=titles(after, broken),
            )
        )
        larger = _least_harmless(result, key, value)
        after = None if larger is None else analysed_with(result, {key: larger})
        if larger is None or after is None or worsened(result, after):
            remark = sentences(least.remark, harm, _NOT_ALONE)
            return replace(least, remark=remark, changes={}, limited_by=broken)
        remark = sentences(least.remark, harm, Text("This is the least that makes no check worse."))
        least = replace(least, value=larger, remark=remark, changes={key: larger}, limited_by=broken)
    left = not_passing(after)
    verdict = (
        Text("With it, these still do not pass: {checks}.", checks=titles(after, left))
        if left
        else Text("With it, all checks pass.")
    )
    return replace(least, remark=sentences(least.remark, verdict))
