"""The splines of a DXF as pieces. Each piece's group is the record that draws it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.progress import Progress
from mechanics.base.text import Text
from mechanics.design.blank import MOST_PIECES
from mechanics.formats.layouts.dxf_records import Records
from mechanics.formats.layouts.dxf_shapes import CLOSED, curve_pieces
from mechanics.layout.geometry import Pieces, joined_pieces, refuse_beyond

_HIGHEST_DEGREE = 25
_PIECES_PER_SPAN = 16
_LEAST_GAP_SHARE = 1e-4

# The points x + iy at given parameters, and the parameters at which one polynomial gives way to the next.
_Curve = tuple[Callable[[Array], Array], Array]


@dataclass(frozen=True)
class _Spline:
    degree: int
    is_closed: bool
    controls: Array
    weights: Array
    knots: Array
    fit_points: Array
    start_tangent: complex
    end_tangent: complex


def _by_controls(spline: _Spline) -> _Curve | None:
    from scipy.interpolate import BSpline

    controls, knots, degree = spline.controls, spline.knots, spline.degree
    weights = spline.weights if len(spline.weights) else np.ones(len(controls))
    if not 1 <= degree <= min(_HIGHEST_DEGREE, len(controls) - 1) or len(weights) != len(controls):
        return None
    if not len(knots) and spline.is_closed and controls[0] != controls[-1]:
        controls, weights = (np.concatenate((each, each[:degree])) for each in (controls, weights))
        knots = np.arange(len(controls) + degree + 1.0)
    elif not len(knots):
        knots = np.arange(-degree, len(controls) + 1.0).clip(0, len(controls) - degree)
    if len(knots) != len(controls) + degree + 1 or (np.diff(knots) < -1e-9).any() or weights.min() <= 0:
        return None
    knots = np.maximum.accumulate(knots)
    weighted = np.stack((controls.real * weights, controls.imag * weights, weights), axis=1)
    curve = BSpline.construct_fast(knots, weighted, degree)

    def points(parameters: Array) -> Array:
        x, y, weight = curve(parameters).T
        return (x + 1j * y) / weight

    breaks = np.unique(knots[degree:-degree])
    return (points, breaks) if len(breaks) > 1 else None


def _by_fit_points(spline: _Spline) -> _Curve | None:
    """As CAD draws it: a cubic over the chords' lengths, with no bending at an end that has no tangent."""
    from scipy.interpolate import CubicSpline

    points = np.append(spline.fit_points, spline.fit_points[:1]) if spline.is_closed else spline.fit_points
    chords = np.abs(np.diff(points))
    if not 0 < chords.sum() < 1e13:
        return None
    points = points[np.append(True, chords > 1e-9 * chords.sum())]
    breaks = np.append(0, np.abs(np.diff(points)).cumsum())
    tangents = spline.start_tangent, spline.end_tangent
    ends = tuple((1, tangent / abs(tangent)) if tangent else (2, 0j) for tangent in tangents)
    if spline.is_closed and not any(tangents):
        return CubicSpline(breaks, np.append(points[:-1], points[0]), bc_type="periodic"), breaks
    return CubicSpline(breaks, points, bc_type=ends), breaks


def _splines(records: Records, entities: Array) -> Iterator[_Spline]:
    degrees = records.whole(71, entities, 3)
    control_counts, fit_counts = (
        np.bincount(records.tags(code, entities)[1], minlength=len(entities)) for code in (10, 11)
    )
    spans = np.where(control_counts, control_counts - degrees, fit_counts - 1).clip(1)
    refuse_beyond((spans * np.where((degrees == 1) & (control_counts > 0), 1, _PIECES_PER_SPAN)).sum(), MOST_PIECES)
    records.require(10, entities, np.minimum(control_counts - records.whole(73, entities), 0))
    records.require(11, entities, np.minimum(fit_counts - records.whole(74, entities), 0) * (control_counts == 0))
    runs = (
        records.point_runs(10, entities),
        records.runs(41, entities),
        records.runs(40, entities),
        records.point_runs(11, entities),
    )
    return map(
        _Spline,
        degrees.tolist(),
        (records.whole(70, entities) & CLOSED != 0).tolist(),
        *(np.split(values, counts.cumsum()[:-1]) for values, counts in runs),
        records.point(12, entities, 0).tolist(),
        records.point(13, entities, 0).tolist(),
    )


def spline_pieces(records: Records, entities: Array, progress: Progress) -> tuple[Pieces, list[Text]]:
    """A spline whose degree, knots and points do not fit each other gives none."""
    samples, owners, left_open, count = [], [], 0, 0
    for index, spline in enumerate(_splines(records, entities)):
        if index % 200 == 0:
            progress(index / len(entities))
        curve = _by_controls(spline) if len(spline.controls) else _by_fit_points(spline)
        if curve is None:
            continue
        points_at, breaks = curve
        per_span = 1 if spline.degree == 1 and len(spline.controls) else _PIECES_PER_SPAN
        count += per_span * (len(breaks) - 1)
        refuse_beyond(count, MOST_PIECES)
        parameters = breaks[:-1, np.newaxis] + np.diff(breaks)[:, np.newaxis] * np.arange(2 * per_span + 1) / (
            2 * per_span
        )
        parameters[:, -1] = np.nextafter(breaks[1:], -np.inf)  # a spline may jump at a knot
        points = points_at(parameters.ravel()).reshape(parameters.shape)
        samples.append(np.stack((points[:, :-1:2].ravel(), points[:, 1::2].ravel(), points[:, 2::2].ravel())))
        owners.append(np.full(samples[-1].shape[1], entities[index]))
        if spline.is_closed:
            left_open += abs(points[0, 0] - points[-1, -1]) > _LEAST_GAP_SHARE * np.abs(np.diff(points)).sum()
    if not samples:
        return joined_pieces([]), []
    start, halfway, end = np.concatenate(samples, axis=1)
    notice = Text(
        "Splines that are marked as closed, but whose ends do not meet, are left open: {count}.", count=int(left_open)
    )
    return curve_pieces(start, halfway, end, np.concatenate(owners)), [notice] if left_open else []
