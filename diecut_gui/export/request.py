"""What an export is made from."""

from dataclasses import dataclass, field

from diecut_gui.drawing.viewpoint import FRONT, Viewpoint
from mechanics import Result
from mechanics.shop.manufacture import CUTTER_RADIUS, TABLE_STEP

DRAWING = "drawing"


@dataclass(frozen=True)
class Request:
    result: Result
    baseline: Result | None = None
    angle_deg: float = 0.0
    view: str = DRAWING  # or a panel's name
    channels: list[str] = field(default_factory=list)  # empty for each panel's usual ones
    colouring: str = "stress"
    forces: bool = True
    decimal_comma: bool = False
    cutter_radius_mm: float = CUTTER_RADIUS.default
    table_step_deg: float = TABLE_STEP.default
    viewpoint: Viewpoint = FRONT  # of the drawing
