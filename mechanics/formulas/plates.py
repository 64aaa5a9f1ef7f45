"""Thin plates on four points, by bicubic finite elements. Places are x + iy from the plate's middle."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.lazy import read_only

CORNER_SIGNS = read_only(np.array([-1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j]))
TWIST = read_only(CORNER_SIGNS.real * CORNER_SIGNS.imag / 2)  # the only motion of the supports that bends the plate
_ELEMENTS, _LEAST_ELEMENTS_ALONG = 96, 4


def rigidity_n_mm(modulus_mpa: float, thickness_mm: float, poisson: float) -> float:
    """D = E h³/(12 (1 − ν²)).

    >>> rigidity_n_mm(12, 10, 0)
    1000.0
    """
    return modulus_mpa * thickness_mm**3 / (12 * (1 - poisson**2))


def corners_of(size_mm: complex) -> Array:
    """Of a rectangle about the middle: front left, front right, back left, back right."""
    return (CORNER_SIGNS.real * size_mm.real + 1j * CORNER_SIGNS.imag * size_mm.imag) / 2


def over_corners_mm(skew_mm: float, front_back_mm: float) -> Array:
    """A flat plate's height over each support, against their mean.

    >>> over_corners_mm(0.5, -1).tolist()
    [0.25, 0.75, -0.75, -0.25]
    """
    return (CORNER_SIGNS.real * skew_mm + CORNER_SIGNS.imag * front_back_mm) / 2


def _cubics(along: Array, elements: int) -> tuple[Array, Array]:
    """For places from −½ to ½: the first of the four values along this axis that bear on each, and Hermite's weights."""
    scaled = (along + 0.5) * elements
    element = np.clip(scaled.astype(np.int32), 0, elements - 1)
    ahead = scaled - element
    behind = 1 - ahead
    far = ahead * ahead * (1 + 2 * behind)
    return 2 * element, np.stack((1 - far, ahead * behind * behind, far, -ahead * ahead * behind), axis=1)


@dataclass(frozen=True)
class Mesh:
    """Equal rectangles. A shape is a table, kept flat, of a value and a slope for each node along x by the same along y."""

    size_mm: complex
    across: int
    back: int

    @property
    def values(self) -> int:
        return 4 * (self.across + 1) * (self.back + 1)

    def sampler(self, places_mm: Array) -> Any:
        """The sparse matrix that gives a shape's heights at these places. Its transpose gathers point loads."""
        from scipy.sparse import csr_array

        first_x, weight_x = _cubics(places_mm.real / self.size_mm.real, self.across)
        first_y, weight_y = _cubics(places_mm.imag / self.size_mm.imag, self.back)
        row, four = 2 * (self.back + 1), np.arange(4, dtype=np.int32)
        columns = (first_x * row + first_y)[:, np.newaxis] + (four[:, np.newaxis] * row + four).ravel()
        weights = np.einsum("ni,nj->nij", weight_x, weight_y)
        starts = np.arange(0, columns.size + 1, 16, dtype=np.int32)
        return csr_array((weights.ravel(), columns.ravel(), starts), shape=(len(places_mm), self.values))

    def grid(self, shape: Array, columns: int, rows: int) -> Array:
        """A shape's heights from edge to edge, with row 0 at the front."""
        table = shape.reshape(2 * (self.across + 1), -1)
        for count, elements in ((columns, self.across), (rows, self.back)):
            first, weight = _cubics(np.linspace(-0.5, 0.5, count), elements)
            table = np.einsum("nk,nkm->mn", weight, table[first[:, np.newaxis] + np.arange(4)])
        return table.T


def _stiffness(mesh: Mesh, poisson: float) -> Array:
    """Kirchhoff's plate of unit rigidity, with free edges, in Bogner, Fox and Schmit's elements."""
    from skfem import Basis, BilinearForm, ElementQuadBFS, MeshQuad

    step_x, step_y = mesh.size_mm.real / mesh.across, mesh.size_mm.imag / mesh.back

    def bending(u: Any, v: Any, _: Any) -> Array:
        (uxx, uxy, uyy), (vxx, vxy, vyy) = (
            (each.hess[0, 0] / step_x**2, each.hess[0, 1] / (step_x * step_y), each.hess[1, 1] / step_y**2)
            for each in (u, v)
        )
        energy = uxx * vxx + uyy * vyy + poisson * (uxx * vyy + uyy * vxx) + 2 * (1 - poisson) * uxy * vxy
        return energy * (step_x * step_y)

    # The elements are all alike, so one serves. As a unit square it also keeps the library's polynomials well scaled.
    square = MeshQuad()
    basis = Basis(square, ElementQuadBFS())
    element = BilinearForm(bending).assemble(basis).toarray()
    row, (node_x, node_y) = 2 * (mesh.back + 1), square.p.astype(int)
    offsets = np.empty(16, dtype=int)
    for numbers, (by_x, by_y) in zip(basis.nodal_dofs, ((0, 0), (1, 0), (0, 1), (1, 1)), strict=True):
        offsets[numbers] = (2 * node_x + by_x) * row + 2 * node_y + by_y
    whole = np.zeros((mesh.values, mesh.values))
    for across, back in np.ndindex(mesh.across, mesh.back):
        own = offsets + 2 * (across * row + back)
        whole[np.ix_(own, own)] += element
    return whole


@dataclass(frozen=True, eq=False)
class HeldPlate:
    """A plate of unit rigidity on four rigid points."""

    mesh: Mesh
    factor: Array  # R, such that loads f give the shape R Rᵀ f
    lifted: Array  # in each column, the shape when one support alone is raised by 1
    twist_stiffness: float  # against a motion of the supports by TWIST


@lru_cache(maxsize=4)
def held_plate(size_mm: complex, supports_apart_mm: complex, poisson: float) -> HeldPlate:
    """Factorised once for each outline: thickness, modulus and springs only scale it."""
    from scipy.linalg import cholesky, qr, solve_triangular

    most = _ELEMENTS // _LEAST_ELEMENTS_ALONG
    ratio = size_mm.real / size_mm.imag
    across, back = (
        int(np.clip(2 * round(np.sqrt(_ELEMENTS * each) / 2), _LEAST_ELEMENTS_ALONG, most))
        for each in (ratio, 1 / ratio)
    )
    mesh = Mesh(size_mm, across, back)
    stiffness, held = _stiffness(mesh, poisson), mesh.sampler(corners_of(supports_apart_mm)).toarray()
    # Each support fixes one value of the shape in terms of the others.
    order = qr(held, mode="r", pivoting=True)[1]
    fixed, free = order[:4], order[4:]
    raised, allowed = np.zeros((mesh.values, 4)), np.eye(mesh.values)[:, free]
    raised[fixed] = np.linalg.inv(held[:, fixed])
    allowed[fixed] = -raised[fixed] @ held[:, free]
    factor = solve_triangular(cholesky(allowed.T @ stiffness @ allowed, lower=True), allowed.T, lower=True).T
    lifted = raised - factor @ (factor.T @ (stiffness @ raised))
    twisted = lifted @ TWIST
    return read_only(HeldPlate(mesh, np.ascontiguousarray(factor), lifted, float(twisted @ stiffness @ twisted)))
