"""Units at the edge. Designs and results are always metric; only what is shown may be in inches."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from mechanics.base.conventions import is_for_shop, localised

MM_PER_INCH = 25.4
_N_PER_LBF = 4.4482216152605
_KG_PER_LB = 0.45359237


@dataclass(frozen=True)
class Unit:
    """As the command line and files have it."""

    symbol: str
    inch_symbol: str = ""
    metric_per_inch_unit: float = 1.0


UNITS = {
    "": Unit(""),
    "mm": Unit("mm", "in", MM_PER_INCH),
    "um": Unit("µm", "mil", MM_PER_INCH),
    "m": Unit("m", "ft", 0.3048),
    "per_mm": Unit("1/mm", "1/in", 1 / MM_PER_INCH),
    "deg": Unit("°"),
    "percent": Unit("%"),
    "n": Unit("N", "lbf", _N_PER_LBF),
    "kn": Unit("kN", "kip", _N_PER_LBF),
    "press_n": Unit("N", "lbf", _N_PER_LBF),  # a force of the whole press that is kept in N
    "part_kn": Unit("kN", "kip", _N_PER_LBF),  # a bearing's load or rating, which is kept in kN
    "n_per_mm": Unit("N/mm", "lbf/in", _N_PER_LBF / MM_PER_INCH),
    "n_per_mm2": Unit("N/mm²", "lbf/in²", _N_PER_LBF / MM_PER_INCH**2),
    "kn_per_mm": Unit("kN/mm", "kip/in", _N_PER_LBF / MM_PER_INCH),
    "mpa": Unit("MPa", "ksi", 1000 * _N_PER_LBF / MM_PER_INCH**2),
    "mpa_m_s": Unit("MPa·m/s", "ksi·ft/min", 1000 * _N_PER_LBF / MM_PER_INCH**2 * 0.3048 / 60),
    "nm": Unit("N·m", "lbf·ft", _N_PER_LBF * 0.3048),
    "knm_per_rad": Unit("kN·m/rad", "kip·ft/rad", _N_PER_LBF * 0.3048),
    "hz": Unit("Hz"),
    "kw": Unit("kW", "hp", 0.550 * _N_PER_LBF * 0.3048),
    "j": Unit("J", "ft·lbf", _N_PER_LBF * 0.3048),
    "kg": Unit("kg", "lb", _KG_PER_LB),
    "kg_m2": Unit("kg·m²", "lb·ft²", _KG_PER_LB * 0.3048**2),
    "m_s": Unit("m/s", "ft/s", 0.3048),
    "m_s2": Unit("m/s²", "ft/s²", 0.3048),
    "h": Unit("h"),
    "per_h": Unit("/h"),
    "hb": Unit("HB"),
    "archard": Unit("mm³/(N·m)"),
}

# The shop has every force in kN. An American one has the press's in tons of 2000 lbf, and a spring's or bearing's in lbf.
# Each is a symbol, and how many of the stored unit make one of it.
_SHOP_METRIC = {"n": ("kN", 1000.0), "press_n": ("kN", 1000.0)}
_SHOP_INCH = {
    "kn": ("US ton", 2 * _N_PER_LBF),
    "press_n": ("US ton", 2000 * _N_PER_LBF),
    "part_kn": ("lbf", _N_PER_LBF / 1000),
    "kn_per_mm": ("US ton/in", 2 * _N_PER_LBF / MM_PER_INCH),
}
SYMBOLS = {symbol for unit in UNITS.values() for symbol in (unit.symbol, unit.inch_symbol)} | {
    symbol for symbol, _ in _SHOP_INCH.values()
}


class Precision(NamedTuple):
    digits: int = 4  # significant
    most_decimals: int = 12
    least_decimals: int = 0  # below zero, whole numbers are rounded too


_PRECISION_BY_SYMBOL = {
    "mm": Precision(4, 3, 1),
    "in": Precision(4, 4, 2),
    "µm": Precision(3, 2),
    "mil": Precision(3, 3),
    "°": Precision(3, 3, 1),
    "%": Precision(3, 3),
    "kN": Precision(4, 3),
    "US ton": Precision(4, 3),
    "lbf": Precision(3, 1),
    "MPa": Precision(3, 1),
    "ksi": Precision(3, 2),
    "N·m": Precision(3, 1),
    "lbf·ft": Precision(3, 1),
    "kW": Precision(3, 2),
    "hp": Precision(3, 2),
    "h": Precision(3, 1, -9),
    "/h": Precision(4, 0),
}
_USUAL_PRECISION = Precision(3)
_BOX_DIGITS = 5
_MOST_EXTRA_DIGITS = 12

_inches_shown = False


def show_inches(wanted: bool) -> None:
    global _inches_shown
    _inches_shown = wanted


def _shown(unit: str) -> tuple[str, float]:
    if is_for_shop() and (own := (_SHOP_INCH if _inches_shown else _SHOP_METRIC).get(unit)):
        return own
    entry = UNITS[unit]
    return (entry.inch_symbol, entry.metric_per_inch_unit) if _inches_shown and entry.inch_symbol else (entry.symbol, 1)


def shown_symbol(unit: str) -> str:
    return _shown(unit)[0]


def shown_scale(unit: str) -> float:
    """What a stored value is multiplied by for display."""
    return 1 / _shown(unit)[1]


def format_number(value: float, digits: int = 4) -> str:
    """So many significant digits, without an exponent for everyday sizes.

    >>> [format_number(value) for value in (79.91349, 723200.0, 0.5, -1e-14, 1e-8)]
    ['79.91', '723200', '0.5', '0', '1e-08']
    """
    return _written(value, _decimals(value, Precision(digits, 99)), digits)


def _decimals(value: float, precision: Precision) -> int:
    if not value or not math.isfinite(value):
        return 0
    significant = precision.digits - 1 - math.floor(math.log10(abs(value)))
    return min(max(significant, precision.least_decimals), precision.most_decimals)


def _written(value: float, decimals: int, digits: int) -> str:
    if abs(value) < 1e-12 or (abs(value) < 1 and not round(value, decimals)):
        return "0"
    if not 1e-4 <= abs(value) < 1e9 and not 1e-4 <= abs(round(value, decimals)) < 1e9:
        return localised(f"{value:.{digits}g}")
    text = f"{round(value, decimals):.{max(decimals, 0)}f}"
    return localised(text.rstrip("0").rstrip(".") if decimals > 0 else text)


def _precision(unit: str) -> Precision:
    return _PRECISION_BY_SYMBOL.get(shown_symbol(unit), _USUAL_PRECISION)


def shown_number(value: float, unit: str, digits: int | None = None, extra_digits: int = 0) -> str:
    """A stored value in the unit that is shown, without the symbol. ``digits`` replaces the unit's own number of them."""
    shown = float(value) * shown_scale(unit)
    if not is_for_shop():
        return format_number(shown, (digits or 4) + extra_digits)
    precision = _precision(unit)
    if digits:
        precision = precision._replace(digits=digits, least_decimals=min(precision.least_decimals, 0))
    return _written(shown, _decimals(shown, precision) + extra_digits, precision.digits + extra_digits)


def digits_to_tell_apart(value: float, limit: float, unit: str) -> int:
    """The fewest ``extra_digits`` with which two values that differ do not read as equal."""
    for extra in range(_MOST_EXTRA_DIGITS if value != limit else 0):
        if shown_number(value, unit, None, extra) != shown_number(limit, unit, None, extra):
            return extra
    return 0


def box_number(value: float, unit: str, toward: Callable[[float], int] = round) -> str:
    """A parameter's stored value as its box shows it, and as it may be typed. Only zero reads as 0.

    A length has every decimal that a shop can measure. ``toward`` may be ``math.ceil`` or ``math.floor``.
    """
    shown = float(value) * shown_scale(unit)
    if not math.isfinite(shown) or abs(shown) < 1e-12:
        return format_number(shown)
    finest = _precision(unit).most_decimals
    decimals = _decimals(shown, Precision(_BOX_DIGITS, 99))
    if unit == "mm":
        decimals = max(finest, _decimals(shown, Precision(2, 99)))
    if abs(shown) < 1e9:
        shown = toward(round(shown * 10**decimals, 6)) / 10**decimals
    return _written(shown, decimals, _BOX_DIGITS).replace("−", "-")


GRAVITY_M_S2 = 9.80665
