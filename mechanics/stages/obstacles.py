"""What stops a press from being built or from running."""

from collections.abc import Iterable, Iterator

import numpy as np

from mechanics.base.arrays import Array, peak
from mechanics.base.text import Text
from mechanics.design import deviation_keys
from mechanics.stages.chain import Press
from mechanics.stages.drive import Obstacle

PRESSURE_OUTSIDE = Text("The job's centre of pressure lies outside the plate's supports.")


def dimension_obstacles(press: Press) -> Iterator[Obstacle]:
    """What shows in the dimensions alone, and so is quick to try for thousands of designs."""
    yield from press.drawn.drive.dimension_obstacles()
    if press.drawn is not press:
        yield from press.new.drive.dimension_obstacles()
    yield Obstacle(
        abs(press.design.job.offset_mm) <= press.drawn.drive.span_mm / 2,
        PRESSURE_OUTSIDE,
        ("job.offset_mm",),
    )


def motion_obstacles(press: Press) -> Iterator[Obstacle]:
    """What stops the motion and the cut; later ones mean something only if the earlier ones are clear."""
    yield from dimension_obstacles(press)
    yield from press.drawn.drive.shape_obstacles()
    stroke = press.drive_type.stroke_keys
    yield Obstacle(
        np.isfinite(peak(press.drive.upper_pin.acceleration)),
        Text("With its errors and wear, the linkage cannot be put together."),
        stroke if press.drawn is press else deviation_keys(press.design) or stroke,
    )
    yield Obstacle(
        press.cut.opening_mm > 0,
        Text(
            "The plate never clears the board: its stroke must exceed the board's thickness plus the frame's stretch."
        ),
        (*stroke, "machine.stiffness_kn_per_mm", "job.force_kn", "job.board_thickness_mm"),
    )


def obstacles(press: Press) -> Iterator[Obstacle]:
    yield from motion_obstacles(press)
    yield Obstacle(
        press.loads.settled,
        Text("Friction jams the linkage: no force at the shaft would move it."),
        ("friction.pin", "friction.guide", "pins.diameter_mm"),
    )
    yield from press.drive.running_obstacles(press.loads)


def clear_of(found: Iterable[Obstacle], count: int) -> Array:
    """For each design of a batch, whether none of the obstacles stops it."""
    clear = np.ones(count, dtype=bool)
    for obstacle in found:
        passed = np.asarray(obstacle.clear)
        clear &= passed.all(axis=(-2, -1)) if passed.ndim else passed
    return clear
