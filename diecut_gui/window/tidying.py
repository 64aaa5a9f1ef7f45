"""Collects Python's cycles between events, on the window's thread.

Left to itself the collector runs at any allocation. It may then destroy a Qt object on a study's thread, or while Qt
walks a list that holds the object, and either can crash the program.
"""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QTimer

_INTERVAL_MS = 100
_YOUNG_OBJECTS, _ROUNDS_PER_GENERATION = 700, 10  # Python's usual thresholds


def _collect_what_is_due() -> None:
    young_objects, young_rounds, middle_rounds = gc.get_count()
    if middle_rounds >= _ROUNDS_PER_GENERATION:
        gc.collect(2)
    elif young_objects >= _YOUNG_OBJECTS:
        gc.collect(1 if young_rounds >= _ROUNDS_PER_GENERATION else 0)


@contextmanager
def collecting_between_events() -> Iterator[None]:
    timer = QTimer(interval=_INTERVAL_MS)
    timer.timeout.connect(_collect_what_is_due)
    timer.start()
    gc.disable()
    try:
        yield
    finally:
        timer.stop()
        gc.enable()
