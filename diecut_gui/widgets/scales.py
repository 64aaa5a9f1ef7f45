"""Round numbers for scales, and values formatted to a steady width."""

import math

from mechanics.base.conventions import localised


def round_up_nicely(value: float) -> float:
    """The next of 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= value * (1 - 1e-9))


def round_down_nicely(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value) + 1e-9)
    return next(step * power for step in (5, 2, 1) if step * power <= value * (1 + 1e-8))


def decimals_for(largest: float, digits: int = 4) -> int:
    """Decimals that show the largest value of a series to so many digits."""
    return min(5, max(0, digits - 1 - math.floor(math.log10(largest)))) if largest > 1e-9 else digits - 1


def fixed(value: float, decimals: int) -> str:
    return localised(f"{value:z.{decimals}f}").replace("-", "−")
