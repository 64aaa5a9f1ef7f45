"""Plate and head on four springs by Ritz's method with Legendre polynomials, and the rule's contact by plain iteration.

The springs of `give_mm` and `line_loads` pull as well as push. Those of `evenly_loaded` and `closed` only push.
"""

import numpy as np
from numpy.polynomial import legendre

WIDTH, DEPTH, POISSON, SPRING, DEGREE = 1060, 760, 0.27, 375_000, 12
SUPPORTS = np.array([-450 - 280j, 450 - 280j, -450 + 280j, 450 + 280j])


def polynomials(places):
    return legendre.legvander2d(2 * places.real / WIDTH, 2 * places.imag / DEPTH, (DEGREE, DEGREE))


def stiffness(thicknesses=(250, 300), bears=1):
    rigidity = 1 / sum(12 * (1 - POISSON**2) / (170_000 * each**3) for each in thicknesses)
    nodes, weights = legendre.leggauss(DEGREE + 1)

    def integral(side, one, other):
        a, b = (legendre.legval(nodes, legendre.legder(np.eye(DEGREE + 1), n, 2 / side)) for n in (one, other))
        return (a * weights) @ b.T * side / 2

    def term(x, y):
        return np.kron(integral(WIDTH, *x), integral(DEPTH, *y))

    bending = term((2, 2), (0, 0)) + term((0, 0), (2, 2)) + 2 * (1 - POISSON) * term((1, 1), (1, 1))
    bending += POISSON * (term((2, 0), (0, 2)) + term((0, 2), (2, 0)))
    return rigidity * bending + SPRING * polynomials(SUPPORTS).T * bears @ polynomials(SUPPORTS)


def give_mm(at, loaded, forces_n, thicknesses=(250, 300)):
    return polynomials(at) @ np.linalg.solve(stiffness(thicknesses), polynomials(loaded).T @ forces_n)


def line_loads(places, lengths, own, beyond, packing_mm, force_n, board_mm=0.5):
    """``own`` is each piece's load as it gets through, and ``beyond`` its slope after that."""
    shapes = np.column_stack((-polynomials(places), np.ones(len(places))))
    elastic = np.pad(stiffness(), (0, 1))
    stiffest = np.linalg.inv(elastic + shapes.T * (lengths * np.maximum(beyond, own / board_mm)) @ shapes)
    unknowns, applied = np.zeros(len(elastic)), force_n * np.eye(len(elastic))[-1]
    for _ in range(300):
        depth = shapes @ unknowns + packing_mm
        loads = own * depth.clip(0, board_mm) / board_mm + beyond * (depth - board_mm).clip(0)
        unknowns += stiffest @ (applied - elastic @ unknowns - shapes.T @ (loads * lengths))
    return loads


def evenly_loaded(places, forces_n, errors_mm):
    """The plate's give at the places and at the supports, and the supports' forces, by trying each set that might bear."""
    at_places, at_supports = polynomials(places), polynomials(SUPPORTS)
    for bears in (np.ones(4), *(1 - np.eye(4))):
        load = at_places.T @ forces_n - SPRING * at_supports.T @ (bears * errors_mm)
        shape = np.linalg.solve(stiffness(bears=bears), load)
        overlap_mm = at_supports @ shape + errors_mm
        if (np.where(bears, overlap_mm, -overlap_mm) > -1e-9).all():
            return at_places @ shape, at_supports @ shape, SPRING * overlap_mm * bears
    raise ArithmeticError("The force acts outside the supports, and the plate tips over.")


def closed(places, lengths, own, beyond, errors_mm, force_n, board_mm=0.5):
    """The line loads and the supports' forces of least energy, by Nesterov's descent. It never asks which supports bear."""
    shapes = np.column_stack((-polynomials(places), np.ones(len(places))))
    feet, bending = np.pad(polynomials(SUPPORTS), ((0, 0), (0, 1))), np.pad(stiffness(bears=0), (0, 1))
    on_rule = shapes.T * (lengths * np.maximum(beyond, own / board_mm)) @ shapes
    stiffest = np.linalg.inv(bending + SPRING * feet.T @ feet + on_rule)
    applied = force_n * np.eye(len(bending))[-1]
    here = ahead = np.zeros(len(bending))
    run = 0
    for _ in range(20_000):
        depth, supports_n = shapes @ ahead, SPRING * (feet @ ahead + errors_mm).clip(0)
        loads = own * depth.clip(0, board_mm) / board_mm + beyond * (depth - board_mm).clip(0)
        imbalance = applied - bending @ ahead - feet.T @ supports_n - shapes.T @ (loads * lengths)
        step = stiffest @ imbalance
        if abs(step).max() < 1e-9:
            return loads, supports_n
        before, here = here, ahead + step
        run = run + 1 if imbalance @ (here - before) > 0 else 0
        ahead = here + run / (run + 3) * (here - before)
    raise ArithmeticError("The plate did not settle.")
