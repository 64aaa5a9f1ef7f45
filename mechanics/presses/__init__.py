"""A folder for each press, and the registry that names them."""

from mechanics.presses.registry import DEFAULT_STEPS, PRESSES, press_for

__all__ = ["DEFAULT_STEPS", "PRESSES", "press_for"]
