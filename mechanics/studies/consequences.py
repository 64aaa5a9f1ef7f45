"""What following a study's advice does to the checks."""

from collections.abc import Iterable, Mapping

from mechanics.analysis import Result, analyze
from mechanics.base.errors import DesignError
from mechanics.base.text import Text, joined

_BADNESS = {"pass": 0, "warn": 1, "fail": 2}


def analysed_with(result: Result, changes: Mapping[str, float | str]) -> Result | None:
    """None if the changed design cannot be built."""
    try:
        return analyze(result.design.with_values(changes))
    except DesignError:
        return None


def not_passing(result: Result) -> tuple[str, ...]:
    return tuple(check.id for check in result.checks if check.status != "pass")


def worsened(before: Result, after: Result) -> tuple[str, ...]:
    """The checks whose status is worse than it was."""
    was = {check.id: _BADNESS[check.status] for check in before.checks}
    return tuple(check.id for check in after.checks if _BADNESS[check.status] > was.get(check.id, 0))


def titles(result: Result, check_ids: Iterable[str]) -> Text:
    """Parted by semicolons, since a title may hold a comma."""
    return joined("; ", *(result.check(check_id).title for check_id in check_ids))
