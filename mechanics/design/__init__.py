"""Every input of an analysis, declared once, and the design file."""

from mechanics.design.design import (
    MECHANISMS,
    SECTION_TITLES,
    Design,
    deviation_keys,
    full_label,
    mechanism_named,
    parameter,
    parameters,
    require_cam,
    validate,
)

__all__ = [
    "MECHANISMS",
    "SECTION_TITLES",
    "Design",
    "deviation_keys",
    "full_label",
    "mechanism_named",
    "parameter",
    "parameters",
    "require_cam",
    "validate",
]
