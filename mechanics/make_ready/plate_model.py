"""The moving plate and the head as one plate on four springs. Heights are in mm, and positive towards the die."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from mechanics.analysis.result import Result
from mechanics.base.arrays import Array, scalar
from mechanics.base.errors import InputError
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.checks.plate import SUPPORTS_OUTSIDE, supports_share
from mechanics.formulas.plates import TWIST, HeldPlate, corners_of, held_plate, over_corners_mm, rigidity_n_mm

_MOST_SLENDER, _LEAST_SUPPORTS_SHARE = 20, 0.02
_SLACK_SHARE = 1e-7  # of its stiffness is left to a lifted support, so that a plate on two still has one balance
_TOUCHING_MM, _MOST_CHANGES = 1e-5, 12
Found = TypeVar("Found")


@dataclass(frozen=True, eq=False)
class PlateModel:
    """Loads are those that the mesh has gathered. Arrays of four are in the order of CORNERS."""

    held: HeldPlate
    supports_mm: Array
    rigidity_n_mm: float
    spring_n_per_mm: float  # of each support
    heights_mm: Array  # of the supports, without load
    bearing: tuple[bool, ...] = (True,) * 4  # the others have lifted

    @lazy
    def _springs_n_per_mm(self) -> Array:
        return np.where(self.bearing, 1.0, _SLACK_SHARE) * self.spring_n_per_mm

    @lazy
    def _corner_give(self) -> Array:
        """C, such that forces f at the supports move the plate there by C Cᵀ f. Springs resist that, and so does its twist."""
        twisting = self.rigidity_n_mm * self.held.twist_stiffness * np.outer(TWIST, TWIST)
        stiffnesses, ways = np.linalg.eigh(np.diag(self._springs_n_per_mm) + twisting)
        return ways / np.sqrt(stiffnesses)

    @lazy
    def raised(self) -> Array:
        """In each column, the shape that a shim of 1 mm on one support adds."""
        return self._on_springs @ self._corner_give.T * self._springs_n_per_mm

    @lazy
    def unloaded(self) -> Array:
        return self.raised @ self.heights_mm

    @lazy
    def _on_springs(self) -> Array:
        return self.held.lifted @ self._corner_give

    # Products are by einsum, since threads cost such small ones more than they save.
    def modes(self, loads_n: Array) -> Array:
        """Bᵀ f, where B Bᵀ is the compliance. Half the square of the modes is the elastic energy."""
        bending = np.einsum("ij,i->j", self.held.factor, loads_n) / np.sqrt(self.rigidity_n_mm)
        return np.concatenate((bending, loads_n @ self._on_springs))

    def give(self, modes: Array) -> Array:
        """B z: the shape by which plate and head part."""
        bending = np.einsum("ij,j->i", self.held.factor, modes[:-4]) / np.sqrt(self.rigidity_n_mm)
        return bending + self._on_springs @ modes[-4:]

    def _squeeze_mm(self, loads_n: Array) -> Array:
        """Of each support; negative where the plate stands clear of it."""
        pushing_n = self._springs_n_per_mm * self.heights_mm - loads_n @ self.held.lifted
        return self.heights_mm - self._corner_give @ (pushing_n @ self._corner_give)

    def support_forces_n(self, loads_n: Array) -> Array:
        squeeze_mm = self._squeeze_mm(loads_n)
        return np.where(self.bearing & (np.abs(squeeze_mm) > _TOUCHING_MM), self.spring_n_per_mm * squeeze_mm, 0.0)

    def corners_mm(self, loads_n: Array) -> Array:
        """The plate's height over each support."""
        return self.heights_mm - self._squeeze_mm(loads_n)

    def without_pulling(self, solve: Callable[["PlateModel"], tuple[Found, Array]]) -> Found:
        """What ``solve`` finds, beside its loads, once no support pulls and the plate sinks through none that has lifted."""
        plate = self
        for _ in range(_MOST_CHANGES):
            found, loads_n = solve(plate)
            wrong_mm = plate._squeeze_mm(loads_n) * np.where(plate.bearing, -1, 1)
            if wrong_mm.max() <= _TOUCHING_MM:
                return found
            worst = wrong_mm.argmax()
            plate = replace(
                plate, bearing=tuple(bool(bears != (at == worst)) for at, bears in enumerate(plate.bearing))
            )
        raise InputError(Text("The plate finds no rest on its supports: check their errors and the die's place."))


def _free_heights_mm(result: Result) -> Array:
    """At the top, for the sheet whose loaded skew is the larger."""
    cut = result.press.cut
    step = cut.top_steps[np.abs(cut.at_top(cut.loaded_skew_mm)).argmax()]
    skew_mm, front_back_mm, diagonal_mm = (
        np.broadcast_to(each, cut.force_n.shape).item(step)
        for each in (cut.skew_mm, cut.skew_front_back_mm, cut.diagonal_mm)
    )
    return over_corners_mm(skew_mm, front_back_mm) + TWIST * diagonal_mm


def plate_size_mm(result: Result) -> complex:
    return complex(*map(scalar, result.design.plate.size_mm(result.press.drive.span_mm)))


def plate_model(result: Result) -> PlateModel:
    plate, size_mm = result.design.plate, plate_size_mm(result)
    if scalar(supports_share(result.press)) > 1:
        raise InputError(SUPPORTS_OUTSIDE)
    apart_mm = complex(scalar(result.press.drive.span_mm), scalar(plate.supports_apart_mm))
    if not 1 / _MOST_SLENDER <= size_mm.real / size_mm.imag <= _MOST_SLENDER:
        raise InputError(Text("The plate is too narrow for the map: check its width and depth."))
    if min(apart_mm.real / size_mm.real, apart_mm.imag / size_mm.imag) < _LEAST_SUPPORTS_SHARE:
        raise InputError(Text("The supports stand too close together to hold the plate level."))
    if min(map(scalar, plate.thicknesses_mm)) < 1:
        raise InputError(Text("The plate and the head must each be at least {least:mm} thick.", least=1.0))
    compliance = sum(
        1 / rigidity_n_mm(plate.youngs_modulus_mpa, scalar(each), plate.poisson) for each in plate.thicknesses_mm
    )
    return PlateModel(
        held_plate(size_mm, apart_mm, plate.poisson),
        corners_of(apart_mm),
        1 / compliance,
        1000 * result.design.machine.stiffness_kn_per_mm / 4,
        _free_heights_mm(result),
    )
