"""Units at the edge. Designs and results are always metric; only what is shown may be in inches."""

import math
from dataclasses import dataclass

MM_PER_INCH = 25.4
_N_PER_LBF = 4.4482216152605
_KG_PER_LB = 0.45359237


@dataclass(frozen=True)
class Unit:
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

_inches_shown = False


def show_inches(wanted: bool) -> None:
    global _inches_shown
    _inches_shown = wanted


def shown_symbol(unit: str) -> str:
    entry = UNITS[unit]
    return entry.inch_symbol if _inches_shown and entry.inch_symbol else entry.symbol


def shown_scale(unit: str) -> float:
    """What a metric value is multiplied by for display."""
    return 1 / UNITS[unit].metric_per_inch_unit if _inches_shown else 1.0


def format_number(value: float, digits: int = 4) -> str:
    """So many significant digits, without an exponent for everyday sizes.

    >>> [format_number(value) for value in (79.91349, 723200.0, 0.5, -1e-14, 1e-8)]
    ['79.91', '723200', '0.5', '0', '1e-08']
    """
    if abs(value) < 1e-12:
        return "0"
    if not 1e-4 <= abs(value) < 1e9:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


GRAVITY_M_S2 = 9.80665
