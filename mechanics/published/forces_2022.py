"""The force table of Cheterbukh's "Comparative force characteristics of a die-cutting flat press" (2022)."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import Array
from mechanics.base.text import Text
from mechanics.base.units import GRAVITY_M_S2
from mechanics.design import Design
from mechanics.formulas.bars import Moving
from mechanics.presses.cam.drive import CamPress
from mechanics.presses.cam.motion import motion_of

POSITIONS = np.linspace(0, 1, 11)
# Recovered by matching the paper's numbers; they are not printed.
_LEVERS = 4
_ROLLING = 0.2
_FRICTION_ANGLE_RAD = 0.002
_SPRING_PER_THRUST = 1.2
_CUT_FROM = 0.85
_REDUCED_FRICTION = 1.27
PAPER_LIFT_MM, PAPER_LEVER_MM = 256.0, 450.0

# Table 1's W is an input: it does not follow from the paper's equation 1.
PRINTED_W = {
    "cycloidal": "0 0.483 0.588 0.496 0.405 0.328 0.219 0.100 0.025 0.00174 0",
    "harmonic": "0.826 0.476 0.233 0.137 0.136 0.157 0.153 0.115 0.061 0.016 0",
}
COLUMNS = {
    "inertia": Text("Plate inertia"),
    "total": Text("Total load"),
    "lever": Text("Lever force"),
    "vertical_friction": Text("Vertical friction"),
    "horizontal_friction": Text("Horizontal friction"),
    "rolling_friction": Text("Rolling friction"),
    "cam": Text("Cam force"),
    "roller": Text("Roller load"),
}


@dataclass(frozen=True)
class ForceTable:
    """Forces in N at the eleven positions of the rise."""

    forces: dict[str, Array]
    spring_n: Array
    lift_mm: Array
    lever_angle_deg: Array


def printed_w(design: Design) -> Array | None:
    """The paper's W column, if the design has the law, lift and lever that it belongs to."""
    cam = design.cam
    if (
        cam.law in motion_of(cam).laws
        and cam.law in PRINTED_W
        and (cam.lift_mm, cam.lever_length_mm) == (PAPER_LIFT_MM, PAPER_LEVER_MM)
    ):
        return np.array(PRINTED_W[cam.law].split(), dtype=float)
    return None


def _at_positions(design: Design) -> tuple[CamPress, float]:
    """The press at the eleven positions, and the share of a turn that its rise takes: the paper gives it a whole one."""
    angles = motion_of(design.cam).rise_angles_rad(POSITIONS)
    return CamPress(design.as_drawn(), angles[np.newaxis]), (angles[-1] - angles[0]) / (2 * np.pi)


def w_by_equation_1(design: Design) -> Array:
    """The size of the plate's acceleration at the eleven positions: W = |d²y/dφ²|, in metres per radian squared.

    y is the plate's height and φ the shaft angle, with the rise spread over a whole turn as the paper has it. The cosine
    law starts with W = S/8 · tan θ, for the paper's lift S = 0.256 m and lever angle θ = 34.67°:

    >>> from mechanics import load_design
    >>> round(float(w_by_equation_1(load_design("cam-published", {"cam.law": "harmonic"}))[0]), 4)
    0.0221
    """
    press, stretch = _at_positions(design)
    return np.abs(press.drive.upper_pin.acceleration[-1]) * stretch**2 / 1000


def force_table(design: Design, w: Array | None = None) -> ForceTable:
    """The paper's forces, in N. Without ``w``, W is the printed column where that applies and equation 1 elsewhere.

        total = cut + m g + m W ω² ρ                 lever = total/(4 (cos θ − f sin θ))
        H = lever · tan θ                            load = m_r (g + a_r) + H (1 + 1.2 + 1.27 f + 0.2 · 1.2)
        cam = load/(cos(α + β) − f sin(α + β))       roller = (load + m_r a_r)/cos α

    m is the plate's mass, m_r and a_r the roller's mass and acceleration, ω the shaft's speed, ρ the cam's radius, θ the
    lever's angle, α the pressure angle, f the guide's friction and β = 0.002 rad. The load's last terms are the spring,
    sliding and rolling. The method spreads the rise over a whole turn and so understates the loads: it is for
    comparison only. The paper's table 2 starts with a cam force of 1923.87 N:

    >>> from mechanics import load_design
    >>> table = force_table(load_design("cam-published", {"cam.law": "cycloidal"}))
    >>> round(float(table.forces["cam"][0]) / 1000, 2)
    1.92
    """
    cam = design.cam
    f = design.friction.guide
    mass = design.machine.plate_mass_kg
    press, stretch = _at_positions(design)
    radius = Moving(*(values[-1] for values in vars(press.drive.pitch.radius).values()))
    omega = press.drive.speed_rad_s
    lift_mm = radius.value - cam.base_radius_mm - cam.roller_radius_mm
    theta = press.drive.toggle_open_rad[-1]
    if w is None:
        w = printed_w(design)
    if w is None:
        w = w_by_equation_1(design)

    inertia = mass * w * omega**2 * (cam.base_radius_mm + lift_mm) / 1000
    cut = np.where(POSITIONS > _CUT_FROM, 1000 * design.job.force_kn, 0.0)
    total = cut + mass * GRAVITY_M_S2 + inertia
    lever = total / (_LEVERS * (np.cos(theta) - f * np.sin(theta)))
    thrust = lever * np.tan(theta)
    spring = _SPRING_PER_THRUST * thrust
    sliding = _REDUCED_FRICTION * f * thrust
    roller_inertia = cam.slider_mass_kg * radius.acceleration * (stretch * omega) ** 2 / 1000
    pressure_angle = np.arctan(radius.rate * stretch / (cam.base_radius_mm + lift_mm))
    load = cam.slider_mass_kg * GRAVITY_M_S2 + roller_inertia + spring + sliding + thrust + _ROLLING * spring
    wedge = pressure_angle + _FRICTION_ANGLE_RAD
    columns = (
        inertia,
        total,
        lever,
        _REDUCED_FRICTION * f * lever * np.sin(theta),
        sliding,
        _ROLLING * spring,
        load / (np.cos(wedge) - f * np.sin(wedge)),
        (load + roller_inertia) / np.cos(pressure_angle),
    )
    return ForceTable(dict(zip(COLUMNS, columns, strict=True)), spring, lift_mm, np.degrees(theta))
