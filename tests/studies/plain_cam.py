"""The cam preset without friction or lever mass, by statics and Hertz. Nothing here comes from the solver.

Values are in N, mm and MPa, for the right side, every half degree over one sheet: half a turn.
"""

from types import SimpleNamespace

import numpy as np

CHANGES = {"friction.guide": 0, "friction.pin": 0, "friction.rolling_mm": 0, "cam.lever_mass_kg": 0}
SETTINGS = [word for key, value in CHANGES.items() for word in ("--set", f"{key}={value}")]
LAWS = {
    "cycloidal": lambda k: k - np.sin(2 * np.pi * k) / (2 * np.pi),
    "harmonic": lambda k: (1 - np.cos(np.pi * k)) / 2,
    "cubic": lambda k: 3 * k**2 - 2 * k**3,
    "polynomial-345": lambda k: 10 * k**3 - 15 * k**4 + 6 * k**5,
}
FORCE_N, STIFFNESS_N_MM, BOARD_MM, SPAN_MM = 723_200, 1_500_000, 0.5, 900
STRETCH_MM = FORCE_N / STIFFNESS_N_MM
REACH_MM = BOARD_MM + STRETCH_MM
COMPLIANCE = (1 - 0.3**2) / 210_000
LIFT, LEVER, PLATE_KG, SLIDER_KG, PIN_DIAMETER, PIN_LENGTH, WIDTH = 160, 200, 335, 12, 60, 100, 60
ANGLE_DEG = np.arange(360) / 2


def with_derivatives(function, k):
    """By the shaft angle: a rise takes a quarter of a turn."""
    step = 1e-4
    before, here, after = (function(k + shift) for shift in (-step, 0, step))
    return here, (after - before) / (step * np.pi), (after - 2 * here + before) / (step * np.pi / 2) ** 2


def give_skew_mm(offset_mm):
    """Each side is a spring of half the stiffness, and the lever rule shares the cut between them."""
    return -(2 * FORCE_N * offset_mm / SPAN_MM) / (STIFFNESS_N_MM / 2)


def solve(law="cycloidal", *, force=FORCE_N, speed=7000, spring=3000, base=230, roller=60, offset=0):
    omega, rising = speed * np.pi / 3600, ANGLE_DEG <= 90
    k = np.where(rising, ANGLE_DEG / 90, 2 - ANGLE_DEG / 90)
    lift, rate, acceleration = with_derivatives(lambda k: LIFT * LAWS[law](k), k)
    rate = np.where(rising, rate, -rate)
    height, _, plate_acceleration = with_derivatives(lambda k: np.sqrt(LEVER**2 - (LIFT * (1 - LAWS[law](k))) ** 2), k)

    below = LEVER - height
    on_rise = force * (1 - below / (BOARD_MM + force / STIFFNESS_N_MM))
    cut = np.maximum(np.where(rising, on_rise, force - STIFFNESS_N_MM * below), 0)
    inertia = PLATE_KG * plate_acceleration * omega**2 / 1000
    upward = cut * (0.5 + offset / SPAN_MM) / 2 + (PLATE_KG * 9.80665 + inertia) / 4
    pushing = upward * (LIFT - lift) / height + SLIDER_KG * acceleration * omega**2 / 1000

    radius = base + roller + lift
    pressure_rad = np.arctan(rate / radius)
    contact = (pushing + spring) / np.cos(pressure_rad)
    curvature = (radius**2 + 2 * rate**2 - radius * acceleration) / np.hypot(radius, rate) ** 3
    pair_radius = roller * np.maximum(1 - curvature * roller, 1e-9)
    load = np.maximum(contact, 0) / WIDTH
    pin_pressure = np.abs(upward) * LEVER / height / (PIN_DIAMETER * PIN_LENGTH)
    pv = pin_pressure * np.abs(rate / height) * omega * PIN_DIAMETER / 2000
    # Archard: the strip's width cancels, so a pass takes coefficient · slip · load per length.
    per_pass = 1e-11 * 0.02 * load
    return SimpleNamespace(
        omega=omega,
        radius=radius,
        inertia=inertia,
        spring_needed=-pushing,
        pressure_deg=np.degrees(pressure_rad),
        curvature=curvature,
        contact=contact,
        stress=np.sqrt(load / (np.pi * pair_radius * 2 * COMPLIANCE)),
        half_width=np.sqrt(8 * load * pair_radius * COMPLIANCE / np.pi),
        torque_nm=4 * contact * np.sin(pressure_rad) * radius / 1000,
        pin_pressure=pin_pressure,
        pv=pv,
        pin_wear_mm_h=1e-8 * pv.mean() * 3600,
        cam_wear_mm_h=per_pass.max() * speed,
        roller_wear_mm_h=(per_pass * np.hypot(radius, rate) * pair_radius / roller**2).mean() * speed / 2,
    )


def asperity_pressure(peak_stress):
    """Kragelsky's real pressure for the default roughness: ν = 2, Δ = 0.001, so K = 8/(15 π)."""
    constant, mean = 8 / (15 * np.pi), peak_stress * np.pi / 4
    return 2 * constant / COMPLIANCE * (mean * COMPLIANCE / constant) ** 0.2 * 0.001**0.4
