"""A result cannot be changed through any array that it hands out."""

from collections.abc import Mapping
from contextlib import suppress

import numpy as np
import pytest

from mechanics import load_design
from mechanics.presses import press_for
from tests.support import run

AGED = {"condition.service_hours": 3000, "errors_left.shim_mm": 0.02, "job.offset_mm": 20}


def arrays_in(value, path, seen):
    """Every array that public attributes lead to, and the way to it."""
    if isinstance(value, np.ndarray):
        yield path, value
    elif id(value) not in seen and path.count(".") < 6:
        seen[id(value)] = value
        if isinstance(value, Mapping | tuple | list):
            for key, member in value.items() if isinstance(value, Mapping) else enumerate(value):
                yield from arrays_in(member, f"{path}[{key}]", seen)
        if type(value).__module__.startswith("mechanics"):
            for name in dir(value):
                if not name.startswith("_") and name not in ("as_drawn", "when_new", "design", "record"):
                    yield from arrays_in(getattr(value, name), f"{path}.{name}", seen)


@pytest.mark.parametrize("changes", [{}, AGED], ids=["new", "aged"])
@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_writing_to_every_array_changes_nothing(preset, changes):
    result, untouched = run(preset, changes), run(preset, changes)
    for _, array in [*arrays_in(result.press, "press", {}), *result.joints().items()]:
        with suppress(ValueError):
            array[...] = 7
    found, expected = (dict(arrays_in(each, "result", {})) for each in (result, untouched))
    assert {"result.channels[torque_nm]", "result.press.loads.torque_nmm"} <= set(found)
    assert [path for path in expected if not np.array_equal(found[path], expected[path])] == []


@pytest.mark.parametrize("preset", ["cam", "crank"])
def test_every_channel_refuses_to_be_written(preset):
    for values in run(preset).channels.values():
        with pytest.raises(ValueError, match="read-only"):
            values[0] = 1


def test_the_arrays_of_a_batch_stay_the_callers():
    forces_kn = np.array([100.0, 200.0]).reshape(-1, 1, 1)
    press = press_for(load_design("crank").with_unchecked({"job.force_kn": forces_kn}))
    assert press.cut.peak_force_n.ravel() == pytest.approx([100_000, 200_000])
    assert forces_kn.flags.writeable
