"""The units that a user should see in the window, written out apart from the product's own table.

The factors are those of NIST Special Publication 811, appendix B.
"""

# By the end of a key: the metric symbol, the inch symbol, and metric units in one inch unit. Longer ends come first.
_BY_ENDING = {
    "_rating_kn": ("kN", "lbf", 0.004448222),
    "_rating_needed_kn": ("kN", "lbf", 0.004448222),
    "process_force_n": ("kN", "US ton", 8896.443),
    "_mm3_per_nm": ("mm³/(N·m)", "mm³/(N·m)", 1),
    "_knm_per_rad": ("kN·m/rad", "kip·ft/rad", 1.355818),
    "_kg_m2": ("kg·m²", "lb·ft²", 0.04214011),
    "_n_per_mm2": ("N/mm²", "lbf/in²", 0.006894757),
    "_kn_per_mm": ("kN/mm", "US ton/in", 0.3502537),
    "_n_per_mm": ("N/mm", "lbf/in", 0.1751268),
    "_mpa_m_s": ("MPa·m/s", "ksi·ft/min", 6.894757 * 0.00508),
    "_per_mm": ("1/mm", "1/in", 1 / 25.4),
    "_per_hour": ("/h", "/h", 1),
    "_percent": ("%", "%", 1),
    "_m_s2": ("m/s²", "ft/s²", 0.3048),
    "_m_s": ("m/s", "ft/s", 0.3048),
    "_mpa": ("MPa", "ksi", 6.894757),
    "_deg": ("°", "°", 1),
    "_mm": ("mm", "in", 25.4),
    "_um": ("µm", "mil", 25.4),
    "_kn": ("kN", "US ton", 8.896443),
    "_nm": ("N·m", "lbf·ft", 1.355818),
    "_kw": ("kW", "hp", 0.7456999),
    "_kg": ("kg", "lb", 0.4535924),
    "_hours": ("h", "h", 1),
    "_hb": ("HB", "HB", 1),
    "_h": ("h", "h", 1),
    "_n": ("kN", "lbf", 4.448222),
}


def shown_unit(key, inches):
    """The symbol for a key's value, and what the metric value is divided by."""
    metric, inch, metric_per_inch = next((unit for end, unit in _BY_ENDING.items() if key.endswith(end)), ("", "", 1))
    return (inch, metric_per_inch) if inches else (metric, 1000 if key.endswith("_n") else 1)
