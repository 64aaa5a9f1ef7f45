"""Joint forces of the crank press, from the equilibrium of link, rocker and coupler.

The knee pin is fixed in the rocker; link and coupler turn on it.
"""

from functools import reduce

import numpy as np

from mechanics.base.arrays import OUTWARD, Array, Number, cross, left, right, side_sum
from mechanics.design import Design
from mechanics.formulas.bars import friction_radius_mm, settle_friction, strut_thrust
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
        rubbing.update({name: size * arms[name] for name, size in sizes.items()})
        vertical = plate.frictionless_n + plate.guide_friction_n(thrust.real) if sizes else plate.frictionless_n
        thrust = strut_thrust(link, vertical, link_moment + (rubbing["knee"] + rubbing["upper_pin"]))
        knee = thrust + link_force
        about_crank_pin = coupler_moment + (rubbing["crank_pin"] + rubbing["coupler_knee"])
        rubbing_rocker = rubbing["pivot"] - rubbing["knee"] - rubbing["coupler_knee"]
        about_pivot = rocker_moment + cross(rocker.vector, knee) + rubbing_rocker
        push = about_crank_pin * along_rocker + about_pivot * along_coupler
        crank_pin = push + coupler_force
        forces = (crank_pin, push, knee, rocker_force + knee - push, thrust)
        sizes.update(zip(rates, map(np.abs, forces), strict=True))
        return push.real

    settled = settle_friction(solve_round)
    shaft_force = np.abs(right(crank_pin) - left(crank_pin).conjugate())
    bearings = shaft_force * friction_radius_mm(design.friction.pin, design.machine.shaft_diameter_mm)
    turning = OUTWARD * (cross(linkage.crank_pin, crank_pin) - rubbing["crank_pin"])
    lost: Array = reduce(np.add, (rubbing[name] * rate for name, rate in rates.items()))
    return Loads(
        joints={name: Joint(sizes[name], rate) for name, rate in rates.items()},
        shaft_force_n=shaft_force,
        torque_nmm=LEVERS_PER_SIDE * (side_sum(turning) + bearings),
        friction_torque_nmm=LEVERS_PER_SIDE * (side_sum(lost) + bearings) + plate.guide_loss_nmm(thrust.real),
        settled=settled,
    )
