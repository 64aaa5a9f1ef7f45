"""The die on the plate, at the top of the stroke. Places are x + iy in mm from the plate's middle, with y to the back.

A ``Pressure`` never changes, and its parts are computed without locks when first read. Two threads may share one: at worst both
compute the same part.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

import numpy as np

from mechanics.analysis.result import Result
from mechanics.base.arrays import Array
from mechanics.base.errors import InputError
from mechanics.base.lazy import lazy, read_only
from mechanics.base.text import Text, joined
from mechanics.checks.die import die_bounds_mm
from mechanics.design import Design
from mechanics.design.die import Die
from mechanics.design.plate import CORNER_LABELS, CORNERS
from mechanics.layout.kept import kept_reading
from mechanics.make_ready.closing import THROUGH_MM, Impression
from mechanics.make_ready.plate_model import Found, PlateModel, plate_model, plate_size_mm
from mechanics.make_ready.plate_rule import BALANCING, CREASING, CUTTING, RULE_KINDS, Rule, rule_of
from mechanics.make_ready.surface import Surface, grid_over, surface_of
from mechanics.presses import press_for
from mechanics.stages.gauges import PlateReading, top_reading

__all__ = ["CUT", "OVERLOADED", "RULE_KINDS", "UNCUT", "Closed", "Even", "Pressure", "Rule", "pressure_of"]

UNCUT, CUT, OVERLOADED = range(3)
MOST_FORCE_FACTOR = 5  # times the job's force; a die that needs more cannot be cut as it is
OVERLOAD_MEANS = Text("Rule is overloaded where the counter plate adds more than the load that cuts the board.")
_NEAR_MEASURED_MM, _MOST_FORCE_KN = 10.0, 1e7


class Packing(Protocol):
    def thickness_at(self, places_mm: Array) -> Array: ...


def _by_corner(values: Array) -> dict[str, Any]:
    return dict(zip(CORNERS, values.tolist(), strict=True))


@dataclass(frozen=True, eq=False)
class Even:
    """With every piece carrying just its own load. Heights are from the mean of the plate over its four supports."""

    support_force_kn: dict[str, float]
    corner_mm: dict[str, float]  # the plate's height over each support; positive is nearer to the die
    shortfall_mm: Array  # for each piece, over the least of the rule that must cut
    unevenness_mm: float
    _plate: PlateModel
    _surface: Surface | None
    _shape: Array
    _level_mm: float
    _highest_mm: float

    def height_grid(self, nx: int, ny: int) -> Array:
        """The bent and tilted plate, with the head's bending added to its own: (ny, nx) from edge to edge, row 0 in front."""
        mesh = self._plate.held.mesh
        measured_mm = self._surface.height_mm(grid_over(mesh.size_mm, nx, ny)) if self._surface else 0.0
        return mesh.grid(self._shape, nx, ny) + measured_mm - self._level_mm

    def shortfall_grid(self, nx: int, ny: int) -> Array:
        """Away from the rule it may be negative, or more than the unevenness."""
        return self._highest_mm - self._level_mm - self.height_grid(nx, ny)


@dataclass(frozen=True, eq=False)
class Closed:
    """Creasing rule is not judged, and is always CUT. Balancing rule is CUT or OVERLOADED."""

    force_kn: float
    state: Array
    depth_mm: Array
    line_load_n_per_mm: Array
    uncut_mm: float
    overloaded_mm: float
    highest_line_load_n_per_mm: float
    support_force_kn: dict[str, float]


