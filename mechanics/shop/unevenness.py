"""The measured unevenness of the plate, as a design keeps it."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.text import Text
from mechanics.design.declaration import MOST_TABLE_ROWS

ORIGINS = {
    "middle": Text("The plate's middle"),
    "front-left": Text("The plate's front left corner"),
    "centred": Text("Anywhere: centre the grid"),
}
_BELIEVABLE_MM, _MOST_MM = (0.002, 0.5), 5.0  # from the lowest point to the highest
_BEYOND_EDGE_SHARE = 0.01
_LEAST_COVER, _GOOD_COVER = 0.1, 0.5  # of the plate's width, and of its depth


@dataclass(frozen=True)
class Unevenness:
    place_mm: Array  # x + iy from the plate's middle, y to the back
    height_mm: Array  # too high, over the mean
    notices: list[Text]

    @property
    def range_mm(self) -> float:
        return float(np.ptp(self.height_mm))

    def values(self) -> dict[str, tuple[tuple[float, ...], ...]]:
        rows = np.column_stack((self.place_mm.real.round(3), self.place_mm.imag.round(3), self.height_mm.round(6)))
        return {"plate.surface_points": tuple(map(tuple, (rows + 0.0).tolist()))}


def _extent(places: Array) -> complex:
    return complex(np.ptp(places.real), np.ptp(places.imag))


def _on_the_plate(places: Array, origin: str, plate_mm: complex) -> Array:
    middle = complex(places.real.min(), places.imag.min()) + _extent(places) / 2
    places = places - {"middle": 0j, "front-left": plate_mm / 2, "centred": middle}[origin]
    reach, extent = (0.5 + _BEYOND_EDGE_SHARE) * plate_mm, _extent(places)
    sizes = {"width": plate_mm.real, "depth": plate_mm.imag}
    if (is_off := (np.abs(places.real) > reach.real) | (np.abs(places.imag) > reach.imag)).any():
        off = places[is_off.argmax()]
        message = Text(
            "A point lies {x:mm} right of the middle and {y:mm} behind it, off the plate of {width:mm} by {depth:mm}. Check the origin, the unit of x and y, and the plate's size.",
            x=off.real,
            y=off.imag,
            **sizes,
        )
        raise InputError(message)
    spread = np.linalg.svd(
        np.column_stack((places.real, places.imag)) - (places.real.mean(), places.imag.mean()), compute_uv=False
    )
    if len(places) < 3 or spread[-1] <= 1e-3 * spread[0]:
        raise InputError(Text("The points lie on one line, but a surface needs at least three that do not."))
    if extent.real < _LEAST_COVER * plate_mm.real or extent.imag < _LEAST_COVER * plate_mm.imag:
        message = Text(
            "The points cover only {x:mm} by {y:mm} of a plate of {width:mm} by {depth:mm}. Check the columns, and the unit of x and y.",
            x=extent.real,
            y=extent.imag,
            **sizes,
        )
        raise InputError(message)
    return places


def unevenness(place_mm: Array, too_high_mm: Array, origin: str, plate_mm: complex) -> Unevenness:
    """``origin`` is one of ORIGINS, and ``plate_mm`` the plate's width + i depth. Only differences of height count."""
    places, which, counts = np.unique(place_mm.round(3), return_inverse=True, return_counts=True)
    if len(places) > MOST_TABLE_ROWS:
        raise InputError(Text("The grid has more than {most} points, which is the limit.", most=MOST_TABLE_ROWS))
    places, heights = _on_the_plate(places, origin, plate_mm), np.bincount(which, too_high_mm) / counts
    range_mm, extent, notices = float(np.ptp(heights)), _extent(places), []
    doubt = Text("The heights differ by {range:mm}, which is unlike a plate: check their unit.", range=range_mm)
    if range_mm > _MOST_MM:
        raise InputError(doubt)
    if not _BELIEVABLE_MM[0] <= range_mm <= _BELIEVABLE_MM[1]:
        notices.append(doubt)
    if repeated := int((counts > 1).sum()):
        notices.append(Text("Places that were measured more than once take their mean: {count}.", count=repeated))
    if extent.real < _GOOD_COVER * plate_mm.real or extent.imag < _GOOD_COVER * plate_mm.imag:
        notices.append(
            Text(
                "The points cover only {x:mm} by {y:mm}; beyond them the plate is not known.",
                x=extent.real,
                y=extent.imag,
            )
        )
    return Unevenness(places, heights - heights.mean(), notices)
