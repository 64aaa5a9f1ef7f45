"""The moving plate and the head as one plate on four springs. Heights are in mm, and positive towards the die."""

from dataclasses import dataclass

import numpy as np

from mechanics.analysis.result import Result
from mechanics.base.arrays import Array, scalar
from mechanics.base.errors import InputError
from mechanics.base.lazy import lazy
from mechanics.base.text import Text
from mechanics.checks.plate import SUPPORTS_OUTSIDE, supports_share
from mechanics.formulas.plates import CORNER_SIGNS, TWIST, HeldPlate, corners_of, held_plate, rigidity_n_mm

_MOST_SLENDER, _LEAST_SUPPORTS_SHARE = 20, 0.02


@dataclass(frozen=True, eq=False)
class PlateModel:
    """Loads are those that the mesh has gathered. Arrays of four are in the order of CORNERS."""

    held: HeldPlate
    supports_mm: Array
    rigidity_n_mm: float
    spring_n_per_mm: float  # of each support
    heights_mm: Array  # of the supports, without load

    @lazy
    def _twist_share(self) -> float:
        """How much of a twist of its supports the plate follows."""
        return self.spring_n_per_mm / (self.spring_n_per_mm + self.rigidity_n_mm * self.held.twist_stiffness)

    def _followed(self, share: float) -> Array:
        return np.eye(4) - (1 - share) * np.outer(TWIST, TWIST)

    @lazy
    def raised(self) -> Array:
        """In each column, the shape that a shim of 1 mm on one support adds."""
        return self.held.lifted @ self._followed(self._twist_share)

    @lazy
    def unloaded(self) -> Array:
        return self.raised @ self.heights_mm

    @lazy
    def _on_springs(self) -> Array:
        return self.held.lifted @ self._followed(np.sqrt(self._twist_share)) / np.sqrt(self.spring_n_per_mm)

    # Products are by einsum, since threads cost such small ones more than they save.
    def modes(self, loads_n: Array) -> Array:
        """Bᵀ f, where B Bᵀ is the compliance. Half the square of the modes is the elastic energy."""
        bending = np.einsum("ij,i->j", self.held.factor, loads_n) / np.sqrt(self.rigidity_n_mm)
        return np.concatenate((bending, loads_n @ self._on_springs))

    def give(self, modes: Array) -> Array:
        """B z: the shape by which plate and head part."""
        bending = np.einsum("ij,j->i", self.held.factor, modes[:-4]) / np.sqrt(self.rigidity_n_mm)
        return bending + self._on_springs @ modes[-4:]

    def support_forces_n(self, loads_n: Array) -> Array:
        twisting_n = self.spring_n_per_mm * (1 - self._twist_share) * (TWIST @ self.heights_mm) * TWIST
        return loads_n @ self.raised + twisting_n


def _skew_at_top_mm(result: Result) -> float:
    """Without load, for the sheet whose loaded skew is the larger."""
    cut = result.press.cut
    return float(cut.at_top(cut.skew_mm).flat[np.abs(cut.at_top(cut.loaded_skew_mm)).argmax()])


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
        np.array(plate.corner_errors_mm) + CORNER_SIGNS.real * _skew_at_top_mm(result) / 2,
    )
