"""What a drive says of its own sizes: the gaps between its parts, and the proportions that they should keep."""

from collections.abc import Callable
from typing import NamedTuple

from mechanics.base.arrays import Number
from mechanics.base.text import Text

DIAMETER, LENGTH = "pins.diameter_mm", "pins.length_mm"

Gap = tuple[Number, Text, Callable[[], Text]]  # its size in mm, what it lies between, and the cure


class RuleOfThumb(NamedTuple):
    text: Text
    unit: str
    at_least: bool = False  # and then a value of 0 stands for one that is not given


class Proportion(NamedTuple):
    """``ways`` say how to mend it: each is a key, and 1 if that must grow or -1 if it must shrink."""

    rule: RuleOfThumb
    value: Number
    bound: Number
    ways: tuple[tuple[str, int], ...]
    part: Text | None = None

    @property
    def used(self) -> Number:
        if self.rule.at_least:
            return (self.value > 0) * self.bound / (self.value + 1e-15)
        return self.value / self.bound
