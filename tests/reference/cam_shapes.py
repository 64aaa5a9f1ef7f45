"""How far the right roller's centre is from the shaft at any shaft angle, on a cam without errors."""

from functools import cache

import numpy as np

from tests.reference.methods import bisect


@cache
def _modified_trapezoid():
    """Its acceleration, of quarter sine waves and level stretches, summed twice."""
    fine = (np.arange(400_000) + 0.5) / 400_000
    half = fine % 0.5
    acceleration = np.sign(0.5 - fine) * np.sin(4 * np.pi * np.minimum(np.minimum(half, 0.5 - half), 1 / 8))
    lift = acceleration.cumsum().cumsum()
    return fine, lift / lift[-1]


LAWS = {
    "modified-trapezoid": lambda k: np.interp(k, *_modified_trapezoid()),
    "cycloidal": lambda k: k - np.sin(2 * np.pi * k) / (2 * np.pi),
    "harmonic": lambda k: np.sin(np.pi * k / 2) ** 2,
    "cubic": lambda k: k**2 * (3 - 2 * k),
    "polynomial-345": lambda k: 10 * k**3 - 15 * k**4 + 6 * k**5,
    "polynomial-4567": lambda k: 35 * k**4 - 84 * k**5 + 70 * k**6 - 20 * k**7,
    "stoddart": lambda k: k**3 * (2 - k) ** 3,
}


def roller_distance_mm(design, angle_rad):
    base, lift, roller = (design[f"cam.{name}_mm"] for name in ("base_radius", "lift", "roller_radius"))
    if design["cam.profile"] == "law":
        return base + roller + lift * _lift_share(design, np.degrees(angle_rad) % 180)
    if design["cam.profile"] == "ellipse":
        return _resting_on(lambda angle: _ellipse(base, base + lift, angle), roller, angle_rad)
    measured = _fourier_series(design["cam.measured_points"])
    if design["cam.measured_on"] == "roller":
        return measured(angle_rad)[0] + roller
    return _resting_on(measured, roller, angle_rad)


def _lift_share(design, angle_deg):
    start, end = design["cam.bottom_dwell_deg"] / 2, 90 - design["cam.top_dwell_deg"] / 2
    rise = LAWS[design["cam.law"]]
    back = rise if design["cam.return_law"] == "same" else LAWS[design["cam.return_law"]]
    rising = rise(np.interp(angle_deg, [start, end], [0, 1]))
    returning = back(np.interp(angle_deg, [180 - end, 180 - start], [1, 0]))
    return np.where(angle_deg <= 90, rising, returning)


def _ellipse(short, long, angle):
    """The polar radius and its slope."""
    radius = ((np.cos(angle) / short) ** 2 + (np.sin(angle) / long) ** 2) ** -0.5
    return radius, radius**3 * np.sin(angle) * np.cos(angle) * (short**-2 - long**-2)


def _fourier_series(points):
    """The polar radius and its slope, through evenly spaced points that hold only a few harmonics."""
    angles_deg, radii = np.array(points).T
    weights = {n: np.mean(radii * np.exp(-1j * n * np.radians(angles_deg))) for n in range(1, 9)}

    def curve(angle):
        waves = {n: 2 * weight * np.exp(1j * n * angle) for n, weight in weights.items() if abs(weight) > 1e-9}
        return radii.mean() + sum(waves.values()).real, sum(1j * n * wave for n, wave in waves.items()).real

    return curve


def _resting_on(surface, roller_mm, angle_rad):
    """Finds the point of the surface whose normal leads to a roller's centre at that angle."""

    def centre(touching):
        radius, slope = surface(touching)
        return (radius + roller_mm * np.exp(-1j * np.arctan(slope / radius))) * np.exp(1j * (touching - angle_rad))

    return abs(centre(bisect(lambda touching: np.angle(centre(touching)), angle_rad - 0.5, angle_rad + 0.5)))
