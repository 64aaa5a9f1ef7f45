"""Stroked paths under transforms and clips, as SVG and PDF both draw them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.text import Text, sentences
from mechanics.design.blank import MOST_PIECES
from mechanics.formats.layouts.curves import beziers, elliptical_arcs
from mechanics.formats.layouts.looks import as_seen
from mechanics.layout.geometry import (
    MOST_PENS,
    Pieces,
    joined_pieces,
    lines,
    refuse_arcs_beyond_limit,
    refuse_beyond,
    refuse_kinds_beyond,
)
from mechanics.layout.kinds import Style

EDGE_MM = 0.2  # a line that is drawn along a clip's edge still shows


class Matrix(NamedTuple):
    """Takes x + iy to x · x_axis + y · y_axis + origin."""

    x_axis: complex = 1
    y_axis: complex = 1j
    origin: complex = 0j

    def at(self, point: complex) -> complex:
        return point.real * self.x_axis + point.imag * self.y_axis + self.origin

    @property
    def mean_scale(self) -> float:
        return math.sqrt(abs((self.x_axis.conjugate() * self.y_axis).imag))

    def after(self, a: float, b: float, c: float, d: float, e: float, f: float) -> "Matrix":
        """With an inner transform, in the six numbers of both formats."""
        x_axis, y_axis, origin = self
        return Matrix(a * x_axis + b * y_axis, c * x_axis + d * y_axis, e * x_axis + f * y_axis + origin)


class Clip(NamedTuple):
    """The upright box round what a clip leaves visible."""

    left: float = -math.inf
    bottom: float = -math.inf
    right: float = math.inf
    top: float = math.inf
    is_exact: bool = True

    def within(self, other: "Clip") -> "Clip":
        return Clip(
            max(self.left, other.left),
            max(self.bottom, other.bottom),
            min(self.right, other.right),
            min(self.top, other.top),
            self.is_exact and other.is_exact,
        )


@dataclass
class Segments:
    """Segments in flat lists, which are quick to fill and to turn into arrays."""

    lines: list[complex] = field(default_factory=list)  # start, end
    cubics: list[complex] = field(default_factory=list)  # four control points
    arcs: list[complex] = field(default_factory=list)  # centre, two half-axes, start angle, sweep

    def add_polygon(self, *corners: complex) -> None:
        for side in zip(corners, (*corners[1:], corners[0]), strict=True):
            self.lines += side

    def as_clip(self, matrix: Matrix) -> Clip:
        reach = [
            centre + x * u + y * v
            for centre, u, v in zip(self.arcs[::5], self.arcs[1::5], self.arcs[2::5], strict=True)
            for x, y in ((1, 1), (1, -1), (-1, 1), (-1, -1))
        ]
        points = [matrix.at(point) for point in (*self.lines, *self.cubics, *reach)] or [0j]
        xs, ys = [point.real for point in points], [point.imag for point in points]
        left, bottom, right, top = min(xs), min(ys), max(xs), max(ys)
        # Only the box itself has all of the box's area.
        sides = zip(points[: len(self.lines) : 2], points[1::2], strict=False)
        area = abs(sum(((start - points[0]).conjugate() * (end - points[0])).imag for start, end in sides)) / 2
        is_box = len(points) == len(self.lines) <= 10 and math.isclose(
            area, (right - left) * (top - bottom), rel_tol=1e-4
        )
        return Clip(left, bottom, right, top, is_box)


def box_clip(matrix: Matrix, left: float, bottom: float, right: float, top: float) -> Clip:
    box = Segments()
    box.add_polygon(complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top))
    return box.as_clip(matrix)


def line_style(
    names: Sequence[str], colour: str | None, *, dashed: bool, filled: bool, hidden: bool, stated_kind: str = ""
) -> Style:
    names = tuple(dict.fromkeys(name[:80] for name in names if name))
    marks = (word for word, applies in (("dashed", dashed), ("filled", filled), ("hidden", hidden)) if applies)
    label = " / ".join(filter(None, (*names[:3], colour, *marks))) or "stroke"
    return Style(label, names, colour, dashed, hidden, stated_kind)


def _part(pieces: Pieces, first: Array, last: Array) -> Pieces:
    """Each piece between two shares of its length."""
    chord = pieces.end - pieces.start
    middle = pieces.middle + chord * (first + last - 1) / 2
    parts = Pieces(
        pieces.start + chord * first, pieces.start + chord * last, middle, pieces.length * (last - first), pieces.group
    )
    return parts.where(last > first)


def parted_by_boxes(pieces: Pieces, boxes: Array, edge: float) -> tuple[Pieces, Pieces]:
    """What lies inside and what outside. Each piece has a row of ``boxes``: left, bottom, right and top."""
    first, last = np.zeros(len(pieces)), np.ones(len(pieces))
    for axis, along in enumerate((np.real, np.imag)):
        for side, sign in ((boxes[:, axis], -1), (boxes[:, axis + 2], 1)):
            start_out, end_out = sign * (along(pieces.start) - side), sign * (along(pieces.end) - side)
            leaves = np.maximum(start_out, end_out) > edge
            crossing = np.nan_to_num(start_out / (start_out - end_out)).clip(0, 1)
            first = np.where(leaves & (start_out > end_out), np.maximum(first, crossing), first)
            last = np.where(leaves & (start_out <= end_out), np.minimum(last, crossing * (start_out < 0)), last)
    last = np.maximum(first, last)
    outside = [_part(pieces, np.zeros(len(pieces)), first), _part(pieces, last, np.ones(len(pieces)))]
    return _part(pieces, first, last), joined_pieces(outside)


class Strokes:
    """Collects a page's paths, and makes pieces of them all at once."""

    def __init__(self) -> None:
        self.filled_shapes = 0
        self.pictures = 0
        self.notices: dict[str, Text] = {}
        self._all = Segments()
        self._pens: dict[tuple[Matrix, Clip, int, float], int] = {}
        self._styles: dict[Style, int] = {}
        self._turn_rad = 0.0
        self._paths: list[int] = []  # for each: its pen, and how many lines, cubics and arcs it has

    def note(self, notice: Text) -> None:
        if len(self.notices) < 20:
            self.notices[str(notice)] = notice

    def add(self, outline: Segments, matrix: Matrix, clip: Clip, style: Style, width: float = 0.0) -> None:
        """The width is in the path's own units, and 0 for a hairline."""
        number = self._styles.setdefault(style, len(self._styles))
        refuse_kinds_beyond(number + 1, MOST_PENS)
        pen = self._pens.setdefault((matrix, clip, number, width), len(self._pens))
        if outline.arcs:
            self._turn_rad += sum(map(abs, outline.arcs[4::5]))
            refuse_arcs_beyond_limit(self._turn_rad)
        self._paths += pen, len(outline.lines) // 2, len(outline.cubics) // 4, len(outline.arcs) // 5
        self._all.lines += outline.lines
        self._all.cubics += outline.cubics
        self._all.arcs += outline.arcs

    def _pieces_by_pen(self) -> Pieces:
        pens, *counts = np.array(self._paths, dtype=int).reshape(-1, 4).T
        matrices = np.array([matrix for matrix, _, _, _ in self._pens], dtype=complex).reshape(-1, 3)
        line_pen, cubic_pen, arc_pen = (np.repeat(pens, count) for count in counts)

        def placed(points: Array, pen: Array, is_point: Array | int = 1) -> Array:
            return points.real * matrices[pen, :1] + points.imag * matrices[pen, 1:2] + is_point * matrices[pen, 2:]

        start, end = placed(np.array(self._all.lines, dtype=complex).reshape(-1, 2), line_pen).T
        cubics = placed(np.array(self._all.cubics, dtype=complex).reshape(-1, 4), cubic_pen)
        arcs = np.array(self._all.arcs, dtype=complex).reshape(-1, 5)
        centre, u, v = placed(arcs[:, :3], arc_pen, np.array([1, 0, 0])).T
        curved = elliptical_arcs(centre, u, v, arcs[:, 3].real, arcs[:, 4].real, arc_pen)
        pieces = joined_pieces([lines(start, end, line_pen), beziers(cubics, cubic_pen), curved])
        refuse_beyond(len(pieces), MOST_PIECES)
        if not (np.abs(pieces.start).max(initial=0) < 1e12 and pieces.length.max(initial=0) < 1e12):
            raise InputError(Text("The layout's coordinates are too large to be a die."))
        return pieces.where(pieces.length > 1e-9)

    def finished(self, mm_per_unit: float = 1.0) -> tuple[Pieces, list[Style]]:
        """What a clip hides goes into hidden groups, which the user can still count."""
        looks: dict[tuple[int, float], int] = {}  # far fewer than the pens, of which each transform makes one
        look_of_pen = [
            looks.setdefault((style, round(width * matrix.mean_scale * mm_per_unit, 3)), len(looks))
            for matrix, _, style, width in self._pens
        ]
        written = list(self._styles)
        seen = as_seen([(written[style], width_mm) for style, width_mm in looks])
        known = {style: number for number, style in enumerate(dict.fromkeys(seen))}
        group = np.array([known[style] for style in seen], dtype=int)[look_of_pen]
        clips = np.array([clip for _, clip, _, _ in self._pens], dtype=float).reshape(-1, 5)
        with np.errstate(all="ignore"):
            pieces = self._pieces_by_pen()
            shown, clipped = parted_by_boxes(pieces, clips[pieces.group], EDGE_MM / mm_per_unit)
        is_visible = np.array([not style.hidden for style in known], dtype=bool)[group]
        if length := clipped.length[is_visible[clipped.group]].sum():
            self.note(
                Text("{length:mm} of line is clipped out of sight, and is not counted.", length=length * mm_per_unit)
            )
        if length := shown.length[(is_visible & (clips[:, 4] == 0))[shown.group]].sum():
            self.note(
                Text(
                    "{length:mm} of line lies under a mask or a clip that is no upright rectangle. It is counted, though some of it may not show.",
                    length=length * mm_per_unit,
                )
            )
        if self.filled_shapes and len(pieces):
            self.note(
                Text(
                    "Filled shapes with no outline are artwork, and are not counted: {count}.", count=self.filled_shapes
                )
            )
        styles = [*known, *(replace(style, label=f"{style.label} / clipped", hidden=True) for style in known)]
        pieces = joined_pieces(
            [replace(shown, group=group[shown.group]), replace(clipped, group=group[clipped.group] + len(known))]
        )
        used, renumbered = np.unique(pieces.group, return_inverse=True)
        return replace(pieces, group=renumbered), [styles[index] for index in used]

    def why_no_rule(self) -> Text:
        if self.pictures and not self.filled_shapes:
            cause = Text("There is only a picture, such as a scan, and no drawn line. Ask for the dieline as vectors.")
        elif self.filled_shapes:
            cause = Text(
                "There is only filled artwork, and no stroked line that could be rule. Ask for the dieline with its lines as strokes."
            )
        else:
            cause = Text("The layout has no lines or arcs.")
        return sentences(cause, *self.notices.values())
