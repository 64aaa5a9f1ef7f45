"""Forces in the cam press, from the plate down through lever, slider and roller to the shaft."""

from dataclasses import dataclass

import numpy as np

from mechanics.base.arrays import OUTWARD, Array, Number, both_sides, plus, side_difference, side_sum, vector
from mechanics.base.lazy import Deferred, with_deferred_fields
from mechanics.base.units import GRAVITY_M_S2
from mechanics.design import Design
from mechanics.formulas.bars import Bar, friction_radius_mm, settle_friction, sizes_at_ends, strut_thrust
from mechanics.presses.cam.profile import Pitch
from mechanics.stages.drive import Joint, SprungLoads
from mechanics.stages.plate_load import LEVERS_PER_SIDE, PlateLoad


@with_deferred_fields
@dataclass(frozen=True)
class CamLoads(SprungLoads):
    guide_force_n: Array
    push_margin: Deferred  # not above 0 where the cam wedges the slider in its guide


def cam_loads(design: Design, pitch: Pitch, lever: Bar, plate: PlateLoad, speed_rad_s: Number) -> CamLoads:
    """The forces on one lever and its slider, in N, and the whole shaft's torque, in N·mm, at every step.

    The lever is balanced first. It carries the plate's load V at the angle θ from the vertical, with its own weight and
    inertia, a friction circle at each pin, and its share of the friction in the plate's guides. Friction depends on the
    forces, so this is repeated until they settle. The slider's balance then gives the contact force N, at the pressure
    angle α, in closed form:

        N (cos α − r sin α) = lever's outward thrust + spring + slider's inertia ± f |G|
        G = lever's downward thrust + slider's weight ∓ N (sin α + r cos α)

    G is the guide's force on the slider, f the guide's friction, and r the rolling arm over the roller's radius. Friction
    opposes the slider's motion; the upper sign of G is the right side's. Each roller takes a torque of
    N (sin α + r cos α) ρ, at the pitch radius ρ, and the main bearings rub under what the two sides do not cancel.

    It holds for rigid parts at a constant shaft speed, or at the plate load's pace, while N is positive. A negative N is kept, to show what spring is
    lacking. The method is d'Alembert's with Coulomb friction; docs/theory.md gives the assumptions.
    """
    cam, friction, direction = design.cam, design.friction, pitch.direction
    pin_arm = direction * friction_radius_mm(friction.pin, design.pins.diameter_mm)
    lever_force, lever_moment = lever.inertia(cam.lever_mass_kg, speed_rad_s, plate.pace)

    thrust = strut_thrust(lever, plate.frictionless_n, lever_moment)
    pin_moment = np.zeros((1, 1))

    def solve_round() -> Array:
        nonlocal thrust, pin_moment
        pin_moment = np.add(*sizes_at_ends(thrust, plus(thrust, lever_force))) * pin_arm
        vertical = plus(plate.frictionless_n, plate.guide_friction_n(thrust.real))
        thrust = strut_thrust(lever, vertical, plus(pin_moment, lever_moment))
        return thrust.real

    settled = settle_friction(solve_round)
    foot = plus(thrust, lever_force)
    upper_pin_n, lower_pin_n = sizes_at_ends(thrust, foot)

    # The slider: N·outward = resisting + drag·|guide|, with guide = pressing − N·upward.
    spring = cam.spring_preload_n + cam.spring_rate_n_per_mm * (
        pitch.radius.value - (cam.base_radius_mm + cam.roller_radius_mm)
    )
    sliding = plate.pace.of(pitch.radius.rate, pitch.radius.acceleration) if plate.pace else pitch.radius.acceleration
    without_spring = foot.real + sliding * (cam.slider_mass_kg * speed_rad_s**2 / 1000)
    resisting, pressing = without_spring + spring, foot.imag + cam.slider_mass_kg * GRAVITY_M_S2
    drag = direction * friction.guide
    spring_needed = -(without_spring + drag * np.abs(pressing))
    rolling = (spring > spring_needed) * (friction.rolling_mm / cam.roller_radius_mm)  # none off the cam
    outward = pitch.cos_pressure - rolling * pitch.sin_pressure
    tangential = pitch.sin_pressure + rolling * pitch.cos_pressure
    upward = OUTWARD * tangential  # the cam lifts the right slider on the rise and presses the left one down
    unbalanced = pressing * outward - upward * resisting
    guide = unbalanced / (outward + upward * drag * np.sign(unbalanced))
    guide_friction = drag * np.abs(guide)
    pushing = resisting + guide_friction
    contact = pushing / outward

    turning = contact * tangential
    shaft_force = np.abs(side_difference(vector(pushing, turning)))
    bearing_arm = friction_radius_mm(friction.pin, design.machine.shaft_diameter_mm)

    def friction_torque_nmm() -> Array:
        rubbing = pin_moment * lever.turn_rate + guide_friction * pitch.radius.rate + contact * rolling * pitch.speed_mm
        return LEVERS_PER_SIDE * (side_sum(rubbing) + shaft_force * bearing_arm) + plate.guide_loss_nmm(thrust.real)

    return CamLoads(
        joints={
            "lower_pin": Joint(both_sides(lower_pin_n), lever.turn_rate),
            "upper_pin": Joint(both_sides(upper_pin_n), lever.turn_rate),
        },
        shaft_force_n=shaft_force,
        torque_nmm=lambda: LEVERS_PER_SIDE * (side_sum(turning * pitch.radius.value) + shaft_force * bearing_arm),
        friction_torque_nmm=friction_torque_nmm,
        settled=settled,
        contact_force_n=contact,
        spring_force_n=spring,
        spring_needed_n=both_sides(spring_needed),
        guide_force_n=guide,
        push_margin=lambda: both_sides(outward - friction.guide * np.abs(tangential)),
    )
