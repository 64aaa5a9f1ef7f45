"""In words, where in the turn something happens."""

import numpy as np

from mechanics.base.arrays import Array, is_by_lever, runs
from mechanics.base.text import Text, joined
from mechanics.design.plate import CORNER_LABELS

SIDE_LABELS = (Text("left"), Text("right"))
# By the places of corners in CORNERS: the word for one of them, or for the two along an edge.
_LEVERS: dict[tuple[int, ...], Text] = {
    **{(corner,): label for corner, label in enumerate(CORNER_LABELS.values())},
    (0, 2): SIDE_LABELS[0],
    (1, 3): SIDE_LABELS[1],
    (0, 1): Text("front"),
    (2, 3): Text("back"),
}
_MOST_STRETCHES_NAMED = 4


def step_angle_deg(step: int, steps: int) -> float:
    return 360 * step / steps


def place_of_peak(values: Array) -> tuple[Text, int]:
    """In words, where in the cycle and at which side or corner a single design's values peak; and the step."""
    steps = values.shape[-1]
    by_lever = np.broadcast_to(values, (2, 1, 2, steps)).reshape(4, steps) if is_by_lever(values) else values
    lever, step = divmod(int(by_lever.argmax()), steps)
    angle = step_angle_deg(step, steps)
    highest = np.flatnonzero(np.isclose(by_lever[:, step], by_lever[lever, step], rtol=1e-9, atol=0)).tolist()
    where = _LEVERS.get(tuple(highest)) if is_by_lever(values) else SIDE_LABELS[lever]
    if where is None or len(highest) == len(by_lever):
        return Text("at {angle:deg}", angle=angle), step
    return Text("at {angle:deg} on the {side}", angle=angle, side=where), step


def stretches(mask: Array) -> Text:
    """In words, the shaft angles at which a mask holds for any lever."""
    steps = mask.shape[-1]
    found = runs(np.logical_or.reduce(mask.reshape(-1, steps)))
    named = [
        Text("{start:deg} to {end:deg}", start=step_angle_deg(start, steps), end=step_angle_deg(end, steps))
        for start, end in found[:_MOST_STRETCHES_NAMED]
    ]
    return joined(", ", *named, "…" if len(found) > _MOST_STRETCHES_NAMED else None)
