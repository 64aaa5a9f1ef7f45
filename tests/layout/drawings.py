"""Layouts made straight from lines and styles, with no file between."""

from itertools import pairwise

import numpy as np

from mechanics.layout import geometry
from mechanics.layout.kinds import Style, classified
from mechanics.layout.reading import Reading


def path(*corners):
    start, end = np.array(list(pairwise(corners)), dtype=complex).T
    return geometry.lines(start, end, np.zeros(len(start), dtype=int))


def rectangle(low, high):
    return path(low, complex(high.real, low.imag), high, complex(low.real, high.imag), low)


def arc(centre, radius, start_deg=0, sweep_deg=360):
    values = (complex(centre), radius, np.radians(start_deg), np.radians(sweep_deg), 0)
    return geometry.arcs(*(np.array([value]) for value in values))


def together(*parts):
    return geometry.joined_pieces(parts)


def broken(start, end, dash, gap):
    """Dashes from ``start`` on, the last of them cut short at ``end``."""
    length = abs(end - start)
    along = (end - start) / length
    steps = np.arange(0, length, dash + gap)
    return together(*(path(start + along * at, start + along * min(at + dash, length)) for at in steps))


def named(name, colour=7, **more):
    return Style(f"{name} / {colour}", (name,), colour, **more)


def reading_of(*groups, units="mm", turn=1, **choices):
    """Each group is a style, or a name, and its pieces."""
    styles = [style if isinstance(style, Style) else named(style) for style, _ in groups]
    parts = [
        geometry.Pieces(each.start, each.end, each.middle, each.length, each.group + index)
        for index, (_, each) in enumerate(groups)
    ]
    return Reading(classified("drawing", together(*parts).mapped(turn, 1j * turn), styles, units), **choices)


def lengths(reading):
    return [round(reading.length_mm(kind), 6) for kind in ("cut", "crease", "perforation", "unknown")]


def notices(reading):
    return " ".join(map(str, reading.notices))
