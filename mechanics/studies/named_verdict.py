"""A verdict that names its checks, for one row or one point of a study."""

from mechanics.analysis import Result
from mechanics.base.text import Text, joined


def named_verdict(result: Result) -> Text:
    """The checks that fail, or else those that warn."""
    if result.status == "pass":
        return result.verdict
    titles = joined(", ", *(check.title for check in result.checks if check.status == result.status))
    return Text("Fails: {checks}", checks=titles) if result.status == "fail" else Text("Warns: {checks}", checks=titles)
