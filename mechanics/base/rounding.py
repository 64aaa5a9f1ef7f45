"""Rounding for messages, where advice errs on the safe side."""

import numpy as np

from mechanics.base.arrays import Number, scalar


def rounded_up(value: Number, digits: int = 3) -> float:
    """Advice is rounded towards the safe side.

    >>> rounded_up(18163.2), rounded_down(0.7539)
    (18200.0, 0.753)
    """
    number = scalar(value)
    if number == 0:
        return 0.0
    decimals = digits - 1 - int(np.floor(np.log10(abs(number))))
    return (
        round(float(np.ceil(number * 10.0**decimals - 1e-9)) / 10.0**decimals, decimals) + 0.0
    )  # adding 0 turns −0 into 0


def rounded_beside(value: Number, limit: Number, decimals: int) -> float:
    """Rounded, unless its size is so near the limit that rounding could put it on it or across it.

    >>> rounded_beside(0.02346, 0.05, 4), rounded_beside(0.05004, 0.05, 4)
    (0.0235, 0.05004)
    """
    exact = scalar(value)
    return exact if abs(abs(exact) - scalar(limit)) < 10.0**-decimals else round(exact, decimals)


def rounded_down(value: Number, digits: int = 3) -> float:
    return 0.0 - rounded_up(-scalar(value), digits)


def rise_percent(value: Number, plain: Number) -> float | None:
    """How far a value lies above the plain one, to two digits. None if that is too little to be worth a word.

    >>> rise_percent(135.7, 100), rise_percent(100.05, 100), rise_percent(1, 0)
    (36.0, None, None)
    """
    if not scalar(value) > 1.001 * scalar(plain) > 0:
        return None
    return float(f"{100 * scalar(value / plain - 1):.2g}")
