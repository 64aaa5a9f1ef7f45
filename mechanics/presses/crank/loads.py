"""Joint forces of the crank press, from the equilibrium of link, rocker and coupler.

The knee pin is fixed in the rocker; link and coupler turn on it.
"""

from functools import reduce

import numpy as np

from mechanics.base.arrays import Array, Number, cross, left, plus, right, side_difference, side_sum
from mechanics.design import Design
from mechanics.formulas.bars import friction_radius_mm, settle_friction, sizes_at_ends, strut_thrust
from mechanics.presses.crank.motion import Linkage
from mechanics.stages.drive import Joint, Loads
from mechanics.stages.plate_load import LEVERS_PER_SIDE, PlateLoad


def crank_loads(design: Design, linkage: Linkage, plate: PlateLoad, speed_rad_s: Number) -> Loads:
    """The force in each of the five joints of one linkage, in N, and the whole shaft's torque, in N·mm, at every step.

    Each bar is balanced with its weight and inertia, from the plate down:

    - the link's moments about the knee give its sideways thrust, since the plate sets its vertical force;
    - the rocker's moments about the pivot, and the coupler's about the crank pin, give the two parts of the force P with
      which the coupler pushes the knee: P = (M_rocker · coupler + M_coupler · rocker)/(rocker × coupler);
    - the crank pin's force, on the crank's radius, gives the torque.

    Each joint rubs with the moment |force| · friction radius, against its turning, and the main bearings rub under the
    sum of both sides' crank pin forces. Friction depends on the forces, so the balance is repeated until they settle.

    It holds for rigid bars at a constant shaft speed, or at the plate load's pace, while coupler and rocker are not in line. The method is d'Alembert's
    with Coulomb friction; docs/theory.md gives the assumptions.
    """
    crank, coupler, rocker, link = design.crank, linkage.coupler, linkage.rocker, linkage.link
    link_force, link_moment = link.inertia(crank.link_mass_kg, speed_rad_s, plate.pace)
    rocker_force, rocker_moment = rocker.inertia(crank.rocker_mass_kg, speed_rad_s, plate.pace)
    coupler_force, coupler_moment = coupler.inertia(crank.coupler_mass_kg, speed_rad_s, plate.pace)
    rates = linkage.joint_rates
    pin_arm = friction_radius_mm(design.friction.pin, design.pins.diameter_mm)
    arms = {name: direction * pin_arm for name, direction in linkage.joint_directions.items()}
    along_rocker, along_coupler = linkage.push_per_moment

    sizes: dict[str, Array] = {}
    rubbing: dict[str, Number] = dict.fromkeys(rates, 0.0)
    thrust = crank_pin = np.zeros((1, 1), dtype=complex)

    def solve_round() -> Array:
        nonlocal thrust, crank_pin
        for name, size in sizes.items():
            rubbing[name] = size * arms[name]
        vertical = plate.frictionless_n + plate.guide_friction_n(thrust.real) if sizes else plate.frictionless_n
        thrust = strut_thrust(link, vertical, plus(rubbing["knee"] + rubbing["upper_pin"], link_moment))
        knee = plus(thrust, link_force)
        about_crank_pin = plus(rubbing["crank_pin"] + rubbing["coupler_knee"], coupler_moment)
        rubbing_rocker = rubbing["pivot"] - rubbing["knee"] - rubbing["coupler_knee"]
        about_pivot = plus(plus(cross(rocker.vector, knee), rubbing_rocker), rocker_moment)
        push = about_pivot * along_coupler + about_crank_pin * along_rocker
        crank_pin = plus(push, coupler_force)
        sizes["upper_pin"], sizes["knee"] = sizes_at_ends(thrust, knee)
        sizes["coupler_knee"], sizes["crank_pin"] = sizes_at_ends(push, crank_pin)
        sizes["pivot"] = np.abs(plus(knee - push, rocker_force))
        return push.real

    settled = settle_friction(solve_round)
    shaft_force = np.abs(right(crank_pin) - left(crank_pin).conjugate())
    bearing_arm = friction_radius_mm(design.friction.pin, design.machine.shaft_diameter_mm)

    def torque_nmm() -> Array:
        turning = cross(linkage.crank_pin, crank_pin) - rubbing["crank_pin"]
        return LEVERS_PER_SIDE * (side_difference(turning) + shaft_force * bearing_arm)

    def friction_torque_nmm() -> Array:
        lost: Array = reduce(np.add, (rubbing[name] * rate for name, rate in rates.items()))
        return LEVERS_PER_SIDE * (side_sum(lost) + shaft_force * bearing_arm) + plate.guide_loss_nmm(thrust.real)

    return Loads(
        joints={name: Joint(sizes[name], rate) for name, rate in rates.items()},
        shaft_force_n=shaft_force,
        torque_nmm=torque_nmm,
        friction_torque_nmm=friction_torque_nmm,
        settled=settled,
    )
