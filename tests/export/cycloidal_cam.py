"""The cam press in closed form, with sizes that all differ from the preset's and from each other."""

import numpy as np

BASE, LIFT, ROLLER, LEVER = 250, 120, 55, 200
SIZES = {"cam.base_radius_mm": BASE, "cam.lift_mm": LIFT, "cam.roller_radius_mm": ROLLER, "cam.lever_length_mm": LEVER}


def settings(values):
    return [word for key, value in values.items() for word in ("--set", f"{key}={value}")]


def lift_and_rate(angle_rad):
    rising = angle_rad % np.pi < np.pi / 2
    share = 1 - abs(angle_rad / (np.pi / 2) % 2 - 1)
    lift = LIFT * (share - np.sin(2 * np.pi * share) / (2 * np.pi))
    return lift, np.where(rising, 1, -1) * LIFT * (1 - np.cos(2 * np.pi * share)) / (np.pi / 2)


def inside_pitch_curve(angle_rad, inward_mm):
    """In the cam's frame: from the right roller's centre along the common normal, for which tan α = s′/ρ."""
    lift, rate = lift_and_rate(angle_rad)
    radius = BASE + ROLLER + lift
    return (radius - inward_mm * np.exp(1j * np.arctan(rate / radius))) * np.exp(-1j * angle_rad)
