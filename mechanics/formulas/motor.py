"""Standard motors, and what they give at the main shaft."""

# fmt: off
IEC_RATINGS_KW = (
    0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5, 11.0, 15.0, 18.5, 22.0, 30.0, 37.0, 45.0,
    55.0, 75.0, 90.0, 110.0, 132.0, 160.0, 200.0, 250.0, 315.0, 355.0, 400.0, 450.0, 500.0,
)
# fmt: on


def standard_rating_kw(power_kw: float) -> float | None:
    """The least of the usual ratings of IEC motors that gives this power; None beyond the largest.

    >>> [standard_rating_kw(power) for power in (0.76, 15, 900)]
    [1.1, 15.0, None]
    """
    return next((rating for rating in IEC_RATINGS_KW if rating >= power_kw), None)


def shaft_torque_nm(power_kw: float, efficiency: float, speed_rad_s: float) -> float:
    """T = η P/ω, of a motor that is geared to turn the shaft at ω.

    >>> shaft_torque_nm(2, 0.5, 10)
    100.0
    """
    return 1000 * power_kw * efficiency / speed_rad_s
