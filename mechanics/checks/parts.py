"""Which part of a press each check is about, so that a drawing can mark it."""

from collections.abc import Callable, Mapping

from mechanics.base.arrays import scalar
from mechanics.checks.strength import loaded_members
from mechanics.stages.chain import Press

# A joint or pin, the joints at the ends of a bar, or one of the four that every press has.
Part = tuple[str, ...]
SHAFT, PLATE, DIE, GRIPPER_BAR = ("shaft",), ("plate",), ("die",), ("gripper_bar",)
CheckParts = Mapping[str, Part | Callable[[Press], Part]]


def _pin_with_most(quantity: str) -> Callable[[Press], Part]:
    return lambda press: (max(press.pins, key=lambda name: getattr(press.pins[name], quantity).max()),)


def _first_worn(press: Press) -> Part:
    part = press.life.first_worn_part
    return next(((name,) for name, pin in press.pins.items() if pin.label == part.label), (part.name,))


def _weakest_bar(press: Press) -> Part:
    return tuple(max(loaded_members(press), key=lambda bar: scalar(bar.used)).member.joints)


# Room for the parts, proportions and the rated force are about the whole press, and so about no one part.
SHARED_PARTS: CheckParts = {
    **dict.fromkeys(("skew_at_cut", "skew_under_load", "skew_front_back", "tilt"), PLATE),
    **dict.fromkeys(("cutting_force", "die_fits", "die_confirmed"), DIE),
    **dict.fromkeys(("shaft_strength", "vibration"), SHAFT),
    **dict.fromkeys(("toggle", "lever_pull"), ("upper_pin",)),
    **dict.fromkeys(("contact_stress", "pin_pressure", "pin_strength"), _pin_with_most("force_n")),
    "pin_pv": _pin_with_most("pv_mpa_m_s"),
    "life": _first_worn,
    "link_strength": _weakest_bar,
    "opening": GRIPPER_BAR,
}
