"""Motion laws: lift s, velocity b, acceleration c and jerk j against time k, for a unit rise in unit time.

All are pure numbers, and hold for 0 ≤ k ≤ 1. A rise of height S in a time T has the lift S s, the velocity S b/T and
the acceleration S c/T². Each law's note in LAWS names its source, or says that it is assumed.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text

Curves = tuple[Array, Array, Array, Array]


@dataclass(frozen=True)
class Coefficients:
    """Peak velocity, acceleration and jerk. None is unbounded."""

    velocity: float
    acceleration: float | None
    jerk: float | None
    starts_with_jolt: bool  # the acceleration jumps at an end, so beside a dwell the jerk is unbounded


@dataclass(frozen=True, eq=False)
class Law:
    label: Text
    curves: Callable[[Array], Curves]
    note: Text
    assumed: bool = False
    bounded: bool = True

    @cached_property
    def coefficients(self) -> Coefficients:
        """The largest |b|, |c| and |j| over the rise. The cycloid's are 2, 2π and 4π²:

        >>> peaks = LAWS["cycloidal"].coefficients
        >>> round(peaks.velocity, 3), round(peaks.acceleration, 3), round(peaks.jerk, 3)
        (2.0, 6.283, 39.478)
        """
        _, velocity, acceleration, jerk = (np.abs(curve) for curve in self.curves(np.linspace(0, 1, 8001)))
        return Coefficients(
            float(velocity.max()),
            float(acceleration.max()) if self.bounded else None,
            float(jerk.max()) if self.bounded else None,
            bool(max(acceleration[0], acceleration[-1]) > 1e-9),
        )


def _cycloidal(k: Array) -> Curves:
    """s = k − sin(2πk)/2π."""
    sine, cosine = np.sin(2 * np.pi * k), np.cos(2 * np.pi * k)
    return k - sine / (2 * np.pi), 1 - cosine, 2 * np.pi * sine, 4 * np.pi**2 * cosine


def _harmonic(k: Array) -> Curves:
    """s = (1 − cos πk)/2."""
    sine, cosine = np.sin(np.pi * k), np.cos(np.pi * k)
    return (1 - cosine) / 2, np.pi / 2 * sine, np.pi**2 / 2 * cosine, -(np.pi**3) / 2 * sine


def _half_ellipse(k: Array) -> Curves:
    """b = 8/π · √(k (1 − k))."""
    x = 1 - 2 * k
    root = np.sqrt(1 - x * x)
    # The acceleration is infinite at the ends. A finite stand-in keeps curves drawable; no figure is taken from it.
    near_end = np.maximum(root, 0.05)
    return (np.arccos(x) - x * root) / np.pi, 4 / np.pi * root, 8 / np.pi * x / near_end, -16 / np.pi / near_end**3


def _polynomial(*highest_power_first: float) -> Callable[[Array], Curves]:
    """s is the polynomial in k with these coefficients."""
    s, b, c, j = (np.polyder(np.array(highest_power_first, dtype=float), order) for order in range(4))
    return lambda k: (np.polyval(s, k), np.polyval(b, k), np.polyval(c, k), np.polyval(j, k))


def _power_law(n: int) -> Callable[[Array], Curves]:
    """Acceleration in proportion to x − sign(x) |x|ⁿ, with x = 1 − 2k."""
    scale = 2 / (1 / 3 - 1 / (n + 2))

    def curves(k: Array) -> Curves:
        x = 1 - 2 * k
        power = np.abs(x) ** (n - 1)
        return (
            0.5 - scale / 4 * x * (0.5 - x * x / 6 - (1 - power * x * x / (n + 2)) / (n + 1)),
            scale / 2 * ((1 - x * x) / 2 - (1 - power * x * x) / (n + 1)),
            scale * x * (1 - power),
            -2 * scale * (1 - n * power),
        )

    return curves


def _sine_pieces(*knots: tuple[float, int]) -> Callable[[Array], Curves]:
    """Acceleration sin(phase), the phase running straight between knots of (k, quarter turns)."""

    def piece(t: Array, phase: float, speed: float, lift: float, velocity: float) -> Array:
        sine, cosine = np.sin(phase + speed * t), np.cos(phase + speed * t)
        if speed == 0:
            return np.stack([lift + velocity * t + sine * t * t / 2, velocity + sine * t, sine, np.zeros_like(t)])
        drift = velocity + np.cos(phase) / speed
        lifts = lift + drift * t - (sine - np.sin(phase)) / speed**2
        return np.stack([lifts, drift - cosine / speed, sine, speed * cosine])

    pieces = []
    lift = velocity = 0.0
    for (start, quarters), (end, end_quarters) in pairwise(knots):
        state = (quarters * np.pi / 2, (end_quarters - quarters) * np.pi / 2 / (end - start), lift, velocity)
        pieces.append((start, end, state))
        lift, velocity = piece(np.array(end - start), *state)[:2]

    def curves(k: Array) -> Curves:
        values = np.zeros((4, *k.shape))
        for start, end, state in pieces:
            inside = (k >= start) & (k <= end)
            values[:, inside] = piece(k[inside] - start, *state) / lift
        return values[0], values[1], values[2], values[3]

    return curves


_STAND_IN = Text("Assumed: the 2024 wear paper gives no formula. This stand-in was chosen to fit its order of wear.")
_STANDARD = Text("An industry standard; not in the papers.")

LAWS = {
    "cycloidal": Law(Text("Cycloidal (sine)"), _cycloidal, Text("The papers' sine law.")),
    "harmonic": Law(Text("Harmonic (cosine)"), _harmonic, Text("The papers' cosine law.")),
    "polynomial-345": Law(
        Text("Polynomial 3-4-5"),
        _polynomial(6, -15, 10, 0, 0, 0),
        Text("The papers' complex parabola, recovered from the spring force of the contact paper."),
    ),
    "cubic": Law(Text("Cubic"), _polynomial(-2, 3, 0, 0), Text("The papers' uniformly decreasing acceleration.")),
    "half-ellipse": Law(
        Text("Half-ellipse velocity"),
        _half_ellipse,
        Text("Its acceleration is unbounded at both ends, so force, stress and wear have no peak to report."),
        bounded=False,
    ),
    "modified-sine": Law(
        Text("Modified sine (assumed)"),
        _sine_pieces((0, 0), (1 / 8, 1), (7 / 8, 3), (1, 4)),
        Text(
            "Assumed to be the papers' inclined sinusoid: it fits their spring force, but the name often means the cycloid."
        ),
        assumed=True,
    ),
    "stoddart": Law(Text("Stoddart (assumed)"), _polynomial(-1, 6, -12, 8, 0, 0, 0), _STAND_IN, assumed=True),
    "savvin-2.9": Law(Text("Savvin 2.9 (assumed)"), _power_law(7), _STAND_IN, assumed=True),
    "savvin-2.12": Law(Text("Savvin 2.12 (assumed)"), _power_law(10), _STAND_IN, assumed=True),
    "modified-trapezoid": Law(
        Text("Modified trapezoid"),
        _sine_pieces((0, 0), (1 / 8, 1), (3 / 8, 1), (5 / 8, 3), (7 / 8, 3), (1, 4)),
        _STANDARD,
    ),
    "polynomial-4567": Law(Text("Polynomial 4-5-6-7"), _polynomial(-20, 70, -84, 35, 0, 0, 0, 0), _STANDARD),
}
