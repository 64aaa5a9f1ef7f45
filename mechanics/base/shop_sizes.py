"""Round sizes that a shop would make or buy."""

import math
from collections.abc import Iterator


def size_step(value: float) -> float:
    """Whole numbers up to 20, fives up to 100, and two digits beyond.

    >>> [size_step(value) for value in (12, 60, 140, 230, 3000)]
    [1, 5, 10, 10, 100]
    """
    decade = 10 ** math.floor(math.log10(max(value, 1)))
    return max(decade // 2 if value < 100 and value >= 2 * decade else decade // 10, 1)


def sizes_above(value: float, most: float) -> Iterator[float]:
    """
    >>> list(sizes_above(88, 120))
    [90.0, 95.0, 100.0, 110.0, 120.0]
    """
    while (value := (math.floor(value / size_step(value) + 1e-9) + 1) * size_step(value)) <= most:
        yield float(value)


def sizes_below(value: float, least: float) -> list[float]:
    """
    >>> sizes_below(112, 90)
    [110.0, 100.0, 95.0, 90.0]
    """
    return [size for size in sizes_above(least - 1e-6, value) if size < value][::-1]
