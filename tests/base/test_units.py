"""Every unit against NIST Special Publication 811, appendix B, which gives seven digits."""

import pytest

from mechanics.base import units
from mechanics.base.text import quantity

# The metric symbol, the inch one, and how many of the metric unit make one of the inch unit.
CONVERTED = {
    "mm": ("mm", "in", 25.4),
    "um": ("µm", "mil", 25.4),
    "m": ("m", "ft", 0.3048),
    "per_mm": ("1/mm", "1/in", 0.03937008),
    "n": ("N", "lbf", 4.448222),
    "kn": ("kN", "kip", 4.448222),
    "press_n": ("N", "lbf", 4.448222),
    "part_kn": ("kN", "kip", 4.448222),
    "n_per_mm": ("N/mm", "lbf/in", 0.1751268),
    "n_per_mm2": ("N/mm²", "lbf/in²", 0.006894757),
    "kn_per_mm": ("kN/mm", "kip/in", 0.1751268),
    "mpa": ("MPa", "ksi", 6.894757),
    "mpa_m_s": ("MPa·m/s", "ksi·ft/min", 6.894757 * 5.08e-3),
    "nm": ("N·m", "lbf·ft", 1.355818),
    "knm_per_rad": ("kN·m/rad", "kip·ft/rad", 1.355818),
    "kw": ("kW", "hp", 0.7456999),
    "j": ("J", "ft·lbf", 1.355818),
    "kg": ("kg", "lb", 0.4535924),
    "kg_m2": ("kg·m²", "lb·ft²", 4.214011e-2),
    "m_s": ("m/s", "ft/s", 0.3048),
    "m_s2": ("m/s²", "ft/s²", 0.3048),
}
SAME_IN_BOTH = {
    "": "",
    "deg": "°",
    "percent": "%",
    "h": "h",
    "per_h": "/h",
    "hz": "Hz",
    "hb": "HB",
    "archard": "mm³/(N·m)",
}


def test_every_unit_has_a_reference_here():
    assert set(units.UNITS) == {*CONVERTED, *SAME_IN_BOTH}


@pytest.mark.parametrize("unit", CONVERTED)
def test_a_unit_is_shown_metric_until_inches_are_asked_for(unit):
    metric, inch, factor = CONVERTED[unit]
    assert (units.shown_scale(unit), quantity(3, unit)) == (1, f"3 {metric}")
    units.show_inches(True)
    assert units.shown_scale(unit) == pytest.approx(1 / factor, rel=3e-7)
    assert quantity(3 * factor, unit) == f"3 {inch}"
    units.show_inches(False)
    assert quantity(3, unit) == f"3 {metric}"


@pytest.mark.parametrize("inches", [False, True])
@pytest.mark.parametrize("unit", SAME_IN_BOTH)
def test_other_units_are_the_same_in_inches(unit, inches):
    units.show_inches(inches)
    assert (units.shown_symbol(unit), units.shown_scale(unit)) == (SAME_IN_BOTH[unit], 1)


@pytest.mark.parametrize(
    ("value", "digits", "written"),
    [
        (1234.56, 4, "1235"),
        (1234.56, 5, "1234.6"),
        (-12.3456, 4, "-12.35"),
        (0.0123456, 2, "0.012"),
        (100.0, 4, "100"),
        (1000.0, 4, "1000"),
        (9.99996, 4, "10"),
        (123456.7, 4, "123457"),
        (999_999_000.0, 4, "999999000"),
        (1.23456e9, 4, "1.235e+09"),
        (0.00012346, 4, "0.0001235"),
        (-0.000012346, 3, "-1.23e-05"),
        (2e-12, 4, "2e-12"),
        (-5e-13, 4, "0"),
    ],
)
def test_numbers_keep_their_significant_digits(value, digits, written):
    assert units.format_number(value, digits) == written


def test_four_digits_are_usual():
    assert (units.format_number(3.14159), quantity(3.14159, "mm")) == ("3.142", "3.142 mm")
