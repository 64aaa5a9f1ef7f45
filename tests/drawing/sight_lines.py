"""What the eye meets first along each line of sight, found without any order of painting."""

import numpy as np


def unit_vectors(azimuth_deg, elevation_deg):
    """To the right in the picture, up in it, and towards the viewer; each as right, back and up in the press."""
    azimuth, elevation = np.radians([azimuth_deg, elevation_deg])
    towards = np.array([np.sin(azimuth) * np.cos(elevation), -np.cos(azimuth) * np.cos(elevation), np.sin(elevation)])
    right = np.array([np.cos(azimuth), np.sin(azimuth), 0])
    return right, np.cross(towards, right), towards


def seen_at(point_mm, azimuth_deg, elevation_deg):
    right, up, _ = unit_vectors(azimuth_deg, elevation_deg)
    return complex(right @ point_mm, up @ point_mm)


def nearness_mm(corners, depth_mm, places, azimuth_deg, elevation_deg):
    """For each place in the picture, how near the nearest point of a prism is; −∞ where it is missed."""
    right, up, towards = unit_vectors(azimuth_deg, elevation_deg)
    x, back, height = np.outer(right, places.real) + np.outer(up, places.imag)
    along = complex(towards[0], towards[2])
    # In these coordinates, each line of sight is level, and the real part is the nearness.
    starts = (corners - (x + 1j * height)[:, None]) / along
    ends = np.roll(starts, -1, axis=1)
    with np.errstate(all="ignore"):
        crossings = starts.real - starts.imag * (ends - starts).real / (ends - starts).imag
        far, near = np.sort((np.array(depth_mm)[:, None] - back) / towards[1], axis=0)
    crossings = np.where((starts.imag > 0) != (ends.imag > 0), crossings, -np.inf)
    on_wall = np.where((crossings > far[:, None]) & (crossings < near[:, None]), crossings, -np.inf).max(axis=1)
    is_on_end = (crossings > near[:, None]).sum(axis=1) % 2 == 1
    return np.where(is_on_end, near, on_wall)
