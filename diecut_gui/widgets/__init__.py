"""What the views are built from. The small helpers are offered here, as ``widgets.row(…)``."""

from diecut_gui.widgets.building import (
    STRETCH,
    Item,
    Picker,
    View,
    action,
    blank_pixmap,
    column,
    holding,
    label,
    row,
    tint,
    tool_button,
    tooltip,
)

__all__ = [
    "STRETCH",
    "Item",
    "Picker",
    "View",
    "action",
    "blank_pixmap",
    "column",
    "holding",
    "label",
    "row",
    "tint",
    "tool_button",
    "tooltip",
]
