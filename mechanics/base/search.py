"""Finding by trial where a value stops working."""

from collections.abc import Callable

import numpy as np

from mechanics.base.arrays import Array


def edge(works: Callable[[Array], Array], good: float, bad: float, rounds: int = 3) -> float:
    """Moves a value that works towards one that does not, as far as it still works."""
    for _ in range(rounds):
        values = np.linspace(good, bad, 7)
        first_bad = int(np.argmin(np.append(works(values[1:-1]), False))) + 1
        good, bad = values[first_bad - 1], values[first_bad]
    return good
