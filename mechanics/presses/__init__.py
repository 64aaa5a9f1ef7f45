"""A folder for each press, and the registry that names them."""

from mechanics.presses.registry import DEFAULT_STEPS, PRESSES, RECORDS, ByPress, press_for, record_of, register

__all__ = ["DEFAULT_STEPS", "PRESSES", "RECORDS", "ByPress", "press_for", "record_of", "register"]
