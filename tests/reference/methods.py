"""The general methods of the reference model: bisection, finite differences and free-body equations.

The reference model is a second, slow calculation of all that `analyze` reports, by other methods and with none of its code.
A design is a plain dict by key. Points and forces are x + iy in the front view, in mm and N, and neither side is mirrored.
Arrays are (side, step), left before right. Loads and wear are (row, side, step), with the front row of levers first.
A motion is a function of a small further turn of the shaft from every step.
"""

import numpy as np

G = 9.80665
STEPS = 720
STEP_RAD = 2 * np.pi / STEPS
ANGLE_RAD = np.arange(STEPS) * STEP_RAD
SIDE = np.array([[-1.0], [1.0]])  # the sign of x on the left and on the right
AT_REST = 1e-7  # a slower rate is rounding
NUDGE_RAD = 2e-4


def bisect(function, low, high):
    """Where a function that rises from low to high is zero."""
    for _ in range(54):
        middle = (low + high) / 2
        above = function(middle) > 0
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return (low + high) / 2


def rate(motion):
    """The first derivative by the shaft angle."""
    return (motion(NUDGE_RAD) - motion(-NUDGE_RAD)) / (2 * NUDGE_RAD)


def bend(motion):
    """The second derivative by the shaft angle. Two widths cancel the error that a jump of the jerk would leave."""
    here = motion(0)
    narrow, wide = ((motion(turn) - 2 * here + motion(-turn)) / turn**2 for turn in (NUDGE_RAD, 2 * NUDGE_RAD))
    return 2 * narrow - wide


class Turning:
    """How the shaft moves as it passes each step: one speed and acceleration for all, or one for each."""

    def __init__(self, speed_rad_s, acceleration_rad_s2=0.0):
        self.speed_rad_s, self.acceleration_rad_s2 = speed_rad_s, acceleration_rad_s2

    def per_s2(self, motion):
        """The second derivative by time."""
        return bend(motion) * self.speed_rad_s**2 + rate(motion) * self.acceleration_rad_s2


def acceleration_m_s2(motion, turning):
    return turning.per_s2(motion) / 1000


def highest(motion):
    """The largest value of each row, looked for between the steps too."""
    return np.max([motion(turn).max(axis=-1) for turn in np.linspace(-STEP_RAD / 2, STEP_RAD / 2, 13)], axis=0)


def lowest(motion):
    return -highest(lambda turn: -motion(turn))


def direction(speed):
    return np.sign(speed) * (abs(speed) > AT_REST)


def last_direction(speed):
    """At rest, the direction of the last motion."""
    signs = direction(speed)
    while not signs.all():
        signs = np.where(signs == 0, np.roll(signs, 1, axis=-1), signs)
    return signs


def moment(arm, force):
    """Counter-clockwise."""
    return arm.real * force.imag - arm.imag * force.real


def friction_circle_mm(coefficient, diameter_mm):
    return diameter_mm / 2 * np.sin(np.arctan(coefficient))


class Bar:
    """A uniform bar between two moving points."""

    def __init__(self, start, end, mass_kg, turning):
        self.half = (end(0) - start(0)) / 2

        def turned(turn):
            return np.angle((end(turn) - start(turn)) / self.half)

        self.turn_rate = rate(turned)
        centre_acceleration = acceleration_m_s2(lambda turn: (start(turn) + end(turn)) / 2, turning)
        self.weight_and_inertia = -mass_kg * (1j * G + centre_acceleration)
        inertia_kg_m2 = mass_kg * (2 * abs(self.half) / 1000) ** 2 / 12
        self.inertia_couple_nmm = -1000 * inertia_kg_m2 * turning.per_s2(turned)

    def imbalance(self, at_start, at_end, couple_nmm):
        """Newton's law in x and y, and Euler's about the bar's centre."""
        force = at_start + at_end + self.weight_and_inertia
        turning = moment(-self.half, at_start) + moment(self.half, at_end) + couple_nmm + self.inertia_couple_nmm
        return [force.real, force.imag, turning]


def solve_free_bodies(imbalance, count):
    """The `count` unknown forces of each of the four levers that make all of `imbalance(forces, before)` zero.

    It is linear in each lever's own `forces`. Friction comes from the forces of the round `before`, until they stop changing.
    """
    none, probe_n = np.zeros((count, 2, 2, STEPS)), 1e5
    loads = np.array(imbalance(none, none))
    probes = probe_n * np.eye(count).reshape(count, count, 1, 1, 1)
    columns = np.array([(imbalance(none + probe, none) - loads) / probe_n for probe in probes])
    inverse = np.linalg.inv(np.moveaxis(columns[:, :, 0], (1, 0), (-2, -1)))  # both rows have one geometry
    forces = none
    for _ in range(100):
        before, forces = forces, np.einsum("asij,jras->iras", inverse, -np.array(imbalance(none, forces)))
        if abs(forces - before).max() < 1e-6:
            return forces
    raise ArithmeticError("Friction did not settle.")


def higher_peak(rows):
    """Of a front and a rear curve, the one that reaches further from zero."""
    return max(rows, key=lambda curve: abs(curve).max())


def by_side(key, values):
    """A left and a right channel, from a key with {} for the side. Each is that of the side's lever with the higher peak."""
    left, right = np.broadcast_to(values, (2, 2, STEPS)).swapaxes(0, 1)
    return {key.format("left"): higher_peak(left), key.format("right"): higher_peak(right)}


def side_errors(design, name):
    return np.array([[design[f"errors_left.{name}"]], [design[f"errors_right.{name}"]]])


def as_drawn(design):
    """The same press, new and free of errors."""
    return design | {key: 0.0 for key in design if key.startswith(("errors_", "condition."))}


def when_new(design):
    return design | {"condition.service_hours": 0.0}


def without_friction(design):
    return design | {key: 0.0 for key in design if key.startswith("friction.")}
