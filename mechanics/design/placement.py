"""Where the copies of a blank stand on the plate, whose middle is the origin; x is to the right and y to the back."""

import cmath
import math
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from mechanics.base.arrays import Array
from mechanics.design.blank import KINDS, bounds_of, unpacked

PLACEMENT_NAMES = ("rows", "columns", "row_gap_mm", "column_gap_mm", "turn_deg", "right_mm", "back_mm")


def turning(turn_deg: float) -> complex:
    return cmath.rect(1, math.radians(turn_deg))


@lru_cache(maxsize=8)
def turned_bounds(layout: str, turn_deg: float) -> tuple[complex, complex]:
    return bounds_of(unpacked(layout).rule_ends * turning(turn_deg))


class Placement:
    """A point p of the blank stands at p · turn + shift + each of the copies.

    ``bounds`` are the corners of the blank's rule once it is turned. Two blanks of 100 × 50 mm, 10 mm apart:

    >>> values = dict.fromkeys(PLACEMENT_NAMES, 0) | {"rows": 1, "columns": 2, "column_gap_mm": 10}
    >>> placed = Placement((0j, 100 + 50j), values)
    >>> placed.size_mm, placed.copies.tolist()
    ((210+50j), [(-55+0j), (55+0j)])
    """

    def __init__(self, bounds: tuple[complex, complex], values: Mapping[str, float]) -> None:
        low, high = bounds
        blank = high - low
        self.turn, self.middle_mm = turning(values["turn_deg"]), complex(values["right_mm"], values["back_mm"])
        self.shift = self.middle_mm - (low + high) / 2
        across = (np.arange(values["columns"]) - (values["columns"] - 1) / 2) * (blank.real + values["column_gap_mm"])
        back = (np.arange(values["rows"]) - (values["rows"] - 1) / 2) * (blank.imag + values["row_gap_mm"])
        self.copies: Array = (across + 1j * back[:, np.newaxis]).ravel()  # each one's shift from the middle
        self.size_mm = blank + complex(np.ptp(across), np.ptp(back))

    def rule_values(self, rule_mm: Mapping[str, tuple[float, float, float]]) -> dict[str, float]:
        """The die's lengths and centres by key, from one blank's length and centre of each kind."""
        values: dict[str, float] = {}
        for kind in KINDS:
            length, x, y = rule_mm[kind]
            centre = complex(x, y) * self.turn + self.shift if length else 0j
            values |= {
                f"{kind}_mm": length * len(self.copies),
                f"{kind}_x_mm": centre.real,
                f"{kind}_y_mm": centre.imag,
            }
        return {f"die.{name}": round(value, 3) + 0.0 for name, value in values.items()}  # adding 0 turns −0 into 0


@lru_cache(maxsize=8)
def placement_of(layout: str, *values: float) -> Placement:
    """The values are those of PLACEMENT_NAMES."""
    by_name = dict(zip(PLACEMENT_NAMES, values, strict=True))
    return Placement(turned_bounds(layout, by_name["turn_deg"]), by_name)
