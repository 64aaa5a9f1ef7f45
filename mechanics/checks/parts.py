"""The parts of a press that a check can be about, so that a drawing can mark them."""

from collections.abc import Callable

from mechanics.stages.chain import Press

# A joint or pin, the joints at the ends of a bar, or one of the four that every press has.
Part = tuple[str, ...]
SHAFT, PLATE, DIE, GRIPPER_BAR = ("shaft",), ("plate",), ("die",), ("gripper_bar",)


def pin_with_most(quantity: str) -> Callable[[Press], Part]:
    return lambda press: (max(press.pins, key=lambda name: getattr(press.pins[name], quantity).max()),)
