"""In words, where in the turn something happens."""

from mechanics.base.arrays import Array, runs
from mechanics.base.text import Text, joined

SIDE_LABELS = (Text("left"), Text("right"))
_MOST_STRETCHES_NAMED = 4


def step_angle_deg(step: int, steps: int) -> float:
    return 360 * step / steps


def place_of_peak(values: Array) -> tuple[Text, int]:
    """In words, where in the cycle and on which side a single design's values peak; and the step."""
    side, step = divmod(int(values.argmax()), values.shape[-1])
    angle = step_angle_deg(step, values.shape[-1])
    if len(values) == 1 or abs(values[0, step] - values[1, step]) <= 1e-9 * abs(values[0, step]):
        return Text("at {angle:deg}", angle=angle), step
    return Text("at {angle:deg} on the {side}", angle=angle, side=SIDE_LABELS[side]), step


def stretches(mask: Array) -> Text:
    """In words, the shaft angles at which a mask holds on either side."""
    steps, found = mask.shape[-1], runs(mask[0] | mask[-1])
    named = [
        Text("{start:deg} to {end:deg}", start=step_angle_deg(start, steps), end=step_angle_deg(end, steps))
        for start, end in found[:_MOST_STRETCHES_NAMED]
    ]
    return joined(", ", *named, "…" if len(found) > _MOST_STRETCHES_NAMED else None)
