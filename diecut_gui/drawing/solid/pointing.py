"""In the side and oblique views, marks what a parameter measures, or the part that it belongs to."""

from diecut_gui.drawing.canvas import Canvas
from diecut_gui.drawing.machine import LEFT, RIGHT
from diecut_gui.drawing.solid.model import Point, PressModel
from diecut_gui.drawing.viewpoint import Viewpoint

_SHORTEST_PX = 14  # of a dimension line whose two arrows can be told apart
_CORNER_KEYS = {
    "plate.front_left_mm": (LEFT, -1),
    "plate.front_right_mm": (RIGHT, -1),
    "plate.back_left_mm": (LEFT, 1),
    "plate.back_right_mm": (RIGHT, 1),
}


def _dimensions(model: PressModel, viewpoint: Viewpoint, step: int) -> dict[str, tuple[Point, Point]]:
    machine, job, (side, row) = model.machine, model.design.job, viewpoint.near_corner
    support, pin = machine.plate_ends(step)[side], machine.joint("upper_pin", side, step)
    centre, plate_edges = machine.centre_of_pressure(step), machine.plate_edges(step)
    pin_front, pin_back = model.depth_on_pin(row, (-0.5, 0.5))
    in_front_view = {
        key: ((start, model.plane_mm(key, row)), (end, model.plane_mm(key, row)))
        for key, (start, end) in machine.all_dimensions(step).items()
    }
    return {
        **in_front_view,
        "plate.width_mm": (
            (plate_edges[LEFT], row * model.plate_half_depth),
            (plate_edges[RIGHT], row * model.plate_half_depth),
        ),
        "plate.depth_mm": ((plate_edges[side], -model.plate_half_depth), (plate_edges[side], model.plate_half_depth)),
        "plate.support_depth_mm": ((support, -model.row_mm), (support, model.row_mm)),
        "pins.length_mm": ((pin, pin_front), (pin, pin_back)),
        "job.offset_mm": ((1j * centre.imag, job.offset_back_mm), (centre, job.offset_back_mm)),
        "job.offset_back_mm": ((centre, 0.0), (centre, job.offset_back_mm)),
        **model.own_dimensions(step, side, row),
    }


def _rings(model: PressModel, viewpoint: Viewpoint, step: int, key: str) -> list[tuple[complex, float]]:
    machine = model.machine
    if key in _CORNER_KEYS:
        side, row = _CORNER_KEYS[key]
        return [(viewpoint.project(machine.plate_ends(step)[side], row * model.row_mm), machine.boss)]
    is_of_job = key.startswith("job.")
    back_mm = model.design.job.offset_back_mm if is_of_job else model.plane_mm(key, viewpoint.near_corner[1])
    return [(viewpoint.project(centre, back_mm), radius) for centre, radius in machine.parts_of(key, step)]


def paint_highlight(canvas: Canvas, model: PressModel, viewpoint: Viewpoint, step: int, key: str, text: str) -> None:
    rings = _rings(model, viewpoint, step, key)
    if ends := _dimensions(model, viewpoint, step).get(key):
        start, end = (viewpoint.project(*each) for each in ends)
        if abs(end - start) > _SHORTEST_PX * canvas.mm_per_px:
            canvas.dimension(start, end, text)
            return
        rings = [((start + end) / 2, _SHORTEST_PX * canvas.mm_per_px)]  # it is small, or is seen end on
    canvas.rings(rings, text)
