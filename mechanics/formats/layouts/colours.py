"""Colours as the eye tells them apart, by their distance in CIE Lab."""

import itertools
import math

import numpy as np

_JUST_NOTICED = 2.3  # in Lab: the usual figure for the least difference that people see
# From linear sRGB to XYZ under D50, as CSS Color 4 and ICC profiles have it.
_TO_XYZ = np.array([[0.436066, 0.385151, 0.143078], [0.222493, 0.716887, 0.060620], [0.013924, 0.097081, 0.714099]])
_TO_SHARES_OF_WHITE = _TO_XYZ / _TO_XYZ.sum(axis=1, keepdims=True)
_TO_LINEAR = np.linalg.inv(_TO_SHARES_OF_WHITE)
_KNEE = 6 / 29  # below it, Lab's cube root is a straight line


def hex_colour(red: float, green: float, blue: float) -> str:
    return "#" + "".join(f"{round(255 * min(max(share, 0), 1)):02x}" for share in (red, green, blue))


def hex_of_lab(lightness: float, a: float, b: float) -> str:
    """As a screen shows it.

    >>> hex_of_lab(54.29, 80.80, 69.89)
    '#ff0000'
    """
    middle = (lightness + 16) / 116
    roots = (min(max(root, -9), 9) for root in (middle + a / 500, middle, middle - b / 200))
    linear = _TO_LINEAR @ [root**3 if root > _KNEE else 3 * _KNEE**2 * (root - 4 / 29) for root in roots]
    return hex_colour(*(12.92 * each if each < 0.0031308 else 1.055 * each ** (1 / 2.4) - 0.055 for each in linear))


def lab_of_hex(colour: str) -> tuple[float, float, float]:
    """CSS Color 4 gives 54.29, 80.80 and 69.89 for red:

    >>> [round(each, 1) for each in lab_of_hex("#ff0000")]
    [54.3, 80.8, 69.9]
    """
    shares = (byte / 255 for byte in bytes.fromhex(colour[1:]))
    linear = [share / 12.92 if share < 0.04045 else ((share + 0.055) / 1.055) ** 2.4 for share in shares]
    of_white = (_TO_SHARES_OF_WHITE @ linear).tolist()
    x, y, z = (each ** (1 / 3) if each > _KNEE**3 else each / (3 * _KNEE**2) + 4 / 29 for each in of_white)
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


class Palette:
    """The colours of one drawing. The first of several shades that look alike stands for them all."""

    def __init__(self) -> None:
        self._by_cell: dict[tuple[int, ...], list[tuple[tuple[float, ...], str]]] = {}

    def first_like(self, colour: str) -> str:
        lab = lab_of_hex(colour)
        cell = tuple(int(each // _JUST_NOTICED) for each in lab)
        for near in itertools.product(*((each - 1, each, each + 1) for each in cell)):
            for other_lab, other in self._by_cell.get(near, ()):
                if math.dist(lab, other_lab) < _JUST_NOTICED:
                    return other
        self._by_cell.setdefault(cell, []).append((lab, colour))
        return colour
