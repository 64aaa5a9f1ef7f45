"""Sorts a drawing's pens into the styles that the eye tells apart: by shade and by width."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from mechanics.formats.layouts.colours import Palette
from mechanics.layout.kinds import Style
from mechanics.layout.words import meaning_of

_HEX_COLOUR = re.compile("#[0-9a-f]{6}")
_HAIRLINE_MM = 0.1  # thinner lines all look the same
_PLAINLY_WIDER = 1.45  # so 0.25, 0.5, 0.75 and 1.5 pt differ, and a line that was scaled a little does not


def _in_first_shades(styles: Sequence[Style]) -> dict[Style, Style]:
    first_like, found = cache(Palette().first_like), {style: style for style in styles}
    for style in found:
        if isinstance(style.colour, str) and _HEX_COLOUR.fullmatch(style.colour):
            shade = first_like(style.colour)
            found[style] = replace(style, label=style.label.replace(style.colour, shade), colour=shade)
    return found


def _by_width(style: Style, widths_mm: set[float]) -> dict[float, Style]:
    """Lines whose name tells their kind stay together. The label gives the width only where it parts lines."""
    if style.hidden or style.stated_kind or any(meaning_of(name) not in ("", "die") for name in style.names):
        return dict.fromkeys(widths_mm, style)
    thinnest_like, first, last = {}, 0.0, 0.0
    for width in sorted(widths_mm):
        first, last = width if width >= _PLAINLY_WIDER * last else first, width
        thinnest_like[width] = first
    is_parted = first != min(widths_mm)
    parts = {
        width: replace(style, width_mm=width, label=f"{style.label} / {width:.2f} mm" if is_parted else style.label)
        for width in set(thinnest_like.values())
    }
    return {width: parts[like] for width, like in thinnest_like.items()}


def as_seen(pens: Sequence[tuple[Style, float]]) -> list[Style]:
    """For each pen, given by its style and its width on the page in mm."""
    shades = _in_first_shades([style for style, _ in pens])
    pens = [(shades[style], max(_HAIRLINE_MM, width)) for style, width in pens]
    widths_of: dict[Style, set[float]] = {}
    for style, width in pens:
        widths_of.setdefault(style, set()).add(width)
    parts = {style: _by_width(style, widths) for style, widths in widths_of.items()}
    return [parts[style][width] for style, width in pens]