@dataclass(frozen=True, eq=False)
class Pressure:
    design: Design
    plate: PlateModel
    rule: Rule
    at_top: PlateReading | None = None  # the press's own gauges

    @property
    def gauges(self) -> PlateReading:
        return self.at_top or top_reading(press_for(self.design))

    @property
    def size_mm(self) -> complex:
        return self.plate.held.mesh.size_mm

    @property
    def supports_mm(self) -> dict[str, complex]:
        return _by_corner(self.plate.supports_mm)

    @property
    def job_force_kn(self) -> float:
        """The die's own, also where another is typed over it."""
        return self.design.die.force_kn

    @property
    def centre_mm(self) -> complex:
        return self.design.die.centre_mm

    @property
    def is_calibrated(self) -> bool:
        return self.design.plate.is_calibrated

    @lazy
    def sampler(self) -> Any:
        """Gives a shape of the plate at each piece of rule."""
        return self.plate.held.mesh.sampler(self.rule.middle)

    @lazy
    def _surface(self) -> Surface | None:
        points = self.design.plate.surface_points
        return surface_of(points, self.size_mm) if points else None

    @lazy
    def _measured_mm(self) -> Array | float:
        return self._surface.height_mm(self.rule.middle) if self._surface else 0.0

    @lazy
    def own_load_n_per_mm(self) -> Array:
        """For each piece, as the job counts it."""
        loads = self.design.die.line_loads_n_per_mm
        return np.array([loads.get(kind, loads["cut"]) for kind in RULE_KINDS])[self.rule.kind]

    def _loads_n(self, line_loads_n_per_mm: Array) -> Array:
        return self.sampler.T @ (line_loads_n_per_mm * self.rule.length)

    @lazy
    def _tips(self) -> bool:
        centre, reach = self.centre_mm, self.plate.supports_mm[-1]
        return bool(abs(centre.real) >= reach.real or abs(centre.imag) >= reach.imag)

    def _at_rest(self, solve: Callable[[PlateModel], tuple[Found, Array]]) -> Found:
        """A plate that tips has no rest. It is shown held down, and ``pulling`` says so."""
        return solve(self.plate)[0] if self._tips else self.plate.without_pulling(solve)

    @lazy
    def even(self) -> Even:
        loads_n = self._loads_n(self.own_load_n_per_mm)
        plate = self._at_rest(lambda plate: (plate, loads_n))
        shape = plate.unloaded - plate.give(plate.modes(loads_n))
        forces_n, corners_mm = plate.support_forces_n(loads_n), plate.corners_mm(loads_n)
        height_mm = self.sampler @ shape + self._measured_mm
        cutting_mm, level_mm = height_mm[self.rule.must_cut], float(corners_mm.mean())
        highest_mm = float(cutting_mm.max())
        return Even(
            _by_corner(forces_n / 1000),
            _by_corner(corners_mm - level_mm),
            highest_mm - height_mm,
            float(np.ptp(cutting_mm)),
            plate,
            self._surface,
            shape,
            level_mm,
            highest_mm,
        )

    def _impression(self, plate: PlateModel, patch: Packing | None) -> Impression:
        rule, board_mm, own = self.rule, self.design.job.board_thickness_mm, self.own_load_n_per_mm
        if board_mm <= 0:
            raise InputError(Text("Enter the board's thickness to see where the die cuts."))
        lead_mm = self.sampler @ plate.unloaded + self._measured_mm
        if patch is not None:
            lead_mm = lead_mm + patch.thickness_at(rule.middle)
        stiffness = self.design.die.rule_stiffness_n_per_mm2 or Die.rule_stiffness_n_per_mm2
        beyond = np.where(rule.kind == CREASING, own / board_mm, stiffness)
        return Impression(plate, self.sampler, rule.length, lead_mm, board_mm, own, beyond)

    def closed(self, force_kn: float, patch: Packing | None = None) -> Closed:
        if not (math.isfinite(force_kn) and 0 <= force_kn <= _MOST_FORCE_KN):
            raise InputError(Text("The closing force must be from 0 to {most:kn}.", most=_MOST_FORCE_KN))
        return self._at_rest(partial(self._closed_on, force_kn, patch))

    def _closed_on(self, force_kn: float, patch: Packing | None, plate: PlateModel) -> tuple[Closed, Array]:
        rule, impression = self.rule, self._impression(plate, patch)
        depth_mm = impression.depths_mm(1000 * force_kn)
        loads = impression.line_loads_n_per_mm(depth_mm)
        loads_n = self._loads_n(loads)
        is_uncut = rule.must_cut & (depth_mm < impression.board_mm - THROUGH_MM)
        too_much = self.own_load_n_per_mm + self.design.die.line_loads_n_per_mm[RULE_KINDS[CUTTING]]
        is_overloaded = (rule.must_cut | (rule.kind == BALANCING)) & (loads > too_much)
        closed = Closed(
            force_kn,
            np.select((is_uncut, is_overloaded), (UNCUT, OVERLOADED), CUT),
            depth_mm,
            loads,
            float(rule.length[is_uncut].sum()),
            float(rule.length[is_overloaded].sum()),
            float(loads.max()),
            _by_corner(plate.support_forces_n(loads_n) / 1000),
        )
        return read_only(closed), loads_n

    def _force_to_cut_kn(self, patch: Packing | None) -> float | None:
        most_n = 1000 * MOST_FORCE_FACTOR * self.job_force_kn

        def solve(plate: PlateModel) -> tuple[float | None, Array]:
            force_n, loads = self._impression(plate, patch).cutting_all(self.rule.must_cut, most_n)
            return force_n, self._loads_n(loads)

        force_n = self._at_rest(solve)
        return None if force_n is None else force_n / 1000

    @lazy
    def _unpatched_kn(self) -> float | None:
        return self._force_to_cut_kn(None)

    def force_to_cut_all_kn(self, patch: Packing | None = None) -> float | None:
        """None beyond five times the job's force."""
        return self._unpatched_kn if patch is None else self._force_to_cut_kn(patch)

    @property
    def pulling(self) -> Text | None:
        """What to know where a support has lifted, or would have to hold the plate down."""
        idle = (name for name, force_kn in self.even.support_force_kn.items() if force_kn <= 0)
        names = [CORNER_LABELS[name] for name in (idle if self._tips else self.gauges.lifted)]
        if not names:
            return None
        if not self._tips:
            return Text("At the cut the plate lifts off these supports: {corners}.", corners=joined(", ", *names))
        return Text(
            "The centre of pressure lies outside the supports. These would have to pull: {corners}. The plate tips more than is shown.",
            corners=joined(", ", *names),
        )

    @property
    def caveats(self) -> list[Text]:
        """What is assumed or an estimate, the gravest first."""
        die, job, found = self.design.die, self.design.job, [self.pulling]
        if die.force_from == "typed":
            message = Text(
                "The map uses the die's own force of {own:kn}, not the typed {typed:kn}.",
                own=self.job_force_kn,
                typed=job.force_kn,
            )
            found.append(message)
        if "typed" in (die.offset_from, die.offset_back_from):
            found.append(Text("The map uses the die's own centre of pressure, not the typed offset."))
        if not self.is_calibrated:
            found.append(
                Text("This is an estimate: the plate's thickness is assumed until a measured sag calibrates it.")
            )
        if not self._surface:
            found.append(Text("Plate and head are taken as flat, since their unevenness is not measured."))
        elif self._surface.outside_mm(self.rule.middle).max() > _NEAR_MEASURED_MM:
            found.append(Text("Some rule lies outside the measured points, and takes the unevenness at their rim."))
        if self.rule.lump_mm:
            message = Text(
                "The die has so many pieces that they are lumped in squares of {size:mm}.", size=self.rule.lump_mm
            )
            found.append(message)
        if job.force_curve:
            found.append(Text("The map takes the force as rising evenly with depth, not along the measured curve."))
        found.append(
            Text(
                "The map predicts zones, not the heights of single rules. No measurements on a press have confirmed it."
            )
        )
        return [each for each in found if each]


def pressure_of(result: Result) -> Pressure:
    """Raises an InputError that names the cause where there can be no map."""
    die = result.design.die
    if not die.layout:
        kept_reading(die)  # says what is missing
    if die.cut_mm + die.perforation_mm <= 0:
        raise InputError(Text("The die has no cutting or perforating rule: assign its lines where it is imported."))
    if die.cut_n_per_mm <= 0 or die.force_kn <= 0:
        raise InputError(Text("The die needs no force: enter the force to cut."))
    (low, high), half = die_bounds_mm(die), plate_size_mm(result) / 2
    plate = plate_model(result)
    beyond_mm = max(max(-low.real, high.real) - half.real, max(-low.imag, high.imag) - half.imag)
    if beyond_mm > 1e-6:
        message = Text(
            "Rule stands {beyond:mm} beyond the plate's edge. Move or turn the die, repeat it less often, or check its units.",
            beyond=beyond_mm,
        )
        raise InputError(message)
    return Pressure(result.design, plate, rule_of(die), top_reading(result.press))
